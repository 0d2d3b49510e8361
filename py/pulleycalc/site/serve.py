"""A local server that behaves as GitHub Pages does: gzip, ten minutes' caching, a CORS header, and a folder's index."""

import gzip
import hashlib
from collections.abc import Mapping
from functools import lru_cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import PurePosixPath
from urllib.parse import unquote

_TEXT = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".mjs": "text/javascript",
    ".xml": "application/xml",
    ".txt": "text/plain",
}
_TYPES = {suffix: f"{kind}; charset=utf-8" for suffix, kind in _TEXT.items()} | {
    ".json": "application/json",
    ".webmanifest": "application/manifest+json",
    ".wasm": "application/wasm",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".zip": "application/zip",
    ".woff2": "font/woff2",
}
ALREADY_PACKED = (".png", ".jpg", ".woff2", ".zip", ".whl", ".bin")


@lru_cache(maxsize=512)
def gzipped(content: bytes) -> bytes:
    return gzip.compress(content, 6, mtime=0)


@lru_cache(maxsize=512)
def _tag(content: bytes) -> str:
    return f'W/"{hashlib.sha256(content).hexdigest()[:16]}"'  # weak, since it stands for the gzipped form too


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    server: "SiteServer"

    def do_HEAD(self) -> None:
        self._answer()

    def do_GET(self) -> None:
        self.wfile.write(self._answer())

    def _answer(self) -> bytes:
        name = unquote(self.path.partition("?")[0]).removeprefix("/")
        name += "index.html" if name.endswith("/") or not name else ""
        found = self.server.files.get(name)
        body, suffix = (b"Not found\n", ".txt") if found is None else (found, PurePosixPath(name).suffix)
        is_unchanged = found is not None and _tag(found) in self.headers.get("If-None-Match", "")
        self.send_response(404 if found is None else 304 if is_unchanged else 200)
        self.send_header("Access-Control-Allow-Origin", "*")
        self.send_header("Vary", "Accept-Encoding")
        # A "not found" that was cached would hide a file of whatever runs on this port next.
        self.send_header("Cache-Control", "no-store" if found is None else "max-age=600")
        if found is not None:
            self.send_header("ETag", _tag(found))
        if is_unchanged:
            self.end_headers()
            return b""
        if "gzip" in self.headers.get("Accept-Encoding", "") and suffix not in ALREADY_PACKED:
            body = gzipped(body)
            self.send_header("Content-Encoding", "gzip")
        self.send_header("Content-Type", _TYPES.get(suffix, "application/octet-stream"))
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        return body

    def log_message(self, format: str, *args: object) -> None:
        """Stay quiet: one visit is a hundred requests."""


class SiteServer(ThreadingHTTPServer):
    """Serves files from memory, on loopback only."""

    request_queue_size = 64

    def __init__(self, files: Mapping[str, bytes], port: int, handler: type[Handler] = Handler) -> None:
        super().__init__(("127.0.0.1", port), handler)
        self.files = files

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self.server_port}/"

    def handle_error(self, request: object, client_address: object) -> None:
        """A browser that leaves in the middle of a download is no error."""

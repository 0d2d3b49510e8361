"""A local server that behaves as GitHub Pages does: gzip, a CORS header, and an index for a folder."""

import gzip
import re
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
    ".zip": "application/zip",
    ".woff2": "font/woff2",
}
ALREADY_PACKED = (".png", ".woff2", ".zip", ".whl", ".bin")
_HASHED = re.compile(r"-[0-9a-f]{10}[./]")


@lru_cache(maxsize=512)
def gzipped(content: bytes) -> bytes:
    return gzip.compress(content, 6, mtime=0)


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
        self.send_response(404 if found is None else 200)
        if "gzip" in self.headers.get("Accept-Encoding", "") and suffix not in ALREADY_PACKED:
            body = gzipped(body)
            self.send_header("Content-Encoding", "gzip")
        self.send_header("Content-Type", _TYPES.get(suffix, "application/octet-stream"))
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Access-Control-Allow-Origin", "*")
        self.send_header("Vary", "Accept-Encoding")
        # Whatever runs on this port next must not be hidden by our pages, so only hashed names are cached.
        self.send_header("Cache-Control", "max-age=600" if found and _HASHED.search(name) else "no-store")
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

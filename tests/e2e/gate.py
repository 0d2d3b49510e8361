"""The proxy that every browser in the tests goes through. It refuses and records what is not for a test's own server.

It is below the page, so it sees frames, workers and service workers alike, in any engine.
"""

import json
import socket
import socketserver
import threading
from contextlib import suppress
from urllib.parse import urlsplit

from tools.harness import OWN_HOSTS

# What a page's own policy stops never reaches a proxy. This second policy stops nothing, but has the browser tell us.
WATCH = "default-src 'self' data: blob: 'unsafe-inline' 'unsafe-eval'; report-uri http://{}/"
# Chromium calls its maker by itself. That is refused without blame. A page that asked there would still be reported.
MAKERS = (".google.com", ".googleapis.com", ".gstatic.com", ".gvt1.com")


class _Passage(socketserver.StreamRequestHandler):
    """One request to a connection, so that the answer can be passed on as it comes, cut short or not."""

    disable_nagle_algorithm = True

    def handle(self):
        first = self.rfile.readline().decode("latin-1").split()
        if len(first) != 3:
            return  # a browser opens connections that it never uses
        method, target, _ = first
        head = self._head(self.rfile)
        length = next((int(line[15:]) for line in head if line.lower().startswith(b"content-length:")), 0)
        body = self.rfile.read(length)
        url = urlsplit(f"//{target}" if method == "CONNECT" else target)
        if url.netloc == self.server.host:
            self.server.note(json.loads(body)["csp-report"]["blocked-uri"])
            self.wfile.write(b"HTTP/1.1 204 No Content\r\nConnection: close\r\n\r\n")
        elif url.scheme == "http" and url.netloc in OWN_HOSTS:
            line = f"{method} {target.removeprefix(f'http://{url.netloc}')} HTTP/1.1\r\n".encode("latin-1")
            self._relay((url.hostname, url.port), b"".join([line, *head, b"Connection: close\r\n\r\n", body]))
        else:
            if not url.hostname.endswith(MAKERS):
                self.server.refused.append(target)
            self.wfile.write(b"HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\nConnection: close\r\n\r\n")

    @staticmethod
    def _head(stream):
        lines = iter(lambda: stream.readline().strip(), b"")
        return [line + b"\r\n" for line in lines if not line.lower().startswith((b"connection:", b"proxy-"))]

    def _relay(self, address, request):
        # If the server has stopped, the browser gets no answer at all, as it would with no proxy.
        with suppress(OSError), socket.create_connection(address) as server, server.makefile("rb") as answer:
            server.sendall(request)
            if head := self._head(answer):
                added = f"Content-Security-Policy-Report-Only: {WATCH.format(self.server.host)}\r\nConnection: close"
                self.wfile.write(b"".join([*head, added.encode(), b"\r\n\r\n"]))
                while part := answer.read1():
                    self.wfile.write(part)


class Gate(socketserver.ThreadingTCPServer):
    daemon_threads = True
    request_queue_size = 128
    running = None  # the one that every browser is started with

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Passage)
        self.port = self.server_address[1]
        self.host = f"127.0.0.1:{self.port}"
        self.refused = []
        threading.Thread(target=self.serve_forever, args=(0.05,), daemon=True).start()

    def note(self, address):
        host = urlsplit(address).netloc
        if host and host not in OWN_HOSTS and not address.startswith("blob:"):
            self.refused.append(address)

    def check(self):
        refused, self.refused = self.refused, []
        assert not refused, f"The browser asked another origin for {', '.join(dict.fromkeys(refused))}"

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()

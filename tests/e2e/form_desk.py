"""A stand-in for a company's form address, on another origin. It accepts, refuses or hangs, as it is told."""

import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl

from tools.harness import OWN_HOSTS

_STATUSES = {"accept": 200, "refuse": 500, "redirect": 302, "no-cors": 200, "hang": 200}


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        desk, manner = self.server, self.server.manner
        desk.received.append(dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode())))
        if manner == "hang":
            desk.released.wait(120)
        self.send_response(_STATUSES[manner])
        if manner != "no-cors":
            self.send_header("Access-Control-Allow-Origin", "*")
        self.send_header("Location", "/login")
        self.send_header("Content-Length", "0")
        self.end_headers()

    def log_message(self, *_):
        pass


class FormDesk(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        OWN_HOSTS.add(f"127.0.0.1:{self.server_port}")
        self.address = f"http://127.0.0.1:{self.server_port}/requests"
        self.reset()
        threading.Thread(target=self.serve_forever, args=(0.05,), daemon=True).start()

    def reset(self):
        self.manner, self.received, self.released = "accept", [], threading.Event()

    def __exit__(self, *_):
        self.released.set()
        self.shutdown()
        self.server_close()

"""A loopback proxy that treats the app as Streamlit Community Cloud is known to.

It serves the app under /~/+/ in a frame, shows the frame's page and query in its own address,
and passes on only Streamlit's cookies.
"""

import html
import socket
import threading
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

FRAME_PATH = "/~/+"
OUTER_PAGE = """<!doctype html>
<body style="margin: 0">
<iframe name="app" src="SOURCE" style="position: fixed; width: 100%; height: 100%; border: 0">
</iframe>
<script>
let pages = [];
addEventListener("message", ({ data }) => {
  const address = new URL(location);
  if (data.type === "SET_APP_PAGES") pages = data.appPages;
  if (data.type === "SET_QUERY_PARAM") address.search = data.queryParams;
  if (data.type === "SET_CURRENT_PAGE_NAME") {
    const page = pages.find((each) => each.pageScriptHash === data.currentPageScriptHash);
    address.pathname = page.isDefault ? "" : page.urlPathname;
  }
  if (address.href !== location.href) history.replaceState(null, "", address);
});
</script>
"""


def is_known(cookie):
    return cookie.strip().startswith("_streamlit")


def pour(source, sink):
    with suppress(OSError, ValueError):  # either side may hang up
        while chunk := source.read1():
            sink.sendall(chunk)
    with suppress(OSError):
        sink.shutdown(socket.SHUT_RDWR)


class Handler(BaseHTTPRequestHandler):
    def answer(self):
        with suppress(ConnectionError):
            if self.path.startswith(f"{FRAME_PATH}/"):
                self.forward()
            else:
                self.send_outer_page()

    do_GET = do_POST = do_PUT = do_DELETE = answer

    def send_outer_page(self):
        self.send_response(200)
        self.send_header("Content-Type", "text/html")
        self.end_headers()
        self.wfile.write(OUTER_PAGE.replace("SOURCE", html.escape(FRAME_PATH + self.path)).encode())

    def request_head(self):
        headers = {name.lower(): value for name, value in self.headers.items()}
        headers["cookie"] = ";".join(filter(is_known, headers.get("cookie", "").split(";"))).strip()
        if "upgrade" not in headers:
            headers["connection"] = "close"  # so that every request's head passes through here
        lines = [f"{self.command} {self.path.removeprefix(FRAME_PATH)} HTTP/1.1"]
        lines += [f"{name}: {value}" for name, value in headers.items()]
        return "\r\n".join([*lines, "", ""]).encode("latin-1")

    def forward(self):
        with socket.create_connection(self.server.app) as app, app.makefile("rb") as reply:
            app.sendall(self.request_head())
            sending = threading.Thread(target=pour, args=(self.rfile, app), daemon=True)
            sending.start()
            for line in reply:
                name, _, value = line.decode("latin-1").partition(":")
                if name.lower() != "set-cookie" or is_known(value):
                    self.wfile.write(line)
                if line == b"\r\n":
                    break
            pour(reply, self.connection)
            sending.join()

    def log_message(self, *_):
        pass


class Proxy(ThreadingHTTPServer):
    request_queue_size = 128


@contextmanager
def hosted(app_url):
    """Yields the address that the host gives out."""
    with Proxy(("127.0.0.1", 0), Handler) as proxy:
        proxy.app = "127.0.0.1", urlsplit(app_url).port
        threading.Thread(target=proxy.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{proxy.server_port}"
        finally:
            proxy.shutdown()

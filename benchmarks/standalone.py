"""The figure with no server: how large it is, and how soon it draws."""

import gzip
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser

import eag
from benchmarks.browser import HAS_PLAIN_CURVE, chromium, newcomer
from benchmarks.common import heading, row
from eag.ui.standalone.site import write_site

_TURNS = 7
HAS_ENGINE = "document.querySelector('.race[data-engine=ready]')"


class _QuietFiles(SimpleHTTPRequestHandler):
    def log_message(self, *_: object) -> None:
        pass


@contextmanager
def file_server(folder: Path) -> Iterator[str]:
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_QuietFiles, directory=folder)) as server:
        threading.Thread(target=server.serve_forever).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()


def _first_visit(browser: Browser, url: str) -> tuple[float, float, int]:
    """Returns the seconds to the first curve and to the engine, and the packed bytes loaded."""
    with newcomer(browser) as page:
        responses = []
        page.on("response", lambda response: responses.append(response))
        page.goto(url, wait_until="commit")
        curve, engine = (
            page.wait_for_function(f"{sign} && performance.now()").json_value() / 1000
            for sign in (HAS_PLAIN_CURVE, HAS_ENGINE)
        )
        loaded = (each.body() for each in responses if each.url.startswith(("http", "file")))
        return curve, engine, sum(len(gzip.compress(body, 6)) for body in loaded)


def first_visits() -> Iterator[str]:
    with TemporaryDirectory() as name, chromium() as browser, file_server(Path(name)) as site_url:
        write_site(Path(name), lambda *_: None)
        file = eag.figure("C1000.9").save(Path(name) / "race.html")
        yield heading("C1000.9", "First curve", "Engine ready", "Loaded, with gzip")
        for title, url in (("The file", file.as_uri()), ("The site", site_url)):
            visits = [_first_visit(browser, url) for _ in range(_TURNS)]
            curve, engine, size = map(median, zip(*visits, strict=True))
            yield row(title, f"{curve:.2f} s", f"{engine:.2f} s", f"{size / 1e6:.2f} MB")
        yield f"\nThe file has {file.stat().st_size / 1e6:.2f} MB."

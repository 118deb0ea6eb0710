"""A real browser for the benchmarks, on the server's own cores."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.serving import Server

# A name for loopback. Chromium takes brotli only from localhost and by https, so under this name
# it gets gzip, as on a classroom's network.
_HOST = "classroom.test"
_ARGUMENTS = ["--no-proxy-server", f"--host-resolver-rules=MAP {_HOST} 127.0.0.1"]
_PATIENCE_MS = 180_000
HAS_CURVE = "document.querySelector('.race-chart')?.data?.[0]?.x.length > 1"
# The middle of a slider's thumb: where it is, or where it would be at a position.
THUMB = """(input, position) => {
    const { x, y, width, height } = input.getBoundingClientRect();
    const rems = parseFloat(getComputedStyle(input).getPropertyValue("--thumb"));
    const thumb = rems * parseFloat(getComputedStyle(document.documentElement).fontSize);
    const share = ((position ?? input.value) - input.min) / (input.max - input.min);
    return [x + thumb / 2 + share * (width - thumb), y + height / 2];
}"""
HAS_PLAIN_CURVE = "document.querySelector('.js-plotly-plot .js-line')"


@contextmanager
def chromium() -> Iterator[Browser]:
    program = shutil.which("chromium-headless-shell") or shutil.which("chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=_ARGUMENTS)


@contextmanager
def newcomer(browser: Browser) -> Iterator[Page]:
    """A tab whose cache is empty."""
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        context.set_default_timeout(_PATIENCE_MS)
        yield context.new_page()


def visit(page: Page, server: Server, path: str, condition: str) -> float:
    """Return the seconds from asking for the page until the condition holds in it."""
    page.goto(f"{server.url.replace('127.0.0.1', _HOST)}/{path}", wait_until="commit")
    return page.wait_for_function(f"({condition}) && performance.now()").json_value() / 1000

"""What one visitor waits for, in a real browser on the server's own cores."""

import re
import shutil
import tempfile
import time
from collections.abc import Iterator
from statistics import median

from playwright.sync_api import Page, sync_playwright

from benchmarks.common import heading, originals, row
from benchmarks.serving import free_port, served

_HAS_CURVE = "() => document.querySelector('.race-chart')?.data?.[0]?.x.length > 1"
# From an event to the frame in which a view has drawn what it asked for, in seconds.
_TIMER = """([selector, event, name]) => {
  const view = document.querySelector(selector), before = view.dataset[name];
  window.timing = new Promise((resolve) => document.addEventListener(event, ({ timeStamp }) => {
    const check = () => view.dataset[name] !== before
      && view.dataset[name] === (view.dataset.cursor ?? view.dataset[name])
      ? resolve((performance.now() - timeStamp) / 1000) : requestAnimationFrame(check);
    requestAnimationFrame(check);
  }, { once: true, capture: true }));
}"""


def _line(what: str, seconds: list[float]) -> str:
    return row(what, f"{median(seconds):.3f} s", f"{max(seconds):.3f} s", len(seconds))


def _slider_moves(page: Page) -> Iterator[float]:
    slider = page.get_by_role("slider", name=re.compile("^β"))
    for _ in range(10):
        page.get_by_text("Checked against the graph").wait_for()
        page.wait_for_timeout(2_000)
        page.evaluate(_TIMER, [".race", "keydown", "race"])
        slider.press("ArrowLeft")
        yield page.evaluate("window.timing")


def _scrubs(page: Page, part: str) -> Iterator[float]:
    page.locator(".inside[data-frame]").wait_for()
    page.get_by_label("Position").fill("0")
    page.wait_for_timeout(1_000)
    for step in range(1, 21):
        page.evaluate(_TIMER, [".inside", "input", part])
        page.get_by_label("Position").fill(str(step * 1_237 % 3_500))
        yield page.evaluate("window.timing")
        page.wait_for_timeout(200)


def _start(page: Page, port: int) -> float:
    page.goto("about:blank")
    started = time.perf_counter()
    with served(port=port) as server:
        page.goto(server.url)
        page.wait_for_function(_HAS_CURVE, timeout=120_000)
        return time.perf_counter() - started


def in_chromium() -> Iterator[str]:
    originals(["C1000.9"])
    yield heading("On C1000.9", "Median", "Longest", "Times")
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as profile:
        browser = playwright.chromium.launch_persistent_context(
            profile,
            executable_path=shutil.which("chromium"),
            viewport={"width": 1366, "height": 768},
        )
        page, port = browser.pages[0], free_port()
        _start(page, free_port())  # it may have to compile
        unseen = [_start(page, each) for each in (free_port(), free_port(), port)]
        yield _line("From `eag app` to the first chart, nothing in the browser's cache", unseen)
        yield _line("The same, a later time", [_start(page, port) for _ in range(5)])
        with served(port=port) as server:
            page.goto(server.url)
            yield _line("From a slider move to the first curve", [*_slider_moves(page)])
            page.goto(f"{server.url}/inside")
            yield _line("From a scrub to its exact generation", [*_scrubs(page, "frame")])
            yield _line("The same, to the heat map around it", [*_scrubs(page, "around")])
        browser.close()

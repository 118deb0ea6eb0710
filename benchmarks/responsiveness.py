"""What one visitor waits for, in a real browser on the server's own cores, beside the release."""

import re
import shutil
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator

from playwright.sync_api import Page, sync_playwright

from benchmarks.release import Install, installs, side_by_side
from benchmarks.serving import free_port

_TURNS = 2
_HAS_PLUS = "() => document.querySelector('.race-chart').data.some(it => it.name === 'EA/G+')"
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


def _slider_moves(page: Page) -> Iterator[float]:
    slider = page.get_by_role("slider", name=re.compile("^β"))
    for _ in range(10):
        page.get_by_text("Checked against the graph").wait_for()
        page.wait_for_timeout(2_000)
        page.evaluate(_TIMER, [".race", "keydown", "race"])
        slider.press("ArrowLeft")
        yield page.evaluate("window.timing")


def _scrubs(page: Page) -> Iterator[float]:
    page.locator(".inside[data-frame]").wait_for()
    page.get_by_label("Position").fill("0")
    page.wait_for_timeout(1_000)
    for step in range(1, 8):
        page.evaluate(_TIMER, [".inside", "input", "frame"])
        page.get_by_label("Position").fill(str(step * 1_237 % 3_500))
        yield page.evaluate("window.timing")
        page.wait_for_timeout(200)


def _first_curve(page: Page, url: str, started: float) -> float:
    page.goto(url)
    page.wait_for_function(_HAS_CURVE)
    return time.perf_counter() - started


def _turn(page: Page, install: Install) -> Iterator[tuple[str, float]]:
    install.forget_kernels()
    port, started = free_port(), time.perf_counter()  # a new port, so the browser has nothing
    with install.served(port) as server:
        yield "From the first `eag app` ever to a curve", _first_curve(page, server.url, started)
        page.wait_for_timeout(60_000)
        started = time.perf_counter()
        page.get_by_role("button", name="EA/G+").click()
        page.wait_for_function(_HAS_PLUS)
        yield "From choosing EA/G+, a minute later, to its curve", time.perf_counter() - started
    page.goto("about:blank")
    started = time.perf_counter()
    with install.served(port) as server:
        yield "From a later `eag app` to a curve", _first_curve(page, server.url, started)
        for seconds in _slider_moves(page):
            yield "From a move of β to the first curve", seconds
        page.goto(f"{server.url}/inside")
        for seconds in _scrubs(page):
            yield "From a scrub to its exact generation", seconds
    page.goto("about:blank")


def in_chromium() -> Iterator[str]:
    figures: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    with (
        installs() as both,
        sync_playwright() as playwright,
        tempfile.TemporaryDirectory() as profile,
    ):
        browser = playwright.chromium.launch_persistent_context(
            profile,
            executable_path=shutil.which("chromium"),
            viewport={"width": 1366, "height": 768},
        )
        browser.set_default_timeout(120_000)
        for install in both * _TURNS:
            for what, seconds in _turn(browser.pages[0], install):
                figures[what][install.name].append(seconds)
        browser.close()
    yield from side_by_side(figures)

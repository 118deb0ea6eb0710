"""What one visitor waits for, in a real browser: the server's start, a slider and a scrub."""

import re
import time
from collections.abc import Iterator

from playwright.sync_api import Page

from benchmarks.browser import HAS_CURVE, HAS_PLAIN_CURVE, chromium, newcomer, visit
from benchmarks.release import PLAIN, Figures, Install, Options, installs
from benchmarks.serving import Server, wait_until_compiled

_TURNS, _MOVES, _SCRUBS = 2, 5, 7
_HAS_PLUS = "document.querySelector('.race-chart').data.some((trace) => trace.name === 'EA/G+')"
# From an event to the frame in which SHOWN has a new value, in seconds.
_TIMER = """(event) => {
  const shown = () => SHOWN, before = shown();
  window.timing = new Promise((resolve) => document.addEventListener(event, ({ timeStamp }) => {
    const check = () => shown() && shown() !== before
      ? resolve((performance.now() - timeStamp) / 1000) : requestAnimationFrame(check);
    requestAnimationFrame(check);
  }, { once: true, capture: true }));
}"""
_RACE = "(({ race, preview = '' }) => race + preview)(document.querySelector('.race').dataset)"
_PLAIN_CURVE = "document.querySelector('.js-plotly-plot')?.data?.[0].y[1]"
_EXACT_FRAME = """(({ frame, cursor = frame }) => frame === cursor && frame)(
  document.querySelector('.inside').dataset)"""


def _first_curve(page: Page, install: Install, server: Server) -> None:
    visit(page, server, "", HAS_PLAIN_CURVE if install is PLAIN else HAS_CURVE)


def _slider_moves(page: Page, install: Install) -> Iterator[float]:
    slider = page.get_by_role("slider", name=re.compile("^β"))
    for _ in range(_MOVES):
        if install is not PLAIN:
            page.get_by_text("Checked against the graph").first.wait_for(state="attached")
        page.wait_for_timeout(1_000)
        page.evaluate(
            _TIMER.replace("SHOWN", _PLAIN_CURVE if install is PLAIN else _RACE), "keydown"
        )
        slider.press("ArrowLeft")
        yield page.evaluate("window.timing")


def _scrubs(page: Page, server: Server) -> Iterator[float]:
    visit(page, server, "inside", "document.querySelector('.inside[data-frame]')")
    page.get_by_label("Position").fill("0")
    page.wait_for_timeout(1_000)
    for step in range(1, _SCRUBS + 1):
        page.evaluate(_TIMER.replace("SHOWN", _EXACT_FRAME), "input")
        page.get_by_label("Position").fill(str(step * 1_237 % 3_500))
        yield page.evaluate("window.timing")
        page.wait_for_timeout(200)


def _choose_plus(page: Page) -> float:
    # Earlier releases have a button where today's has a menu.
    menu = page.locator("summary", has_text="Rivals")
    if has_menu := menu.count() > 0:
        menu.click()
    started = time.perf_counter()
    page.get_by_role("checkbox" if has_menu else "button", name="EA/G+").click()
    page.wait_for_function(_HAS_PLUS)
    return time.perf_counter() - started


def first_start(options: Options) -> Iterator[str]:
    """Nothing is compiled, and the browser's cache is empty."""
    figures = Figures(PLAIN.name, options.against)
    with chromium() as browser:
        for install in [*installs(options.against), PLAIN] * (options.turns or 1):
            name, started = install.name, time.perf_counter()
            with install.served(first_start=True) as server, newcomer(browser) as page:
                _first_curve(page, install, server)
                figures.add("From the first start to a curve", name, time.perf_counter() - started)
                if install is PLAIN:
                    continue
                wait_until_compiled(server)
                figures.add("Until all is compiled", name, time.perf_counter() - started)
                figures.add("From then choosing EA/G+ to its curve", name, _choose_plus(page))
    yield from figures.table()


def in_chromium(options: Options) -> Iterator[str]:
    figures, ours = Figures(PLAIN.name, options.against), installs(options.against)
    for install in ours:
        with install.served() as server:
            wait_until_compiled(server)
    with chromium() as browser:
        for install in [*ours, PLAIN] * (options.turns or _TURNS):
            name, started = install.name, time.perf_counter()
            with install.served() as server, newcomer(browser) as page:
                _first_curve(page, install, server)
                figures.add("From a later start to a curve", name, time.perf_counter() - started)
                for seconds in _slider_moves(page, install):
                    figures.add("From a key on the β slider to a new curve", name, seconds)
                for seconds in () if install is PLAIN else _scrubs(page, server):
                    figures.add("From a scrub to its exact generation", name, seconds)
    yield from figures.table()

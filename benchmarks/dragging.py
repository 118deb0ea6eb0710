"""How closely the curves follow a dragged slider."""

import itertools
import re
import time
from collections.abc import Callable, Iterator
from statistics import median

from playwright.sync_api import Browser, Page

from benchmarks.browser import THUMB, chromium, visit
from benchmarks.common import heading, row
from benchmarks.release import installs
from benchmarks.serving import Server, wait_until_compiled
from benchmarks.standalone import HAS_ENGINE

_STEP_SECONDS = 0.05  # at each of a slider's positions, which is quicker than the curves
# The slider, how many positions it is moved from the paper's value, and by what.
_DRAGS = (
    ("β", -18, "mouse"),
    ("λ", -14, "mouse"),
    ("α", 8, "mouse"),
    ("Δ", 17, "mouse"),
    ("β", -18, "touch"),
    ("β", -18, "keys"),
)
_TURNS = 5
_IS_READY = f"document.querySelector('.results') && {HAS_ENGINE}"
# Notes when the slider last moved, and when each new curve of EA/G is drawn.
_NOTE_CURVES = """chart => {
    window.drawn = [];
    addEventListener("input", () => (window.movedAt = performance.now()), true);
    const curve = () => chart.data.find((line) => line.name === "EA/G").y.join();
    let last = curve();
    chart.on("plotly_afterplot", () => {
        if (curve() !== last) drawn.push(performance.now());
        last = curve();
    });
}"""
_HAS_ALL_RUNS = "document.querySelector('.race-sentence').textContent.includes('Let go to keep')"


class Thumb:
    def __init__(self, page: Page, symbol: str) -> None:
        self.slider = page.get_by_role("slider", name=re.compile(f"^{symbol}"))
        self._x, self._y = self.slider.evaluate(THUMB)
        one_further = self.slider.evaluate("input => Number(input.value) + Number(input.step)")
        self._step = self.slider.evaluate(THUMB, one_further)[0] - self._x

    def after(self, steps: int) -> tuple[float, float]:
        """Where it is once it has been moved by so many positions."""
        return self._x + steps * self._step, self._y


def _grip(page: Page, thumb: Thumb, device: str) -> Callable[[int], object]:
    """Returns what moves the thumb on to a position."""
    if device == "keys":
        thumb.slider.focus()
        return lambda steps: page.keyboard.down("ArrowLeft" if steps < 0 else "ArrowRight")
    if device == "mouse":
        page.mouse.move(*thumb.after(0))
        page.mouse.down()
        return lambda steps: page.mouse.move(*thumb.after(steps))
    screen = page.context.new_cdp_session(page)

    def touch(steps: int, kind: str = "touchMove") -> object:
        finger = dict(zip("xy", thumb.after(steps), strict=True))
        return screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [finger]})

    touch(0, "touchStart")
    return touch


def _drag(page: Page, symbol: str, steps: int, device: str) -> tuple[float, float]:
    """Returns the new curves in each second of the drag, and the wait for all runs after it."""
    move = _grip(page, Thumb(page, symbol), device)
    page.locator(".race-chart").evaluate(_NOTE_CURVES)
    started = time.perf_counter()
    for count in range(1, abs(steps) + 1):
        move(count if steps > 0 else -count)
        time.sleep(max(started + count * _STEP_SECONDS - time.perf_counter(), 0))
    rate = page.evaluate("drawn.length") / (time.perf_counter() - started)
    page.wait_for_function(_HAS_ALL_RUNS, polling=100)
    page.wait_for_timeout(300)  # for the last drawing
    return rate, page.evaluate("drawn.at(-1) - movedAt") / 1000


def _drags(browser: Browser, server: Server) -> Iterator[str]:
    yield heading(
        "Dragged", "New curves a second: median", "Least", "All ten runs after", "Longest"
    )
    seeds = itertools.count(1, 100)
    for symbol, steps, device in _DRAGS:
        size = {"width": 1366, "height": 768}
        with browser.new_context(viewport=size, has_touch=device == "touch") as context:  # type: ignore[arg-type]
            measured = []
            for _ in range(_TURNS):
                page = context.new_page()
                visit(page, server, f"?seed={next(seeds)}", _IS_READY)
                page.wait_for_timeout(1_500)
                measured.append(_drag(page, symbol, steps, device))
                page.close()
        rates, waits = zip(*measured, strict=True)
        figures = f"{median(rates):.1f}", f"{min(rates):.1f}", f"{median(waits):.2f} s"
        yield row(f"{symbol} by {device}", *figures, f"{max(waits):.2f} s")


def following() -> Iterator[str]:
    with installs(None)[0].served() as server:
        wait_until_compiled(server)
        with chromium() as browser:
            yield from _drags(browser, server)

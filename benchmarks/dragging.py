"""How closely the curves follow a dragged slider, and what many drags cost a newcomer."""

import itertools
import random
import re
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from statistics import median

from playwright.sync_api import Browser, Page

from benchmarks.browser import THUMB, chromium, visit
from benchmarks.common import heading, row
from benchmarks.release import installs
from benchmarks.serving import Server, wait_until_compiled
from benchmarks.visitor import Visitor

_STEP_SECONDS = 0.11  # at each of a slider's positions
_SLOW_LINE = {"offline": False, "latency": 40}
_SLOW_LINE |= {"downloadThroughput": 250_000, "uploadThroughput": 250_000}  # 2 Mbit/s
# The slider, how many positions it is moved from the paper's value, by what, and on which line.
_DRAGS = (
    ("β", -18, "mouse", False),
    ("λ", -14, "mouse", False),
    ("α", 8, "mouse", False),
    ("Δ", 17, "mouse", False),
    ("β", -18, "touch", False),
    ("β", -18, "keys", False),
    ("β", -18, "mouse", True),
)
_TURNS, _DRAGGERS, _NEWCOMERS = 3, 30, 6
_DRAG_SECONDS = 60  # at most
# Notes each new curve of EA/G that is drawn whole, with the runs that it has.
_NOTE_CURVES = """chart => {
    window.drawn = [];
    const curve = () => chart.data.find((line) => line.name === "EA/G");
    let [last, end] = [curve().y.join(), curve().x.at(-1)];
    chart.on("plotly_afterplot", () => {
        if (curve().y.join() === last || curve().x.at(-1) < end) return;
        last = curve().y.join();
        const note = document.querySelector(".race-sentence").textContent;
        drawn.push(Number(note.match(/only (\\d+)/)?.[1] ?? 10));
    });
}"""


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
    """Returns the new curves in each second of the drag, and the runs that they usually had."""
    move = _grip(page, Thumb(page, symbol), device)
    page.locator(".race-chart").evaluate(_NOTE_CURVES)
    started = time.perf_counter()
    for count in range(1, abs(steps) + 1):
        move(count if steps > 0 else -count)
        time.sleep(max(started + count * _STEP_SECONDS - time.perf_counter(), 0))
    runs = page.evaluate("drawn")
    return len(runs) / (time.perf_counter() - started), median(runs or [0])


def _one_visitor(browser: Browser, server: Server) -> Iterator[str]:
    yield heading("Dragged", "New curves a second: median", "Least", "Runs in each, of 10")
    seeds = itertools.count(1, 100)  # so that no run has been made before
    for symbol, steps, device, is_slow in _DRAGS:
        size = {"width": 1366, "height": 768}
        with browser.new_context(viewport=size, has_touch=device == "touch") as context:  # type: ignore[arg-type]
            measured = []
            for _ in range(_TURNS):
                page = context.new_page()
                visit(page, server, f"?seed={next(seeds)}", "document.querySelector('.results')")
                page.wait_for_timeout(1_500)
                if is_slow:
                    line = context.new_cdp_session(page)
                    line.send("Network.enable")
                    line.send("Network.emulateNetworkConditions", _SLOW_LINE)
                measured.append(_drag(page, symbol, steps, device))
                page.close()
        rates, runs = zip(*measured, strict=True)
        title = f"{symbol} by {device}{', at 2 Mbit/s' * is_slow}"
        yield row(title, f"{median(rates):.1f}", f"{min(rates):.1f}", f"{median(runs):g}")


def _keep_dragging(visitor: Visitor, token: str, seed: int, stop: threading.Event) -> int:
    """Asks as figure/previews.js does, always for a new value, and counts the answers."""
    values, answers = random.Random(seed), 0
    deadline = time.monotonic() + _DRAG_SECONDS
    while not stop.is_set() and time.monotonic() < deadline:
        sliders = {"lambda": 0.7, "beta": values.random(), "alpha": 0.001, "delta": 3}
        answers += bool(visitor.ask(token, {"preview": 0, **sliders}))
    return answers


def _newcomers(server: Server, stack: ExitStack, first_seed: int) -> list[float]:
    seeds = range(first_seed, first_seed + 100 * _NEWCOMERS, 100)
    return [Visitor(server.url, stack, f"seed={seed}").race(0.9)[0] for seed in seeds]


def _thirty_visitors(server: Server) -> Iterator[str]:
    with ExitStack() as stack, ThreadPoolExecutor(_DRAGGERS) as threads:
        alone, stop, tokens = _newcomers(server, stack, 10_000), threading.Event(), {}
        for seed in range(20_000, 20_000 + 100 * _DRAGGERS, 100):
            visitor = Visitor(server.url, stack, f"seed={seed}")
            visitor.race(0.9)
            visitor.rerun()
            tokens[visitor, seed] = visitor.read(until_view=True)["feed"]
        started = time.perf_counter()
        drags = [
            threads.submit(_keep_dragging, visitor, token, seed, stop)
            for (visitor, seed), token in tokens.items()
        ]
        time.sleep(10)
        beside = _newcomers(server, stack, 30_000)
        stop.set()
        rate = median(drag.result() for drag in drags) / (time.perf_counter() - started)
    yield heading("A newcomer's first curve", "Median", "Longest", "Each drag's curves a second")
    yield row("Alone", f"{median(alone):.2f} s", f"{max(alone):.2f} s", "")
    title = f"Beside {_DRAGGERS} drags"
    yield row(title, f"{median(beside):.2f} s", f"{max(beside):.2f} s", f"{rate:.1f}")


def following() -> Iterator[str]:
    with installs(None)[0].served() as server:
        wait_until_compiled(server)
        with chromium() as browser:
            yield from _one_visitor(browser, server)
        yield ""
        yield from _thirty_visitors(server)

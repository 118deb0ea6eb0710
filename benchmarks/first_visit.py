"""What a browser with an empty cache loads and waits for, on a fast line and on a slow one."""

from collections.abc import Iterator
from contextlib import ExitStack
from typing import NamedTuple

from playwright.sync_api import Browser

from benchmarks.browser import HAS_CURVE, HAS_PLAIN_CURVE, chromium, newcomer, visit
from benchmarks.release import PLAIN, Figures, Install, Options, installs
from benchmarks.serving import Server, wait_until_compiled

_TURNS = 3
_BYTES_A_SECOND, _ROUND_TRIP_MS = 2_000_000 / 8, 40
_SLOW_LINE = {
    "offline": False,
    "latency": _ROUND_TRIP_MS,
    "downloadThroughput": _BYTES_A_SECOND,
    "uploadThroughput": _BYTES_A_SECOND,
}
_LOADED_BYTES = """[...performance.getEntriesByType("navigation"),
  ...performance.getEntriesByType("resource")].reduce((sum, each) => sum + each.transferSize, 0)"""


class _Sight(NamedTuple):
    title: str
    path: str
    first: str  # what it shows first
    has_first: str
    last: str  # a selector for what comes last


_COMPARE = _Sight("Compare", "", "curve", HAS_CURVE, "text=Checked against the graph")
_HAS_FIGURE = "document.querySelector('[class*=st-key-lesson_figure] canvas[aria-label]')"
_LESSON = _Sight("The first lesson", "lessons", "figure", _HAS_FIGURE, "[role=radiogroup]")


def _sights(install: Install) -> list[_Sight]:
    if install is PLAIN:
        return [_COMPARE._replace(has_first=HAS_PLAIN_CURVE, last=".js-line")]
    return [_COMPARE, _LESSON]


def _on_fast_line(browser: Browser, server: Server, sight: _Sight) -> tuple[float, float]:
    """Return the seconds until the first picture, and the megabytes of the whole page."""
    frames: list[bytes | str] = []
    with newcomer(browser) as page:
        page.add_init_script("performance.setResourceTimingBufferSize(10_000)")
        page.on("websocket", lambda socket: socket.on("framereceived", lambda f: frames.append(f)))
        seconds = visit(page, server, sight.path, sight.has_first)
        page.locator(sight.last).first.wait_for(state="attached")
        page.wait_for_load_state("networkidle")
        return seconds, (page.evaluate(_LOADED_BYTES) + sum(map(len, frames))) / 1e6


def _on_slow_line(browser: Browser, server: Server, sight: _Sight) -> float:
    with newcomer(browser) as page:
        device = page.context.new_cdp_session(page)
        device.send("Network.enable")
        device.send("Network.emulateNetworkConditions", _SLOW_LINE)
        return visit(page, server, sight.path, sight.has_first)


def empty_cache(options: Options) -> Iterator[str]:
    """The slow line takes one turn, as its bytes decide its times."""
    figures = Figures(PLAIN.name, options.against)
    with ExitStack() as stack:
        browser, visits = stack.enter_context(chromium()), []
        for install in (*installs(options.against), PLAIN):
            wait_until_compiled(server := stack.enter_context(install.served()))
            for sight in _sights(install):
                _on_fast_line(browser, server, sight)  # somebody else has come before
                visits.append((install.name, server, sight))
        for name, server, sight in visits * (options.turns or _TURNS):
            seconds, megabytes = _on_fast_line(browser, server, sight)
            figures.add(f"{sight.title}: all that it loads", name, megabytes, "MB")
            figures.add(f"{sight.title}: first {sight.first}", name, seconds)
        for name, server, sight in visits:
            seconds = _on_slow_line(browser, server, sight)
            figures.add(f"{sight.title}: first {sight.first} at 2 Mbit/s", name, seconds)
    yield from figures.table()

"""How smoothly the picture glides while a race plays, beside an idle page's frame rate."""

from collections.abc import Iterator
from statistics import mean, median, quantiles
from typing import NamedTuple

from playwright.sync_api import Page

from benchmarks.browser import chromium, newcomer, visit
from benchmarks.common import heading, row
from benchmarks.release import installs
from benchmarks.serving import wait_until_compiled

_RACES = ("graph=C1000.9", "graph=C4000.5&runs=2", "graph=MANN_a81&runs=2&budget=3000")
_TURNS = 3
_PLAYING_SECONDS, _IDLE_SECONDS = 8, 2
_IS_COMPUTED = (
    "document.querySelector('.results') && document.querySelector('.race-model[data-clique]')"
)
# Notes how long each frame stays on the screen, and whether the picture was painted for it.
_WATCH = """async (seconds) => {
    const pen = document.querySelector(".model-web canvas")?.getContext("2d") ?? {};
    const nextFrame = () => new Promise(requestAnimationFrame).then(() => performance.now());
    const seen = { all: [], gliding: [], charts: 0 };
    let isPainted = false;
    pen.drawImage = (...image) => {
        isPainted = true;
        CanvasRenderingContext2D.prototype.drawImage.apply(pen, image);
    };
    document.querySelector(".race-chart")?.on("plotly_afterplot", () => seen.charts++);
    const start = await nextFrame();
    for (let before = start; before < start + 1000 * seconds; ) {
        isPainted = false;
        const now = await nextFrame();
        seen.all.push(now - before);
        if (isPainted) seen.gliding.push(now - before);
        before = now;
    }
    return seen;
}"""


class Rates(NamedTuple):
    idle: float
    gliding: float
    slow_frame_ms: float
    charts: float


def _rates(page: Page, idle: float) -> Rates:
    page.locator(".race .replay").dispatch_event("click")
    seen = page.evaluate(_WATCH, _PLAYING_SECONDS)
    slow_frame = quantiles(seen["gliding"], n=20)[-1]
    return Rates(idle, 1000 / mean(seen["gliding"]), slow_frame, seen["charts"] / _PLAYING_SECONDS)


def frame_rates() -> Iterator[str]:
    yield heading(
        "Race",
        "Frames a second in a glide",
        "Of an idle page's",
        "95% of frames within",
        "Charts a second",
    )
    with installs(None)[0].served() as server, chromium() as browser:
        wait_until_compiled(server)
        for query in _RACES:
            turns = []
            for _ in range(_TURNS):
                with newcomer(browser) as page:
                    idle = 1000 / mean(page.evaluate(_WATCH, _IDLE_SECONDS)["all"])
                    visit(page, server, f"?{query}", _IS_COMPUTED)
                    turns.append(_rates(page, idle))
            usual = Rates(*map(median, zip(*turns, strict=True)))
            yield row(
                query.removeprefix("graph=").partition("&")[0],
                f"{usual.gliding:.0f}",
                f"{usual.gliding / usual.idle:.0%} of {usual.idle:.0f}",
                f"{usual.slow_frame_ms:.0f} ms",
                f"{usual.charts:.1f}",
            )

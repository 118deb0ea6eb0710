"""Films the first screen and the puzzles, for the README: `make animation`."""

import io
import time
from collections.abc import Iterable, Iterator

import numpy as np
from PIL import Image
from playwright.sync_api import Page

from benchmarks.browser import chromium, newcomer
from benchmarks.dragging import Thumb
from benchmarks.release import installs
from benchmarks.serving import ROOT

_PLAYED_MS, _PLAYED_FRAMES, _DRAGGED_MS, _REST_MS = 250, 44, 220, 1_800
_SOLVING_MS = 380
# A screenshot has no pointer of its own.
_POINTER = """() => {
    const ring = document.body.appendChild(document.createElement("div"));
    ring.style.cssText = `position: fixed; z-index: 9999999; left: -99px; width: 30px; height: 30px;
        margin: -15px; border-radius: 50%; background: #0004; pointer-events: none`;
    addEventListener("pointermove", ({ x, y }) =>
        Object.assign(ring.style, { left: `${x}px`, top: `${y}px` }), true);
}"""

Frame = tuple[Image.Image, int]  # with its milliseconds


def _shot(page: Page, milliseconds: int) -> Frame:
    return Image.open(io.BytesIO(page.screenshot())).convert("RGB"), milliseconds


def _playback(page: Page) -> Iterator[Frame]:
    page.get_by_text("Checked against the graph").wait_for(timeout=120_000)
    page.clock.pause_at(time.time() + 5)
    page.locator(".race .replay").dispatch_event("click")
    for _ in range(_PLAYED_FRAMES):
        page.clock.run_for(_PLAYED_MS)
        yield _shot(page, _PLAYED_MS // 2)
    page.clock.resume()


def _drag(page: Page) -> Iterator[Frame]:
    """From β = 0.9 down to 0.1, and up again to 0.5."""
    page.evaluate(_POINTER)
    thumb = Thumb(page, "β")
    page.mouse.move(*thumb.after(0))
    yield _shot(page, _REST_MS // 2)
    page.mouse.down()
    for steps in (*range(-1, -17, -1), *range(-15, -7)):
        page.mouse.move(*thumb.after(steps))
        page.get_by_text(f"With β = {0.9 + steps / 20:.2g}, the race ends").wait_for()
        yield _shot(page, _DRAGGED_MS)
    page.mouse.up()
    page.get_by_text("Let go to keep it").wait_for(state="hidden")
    page.wait_for_timeout(1_000)
    yield _shot(page, 2 * _REST_MS)


def _solving(page: Page) -> Iterator[Frame]:
    """All four puzzles, until the first of them has rested on its answer and begins again."""
    page.locator(".card canvas[aria-label]").nth(3).wait_for(timeout=120_000)
    page.clock.pause_at(time.time() + 1)
    has_begun_again = """async () => (await eagViews.get("puzzles_view").view)
        .rooms.gallery.loops.some((loop) => loop.count)"""
    while not page.evaluate(has_begun_again):
        yield _shot(page, _SOLVING_MS * 2 // 3)
        page.clock.run_for(_SOLVING_MS)


def _save(name: str, shots: Iterable[Frame]) -> None:
    frames, times = zip(*shots, strict=True)
    # All in one picture, so that a colour stays the same from frame to frame.
    strip = Image.fromarray(np.vstack([*map(np.asarray, frames)])).quantize(
        255, Image.Quantize.FASTOCTREE
    )
    width, height = frames[0].size
    first, *rest = (
        strip.crop((0, top, width, top + height)) for top in range(0, strip.height, height)
    )
    path = ROOT / "docs" / name
    first.save(path, save_all=True, append_images=rest, duration=times, loop=0)


def main() -> None:
    with installs(None)[0].served() as server, chromium() as browser:
        with newcomer(browser) as page:
            page.clock.install()
            page.goto(server.url)
            _save("compare.gif", [*_playback(page), *_drag(page)])
        with newcomer(browser) as page:
            page.clock.install()
            page.goto(f"{server.url}/puzzles")
            _save("puzzles.gif", _solving(page))


if __name__ == "__main__":
    main()

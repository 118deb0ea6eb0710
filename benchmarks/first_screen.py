"""Films the first screen of a fresh install, for the README: `make animation`."""

import io
import os
import shutil
import tempfile
import time
from collections.abc import Iterator

import numpy as np
from PIL import Image
from playwright.sync_api import Page, sync_playwright

from benchmarks.serving import ROOT, served

_FRAME_MS, _LAST_FRAME_MS = 250, 4_000


def _frames(page: Page) -> Iterator[Image.Image]:
    page.get_by_text("Checked against the graph").wait_for(timeout=120_000)
    page.clock.pause_at(time.time() + 5)
    page.get_by_role("button", name="Replay").dispatch_event("click")
    while page.locator(".race").get_attribute("data-state") != "finished":
        page.clock.run_for(_FRAME_MS)
        yield Image.open(io.BytesIO(page.screenshot())).convert("RGB")


def main() -> None:
    with (
        tempfile.TemporaryDirectory() as empty,
        served(environment=os.environ | {"EAG_GRAPH_DIR": empty}) as server,
        sync_playwright() as playwright,
    ):
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1366, "height": 740})
        page.clock.install()
        page.goto(server.url)
        frames = [*_frames(page)]
    # All in one picture, so that a colour stays the same from frame to frame.
    strip = Image.fromarray(np.vstack([*map(np.asarray, frames)])).quantize(
        255, Image.Quantize.FASTOCTREE
    )
    width, height = frames[0].size
    first, *rest = (
        strip.crop((0, top, width, top + height)) for top in range(0, strip.height, height)
    )
    times = [_FRAME_MS] * len(rest) + [_LAST_FRAME_MS]
    first.save(
        ROOT / "docs" / "compare.gif", save_all=True, append_images=rest, duration=times, loop=0
    )


if __name__ == "__main__":
    main()

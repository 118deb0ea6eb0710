"""How soon a puzzle moves, how smoothly it plays, and what an hour of the tour leaves behind."""

import itertools
import time
from collections.abc import Iterator
from statistics import median

import psutil
from playwright.sync_api import Browser, Page

import eag
from benchmarks.browser import chromium, newcomer, visit
from benchmarks.common import heading, row
from benchmarks.release import installs
from benchmarks.serving import Server, wait_until_compiled
from eag.sources.puzzles import KINDS, default_recipes, graph_of, puzzle_from
from eag.sources.puzzles.sudoku import Sudoku

_TURNS, _RUNS = 3, 100
_RACERS = ("eag", "ea-ux-p", "hga", "eag-plus")
# From a click until the run's first moment is drawn; then the frames in three seconds of playing.
_TIME_PLAYBACK = """async () => {
    const bench = document.querySelector(".workbench");
    const frame = () => new Promise(requestAnimationFrame);
    const clicked = performance.now();
    bench.querySelector("button[data-stage=watch]").click();
    while (bench.dataset.state !== "playing") await frame();
    const started = await frame();
    while (bench.querySelector(".scrubber").value === "0") await frame();
    const times = [await frame()];
    while (times.at(-1) - times[0] < 3000) times.push(await frame());
    return [(started - clicked) / 1000, (1000 * (times.length - 1)) / (times.at(-1) - times[0])];
}"""
_MINUTES_NOTED = (10, 30, 60)
_STEP_MS = 2_000


def _seconds_to_build(recipe: str) -> float:
    started = time.perf_counter()
    graph_of(KINDS[recipe.partition("-")[0]](recipe))
    return time.perf_counter() - started


def _playback(page: Page, server: Server) -> Iterator[str]:
    yield heading(
        "Puzzle", "Vertices", "Building its graph", "From a click to moving", "Frames a second"
    )
    seeds = itertools.count(100)  # so that no run has been made before
    for recipe in default_recipes():
        measured = []
        for seed in itertools.islice(seeds, _TURNS):
            is_open = "document.querySelector('.workbench[data-stage=try]')"
            visit(page, server, f"puzzles?puzzle={recipe}&seed={seed}", is_open)
            measured.append((_seconds_to_build(recipe), *page.evaluate(_TIME_PLAYBACK)))
        building, moving, frames = map(median, zip(*measured, strict=True))
        puzzle = puzzle_from(recipe)
        figures = f"{1000 * building:.0f} ms", f"{moving:.2f} s", f"{frames:.0f}"
        yield row(puzzle.heading, len(puzzle.labels()), *figures)


def _an_hours_tour(browser: Browser, server: Server) -> Iterator[str]:
    """The browser's clock is wound on, and each moment is painted once, without the glide to it."""
    yield heading(
        "Minutes of the tour", "Runs shown", "Scripts' heap", "Elements", "Listeners", "Server"
    )
    with newcomer(browser) as page:
        page.emulate_media(reduced_motion="reduce")
        page.clock.install()
        visit(
            page, server, "puzzles?present=1&tour=1", "document.querySelector('.tour[data-recipe]')"
        )
        device = page.context.new_cdp_session(page)
        device.send("Performance.enable")
        for step in range(1, _MINUTES_NOTED[-1] * 60_000 // _STEP_MS + 1):
            page.clock.run_for(_STEP_MS)
            if (minutes := step * _STEP_MS / 60_000) not in _MINUTES_NOTED:
                continue
            device.send("HeapProfiler.collectGarbage")
            metrics = {
                each["name"]: each["value"]
                for each in device.send("Performance.getMetrics")["metrics"]
            }
            runs = page.evaluate(
                "async () => (await eagViews.get('puzzles_view').view).rooms.tour.loop.count"
            )
            resident = psutil.Process(server.process.pid).memory_info().rss
            heap, counts = (
                metrics["JSHeapUsedSize"],
                (metrics["Nodes"], metrics["JSEventListeners"]),
            )
            yield row(
                f"{minutes:g}", runs, f"{heap / 1e6:.1f} MB", *counts, f"{resident / 1e6:.0f} MB"
            )


def on_the_page() -> Iterator[str]:
    with installs(None)[0].served() as server, chromium() as browser:
        wait_until_compiled(server)
        with newcomer(browser) as page:
            yield from _playback(page, server)
        yield ""
        yield from _an_hours_tour(browser, server)


def who_solves_them() -> Iterator[str]:
    """The goal of the masts is the most that any run finds."""
    yield heading(f"Of {_RUNS} runs", "Goal", *_RACERS)
    queens, _, *others = default_recipes()
    for recipe in (queens, *Sudoku.examples.values(), *others):
        puzzle = puzzle_from(recipe)
        solutions = [
            eag.solve(recipe, racer, runs=_RUNS, target=puzzle.best_known) for racer in _RACERS
        ]
        goal = puzzle.goal or max(solution.size for solution in solutions)
        counts = (sum(run.size >= goal for run in solution.runs) for solution in solutions)
        level = [title for title, each in Sudoku.examples.items() if each == recipe]
        yield row(", ".join([puzzle.heading, *level]), goal, *counts)

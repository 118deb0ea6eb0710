"""Many visitors at once."""

import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from typing import Any

import numpy as np
import psutil

import eag
from benchmarks.common import heading, row
from benchmarks.release import Figures, Install, Options, installs
from benchmarks.serving import served, wait_until_compiled
from benchmarks.visitor import Visitor
from eag.algorithms.registry import ALGORITHMS, PAPER_TRIO
from eag.experiments.paper import published

_VISITORS, _MOVES = 30, 3
_SEEDS = range(0, 100 * _VISITORS, 100)
_OPENING, _BESIDE_GRID, _BARE = "Opening the page", "Moving β beside a huge grid", "The bare runs"
_TOP_LIMITS = "graph=MANN_a81&runs=50&budget=200000&population=200&mimic_population=200&seconds=5"
_EVOLUTIONARY = "eag,ea-ux-p,hga,mimic,eag-plus"
_GREEDY, _LATECOMERS = 10, 8


def _rounds(moves: int) -> list[tuple[str, float]]:
    """Each round's kind, and its β."""
    kinds = [_OPENING, *["Moving β"] * moves, _BESIDE_GRID]
    return [(kind, 0.9 - turn / 20) for turn, kind in enumerate(kinds)]


def _lesson(install: Install, moves: int) -> Iterator[tuple[float, float, float]]:
    """For each round: the time that 95% need for a curve and for the table, and megabytes."""
    with install.served() as server, ExitStack() as stack, ThreadPoolExecutor(_VISITORS) as threads:
        wait_until_compiled(server)
        Visitor(server.url, stack, f"seed={100 * _VISITORS}").race(0.9)  # the teacher comes first
        visitors = [Visitor(server.url, stack, f"seed={seed}") for seed in _SEEDS]
        for kind, beta in _rounds(moves):
            if kind == _BESIDE_GRID:
                sweeper = Visitor(server.url, stack, "runs=50&budget=200000", "parameters")
                sweeper.rerun()
                sweeper.read()
            times = list(threads.map(Visitor.race, visitors, [beta] * _VISITORS))
            first, table = np.percentile(times, 95, axis=0)
            megabytes = psutil.Process(server.process.pid).memory_info().rss / 1e6
            if kind == _BESIDE_GRID:
                server.process.kill()  # or its grid would slow what is measured next
            yield first, table, megabytes


def _bare_seconds(graph: eag.Graph, kind: str, beta: float) -> float:
    """The round's new runs through the library on all cores, without the app."""
    started = time.perf_counter()
    for algorithm in PAPER_TRIO:
        if kind == _OPENING or "beta" in ALGORITHMS[algorithm].uses:
            given: dict[str, Any] = {} if kind == _OPENING else {"beta": beta}
            eag.solve(graph, algorithm, runs=_VISITORS * published.RUNS, **given)
    return time.perf_counter() - started


def thirty_visitors(options: Options) -> Iterator[str]:
    """Each has seeds of their own, and all move the slider in the same instant."""
    figures, moves = Figures(_BARE, options.against), options.turns or _MOVES
    graph, compared = eag.load(published.STUDIED_GRAPH), installs(options.against)
    for algorithm in PAPER_TRIO:
        eag.solve(graph, algorithm)  # which loads its kernels
    # Round by round in turn, as the machine's speed drifts.
    lessons = (_lesson(install, moves) for install in compared)
    for (kind, beta), *measured in zip(_rounds(moves), *lessons, strict=True):
        for install, (first, table, megabytes) in zip(compared, measured, strict=True):
            figures.add(f"{kind}: first curve", install.name, first)
            figures.add(f"{kind}: result", install.name, table)
            if kind == _BESIDE_GRID:
                figures.add("The server's memory at the end", install.name, megabytes, "MB")
        if kind != _BESIDE_GRID:
            figures.add(f"{kind}: result", _BARE, _bare_seconds(graph, kind, beta))
    yield from figures.table()


def top_limits() -> Iterator[str]:
    """Ten visitors race at the top limits, half of them by time; others come with default races."""
    with served() as server, ExitStack() as stack:
        wait_until_compiled(server)
        Visitor(server.url, stack, "").race(0.9)
        tokens, most, firsts = {}, 0, []
        for at in range(_GREEDY):
            algorithms = _EVOLUTIONARY + (",rls,exact" if at % 2 else "")
            query = f"{_TOP_LIMITS}&algorithms={algorithms}&seed={100 * at}"
            greedy = Visitor(server.url, stack, query)
            greedy.rerun()
            tokens[greedy] = greedy.read(until_view=True)["feed"]
        for at in range(_LATECOMERS):
            firsts.append(Visitor(server.url, stack, f"seed={5_000 + 100 * at}").race(0.9)[0])
            for _ in range(60):
                time.sleep(0.1)
                most = max(most, psutil.Process(server.process.pid).memory_info().rss)
        answers = [greedy.ask(token, {}) or {} for greedy, token in tokens.items()]
    yield heading(
        "Memory at most", "Of the ten, waiting", "An eleventh's first curve: median", "Longest"
    )
    waiting = sum("waiting" in answer for answer in answers)
    yield row(f"{most / 1e6:.0f} MB", waiting, f"{np.median(firsts):.2f} s", f"{max(firsts):.2f} s")

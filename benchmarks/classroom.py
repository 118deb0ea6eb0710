"""Many visitors at once."""

import time
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import numpy as np
import psutil

from benchmarks.common import heading, row
from benchmarks.release import Install, installs, side_by_side
from benchmarks.serving import served, wait_until_compiled
from benchmarks.visitor import Visitor

_VISITORS, _MOVES = 30, 7
_TOP_LIMITS = "graph=MANN_a81&runs=50&budget=200000&population=200&mimic_population=200&seconds=5"
_EVOLUTIONARY = "eag,ea-ux-p,hga,mimic,eag-plus"
_GREEDY, _LATECOMERS = 10, 8


def _lesson(install: Install) -> Iterator[tuple[str, float, float, float]]:
    """For each round: its kind, the time that 95% need for a curve and for the table, and MB."""
    with install.served() as server, ExitStack() as stack, ThreadPoolExecutor(_VISITORS) as threads:
        visitors = [Visitor(server.url, stack, f"seed={100 * at}") for at in range(_VISITORS)]
        wait_until_compiled(server)
        visitors[0].race(0.9)  # the teacher comes first
        kinds = ["Opening the page", *["Moving β"] * _MOVES, "Moving β beside a huge grid"]
        for turn, kind in enumerate(kinds):
            if turn > _MOVES:
                sweeper = Visitor(server.url, stack, "runs=50&budget=200000", "parameters")
                sweeper.rerun()
                sweeper.read()
            times = list(threads.map(Visitor.race, visitors, [0.9 - turn / 20] * _VISITORS))
            first, table = np.percentile(times, 95, axis=0)
            megabytes = psutil.Process(server.process.pid).memory_info().rss / 1e6
            if turn > _MOVES:
                server.process.kill()  # or its grid would slow the other install's round
            yield kind, first, table, megabytes


def thirty_visitors() -> Iterator[str]:
    """Each has seeds of their own, and all move the slider in the same instant."""
    figures: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    most: dict[str, float] = defaultdict(float)
    with installs() as both:
        # Round by round in turn, as the machine's speed drifts.
        for rounds in zip(*map(_lesson, both), strict=True):
            for install, (kind, first, table, megabytes) in zip(both, rounds, strict=True):
                figures[f"{kind}: first curve"][install.name].append(first)
                figures[f"{kind}: table"][install.name].append(table)
                most[install.name] = max(most[install.name], megabytes)
    yield from side_by_side(figures)
    yield f"\nMemory at most: {', '.join(f'{name} {mb:.0f} MB' for name, mb in most.items())}"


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

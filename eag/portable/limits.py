"""What a browser cannot run, and why."""

from collections.abc import Sequence

from eag.algorithms.registry import ALGORITHMS, algorithm_for
from eag.experiments.running.tasks import Task
from eag.portable.builds import PORTABLE, failure_of

MOST_VERTICES = 4_000  # Their matrix has 2 MB.
MOST_MEGABYTES = 64  # for the states of all racers, of which each worker has a copy


def _algorithm_of(task: Task) -> str:
    return algorithm_for(task.algorithm, task.parameters)


def _why_not(task: Task) -> str:
    algorithm, vertex_count = _algorithm_of(task), task.graph.searched.vertex_count
    if algorithm == "operator":
        return "An operator that is written in Python cannot run in a browser."
    if algorithm not in PORTABLE:
        return f"{ALGORITHMS[algorithm].title} does not run in a browser."
    if task.stop.seconds is not None:
        return "A browser runs to a budget of repairs, and these runs have a time limit."
    if vertex_count > MOST_VERTICES:
        return (
            f"A browser searches up to {MOST_VERTICES:,} vertices, "
            f"and this graph has {vertex_count:,} to search."
        )
    return failure_of(algorithm)


def _megabytes(task: Task) -> float:
    search = ALGORITHMS[_algorithm_of(task)]
    return search.bytes_needed(task.graph.searched, task.parameters) / 1e6


def why_not_portable(racers: Sequence[Task]) -> str:
    """Return one sentence with the cause, or "" if a browser can run them all."""
    if not racers:
        return "There is no algorithm to run."
    if len({task.graph.fingerprint for task in racers}) > 1:
        return "A browser runs all algorithms on one graph, and these have several."
    for task in racers:
        if cause := _why_not(task):
            return cause
    megabytes = sum(map(_megabytes, racers))
    if megabytes > MOST_MEGABYTES:
        return (
            f"These algorithms need {megabytes:,.0f} MB, and a browser is given "
            f"{MOST_MEGABYTES} MB: choose fewer of them, or a smaller population."
        )
    return ""

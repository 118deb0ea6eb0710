"""Is a clique the maximum? An exact search that starts from it, readable while it runs."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from eag.algorithms.parameters import Stop
from eag.algorithms.run import Run
from eag.algorithms.searches.exact import ExactSearch
from eag.experiments.running.computation import SLICE_SECONDS, Computation, in_slices, megabytes_of
from eag.experiments.running.tasks import Task
from eag.graph import Graph


class ProofResult(NamedTuple):
    vertices: tuple[int, ...]  # the largest clique that it knows of
    upper_bound: int  # no clique is larger


class Proof(Computation):
    def __init__(self, graph: Graph, clique: Sequence[int], seconds: float) -> None:
        self._run = Run(graph, "exact", stop=Stop(budget=None, seconds=seconds), known=clique)
        self.megabytes = megabytes_of(Task(graph, "exact"))
        self.result, self._progress = self._result_so_far(), 0.0

    @property
    def progress(self) -> float:
        return self._progress

    def parts(self) -> list[Iterator[None]]:
        return [self._search()]

    def _search(self) -> Iterator[None]:
        yield from in_slices(ExactSearch.prepare(self._run.graph))
        while self._progress < 1:
            self._run.advance(seconds=SLICE_SECONDS)
            self.result = self._result_so_far()
            self._progress = self._run.progress
            yield

    def _result_so_far(self) -> ProofResult:
        result = self._run.result()
        return ProofResult(result.vertices, result.findings["upper_bound"])

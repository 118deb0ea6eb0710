"""Is a clique the maximum? An exact search that starts from it, readable while it runs."""

from collections.abc import Iterator, Sequence

from eag.algorithms.parameters import Stop
from eag.algorithms.run import Run
from eag.algorithms.searches.exact import ExactSearch
from eag.experiments.running.computation import SLICE_SECONDS, Computation, in_slices, megabytes_of
from eag.experiments.running.tasks import Task
from eag.graph import Graph


class Proof(Computation):
    def __init__(self, graph: Graph, clique: Sequence[int], seconds: float) -> None:
        self._run = Run(graph, "exact", stop=Stop(budget=None, seconds=seconds), known=clique)
        self._size, self.megabytes = len(clique), megabytes_of(Task(graph, "exact"))
        self.result, self._progress = self._run.result(), 0.0

    @property
    def progress(self) -> float:
        return self._progress

    def parts(self) -> list[Iterator[None]]:
        return [self._search()]

    def _search(self) -> Iterator[None]:
        yield from in_slices(ExactSearch.prepare(self._run.graph))
        while self._progress < 1:
            self.result = self._run.advance(seconds=SLICE_SECONDS).result()
            self._progress = self._run.progress
            yield

    def answer(self) -> str:
        result = self.result
        size, bound = result.size, result.findings["upper_bound"]
        if size > self._size:
            rest = (
                "it is proved the maximum" if size == bound else f"the maximum is at most {bound}"
            )
            return f"No, here is a larger one, of {size}; {rest}."
        if size == bound:
            return f"Yes, proved: no clique is larger than {size}."
        return f"Not settled: the maximum is between {size} and {bound}."

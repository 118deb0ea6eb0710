"""Is a clique the maximum? An exact search that starts from it, readable while it runs."""

from collections.abc import Iterator, Sequence

from eag.algorithms.parameters import Stop
from eag.algorithms.run import Run
from eag.experiments.study import SLICE_SECONDS
from eag.graph import Graph


class Proof:
    def __init__(self, graph: Graph, clique: Sequence[int], seconds: float) -> None:
        self._run = Run(graph, "exact", stop=Stop(budget=None, seconds=seconds), known=clique)
        self._size = len(clique)
        self.result, self.progress = self._run.result(), 0.0

    def parts(self) -> list[Iterator[None]]:
        return [self._search()]

    def _search(self) -> Iterator[None]:
        while self.progress < 1:
            self.result = self._run.advance(seconds=SLICE_SECONDS).result()
            self.progress = self._run.progress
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

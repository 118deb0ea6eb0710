"""From a graph to its largest clique found, in one call."""

from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from html import escape
from typing import TYPE_CHECKING, Any

from eag.algorithms.own_operators import Operator
from eag.algorithms.parameters import PAPER_BUDGET, Parameters, Stop
from eag.algorithms.registry import ALGORITHMS, algorithm_for
from eag.algorithms.run import Result
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.tasks import Task, run_all, threads, with_population
from eag.experiments.studies.iohanalyzer import iohanalyzer_table
from eag.graph import Graph, without_nodes
from eag.sources.loading import GraphSource, load
from eag.sources.meanings import meaning_of

if TYPE_CHECKING:
    import pandas as pd
    import plotly.graph_objects as go


@dataclass(frozen=True)
class Solution:
    """What `solve` found.

    Attributes:
        graph: The graph that was searched.
        algorithm: The algorithm's name, such as "eag".
        parameters: Its settings, with N spelled out.
        runs: A result for each run, in the order of their seeds.
    """

    graph: Graph
    algorithm: str
    parameters: Parameters
    runs: tuple[Result, ...]

    @property
    def best(self) -> Result:
        """The first run that found the largest size."""
        return max(self.runs, key=lambda run: run.size)

    @property
    def clique(self) -> tuple[str, ...]:
        """The best run's clique, as the graph's own labels."""
        return self.best.clique

    @property
    def nodes(self) -> tuple[Any, ...]:
        """The same clique as the caller's own objects, for `G.subgraph` or `frame.loc`."""
        return self.best.nodes

    @property
    def size(self) -> int:
        """The number of vertices in that clique."""
        return self.best.size

    @property
    def meaning(self) -> str:
        """What that clique is in a puzzle or a Hamming graph, judged by its rules; else empty."""
        return meaning_of(self.graph, self.best.vertices)

    def to_frame(self) -> "pd.DataFrame":
        """A row for each run: its seed, size, effort and clique, and what else it found."""
        import pandas as pd  # slow to import, as is Plotly

        return pd.DataFrame(
            {
                "seed": run.seed,
                "size": run.size,
                run.unit: run.steps,
                "generations": run.generations,
            }
            | {"seconds": run.seconds, "clique": run.clique, **run.findings}
            for run in self.runs
        )

    def to_iohanalyzer(self) -> "pd.DataFrame":
        """The runs' progress, which IOHanalyzer imports once saved by `to_csv(index=False)`."""
        task = Task(self.graph, self.algorithm, self.parameters)
        return iohanalyzer_table((replace(task, seed=it.seed), Outcome.of(it)) for it in self.runs)

    def plot(self) -> "go.Figure":
        """A Plotly figure with a line for each run: its largest clique so far."""
        import plotly.graph_objects as go

        lines = [
            go.Scatter(
                x=[*(gain.steps for gain in run.improvements), run.steps],
                y=[*(gain.size for gain in run.improvements), run.size],
                name=f"seed {run.seed}",
                mode="lines",
                line_shape="hv",
            )
            for run in self.runs
        ]
        return go.Figure(lines).update_layout(
            title=f"{ALGORITHMS[self.algorithm].title} on {escape(self.graph.name)}",
            xaxis_title=self.best.unit.capitalize(),
            yaxis={
                "title": "Largest clique so far",
                "tickformat": ",d",
                "dtick": self._tick_step(),
            },
        )

    def _tick_step(self) -> int:
        smallest = min((gain.size for run in self.runs for gain in run.improvements), default=0)
        return (self.size - smallest) // 8 + 1


def stop_at(budget: int | None, seconds: float | None, target: int | None) -> Stop:
    """The paper's budget applies only when neither a budget nor a time limit is given."""
    if budget is None and seconds is None:
        budget = PAPER_BUDGET
    return Stop(budget=budget, seconds=seconds, target=target)


def solve(
    source: GraphSource,
    algorithm: str = "eag",
    *,
    lambda_: float = Parameters.lambda_,
    beta: float = Parameters.beta,
    alpha: float = Parameters.alpha,
    delta: int = Parameters.delta,
    population: int | None = None,
    reading: str = Parameters.reading,
    enlarge: int | None = None,
    keep_best: bool | None = None,
    ties: str | None = None,
    without: Sequence[str] = (),
    formula: str | None = None,
    operator: Operator | None = None,
    budget: int | None = None,
    seconds: float | None = None,
    target: int | None = None,
    runs: int = 1,
    seed: int = 1,
    jobs: int | None = None,
    executor: Executor | None = None,
) -> Solution:
    """Search a graph for a large clique. Each run ends at the first limit that it meets.

    Args:
        source: Anything that `load` takes.
        algorithm: "eag", "ea-ux-p", "hga", "mimic", "eag-plus", "formula", "rls" or "exact".
        lambda_, beta, alpha, delta, population, reading, enlarge, keep_best, ties, without:
            As in `Parameters`; by default the paper's.
        formula, operator: As in `Parameters`: either takes the place of EA/G's guided mutation.
        budget: Repairs in a run: the paper's 20,000 by default, or no limit with `seconds`.
        seconds: Search time for each run.
        target: A clique size that ends a run.
        runs: The number of independent runs.
        seed: The first run's; the others count on from it.
        jobs: Threads; by default one for each core.
        executor: Where to make the runs in place of those threads, such as a Dask cluster.

    >>> solve("seven").size
    4
    """
    chosen = Parameters(
        lambda_=lambda_,
        beta=beta,
        alpha=alpha,
        delta=delta,
        population=population,
        reading=reading,
        enlarge=enlarge,
        keep_best=keep_best,
        ties=ties,
        without=without,  # type: ignore[arg-type]
        formula=formula,
        operator=operator,
    )
    algorithm = algorithm_for(algorithm, chosen)
    parameters, stop = with_population(chosen, algorithm), stop_at(budget, seconds, target)
    graph = load(source)
    # Another process needs none of the caller's objects, which it may be unable to receive.
    sent = without_nodes(graph) if executor else graph
    with threads(jobs) as own:
        tasks = Task(sent, algorithm, parameters, stop, seed).repeated(runs)
        results = run_all(tasks, executor or own)
    with_nodes = (replace(it, nodes=tuple(graph.nodes[at] for at in it.vertices)) for it in results)
    return Solution(graph, algorithm, parameters, tuple(with_nodes))

"""What every algorithm provides."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from typing import Any, ClassVar, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.lowlevel.bitsets import Vertices, vertex_list
from eag.algorithms.lowlevel.randomness import new_rng
from eag.algorithms.lowlevel.state import Gain, RunState, Totals, records
from eag.algorithms.parameters import PAPER_BUDGET, Parameters
from eag.graph import Graph

_USUAL_BYTES = 200_000  # of a run on any graph: mostly its list of phases


def largest_possible(graph: Graph) -> int:
    return int(graph.degrees.max()) + 1


class Phase(NamedTuple):
    """One execution of Step 2."""

    repairs: int  # made before it began
    generation: int
    low: int
    reason: str  # "start", "improved" (Step 5) or "converged" (Step 6)


class Search(ABC):
    """An algorithm's whole state. `Run` drives it and keeps the time."""

    title: ClassVar[str]
    full_name: ClassVar[str]  # what the title stands for
    gist: ClassVar[str]  # a few words for a legend
    summary: ClassVar[str]
    uses: ClassVar[tuple[str, ...]]  # the fields of Parameters that make a difference to it
    default_population: ClassVar[int] = 10
    unit: ClassVar[Literal["repairs", "moves", "nodes"]] = "repairs"  # what a step is
    steps_per_repair: ClassVar[int | None] = 1  # what a budget buys; None: only time stops it
    advancing_kernel: ClassVar[Any] = None  # if it alone does all that `advance` does

    def __init__(self, graph: Graph, parameters: Parameters, seed: int) -> None:
        self.graph, self.budget = graph, PAPER_BUDGET  # `Run` sets its own, if it has one
        self.largest_possible = largest_possible(graph)
        self.run_state = RunState(
            totals=records(Totals),
            best=vertex_list(self.largest_possible),
            gains=records(Gain, self.largest_possible),
            rng=new_rng(seed),
        )

    @classmethod
    def prepare(cls, graph: Graph) -> Iterator[None]:
        """Do in short steps what the first run on this graph would otherwise do in a long one."""
        return iter(())

    @classmethod
    def bytes_needed(cls, graph: Graph, parameters: Parameters) -> int:
        """At most about so many for one run, beyond the graph."""
        members = (parameters.population or cls.default_population) if cls.unit == "repairs" else 0
        for_each_of_largest = 2 * members + 40
        return (
            _USUAL_BYTES + 90 * graph.vertex_count + for_each_of_largest * largest_possible(graph)
        )

    @abstractmethod
    def advance(self, until: int) -> None:
        """Take steps while `may_continue(run, until)`, and stop in a state that can resume."""

    def kernel_arguments(self) -> tuple[Any, ...]:
        """Return what `advancing_kernel` takes before `until`: the graph's rows, and all state."""
        return ()

    def start_from(self, clique: Sequence[int]) -> None:
        """Take a maximal clique as the best so far, before the first step."""
        self.run_state.best[: len(clique)] = clique
        self.run_state.gains[0] = (0, 0, len(clique))
        self.run_state.totals["best_size"], self.run_state.totals["gain_count"] = len(clique), 1

    def steer(self, lambda_: float, beta: float) -> None:  # noqa: B027
        """Go on with another λ and β, if it has any use for them."""

    def finished(self) -> bool:
        """Whether nothing is left to search."""
        return False

    def findings(self) -> dict[str, Any]:
        """What it has to report beyond its clique."""
        return {}

    def population(self) -> list[Vertices]:
        return []

    def parent_count(self) -> int:
        return 0

    def missing_members(self) -> int:
        """The steps that the population being made still needs."""
        return 0

    def probabilities(self) -> NDArray[np.float64] | None:
        return None

    def low(self) -> int | None:
        return None

    def phases(self) -> list[Phase]:
        return []

    def phase_counts(self) -> dict[str, int]:
        return {}

"""The one clique that stands for a race in its text, its picture and its files."""

from typing import NamedTuple

from eag.experiments.running.tasks import Task
from eag.experiments.studies.proof import ProofResult
from eag.experiments.studies.race import Race
from eag.graph import Graph


def is_maximal_in(graph: Graph, vertices: tuple[int, ...]) -> bool:
    """For vertices from a saved file, which can say anything."""
    are_inside = all(0 <= vertex < graph.vertex_count for vertex in vertices)
    return are_inside and len(set(vertices)) == len(vertices) and graph.is_maximal_clique(vertices)


class FoundClique(NamedTuple):
    """The largest that any run found; or a larger one, if the exact search has beaten that."""

    task: Task  # of the best run
    raced: tuple[int, ...]  # that run's clique
    proof: ProofResult | None = None

    @classmethod
    def of(cls, race: Race) -> "FoundClique | None":
        """None if the best run came from a file, and its clique does not bear checking."""
        task, outcome = race.best_run()
        clique = outcome.vertices
        is_sound = len(clique) == outcome.size and is_maximal_in(race.graph, clique)
        return cls(task, clique) if is_sound else None

    @property
    def is_from_proof(self) -> bool:
        return self.proof is not None and len(self.proof.vertices) > len(self.raced)

    @property
    def vertices(self) -> tuple[int, ...]:
        return self.proof.vertices if self.proof and self.is_from_proof else self.raced

    @property
    def is_maximum(self) -> bool:
        return self.proof is not None and self.proof.upper_bound == len(self.vertices)

    def headline(self) -> str:
        what = "A maximum clique" if self.is_maximum else "The largest clique found"
        return f"{what} has {len(self.vertices):,} vertices."

    def origin(self) -> str:
        title, seed = self.task.title, self.task.seed
        if self.is_from_proof:
            return f"The exact search found it; the best run, of {title}, had {len(self.raced):,}."
        return f"{title} found {'one' if self.is_maximum else 'it'} with seed {seed}."

    def verdict(self) -> str:
        """Empty if the exact search has not been asked."""
        if not self.proof:
            return ""
        if self.is_maximum:
            return "The exact search proved that no clique is larger."
        return (
            f"The exact search has not settled it: the maximum is between {len(self.vertices):,} "
            f"and {self.proof.upper_bound:,}."
        )

    def sentences(self) -> list[str]:
        return [*filter(None, (self.headline(), self.origin(), self.verdict()))]

"""The events of eag/reference.py as frames: lit lines of pseudo-code, a sentence, a picture."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from random import Random
from typing import Any

from eag import reference
from eag.algorithms.parameters import Parameters
from eag.experiments.sentences import listed
from eag.graph import Graph
from eag.reference import Event, VertexSet

MOST_VERTICES, MOST_MEMBERS = 80, 10
_MOST_FRAMES = 3_000  # the story ends with the generation in which this is passed
_MOST_NAMED = 8

# By name: a line's margin, and its text.
PSEUDO_CODE = {
    "first": ("Step 1", "low ← size of Repair(a random set)"),
    "area": ("Step 2", "N times: Repair(low+1 … low+Δ random vertices)"),
    "centre": ("", "pᵢ ← share of the population that has i   (1)"),
    "select": ("Step 3", "parents ← the N/2 largest cliques"),
    "learn": ("", "pᵢ ← (1−λ)·pᵢ + λ·share of parents with i   (2)"),
    "breed": ("Step 4", "N/2 times: Repair(Mutate(the fittest parent))"),
    "gain": ("Step 5", "if a clique beats low: raise low, go to Step 2"),
    "same": ("Step 6", "if all are the same: go to Step 2, else Step 3"),
    "mutate": ("Mutate", "for each vertex i:"),
    "draw": ("", "   with chance β: take i with chance pᵢ"),
    "copy": ("", "   otherwise: take i if the parent has it"),
    "extract": ("Repair", "for each k in the set, in random order:"),
    "drop": ("", "   with chance α: drop k"),
    "keep": ("", "   otherwise: throw out all not joined to k"),
    "extend": ("", "for each other k, in random order:"),
    "add": ("", "   if k is joined to the whole set: add k"),
}
REPAIR_LINES = ("extract", "drop", "keep", "extend", "add")

Frame = dict[str, Any]


class _Narrator:
    """Has a method for each event, which changes the scene and returns the frame's own part.

    A frame with `coin` is a single coin flip or pick; the others are whole steps.
    """

    def __init__(self, graph: Graph, parameters: Parameters) -> None:
        self.graph, self.parameters = graph, parameters
        self.caller = ""  # the line that called Mutate or Repair
        self.hand: VertexSet = frozenset()  # the set being worked on
        self.before: VertexSet = frozenset()  # the same, when this part of Repair began
        self.conflicts: list[tuple[int, int]] = []
        self.population: list[VertexSet] = []
        self.parents = 0
        self.p: list[float] = []
        self.sources = ""  # of the bits so far: d for drawn, c for copied
        self.boards: list[dict[str, Any]] = []
        self._update_board()

    def tell(self, event: Event) -> Frame:
        frame = getattr(self, f"_{event.name}")(**event.facts)
        lines = [self.caller, *frame["lines"]]
        return frame | {"lines": lines, "set": sorted(self.hand), "board": len(self.boards) - 1}

    def _update_board(self) -> None:
        members = [sorted(each) for each in self.population]
        p = [round(each, 3) for each in self.p]
        self.boards.append({"members": members, "parents": self.parents, "p": p})

    def _name(self, vertex: int) -> str:
        return self.graph.labels[vertex][:24]

    def _names(self, vertices: Iterable[int]) -> str:
        names = [self._name(vertex) for vertex in sorted(vertices)]
        more = len(names) - _MOST_NAMED
        return listed([*names[:_MOST_NAMED], f"{more} more"] if more > 1 else names) or "nothing"

    def take(self, vertices: VertexSet, caller: str) -> None:
        self.hand, self.before, self.conflicts, self.caller = vertices, vertices, [], caller

    def _started(self, x: VertexSet) -> Frame:
        self.take(x, "first")
        text = f"A fair coin for each vertex gives a first set of {len(x)}: {self._names(x)}."
        return {"lines": [], "text": text}

    def _bounded(self, low: int) -> Frame:
        self.population = []
        self._update_board()
        return {"lines": [], "text": f"A clique of {low} exists, so low = {low}: the size to beat."}

    def _sampled(self, x: VertexSet, low: int, population: list[VertexSet]) -> Frame:
        self.take(x, "area")
        self.population, self.parents, self.p = population, 0, []
        self._update_board()
        text = (
            f"Member {len(population) + 1} starts as {len(x)} random vertices, as the search area "
            f"is sizes {low + 1} to {low + self.parameters.delta}: {self._names(x)}."
        )
        return {"lines": [], "text": text}

    def _dropped(self, k: int, coin: float, clique: VertexSet) -> Frame:
        self.hand = clique
        text = f"{self._name(k)} is dropped (coin {coin:.4f} < α = {self.parameters.alpha:g})."
        return {"lines": ["drop"], "coin": True, "text": text, "focus": k, "out": [k]}

    def _kept(self, k: int, coin: float, strangers: set[int], clique: VertexSet) -> Frame:
        self.hand, missing = clique, [(k, each) for each in sorted(strangers)]
        self.conflicts += missing
        effect = "it is joined to all the others"
        if strangers:
            effect = f"it has no edge to {self._names(strangers)}, which must go"
        text = (
            f"{self._name(k)} is kept (coin {coin:.4f} ≥ α = {self.parameters.alpha:g}): {effect}."
        )
        marks = {"focus": k, "out": sorted(strangers), "missing": missing}
        return {"lines": ["keep"], "coin": True, "text": text} | marks

    def _extracted(self, clique: VertexSet) -> Frame:
        gone, self.before = self.before - clique, clique
        text = f"Extraction threw out {self._names(gone)}, which leaves a clique of {len(clique)}."
        return {"lines": ["extract"], "text": text, "out": sorted(gone), "missing": self.conflicts}

    def _tried(self, k: int, strangers: set[int], clique: VertexSet) -> Frame:
        self.hand = clique
        text = f"{self._name(k)} is joined to the whole set, so it is added: size {len(clique)}."
        if strangers:
            text = f"{self._name(k)} stays out: it has no edge to {self._names(strangers)}."
        missing = [(k, each) for each in sorted(strangers)]
        return {"lines": ["add"], "coin": True, "text": text, "focus": k, "missing": missing}

    def _extended(self, clique: VertexSet) -> Frame:
        self.population, self.sources = [*self.population, clique], ""
        self._update_board()
        text = (
            f"Extension added {self._names(clique - self.before)}, and no other vertex fits: "
            f"a maximal clique of {len(clique)}."
        )
        return {"lines": ["extend"], "text": text}

    def _equation(self, line: str, p: list[float], formulas: list[str], lead: str) -> Frame:
        """Its example is the vertex whose p changed most; the page can show any other's."""
        old = self.p or [0.0] * len(p)
        example = max(range(len(p)), key=lambda i: abs(p[i] - old[i]))
        self.take(frozenset(), line)
        self.p = p
        self._update_board()
        worked = [
            f"For {self._name(i)}: p = {each} = {p[i]:.2f}." for i, each in enumerate(formulas)
        ]
        return {"lines": [], "text": lead, "formulas": worked, "focus": example}

    def _initialised(self, p: list[float]) -> Frame:
        size = len(self.population)
        formulas = [f"{round(share * size)} / {size}" for share in p]
        lead = "Equation (1): p is the share of the population that has each vertex."
        return self._equation("centre", p, formulas, lead)

    def _selected(self, parents: list[VertexSet]) -> Frame:
        self.take(parents[0], "select")
        self.population, self.parents = parents, len(parents)
        self._update_board()
        sizes = listed([str(len(each)) for each in parents])
        text = f"The largest, of sizes {sizes}, are the parents; the first is the fittest."
        return {"lines": [], "text": text}

    def _learned(self, p: list[float]) -> Frame:
        rate = self.parameters.lambda_
        formulas = [
            f"{1 - rate:.3g} × {old:.2f} + {rate:g} × {round(share * self.parents)}/{self.parents}"
            for old, share in zip(self.p, reference.centre(self.population, len(p)), strict=True)
        ]
        lead = f"Equation (2): p moves by λ = {rate:g} towards the parents."
        return self._equation("learn", p, formulas, lead)

    def _bit(self, i: int, y: VertexSet, line: str, text: str) -> Frame:
        self.take(y, "breed")
        self.sources += line[0]
        text = f"{self._name(i)}: {text}, so it is {'in' if i in y else 'out'}."
        return {"lines": [line], "coin": True, "text": text, "focus": i, "sources": self.sources}

    def _drawn(self, i: int, coin: float, draw: float, y: VertexSet) -> Frame:
        text = (
            f"coin {coin:.3f} < β = {self.parameters.beta:g} means “draw from p”; a second coin, "
            f"{draw:.3f}, is {'below' if i in y else 'not below'} p = {self.p[i]:.3f}"
        )
        return self._bit(i, y, "draw", text)

    def _copied(self, i: int, coin: float, y: VertexSet) -> Frame:
        text = (
            f"coin {coin:.3f} ≥ β = {self.parameters.beta:g} means “copy”; the fittest parent "
            f"{'has' if i in y else 'lacks'} it"
        )
        return self._bit(i, y, "copy", text)

    def _mutated(self, x: VertexSet, y: VertexSet) -> Frame:
        text = (
            f"Guided mutation drew {self.sources.count('d')} bits from p and copied "
            f"{self.sources.count('c')} from the fittest parent: it gained {self._names(y - x)}, "
            f"and lost {self._names(x - y)}."
        )
        return {"lines": ["mutate"], "text": text, "sources": self.sources}

    def _enlarged(self, y: VertexSet) -> Frame:
        text = f"This reading adds random vertices before repair: {self._names(y - self.hand)}."
        self.take(y, "breed")
        return {"lines": [], "text": text}

    def _improved(self, best: VertexSet, low: int) -> Frame:
        self.take(best, "gain")
        text = f"A clique of {len(best)} beats low = {low}, so a new phase starts from larger sets."
        return {"lines": [], "text": text}

    def _converged(self) -> Frame:
        self.take(self.population[0], "same")
        text = (
            f"All {len(self.population)} members are the same clique, so the search starts afresh."
        )
        return {"lines": [], "text": text}

    def _continued(self, low: int) -> Frame:
        self.take(frozenset(), "same")
        text = (
            f"Nothing beats low = {low}, and {len(set(self.population))} different cliques are "
            "left, so another generation follows."
        )
        return {"lines": ["gain"], "text": text}


def _story(narrator: _Narrator, frames: list[Frame], lines: Iterable[str]) -> dict[str, Any]:
    code = [[name, *PSEUDO_CODE[name]] for name in lines]
    return {"code": code, "frames": frames, "boards": narrator.boards}


@lru_cache(maxsize=8)  # a class opens the same link
def run_story(graph: Graph, parameters: Parameters, seed: int) -> dict[str, Any]:
    """The first generations of a run. Callers must not change it."""
    narrator, frames = _Narrator(graph, parameters), []
    for event in reference.eag(graph, parameters, Random(seed)):
        frames.append(narrator.tell(event))
        if len(frames) > _MOST_FRAMES and event.name in ("improved", "converged", "continued"):
            break
    return _story(narrator, frames, PSEUDO_CODE)


def repair_story(graph: Graph, chosen: Sequence[int], alpha: float, seed: int) -> dict[str, Any]:
    """One repair of a set of the visitor's choosing."""
    narrator = _Narrator(graph, Parameters(alpha=alpha))
    narrator.take(frozenset(chosen), "")
    events = reference.repair(graph, frozenset(chosen), alpha, Random(seed))
    return _story(narrator, [narrator.tell(event) for event in events], REPAIR_LINES)

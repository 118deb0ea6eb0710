"""The events of eag/reference.py as frames: lit lines of pseudo-code, a sentence, a picture."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import combinations
from random import Random
from typing import Any, cast

from eag import reference
from eag.algorithms.parameters import Parameters
from eag.experiments.replay.branch import Branch
from eag.experiments.statistics.sentences import listed
from eag.graph import Graph
from eag.reference import Dials, Event, VertexSet
from eag.teaching.generations import ENDINGS
from eag.teaching.payloads import BoardState, Chapter, Flips, Fork, Frame, Story

MOST_VERTICES, MOST_MEMBERS = 80, 10
# A story ends with the generation in which it passes so many frames: as a rule, after its last
# fork, and at most.
_USUAL_FRAMES, _FRAMES_AFTER_FORK, _MOST_FRAMES = 3_000, 1_500, 12_000
_MOST_NAMED = 8

# By name: a line's margin, and its text.
PSEUDO_CODE = {
    "first": ("Step 1", "record ← size of Repair(a random set)"),
    "area": ("Step 2", "N times: Repair(a random set of size record + 1…Δ)"),
    "centre": ("", "pᵢ ← share of the cliques that have i   (1)"),
    "select": ("Step 3", "parents ← the N/2 largest cliques"),
    "learn": ("", "pᵢ ← (1−λ)·pᵢ + λ·share of parents with i   (2)"),
    "breed": ("Step 4", "N/2 times: Repair(Mutate(the best parent))"),
    "gain": ("Step 5", "if a clique sets a record: go to Step 2"),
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
_CHAPTERS: dict[str, Chapter] = {
    "first": "start",
    "area": "population",
    "centre": "population",
    "select": "select",
    "learn": "learn",
    "breed": "breed",
    "gain": "judge",
    "same": "judge",
}  # by the line that is at work

_Part = dict[str, Any]  # of a frame


class _Narrator:
    """Has a method for each event, which changes the scene and returns the frame's own part."""

    def __init__(self, graph: Graph, parameters: Parameters) -> None:
        self.graph, self.parameters = graph, parameters
        self.dials = Dials(parameters.lambda_, parameters.beta)
        self.phase = self.generation = self.making = 0
        self.caller = ""  # the line that called Mutate or Repair
        self.hand: VertexSet = frozenset()  # the set being worked on
        self.before: VertexSet = frozenset()  # the same, when this part of Repair began
        self.conflicts: list[tuple[int, int]] = []
        self.population: list[VertexSet] = []
        self.parents = 0
        self.p: list[float] = []
        self.flips: list[Flips] = []
        self.boards: list[BoardState] = []
        self._update_board()

    def tell(self, event: Event) -> Frame:
        frame = getattr(self, f"_{event.name}")(**event.facts)
        frame |= {
            "lines": [self.caller, *frame["lines"]],
            "set": sorted(self.hand),
            "board": len(self.boards) - 1,
            "chapter": _CHAPTERS.get(self.caller, "start"),
            "phase": self.phase,
            "generation": self.generation,
            "making": self.making if self.caller in ("area", "breed") else 0,
        }
        if self.caller == "breed":
            frame["flips"] = len(self.flips) - 1
        return cast(Frame, frame)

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

    def _vertices(self, vertices: VertexSet) -> str:
        """Without the noun, a name such as 5 reads as a count."""
        noun = {0: "", 1: "vertex "}.get(len(vertices), "vertices ")
        return noun + self._names(vertices)

    def _missing_in_hand(self) -> list[tuple[int, int]]:
        return [
            pair for pair in combinations(sorted(self.hand), 2) if not self.graph.has_edge(*pair)
        ]

    def take(self, vertices: VertexSet, caller: str) -> None:
        self.hand, self.before, self.conflicts, self.caller = vertices, vertices, [], caller

    def _started(self, x: VertexSet) -> _Part:
        self.take(x, "first")
        text = (
            f"EA/G tosses a coin for each vertex to make a first set, and gets {self._vertices(x)}."
        )
        return {"lines": [], "text": text}

    def _bounded(self, low: int) -> _Part:
        self.population = []
        self._update_board()
        return {"lines": [], "text": f"This clique of {low} is the first record, the size to beat."}

    def _sampled(self, x: VertexSet, low: int, population: list[VertexSet]) -> _Part:
        if self.caller != "area":
            self.phase, self.generation = self.phase + 1, 0
        self.take(x, "area")
        self.making = len(population) + 1
        self.population, self.parents, self.p = population, 0, []
        self._update_board()
        text = (
            f"To make clique {len(population) + 1} of {self.parameters.population}, EA/G picks "
            f"a random set of {len(x)}. It aims at up to Δ = "
            f"{self.parameters.delta} more than the record of {low}."
        )
        return {"lines": [], "text": text}

    def _dropped(self, k: int, coin: float, clique: VertexSet) -> _Part:
        self.hand = clique
        text = f"Vertex {self._name(k)} is dropped, as its random number, {coin:.4f}, is below α."
        marks = {"focus": k, "out": [k], "missing": self._missing_in_hand()}
        return {"lines": ["drop"], "coin": True, "text": text} | marks

    def _kept(self, k: int, coin: float, strangers: VertexSet, clique: VertexSet) -> _Part:
        self.hand, missing = clique, [(k, each) for each in sorted(strangers)]
        self.conflicts += missing
        effect = "It is joined to all the others"
        if strangers:
            effect = f"It is not joined to {self._names(strangers)}, which must go"
        text = (
            f"Vertex {self._name(k)} stays, as its random number, {coin:.4f}, is not below α. "
            f"{effect}."
        )
        marks = {"focus": k, "out": sorted(strangers), "missing": missing + self._missing_in_hand()}
        return {"lines": ["keep"], "coin": True, "text": text} | marks

    def _extracted(self, clique: VertexSet) -> _Part:
        gone, self.before = self.before - clique, clique
        text = f"Repair finds that the set is already a clique of {len(clique)}."
        if gone:
            names = self._vertices(gone)
            text = f"Repair first throws out {names}, which leaves a clique of {len(clique)}."
        return {"lines": ["extract"], "text": text, "out": sorted(gone), "missing": self.conflicts}

    def _tried(self, k: int, strangers: VertexSet, clique: VertexSet) -> _Part:
        self.hand = clique
        text = f"Vertex {self._name(k)} is joined to the whole set, so it is added."
        if strangers:
            names = self._names(strangers)
            text = f"Vertex {self._name(k)} is not joined to {names}, so it stays out."
        missing = [(k, each) for each in sorted(strangers)]
        return {"lines": ["add"], "coin": True, "text": text, "focus": k, "missing": missing}

    def _extended(self, clique: VertexSet) -> _Part:
        self.population = [*self.population, clique]
        self._update_board()
        text = (
            f"Repair then adds {self._vertices(clique - self.before)}. No other vertex fits, so it "
            f"ends with a clique of {len(clique)}."
        )
        if self.caller == "breed" and len(clique) > len(self.population[0]):
            text += " The offspring beats its parent!"
        return {"lines": ["extend"], "text": text}

    def _equation(self, line: str, p: list[float], formulas: list[str], lead: str) -> _Part:
        """Its example is the vertex whose p changed most; the page can show any other's."""
        old = self.p or [0.0] * len(p)
        example = max(range(len(p)), key=lambda i: abs(p[i] - old[i]))
        self.take(frozenset(), line)
        self.p = p
        self._update_board()
        worked = [f"For vertex {self._name(i)}, p = {each}" for i, each in enumerate(formulas)]
        return {"lines": [], "text": lead, "formulas": worked, "focus": example}

    def _initialised(self, p: list[float]) -> _Part:
        size = len(self.population)
        formulas = [f"{round(share * size)} / {size}" for share in p]
        lead = f"Each vertex gets a chance p, the share of these {size} cliques that have it."
        return self._equation("centre", p, formulas, lead)

    def _selected(self, parents: list[VertexSet]) -> _Part:
        self.take(parents[0], "select")
        self.generation, self.making = self.generation + 1, 0
        self.population, self.parents = parents, len(parents)
        self._update_board()
        text = f"The {len(parents)} largest cliques become the parents. The best one is orange."
        return {"lines": [], "text": text}

    def _learned(self, p: list[float]) -> _Part:
        rate = self.dials.lambda_
        formulas = [
            f"{1 - rate:.3g} × {old:.3g} + {rate:g} × {round(share * self.parents)}/{self.parents}"
            for old, share in zip(self.p, reference.centre(self.population, len(p)), strict=True)
        ]
        lead = f"Each p moves towards the share of parents that have its vertex, by λ = {rate:g}."
        return self._equation("learn", p, formulas, lead)

    def _bit(self, i: int, coin: float, draw: float, y: VertexSet, text: str) -> _Part:
        self.take(y, "breed")
        if i == 0:
            self.making += 1
            self.flips.append(Flips(coins=[], draws=[], betas=[], draft=[]))
        flips = self.flips[-1]
        flips["coins"].append(coin)
        flips["draws"].append(draw)
        flips["betas"].append(self.dials.beta)
        flips["draft"] = sorted(y)
        side = "in" if i in y else "out"
        text = f"The first random number of vertex {self._name(i)}, {text}, so it is {side}."
        line = "copy" if draw < 0 else "draw"
        return {"lines": [line], "coin": True, "text": text, "focus": i, "bits": i + 1}

    def _drawn(self, i: int, coin: float, draw: float, y: VertexSet) -> _Part:
        text = (
            f"{coin:.3f}, is below β = {self.dials.beta:g}, which means “draw”. A second one, "
            f"{draw:.3f}, is {'below' if i in y else 'not below'} p = {self.p[i]:.3f}"
        )
        return self._bit(i, coin, draw, y, text)

    def _copied(self, i: int, coin: float, y: VertexSet) -> _Part:
        text = (
            f"{coin:.3f}, is not below β = {self.dials.beta:g}, which means “copy”. The parent "
            f"{'has' if i in y else 'lacks'} this vertex"
        )
        return self._bit(i, coin, -1, y, text)

    def _mutated(self, x: VertexSet, y: VertexSet) -> _Part:
        draws = self.flips[-1]["draws"]
        copied = draws.count(-1)
        text = (
            f"To make a new set, the offspring, EA/G decides {len(draws) - copied} vertices "
            f"by their chance p and copies {copied} from the best parent. It gains "
            f"{self._vertices(y - x)}, and loses {self._vertices(x - y)}."
        )
        return {"lines": ["mutate"], "text": text, "bits": len(draws)}

    def _enlarged(self, y: VertexSet) -> _Part:
        text = f"These settings add {self._vertices(y - self.hand)} at random before repair."
        self.take(y, "breed")
        return {"lines": [], "text": text}

    def _improved(self, best: VertexSet, low: int) -> _Part:
        self.take(best, "gain")
        text = f"A clique of {len(best)} beats the record of {low}, so EA/G starts afresh."
        return {"lines": [], "text": text}

    def _converged(self) -> _Part:
        self.take(self.population[0], "same")
        text = f"All {len(self.population)} cliques have become the same, so EA/G starts afresh."
        return {"lines": [], "text": text}

    def _continued(self, low: int) -> _Part:
        self.take(frozenset(), "same")
        text = (
            f"No clique beats the record of {low}. There are still {len(set(self.population))} "
            "different ones, so EA/G selects parents again."
        )
        return {"lines": ["gain"], "text": text}


def _story(narrator: _Narrator, frames: list[Frame], lines: Iterable[str]) -> Story:
    code = [[name, *PSEUDO_CODE[name]] for name in lines]
    return Story(code=code, frames=frames, boards=narrator.boards, flips=narrator.flips)


def _length(branch: Branch) -> int:
    after_fork = branch.values[-1].moment + _FRAMES_AFTER_FORK
    return min(max(_USUAL_FRAMES, after_fork), _MOST_FRAMES)


@lru_cache(maxsize=8)  # a class opens the same link
def _told(branch: Branch, length: int) -> Story:
    task, frames = branch.task, list[Frame]()
    narrator = _Narrator(task.graph, task.parameters)
    changes = {change.moment: change for change in branch.changes}
    for event in reference.eag(task.graph, task.parameters, Random(task.seed), narrator.dials):
        frames.append(narrator.tell(event))
        if change := changes.get(len(frames) - 1):
            narrator.dials.lambda_, narrator.dials.beta = change.lambda_, change.beta
        if len(frames) > length and event.name in ENDINGS:
            break
    return _story(narrator, frames, PSEUDO_CODE)


def run_story(branch: Branch) -> Story:
    """The first generations of a run, whose moments are frames. Callers must not change it."""
    return _told(branch, _length(branch))


def fork_of(branch: Branch) -> Fork | None:
    """How the story would have gone on without its last change, if that lies within it."""
    moment = branch.values[-1].moment
    if not branch.old or moment >= len(run_story(branch)["frames"]):
        return None
    old, (old_title, new_title) = _told(branch.old, _length(branch)), branch.titles()
    rest = Story(code=[], frames=old["frames"][moment:], boards=old["boards"], flips=old["flips"])
    return Fork(moment=moment, old=rest, oldTitle=old_title, newTitle=new_title)


def first_model(branch: Branch) -> int:
    """The frame in which the first population has been counted into p."""
    return next(at for at, it in enumerate(run_story(branch)["frames"]) if "formulas" in it)


def repair_story(graph: Graph, chosen: Sequence[int], alpha: float, seed: int) -> Story:
    """One repair of a set of the visitor's choosing."""
    narrator = _Narrator(graph, Parameters(alpha=alpha))
    narrator.take(frozenset(chosen), "")
    events = reference.repair(graph, frozenset(chosen), alpha, Random(seed))
    return _story(narrator, [narrator.tell(event) for event in events], REPAIR_LINES)

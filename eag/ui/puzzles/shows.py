"""One real run on a puzzle, narrated, with every answer in it checked by the puzzle's rules."""

from collections.abc import Generator, Iterator

import numpy as np

from eag.algorithms.parameters import Stop
from eag.algorithms.registry import ALGORITHMS
from eag.algorithms.run import Result
from eag.experiments.replay.demonstration import Demonstration, demonstration
from eag.experiments.replay.film import Clip, Moment
from eag.experiments.running.tasks import Task
from eag.graph import Graph
from eag.sources.families import from_recipe
from eag.sources.puzzles import Puzzle
from eag.ui.puzzles.payloads import PuzzleShow
from eag.ui.shared.pictures.moments import packed_moments

_EXACT_SECONDS = 10
_OPENING_MOMENTS, _CLOSING_MOMENTS = 8, 22
_STRONGER = {"eag-plus": "Try EA/G+", "exact": "Try the exact search"}


def _thinned(moments: list[Moment], most: int) -> list[Moment]:
    """Keeps all the first, in which most is learnt, and ever fewer of the later ones."""
    if len(moments) <= most:
        return moments
    places = np.arange(most)
    skipped = np.rint((len(moments) - most) * (places / (most - 1)) ** 3).astype(int)
    return [moments[place] for place in places + skipped]


def _told(clips: list[Clip], has_model: bool) -> Iterator[tuple[Moment, str, bool]]:
    """Yields each moment with its story, and whether that is a new one to be read."""
    for clip in clips:
        is_last = clip is clips[-1]
        moments = _thinned(clip.moments, _CLOSING_MOMENTS if is_last else _OPENING_MOMENTS)
        for moment in moments:
            if not has_model:
                yield (
                    moment,
                    "It tries everything in turn. These are its best answers so far.",
                    False,
                )
            elif moment is moments[0] and clip is clips[0]:
                yield (
                    moment,
                    "It starts from a few random answers. Orange is the best of them.",
                    True,
                )
            elif moment is moments[0]:
                yield moment, f"We skip ahead to its fresh start number {clip.phase:,}.", True
            elif moment is moments[-1] and not is_last:
                stuck = "All its answers have become the same, so it gives up on them."
                yield moment, "That is a new record." if clip.ending == "record" else stuck, True
            else:
                yield moment, "Choices in good answers turn bluer, and are tried more often.", False


def _effort(result: Result, title: str, is_solved: bool) -> str:
    if "proved" in result.findings:
        if is_solved:
            return (
                "The exact search tries everything in turn. That was quick here, but it can take "
                "far too long on a large problem."
            )
        if result.findings["proved"]:
            return "The exact search has proved that no answer is better."
        return f"The exact search could not rule out a better answer in {_EXACT_SECONDS} seconds."
    tries = result.improvements[-1].steps
    if is_solved:
        return f"{title} first found a solution on try {tries:,}."
    return f"{title} found this on try {tries:,}, and nothing better in {result.steps:,}."


def _with_best_last(shown: Demonstration, graph: Graph) -> list[Clip]:
    """EA/G+ can find its record outside the population. That moment has no p to go with it."""
    *earlier, last = shown.clips
    if len((final := last.moments[-1]).fittest) == shown.result.size:
        return shown.clips
    best = np.array(shown.result.vertices, np.uint16)
    final = final._replace(fittest=best, weights=np.zeros(graph.vertex_count, np.uint8))
    return [*earlier, last._replace(moments=[*last.moments, final])]


def show_of(puzzle: Puzzle, solver: str, seed: int) -> Generator[None, None, PuzzleShow]:
    graph, search = from_recipe(puzzle.recipe), ALGORITHMS[solver]
    stop = Stop()
    if solver == "exact":
        stop = Stop(budget=None, seconds=_EXACT_SECONDS, target=puzzle.best_known)
    shown = yield from demonstration(Task(graph, solver, stop=stop, seed=seed))
    has_model = "beta" in search.uses
    moments, stories, turns = zip(*_told(_with_best_last(shown, graph), has_model), strict=True)
    for moment in moments:
        check = puzzle.check([graph.labels[vertex] for vertex in moment.fittest])
        if not check.follows_rules:
            raise RuntimeError(f"The graph of {puzzle.recipe} is wrong. {check.sentence}")
        yield
    is_settled = check.is_solved or shown.result.findings.get("proved")
    return PuzzleShow(
        solver="The exact search" if solver == "exact" else search.title,
        hasModel=has_model,
        stories=[*stories],
        isTurningPoint=[*turns],
        packed=packed_moments(moments),
        verdict=check.sentence,
        effort=_effort(shown.result, search.title, check.is_solved),
        isSolved=check.is_solved,
        offers=[[*pair] for pair in _STRONGER.items() if pair[0] != solver and not is_settled],
    )

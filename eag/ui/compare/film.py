"""A race's film, narrated and packed for compare/film.js."""

import numpy as np

from eag.algorithms.registry import ALGORITHMS
from eag.experiments.replay.film import Clip, Moment
from eag.experiments.running.tasks import Task
from eag.experiments.studies.race import Race
from eag.plots.drawing import needs_ring
from eag.plots.ring import ring
from eag.sources.puzzles import puzzle_of
from eag.ui.compare.payloads import ClipPayload, FilmPayload, RecordPayload
from eag.ui.shared.payloads import Bars
from eag.ui.shared.pictures.moments import packed_moments
from eag.ui.state.settings import UNNAMED_FORMULA


def _bars(task: Task) -> Bars:
    search = ALGORITHMS[task.algorithm]
    if search.unit != "repairs":
        return "none"
    return "model" if "beta" in search.uses else "shares"


def _title(task: Task) -> str:
    name = task.title.lower() if task.name == UNNAMED_FORMULA else task.title
    phrases = {
        "model": "What {} believes",
        "shares": "What {}'s cliques share",
        "none": "{}'s best clique",
    }
    return phrases[_bars(task)].format(name)


def _learning(task: Task) -> str:
    if task.parameters.lambda_ == 0:
        return "With λ = 0 it never learns, so the blue stays as it began."
    if (
        puzzle_of(task.graph)
        and task.algorithm not in ("formula", "operator")
        and task.parameters.beta
    ):
        return "Choices in good answers turn bluer, and are tried more often."
    if task.algorithm in ("formula", "operator"):
        return "Blue is p. It grows for the vertices of good cliques."
    if task.parameters.beta == 0:
        return "Good dots get taller bars, but with β = 0 it ignores them."
    return "Dots in good cliques get taller bars, and are tried more often."


def _story(task: Task, clip: Clip, moment: Moment, is_first: bool) -> str:
    bars = _bars(task)
    if bars == "none":
        return "It learns no chances, so these are its records, one by one."
    if clip.phase == 0 and task.graph.reduction:
        return "It starts from the clique that a greedy search found."
    if clip.phase == 0:
        return "The first clique is a blind try, as nothing has been learnt yet."
    if moment is clip.moments[-1] and clip.ending == "record":
        return f"A clique of {moment.best:,} is a new record, so it starts afresh."
    if moment is clip.moments[-1] and clip.ending == "settled":
        return "All its cliques have become the same, so it starts afresh."
    if bars == "shares":
        return "It learns no chances. Grey shows what its cliques share."
    if moment is clip.moments[0]:
        return f"It starts {'' if is_first else 'afresh '}from random guesses."
    return _learning(task)


def _when(task: Task, clip: Clip, moment: Moment) -> str:
    if _bars(task) == "none":
        return f"after {moment.steps:,} {ALGORITHMS[task.algorithm].unit}"
    generation = f"generation {moment.generation - clip.moments[0].generation:,}"
    if clip.phase is None:
        return generation
    return f"phase {clip.phase:,}, {generation}" if clip.phase else "the first set"


def _clip(race: Race, clip: Clip, axis: str) -> ClipPayload:
    task, graph = race.watched, race.graph
    weights = np.stack([moment.weights for moment in clip.moments])
    cliques = [moment.fittest for moment in clip.moments]
    return {
        "moments": [
            {
                "x": race.place_of(moment, axis),
                "when": _when(task, clip, moment),
                "story": _story(task, clip, moment, clip is race.film.clips[0]),
            }
            for moment in clip.moments
        ],
        "packed": packed_moments(clip.moments),
        "ring": ring(graph, weights, cliques) if needs_ring(graph) else None,
    }


def _record(race: Race, number: int, place: int) -> RecordPayload:
    clip = race.film.clips[number]
    moment = clip.moments[place]
    if clip.phase == 0:
        how = "came from a greedy search" if race.graph.reduction else "came at the first try"
    elif place == 0 and clip.phase:
        how = "came by luck, at a fresh start"
    else:
        how = "is orange"
    story = f"This run's best clique {how}."
    if puzzle := puzzle_of(race.graph):
        story = puzzle.check([race.graph.labels[vertex] for vertex in moment.fittest]).sentence
    return {"clip": number, "moment": place, "story": story}


def film_payload(race: Race, axis: str, clips_known: int) -> FilmPayload:
    record = race.film.record  # read first: once it is there, so are all the clips
    return {
        "title": _title(race.watched),
        "bars": _bars(race.watched),
        "clips": [_clip(race, clip, axis) for clip in race.film.clips[clips_known:]],
        "record": _record(race, *record) if record else None,
    }

"""A race's film, narrated and packed for compare/film.js."""

import numpy as np

from eag.algorithms.registry import ALGORITHMS
from eag.experiments.replay.film import Clip, Moment
from eag.experiments.running.tasks import Task
from eag.experiments.studies.race import Race
from eag.plots.drawing import is_drawn_in_full
from eag.plots.ring import ring
from eag.ui.compare.payloads import ClipPayload, FilmPayload, RecordPayload
from eag.ui.shared.payloads import Bars
from eag.ui.web.feeds import packed


def _bars(task: Task) -> Bars:
    search = ALGORITHMS[task.algorithm]
    if search.unit != "repairs":
        return "none"
    return "model" if "beta" in search.uses else "shares"


def _learning(task: Task) -> str:
    if task.parameters.lambda_ == 0:
        return "With λ = 0 the model never learns: the bars stay as they began."
    if task.algorithm in ("formula", "operator"):
        return (
            "The model shifts towards the largest cliques. Whether p is used is up to the operator."
        )
    if task.parameters.beta == 0:
        return "The model follows the largest cliques, but with β = 0 it guides no new one."
    return "The model shifts towards the largest cliques so far, and guides the making of new ones."


def _story(task: Task, clip: Clip, moment: Moment, is_first: bool) -> str:
    bars, title = _bars(task), ALGORITHMS[task.algorithm].title
    if bars == "none":
        return f"{title} has no model and no population. Here are its records, one by one."
    if clip.phase == 0 and task.graph.reduction:
        return "The run starts from the clique that a greedy search found in the whole graph."
    if clip.phase == 0:
        return "The very first set is picked at random, before anything has been learnt."
    if moment is clip.moments[-1] and clip.ending == "record":
        return (
            f"A clique of {moment.best:,} beats all before it. The search restarts, to beat that."
        )
    if moment is clip.moments[-1] and clip.ending == "settled":
        return "Every clique in the population is now the same one, so the search restarts."
    if bars == "shares":
        return (
            f"{title} keeps no probability vector. The bars show what its cliques have in common."
        )
    if moment is clip.moments[0]:
        return (
            f"{'Each' if is_first else 'Skipping ahead: this'} phase starts afresh from a "
            "population of random cliques, so the model is still vague."
        )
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
    members = np.zeros(weights.shape, bool)
    for row, clique in zip(members, cliques, strict=True):
        row[clique] = True
    rows = np.hstack([weights, np.packbits(members, axis=1, bitorder="little")])
    return {
        "moments": [
            {
                "x": race.place_of(moment, axis),
                "when": _when(task, clip, moment),
                "story": _story(task, clip, moment, clip is race.film.clips[0]),
            }
            for moment in clip.moments
        ],
        "packed": packed(rows.tobytes()),
        "ring": None if is_drawn_in_full(graph) else ring(graph, weights, cliques),
    }


def _record(race: Race, number: int, place: int) -> RecordPayload:
    clip = race.film.clips[number]
    moment = clip.moments[place]
    lead = (
        "This run's record" if moment is race.film.clips[-1].moments[-1] else "Back to its record"
    )
    if clip.phase == 0:
        greedy = "which the greedy search had found before the run"
        how = greedy if race.graph.reduction else "found at the very first try, by pure luck"
    elif place == 0 and clip.phase:
        how = "found at random, before this phase had learnt anything"
    else:
        how = "in orange, every two of them joined"
    story = f"{lead}: a clique of {moment.best:,}, {how}."
    return {"clip": number, "moment": place, "story": story}


def film_payload(race: Race, axis: str, clips_known: int) -> FilmPayload:
    record = race.film.record  # read first: once it is there, so are all the clips
    return {
        "title": f"One {ALGORITHMS[race.watched.algorithm].title} run, slowed down",
        "bars": _bars(race.watched),
        "clips": [_clip(race, clip, axis) for clip in race.film.clips[clips_known:]],
        "record": _record(race, *record) if record else None,
    }

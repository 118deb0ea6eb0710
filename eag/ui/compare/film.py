"""What the picture plays of a race, packed for figure/film.js.

It follows the first racer's best run, and comes to rest on the clique that the race's text names.
"""

from typing import Literal, NamedTuple

import numpy as np

from eag.algorithms.registry import ALGORITHMS
from eag.experiments.replay.film import Clip, Film, Moment
from eag.experiments.running.tasks import Task
from eag.experiments.studies.found import FoundClique
from eag.experiments.studies.race import Race
from eag.sources.puzzles import puzzle_of
from eag.ui.figure.payloads import (
    ClipPayload,
    FilmPayload,
    MomentPayload,
    RacerPayload,
    RecordPayload,
)
from eag.ui.shared.payloads import Bars
from eag.ui.shared.pictures.moments import packed_moments
from eag.ui.state.settings import UNNAMED_FORMULA

# A link's smaller moments are of the first run, which is pictured until the race is complete.
FIRST_MOMENT_OF_BEST_RUN = 500_000
_TITLES = {
    "model": "What {} believes",
    "shares": "What {}'s cliques share",
    "none": "{}'s best clique",
}


class _Shot(NamedTuple):
    task: Task | None  # None for a clique that is shown without a run
    clip: Clip


def _bars(task: Task) -> Bars:
    search = ALGORITHMS[task.algorithm]
    if search.unit != "repairs":
        return "none"
    return "model" if "beta" in search.uses else "shares"


def _learns(task: Task) -> Literal["dots", "choices", "for a formula"]:
    if task.algorithm in ("formula", "operator"):
        return "for a formula"
    return "choices" if puzzle_of(task.graph) else "dots"


def racer_payload(task: Task) -> RacerPayload:
    """What figure/narration.js needs to know of the racer that made this run."""
    name = task.title.lower() if task.name == UNNAMED_FORMULA else task.title
    return RacerPayload(
        key=task.racer,
        name=name,
        title=_TITLES[_bars(task)].format(name),
        bars=_bars(task),
        unit=ALGORITHMS[task.algorithm].unit,
        learns=_learns(task),
        startsGreedy=bool(task.graph.reduction),
    )


def _clip(race: Race, shot: _Shot, axis: str) -> ClipPayload:
    task, clip = shot
    moments = [
        MomentPayload(
            x=race.place_of(task, moment, axis) if task else 0,
            steps=moment.steps,
            generation=moment.generation,
            best=moment.best,
        )
        for moment in clip.moments
    ]
    return ClipPayload(
        racer=racer_payload(task) if task else None,
        seed=task.seed if task else 0,
        phase=clip.phase,
        ending=clip.ending,
        moments=moments,
        packed=packed_moments(clip.moments),
    )


def _still(found: FoundClique) -> _Shot:
    no_weights = np.zeros(found.task.graph.vertex_count, np.uint8)
    moment = Moment(0, 0, len(found.vertices), np.array(found.vertices, np.uint16), no_weights)
    return _Shot(None, Clip(None, "none", [moment]))


def _ending(race: Race, film: Film, found: FoundClique | None) -> list[_Shot]:
    """What must follow `film` for the picture to end on the clique that was found."""
    shots: list[_Shot] = []
    last = film
    if race.winning_film and race.winning_film is not film:
        last = race.winning_film
        shots.append(_Shot(last.task, last.way_to_record()))
    pictured = last.way_to_record().moments[-1].fittest.tolist()
    if found and set(pictured) != set(found.vertices):
        shots.append(_still(found))
    return shots


def _how_it_came(shot: _Shot, place: int) -> str:
    if shot.task is None or shot.clip.phase is None or (shot.clip.phase and place):
        return ""
    if shot.clip.phase:
        return "It came by luck, at a fresh start."
    if shot.task.graph.reduction:
        return "It came from a greedy search."
    return "It came at the first try."


def _record_story(race: Race, found: FoundClique | None, shot: _Shot, place: int) -> str:
    clique = shot.clip.moments[place].fittest
    if puzzle := puzzle_of(race.graph):
        sentences = [puzzle.check([race.graph.labels[vertex] for vertex in clique]).sentence]
    elif found and found.is_maximum:
        sentences = ["Orange is a maximum clique."]
    else:
        sentences = ["Orange is the largest clique of any run."]
    if found and found.is_from_proof:
        proved = ", and proved it" if found.is_maximum else ""
        sentences.append(f"The exact search found it{proved}.")
    elif found and found.is_maximum:
        sentences.append("The exact search proved it.")
    elif found and found.proof:
        sentences.append(f"The maximum is at most {found.proof.upper_bound:,}.")
    elif shot.task and shot.task.racer != race.watched.racer:
        sentences.append(f"It came from a run of {shot.task.title}.")
    elif not puzzle:
        sentences.append(_how_it_came(shot, place))
    return " ".join(filter(None, sentences))


class Reel:
    """The clips as they are now. Until the race is complete they are those of its first run."""

    def __init__(
        self, race: Race, is_complete: bool, found: FoundClique | None, keeps_first_run: bool
    ) -> None:
        self._race, self._is_complete, self._found = race, is_complete, found
        follows_best = self._is_complete and not keeps_first_run
        self._film = (follows_best and race.leading_film) or race.film
        self._shots = [_Shot(self._film.task, clip) for clip in [*self._film.clips]]
        self._ending = _ending(race, self._film, found) if self._is_complete else []

    def _record(self, shots: list[_Shot]) -> RecordPayload | None:
        if not (self._is_complete and self._film.record):
            return None
        clip, moment = self._film.record
        if self._ending:
            clip, moment = len(shots) - 1, len(shots[-1].clip.moments) - 1
        story = _record_story(self._race, self._found, shots[clip], moment)
        return RecordPayload(clip=clip, moment=moment, story=story)

    def payload(self, axis: str, known_seed: str = "", known_clips: int = 0) -> FilmPayload:
        """The figure has so many clips of the run with that seed."""
        shots, seed = self._shots + self._ending, self._film.task.seed
        first = min(known_clips, len(shots)) if known_seed == str(seed) else 0
        return FilmPayload(
            firstClip=first,
            clips=[_clip(self._race, shot, axis) for shot in shots[first:]],
            record=self._record(shots),
            firstMoment=0 if self._film is self._race.film else FIRST_MOMENT_OF_BEST_RUN,
        )

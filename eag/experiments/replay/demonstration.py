"""A run filmed for an audience: an early phase, and one in which it settles on its best size.

A record often comes in a leap, which ends its phase before the model has learnt anything from it.
"""

import bisect
from collections.abc import Generator, Iterator
from typing import NamedTuple

from eag.algorithms.registry import ALGORITHMS
from eag.algorithms.run import Result, Run
from eag.experiments.replay.film import MOST_UNSEEN_REPAIRS, Clip, Excerpt, Film, Moment, moment_of
from eag.experiments.running.computation import SLICE_SECONDS, advance, in_slices
from eag.experiments.running.tasks import Task

_SHORTEST_SETTLING = 4  # generations


class Demonstration(NamedTuple):
    result: Result
    clips: list[Clip]  # the last one ends on a clique of the result's size, if any moment has one


class _SettlingFilm(Film):
    _settling: int | None = None

    def find_settling(self, watched: Run) -> Iterator[None]:
        """Looks for the first phase whose members all become a clique of the best size."""
        starts = [phase.repairs for phase in self._phases]
        first = bisect.bisect_left(starts, watched.improvements[-1].steps) + 1
        replay = self.task.start()
        for number in range(first, len(starts)):
            phase = self._phase(number, watched)
            if phase.ending == "settled" and phase.generations >= _SHORTEST_SETTLING:
                yield from advance(replay, starts[number] - replay.steps)
                yield
                if max(map(len, replay.population)) == watched.size:
                    self._settling = number
                    return

    def _closing(self, run: Run) -> list[Excerpt]:
        return [self._phase(self._settling, run)] if self._settling else super()._closing(run)[-1:]

    def _opening(self, run: Run) -> Excerpt | None:
        """An opening that came after the record would seem to lead up to it."""
        opening = super()._opening(run)
        is_before = opening and opening.start < run.improvements[-1].steps
        return opening if is_before and opening and opening.phase != self._settling else None


def _note_records(task: Task, into: list[Demonstration]) -> Iterator[None]:
    """For a search without a population. A replay would double its long wait."""
    run, moments = task.start(), list[Moment]()
    while not run.done:
        run.advance(1 + run.steps // 8, seconds=SLICE_SECONDS)
        if not moments or run.size > moments[-1].best:
            moments.append(moment_of(run))
        yield
    into.append(Demonstration(run.result(), [Clip(None, "none", moments)]))


def _film_phases(task: Task, into: list[Demonstration]) -> Iterator[None]:
    run, film = task.start(), _SettlingFilm(task)
    while not run.done:
        yield from advance(run, MOST_UNSEEN_REPAIRS)
        film.watch(run)
    yield from film.find_settling(run)
    yield from film.shoot(run)
    *earlier, last = film.clips
    best = [place for place, moment in enumerate(last.moments) if len(moment.fittest) == run.size]
    ending = last._replace(moments=last.moments[: best[-1] + 1]) if best else last
    into.append(Demonstration(run.result(), [*earlier, ending]))


def demonstration(task: Task) -> Generator[None, None, Demonstration]:
    made: list[Demonstration] = []
    has_population = ALGORITHMS[task.algorithm].unit == "repairs"
    yield from in_slices((_film_phases if has_population else _note_records)(task, made))
    return made[0]

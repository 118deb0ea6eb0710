"""A few whole phases of one run, filmed by replay: an early one, and the one of its record.

A run has about a hundred phases, so moments that are spread evenly over it show no learning.
"""

import bisect
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.parameters import PAPER_BUDGET, Stop
from eag.algorithms.registry import ALGORITHMS
from eag.algorithms.run import Improvement, Run
from eag.algorithms.searches.base import Phase
from eag.experiments.replay.watching import collect_phases, in_255ths, members_of, weights_of
from eag.experiments.running.computation import SLICE_SECONDS, advance, next_population
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.tasks import Task

MOST_UNSEEN_REPAIRS = 8_000  # between two looks at a run, which remembers only so many phases
MOST_MOMENTS = 60  # in a clip
_LONG_PHASE = 12  # generations: enough to see the model learn
_WITHOUT_PHASES = 25  # generations that are shown even if the record comes sooner
_NO_TIME_LIMIT = 10**6

Ending = Literal["record", "settled", "none"]


class Moment(NamedTuple):
    """A run just as a population is complete; or at a record, if it keeps no population."""

    steps: int
    generation: int
    best: int
    fittest: NDArray[np.uint16]
    weights: NDArray[np.uint8]  # in 255ths: p, or without a model each vertex's share of members


class Clip(NamedTuple):
    phase: int | None  # counted from 1, and 0 for Step 1; None if the algorithm has no phases
    ending: Ending
    moments: list[Moment]


class Excerpt(NamedTuple):
    phase: int | None
    ending: Ending
    start: int  # steps made before it
    generations: int


def _fittest_of(run: Run) -> NDArray[np.uint16]:
    """Among equally large members it is the one that the run has kept as its best, if any is."""
    best = set(run.best)
    return max(members_of(run), key=lambda member: (len(member), set(member.tolist()) == best))


def moment_of(run: Run) -> Moment:
    weights = in_255ths(weights_of(run))
    return Moment(run.steps, run.generation, run.size, _fittest_of(run), weights)


def _thinned(last: int) -> list[int]:
    """From 0 to `last`; if those are too many, fewer towards the end, where less happens."""
    count = min(last + 1, MOST_MOMENTS)
    places = np.arange(count)
    skipped = np.rint((last + 1 - count) * (places / max(count - 1, 1)) ** 3).astype(int)
    return [*map(int, places + skipped)]


class Film:
    """`clips` grows while the run is watched."""

    def __init__(self, task: Task) -> None:
        self.task = task
        self.clips: list[Clip] = []
        self.record: tuple[int, int] | None = None  # its clip and moment, once all are filmed
        self._phases: list[Phase] = []
        self._replay: Run | None = None

    def watch(self, run: Run) -> None:
        collect_phases(run, self._phases)

    def shoot(self, run: Run) -> Iterator[None]:
        """Film, in slices, what can be chosen from as much of `run` as has been watched."""
        if not self.clips and (opening := self._opening(run)):
            yield from self._film(opening, run)
        if not run.done:
            return
        if ALGORITHMS[run.algorithm].unit != "repairs":
            yield from self._film_records(run.improvements, run.repairs)
        else:
            for stretch in self._closing(run):
                yield from self._film(stretch, run)
        self._phases, self._replay = [], None
        self._find_record(run.size)

    def shoot_again(self, outcome: Outcome) -> Iterator[None]:
        """Film, in slices, a run that has ended unwatched."""
        if ALGORITHMS[self.task.algorithm].unit != "repairs":
            yield from self._film_records(outcome.improvements, 0)
            self._find_record(self.clips[0].moments[-1].best)
            return
        run = self._replay_before(0, outcome.steps)
        self._replay = None  # the clips need a replay of their own
        while not run.done:
            yield from advance(run, MOST_UNSEEN_REPAIRS)
            self.watch(run)
            yield
        yield from self.shoot(run)

    def _find_record(self, size: int) -> None:
        _, number, place = min(
            (moment.steps, number, place)
            for number, clip in enumerate(self.clips)
            for place, moment in enumerate(clip.moments)
            if moment.best == size
        )
        self.record = number, place

    def way_to_record(self) -> Clip:
        """The clip that has the record, up to that moment."""
        assert self.record, "It is asked of finished films only."
        number, place = self.record
        return self.clips[number]._replace(moments=self.clips[number].moments[: place + 1])

    def _phase(self, number: int, run: Run) -> Excerpt:
        if number == 0:
            return Excerpt(0, "none", 0, 0)
        begun, following = self._phases[number - 1], self._phases[number : number + 1]
        if not following:
            return Excerpt(number, "none", begun.repairs, run.generation - begun.generation)
        ending: Ending = "record" if following[0].reason == "improved" else "settled"
        return Excerpt(number, ending, begun.repairs, following[0].generation - begun.generation)

    def _opening(self, run: Run) -> Excerpt | None:
        """The first long phase; or the longest up to the first in which the population settled."""
        seen = []
        for number in range(1, len(self._phases) + run.done):
            seen.append(self._phase(number, run))
            if seen[-1].generations >= _LONG_PHASE or seen[-1].ending != "record":
                return max(seen, key=lambda each: each.generations)
        return None

    def _closing(self, run: Run) -> list[Excerpt]:
        if run.low is None:
            last = max(run.improvements[-1].generation, min(_WITHOUT_PHASES, run.generation))
            return [Excerpt(None, "none", 0, last)]
        starts = [phase.repairs for phase in self._phases]
        *earlier, final = (bisect.bisect_left(starts, gain.steps) for gain in run.improvements)
        shown = (self.clips[0].phase or 0) if self.clips else -1
        between = [self._phase(number, run) for number in earlier if shown < number < final]
        long = [each for each in between if each.generations >= _LONG_PHASE]
        return long[-1:] + ([] if final == shown else [self._phase(final, run)])

    def _replay_before(self, steps: int, repairs: int) -> Run:
        """`repairs` is how many the whole run made."""
        if self.task.stop.budget is None:  # a time limit would end the replay elsewhere
            stop = Stop(budget=repairs or None, seconds=_NO_TIME_LIMIT)
            replay = replace(self.task, stop=stop).start()
            replay._search.budget = PAPER_BUDGET  # of which a timed formula's t is a share
            return replay
        if self._replay is None or self._replay.steps > steps:
            self._replay = self.task.start()
        return self._replay

    def _film(self, stretch: Excerpt, watched: Run) -> Iterator[None]:
        run = self._replay_before(stretch.start, watched.repairs)
        yield from advance(run, stretch.start - run.steps)
        yield from next_population(run)
        first, moments = run.generation, []
        cheapest = len(run.population) // 2  # no generation costs fewer repairs
        for generation in _thinned(stretch.generations):
            while (behind := first + generation - run.generation) > 0:
                if behind > 1:
                    yield from advance(run, (behind - 1) * cheapest)
                yield from next_population(run)
                yield
            moments.append(moment_of(run))
        self.clips.append(Clip(stretch.phase, stretch.ending, moments))

    def _film_records(self, gains: Sequence[Improvement], repairs: int) -> Iterator[None]:
        run, moments = self._replay_before(0, repairs), []
        for gain in gains[-MOST_MOMENTS:]:
            # A saved file may claim a size that its run does not reach at that step.
            while run.size < gain.size and run.steps <= gain.steps and not run.done:
                run.advance(max(gain.steps - run.steps, 1), seconds=SLICE_SECONDS)
                yield
            moments.append(moment_of(run))
        self.clips.append(Clip(None, "none", moments))

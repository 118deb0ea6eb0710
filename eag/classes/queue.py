"""The order in which a class's work is done: as it came, except that what proves costly waits."""

import math
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from dataclasses import dataclass
from statistics import median

from eag.classes.scoring import Save, Work

_GROWTH = 4  # of the time that work may take before it gives way once more
_SHORT_SECONDS = 0.2
_REMEMBERED, _MARGIN = 50, 3  # finished entries, and what their median time is multiplied by


@dataclass(eq=False)
class _Place:
    work: Work
    seconds_left: float | None = None  # until it is begun
    seconds_used: float = 0
    setbacks: int = 0
    slices: Generator[None, None, Save] | None = None
    is_busy: bool = False
    result: Save | None = None


class WorkQueue:
    """Several workers may share it. `on_result` is called whenever there is something to save."""

    def __init__(
        self, on_result: Callable[[], None], clock: Callable[[], float] = time.thread_time
    ) -> None:
        self._on_result, self._clock = on_result, clock
        self._places: dict[tuple[str, int], _Place] = {}
        self._times: deque[float] = deque(maxlen=_REMEMBERED)
        self._lock = threading.Lock()

    def update(self, waiting: Iterable[Work]) -> int:
        """Keeps the places of those that still wait, drops the others, and returns the count."""
        by_key = {work.key: work for work in waiting}
        with self._lock:
            self._places = {key: place for key, place in self._places.items() if key in by_key}
            for key, work in by_key.items():
                self._places.setdefault(key, _Place(work))
            return len(self._places)

    def workers_wanted(self, cores: int) -> int:
        """Short runs spend their time in Python, where a second worker only delays the answers."""
        with self._lock:
            waiting = [place.work for place in self._places.values() if place.result is None]
        long = sum(work.usual_seconds > _SHORT_SECONDS for work in waiting)
        return min(max(long, bool(waiting)), cores)

    def save_with(self, keep: Callable[[list[tuple[int | None, Save]]], None]) -> None:
        """If `keep` fails, the results stay for the next time."""
        with self._lock:
            places = [*self._places.values()]
        if results := [(place.work.member, place.result) for place in places if place.result]:
            keep(results)

    def _take(self) -> _Place | None:
        with self._lock:
            free = [place for place in self._places.values() if not (place.is_busy or place.result)]
            if place := min(free, key=lambda place: place.setbacks, default=None):
                place.is_busy = True
            return place

    def _allowance(self, work: Work) -> float:
        """On a slow server the usual entries take longer, and must not pass for costly ones."""
        with self._lock:
            return max(work.usual_seconds, _MARGIN * median(self._times or [0]))

    def _serve(self, place: _Place) -> None:
        if place.seconds_left is None:
            place.seconds_left = self._allowance(place.work)
        started = self._clock()
        try:
            place.slices = place.slices or place.work.do()
            next(place.slices)
        except StopIteration as end:
            place.result = end.value
            self._on_result()
        seconds = self._clock() - started
        place.seconds_left -= seconds
        place.seconds_used += seconds
        if place.result and place.work.usual_seconds < math.inf:
            with self._lock:
                self._times.append(place.seconds_used)
        elif place.seconds_left < 0:
            place.setbacks += 1
            place.seconds_left = place.work.usual_seconds * _GROWTH**place.setbacks
            place.slices = None  # so that those who wait hold no memory
        place.is_busy = False

    def worker(self) -> Iterator[None]:
        """Does a slice at each step, and ends when there is nothing for it to do."""
        while place := self._take():
            self._serve(place)
            yield

"""The runs behind a slider that is being dragged. figure/previews.js asks for them."""

import threading
import time
from collections.abc import Iterator
from typing import NamedTuple

from eag.errors import InputError
from eag.experiments.paper.sweep import PARAMETER_AXES
from eag.experiments.running.outcomes import Outcome
from eag.experiments.studies.preview import RacePreview
from eag.experiments.studies.race import Race
from eag.ui.jobs import handles
from eag.ui.jobs.pool import POOL, Job
from eag.ui.state.settings import SLIDERS
from eag.ui.web.feeds import Query

_FRAME_SECONDS = 0.07  # after which the runs that are there are sent
# A busy server is looked at less and less often.
WAITS = (0.025,) * 5 + (0.06,) * 5 + (0.15,) * 14


def slider_values(race: Race) -> dict[str, float]:
    """By the sliders' names."""
    parameters = race.watched.parameters
    return {each.name: getattr(parameters, PARAMETER_AXES[each.name].field) for each in SLIDERS}


def values_in(query: Query) -> dict[str, float]:
    try:
        return {slider.name: slider.parse(query.get(slider.name, "")) for slider in SLIDERS}
    except ValueError:
        raise InputError("A preview needs λ, β, α and Δ, each within its slider's range.") from None


class _Position(NamedTuple):
    values: dict[str, float]
    preview: RacePreview
    job: Job


class Previews:
    """One visitor's. Only the latest position is worked on."""

    def __init__(self, race: Race) -> None:
        self._race, self._lock = race, threading.Lock()
        self._position: _Position | None = None
        self._due_at = 0.0

    def _moved_to(self, values: dict[str, float]) -> _Position:
        if self._position and self._position.values == values:
            return self._position
        if self._position:
            POOL.cancel(self._position.job)
        fields = {PARAMETER_AXES[name].field: value for name, value in values.items()}
        preview = RacePreview(self._race, fields, handles.RACED)

        def watched(part: Iterator[None]) -> Iterator[None]:
            for _ in part:
                if job.glimpse_left > 0 and all(preview.outcomes().values()):
                    job.glimpse_left = 0
                yield

        # However many people drag, a newcomer's race comes first.
        job = Job(map(watched, preview.parts()), preview.megabytes, has_head_start=False)
        self._position = _Position(values, preview, job)
        self._due_at = time.monotonic() + _FRAME_SECONDS
        return self._position

    def outcomes(
        self, values: dict[str, float], known_runs: int
    ) -> dict[str, list[Outcome]] | None:
        """Those of the affected racers; None until there are more than `known_runs` to show."""
        with self._lock:
            position = self._moved_to(values)
            POOL.keep_alive(position.job)
            outcomes = position.preview.outcomes()
            runs = min(map(len, outcomes.values()), default=self._race.runs)
            is_due = runs > known_runs and time.monotonic() >= self._due_at
            if not (is_due or runs == self._race.runs):
                return None
            self._due_at = time.monotonic() + _FRAME_SECONDS
            return outcomes

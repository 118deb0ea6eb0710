"""A race, fed to compare/race.js."""

import math
import threading
import time
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.parameters import PAPER_BUDGET
from eag.errors import InputError
from eag.experiments.studies.curves import Curve
from eag.experiments.studies.race import Race
from eag.plots.drawing import drawing
from eag.plots.race import PaperMark, RaceAxes, race_figure
from eag.plots.spans import Span, fitted_end, looks_flat
from eag.plots.styles import Figure, SeriesStyle, racer_styles
from eag.ui.compare import captions, previews
from eag.ui.compare.film import film_payload
from eag.ui.compare.payloads import PreviewPayload
from eag.ui.compare.result import in_brief
from eag.ui.jobs import handles
from eag.ui.state.controls import is_hidden
from eag.ui.web import feeds

Others = dict[str, tuple[Race, tuple[str, ...]]]  # by label: a race, and its algorithms to draw
_Faint = dict[str, dict[str, Curve]]  # by label and algorithm


class RaceFeed(feeds.Feed):
    def __init__(
        self, handle: handles.JobHandle[Race], axis: str, scale: str, others: Others
    ) -> None:
        super().__init__()
        self.handle, self.race = handle, handle.computation
        self.axis, self.scale, self.others = axis, scale, others
        self.offers_reading = not is_hidden("reading")
        self.next_asked_at, self.has_answered = -math.inf, threading.Event()
        self._previews = previews.Previews(self.race)
        self._faint_by_span: dict[Span, _Faint] = {}

    def waits(self, query: feeds.Query) -> Iterable[float]:
        return previews.WAITS if "preview" in query else super().waits(query)

    def answer(self, query: feeds.Query) -> Mapping[str, Any] | None:
        """The view says which drawing and how many clips it has; without `clips`, it wants none.

        With `next`, it asks for the race that replaces this one. With `preview`, which counts the
        runs that it has, it asks for the curves at the sliders' values in the query.
        """
        if "preview" in query:
            return self._preview(query)
        if "next" in query:
            self.next_asked_at = time.monotonic()
            first = self.successor and self.successor.answer({"drawing": query.get("drawing", "")})
            return {**first, "feed": self.successor.token} if self.successor and first else None
        try:
            self.handle.keep_alive()
        except InputError as error:  # as from a formula that has come to give NaN
            return {"waiting": str(error)}
        race = self.race
        if waiting := self.handle.waiting:
            return {"waiting": waiting}
        if self.handle.cancelled or query.get("seen") == self._state() or not race.computed:
            return None
        if race.computed * race.limit < self._span(False).points()[0]:
            return None
        clips = feeds.whole_number(query, "clips", len(race.film.clips))
        has_drawing = query.get("drawing") == race.graph.fingerprint
        payload = self.payload(clips if "clips" in query else None, not has_drawing)
        self.has_answered.set()
        return payload

    def _state(self) -> str:
        """Changes when there is something new to draw."""
        race = self.race
        return f"{race.computed:.3f} {bool(race.film.clips)} {race.progress == 1}"

    def _span(self, complete: bool) -> Span:
        race, axis = self.race, "repairs" if self.race.budget else "seconds"
        if not complete or self.scale != "fitted":
            return Span(race.limit, self.scale == "log", bool(race.budget))
        filmed = [race.place_of(clip.moments[-1], axis) for clip in race.film.clips]
        alike = [it for it, _ in self.others.values() if bool(it.budget) == bool(race.budget)]
        last_event = max(*filmed, *(each.last_gain() for each in (race, *alike)))
        span = Span(fitted_end(race.limit, bool(race.budget), last_event), True, bool(race.budget))
        curves = race.curves(axis, span.points() / race.limit)
        return span._replace(logarithmic=looks_flat(curves.values()))

    def _faint(self, other: Race, algorithms: tuple[str, ...], span: Span) -> dict[str, Curve]:
        is_cut = span.end < self.race.limit and bool(other.budget) == bool(self.race.budget)
        end = min(span.end, other.limit) if is_cut else other.limit
        points = Span(end, span.logarithmic, bool(other.budget)).points()
        curves = other.curves(self.axis, points / other.limit)
        return {key: curves[key] for key in algorithms}

    def _faint_curves(self, span: Span) -> _Faint:
        if span not in self._faint_by_span:
            found = {label: self._faint(*each, span) for label, each in self.others.items()}
            self._faint_by_span[span] = found
        return self._faint_by_span[span]

    @cached_property
    def _styles(self) -> dict[str, SeriesStyle]:
        races = (*(other for other, _ in self.others.values()), self.race)
        return {key: style for race in races for key, style in racer_styles(race.racers).items()}

    def _computed_points(self, span: Span) -> NDArray[np.float64]:
        points = span.points()
        return points[points <= self.race.computed * self.race.limit * (1 + 1e-9)]

    def _mark(self, span: Span) -> PaperMark | None:
        if self.axis != "repairs" or not (mark := captions.paper_mark(self.race)):
            return None
        return PaperMark(mark[0], min(PAPER_BUDGET, span.end), mark[1])

    def _figure(self, curves: dict[str, Curve], end: float, span: Span, faint: _Faint) -> Figure:
        graph, mark = self.race.graph, self._mark(span)
        revision = f"{graph.fingerprint} {self.axis} {span}"
        end = max(end, mark.x if mark else 0)
        axes = RaceAxes(self.axis, end, span.logarithmic, self.race.runs, revision)
        return race_figure(curves, self._styles, axes, graph.best_known, mark, faint)

    def _preview(self, query: feeds.Query) -> PreviewPayload | None:
        race, values = self.race, previews.values_in(query)
        outcomes = self._previews.outcomes(values, feeds.whole_number(query, "preview", race.runs))
        if outcomes is None:
            return None
        span = self._span(race.progress == 1)
        shown = race.curves(self.axis, self._computed_points(span) / race.limit)
        if not shown:
            return None
        shares = span.points() / race.limit
        curves = shown | {
            key: race.curve(runs, self.axis, shares) for key, runs in outcomes.items()
        }
        before = {captions.before_drag(race, values): {key: shown[key] for key in outcomes}}
        pinned = {
            label: faint
            for label, faint in self._faint_curves(span).items()
            if captions.is_pin_label(label)
        }
        end = max(curve.x[-1] for curve in curves.values())
        runs = min(map(len, outcomes.values()), default=race.runs)
        return PreviewPayload(
            figure=self._figure(curves, end, span, before | pinned),
            runs=runs,
            isComplete=runs == race.runs,
            note=captions.preview_note(race, values, runs if outcomes else 0),
        )

    def payload(self, clips_known: int | None = 0, with_drawing: bool = True) -> dict[str, Any]:
        race, axis, seed = self.race, self.axis, self.race.watched.seed
        state, complete = self._state(), race.progress == 1
        span = self._span(complete)
        points = self._computed_points(span)
        curves = race.curves(axis, points / race.limit)
        end = max(curve.x[-1] for curve in curves.values()) * span.end / points[-1]
        return {
            "id": self.handle.id,
            "setup": captions.setup_of(race),
            "sliders": previews.slider_values(race),
            "state": "" if clips_known is None else state,
            "complete": complete,
            "limit": race.limit,
            "unit": "repairs" if race.budget else "seconds",
            "seeds": f"seeds {seed}–{seed + race.runs - 1}" if race.runs > 1 else f"seed {seed}",
            "points": points.tolist(),
            "positions": span.position(points).round(6).tolist(),
            "scale": self.scale,
            "figure": self._figure(curves, end, span, self._faint_curves(span)),
            "film": None if clips_known is None else film_payload(race, axis, clips_known),
            "watched": self._styles[race.watched.racer].title,
            "caption": captions.curves_caption(race, axis, span),
            "result": in_brief(race, bool(self._mark(span)), self.offers_reading)
            if complete
            else None,
        } | ({"drawing": drawing(race.graph)} if with_drawing else {})

"""A race, fed to compare/race.js."""

import math
import threading
import time
from typing import Any

from eag.algorithms.parameters import PAPER_BUDGET
from eag.errors import InputError
from eag.experiments.studies.curves import Curve
from eag.experiments.studies.race import Race
from eag.plots.convergence import convergence_figure
from eag.plots.drawing import drawing
from eag.plots.spans import Span, fitted_end, looks_flat
from eag.plots.styles import SeriesStyle, racer_styles
from eag.ui.compare import captions
from eag.ui.compare.film import film_payload
from eag.ui.jobs import handles
from eag.ui.state.controls import is_hidden
from eag.ui.web import feeds

OTHER_READING = {
    "printed": ("reconstructed", "Try our guess"),
    "reconstructed": ("printed", "Back to the printed steps"),
}

Others = dict[str, tuple[Race, tuple[str, ...]]]  # by label: a race, and its algorithms to draw


class RaceFeed(feeds.Feed):
    def __init__(
        self, handle: handles.JobHandle[Race], axis: str, scale: str, others: Others
    ) -> None:
        super().__init__()
        self.handle, self.race = handle, handle.computation
        self.axis, self.scale, self.others = axis, scale, others
        self.offers_reading = not is_hidden("reading")
        self.next_asked_at, self.has_answered = -math.inf, threading.Event()
        self._faint_by_span: dict[Span, dict[str, dict[str, Curve]]] = {}

    def answer(self, query: feeds.Query) -> dict[str, Any] | None:
        """The view says which drawing and how many clips it has; without `clips`, it wants none.

        With `next`, it asks for the race that replaces this one.
        """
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

    def _faint_curves(self, span: Span) -> dict[str, dict[str, Curve]]:
        if span not in self._faint_by_span:
            found = {label: self._faint(*each, span) for label, each in self.others.items()}
            self._faint_by_span[span] = found
        return self._faint_by_span[span]

    def payload(self, clips_known: int | None = 0, with_drawing: bool = True) -> dict[str, Any]:
        race, axis, graph, seed = self.race, self.axis, self.race.graph, self.race.watched.seed
        state, complete = self._state(), race.progress == 1
        span = self._span(complete)
        points = span.points()
        points = points[points <= race.computed * race.limit * (1 + 1e-9)]
        marks = captions.paper_marks(race) if axis == "repairs" else {}
        mark_at = PAPER_BUDGET if span.end == race.limit else min(PAPER_BUDGET, span.end)
        styles: dict[str, SeriesStyle] = {}
        for each in (*(other for other, _ in self.others.values()), race):
            styles |= racer_styles(each.racers)
        figure = convergence_figure(
            race.curves(axis, points / race.limit),
            axis=axis,
            computed=points[-1] / span.end,
            best_known=graph.best_known,
            paper_marks={key: (mark_at, mean) for key, mean in marks.items()},
            faint=self._faint_curves(span),
            revision=f"{graph.fingerprint} {axis} {span}",
            styles=styles,
            gists={key: captions.gist(task) for key, task in race.racers.items()},
            logarithmic=span.logarithmic,
        )
        gap = captions.why_below_the_paper(race) if marks and complete else ""
        reading = race.watched.parameters.reading
        is_offered = self.offers_reading and bool(gap or (marks and reading != "printed"))
        return {
            "id": self.handle.id,
            "state": "" if clips_known is None else state,
            "complete": complete,
            "limit": race.limit,
            "unit": "repairs" if race.budget else "seconds",
            "seeds": f"seeds {seed}–{seed + race.runs - 1}" if race.runs > 1 else f"seed {seed}",
            "points": points.tolist(),
            "positions": span.position(points).round(6).tolist(),
            "scale": self.scale,
            "figure": figure,
            "film": None if clips_known is None else film_payload(race, axis, clips_known),
            "watched": styles[race.watched.racer].title,
            "caption": captions.curves_caption(race, axis, span),
            "gap": gap,
            "otherReading": OTHER_READING[reading][1] if is_offered else "",
        } | ({"drawing": drawing(graph)} if with_drawing else {})

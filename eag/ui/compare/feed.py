"""A race, fed to compare/served_race.js."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.parameters import PAPER_BUDGET
from eag.errors import InputError
from eag.experiments.studies.curves import Curve
from eag.experiments.studies.found import FoundClique
from eag.experiments.studies.proof import ProofResult
from eag.experiments.studies.race import Race
from eag.plots.drawing import run_drawing
from eag.plots.race import PaperMark, RaceAxes, race_figure
from eag.plots.spans import Span, fitted_end, looks_flat
from eag.plots.styles import Figure, SeriesStyle, racer_styles
from eag.ui.compare import captions, previews
from eag.ui.compare.film import Reel
from eag.ui.compare.payloads import RaceInLine
from eag.ui.compare.result import in_brief
from eag.ui.figure.payloads import PreviewPayload, RacePayload
from eag.ui.jobs import handles
from eag.ui.shared.pictures.adjacency import answer_rows
from eag.ui.web import feeds

Others = dict[str, tuple[Race, tuple[str, ...]]]  # by label: a race, and its algorithms to draw
_Faint = dict[str, dict[str, Curve]]  # by label and algorithm
_WAITS_FOR_THE_WHOLE = (0.02,) * 10 + (0.05,) * 6
_MOST_CLIPS = 100


class Showing(NamedTuple):
    """How one visitor is shown a race that others may share."""

    axis: str
    scale: str
    others: Others
    proof: ProofResult | None = None
    keeps_first_run: bool = False  # in the picture, as a link has a moment of that
    offers_reading: bool = True


class RaceFeed(feeds.Feed):
    """A query says what the figure has: a `drawing`, the state that it has `seen`, and so many
    `clips` of the run with that `seed`. Without `clips` it wants no film.

    With `whole`, it would wait a moment for a complete race. With `preview`, which counts the runs
    that it has, it asks for the curves at the sliders' values in the query.
    """

    def __init__(self, handle: handles.JobHandle[Race], showing: Showing) -> None:
        super().__init__()
        self.handle, self.race, self.showing = handle, handle.computation, showing
        self.axis, self.scale, self.others = showing.axis, showing.scale, showing.others
        self._previews = previews.Previews(self.race)
        self._faint_by_span: dict[Span, _Faint] = {}

    @cached_property
    def found(self) -> FoundClique | None:
        """Only for a complete race."""
        found = FoundClique.of(self.race)
        return found and found._replace(proof=self.showing.proof)

    def waits(self, query: feeds.Query) -> Iterable[float]:
        if "preview" in query:
            return previews.WAITS
        return _WAITS_FOR_THE_WHOLE if "whole" in query else super().waits(query)

    def answer(self, query: feeds.Query) -> Mapping[str, Any] | None:
        if "preview" in query:
            return self._preview(query)
        if "rows" in query:
            return answer_rows(self.race.graph, query)
        if "whole" in query and not (self.handle.complete or self.handle.has_failed):
            return None
        return self._news(query)

    def last_word(self, query: feeds.Query) -> Mapping[str, Any] | None:
        return self._news(query) if "whole" in query else None

    def _news(self, query: feeds.Query) -> RacePayload | RaceInLine | None:
        try:
            self.handle.keep_alive()
        except InputError as error:  # as from a formula that has come to give NaN
            return RaceInLine(waiting=str(error))
        race = self.race
        if waiting := self.handle.waiting:
            return RaceInLine(waiting=waiting)
        if query.get("seen") == self._state() or not race.computed:
            return None
        if race.computed * race.limit < self._span(False).points()[0]:
            return None
        return self.payload(query)

    def _state(self) -> str:
        """Changes when there is something new to draw."""
        race = self.race
        return f"{race.computed:.3f} {bool(race.film.clips)} {race.progress == 1}"

    def _span(self, complete: bool) -> Span:
        race, axis = self.race, "repairs" if self.race.budget else "seconds"
        if not complete or self.scale != "fitted":
            return Span(race.limit, self.scale == "log", bool(race.budget))
        films = filter(None, (race.film, race.leading_film, race.winning_film))
        ends = ((film.task, clip.moments[-1]) for film in films for clip in film.clips)
        filmed = [race.place_of(task, moment, axis) for task, moment in ends]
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

    def payload(self, query: feeds.Query) -> RacePayload:
        race, axis, seed = self.race, self.axis, self.race.watched.seed
        state, is_complete = self._state(), race.progress == 1
        span = self._span(is_complete)
        points = self._computed_points(span)
        curves = race.curves(axis, points / race.limit)
        end = max(curve.x[-1] for curve in curves.values()) * span.end / points[-1]
        result = film = None
        if is_complete:
            result = in_brief(race, bool(self._mark(span)), self.showing.offers_reading)
        if "clips" in query:
            found = self.found if is_complete else None
            reel = Reel(race, is_complete, found, self.showing.keeps_first_run)
            known_clips = feeds.whole_number(query, "clips", _MOST_CLIPS)
            film = reel.payload(axis, query.get("seed", ""), known_clips)
        has_drawing = query.get("drawing") == race.graph.fingerprint
        return RacePayload(
            id=self.handle.id,
            graph=race.graph.fingerprint,
            setup=captions.setup_of(race),
            sliders=previews.slider_values(race),
            state=state,
            isComplete=is_complete,
            limit=race.limit,
            unit="repairs" if race.budget else "seconds",
            seeds=f"seeds {seed}–{seed + race.runs - 1}" if race.runs > 1 else f"seed {seed}",
            points=points.tolist(),
            positions=span.position(points).round(6).tolist(),
            scale=self.scale,
            figure=self._figure(curves, end, span, self._faint_curves(span)),
            leader=self._styles[race.watched.racer].title,
            caption=captions.curves_caption(race, axis, span),
            result=result,
            film=film,
            drawing=None if has_drawing else run_drawing(race.graph),
        )

"""A race as the figure is handed it: its chart, its result and its film."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.parameters import PAPER_BUDGET
from eag.experiments.studies.curves import Curve
from eag.experiments.studies.found import FoundClique
from eag.experiments.studies.proof import ProofResult
from eag.experiments.studies.race import Race
from eag.plots.drawing import run_drawing
from eag.plots.race import FaintRace, PaperMark, RaceAxes, race_figure
from eag.plots.spans import Span, fitted_end, looks_flat
from eag.plots.styles import Figure, SeriesStyle, racer_styles
from eag.ui.compare import captions
from eag.ui.compare.film import Reel
from eag.ui.compare.result import in_brief
from eag.ui.figure.payloads import FilmPayload, RacePayload

Others = dict[str, tuple[Race, tuple[str, ...]]]  # by label: a race, and its algorithms to draw


class Showing(NamedTuple):
    """How one visitor is shown a race that others may share."""

    axis: str
    scale: str
    others: Others
    proof: ProofResult | None = None
    keeps_first_run: bool = False  # in the picture, as a link has a moment of that
    offers_reading: bool = True
    is_cut_to_fit: bool = True  # whether a fitted axis may end before the budget


class ShownRace:
    def __init__(self, race: Race, identity: str, showing: Showing) -> None:
        self.race, self.identity, self.showing = race, identity, showing
        self.axis, self.scale, self.others = showing.axis, showing.scale, showing.others
        self._faint_by_span: dict[Span, list[FaintRace]] = {}

    @cached_property
    def found(self) -> FoundClique | None:
        """Only for a complete race."""
        found = FoundClique.of(self.race)
        return found and found._replace(proof=self.showing.proof)

    @property
    def has_curves(self) -> bool:
        return bool(self._computed_points(self._span(False)).size)

    @property
    def state(self) -> str:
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
        end = span.end if self.showing.is_cut_to_fit else race.limit
        return Span(end, looks_flat(curves.values()) or end > span.end, bool(race.budget))

    def _faint(self, other: Race, algorithms: tuple[str, ...], span: Span) -> dict[str, Curve]:
        is_cut = span.end < self.race.limit and bool(other.budget) == bool(self.race.budget)
        end = min(span.end, other.limit) if is_cut else other.limit
        points = Span(end, span.logarithmic, bool(other.budget)).points()
        curves = other.curves(self.axis, points / other.limit)
        return {key: curves[key] for key in algorithms}

    def _faint_races(self, span: Span) -> list[FaintRace]:
        if span not in self._faint_by_span:
            self._faint_by_span[span] = [
                FaintRace(label, self._faint(*other, span), captions.is_pin_label(label))
                for label, other in self.others.items()
            ]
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

    def _figure(self, curves: dict[str, Curve], end: float, span: Span) -> Figure:
        graph, mark = self.race.graph, self._mark(span)
        revision = f"{graph.fingerprint} {self.axis} {span}"
        end = max(end, mark.x if mark else 0)
        axes = RaceAxes(self.axis, end, span.logarithmic, self.race.runs, revision)
        return race_figure(
            curves, self._styles, axes, graph.best_known, mark, self._faint_races(span)
        )

    def _film(self, is_complete: bool, known_seed: str, known_clips: int) -> FilmPayload:
        found = self.found if is_complete else None
        reel = Reel(self.race, is_complete, found, self.showing.keeps_first_run)
        return reel.payload(self.axis, known_seed, known_clips)

    def payload(
        self, known_clips: int | None, known_seed: str = "", known_graph: str = ""
    ) -> RacePayload:
        """The figure has so many clips of the run with that seed; with None, it wants no film."""
        race, axis = self.race, self.axis
        state, is_complete = self.state, race.progress == 1
        span = self._span(is_complete)
        points = self._computed_points(span)
        curves = race.curves(axis, points / race.limit)
        end = max(curve.x[-1] for curve in curves.values()) * span.end / points[-1]
        result = None
        if is_complete:
            result = in_brief(race, bool(self._mark(span)), self.showing.offers_reading)
        return RacePayload(
            id=self.identity,
            graph=race.graph.fingerprint,
            setup=captions.setup_of(race),
            sliders=captions.slider_values(race),
            state=state,
            isComplete=is_complete,
            limit=race.limit,
            unit="repairs" if race.budget else "seconds",
            axis=axis,
            runs=race.runs,
            firstSeed=race.watched.seed,
            points=span.points().tolist(),
            positions=span.position(points).round(6).tolist(),
            scale=self.scale,
            figure=self._figure(curves, end, span),
            leader=self._styles[race.watched.racer].title,
            caption=captions.curves_caption(race, axis, span),
            result=result,
            film=None if known_clips is None else self._film(is_complete, known_seed, known_clips),
            drawing=None if known_graph == race.graph.fingerprint else run_drawing(race.graph),
        )

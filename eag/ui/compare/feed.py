"""A race, fed to compare/served_race.js."""

from collections.abc import Iterable, Mapping
from typing import Any

from eag.errors import InputError
from eag.experiments.studies.found import FoundClique
from eag.experiments.studies.race import Race
from eag.ui.compare import browser_engine
from eag.ui.compare.payloads import RaceInLine
from eag.ui.compare.shown_race import Showing, ShownRace
from eag.ui.figure.payloads import RacePayload
from eag.ui.jobs import handles
from eag.ui.shared.pictures.adjacency import answer_rows
from eag.ui.web import feeds

_WAITS_FOR_THE_WHOLE = (0.02,) * 10 + (0.05,) * 6
_MOST_CLIPS = 100


class RaceFeed(feeds.Feed):
    """A query says what the figure has: a `drawing`, the state that it has `seen`, and so many
    `clips` of the run with that `seed`. Without `clips` it wants no film.

    With `whole`, it would wait a moment for a complete race. With `engine`, it asks for what a
    browser needs to make the runs itself.
    """

    def __init__(self, handle: handles.JobHandle[Race], showing: Showing) -> None:
        super().__init__()
        self.handle, self.race, self.showing = handle, handle.computation, showing
        self._shown = ShownRace(self.race, handle.id, showing)

    @property
    def found(self) -> FoundClique | None:
        """Only for a complete race."""
        return self._shown.found

    def waits(self, query: feeds.Query) -> Iterable[float]:
        return _WAITS_FOR_THE_WHOLE if "whole" in query else super().waits(query)

    def answer(self, query: feeds.Query) -> Mapping[str, Any] | None:
        if "engine" in query:
            return browser_engine.answer(self.race, self.showing.axis, query)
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
        if waiting := self.handle.waiting:
            return RaceInLine(waiting=waiting)
        if query.get("seen") == self._shown.state or not self._shown.has_curves:
            return None
        return self.payload(query)

    def payload(self, query: feeds.Query) -> RacePayload:
        clips = feeds.whole_number(query, "clips", _MOST_CLIPS) if "clips" in query else None
        return self._shown.payload(clips, query.get("seed", ""), query.get("drawing", ""))

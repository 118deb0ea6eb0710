"""A visitor's race: started, replaced and pinned here, and fed to static/race.js."""

from typing import Any

import streamlit as st

from eag.algorithms.parameters import PAPER_BUDGET, Parameters
from eag.algorithms.registry import ALGORITHMS, PAPER_TRIO
from eag.experiments.paper import paper_means
from eag.experiments.race import Race
from eag.experiments.sweep import PARAMETER_AXES
from eag.experiments.tasks import Task
from eag.plots.convergence import convergence_figure
from eag.plots.drawing import drawing
from eag.ui.jobs import handles
from eag.ui.state import settings
from eag.ui.web import feeds
from eag.ui.web.components import view

_MOST_PINS = 3
_SYMBOLS = {key: axis.symbol for key, axis in PARAMETER_AXES.items()}


def _describe(race: Race) -> str:
    """The race's settings, as their differences from the paper's."""
    task = race.watched
    ours = task.parameters.spelled_out() | {"budget" if race.budget else "seconds": race.limit}
    size = ALGORITHMS[task.algorithm].default_population
    usual = Parameters(population=size, reading=task.parameters.reading).spelled_out()
    usual |= {"reading": "printed", "budget": PAPER_BUDGET, "runs": 10}
    ours["runs"] = race.runs
    if "eag-plus" in race.tasks and (without := race.tasks["eag-plus"][0].parameters.without):
        ours["without"] = " ".join(without)
    if "mimic" in race.tasks and task.algorithm != "mimic":
        ours["MIMIC's N"] = race.tasks["mimic"][0].parameters.population
    if tuple(race.tasks) != PAPER_TRIO:
        ours["racers"] = " ".join(ALGORITHMS[key].title for key in race.tasks)
    changes = [
        f"{_SYMBOLS.get(k, k)} = {value}" for k, value in ours.items() if value != usual.get(k)
    ]
    return ", ".join([*(changes or ["paper's settings"]), f"seed {task.seed}"])


def _paper_marks(race: Race) -> dict[str, tuple[float, float]]:
    # With a much smaller budget, the marks would squeeze the curves into a corner.
    means = paper_means(race.graph) if 2 * race.limit >= PAPER_BUDGET else {}
    return {key: (PAPER_BUDGET, mean) for key, mean in means.items() if key in race.tasks}


def _advice(race: Race, axis: str) -> str:
    if not race.budget:
        return "RLS and Exact make no repairs, so every run gets the same time."
    if "eag-plus" in race.tasks and axis != "seconds":
        return "A repair of EA/G+ does more work than the others': see the times below."
    if race.progress == 1:
        last_gain = max(outcome.improvements[-1].steps for _, outcome in race.finished())
        if 20 * last_gain < race.budget:
            return (
                f"Nothing improves after repair {last_gain:,}: lower the budget to see the start."
            )
    return "Drag to zoom, double-click to return."


class RaceFeed(feeds.Feed):
    def __init__(self, handle: handles.JobHandle[Race], axis: str, pins: dict[str, Race]) -> None:
        super().__init__()
        self.handle, self.race, self.axis, self.pins = handle, handle.computation, axis, pins

    def answer(self, query: feeds.Query) -> dict[str, Any] | None:
        """The view says which drawing and how many frames it has."""
        self.handle.keep_alive()
        if self.handle.cancelled or not len(self.race.shares(self.race.progress)):
            return None
        known_frames = feeds.whole_number(query, "frames", len(self.race.frames))
        return self.payload(known_frames, query.get("drawing") != self.race.graph.fingerprint)

    def payload(self, first_frame: int = 0, with_drawing: bool = True) -> dict[str, Any]:
        race, axis, graph = self.race, self.axis, self.race.graph
        computed, picture, seed = race.progress, drawing(graph), race.watched.seed
        shares = race.shares(computed).tolist()
        figure = convergence_figure(
            race.curves(axis, computed),
            axis=axis,
            computed=shares[-1] if shares else 0,
            best_known=graph.best_known,
            paper_marks=_paper_marks(race) if axis == "repairs" else {},
            pins={
                label: pinned.curves(axis, 1)
                for label, pinned in self.pins.items()
                if pinned.budget or axis == "seconds"
            },
            revision=f"{graph.fingerprint} {axis} {race.limit}",
        )
        frames = [
            {"share": share, "size": size}
            | (
                {}
                if support is None or p is None
                else {"support": support.tolist(), "p": p.tolist()}
            )
            for share, size, support, p in race.frames[first_frame:]
        ]
        has_model = bool(race.frames) and race.frames[0].p is not None
        model = (
            "Strong blue: high p, the model's chance of drawing a vertex; each restart resets it. "
        )
        return {
            "computed": computed,
            "limit": race.limit,
            "unit": "repairs" if race.budget else "seconds",
            "seeds": f"seeds {seed}–{seed + race.runs - 1}" if race.runs > 1 else f"seed {seed}",
            "shares": shares,
            "figure": figure,
            "frames": frames,
            "cliques": dict(race.cliques),
            "watched": f"{ALGORITHMS[race.watched.algorithm].title}, first run",
            "canPin": computed == 1 and race not in self.pins.values(),
            "hasPins": bool(self.pins),
            "curvesCaption": "Higher and earlier is better. Each line is the mean of the best "
            f"clique so far in {race.runs} run{'s' * (race.runs > 1)}; its band is ± one standard "
            f"deviation. {_advice(race, axis)}",
            "modelCaption": model * has_model
            + f"Ringed: the best clique so far. {picture['caption']}",
        } | ({"drawing": picture} if with_drawing else {})


def _act(action: object, feed: RaceFeed) -> None:
    if action == "new-seeds":
        settings.new_seeds(feed.race.runs)
    elif action == "pin" and feed.handle.complete:
        pins = feed.pins | {_describe(feed.race): feed.race}
        st.session_state["pins"] = dict(list(pins.items())[-_MOST_PINS:])
    elif action == "unpin":
        st.session_state["pins"] = {}
    else:  # "finished" asks only for the rerun that has now begun
        return
    st.rerun()


def live_race(racers: list[Task], runs: int) -> RaceFeed:
    """Show the race as it is computed."""
    handle = handles.start("The race", racers, runs, lambda known: Race(racers, runs, known))
    race = handle.computation
    axis = settings.AXIS.get() if race.budget else "seconds"
    pins = {
        label: each
        for label, each in st.session_state.get("pins", {}).items()
        if each.graph.fingerprint == race.graph.fingerprint
    }
    feed = feeds.held("race", (handle, axis, pins), lambda: RaceFeed(handle, axis, pins))
    data = {"id": handle.id, "feed": feed.token, "reported": handle.complete}
    _act(view("race", data, key="race_view"), feed)
    return feed

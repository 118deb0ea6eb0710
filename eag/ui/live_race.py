"""A visitor's race: started, replaced and pinned here, and streamed to static/race.js."""

import hashlib
from dataclasses import dataclass
from typing import Any

import streamlit as st

from eag.algorithms.registry import ALGORITHMS
from eag.algorithms.run import compile_algorithm
from eag.experiments.race import Race
from eag.experiments.tasks import Task
from eag.plots.convergence import convergence_figure
from eag.plots.drawing import drawing
from eag.ui import settings
from eag.ui.pool import POOL, Job
from eag.ui.race_report import comparable_means, describe
from eag.ui.views import view

_FIRST_WAIT_SECONDS = 0.15
_POLL_SECONDS = 0.5
_MOST_PINS = 3


@dataclass(frozen=True)
class _Entry:
    id: str
    race: Race
    job: Job


def _current(task: Task, algorithms: list[str], runs: int) -> _Entry:
    request = (task.key, task.graph.name, task.graph.origin, algorithms, runs)
    race_id = hashlib.sha256(ascii(request).encode()).hexdigest()[:12]
    entry: _Entry | None = st.session_state.get("race")
    if entry is None or entry.id != race_id:
        if entry:
            POOL.cancel(entry.job)
        race = Race(task, algorithms, runs)
        entry = st.session_state["race"] = _Entry(race_id, race, Job(race.strands()))
        POOL.want(entry.job)
        entry.job.ended.wait(_FIRST_WAIT_SECONDS)
    return entry


def _pins(race: Race) -> dict[str, Race]:
    """The races pinned on this race's graph, by label."""
    pins = st.session_state.get("pins", {})
    graph = race.task.graph.fingerprint
    return {label: each for label, each in pins.items() if each.task.graph.fingerprint == graph}


def _act(action: str, race: Race) -> None:
    if action == "new-seeds":
        following = race.task.seed + race.runs
        settings.SEED.set(following % (int(settings.SEED.limits["max_value"]) + 1))
    elif action == "pin" and race.computed == 1:
        pins = _pins(race) | {describe(race): race}
        st.session_state["pins"] = dict(list(pins.items())[-_MOST_PINS:])
    elif action == "unpin":
        st.session_state["pins"] = {}


def _advice(race: Race, computed: float) -> str:
    if computed == 1:
        last_gain = max(r.improvements[-1].steps for key in race.tasks for r in race.results(key))
        if 20 * last_gain < race.budget:
            return (
                f"Nothing improves after repair {last_gain:,}: lower the budget to see the start."
            )
    return "Drag to zoom, double-click to return."


def _payload(entry: _Entry) -> dict[str, Any]:
    race, axis = entry.race, settings.AXIS.get()
    graph, computed, pins = race.task.graph, race.computed, _pins(race)
    shares = race.shares(computed).tolist()
    figure = convergence_figure(
        race.curves(axis, computed),
        axis=axis,
        computed=shares[-1] if shares else 0,
        best_known=graph.best_known,
        paper_marks=comparable_means(race) if axis == "repairs" else {},
        pins={label: pinned.curves(axis, 1) for label, pinned in pins.items()},
        revision=f"{graph.fingerprint} {axis} {race.budget}",
    )
    frames = [frame._asdict() for frame in list(race.frames)]
    picture, seed = drawing(graph), race.task.seed
    model = "Strong blue: high p, the model's chance of drawing a vertex; each restart resets it. "
    return {
        "id": entry.id,
        "computed": computed,
        "budget": race.budget,
        "seeds": f"seeds {seed}–{seed + race.runs - 1}" if race.runs > 1 else f"seed {seed}",
        "shares": shares,
        "figure": figure,
        "drawing": picture,
        "frames": frames,
        "cliques": dict(race.cliques),
        "watched": f"{ALGORITHMS[race.watched.algorithm].title}, first run",
        "canPin": computed == 1 and race not in pins.values(),
        "hasPins": bool(pins),
        "curvesCaption": "Higher and earlier is better. Each line is the mean of the best clique "
        f"so far in {race.runs} run{'s' * (race.runs > 1)}; its band is ± one standard deviation. "
        + _advice(race, computed),
        "modelCaption": model * (race.watched.algorithm == "eag")
        + f"Ringed: the best clique so far. {picture['caption']}",
    }


def live_race(task: Task, algorithms: list[str], runs: int) -> Race | None:
    """Show the race as it is computed, and return it once it is complete."""
    with st.container(), st.spinner("Compiling the algorithms, on the first start only…"):
        for algorithm in algorithms:
            compile_algorithm(algorithm)
    entry = _current(task, algorithms, runs)
    complete = entry.race.computed == 1
    drawn = False

    @st.fragment(run_every=None if complete else _POLL_SECONDS)
    def stream() -> None:
        nonlocal drawn
        POOL.want(entry.job)
        just_completed = drawn and not complete and entry.race.computed == 1
        action = view("race", _payload(entry), key="race_view")
        drawn = True
        if action:
            _act(action, entry.race)
        if action or just_completed:  # a whole rerun stops the polling and shows the table
            st.rerun()

    stream()
    return entry.race if complete else None

"""All that the figure needs of one graph, where there is no server to ask."""

from collections import deque
from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest

from eag.algorithms.parameters import Stop
from eag.errors import InputError
from eag.experiments.running.tasks import Task, with_population
from eag.experiments.studies.proof import ProofResult
from eag.experiments.studies.race import Race
from eag.portable import engine_kit, why_not_portable
from eag.sources.puzzles import puzzle_of
from eag.ui.compare import captions
from eag.ui.compare.film import racer_payload
from eag.ui.compare.shown_race import Showing, ShownRace
from eag.ui.shared.controls.graph_groups import about_vertices
from eag.ui.shared.controls.slider_specs import slider_spec
from eag.ui.standalone.payloads import Exhibit
from eag.ui.state import settings

# As in the app, since more would keep a slider waiting.
MOST_RUNS, MOST_BUDGET = settings.RUNS.high, settings.BUDGET.high
_MOST_SEED = 2**52  # so that a browser's numbers can count on from it


def why_not_shown(racers: Sequence[Task], runs: int) -> str:
    """Empty if a figure can hold this race."""
    stop: Stop = racers[0].stop
    if why_not := why_not_portable(racers):
        return why_not
    if runs > MOST_RUNS:
        return f"A figure holds up to {MOST_RUNS} runs of each algorithm, not {runs:,}."
    if (stop.budget or 0) > MOST_BUDGET:
        return f"A figure holds a budget of up to {MOST_BUDGET:,}, not {stop.budget:,}."
    if racers[0].seed > _MOST_SEED:
        return f"A figure holds a seed of up to {_MOST_SEED:,}."
    return ""


def completed_race(racers: Sequence[Task], runs: int) -> Race:
    """Raises InputError, before any run, for a race that a figure cannot hold."""
    racers[0].repeated(runs)  # which checks the number of runs and the seed
    if why_not := why_not_shown(racers, runs):
        raise InputError(why_not)
    spelled_out = [
        replace(it, parameters=with_population(it.parameters, it.algorithm)) for it in racers
    ]
    race = Race(spelled_out, runs)
    deque(zip_longest(*race.parts()), 0)
    return race


def exhibit_of(race: Race, title: str, proof: ProofResult | None = None) -> Exhibit:
    """`race` is complete."""
    # Other settings may improve later than these, so the axis has the whole budget.
    showing = Showing("repairs", "fitted", {}, proof, offers_reading=False, is_cut_to_fit=False)
    payload = ShownRace(race, "first", showing).payload(known_clips=0)
    puzzle = puzzle_of(race.graph)
    return Exhibit(
        title=title,
        facts=about_vertices(race.graph),
        task=puzzle.task if puzzle else "",
        papers={slider.name: slider.default() for slider in settings.SLIDERS},
        settings=captions.other_settings(race),
        sliders=[slider_spec(name, value) for name, value in payload["sliders"].items()],
        leader=racer_payload(race.watched),
        race=payload,
        kit=engine_kit([*race.racers.values()]),
    )

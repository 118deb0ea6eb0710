import pytest

import eag
from eag.algorithms.parameters import Parameters, Stop
from eag.algorithms.run import Improvement
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.tasks import Task
from eag.experiments.studies.race import Race
from eag.ui.compare import captions


def race_ending_at(sizes, graph="C1000.9", budget=20_000, **parameters):
    task = Task(eag.load(graph), "eag", Parameters(**parameters), Stop(budget=budget))
    known = {
        each.key: Outcome(size, budget, 1, 1, 1, 0, (Improvement(1, 0, 0, size),), (0,))
        for each, size in zip(task.repeated(len(sizes)), sizes, strict=True)
    }
    return Race([task], len(sizes), known)


@pytest.mark.parametrize(
    ("sizes", "parameters", "words"),
    [
        ([61, 61, 60], {}, "program probably did more"),
        ([62, 62, 63], {"reading": "reconstructed"}, "closes only part of the gap"),
        ([61, 61, 60], {"beta": 0.2}, "Your settings are not the paper's"),
        ([63, 64, 65], {}, "may be chance"),
        ([60], {}, "may be chance"),
    ],
)
def test_why_a_curve_ends_below_the_papers_64_4(sizes, parameters, words):
    assert words in captions.why_below_the_paper(race_ending_at(sizes, **parameters))


def test_there_is_nothing_to_explain_above_the_mark_or_without_one():
    assert captions.paper_mark(race_ending_at([60], budget=10_000)) == ("eag", 64.4)
    for race in (
        race_ending_at([64, 65]),
        race_ending_at([60], budget=9_999),
        race_ending_at([60], "C1000.9-look-alike"),
    ):
        assert captions.why_below_the_paper(race) == ""


def test_an_earlier_race_is_named_by_what_was_different():
    now = race_ending_at([60], beta=0.5)
    assert captions.previous_label(race_ending_at([60]), now) == "Before: β = 0.9"
    assert captions.previous_label(now, race_ending_at([60], reading="reconstructed")) == (
        "Before: the printed steps"
    )

import re

import pytest

import eag
from eag.reference import made
from eag.teaching.lesson import lessons
from eag.ui.lessons.dials import DIALLED

LESSONS = {lesson.figure: lesson for lesson in lessons()[0].values()}


def shown(name, *positions):
    lesson = LESSONS[name]
    return made(DIALLED[name](lesson, eag.load(lesson.figure_graph)).show(positions))


def numbers(name, *positions):
    return [
        *map(
            float,
            re.findall(r"\*\*(\d[\d.]*)", shown(name, *positions)["sentence"].replace(",", "")),
        )
    ]


@pytest.mark.parametrize("name", DIALLED)
def test_a_figure_follows_its_dials_while_its_axes_hold_still(name):
    dials = DIALLED[name].dials
    firsts = shown(name, *(0 for _ in dials))["figures"]
    lasts = shown(name, *(len(dial["titles"]) - 1 for dial in dials))["figures"]
    assert len(firsts) == DIALLED[name].chart_count
    for first, last in zip(firsts, lasts, strict=True):
        assert first["data"] != last["data"]
        for axis in ("xaxis", "yaxis"):
            assert first["layout"][axis]["range"] == last["layout"][axis]["range"]


def test_ties_for_the_parents_all_but_stop_the_restarts():
    assert numbers("phases", 1, 2)[1] < numbers("phases", 0, 2)[1] / 3


def test_hidden_vertices_are_met_less_often_but_their_clique_is_built_sooner():
    (open_share, open_tries), (share, tries) = numbers("degrees", 0), numbers("degrees", 7)
    assert share < open_share / 2
    assert tries < open_tries / 4


def test_a_show_of_hands_splits():
    verdicts = [shown("duel", seed)["sentence"].split("**")[1] for seed in range(30)]
    assert verdicts.count("EA/G wins") > verdicts.count("HGA wins") >= 4

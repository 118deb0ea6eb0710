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
    return [float(it) for it in re.findall(r"\*\*(\d[\d.]*)", shown(name, *positions)["sentence"])]


@pytest.mark.parametrize("name", DIALLED)
def test_a_figure_follows_its_dials_while_its_axes_hold_still(name):
    dials = DIALLED[name].dials
    first = shown(name, *(0 for _ in dials))["figure"]
    last = shown(name, *(len(dial["titles"]) - 1 for dial in dials))["figure"]
    assert first["data"] != last["data"]
    for axis in ("xaxis", "yaxis"):
        assert first["layout"][axis]["range"] == last["layout"][axis]["range"]


def test_ties_for_the_parents_all_but_stop_the_restarts():
    assert numbers("phases", 1, 2)[1] < numbers("phases", 0, 2)[1] / 3


def test_hiding_takes_neighbours_and_chances_from_the_planted_vertices():
    (open_degree, open_share), (degree, share) = numbers("degrees", 0), numbers("degrees", 7)
    assert degree < open_degree - 15
    assert share < open_share / 2


def test_a_show_of_hands_splits():
    verdicts = [shown("duel", seed)["sentence"].split("**")[1] for seed in range(30)]
    assert verdicts.count("EA/G wins") > verdicts.count("HGA wins") >= 4

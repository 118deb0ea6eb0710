"""Who is told that a class has changed."""

import math
from types import SimpleNamespace

import pytest

from eag.classes import news
from eag.errors import InputError
from tests.classes.teaching import new_teacher
from tests.classes.test_database import reopened


def told_of(change, *people):
    """Returns, for each person, whether their next poll would fetch the state anew."""
    versions = [person.state["version"] for person in people]
    change()
    return [
        not person.school.is_current(person.code, version)
        for person, version in zip(people, versions, strict=True)
    ]


def test_a_saved_score_is_news_to_the_whole_class_and_to_no_other(
    school, teacher, students, monkeypatch
):
    monkeypatch.setattr(news, "_STUDENTS_A_SECOND", math.inf)
    teacher.do("start", kind="race")
    students[0].do("race")
    people = (teacher, *students[:2], new_teacher(school))
    assert told_of(teacher.let_the_server_work, *people) == [True, True, True, False]


def test_others_scores_are_told_at_a_pace_and_ones_own_at_once(teacher, students, monkeypatch):
    clock = SimpleNamespace(now=0)
    monkeypatch.setattr(news, "time", SimpleNamespace(monotonic=lambda: clock.now))
    teacher.do("start", kind="race")
    students[0].do("race")
    people = teacher, *students[:2]
    assert told_of(teacher.let_the_server_work, *people) == [True, True, False]

    def score_and_wait():
        teacher.let_the_server_work()
        clock.now += 1

    students[2].do("race")
    assert told_of(score_and_wait, *people) == [True, True, True]
    assert told_of(lambda: setattr(clock, "now", 9), *people) == [False, False, False]


def test_a_vote_is_news_to_the_teacher_alone(teacher, students):
    teacher.do("start", kind="vote", lesson="clique")
    assert told_of(lambda: students[0].do("vote", answer=0), teacher, students[1]) == [True, False]


@pytest.mark.parametrize(("deed", "is_news"), [("close", True), ("delete", True), ("state", False)])
def test_what_the_teacher_changes_is_news_to_all(teacher, students, deed, is_news):
    assert told_of(lambda: teacher.do(deed), teacher, students[0]) == [is_news, is_news]


def test_no_version_outlasts_a_restart(tmp_path, teacher):
    seen = teacher.state["version"]
    back = reopened(tmp_path, teacher)
    assert back.state["version"] != seen
    assert not back.school.is_current(teacher.code, seen)


def test_leading_to_the_same_page_again_brings_the_class_back(teacher):
    first, second = (teacher.do("lead", view="steps?")["viewNumber"] for _ in range(2))
    assert first < second


def test_the_teacher_cannot_vote(teacher):
    teacher.do("start", kind="vote", lesson="clique")
    with pytest.raises(InputError, match="not something that you can do"):
        teacher.do("vote", answer=0)

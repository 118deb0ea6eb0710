"""What goes on between lectures."""

import csv
import time
from datetime import datetime

import pytest

from eag.classes import roster
from eag.classes.roster import NotLetIn
from eag.classes.school import TeachersOnly
from eag.errors import InputError
from tests.classes.teaching import Someone


@pytest.fixture(autouse=True)
def go_to(monkeypatch):
    def set_day(day):
        monkeypatch.setattr(time, "time", datetime.fromisoformat(f"{day}T23:00").timestamp)

    set_day("2030-03-01")
    return set_day


def test_the_teacher_gets_a_row_for_each_student_with_what_they_agreed_to_share(
    teacher, students, go_to
):
    teacher.do("assign", lessons=["clique", "wins"], due="2030-03-05")
    with pytest.raises(InputError, match="not agreed"):
        students[0].do("share", lesson="clique", prediction="Never")
    for student in students[:2]:
        student.do("agree", shares=True)
    with pytest.raises(InputError, match="not homework"):
        students[0].do("share", lesson="model", prediction="Yes")
    go_to("2030-03-05")
    students[0].do("share", lesson="clique", prediction="Never")
    go_to("2030-03-06")
    students[0].do("share", lesson="clique", prediction="Sometimes", measured="Sometimes")
    students[1].do("share", lesson="wins", sentence="=When parts\nare shared")

    one, two, three = csv.DictReader(teacher.sheet("homework").splitlines(keepends=True))
    assert [one[f"clique_{name}"] for name in ("prediction", "measured", "date", "late")] == [
        "Never",
        "Sometimes",
        "2030-03-05",
        "False",
    ]
    assert (two["wins_sentence"], two["wins_late"]) == ("'=When parts\nare shared", "True")
    assert (one["lessons_begun"], three["lessons_begun"], three["shares_notes"]) == ("1", "0", "0")
    assert "When parts" not in str([students[0].state, teacher.state])
    assert students[1].state["homework"][1]["due"] == "5 March 2030"
    with pytest.raises(TeachersOnly):
        students[0].do("grid")


def test_withdrawing_a_lesson_can_be_undone_but_a_student_takes_their_notes_back(teacher, students):
    teacher.do("assign", lessons=["clique"], due="2030-03-05")
    students[0].do("agree", shares=True)
    students[0].do("share", lesson="clique", prediction="Never")
    teacher.do("withdraw", lesson="clique")
    assert "Never" not in str(teacher.do("grid"))
    teacher.do("assign", lessons=["clique"], due="2030-03-06")
    assert "Never" in str(teacher.do("grid"))
    students[0].do("agree", shares=False)
    assert "Never" not in str(teacher.do("grid"))


@pytest.mark.parametrize(
    ("lessons", "due", "cause"),
    [
        (["clique"], "soon", "needs a date"),
        (["clique"], "2030-02-28", "28 February 2030 is already past"),
        (["clique"], "2030-03-15", "deleted on 15 March 2030.*keep the class for a term"),
        ([], "2030-03-02", "at least one lesson"),
        (["clique", "recap"], "2030-03-02", "The lesson must be one of"),
    ],
)
def test_bad_homework_gets_a_sentence_and_sets_nothing(teacher, lessons, due, cause):
    with pytest.raises(InputError, match=cause):
        teacher.do("assign", lessons=lessons, due=due)
    assert teacher.state["homework"] == []


def test_a_named_class_is_kept_for_a_term_and_says_until_when(school, teacher, students, go_to):
    assert "deleted on 15 March 2030" in students[0].state["notes"][0]
    teacher.do("rename", name="  Tuesday <b> ")
    teacher.do("keep")
    go_to("2030-08-30")
    school.forget_old()
    summary = teacher.do("summary")
    assert (summary["name"], summary["students"]) == ("Tuesday <b>", 3)
    assert f"deleted on {summary['deletedOn']}" in students[0].state["notes"][0]
    go_to("2030-09-02")
    with pytest.raises(NotLetIn):
        teacher.do("state")


def moved(student, key, typed=None):
    device = Someone(student.school, student.code, key * 22)
    device.do("arrive", movingCode=typed or student.do("move")["movingCode"].lower())
    return device


def test_a_student_is_the_same_on_another_device_even_of_a_locked_class(teacher, students):
    teacher.do("lock", locked=True)
    teacher.do("start", kind="vote", lesson="clique")
    laptop = moved(students[0], "k")
    laptop.do("vote", answer=2)
    assert (laptop.state["nickname"], students[0].state["vote"]["own"]) == ("one", 2)
    code = students[0].do("move")["movingCode"]
    teacher.do("remove", member=teacher.state["members"][0]["id"])
    for attempt in (lambda: laptop.state, lambda: moved(students[0], "m", code)):
        with pytest.raises(NotLetIn, match="removed you"):
            attempt()


def test_a_moving_code_expires_and_the_oldest_device_gives_way(school, students):
    first, *others = (moved(students[0], key) for key in "abcde"[: roster.MOST_FURTHER_KEYS + 1])
    assert {device.state["nickname"] for device in (students[0], *others)} == {"one"}
    with pytest.raises(NotLetIn):
        first.do("state")
    code = students[0].do("move")["movingCode"]
    school._moving.expire(time.monotonic() + 601)
    with pytest.raises(InputError, match="older than 10 minutes"):
        moved(students[0], "z", code)

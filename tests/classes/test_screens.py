"""What people are shown of a class, with scores that the tests choose."""

import json

import pytest

from eag.classes import scoreboard
from eag.classes.activities import MOST_ENTRIES
from eag.reference import made


def save(teacher, column, *scores):
    """Gives the entries these sizes, in the order in which they came."""
    update = f"UPDATE entries SET {column} = ? WHERE id = ?"
    rows = [(sizes and json.dumps(sizes), entry) for entry, sizes in enumerate(scores, 1)]
    teacher.school.keep_results(teacher.code, [(None, lambda db: db.executemany(update, rows))])


@pytest.fixture
def entered(teacher, students):
    """The paper's settings are the first entry, and each student has one after it."""
    teacher.do("start", kind="challenge", graph="C125.9", budget=100)
    for student in students:
        student.do("submit", settings={"beta": 0.5})


def test_equal_means_share_a_rank_and_the_earlier_stands_first(teacher, entered):
    save(teacher, "sizes", [40, 40], [20, 39], [30, 30], [29, 31])
    standings = teacher.state["challenge"]["standings"]
    assert [(row["name"], row["score"]["rank"]) for row in standings] == [
        ("The paper's settings", 0),
        ("two", 1),
        ("three", 1),
        ("one", 3),
    ]


def test_a_student_sees_only_their_own_entries_waiting(teacher, students, entered):
    own = students[0].state["challenge"]
    assert (own["waiting"], teacher.state["challenge"]["waiting"]) == (1, 4)
    assert (own["own"], own["left"]) == (["β\u00a0=\u00a00.5: being run…"], MOST_ENTRIES - 1)
    assert teacher.state["challenge"]["own"] == []


def test_a_student_gets_the_leaders_the_papers_row_and_their_own(
    teacher, students, entered, monkeypatch
):
    monkeypatch.setattr(scoreboard, "ROWS_FOR_STUDENTS", 1)
    save(teacher, "sizes", [30, 30], [20, 20], [31, 31], [32, 32])
    challenge = students[0].state["challenge"]
    rows = [(row["name"], row["score"]["rank"], row["isOwn"]) for row in challenge["standings"]]
    assert rows == [("three", 1, False), ("The paper's settings", 0, False), ("one", 3, True)]
    assert challenge["ranked"] == 3
    assert not any(
        row["isOwn"] or row["settings"] for row in teacher.state["challenge"]["standings"]
    )


def test_a_waiting_entry_holds_up_only_its_own_students_final_score(
    school, teacher, students, entered
):
    def waiting():
        return {work.key[0]: work for work in school.waiting_work(teacher.code)}

    save(teacher, "sizes", [30, 30], [33, 33], [32, 32], [31, 31])
    assert waiting() == {}
    students[0].do("submit", settings={})
    teacher.do("close")
    members = [work.member for work in school.waiting_work(teacher.code) if work.key[0] == "fresh"]
    assert members == [2, 3, None]
    save(teacher, "fresh", [29, 31] * 10, None, [40] * 20, [30] * 15 + [31] * 5)
    assert teacher.state["challenge"]["standings"][1]["fresh"]["rank"] == 0
    school.keep_results(teacher.code, [(None, made(waiting()["verdict without 1"].do()))])
    challenge = teacher.state["challenge"]
    assert "1 of 2 clearly beat the paper's settings (★), and 0 of 2 ranks" in challenge["summary"]
    assert "still running the entries of 1 student" in challenge["summary"]
    assert [row["name"] for row in challenge["standings"] if row["beatsPapers"]] == ["two"]
    teacher.let_the_server_work()
    assert teacher.state["challenge"]["summary"].endswith("rule out luck.")
    assert "of 3 clearly beat" in teacher.state["challenge"]["summary"]


def test_a_student_learns_who_won_their_race_and_the_tally_only_at_the_close(teacher, students):
    teacher.do("start", kind="race")
    for student in students:
        student.do("race")
    save(teacher, "sizes", [5, 4], [4, 5], [4, 4])
    races = [student.state["race"] for student in students]
    assert [race["own"].split("**")[1] for race in races] == [
        "EA/G wins",
        "HGA wins",
        "It is a draw",
    ]
    assert (races[0]["summary"], races[0]["figure"]) == ("", None)
    assert "EA/G won 1, HGA won 1, and 1 ended in a draw." in teacher.state["race"]["summary"]

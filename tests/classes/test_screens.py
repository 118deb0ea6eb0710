"""What people are shown of a class, with scores that the tests choose."""

import json

import pytest

from eag.classes.activities import MOST_ENTRIES


def save(teacher, column, *scores):
    """Gives the entries these sizes, in the order in which they came."""
    update = f"UPDATE entries SET {column} = ? WHERE id = ?"
    rows = [(json.dumps(sizes), entry) for entry, sizes in enumerate(scores, 1)]
    teacher.school.keep_result(teacher.code, lambda db: db.executemany(update, rows))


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


def test_fresh_seeds_wait_for_the_close_and_for_every_entry(school, teacher, students, entered):
    def waiting():
        return {work.key[0] for work in school.waiting_work(teacher.code)}

    save(teacher, "sizes", *[[30, 30]] * 4)
    assert waiting() == set()
    students[0].do("submit", settings={})
    teacher.do("close")
    assert waiting() == {"sizes"}
    save(teacher, "sizes", *[[30, 30]] * 5)
    assert waiting() == {"fresh"}


def test_fresh_ranks_wait_for_all_and_only_intervals_apart_count_as_ahead(teacher, entered):
    save(teacher, "sizes", [30, 30], [33, 33], [32, 32], [31, 31])
    teacher.do("close")
    # The paper's interval ends at 30.5; the second reaches below that, and the third is inside.
    fresh = [[29, 31] * 10, [40] * 20, [28, 34] * 10, [30] * 15 + [31] * 5]
    save(teacher, "fresh", *fresh[:2])
    assert teacher.state["challenge"]["standings"][0]["fresh"]["rank"] == 0
    save(teacher, "fresh", *fresh)
    summary = teacher.state["challenge"]["summary"]
    assert "1 of 3 clearly beat the paper's settings, and 0 of 3 ranks changed" in summary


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

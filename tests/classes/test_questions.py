"""A teacher's own questions, and activities that are shown again."""

import csv

import pytest

from eag.errors import InputError
from tests.classes.teaching import new_teacher


def test_a_typed_vote_has_a_tally_and_no_experiment(school, teacher, students):
    teacher.do("start", kind="vote", question=" Is **it**\n so? ", answers=["=yes", "no"])
    students[0].do("vote", answer=0)
    vote = teacher.do("close")["vote"]
    assert (vote["question"], vote["tally"], vote["hasExperiment"]) == (
        "Is **it** so?",
        [1, 0],
        False,
    )
    assert school.waiting_work(teacher.code) == []
    assert teacher.sheet("votes").splitlines()[1] == "1,,Is **it** so?,one,'=yes,"


@pytest.mark.parametrize(
    ("question", "answers", "cause"),
    [
        ("", ["a", "b"], "A question needs 1 to 200"),
        ("Q", ["a"], "2 to 8 choices"),
        ("Q", ["a", " a"], "the same"),
        ("Q", ["a", 2], "A choice needs"),
    ],
)
def test_a_bad_question_ends_nothing(teacher, question, answers, cause):
    before = teacher.do("start", kind="race")
    with pytest.raises(InputError, match=cause):
        teacher.do("start", kind="vote", question=question, answers=answers)
    assert teacher.state == before


def test_students_see_only_the_sentences_that_the_teacher_has_read_and_chosen(teacher, students):
    teacher.do("start", kind="sentences", question="What does β do?")
    students[0].do("write", text="It mixes.")
    students[1].do("write", text="=Something rude")
    assert "mixes" not in str(students[2].state)
    teacher.do("choose-sentence", text="It mixes.", shown=True)
    seen = students[2].state
    assert (seen["sentences"]["shown"], "rude" in str(seen)) == (["It mixes."], False)
    assert [row["shown"] for row in csv.DictReader(teacher.sheet("sentences").splitlines())] == [
        "1",
        "0",
    ]

    students[0].do("write", text="Something else")
    assert not teacher.school.is_current(teacher.code, seen["version"])
    teacher.do("choose-sentence", text="It mixes.", shown=True)  # from a screen that is behind
    assert teacher.state["sentences"]["shown"] == []
    teacher.do("close")
    with pytest.raises(InputError, match="This question is closed"):
        students[2].do("write", text="Late")


@pytest.mark.slow
def test_an_activity_that_was_ended_by_a_slip_is_shown_again_with_its_result(teacher, students):
    challenge = teacher.do("start", kind="challenge", graph="C125.9", budget=100)["activity"]
    students[0].do("submit", settings={"beta": 0.5})
    vote = teacher.do("start", kind="vote", lesson="clique")["activity"]
    students[0].do("vote", answer=1)
    races = teacher.do("start", kind="race")["activity"]
    titles = [each["title"] for each in teacher.do("put-away")["past"]]
    assert titles == ["Challenge on C125.9", "Why cliques matter", "One run each"]
    teacher.let_the_server_work()
    assert "of 1 clearly beat" in teacher.do("show-again", past=challenge)["challenge"]["summary"]
    assert "Of 200 more" in teacher.do("show-again", past=races)["race"]["summary"]
    teacher.do("show-again", past=vote)
    again = students[0].state
    assert (again["isOpen"], again["vote"]["tally"], again["past"]) == (False, [0, 1, 0], [])
    assert again["vote"]["experiment"]["measured"] == 1
    with pytest.raises(InputError, match="no such activity"):
        new_teacher(teacher.school).do("show-again", past=vote)


@pytest.mark.parametrize("deed", ["close", "put-away"])
def test_a_screen_that_is_behind_ends_no_later_activity(teacher, deed):
    earlier = teacher.do("start", kind="race")["activity"]
    later = teacher.do("start", kind="race")["activity"]
    assert teacher.do(deed, meant=earlier)["isOpen"]
    assert not teacher.do(deed, meant=later)["isOpen"]

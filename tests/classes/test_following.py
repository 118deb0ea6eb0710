import pytest

from eag.classes import following

LESSON = "lessons?lesson=clique"


def test_only_the_tab_that_leads_takes_the_class_along(teacher, students):
    teacher.do("lead", view="steps?", tab="first")
    assert teacher.do("keep-leading", view="paper?", tab="second")["view"] == "steps?"
    assert teacher.do("keep-leading", view="inside?", tab="first")["view"] == "inside?"
    assert students[0].state["leadingTab"] == ""
    teacher.do("lead", view="")
    assert teacher.do("keep-leading", view="paper?", tab="first")["view"] == ""


def test_an_experiment_waits_from_being_led_to_until_its_vote_is_revealed(teacher, students):
    def held_after(deed, **more):
        teacher.do(deed, **more)
        return students[0].state["heldLesson"]

    assert held_after("lead", view=LESSON, tab="own") == "clique"
    assert held_after("start", kind="vote", lesson="clique") == "clique"
    assert held_after("keep-leading", view="class?", tab="own") == "clique"
    assert held_after("close") == ""
    teacher.do("put-away")
    assert held_after("lead", view=LESSON, tab="own") == ""


@pytest.mark.parametrize(
    ("deed", "more", "moves"),
    [("lead", {"view": ""}, 1), ("keep-leading", {"showsResult": True, "tab": "own"}, 0)],
)
def test_without_a_vote_it_waits_until_the_teacher_runs_it_or_lets_go(teacher, deed, more, moves):
    before = teacher.do("lead", view=LESSON, tab="own")
    after = teacher.do(deed, **more)
    assert (after["heldLesson"], after["viewNumber"]) == ("", before["viewNumber"] + moves)


def test_a_large_class_is_a_crowd(teacher, students, monkeypatch):
    monkeypatch.setattr(following, "MOST_TAKEN_ALONG", 3)
    assert not students[0].state["isCrowd"]
    assert teacher.admit("four").state["isCrowd"]

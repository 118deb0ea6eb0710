from types import SimpleNamespace

import pytest

from eag.ui.classroom import routes
from tests.classes.routes import post


@pytest.fixture(autouse=True)
def nudged(school, monkeypatch):
    """The routes serve the test's school, and note the classes that may have new work."""
    codes = []
    monkeypatch.setattr(routes, "_OPENED", [(school, SimpleNamespace(nudge=codes.append))])
    return codes


def ask(person, deed, **message):
    return post(f"/eag-class/{deed}", {"code": person.code, "key": person.key, **message})


def test_a_poll_is_empty_until_something_changes_and_a_deed_is_never_skipped(teacher):
    seen = teacher.state["version"]
    assert ask(teacher, "state", seen=seen) == (204, "")
    assert ask(teacher, "lock", seen=seen, locked=True)[0] == 200
    assert ask(teacher, "state", seen=seen)[1]["isLocked"]


def test_an_entry_a_close_and_a_first_poll_each_wake_the_work(teacher, students, nudged):
    activity = teacher.do("start", kind="race")["activity"]
    ask(students[0], "race", activity=activity)
    ask(teacher, "close")
    ask(teacher, "state")  # After a restart, nothing else tells of the runs that wait.
    assert nudged == [teacher.code] * 3


@pytest.mark.parametrize(
    ("view", "followed"),
    [
        ("?beta=0.5&unknown=1&lambda=7", "?beta=0.5"),
        ("lessons?lesson=model&answer=2&present=1", "lessons?lesson=model"),
        ("?algorithms=", "?algorithms="),
        ("", ""),
    ],
)
def test_the_class_follows_only_the_settings_that_are_meant_for_it(teacher, view, followed):
    assert ask(teacher, "lead", view=view)[1]["view"] == followed


@pytest.mark.parametrize("view", ["nowhere?beta=0.5", "steps"])
def test_the_class_is_brought_only_to_a_page_with_its_query(teacher, view):
    status, answer = ask(teacher, "lead", view=view)
    assert status == 400
    assert "only to a page of this app" in answer["refusal"]

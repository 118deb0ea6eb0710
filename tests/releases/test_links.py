"""A link that a release shared shows the same runs today. The fixtures are never remade."""

import csv
import hashlib
import io
import json
from pathlib import Path

import pytest

from tests.ui.opening import feed_answer, offered_file, opened, view_data

LINKS = json.loads((Path(__file__).with_name("afdc452") / "links.json").read_text("utf-8"))
TIMELINE_COLUMNS = ("index", "generation", "repairs", "mean", "lambda", "beta")


def digest(value):
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()[:16]


def race_of(visitor):
    cliques = {}
    for task, outcome in visitor.session_state["offer"].finished():
        cliques.setdefault(task.title, []).append(" ".join(map(str, outcome.vertices)))
    return cliques


def recording_of(visitor):
    view = view_data(visitor, "inside_view")
    timeline = csv.DictReader(
        io.StringIO(offered_file(visitor, "timeline.csv").decode("utf-8-sig"))
    )
    rows = [[row.get(column) for column in TIMELINE_COLUMNS] for row in timeline]
    return {
        "moment": view["moment"],
        "fork": view["fork"] and [*view["fork"]["earlier"], view["fork"]["moment"]],
        "lengths": [feed_answer(source["feed"])["length"] for source in view["sources"]],
        "last row": rows[-1],
        "timeline": digest(rows),
    }


def story_of(visitor):
    view = view_data(visitor, "steps_view")
    story = feed_answer(view["feed"])
    branches = (story, story["fork"]["old"])
    return {
        "moment": view["moment"],
        "fork": story["fork"]["moment"],
        "sets": [digest([frame["set"] for frame in branch["frames"]]) for branch in branches],
    }


def shown_by(link):
    visitor = opened(link)
    assert not visitor.warning
    assert not visitor.error
    read = {"inside": recording_of, "steps": story_of}.get(link.partition("?")[0], race_of)
    return read(visitor)


@pytest.mark.parametrize("name", LINKS)
def test_a_link_shows_what_it_showed(name):
    assert shown_by(LINKS[name]["link"]) == LINKS[name]["shows"]

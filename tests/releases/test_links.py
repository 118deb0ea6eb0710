"""A link that a release shared shows the same runs today. The fixtures are never remade."""

import csv
import hashlib
import io
import json
import re
from pathlib import Path

import pytest

from tests.ui.opening import feed_answer, finished, offered_file, opened, view_data

LINKS = {
    f"{path.parent.name}: {name}": shared
    for path in sorted(Path(__file__).parent.glob("*/links.json"))
    for name, shared in json.loads(path.read_text("utf-8")).items()
}
TIMELINE_COLUMNS = ("index", "generation", "repairs", "mean", "lambda", "beta")


def digest(value):
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()[:16]


def numbers_in(text):
    return re.findall(r"\d+(?:\.\d+)?", text.replace("\\", ""))


def race_of(visitor):
    if "present" in visitor.query_params:  # a presentation offers no runs to save
        (end,) = (each for each in visitor.button if each.label == "End presentation")
        finished(end.click().run())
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


def sent_with(visitor, field):
    """What the page sends to the view that takes this field, whatever that view is called."""
    sent = (json.loads(each.proto.json)["data"] for each in visitor.get("bidi_component"))
    (data,) = (data for data in sent if field in data)
    return data


def puzzle_of(visitor):
    page = sent_with(visitor, "recipe")
    shown = {name: page[name] for name in ("recipe", "stage", "solver", "seed", "isTouring")}
    if recipe := page["recipe"]:
        shown["choices"] = digest(feed_answer(page["feed"], recipe=recipe)["labels"])
    if recipe and page["stage"] == "watch":
        asked = {name: page[name] for name in ("recipe", "solver", "seed")}
        while not (show := feed_answer(page["feed"], **asked)):
            pass
        shown["is solved"] = show["isSolved"]
        if page["solver"] == "eag":  # for the others, a seed need not keep its run
            shown["effort"] = numbers_in(show["effort"])
    return shown


def lesson_of(visitor):
    """An answer may be reworded, but its number must keep its meaning."""
    note = sent_with(visitor, "prediction")
    shown = {"lesson": note["name"], "answer": note["answer"]}
    if result := note["result"]:
        shown |= {"seed": result["seed"], "is right": note["prediction"] == result["measured"]}
        shown["means"] = [numbers_in(mean)[0] for _, mean, *_ in result["table"][1:]]
    return shown


def tuning_of(visitor):
    texts = [each.value for each in (*visitor.header, *visitor.markdown)]
    (winner,) = (text for text in texts if "winner:" in text)
    runs = visitor.session_state["offer"].finished()
    return {
        "winner": numbers_in(winner),
        "verdicts": [numbers_in(text) for text in texts if re.search(r"\d against \d", text)],
        "runs": digest(sorted([task.algorithm, task.seed, it.size] for task, it in runs)),
    }


READERS = {"inside": recording_of, "steps": story_of, "tune": tuning_of}
READERS |= {"puzzles": puzzle_of, "lessons": lesson_of}


def shown_by(link):
    visitor = opened(link)
    assert not visitor.warning
    assert not visitor.error
    return READERS.get(link.partition("?")[0], race_of)(visitor)


@pytest.mark.parametrize("name", LINKS)
def test_a_link_shows_what_it_showed(name):
    assert shown_by(LINKS[name]["link"]) == LINKS[name]["shows"]

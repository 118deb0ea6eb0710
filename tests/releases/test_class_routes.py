"""A program that talks to a released class's routes still gets all that it got.

Each fixture is a conversation with a release, and is never remade.
"""

import json
from datetime import date, timedelta
from pathlib import Path

import pytest

from tests.classes.routes import post

CONVERSATIONS = sorted(Path(__file__).parent.glob("*/class_routes.json"))
STUDENT_KEYS = {"student": "a" * 32, "second student": "b" * 32, "stranger": "c" * 32}
STUDENT_KEYS |= {"second device": "d" * 32}
# These depend on a secret seed, on the day, on how far the runs have got, or on wording.
OPEN_FIELDS = {"version", "code", "key", "refusal", "activity", "id", "title", "question"}
OPEN_FIELDS |= {"answers", "about", "summary", "link"}
OPEN_FIELDS |= {"movingCode", "due", "firstShared", "deletedOn"}
UNSETTLED_FIELDS = {"figure", "experiment", "standings", "waiting", "ranked"}


def fields_of(answer, path=""):
    """Each field's value by its path, or its type where the value may differ."""
    name = path.rpartition("/")[2]
    if name in UNSETTLED_FIELDS or path in ("/race/own", "/challenge/own"):
        return {path: "present"}
    if name in OPEN_FIELDS or path == "/notes":
        return {path: type(answer).__name__}
    if not (answer and isinstance(answer, dict | list)):
        return {path: answer}
    members = answer.items() if isinstance(answer, dict) else enumerate(answer)
    return {
        inner_path: value
        for key, member in members
        for inner_path, value in fields_of(member, f"{path}/{key}").items()
    }


def replies_to(requests):
    """Each request names who sends it; their code and key, and the current ids, are filled in."""
    keys, known = dict(STUDENT_KEYS), {"next week": str(date.today() + timedelta(7))}
    for request in requests:
        message = {"code": known.get("code"), "key": keys.get(request["who"])}
        message["activity"] = known.get("activity")
        for name, value in request["message"].items():
            message[name] = known[value[1:]] if str(value).startswith("$") else value
        status, answer = post(request["path"], message)
        if isinstance(answer, str):
            yield {"status": status, "columns": answer.partition("\n")[0].strip()}
            continue
        keys.setdefault("teacher", answer.get("key"))
        known |= answer
        if answer.get("members"):
            known["last member"] = answer["members"][-1]["id"]
        if answer.get("past"):
            known["first activity"] = answer["past"][0]["id"]
        yield {"status": status} | fields_of(answer)


@pytest.mark.parametrize("path", CONVERSATIONS, ids=lambda path: path.parent.name)
def test_each_request_gets_its_status_and_every_field_that_it_got(path):
    conversation = json.loads(path.read_text("utf-8"))
    for turn, reply in zip(conversation, replies_to(conversation), strict=True):
        released = turn["reply"]
        assert {name: reply.get(name, "missing") for name in released} == released, turn["path"]

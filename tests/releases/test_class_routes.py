"""A program that talks to a released class's routes still gets all that it got.

The fixture is a conversation with that release, and is never remade.
"""

import json
from pathlib import Path

from tests.classes.routes import post

CONVERSATION = json.loads(
    (Path(__file__).with_name("afdc452") / "class_routes.json").read_text("utf-8")
)
STUDENT_KEYS = {"student": "a" * 32, "second student": "b" * 32, "stranger": "c" * 32}
# These depend on a secret seed, on how far the runs have got, or on wording.
OPEN_FIELDS = {"version", "code", "key", "refusal", "activity", "id", "title", "question"}
OPEN_FIELDS |= {"answers", "about", "summary", "link", "notes"}
UNSETTLED_FIELDS = {"figure", "experiment", "standings", "waiting"}


def fields_of(answer, path=""):
    """Each field's value by its path, or its type where the value may differ."""
    name = path.rpartition("/")[2]
    if name in UNSETTLED_FIELDS or path in ("/race/own", "/challenge/own"):
        return {path: "present"}
    if name in OPEN_FIELDS:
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
    keys, known = dict(STUDENT_KEYS), {}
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
        yield {"status": status} | fields_of(answer)


def test_each_request_gets_its_status_and_every_field_that_it_got():
    for turn, reply in zip(CONVERSATION, replies_to(CONVERSATION), strict=True):
        released = turn["reply"]
        assert {name: reply.get(name, "missing") for name in released} == released, turn["path"]

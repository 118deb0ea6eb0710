"""What a class does together: votes, sentences, races and challenges. One at a time is on show."""

import json
import secrets
import sqlite3
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from eag.algorithms.parameters import Parameters, check_choice, check_number
from eag.classes.roster import Person
from eag.classes.texts import checked_line
from eag.errors import InputError
from eag.sources import catalogue
from eag.sources.built import look_alike_name
from eag.sources.families import from_recipe
from eag.sources.puzzles import is_puzzle_recipe, puzzle_from
from eag.teaching.lesson import lessons_with_questions

VOTE, SENTENCES, RACE, CHALLENGE = "vote", "sentences", "race", "challenge"
LONGEST_QUESTION, LONGEST_CHOICE, MOST_CHOICES, LONGEST_SENTENCE = 200, 100, 8, 280
MOST_ACTIVITIES, MOST_ENTRIES = 100, 20  # in a class; and by one student in a challenge
LEAST_BUDGET, MOST_BUDGET = 100, 20_000
RACE_GRAPH, RACE_BUDGET = "random-n500-p0.9-s1", 500  # short, so that the weaker often wins
# A challenge's settings, with the limits of the sliders.
LIMITS = {"lambda": (0, 1), "beta": (0, 1), "alpha": (0, 0.5), "delta": (1, 20)}
_SEEDS = 900_000_000  # links take seeds up to a milliard
# Releases that did not record a challenge's origin had look-alikes for these, or their files.
_ONCE_LOOK_ALIKES = ("DSJC", "gen", "C4000.5")


class Activity(NamedTuple):
    id: int
    kind: str
    setup: dict[str, Any]
    is_open: bool
    result: dict[str, Any] | None  # a vote's experiment, the further races, or who beat the paper


def _graph_of_old_challenge(name: str) -> str:
    """A challenge stays on the graph on which its first entries were scored."""
    if name.startswith(_ONCE_LOOK_ALIKES) and not catalogue.original_path(name):
        return look_alike_name(name) or name
    return name


def _activity(row: sqlite3.Row) -> Activity:
    setup, result = json.loads(row["setup"]), row["result"] and json.loads(row["result"])
    if row["kind"] == CHALLENGE and "origin" not in setup:
        setup["graph"] = _graph_of_old_challenge(setup["graph"])
    return Activity(row["id"], row["kind"], setup, bool(row["is_open"]), result)


def all_of(db: sqlite3.Connection, code: str) -> list[Activity]:
    return [
        *map(_activity, db.execute("SELECT * FROM activities WHERE code = ? ORDER BY id", [code]))
    ]


def unsettled(db: sqlite3.Connection, code: str) -> list[Activity]:
    """Those that may still have runs to be made."""
    query = """
        SELECT * FROM activities WHERE code = ? AND (
            kind = 'vote' AND result IS NULL AND NOT is_open
                AND json_extract(setup, '$.lesson') != ''
            OR kind = 'challenge' AND NOT coalesce(json_extract(result, '$.isFinal'), 0)
            OR kind = 'race' AND (result IS NULL OR EXISTS (
                SELECT 1 FROM entries
                WHERE activity = activities.id AND sizes IS NULL AND fault IS NULL))
        ) ORDER BY id DESC"""
    return [*map(_activity, db.execute(query, [code]))]


def titles_of(db: sqlite3.Connection, code: str) -> dict[int, str]:
    query = """
        SELECT id, kind, json_extract(setup, '$.title'), json_extract(setup, '$.graph')
        FROM activities WHERE code = ? ORDER BY id"""
    titles = {}
    for number, kind, title, graph in db.execute(query, [code]):
        if kind == CHALLENGE:
            title = f"Challenge on {title_of_graph(graph)}"
        titles[number] = title or "One run each"
    return titles


@lru_cache(maxsize=256)
def title_of_graph(name: str) -> str:
    return puzzle_from(name).title if is_puzzle_recipe(name) else name


def on_show(db: sqlite3.Connection, code: str) -> Activity | None:
    query = "SELECT * FROM activities WHERE id = (SELECT activity FROM classes WHERE code = ?)"
    row = db.execute(query, [code]).fetchone()
    return _activity(row) if row else None


def _own_question(kind: str, wanted: Mapping[str, Any]) -> dict[str, Any]:
    question = checked_line("A question", wanted.get("question"), LONGEST_QUESTION)
    if kind == SENTENCES:
        return {"title": question, "question": question}
    choices = wanted.get("answers")
    if not (isinstance(choices, list) and 2 <= len(choices) <= MOST_CHOICES):
        raise InputError(f"A question needs 2 to {MOST_CHOICES} choices, or none for a sentence.")
    answers = [checked_line("A choice", choice, LONGEST_CHOICE) for choice in choices]
    if len(set(answers)) < len(answers):
        raise InputError("Two of the choices are the same.")
    return {"lesson": "", "title": question, "question": question, "answers": answers}


def _setup(kind: str, wanted: Mapping[str, Any]) -> dict[str, Any]:
    check_choice("The activity", kind, (VOTE, SENTENCES, RACE, CHALLENGE))
    if kind == SENTENCES or (kind == VOTE and "question" in wanted and "lesson" not in wanted):
        return _own_question(kind, wanted)
    if kind == VOTE:
        found = lessons_with_questions()
        check_choice("The lesson", wanted.get("lesson"), found)
        lesson = found[wanted["lesson"]]
        texts = {"title": lesson.title, "question": lesson.question}
        return {"lesson": wanted["lesson"], **texts, "answers": [it.text for it in lesson.answers]}
    # A challenge's seeds are secret until it closes, or entries could be fitted to them at home.
    seed = secrets.randbelow(_SEEDS)
    if kind == RACE:
        return {"graph": RACE_GRAPH, "budget": RACE_BUDGET, "seed": seed}
    name = wanted.get("graph")
    if not isinstance(name, str) or not (name in catalogue.BENCHMARKS or is_puzzle_recipe(name)):
        raise InputError(
            "A challenge's graph must be one of the catalogue's benchmarks, or a puzzle."
        )
    check_number("The budget", wanted.get("budget"), LEAST_BUDGET, MOST_BUDGET, whole=True)
    origin = catalogue.origin_of(name) if name in catalogue.BENCHMARKS else from_recipe(name).origin
    return {"graph": name, "origin": origin, "budget": wanted["budget"], "seed": seed}


def start(db: sqlite3.Connection, code: str, kind: str, wanted: Mapping[str, Any]) -> None:
    setup = _setup(kind, wanted)
    if len(titles_of(db, code)) >= MOST_ACTIVITIES:
        raise InputError(f"A class can have {MOST_ACTIVITIES} activities: open another class.")
    put_away(db, code)
    insert = "INSERT INTO activities (code, kind, setup) VALUES (?, ?, ?)"
    activity = db.execute(insert, [code, kind, json.dumps(setup)]).lastrowid
    db.execute("UPDATE classes SET activity = ? WHERE code = ?", [activity, code])
    if kind == CHALLENGE:  # the paper's settings, as an entry of nobody's
        _insert_entry(db, activity, None, checked_settings({}))


def close(db: sqlite3.Connection, code: str) -> None:
    """A vote is revealed, races are joined by many more, and a challenge is rerun."""
    db.execute("UPDATE activities SET is_open = 0 WHERE code = ? AND is_open", [code])


def put_away(db: sqlite3.Connection, code: str) -> None:
    close(db, code)
    db.execute("UPDATE classes SET activity = NULL WHERE code = ?", [code])


def show_again(db: sqlite3.Connection, code: str, activity: Any) -> None:
    """It stays closed."""
    check_number("The activity", activity, 1, 2**53, whole=True)
    if activity not in titles_of(db, code):
        raise InputError("This class has no such activity.")
    close(db, code)
    db.execute("UPDATE classes SET activity = ? WHERE code = ?", [activity, code])


def _open_one(db: sqlite3.Connection, student: Person, kind: str, meant: object) -> Activity:
    """A phone that has slept may still show an earlier one."""
    activity = on_show(db, student.code)
    if not (activity and activity.is_open and (activity.kind, activity.id) == (kind, meant)):
        raise InputError(f"This {'question' if kind == SENTENCES else kind} is closed.")
    return activity


def vote(db: sqlite3.Connection, student: Person, meant: object, answer: Any) -> None:
    """A second vote replaces the first."""
    activity = _open_one(db, student, VOTE, meant)
    check_number("The answer", answer, 0, len(activity.setup["answers"]) - 1, whole=True)
    db.execute(
        "INSERT OR REPLACE INTO votes VALUES (?, ?, ?)", [activity.id, student.member, answer]
    )


def write(db: sqlite3.Connection, student: Person, meant: object, text: object) -> None:
    """A changed sentence leaves the screen, until the teacher has chosen it again."""
    activity = _open_one(db, student, SENTENCES, meant)
    upsert = """
        INSERT INTO sentences (activity, member, text) VALUES (?, ?, ?)
        ON CONFLICT (activity, member)
        DO UPDATE SET is_shown = is_shown AND text = excluded.text, text = excluded.text"""
    sentence = checked_line("A sentence", text, LONGEST_SENTENCE)
    db.execute(upsert, [activity.id, student.member, sentence])


def choose_sentence(db: sqlite3.Connection, code: str, text: object, *, is_shown: bool) -> None:
    """It is named by its text, so that only what the teacher has read can reach the screen."""
    update = """
        UPDATE sentences SET is_shown = ?
        WHERE text = ? AND activity = (SELECT activity FROM classes WHERE code = ?)"""
    db.execute(update, [is_shown, checked_line("A sentence", text, LONGEST_SENTENCE), code])


def _insert_entry(
    db: sqlite3.Connection, activity: int | None, member: int | None, settings: Mapping[str, Any]
) -> None:
    insert = "INSERT INTO entries (activity, member, settings) VALUES (?, ?, ?)"
    db.execute(insert, [activity, member, json.dumps(settings)])


def _earlier_entries(
    db: sqlite3.Connection, activity: Activity, student: Person
) -> list[sqlite3.Row]:
    query = "SELECT sizes, fault FROM entries WHERE activity = ? AND member = ?"
    return db.execute(query, [activity.id, student.member]).fetchall()


def ask_for_race(db: sqlite3.Connection, student: Person, meant: object) -> None:
    activity = _open_one(db, student, RACE, meant)
    if not _earlier_entries(db, activity, student):
        seed = activity.setup["seed"] + (student.member or 0)
        _insert_entry(db, activity.id, student.member, {"seed": seed})


def parameters_of(settings: Mapping[str, Any]) -> Parameters:
    numbers = {name: settings[name] for name in ("beta", "alpha", "delta")}
    return Parameters(lambda_=settings["lambda"], formula=settings["formula"] or None, **numbers)


def checked_settings(wanted: object) -> dict[str, Any]:
    """What is not given is the paper's. Nothing else is taken from a browser."""
    if not isinstance(wanted, dict) or not isinstance(formula := wanted.get("formula", ""), str):
        raise InputError(
            "An entry has lambda, beta, alpha and delta as numbers, and a formula as text."
        )
    papers = Parameters().spelled_out()
    settings = {name: wanted.get(name, papers[name]) for name in LIMITS}
    for name, value in settings.items():
        check_number(name, value, *LIMITS[name], whole=name == "delta")
    settings["formula"] = formula.strip()
    parameters_of(settings)
    return settings


def submit(db: sqlite3.Connection, student: Person, meant: object, wanted: object) -> None:
    activity, settings = _open_one(db, student, CHALLENGE, meant), checked_settings(wanted)
    earlier = _earlier_entries(db, activity, student)
    if any(not (entry["sizes"] or entry["fault"]) for entry in earlier):
        raise InputError("Your last entry is still being run: wait for its score.")
    if len(earlier) >= MOST_ENTRIES:
        raise InputError(f"You have had your {MOST_ENTRIES} entries.")
    _insert_entry(db, activity.id, student.member, settings)

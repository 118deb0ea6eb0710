"""A class's answers, entries and homework, as tables for its teacher."""

import sqlite3
from collections.abc import Iterator, Mapping
from statistics import mean
from typing import Any

from eag.classes import activities, homework, roster
from eag.classes.activities import CHALLENGE, LIMITS, RACE, SENTENCES, VOTE, Activity
from eag.classes.scoring import RACERS
from eag.classes.standings import entries_of, ranks, standing
from eag.classes.texts import PAPERS_NAME
from eag.errors import InputError

_Rows = Iterator[list[Any]]


def _votes(db: sqlite3.Connection, activity: Activity, names: dict[int, str]) -> _Rows:
    setup, measured = activity.setup, (activity.result or {}).get("measured", -1)
    answers = setup["answers"]
    query = "SELECT member, answer FROM votes WHERE activity = ? ORDER BY member"
    for member, answer in db.execute(query, [activity.id]):
        row = [setup["lesson"], setup["question"], names[member], answers[answer]]
        yield [*row, answers[measured] if measured >= 0 else ""]


def _sentences(db: sqlite3.Connection, activity: Activity, names: dict[int, str]) -> _Rows:
    query = "SELECT member, text, is_shown FROM sentences WHERE activity = ? ORDER BY member"
    for member, text, is_shown in db.execute(query, [activity.id]):
        yield [activity.setup["question"], names[member], text, is_shown]


def _races(db: sqlite3.Connection, activity: Activity, names: dict[int, str]) -> _Rows:
    for entry in (it for it in entries_of(db, activity.id) if it.sizes):
        yield [
            activity.setup["graph"],
            names[entry.member or 0],
            entry.settings["seed"],
            *entry.sizes,
        ]


def _entries(db: sqlite3.Connection, activity: Activity, names: dict[int, str]) -> _Rows:
    entries = entries_of(db, activity.id)
    both_ranks = ranks(standing(entries))
    for entry in entries:
        row = [
            activity.setup["graph"],
            activity.setup["budget"],
            names.get(entry.member or 0, PAPERS_NAME),
        ]
        row += [entry.settings[name] for name in (*LIMITS, "formula")]
        for sizes, rank in zip((entry.sizes, entry.fresh), both_ranks, strict=True):
            row += [mean(sizes) if sizes else "", rank.get(entry.id, ""), " ".join(map(str, sizes))]
        yield [*row, entry.fault]


_NOTE_COLUMNS = {name: name for name in ("prediction", "measured", "sentence")}
_NOTE_COLUMNS |= {"date": "firstShared", "late": "isLate"}
_SCORES = ("mean", "rank", "sizes")
_ENTRY_COLUMNS = ("graph", "budget", "nickname", *LIMITS, "formula", *_SCORES)
_SHEETS = {
    "votes": (VOTE, _votes, ("lesson", "question", "nickname", "answer", "measured")),
    "sentences": (SENTENCES, _sentences, ("question", "nickname", "sentence", "shown")),
    "races": (RACE, _races, ("graph", "nickname", "seed", *RACERS)),
    "entries": (
        CHALLENGE,
        _entries,
        (*_ENTRY_COLUMNS, *(f"fresh_{it}" for it in _SCORES), "fault"),
    ),
}


def _homework(db: sqlite3.Connection, code: str) -> dict[str, list[Any]]:
    """It has a row for each student."""
    grid = homework.grid(db, code)
    rows = grid["rows"]
    columns: dict[str, list[Any]] = {
        "nickname": [row["nickname"] for row in rows],
        "shares_notes": [int(row["sharesNotes"]) for row in rows],
        "lessons_begun": [sum(note is not None for note in row["notes"]) for row in rows],
    }
    for place, lesson in enumerate(grid["lessons"]):
        notes: list[Mapping[str, Any]] = [row["notes"][place] or {} for row in rows]
        for title, field in _NOTE_COLUMNS.items():
            columns[f"{lesson['lesson']}_{title}"] = [note.get(field, "") for note in notes]
    return columns


def table(db: sqlite3.Connection, code: str, sheet: str) -> dict[str, list[Any]]:
    """By column. `activity` counts the class's activities from 1."""
    if sheet == "homework":
        return _homework(db, code)
    if sheet not in _SHEETS:
        raise InputError(f"The sheet must be one of {', '.join(_SHEETS)}, homework.")
    (kind, rows_of, columns), names = _SHEETS[sheet], roster.members_of(db, code)
    rows = [
        [number, *row]
        for number, activity in enumerate(activities.all_of(db, code), 1)
        if activity.kind == kind
        for row in rows_of(db, activity, names)
    ]
    return {name: [row[at] for row in rows] for at, name in enumerate(("activity", *columns))}

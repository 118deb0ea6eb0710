"""A class's votes and entries, as tables for its teacher."""

import sqlite3
from collections.abc import Iterator
from statistics import mean
from typing import Any

from eag.classes import activities, roster
from eag.classes.activities import CHALLENGE, LIMITS, RACE, VOTE, Activity
from eag.classes.scoring import RACERS
from eag.classes.standings import PAPERS_NAME, entries_of, ranks, standing
from eag.errors import InputError

_Rows = Iterator[list[Any]]


def _votes(db: sqlite3.Connection, activity: Activity, names: dict[int, str]) -> _Rows:
    setup, measured = activity.setup, (activity.result or {}).get("measured", -1)
    answers = setup["answers"]
    query = "SELECT member, answer FROM votes WHERE activity = ? ORDER BY member"
    for member, answer in db.execute(query, [activity.id]):
        row = [setup["lesson"], setup["question"], names[member], answers[answer]]
        yield [*row, answers[measured] if measured >= 0 else ""]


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


_SCORES = ("mean", "rank", "sizes")
_ENTRY_COLUMNS = ("graph", "budget", "nickname", *LIMITS, "formula", *_SCORES)
_SHEETS = {
    "votes": (VOTE, _votes, ("lesson", "question", "nickname", "answer", "measured")),
    "races": (RACE, _races, ("graph", "nickname", "seed", *RACERS)),
    "entries": (
        CHALLENGE,
        _entries,
        (*_ENTRY_COLUMNS, *(f"fresh_{it}" for it in _SCORES), "fault"),
    ),
}


def table(db: sqlite3.Connection, code: str, sheet: str) -> dict[str, list[Any]]:
    """By column. `activity` counts the class's activities from 1."""
    if sheet not in _SHEETS:
        raise InputError(f"The sheet must be one of {', '.join(_SHEETS)}.")
    (kind, rows_of, columns), names = _SHEETS[sheet], roster.members_of(db, code)
    rows = [
        [number, *row]
        for number, activity in enumerate(activities.all_of(db, code), 1)
        if activity.kind == kind
        for row in rows_of(db, activity, names)
    ]
    return {name: [row[at] for row in rows] for at, name in enumerate(("activity", *columns))}

"""The entries of an activity, and a challenge's ranks."""

import json
import sqlite3
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from eag.classes.activities import LIMITS, checked_settings
from eag.experiments.paper.sweep import PARAMETER_AXES

_PAPERS = checked_settings({})
_COLUMNS = "id, member, settings, sizes, fresh, fault"


class Entry(NamedTuple):
    """The same one is handed to all who read it, so nobody may change its lists."""

    id: int
    member: int | None  # None for the paper's settings
    settings: dict[str, Any]
    sizes: list[int]  # by seed, or in a race by algorithm; empty until they are there
    fresh: list[int]
    fault: str

    @property
    def is_waiting(self) -> bool:
        return not (self.sizes or self.fault)

    @property
    def title(self) -> str:
        """What differs from the paper."""
        numbers = (
            f"{PARAMETER_AXES[name].symbol}\u00a0=\u00a0{self.settings[name]:g}"
            for name in LIMITS
            if self.settings[name] != _PAPERS[name]
        )
        return ", ".join(filter(None, [self.settings["formula"], *numbers])) or "Nothing changed"


@lru_cache(maxsize=16_384)  # a table is read again after every few scores
def _entry(
    number: int, member: int | None, settings: str, sizes: str, fresh: str, fault: str
) -> Entry:
    both = json.loads(sizes or "[]"), json.loads(fresh or "[]")
    return Entry(number, member, json.loads(settings), *both, fault or "")


def _entries(db: sqlite3.Connection, condition: str, *values: object) -> list[Entry]:
    rows = db.execute(f"SELECT {_COLUMNS} FROM entries WHERE {condition} ORDER BY id", values)
    return [_entry(*row) for row in rows]


def entries_of(db: sqlite3.Connection, activity: int) -> list[Entry]:
    """The earliest first, as in the next two."""
    return _entries(db, "activity = ?", activity)


def own_entries(db: sqlite3.Connection, activity: int, member: int | None) -> list[Entry]:
    return _entries(db, "member = ? AND activity = ?", member, activity)


def waiting_entries(db: sqlite3.Connection, activity: int) -> list[Entry]:
    return _entries(db, "activity = ? AND sizes IS NULL AND fault IS NULL", activity)


def standing(entries: Iterable[Entry]) -> list[Entry]:
    """Each student's best, and the paper's; the best first, and among equals the earliest."""
    best: dict[int | None, Entry] = {}
    scored = (entry for entry in entries if entry.sizes)
    for entry in sorted(scored, key=lambda entry: -sum(entry.sizes)):
        best.setdefault(entry.member, entry)
    return [*best.values()]


def _ranks(scores: Mapping[int, int]) -> dict[int, int]:
    firsts: dict[int, int] = {}
    for rank, score in enumerate(sorted(scores.values(), reverse=True), 1):
        firsts.setdefault(score, rank)
    return {key: firsts[score] for key, score in scores.items()}


def ranks(ranked: Sequence[Entry]) -> tuple[dict[int, int], dict[int, int]]:
    """The students', by entry: on the challenge's seeds, and among those with fresh ones."""
    students = [entry for entry in ranked if entry.member is not None]
    fresh = {entry.id: sum(entry.fresh) for entry in students if entry.fresh}
    return _ranks({entry.id: sum(entry.sizes) for entry in students}), _ranks(fresh)

"""The entries of an activity, and a challenge's ranks."""

import json
import sqlite3
from collections.abc import Iterable, Mapping, Sequence
from statistics import mean
from typing import Any, NamedTuple

from eag.classes.activities import LIMITS, checked_settings
from eag.experiments.paper.sweep import PARAMETER_AXES

PAPERS_NAME = "The paper's settings"


class Entry(NamedTuple):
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
        papers = checked_settings({})
        numbers = (
            f"{PARAMETER_AXES[name].symbol}\u00a0=\u00a0{self.settings[name]:g}"
            for name in LIMITS
            if self.settings[name] != papers[name]
        )
        return ", ".join(filter(None, [self.settings["formula"], *numbers])) or "Nothing changed"


def entries_of(db: sqlite3.Connection, activity: int) -> list[Entry]:
    """The earliest first."""
    rows = db.execute("SELECT * FROM entries WHERE activity = ? ORDER BY id", [activity])
    return [
        Entry(
            row["id"],
            row["member"],
            json.loads(row["settings"]),
            json.loads(row["sizes"] or "[]"),
            json.loads(row["fresh"] or "[]"),
            row["fault"] or "",
        )
        for row in rows
    ]


def standing(entries: Iterable[Entry]) -> list[Entry]:
    """Each student's best, and the paper's; the best first, and among equals the earliest."""
    best: dict[int | None, Entry] = {}
    for entry in sorted((it for it in entries if it.sizes), key=lambda it: -mean(it.sizes)):
        best.setdefault(entry.member, entry)
    return [*best.values()]


def _ranks(scores: Mapping[int, int]) -> dict[int, int]:
    ordered = sorted(scores.values(), reverse=True)
    return {key: ordered.index(score) + 1 for key, score in scores.items()}


def ranks(ranked: Sequence[Entry]) -> tuple[dict[int, int], dict[int, int]]:
    """The students', by entry: on the challenge's seeds, and on fresh ones once all are there."""
    students = [entry for entry in ranked if entry.member is not None]
    is_rerun = all(entry.fresh or entry.fault for entry in students)
    fresh = {entry.id: sum(entry.fresh) for entry in students if entry.fresh and is_rerun}
    return _ranks({entry.id: sum(entry.sizes) for entry in students}), _ranks(fresh)

"""A challenge's table. It is ranked once for the whole class, and each person gets their part."""

import sqlite3
from functools import lru_cache
from typing import NamedTuple

from cachetools import LRUCache

from eag.algorithms.parameters import PAPER_BUDGET
from eag.classes import roster
from eag.classes.activities import MOST_ENTRIES, Activity, title_of_graph
from eag.classes.payloads import ChallengeState, Score, Standing
from eag.classes.roster import Person
from eag.classes.scoring import RUNS
from eag.classes.standings import Entry, entries_of, own_entries, ranks, standing, waiting_entries
from eag.classes.texts import PAPERS_NAME
from eag.experiments.paper.published import paper_figures
from eag.experiments.statistics.inference import summarise
from eag.sources.formats.messages import counted

ROWS_FOR_STUDENTS = 10  # beside their own and the paper's


class Scoreboard(NamedTuple):
    rows: dict[int | None, Standing]  # by member, the best first
    for_all: list[int | None]  # the members whose rows every student is shown
    places: dict[int | None, int]
    about: str
    summary: str


class Scoreboards:
    """Keeps each class's latest table, until it is told that the class has changed."""

    def __init__(self) -> None:
        self._by_class: LRUCache[str, Scoreboard] = LRUCache(32)

    def drop(self, code: str) -> None:
        self._by_class.pop(code, None)

    def of(self, db: sqlite3.Connection, code: str, challenge: Activity) -> Scoreboard:
        if code not in self._by_class:
            self._by_class[code] = _scoreboard(db, code, challenge)
        return self._by_class[code]


@lru_cache(maxsize=16_384)
def _mean_and_margin(*sizes: int) -> tuple[float, float]:
    summary = summarise(sizes)
    return round(summary.mean, 3), round(summary.margin or 0, 3)


def _score(sizes: list[int], rank: int) -> Score:
    mean, margin = _mean_and_margin(*sizes)
    return Score(rank=rank, mean=mean, margin=margin)


def _about(challenge: Activity) -> str:
    graph, budget, seed = (challenge.setup[name] for name in ("graph", "budget", "seed"))
    about = (
        f"Find large cliques in {title_of_graph(graph)}. Every entry gets the same {RUNS} runs, "
        f"which may try {budget:,} cliques each. Your best mean counts."
    )
    if (published := paper_figures(graph)) and budget == PAPER_BUDGET:
        about += (
            f" The row to beat is our own run of the paper's settings. The paper itself reports "
            f"{float(published['eag_mean']):.1f}."
        )
    if not challenge.is_open:
        about += f" The runs' seeds began at {seed}, and those of the new runs at {seed + RUNS}."
    return about


def _summary(challenge: Activity, ranked: list[Entry]) -> str:
    if challenge.is_open:
        return ""
    if not (verdict := challenge.result):
        return "The challenge is closed. Each student's best entry is being tested in new runs…"
    first, fresh = ranks([entry for entry in ranked if entry.fresh])
    moved = sum(first[entry] != rank for entry, rank in fresh.items())
    better = len(fresh.keys() & verdict["better"])
    summary = (
        f"**In new runs, {better} of {len(fresh)} clearly beat the paper's settings (★), and "
        f"{moved} of {len(fresh)} ranks changed.** The more who enter, the larger a lead must be "
        "to rule out luck."
    )
    if verdict["pending"]:
        summary += f" We are still running the entries of {counted(verdict['pending'], 'student')}."
    return summary


def _scoreboard(db: sqlite3.Connection, code: str, challenge: Activity) -> Scoreboard:
    ranked, names = standing(entries_of(db, challenge.id)), roster.members_of(db, code)
    first_ranks, fresh_ranks = ranks(ranked)
    # Until there is a verdict, the new ranks would change with every score.
    fresh_ranks = fresh_ranks if challenge.result else {}
    better = {*(challenge.result or {}).get("better", ())}
    rows = {
        entry.member: Standing(
            name=names[entry.member] if entry.member else PAPERS_NAME,
            settings=entry.title if entry.member and not challenge.is_open else "",
            isOwn=False,
            isPapers=entry.member is None,
            score=_score(entry.sizes, first_ranks.get(entry.id, 0)),
            fresh=_score(entry.fresh, fresh_ranks.get(entry.id, 0)) if entry.fresh else None,
            beatsPapers=entry.id in better,
        )
        for entry in ranked
    }
    leaders = [member for member in rows if member][:ROWS_FOR_STUDENTS]
    places = {member: place for place, member in enumerate(rows)}
    return Scoreboard(
        rows, [*leaders, None], places, _about(challenge), _summary(challenge, ranked)
    )


def _result(entry: Entry) -> str:
    if not entry.sizes:
        return f"{entry.title}: {entry.fault or 'being run…'}"
    mean, margin = _mean_and_margin(*entry.sizes)
    return f"{entry.title}: {mean:.2f} ± {margin:.2f}"


def _rows_for(student: int, board: Scoreboard, own: list[Entry]) -> list[Standing]:
    members = sorted({*board.for_all, student} & board.places.keys(), key=board.places.__getitem__)
    rows = {member: board.rows[member] for member in members}
    for best in standing(own):
        rows[student] = rows[student] | {"isOwn": True, "settings": best.title}
    return [*rows.values()]


def challenge_state(
    db: sqlite3.Connection, challenge: Activity, person: Person, boards: Scoreboards
) -> ChallengeState:
    board, own = boards.of(db, person.code, challenge), own_entries(db, challenge.id, person.member)
    mine = own if person.member else waiting_entries(db, challenge.id)
    return ChallengeState(
        about=board.about,
        summary=board.summary,
        standings=_rows_for(person.member, board, own) if person.member else [*board.rows.values()],
        ranked=len(board.rows) - (None in board.rows),
        waiting=sum(entry.is_waiting for entry in mine),
        own=[*map(_result, reversed(own))],
        left=MOST_ENTRIES - len(own),
    )

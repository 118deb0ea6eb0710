"""Follow me: where the class is, which of the teacher's tabs leads, and what has to wait."""

import sqlite3
from urllib.parse import parse_qsl

from eag.classes import roster
from eag.classes.activities import VOTE, Activity

MOST_TAKEN_ALONG = 60  # each page of the app is a session, and two cores serve only so many
_LONGEST_TAB = 40


def _lesson_to_hold(db: sqlite3.Connection, code: str, view: str) -> str:
    """A lesson on which the class has yet to vote."""
    path, _, query = view.partition("?")
    lesson = dict(parse_qsl(query)).get("lesson", "") if path == "lessons" else ""
    revealed = """
        SELECT 1 FROM activities
        WHERE code = ? AND kind = ? AND NOT is_open AND json_extract(setup, '$.lesson') = ?"""
    return "" if db.execute(revealed, [code, VOTE, lesson]).fetchone() else lesson


def lead(db: sqlite3.Connection, code: str, view: str, tab: str, *, shows_result: bool) -> None:
    """Brings everyone to a page's path and query; with "", lets them go."""
    held = "" if shows_result else _lesson_to_hold(db, code, view)
    update = """
        UPDATE classes SET view = ?, view_number = view_number + 1, leading_tab = ?, held_lesson = ?
        WHERE code = ?"""
    db.execute(update, [view, ascii(tab)[1:-1][:_LONGEST_TAB] if view else "", held, code])


def keep_leading(
    db: sqlite3.Connection, code: str, view: str, tab: str, *, shows_result: bool
) -> None:
    """The address of one of the teacher's tabs has changed, which counts only if that tab leads.

    Without a `view`, the tab has only run its lesson's experiment, and nobody is moved.
    """
    found = roster.class_of(db, code)
    if not (found["view"] and tab and tab == found["leading_tab"]):
        return
    if view:
        lead(db, code, view, tab, shows_result=shows_result)
    elif shows_result:
        db.execute("UPDATE classes SET held_lesson = '' WHERE code = ?", [code])


def held_lesson(found: sqlite3.Row, shown: Activity | None) -> str:
    """Its experiment would give away the answer to a vote that is open, or may be about to be."""
    lesson = shown.setup["lesson"] if shown and shown.kind == VOTE else ""
    if shown and shown.is_open and lesson:
        return str(lesson)
    return "" if lesson == found["held_lesson"] else str(found["held_lesson"])

"""Lessons that are set as homework, and the notes on them that students have agreed to share."""

import sqlite3
import time
from collections.abc import Mapping
from datetime import date
from typing import Any

from eag.algorithms.parameters import check_choice
from eag.classes import roster
from eag.classes.payloads import Assignment, HomeworkGrid, HomeworkRow, SharedNote
from eag.classes.roster import Person
from eag.classes.texts import in_words
from eag.errors import InputError
from eag.teaching.lesson import Lesson, lessons

_LONGEST = {"prediction": 300, "measured": 300, "sentence": 1_000}


def _today() -> date:
    return date.fromtimestamp(time.time())


def lessons_with_notes() -> dict[str, Lesson]:
    return {name: lesson for name, lesson in lessons()[0].items() if lesson.answers or lesson.write}


def _checked_date(db: sqlite3.Connection, code: str, text: object) -> date:
    try:
        due = date.fromisoformat(text if isinstance(text, str) else "")
    except ValueError:
        raise InputError("Homework needs a date, written like 2005-04-30.") from None
    if due < _today():
        raise InputError(f"{in_words(due)} is already past: choose a later date.")
    if due >= (last := date.fromtimestamp(roster.class_of(db, code)["kept_until"])):
        raise InputError(
            f"The class is deleted on {in_words(last)}: choose an earlier date, or first keep the "
            "class for a term."
        )
    return due


def assign(db: sqlite3.Connection, code: str, names: object, due: object) -> None:
    """A lesson that is set again gets the new date."""
    found, day = lessons_with_notes(), _checked_date(db, code, due)
    if not (isinstance(names, list) and names):
        raise InputError("Homework needs at least one lesson.")
    upsert = """
        INSERT INTO homework VALUES (?, ?, ?, ?)
        ON CONFLICT (code, lesson) DO UPDATE SET title = excluded.title, due = excluded.due"""
    for name in names:
        check_choice("The lesson", name, found)
        db.execute(upsert, [code, name, found[name].title, day.isoformat()])


def _set_lessons(db: sqlite3.Connection, code: str) -> dict[str, sqlite3.Row]:
    rows = db.execute("SELECT * FROM homework WHERE code = ? ORDER BY due, rowid", [code])
    return {row["lesson"]: row for row in rows}


def _checked_lesson(db: sqlite3.Connection, code: str, lesson: object) -> str:
    if not (isinstance(lesson, str) and lesson in _set_lessons(db, code)):
        raise InputError("That lesson is not homework in this class.")
    return lesson


def withdraw(db: sqlite3.Connection, code: str, lesson: object) -> None:
    """The notes on it are kept, so that setting it again undoes a slip."""
    values = [code, _checked_lesson(db, code, lesson)]
    db.execute("DELETE FROM homework WHERE code = ? AND lesson = ?", values)


def is_sharing(db: sqlite3.Connection, person: Person) -> bool:
    query = "SELECT 1 FROM members WHERE id = ? AND shares_notes"
    return bool(db.execute(query, [person.member]).fetchone())


def agree(db: sqlite3.Connection, student: Person, *, shares: bool) -> None:
    """A student who stops takes their notes back."""
    db.execute("UPDATE members SET shares_notes = ? WHERE id = ?", [shares, student.member])
    if not shares:
        db.execute("DELETE FROM shared_notes WHERE member = ?", [student.member])


def share(db: sqlite3.Connection, student: Person, note: Mapping[str, Any]) -> None:
    """The first prediction stays, as it does in the notes themselves."""
    if not is_sharing(db, student):
        raise InputError("You have not agreed to share your notes.")
    values = {"member": student.member, "today": _today().isoformat()}
    values["lesson"] = _checked_lesson(db, student.code, note.get("lesson"))
    for field, longest in _LONGEST.items():
        if not isinstance(text := note.get(field, ""), str):
            raise InputError(f"A note's {field} must be text.")
        values[field] = text[:longest].encode(errors="replace").decode().replace("\0", "")
    upsert = """
        INSERT INTO shared_notes
        VALUES (:member, :lesson, :prediction, :measured, :sentence, :today)
        ON CONFLICT (member, lesson) DO UPDATE SET measured = :measured, sentence = :sentence,
            prediction = coalesce(nullif(prediction, ''), :prediction)"""
    db.execute(upsert, values)


def _note(row: sqlite3.Row | None, due: str) -> SharedNote | None:
    if not (row and (row["prediction"] or row["sentence"])):
        return None
    return SharedNote(
        prediction=row["prediction"],
        measured=row["measured"],
        sentence=row["sentence"],
        firstShared=row["first_shared"],
        isLate=row["first_shared"] > due,
    )


def _notes_of(db: sqlite3.Connection, member: int | None) -> dict[str, sqlite3.Row]:
    rows = db.execute("SELECT * FROM shared_notes WHERE member = ?", [member])
    return {row["lesson"]: row for row in rows}


def assignments_for(db: sqlite3.Connection, person: Person) -> list[Assignment]:
    assigned = _set_lessons(db, person.code)
    notes = _notes_of(db, person.member) if assigned else {}
    return [
        Assignment(
            lesson=lesson,
            title=row["title"],
            due=in_words(date.fromisoformat(row["due"])),
            note=_note(notes.get(lesson), row["due"]),
        )
        for lesson, row in assigned.items()
    ]


def grid(db: sqlite3.Connection, code: str) -> HomeworkGrid:
    assigned, rows = _set_lessons(db, code), []
    query = "SELECT id, nickname, shares_notes FROM members WHERE code = ? ORDER BY id"
    for member, nickname, shares_notes in db.execute(query, [code]).fetchall():
        own = _notes_of(db, member)
        notes = [_note(own.get(lesson), row["due"]) for lesson, row in assigned.items()]
        rows.append(HomeworkRow(nickname=nickname, sharesNotes=bool(shares_notes), notes=notes))
    return HomeworkGrid(lessons=assignments_for(db, Person(code, None)), rows=rows)

"""All the classes of a server: the one way in, which decides who may ask for what."""

import secrets
import sqlite3
from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any

from eag.algorithms.parameters import check_number
from eag.classes import activities, roster, screens, sheets
from eag.classes.database import Database
from eag.classes.payloads import ClassState
from eag.classes.roster import Person
from eag.classes.scoring import Save, Work, waiting_work
from eag.errors import InputError
from eag.reports.documents import csv_bytes

Message = Mapping[str, Any]  # from a browser, so nothing in it is trusted
_Deed = Callable[[sqlite3.Connection, Person, Message], None]


class TeachersOnly(InputError):
    """A student asked for it."""


def _text(message: Message, name: str) -> str:
    value = message.get(name, "")
    if not isinstance(value, str):
        raise InputError(f"The {name} must be text.")
    return value


def _remove(db: sqlite3.Connection, teacher: Person, message: Message) -> None:
    check_number("The member", message.get("member"), 1, 2**53, whole=True)
    roster.remove(db, teacher.code, message["member"])


_BY_TEACHER: dict[str, _Deed] = {
    "start": lambda db, who, it: activities.start(db, who.code, _text(it, "kind"), it),
    "close": lambda db, who, _: activities.close(db, who.code),
    "put-away": lambda db, who, _: activities.put_away(db, who.code),
    "lead": lambda db, who, it: roster.lead(db, who.code, _text(it, "view")),
    "lock": lambda db, who, it: roster.lock(db, who.code, is_locked=it.get("locked") is True),
    "remove": _remove,
}
_BY_STUDENT: dict[str, _Deed] = {
    "vote": lambda db, who, it: activities.vote(db, who, it.get("activity"), it.get("answer")),
    "race": lambda db, who, it: activities.ask_for_race(db, who, it.get("activity")),
    "submit": lambda db, who, it: activities.submit(
        db, who, it.get("activity"), it.get("settings")
    ),
}


class School:
    def __init__(self, database: Database) -> None:
        self._database, self._boot = database, secrets.token_hex(4)
        # By class: all changes, and those that students can see.
        self._changes, self._public_changes = Counter[str](), Counter[str]()

    def _changed(self, code: str, *, is_public: bool) -> None:
        self._changes[code] += 1
        self._public_changes[code] += is_public

    def _version(self, code: str, *, for_teacher: bool) -> str:
        changes = self._changes if for_teacher else self._public_changes
        return f"{self._boot} {'all' if for_teacher else 'public'} {changes[code]}"

    def is_current(self, code: object, version: object) -> bool:
        """It needs no look into the file, so a whole class can ask every second."""
        return any(version == self._version(str(code), for_teacher=it) for it in (False, True))

    def answer(self, deed: str, message: Message) -> Mapping[str, Any]:
        """What is returned is already on the disk."""
        with self._database.transaction() as db:
            if deed == "open":
                code, key = roster.open_class(db)
                return {"code": code, "key": key}
            code, key = _text(message, "code"), _text(message, "key")
            if deed == "join":
                person = roster.join(db, code, key, _text(message, "nickname"))
            else:
                person = roster.identify(db, code, key)
            if deed == "delete":
                roster.delete(db, _teachers(person).code)
                self._changed(person.code, is_public=True)
                return {}
            self._do(db, person, deed, message)
            return self._state(db, person)

    def _do(self, db: sqlite3.Connection, person: Person, deed: str, message: Message) -> None:
        if deed in _BY_TEACHER:
            _BY_TEACHER[deed](db, _teachers(person), message)
        elif deed in _BY_STUDENT and person.member:
            _BY_STUDENT[deed](db, person, message)
        elif deed not in ("join", "state"):
            raise InputError("That is not something that you can do in a class.")
        if deed != "state":
            self._changed(person.code, is_public=deed in _BY_TEACHER)

    def _state(self, db: sqlite3.Connection, person: Person) -> ClassState:
        version = self._version(person.code, for_teacher=person.member is None)
        return screens.state_for(db, person, version, self._database.note)

    def sheet(self, message: Message) -> bytes:
        with self._database.transaction() as db:
            person = roster.identify(db, _text(message, "code"), _text(message, "key"))
            table = sheets.table(db, _teachers(person).code, _text(message, "sheet"))
        return csv_bytes(table)

    def waiting_work(self, code: str) -> list[Work]:
        with self._database.transaction() as db:
            return [*waiting_work(db, code)]

    def keep_result(self, code: str, save: Save) -> None:
        with self._database.transaction() as db:
            save(db)
            self._changed(code, is_public=True)

    def forget_old(self) -> None:
        with self._database.transaction() as db:
            roster.forget_old(db)


def _teachers(person: Person) -> Person:
    if person.member is not None:
        raise TeachersOnly("Only the teacher's link can do that.")
    return person

"""All the classes of a server: the one way in, which decides who may ask for what."""

import sqlite3
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from cachetools import TTLCache

from eag.algorithms.parameters import check_number
from eag.classes import activities, following, homework, roster, screens, sheets
from eag.classes.database import Database, OutOfReach
from eag.classes.news import News
from eag.classes.roster import NoSuchClass, Person
from eag.classes.scoreboard import Scoreboards
from eag.classes.scoring import Save, Work, waiting_work
from eag.errors import InputError
from eag.reports.documents import csv_bytes

Message = Mapping[str, Any]  # from a browser, so nothing in it is trusted
_Deed = Callable[[sqlite3.Connection, Person, Message], None]
_MOVING_LETTERS, _MOVING_MINUTES = 8, 10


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


def _leading(lead: Callable[..., None]) -> _Deed:
    def deed(db: sqlite3.Connection, teacher: Person, message: Message) -> None:
        view, tab = _text(message, "view"), _text(message, "tab")
        lead(db, teacher.code, view, tab, shows_result=message.get("showsResult") is True)

    return deed


_BY_TEACHER: dict[str, _Deed] = {
    "start": lambda db, who, said: activities.start(db, who.code, _text(said, "kind"), said),
    "close": lambda db, who, _: activities.close(db, who.code),
    "put-away": lambda db, who, _: activities.put_away(db, who.code),
    "show-again": lambda db, who, said: activities.show_again(db, who.code, said.get("past")),
    "choose-sentence": lambda db, who, said: activities.choose_sentence(
        db, who.code, said.get("text"), is_shown=said.get("shown") is True
    ),
    "lead": _leading(following.lead),
    "keep-leading": _leading(following.keep_leading),
    "lock": lambda db, who, said: roster.lock(db, who.code, is_locked=said.get("locked") is True),
    "remove": _remove,
    "rename": lambda db, who, said: roster.rename(db, who.code, _text(said, "name")),
    "keep": lambda db, who, _: roster.keep_for_a_term(db, who.code),
    "assign": lambda db, who, said: homework.assign(
        db, who.code, said.get("lessons"), said.get("due")
    ),
    "withdraw": lambda db, who, said: homework.withdraw(db, who.code, said.get("lesson")),
}
_BY_STUDENT: dict[str, _Deed] = {
    "vote": lambda db, who, said: activities.vote(
        db, who, said.get("activity"), said.get("answer")
    ),
    "write": lambda db, who, said: activities.write(
        db, who, said.get("activity"), said.get("text")
    ),
    "race": lambda db, who, said: activities.ask_for_race(db, who, said.get("activity")),
    "submit": lambda db, who, said: activities.submit(
        db, who, said.get("activity"), said.get("settings")
    ),
    "agree": lambda db, who, said: homework.agree(db, who, shares=said.get("shares") is True),
    "share": homework.share,
}
# These are about the activity on show, so a tab that is behind must not do them to the next one.
_ABOUT_THE_SHOWN = ("close", "put-away")


class School:
    def __init__(self, database: Database) -> None:
        self._database, self._news, self._boards = database, News(), Scoreboards()
        self._moving: TTLCache[str, Person] = TTLCache(10_000, 60 * _MOVING_MINUTES)

    def is_current(self, code: object, version: object) -> bool:
        return self._news.is_current(code, version)

    def answer(self, deed: str, message: Message) -> Mapping[str, Any]:
        """What is returned is already on the disk."""
        with self._database.transaction() as db:
            if deed == "open":
                code, key = roster.open_class(db)
                return {"code": code, "key": key}
            person = self._person(db, deed, message)
            match deed:
                case "summary":
                    return screens.summary_for(person, roster.class_of(db, person.code))
                case "grid":
                    return homework.grid(db, _teachers(person).code)
                case "move" if person.member:
                    return {"movingCode": self._moving_code(person)}
                case "delete":
                    roster.delete(db, _teachers(person).code)
                    self._tell_all(person.code)
                    return {}
            self._do(db, person, deed, message)
            db.commit()  # before a table that others will be shown is made from it
            version, fault = self._news.version_for(person), self._database.fault
            return screens.state_for(db, person, version, fault, self._boards)

    def _person(self, db: sqlite3.Connection, deed: str, message: Message) -> Person:
        code, key = _text(message, "code"), _text(message, "key")
        try:
            if deed == "join":
                return roster.join(db, code, key, _text(message, "nickname"))
            if deed == "arrive":
                return roster.add_key(db, self._mover(_text(message, "movingCode")), key)
            return roster.identify(db, code, key)
        except NoSuchClass:
            if not self._database.fault:
                raise
            raise OutOfReach(
                f"The server cannot open its file of classes ({self._database.fault}), so that "
                "class is out of reach for now."
            ) from None

    def _moving_code(self, student: Person) -> str:
        """It begins with the class's own, and is typed in that one's place."""
        code = student.code + roster.random_letters(_MOVING_LETTERS)
        self._moving[code] = student
        return code

    def _mover(self, typed: str) -> Person:
        if not (student := self._moving.get(roster.tidied(typed))):
            raise InputError(
                f"That code is wrong, or older than {_MOVING_MINUTES} minutes: get a new one on "
                "your other device."
            )
        return student

    def _do(self, db: sqlite3.Connection, person: Person, deed: str, message: Message) -> None:
        if deed in _BY_TEACHER:
            _teachers(person)
            if not (deed in _ABOUT_THE_SHOWN and _is_behind(db, person, message)):
                _BY_TEACHER[deed](db, person, message)
                self._tell_all(person.code)
        elif deed in _BY_STUDENT and person.member:
            if deed == "write" and _has_sentence_on_show(db, person):
                self._news.tell_all(person.code)
            _BY_STUDENT[deed](db, person, message)
            self._news.tell(person.code, [person.member])
        elif deed == "join":
            self._news.tell(person.code, [])
        elif deed not in ("arrive", "state"):
            raise InputError("That is not something that you can do in a class.")

    def _tell_all(self, code: str) -> None:
        self._boards.drop(code)
        self._news.tell_all(code)

    def sheet(self, message: Message) -> bytes:
        with self._database.transaction() as db:
            person = self._person(db, "sheet", message)
            table = sheets.table(db, _teachers(person).code, _text(message, "sheet"))
        return csv_bytes(table)

    def waiting_work(self, code: str) -> list[Work]:
        with self._database.transaction() as db:
            return [*waiting_work(db, code)]

    def keep_results(self, code: str, results: Iterable[tuple[int | None, Save]]) -> None:
        """Each comes with the member whose score it is; one that is nobody's is news to all."""
        with self._database.transaction() as db:
            members = set()
            for member, save in results:
                save(db)
                members.add(member)
            self._boards.drop(code)
            if None in members:
                self._news.tell_all(code)
            else:
                self._news.tell_scores(code, members, len(roster.members_of(db, code)))

    def forget_old(self) -> None:
        with self._database.transaction() as db:
            roster.forget_old(db)

    def close(self) -> None:
        self._database.close()


def _is_behind(db: sqlite3.Connection, teacher: Person, message: Message) -> bool:
    meant = message.get("meant")
    return meant is not None and meant != roster.class_of(db, teacher.code)["activity"]


def _has_sentence_on_show(db: sqlite3.Connection, student: Person) -> bool:
    query = "SELECT 1 FROM sentences WHERE member = ? AND is_shown"
    return bool(db.execute(query, [student.member]).fetchone())


def _teachers(person: Person) -> Person:
    if person.member is not None:
        raise TeachersOnly("Only the teacher's link can do that.")
    return person

"""Classes, and who is in each. A secret key is the only identity, and is kept as a hash."""

import hashlib
import re
import secrets
import sqlite3
import time
from typing import NamedTuple

from eag.classes import texts
from eag.errors import InputError

MOST_CLASSES, MOST_MEMBERS, MOST_FURTHER_KEYS = 200, 300, 4
KEPT_DAYS, TERM_DAYS = 14, 183
_DAY_SECONDS, _LONGEST_NAME = 86_400, 60
_EMPTY_SECONDS = 3600  # after which a class that nobody joined gives way to a new one
_LETTERS, CODE_LENGTH = "ABCDEFGHJKMNPQRSTUVWXYZ23456789", 5  # none looks like another
_KEY = re.compile(r"[\w-]{22,64}", re.ASCII)


class NotLetIn(InputError):
    """The class is gone, or the key is nobody's in it."""


class NoSuchClass(NotLetIn):
    """No class has that code."""


class Person(NamedTuple):
    code: str
    member: int | None  # None for the teacher
    nickname: str = ""


def _hashed(key: str) -> str:
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()


def random_letters(count: int) -> str:
    return "".join(secrets.choice(_LETTERS) for _ in range(count))


def tidied(code: str) -> str:
    return re.sub(r"[^A-Z0-9]", "", code[:40].upper())


def forget_old(db: sqlite3.Connection) -> None:
    db.execute("DELETE FROM classes WHERE kept_until < ?", [time.time()])


def open_class(db: sqlite3.Connection) -> tuple[str, str]:
    """Its code, and the teacher's key."""
    forget_old(db)
    codes = {code for (code,) in db.execute("SELECT code FROM classes")}
    if len(codes) >= MOST_CLASSES:
        in_use = "SELECT code FROM members UNION SELECT code FROM homework"
        unused = f"opened_at < ? AND code NOT IN ({in_use})"
        if not db.execute(
            f"DELETE FROM classes WHERE {unused}", [time.time() - _EMPTY_SECONDS]
        ).rowcount:
            raise InputError(
                f"This server has its {MOST_CLASSES} classes: one must be deleted first."
            )
    while (code := random_letters(CODE_LENGTH)) in codes:
        pass
    key = secrets.token_urlsafe(24)
    insert = "INSERT INTO classes (code, key_hash, opened_at, kept_until) VALUES (?, ?, ?, ?)"
    db.execute(insert, [code, _hashed(key), time.time(), time.time() + KEPT_DAYS * _DAY_SECONDS])
    return code, key


def class_of(db: sqlite3.Connection, code: str) -> sqlite3.Row:
    typed = tidied(code)
    query = """
        SELECT *, (SELECT count(*) FROM members WHERE members.code = classes.code) AS students
        FROM classes WHERE code = ? AND kept_until >= ?"""
    found = db.execute(query, [typed, time.time()])
    if not (row := found.fetchone()):
        raise NoSuchClass(f"There is no class “{typed}” here: it has ended, or the code is wrong.")
    return row


def identify(db: sqlite3.Connection, code: str, key: str) -> Person:
    found, hashed = class_of(db, code), _hashed(key)
    if secrets.compare_digest(found["key_hash"], hashed):
        return Person(found["code"], None)
    query = """
        SELECT id, nickname FROM members WHERE code = :code AND key_hash = :hashed UNION ALL
        SELECT id, nickname FROM further_keys CROSS JOIN members ON id = member
        WHERE further_keys.key_hash = :hashed AND code = :code"""
    if not (member := db.execute(query, {"code": found["code"], "hashed": hashed}).fetchone()):
        raise NotLetIn(
            f"You are not in the class {found['code']}: the teacher has removed you, or your link "
            "is incomplete."
        )
    return Person(found["code"], *member)


def members_of(db: sqlite3.Connection, code: str) -> dict[int, str]:
    """Their nicknames, in the order of their coming."""
    return dict(db.execute("SELECT id, nickname FROM members WHERE code = ? ORDER BY id", [code]))


def _holder_of(db: sqlite3.Connection, code: str, key: str) -> Person | None:
    if not _KEY.fullmatch(key):
        raise InputError("A student's key must be 22 to 64 letters and digits.")
    try:
        return identify(db, code, key)
    except NotLetIn:
        return None


def join(db: sqlite3.Connection, code: str, key: str, nickname: str) -> Person:
    """The student's browser makes the key, so that asking twice joins once."""
    found = class_of(db, code)
    code = found["code"]
    if known := _holder_of(db, code, key):
        return known
    if found["is_locked"]:
        raise InputError("The teacher is letting nobody else join this class.")
    nickname, others = texts.checked_nickname(nickname), members_of(db, code).values()
    if len(others) >= MOST_MEMBERS:
        raise InputError(f"This class is full: it has {MOST_MEMBERS} students.")
    if texts.look_of(nickname) in map(texts.look_of, others):
        raise InputError(f"Someone here is already called “{nickname}”: choose another nickname.")
    insert = "INSERT INTO members (code, key_hash, nickname) VALUES (?, ?, ?)"
    return Person(code, db.execute(insert, [code, _hashed(key), nickname]).lastrowid, nickname)


def add_key(db: sqlite3.Connection, student: Person, key: str) -> Person:
    """For another device. Beyond a few, the oldest of those gives way."""
    code = class_of(db, student.code)["code"]
    if student.member not in members_of(db, code):
        raise NotLetIn(f"You are not in the class {code}: the teacher has removed you.")
    if known := _holder_of(db, code, key):
        return known
    db.execute("INSERT INTO further_keys VALUES (?, ?)", [student.member, _hashed(key)])
    older = "SELECT rowid FROM further_keys WHERE member = ? ORDER BY rowid DESC LIMIT -1 OFFSET ?"
    db.execute(
        f"DELETE FROM further_keys WHERE rowid IN ({older})", [student.member, MOST_FURTHER_KEYS]
    )
    return student


def remove(db: sqlite3.Connection, code: str, member: int) -> None:
    """With their votes and entries."""
    db.execute("DELETE FROM members WHERE code = ? AND id = ?", [code, member])


def lock(db: sqlite3.Connection, code: str, *, is_locked: bool) -> None:
    db.execute("UPDATE classes SET is_locked = ? WHERE code = ?", [is_locked, code])


def delete(db: sqlite3.Connection, code: str) -> None:
    db.execute("DELETE FROM classes WHERE code = ?", [code])


def rename(db: sqlite3.Connection, code: str, name: str) -> None:
    name = name.strip() and texts.checked_line("A class's name", name, _LONGEST_NAME)
    db.execute("UPDATE classes SET name = ? WHERE code = ?", [name, code])


def keep_for_a_term(db: sqlite3.Connection, code: str) -> None:
    until = time.time() + TERM_DAYS * _DAY_SECONDS
    db.execute("UPDATE classes SET kept_until = ? WHERE code = ?", [until, code])

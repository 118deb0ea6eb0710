"""Classes, and who is in each. A secret key is the only identity, and is kept as a hash."""

import hashlib
import re
import secrets
import sqlite3
import time
import unicodedata
from typing import NamedTuple

from eag.errors import InputError

MOST_CLASSES, MOST_MEMBERS, LONGEST_NICKNAME = 200, 200, 20
KEPT_DAYS = 14
_EMPTY_SECONDS = 3600  # after which a class that nobody joined gives way to a new one
_LETTERS, _CODE_LENGTH = "ABCDEFGHJKMNPQRSTUVWXYZ23456789", 5  # none looks like another
_KEY = re.compile(r"[\w-]{22,64}", re.ASCII)


class NotLetIn(InputError):
    """The class is gone, or the key is nobody's in it."""


class Person(NamedTuple):
    code: str
    member: int | None  # None for the teacher
    nickname: str = ""


def _hashed(key: str) -> str:
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()


def forget_old(db: sqlite3.Connection) -> None:
    db.execute("DELETE FROM classes WHERE opened_at < ?", [time.time() - KEPT_DAYS * 86_400])


def open_class(db: sqlite3.Connection) -> tuple[str, str]:
    """Its code, and the teacher's key."""
    forget_old(db)
    codes = {code for (code,) in db.execute("SELECT code FROM classes")}
    if len(codes) >= MOST_CLASSES:
        unused = "opened_at < ? AND code NOT IN (SELECT code FROM members)"
        if not db.execute(
            f"DELETE FROM classes WHERE {unused}", [time.time() - _EMPTY_SECONDS]
        ).rowcount:
            raise InputError(
                f"This server has its {MOST_CLASSES} classes: one must be deleted first."
            )
    while (code := "".join(secrets.choice(_LETTERS) for _ in range(_CODE_LENGTH))) in codes:
        pass
    key = secrets.token_urlsafe(24)
    insert = "INSERT INTO classes (code, key_hash, opened_at) VALUES (?, ?, ?)"
    db.execute(insert, [code, _hashed(key), time.time()])
    return code, key


def class_of(db: sqlite3.Connection, code: str) -> sqlite3.Row:
    typed = re.sub(r"[^A-Z0-9]", "", code[:40].upper())
    oldest = time.time() - KEPT_DAYS * 86_400
    found = db.execute("SELECT * FROM classes WHERE code = ? AND opened_at >= ?", [typed, oldest])
    if not (row := found.fetchone()):
        raise NotLetIn(f"There is no class “{typed}” here: it has ended, or the code is wrong.")
    return row


def identify(db: sqlite3.Connection, code: str, key: str) -> Person:
    found, hashed = class_of(db, code), _hashed(key)
    if secrets.compare_digest(found["key_hash"], hashed):
        return Person(found["code"], None)
    query = "SELECT id, nickname FROM members WHERE code = ? AND key_hash = ?"
    if not (member := db.execute(query, [found["code"], hashed]).fetchone()):
        raise NotLetIn(
            f"You are not in the class {found['code']}: the teacher has removed you, or your link "
            "is incomplete."
        )
    return Person(found["code"], *member)


def members_of(db: sqlite3.Connection, code: str) -> dict[int, str]:
    """Their nicknames, in the order of their coming."""
    return dict(db.execute("SELECT id, nickname FROM members WHERE code = ? ORDER BY id", [code]))


def _folded(nickname: str) -> str:
    return unicodedata.normalize("NFKC", nickname).casefold()


def join(db: sqlite3.Connection, code: str, key: str, nickname: str) -> Person:
    """The student's browser makes the key, so that asking twice joins once."""
    found = class_of(db, code)
    code = found["code"]
    if not _KEY.fullmatch(key):
        raise InputError("A student's key must be 22 to 64 letters and digits.")
    try:
        return identify(db, code, key)
    except NotLetIn:
        nickname = " ".join(nickname.split())
    if found["is_locked"]:
        raise InputError("The teacher is letting nobody else join this class.")
    # The joiner is for emoji; other unseen characters could turn the projector's text round.
    is_seen = nickname.replace("\u200d", "").isprintable() and nickname.strip("\u200d\ufe0f\u3164")
    if not (is_seen and len(nickname) <= LONGEST_NICKNAME):
        raise InputError(f"A nickname needs 1 to {LONGEST_NICKNAME} characters that can be seen.")
    others = members_of(db, code).values()
    if len(others) >= MOST_MEMBERS:
        raise InputError(f"This class is full: it has {MOST_MEMBERS} students.")
    if _folded(nickname) in map(_folded, others):
        raise InputError(f"Someone here is already called “{nickname}”: choose another nickname.")
    insert = "INSERT INTO members (code, key_hash, nickname) VALUES (?, ?, ?)"
    return Person(code, db.execute(insert, [code, _hashed(key), nickname]).lastrowid, nickname)


def remove(db: sqlite3.Connection, code: str, member: int) -> None:
    """With their votes and entries."""
    db.execute("DELETE FROM members WHERE code = ? AND id = ?", [code, member])


def lock(db: sqlite3.Connection, code: str, *, is_locked: bool) -> None:
    db.execute("UPDATE classes SET is_locked = ? WHERE code = ?", [is_locked, code])


def delete(db: sqlite3.Connection, code: str) -> None:
    db.execute("DELETE FROM classes WHERE code = ?", [code])


def lead(db: sqlite3.Connection, code: str, view: str) -> None:
    """Bring everyone to a page's path and query; with "", let them go."""
    update = "UPDATE classes SET view = ?, view_number = view_number + 1 WHERE code = ?"
    db.execute(update, [view, code])

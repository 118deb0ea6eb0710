"""The SQLite file in which classes live. What is committed is on the disk before anyone is told."""

import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from eag.errors import InputError, cause_of

FILE_NAME = "classes.sqlite"
_CLAIM_NAME = "classes.lock"
_OPENING_WAIT_MS, _USUAL_WAIT_MS = 300, 5_000  # for another program to let go of the file
_RETRY_SECONDS = 1
# Each takes the schema from the version of its place to the next. Add to them; never change one.
_MIGRATIONS = (
    """
    CREATE TABLE classes (
        code TEXT PRIMARY KEY,
        key_hash TEXT NOT NULL,
        opened_at REAL NOT NULL,
        is_locked INTEGER NOT NULL DEFAULT 0,
        view TEXT NOT NULL DEFAULT '',
        view_number INTEGER NOT NULL DEFAULT 0,
        activity INTEGER
    );
    CREATE TABLE members (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        code TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
        key_hash TEXT NOT NULL,
        nickname TEXT NOT NULL,
        UNIQUE (code, key_hash)
    );
    CREATE TABLE activities (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        code TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
        kind TEXT NOT NULL,
        setup TEXT NOT NULL,
        is_open INTEGER NOT NULL DEFAULT 1,
        result TEXT
    );
    CREATE TABLE votes (
        activity INTEGER NOT NULL REFERENCES activities ON DELETE CASCADE,
        member INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
        answer INTEGER NOT NULL,
        PRIMARY KEY (activity, member)
    );
    CREATE TABLE entries (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        activity INTEGER NOT NULL REFERENCES activities ON DELETE CASCADE,
        member INTEGER REFERENCES members ON DELETE CASCADE,
        settings TEXT NOT NULL,
        sizes TEXT,
        fresh TEXT,
        fault TEXT
    );
    CREATE INDEX entries_by_activity ON entries (activity);
    """,
    """
    ALTER TABLE classes ADD COLUMN name TEXT NOT NULL DEFAULT '';
    ALTER TABLE classes ADD COLUMN kept_until REAL NOT NULL DEFAULT 0;
    UPDATE classes SET kept_until = opened_at + 14 * 86400;
    ALTER TABLE classes ADD COLUMN leading_tab TEXT NOT NULL DEFAULT '';
    ALTER TABLE classes ADD COLUMN held_lesson TEXT NOT NULL DEFAULT '';
    ALTER TABLE members ADD COLUMN shares_notes INTEGER NOT NULL DEFAULT 0;
    CREATE TABLE further_keys (
        member INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
        key_hash TEXT NOT NULL,
        PRIMARY KEY (key_hash, member)
    );
    CREATE TABLE sentences (
        activity INTEGER NOT NULL REFERENCES activities ON DELETE CASCADE,
        member INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
        text TEXT NOT NULL,
        is_shown INTEGER NOT NULL DEFAULT 0,
        PRIMARY KEY (activity, member)
    );
    CREATE TABLE homework (
        code TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
        lesson TEXT NOT NULL,
        title TEXT NOT NULL,
        due TEXT NOT NULL,
        PRIMARY KEY (code, lesson)
    );
    CREATE TABLE shared_notes (
        member INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
        lesson TEXT NOT NULL,
        prediction TEXT NOT NULL,
        measured TEXT NOT NULL,
        sentence TEXT NOT NULL,
        first_shared TEXT NOT NULL,
        PRIMARY KEY (member, lesson)
    );
    CREATE INDEX entries_by_member ON entries (member, activity);
    CREATE INDEX activities_by_class ON activities (code);
    """,
)
SCHEMA_VERSION = len(_MIGRATIONS)


class OutOfReach(InputError):
    """The classes may well exist, so nobody loses their place."""


def _is_busy(error: Exception) -> bool:
    code = getattr(error, "sqlite_errorcode", 0) & 0xFF
    return code in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED)


def _prepare(connection: sqlite3.Connection) -> None:
    connection.row_factory = sqlite3.Row
    (version,) = connection.execute("PRAGMA user_version").fetchone()
    if version > SCHEMA_VERSION:
        raise sqlite3.DatabaseError("it is from a newer release")
    # A commit is the journal's removal, and only EXTRA waits for that to reach the disk.
    for pragma in ("foreign_keys = ON", "synchronous = EXTRA", "secure_delete = ON"):
        connection.execute(f"PRAGMA {pragma}")
    # The version is written even if it stays, which finds out a file that cannot be written.
    steps = "".join(_MIGRATIONS[version:])
    connection.executescript(f"BEGIN; {steps} PRAGMA user_version = {SCHEMA_VERSION}; COMMIT;")
    connection.execute(f"PRAGMA busy_timeout = {_USUAL_WAIT_MS}")


def _connect(place: Path | str, opened: ExitStack) -> sqlite3.Connection:
    connection = sqlite3.connect(place, _OPENING_WAIT_MS / 1000, check_same_thread=False)
    return opened.enter_context(closing(connection))


def _claim(folder: Path, opened: ExitStack) -> None:
    """A server tells its browsers of changes from memory, so no second one may use the file.

    SQLite's own lock on an empty file works on every system, and ends with the process.
    """
    try:
        _connect(folder / _CLAIM_NAME, opened).executescript(
            "PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE;"
        )
    except sqlite3.OperationalError as error:
        if not _is_busy(error):
            raise
        raise OutOfReach(
            "Another server is using the classes' file: stop that one, or give this one its own "
            "EAG_DATA_DIR."
        ) from None


class Database:
    """While the file is only busy, requests are refused. If it cannot be used at all, new classes
    live in memory. Either way it is tried again, for as long as that would lose no class."""

    def __init__(self, folder: Path) -> None:
        self.fault = ""  # why it is only in memory
        self._folder, self._lock, self._opened = folder, threading.RLock(), ExitStack()
        self._connection: sqlite3.Connection | None = None
        self._refusal, self._next_try = "", 0.0

    def _open_file(self) -> sqlite3.Connection:
        with ExitStack() as opened:
            self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            if not (self._folder / FILE_NAME).exists():
                (self._folder / FILE_NAME).touch(mode=0o600)
            _claim(self._folder, opened)
            _prepare(connection := _connect(self._folder / FILE_NAME, opened))
            self._opened = opened.pop_all()
        return connection

    def _open(self) -> None:
        self.close()
        try:
            self._connection = self._open_file()
        except OutOfReach as refusal:
            self._refusal = str(refusal)
        except (OSError, sqlite3.Error) as error:
            if _is_busy(error):
                self._refusal = "Another program has locked the classes' file: try again soon."
            else:
                self.fault, self._connection = cause_of(error), _connect(":memory:", self._opened)
                _prepare(self._connection)
        self._next_try = time.monotonic() + _RETRY_SECONDS

    def _may_try_the_file(self) -> bool:
        if self._connection is None:
            return True
        return bool(self.fault) and not self._connection.execute("SELECT 1 FROM classes").fetchone()

    def _connected(self) -> sqlite3.Connection:
        if time.monotonic() >= self._next_try and self._may_try_the_file():
            self._open()
        if self._connection is None:
            raise OutOfReach(self._refusal)
        return self._connection

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        """All of it happens or none, and nothing else meanwhile."""
        try:
            with self._lock, self._connected() as connection:
                yield connection
        except sqlite3.OperationalError as error:
            raise InputError(f"The server could not save that ({error}): try again.") from None

    def close(self) -> None:
        with self._lock:
            self._opened.close()
            self._connection, self.fault, self._next_try = None, "", 0.0

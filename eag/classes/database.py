"""The SQLite file in which classes live. What is committed is on the disk before anyone is told."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from eag.errors import InputError, cause_of

FILE_NAME = "classes.sqlite"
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
)
SCHEMA_VERSION = len(_MIGRATIONS)


def _connect(place: Path | str) -> sqlite3.Connection:
    connection = sqlite3.connect(place, check_same_thread=False)
    try:
        connection.row_factory = sqlite3.Row
        (version,) = connection.execute("PRAGMA user_version").fetchone()
        if version > SCHEMA_VERSION:
            raise sqlite3.DatabaseError("it is from a newer release")
        for pragma in ("foreign_keys = ON", "synchronous = FULL", "secure_delete = ON"):
            connection.execute(f"PRAGMA {pragma}")
        # The version is written even if it stays, which finds out a file that cannot be written.
        steps = "".join(_MIGRATIONS[version:])
        connection.executescript(f"BEGIN; {steps} PRAGMA user_version = {SCHEMA_VERSION}; COMMIT;")
    except sqlite3.Error:
        connection.close()
        raise
    return connection


class Database:
    def __init__(self, folder: Path) -> None:
        self.note = ""  # says so if it is only in memory
        self._lock = threading.RLock()
        try:
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            if not (folder / FILE_NAME).exists():
                (folder / FILE_NAME).touch(mode=0o600)
            self._connection = _connect(folder / FILE_NAME)
        except (OSError, sqlite3.Error) as error:
            cause = cause_of(error)
            self.note = (
                f"The server cannot keep classes in its data folder ({cause}), so this one is "
                "only in memory, and a restart ends it."
            )
            self._connection = _connect(":memory:")

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        """All of it happens or none, and nothing else meanwhile."""
        try:
            with self._lock, self._connection:
                yield self._connection
        except sqlite3.OperationalError as error:
            raise InputError(f"The server could not save that ({error}): try again.") from None

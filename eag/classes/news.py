"""Who has something new to fetch. It needs no look into the file, so all can ask every second."""

import secrets
import time
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from eag.classes.roster import Person

# Others' scores reach a class's phones at this pace, so a larger class hears of them less often.
_STUDENTS_A_SECOND = 60


@dataclass
class _Counts:
    for_teacher: int = 0
    for_all: int = 0
    by_member: Counter[str] = field(default_factory=Counter)
    scores: int = 0
    pause: float = 0  # in seconds, before a student fetches for others' scores alone
    fetched_at: dict[str, float] = field(default_factory=dict)


class News:
    def __init__(self) -> None:
        self._boot = secrets.token_hex(4)
        self._classes: dict[str, _Counts] = {}

    def _counts(self, code: str) -> _Counts:
        return self._classes.setdefault(code, _Counts())

    def tell_all(self, code: str) -> None:
        counts = self._counts(code)
        counts.for_teacher += 1
        counts.for_all += 1

    def tell(self, code: str, members: Iterable[int | None]) -> None:
        """The teacher hears of it too."""
        counts = self._counts(code)
        counts.for_teacher += 1
        counts.by_member.update(map(str, members))

    def tell_scores(self, code: str, members: Iterable[int | None], students: int) -> None:
        """Those whose scores they are hear at once, and the others before long."""
        self.tell(code, members)
        counts = self._counts(code)
        counts.scores += 1
        counts.pause = students / _STUDENTS_A_SECOND

    def _version(self, counts: _Counts, member: str) -> list[str]:
        """Its last part counts the scores."""
        if member == "None":
            return [self._boot, member, str(counts.for_teacher), "0"]
        return [
            self._boot,
            member,
            f"{counts.for_all}+{counts.by_member[member]}",
            str(counts.scores),
        ]

    def version_for(self, person: Person) -> str:
        """For a state that is being sent."""
        counts, member = self._counts(person.code), str(person.member)
        counts.fetched_at[member] = time.monotonic()
        return " ".join(self._version(counts, member))

    def is_current(self, code: object, version: object) -> bool:
        counts, seen = self._classes.get(str(code)), str(version).split(" ")
        if not (counts and seen[1:] and seen[1] in counts.fetched_at):
            return False
        now = self._version(counts, seen[1])
        is_recent = time.monotonic() - counts.fetched_at[seen[1]] < counts.pause
        return seen == now or (is_recent and seen[:-1] == now[:-1])

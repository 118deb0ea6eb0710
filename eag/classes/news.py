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
    has_untold_scores: bool = False
    next_telling: float = 0
    pause: float = 0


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
        counts.has_untold_scores, counts.pause = True, students / _STUDENTS_A_SECOND

    def _version(self, counts: _Counts, member: str) -> str:
        if member == "None":
            return f"{self._boot} {member} {counts.for_teacher}"
        if counts.has_untold_scores and (now := time.monotonic()) >= counts.next_telling:
            counts.has_untold_scores, counts.next_telling = False, now + counts.pause
            counts.for_all += 1
        return f"{self._boot} {member} {counts.for_all} {counts.by_member[member]}"

    def version_for(self, person: Person) -> str:
        return self._version(self._counts(person.code), str(person.member))

    def is_current(self, code: object, version: object) -> bool:
        counts, parts = self._classes.get(str(code)), str(version).split(" ")
        return bool(counts and parts[1:] and version == self._version(counts, parts[1]))

"""What someone says about a file, in place of what would be inferred from it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from eag.errors import InputError
from eag.sources.formats.messages import quoted

CHOOSE_COLUMNS = "choose the two columns (--columns)"
_FLAG = re.compile(r" \(--[a-z-]+\)")


def choose_format(name: str) -> str:
    return f"choose the format {name} (--format)"


def asks_for_a_choice(note: str) -> bool:
    """A reader that is in doubt names the flag that would settle it."""
    return bool(_FLAG.search(note))


def without_flags(sentence: str) -> str:
    """A reader's advice names the command line's flag, where a page has a control."""
    return _FLAG.sub("", sentence)


@dataclass(frozen=True)
class FileChoices:
    format: str | None = None
    columns: tuple[Any, Any] | None = None  # names, or places counted from 1
    header: bool | None = None

    @classmethod
    def checked(
        cls, format: str | None, columns: str | Sequence[Any] | None, header: bool | None
    ) -> "FileChoices":
        """`columns` may be one text, with a comma between the two."""
        if header not in (None, True, False):
            raise InputError("The header must be True, False or None.")
        if columns is None:
            return cls(format, None, header)
        if isinstance(columns, str):
            both = [part.strip() for part in columns.split(",")]
        else:
            both = [*columns] if isinstance(columns, Sequence) else []
        if len(both) != 2 or both[0] == both[1] or "" in both:
            raise InputError(
                "The columns must be two different names or numbers, as in “source,target” or "
                f"“2,3”, not {quoted(str(columns))}."
            )
        return cls(format, (both[0], both[1]), header)

    @property
    def are_about_a_table(self) -> bool:
        return self.columns is not None or self.header is not None

    @property
    def insist(self) -> bool:
        """Whether someone has said what the table is, so that doubts about that are settled."""
        return self.format is not None or self.columns is not None

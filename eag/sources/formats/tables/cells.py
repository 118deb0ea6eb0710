"""What a single cell says."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from eag.sources.formats.labels import unescaped, without_guard

UNSAVED = "=?"  # stands for a workbook's formula that has no saved value
TOTALS = frozenset({"total", "totals", "grand total", "sum"})
# What programs and people write for a missing value, in lower case.
MISSING = {"na", "nan", "n/a", "#n/a", "<na>", "\\n", "null", "none", "nil", "unknown", "missing"}
MISSING |= {"-", "?", "."}
_MARKS = dict.fromkeys(["", "-", "–", ".", "false", "no", "na"], 0.0)
_MARKS |= dict.fromkeys(["x", "true", "yes", "✓"], 1.0)
_NO_EDGE = re.compile(
    r"(?im)^[ \t]*(?:[-+]?(?:0+[.,]?0*|[.,]0+)(?:e[-+]?\d+)?|false|no|inf"
    r"|\{.*['\"]weight['\"]: *(?:np\.\w+\()?-?0(?:\.0*)?[,})].*)[ \t]*$"
)
_NUMBER = re.compile(r"[-+−]?(?:\d[\d.,]*|[.,]\d+)(?:[eE][-+]?\d+)?")
_DATE_OR_TIME = re.compile(
    r"(?:\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/. ])(?:\d\d?|[A-Z][a-z]{2,8})\2(?:\d\d){1,2}"
    r"|[A-Z][a-z]{2,8} \d\d?, \d{4}|\d\d?:\d\d)(?:[T :.]\d[\d:.+-]*(?:Z| ?[AP]M)?)?"
)
is_number, is_date = _NUMBER.fullmatch, _DATE_OR_TIME.fullmatch


def is_count(cell: str) -> bool:
    return cell.isascii() and cell.isdigit() and len(cell) < 19


def whole_number(cell: str) -> str:
    """The number in its plain spelling, or "" if it is no whole one."""
    if cell.isascii() and cell.isdigit():
        return cell[:30]
    value = entry(cell) if is_number(cell) else None
    return str(int(value)) if value is not None and value.is_integer() else ""


def count_up(cells: Sequence[str]) -> bool:
    """Whether they only give places, as 0, 1, 2 or V1, V2, V3 do."""
    numbers = [re.sub(r"^[VX](?=\d)", "", cell) for cell in cells]
    return any(numbers == [*map(str, range(start, start + len(cells)))] for start in (0, 1))


def zeros(weights: Sequence[str]) -> list[bool]:
    """Which of them say "no edge"."""
    if not _NO_EDGE.search("\n".join(weights)):
        return [False] * len(weights)
    return [bool(_NO_EDGE.fullmatch(weight)) for weight in weights]


@lru_cache(maxsize=30_000)
def entry(cell: str) -> float | None:
    """Its value in a matrix; None if it is neither a number nor a mark."""
    try:
        return float(cell.replace(",", ".").replace("−", "-").replace("∞", "inf"))
    except ValueError:
        return _MARKS.get(cell.casefold())


def is_entry(cell: str) -> bool:
    return entry(cell) is not None


def label_of(cell: str) -> str:
    return unescaped(without_guard(unicodedata.normalize("NFC", cell)))

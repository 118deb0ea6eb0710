"""Wording that the readers' notes and errors share."""

from eag.errors import InputError

DIRECTIONS = "Edge directions were ignored."
WEIGHTS = "Edge weights were ignored."
NOT_FINITE = "NaN and inf were read as no edge."
VERTEX_WEIGHTS = "Vertex weights were ignored."
FIRST_GRAPH = "The file holds more than one graph, and only the first was read."
_SHOWN_CHARACTERS = 40


def line_error(line: int | None, cause: str) -> InputError:
    return InputError(f"Line {line}: {cause}." if line else f"{cause[0].upper()}{cause[1:]}.")


def quoted(text: str | bytes) -> str:
    """A piece of the user's file, made short and printable."""
    if isinstance(text, bytes):
        text = text[: 8 * _SHOWN_CHARACTERS].decode(errors="replace")
    text = text.strip()
    shown = "".join(each if each.isprintable() else " " for each in text[:_SHOWN_CHARACTERS])
    return f"“{shown}{'…' * (len(text) > _SHOWN_CHARACTERS)}”"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def were(count: int, noun: str) -> str:
    return f"{counted(count, noun)} {'was' if count == 1 else 'were'}"


def number_beside_text(label: str) -> str:
    return f"The number {label} and the text {quoted(label)} were read as one vertex."


def zero_notes(count: int) -> list[str]:
    return [f"{were(count, 'weight')} 0, and read as no edge."] if count else []


def count_notes(declared: int | None, found: int) -> list[str]:
    """What to say if the header's number of edges is not the file's."""
    if declared is None or declared == found:
        return []
    doubt = ": it may be cut off" if found < declared else ""
    return [f"The header announces {counted(declared, 'edge')}, but the file has {found:,}{doubt}."]

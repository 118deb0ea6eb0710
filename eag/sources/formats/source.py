"""A file's content, decoded in one place for every reader."""

import codecs
import re
from dataclasses import dataclass, field
from functools import cached_property

from eag.errors import InputError
from eag.sources.formats.choices import FileChoices
from eag.sources.formats.tables.table import Findings

_HEAD_BYTES = 1 << 16
_MARKS = (  # UTF-32 first: its little-endian mark begins as UTF-16's does
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
)
_XML_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding=["']([\w-]{1,20})["']""")
_COLOUR = re.compile(rb"\x1b\[[\d;]*m")
_FENCE = re.compile(rb"(?m)^```\w* *$")
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]")


@dataclass
class Source:
    data: bytes
    ending: str  # such as "csv": only ever a tie-breaker
    notes: list[str] = field(default_factory=list)
    choices: FileChoices = field(default_factory=FileChoices)
    separator: str | None = None  # of its cells, if that is known
    findings: Findings = field(default_factory=Findings)

    @cached_property
    def text(self) -> bytes:
        """The content as UTF-8, with plain spaces and line feeds."""
        text = self._as_utf8().rstrip(b"\x00\x1a")  # padding, and the end mark of DOS
        if not text.isascii():
            text = text.replace(codecs.BOM_UTF8, b"").replace("\xa0".encode(), b" ")
        if b"\r" in text:
            # Python's csv module, used carelessly on Windows, doubles the return.
            text = text.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        if b"\x1b" in text:
            text = _COLOUR.sub(b"", text)
        if text.lstrip().startswith(b"```"):  # copied from Markdown
            text = _FENCE.sub(b"", text)
        if not text or text.isspace():
            raise InputError("The file is empty.")
        if b"\0" in text or _CONTROL.search(text, 0, _HEAD_BYTES):
            raise InputError("The file holds binary data in no graph format that can be read.")
        return text

    @cached_property
    def head(self) -> bytes:
        """Enough of the text to tell its format."""
        return self.text.lstrip()[:_HEAD_BYTES]

    def line_at(self, offset: int) -> int:
        return self.text.count(b"\n", 0, offset) + 1

    def _as_utf8(self) -> bytes:
        if encoding := _wide_encoding(self.data):
            try:
                return self.data.decode(encoding).encode()
            except UnicodeError:
                raise InputError(f"The file's {encoding} text is damaged or cut off.") from None
        if self.data.isascii():
            return self.data
        declared = _XML_ENCODING.match(self.data)
        try:
            return self.data.decode(declared[1].decode() if declared else "utf-8").encode()
        except (UnicodeError, LookupError):
            old_mac = b"\r" in self.data and b"\n" not in self.data
        repaired = self.data.decode(errors="replace")
        broken = repaired.count("\ufffd")
        if len(repaired) - len(repaired.encode("ascii", "ignore")) > 3 * broken:
            line = repaired.count("\n", 0, repaired.find("\ufffd")) + 1
            self.notes.append(f"Bytes that are not UTF-8 were replaced, first on line {line}.")
            return repaired.encode()
        encoding = "Mac-Roman" if old_mac else "Windows-1252"
        self.notes.append(
            f"The text is not UTF-8 and was read as {encoding}: "
            "if labels look wrong, save it as UTF-8."
        )
        return self.data.removeprefix(codecs.BOM_UTF8).decode(encoding, "replace").encode()


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > len(data[:400]) / 5 and min(even, odd) * 10 < max(even, odd):
        return "UTF-16-LE" if odd > even else "UTF-16-BE"
    return None

"""Lines of numbers, parsed by NumPy a block at a time."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from eag.errors import InputError
from eag.sources.formats.messages import line_error, quoted

BLOCK_BYTES = 1 << 18  # the temporary arrays stay in the processor's cache
_LONGEST_LINE_BYTES = 1 << 24
_MOST_DIGITS = 18
_AS_PYTHON = bytes.maketrans(b",dD", b".ee")  # a decimal comma, and Fortran's exponents

Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]


def text_blocks(
    text: bytes, start: int = 0, line: int = 1, quote: bytes = b""
) -> Iterator[tuple[int, bytes]]:
    """Runs of whole lines from `start`, which lies on `line`, each with its first line's number."""
    while start < len(text):
        end = text.find(b"\n", start + BLOCK_BYTES) + 1 or len(text)
        if quote and text.count(quote, start, end) % 2:  # keep a quoted line break in its block
            end = _end_of_quotation(text, end, quote)
        if end - start > _LONGEST_LINE_BYTES:
            line += text.count(b"\n", start, start + BLOCK_BYTES)
            raise line_error(line, "the line is too long to be part of a graph")
        block = text[start:end]
        yield line, block
        start, line = end, line + block.count(b"\n")


def _end_of_quotation(text: bytes, start: int, quote: bytes) -> int:
    quotes, end = 1, start
    for line in text[start : start + BLOCK_BYTES].split(b"\n")[:100]:
        quotes, end = quotes + line.count(quote), end + len(line)
        if quotes % 2 == 0:
            return text.find(b"\n", end) + 1 or len(text)
        end += 1
    return start


@dataclass(frozen=True)
class Lines:
    """Some lines of a block. A word is an index into `starts` and `ends`."""

    characters: NDArray[np.uint8]
    starts: Indices
    ends: Indices
    numbers: Indices  # of each line in the file
    first: Indices  # each line's first word
    widths: Indices  # each line's number of words

    def __len__(self) -> int:
        return len(self.first)

    def __getitem__(self, chosen: Mask | slice) -> "Lines":
        numbers, first, widths = self.numbers[chosen], self.first[chosen], self.widths[chosen]
        return replace(self, numbers=numbers, first=first, widths=widths)

    def begin_with(self, initials: bytes) -> Mask:
        wanted = np.zeros(256, bool)
        wanted[list(initials)] = True
        return wanted[self.characters[self.starts[self.first]]] & (self.widths > 0)

    def words(self) -> tuple[Indices, Indices]:
        """For every word, its line (counted within these) and its place on that line."""
        line = np.repeat(np.arange(len(self)), self.widths)
        return line, np.arange(len(line)) - (np.cumsum(self.widths) - self.widths)[line]

    def refuse(self, wrong: Mask, expected: str) -> None:
        """Raise for the first wrong line, if there is one."""
        if wrong.any():
            line = wrong.argmax()
            first, last = self.first[line], self.first[line] + self.widths[line] - 1
            found = quoted(self.characters[self.starts[first] : self.ends[last]].tobytes())
            raise line_error(int(self.numbers[line]), f"expected {expected}, but found {found}")

    def vertices(self, words: Indices, count: int, lowest: int = 1) -> NDArray[np.int64]:
        """The words as vertex numbers, each checked to lie in `lowest` … `count`."""
        starts = self.starts[words]
        lengths = self.ends[words] - starts
        values = np.zeros(words.shape, np.int64)
        garbled = lengths > _MOST_DIGITS
        for place in range(min(lengths.max(initial=0), _MOST_DIGITS)):
            digits = self.characters.take(starts + place, mode="clip") - np.uint8(ord("0"))
            inside = place < lengths
            garbled |= inside & (digits > 9)
            values = np.where(inside, values * 10 + digits, values)
        wrong = garbled | (values < lowest) | (values > count)
        if wrong.any():
            at = wrong.argmax()
            if garbled.flat[at]:
                raise self._word_error(words.flat[at], "{} is not a vertex number")
            cause = f"there is no vertex {values.flat[at]} in a graph of {count:,} vertices"
            raise self._word_error(words.flat[at], cause)
        return values

    def pairs(self, column: int, count: int, lowest: int = 1) -> NDArray[np.int64]:
        """The two vertex numbers that each line has from `column` on."""
        self.refuse(self.widths < column + 2, "an edge with two vertices")
        words = np.stack([self.first + column, self.first + column + 1], axis=1)
        return self.vertices(words, count, lowest)

    def non_zero(self, words: Indices) -> Mask:
        """Whether each word, which must be a real number, differs from zero."""
        starts, ends = self.starts[words], self.ends[words]
        digits = self.characters[starts] - np.uint8(ord("0"))
        found = (digits > 0) & (digits <= 9)
        unsure = np.flatnonzero(~found & ((digits > 0) | (ends - starts > 1)))
        block = self.characters.tobytes().translate(_AS_PYTHON)
        for at, start, end in np.stack([unsure, starts[unsure], ends[unsure]], axis=1).tolist():
            try:
                found[at] = float(block[start:end]) != 0
            except ValueError:
                raise self._word_error(words[at], "{} is not a number") from None
        return found

    def are_zero(self, column: int) -> Mask:
        """Whether each line has a 0 there. It may have a word, or nothing."""
        words = self.first + np.minimum(column, self.widths - 1)
        found = (self.widths > column) & (self.characters[self.starts[words]] == ord("0"))
        found[found] = ~self.non_zero(words[found])
        return found

    def _word_error(self, word: np.intp, cause: str) -> InputError:
        line = self.numbers[np.searchsorted(self.first, word, side="right") - 1]
        found = self.characters[self.starts[word] : self.ends[word]].tobytes()
        return line_error(int(line), cause.format(quoted(found)))


def split_lines(
    text: bytes, start: int = 0, line: int = 1, comments: bytes = b"%#", blanks: bool = False
) -> Iterator[Lines]:
    """The text's lines, without those that begin with one of `comments`."""
    for number, block in text_blocks(text, start, line):
        # A last, unused word gives blank lines at the end a valid `first`.
        characters = np.frombuffer(b"\n" + block.removesuffix(b"\n") + b"\n. ", np.uint8)
        in_word = characters > ord(" ")
        borders = np.flatnonzero(in_word[1:] != in_word[:-1]) + 1
        starts, ends = borders[0::2].copy(), borders[1::2].copy()
        first = np.searchsorted(starts, np.flatnonzero(characters == ord("\n")))
        numbers = np.arange(number, number + len(first) - 1)
        lines = Lines(characters, starts, ends, numbers, first[:-1], np.diff(first))
        yield lines[~lines.begin_with(comments) & (blanks | (lines.widths > 0))]


def without_cut_line(text: bytes, width: int) -> tuple[bytes, list[str]]:
    """The text without a last line that breaks off before its `width` words, and a note."""
    end = text.rfind(b"\n") + 1
    last = text[end : end + 100].split()
    if end and 0 < len(last) < width and (last[0].isdigit() or last[0] in b"eEaA"):
        return text[:end], [f"The last line, {quoted(text[end:])}, breaks off and was dropped."]
    return text, []

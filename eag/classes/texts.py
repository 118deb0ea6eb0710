"""What people type in a class, made fit for a projector; and dates in words."""

import re
import unicodedata
from datetime import date
from functools import lru_cache

from eag.errors import InputError

PAPERS_NAME = "The paper's settings"
LONGEST_NICKNAME = 20
# Persian, Indian and Mongolian writing need these unseen characters, and so do emoji and flags.
_PART_OF_WRITING = re.compile("[\u200c\u200d\u180e\U000e0020-\U000e007f]")
# Keyboards and pasting add these unasked. Each text is drawn by itself, so none is needed.
_STRAY = re.compile("[\u200b\u200e\u200f\u061c\u2060\ufeff\xad]")
_BLANK_LETTERS = re.compile("[\u115f\u1160\u3164\uffa0\u2800\ufe00-\ufe0f\u034f]")


@lru_cache(maxsize=4_096)
def look_of(text: str) -> str:
    """It is the same for two texts that a reader could not tell apart."""
    seen = _BLANK_LETTERS.sub("", _PART_OF_WRITING.sub("", text))
    return " ".join(re.sub("[‘’`´ʼ]", "'", unicodedata.normalize("NFKC", seen)).casefold().split())


def _is_showable(text: str) -> bool:
    """Other unseen characters could turn the projector's text round. New emoji are let through."""
    kinds = {unicodedata.category(character) for character in _PART_OF_WRITING.sub("", text)}
    return not kinds & {"Cc", "Cf", "Cs"} and bool(look_of(text))


def checked_line(subject: str, text: object, longest: int) -> str:
    line = " ".join(_STRAY.sub("", text).split()) if isinstance(text, str) else ""
    if not (len(line) <= longest and _is_showable(line)):
        raise InputError(f"{subject} needs 1 to {longest} characters that can be seen.")
    return line


def checked_nickname(text: str) -> str:
    nickname = checked_line("A nickname", text, LONGEST_NICKNAME)
    own, papers = (re.sub(r"\W|^the\b", "", look_of(each)) for each in (nickname, PAPERS_NAME))
    if own == papers:
        raise InputError(f"“{PAPERS_NAME}” is a row of the challenge: choose another nickname.")
    return nickname


def in_words(day: date) -> str:
    return f"{day.day} {day:%B %Y}"

"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import TypedDict


class Editor(TypedDict):
    feed: str
    formula: str  # the one that races
    ofEaG: str  # the formula that it follows
    examples: list[list[str]]  # a title and a formula each, as are the next two
    meanings: list[list[str]]
    kept: list[list[str]]
    races: bool  # whether it offers to race and to keep a formula
    refusal: str  # of the last attempt to keep one

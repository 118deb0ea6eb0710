"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import Any, TypedDict


class Dial(TypedDict):
    label: str
    titles: list[str]  # of its positions
    start: int
    shuffle: str  # the title of a button that picks a position at random; empty for none


class DialledPayload(TypedDict):
    feed: str
    dials: list[Dial]


class Shown(TypedDict):
    """What a dialled figure shows at one position of its dials."""

    figure: Any
    sentence: str


class CourseStep(TypedDict):
    name: str
    title: str
    opening: bool  # whether it belongs to the first ten minutes


class Progress(TypedDict):
    steps: list[CourseStep]
    current: int
    answered: bool

"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import TypedDict


class SliderSpec(TypedDict):
    name: str  # in a link
    symbol: str
    meaning: str
    explanation: str
    stops: list[float]
    value: float  # which need not be one of the stops
    isDisabled: bool


class OfferedGraph(TypedDict):
    key: str
    title: str
    description: str


class GraphFamily(TypedDict):
    words: str  # a few plain ones, on what its graphs have in common
    graphs: list[OfferedGraph]


class GraphGroup(TypedDict):
    title: str
    families: list[GraphFamily]


class GraphChoices(TypedDict):
    setting: str  # the name of the one that a choice changes
    chosen: str  # a key
    title: str
    facts: str
    groups: list[GraphGroup]  # none if the link hides the choice

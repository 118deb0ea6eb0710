"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import Any, TypedDict

from eag.plots.ring import Ring
from eag.ui.shared.payloads import Bars


class MomentPayload(TypedDict):
    x: float  # its place on the race's horizontal axis
    when: str
    story: str


class ClipPayload(TypedDict):
    moments: list[MomentPayload]
    packed: str  # for each moment, a byte of p for each vertex and then the fittest clique as bits
    ring: Ring | None  # None for a graph that is drawn in full


class RecordPayload(TypedDict):
    clip: int
    moment: int
    story: str


class FilmPayload(TypedDict):
    title: str
    bars: Bars
    clips: list[ClipPayload]  # those that the view does not have yet
    record: RecordPayload | None  # None until every clip has been sent


class WaitingPayload(TypedDict):
    feed: str  # the token of one that answers when the wait is over


class RaceResult(TypedDict):
    sentence: str
    means: list[tuple[str, str]]  # a name, and a mean with its margin
    why: str  # the paper's figure is not reached, or the paper is not read as printed
    otherReading: str  # the title of a button that switches to it; empty for none


class PreviewPayload(TypedDict):
    figure: Any
    runs: int  # of each racer that the sliders affect
    isComplete: bool
    note: str


class Rival(TypedDict):
    key: str
    title: str
    gist: str
    meaning: str
    isChosen: bool

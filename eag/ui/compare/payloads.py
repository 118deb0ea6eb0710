"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import TypedDict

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

"""What the checked scripts are sent. static/payloads.d.ts says the same, as a test holds."""

from typing import Any, Literal, TypedDict

from eag.experiments.replay.whole_run import Ending
from eag.plots.ring import Ring

# What the bars stand for: p, a vertex's share of the population, or nothing.
Bars = Literal["model", "shares", "none"]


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


class ScenePayload(TypedDict):
    first: int  # the first population that shares this ring
    last: int
    ring: Ring


class PartPayload(TypedDict):
    """As `Part` in eag/experiments/replay/whole_run.py."""

    number: int
    first: int
    last: int
    ending: Ending
    began: int
    reached: int
    record: int
    held: int


class WholeRunPayload(TypedDict):
    parts: list[PartPayload]
    story: str
    brief: str  # to set beside another course's


class ForkPayload(TypedDict):
    moment: int  # the last population that both courses share
    before: str  # such as "β = 0.9"
    after: str
    earlier: list[int]  # the moments of the forks before this one


class WaitingPayload(TypedDict):
    feed: str  # the token of one that answers when the wait is over


class TabPayload(TypedDict):
    key: str | None  # to be kept
    wantsKeys: bool


class MomentRequest(TypedDict):
    wanted: bool


class SharePayload(TypedDict):
    feed: str  # the token of one that turns the views' `data-link` into a SharedLink


class SharedLink(TypedDict):
    url: str
    qr: str  # a data URL; empty if the link is too long for a QR code


class TuningPayload(TypedDict):
    id: str
    figure: Any
    symbols: list[str]
    meanings: list[str]
    importance: list[float]  # by symbol; empty until it is known

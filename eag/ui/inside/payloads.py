"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import TypedDict

from eag.experiments.replay.whole_run import Ending


class ScenePayload(TypedDict):
    first: int  # the first population whose vertices have these angles
    last: int
    lastClique: list[int]  # the fittest of the last population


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
    brief: str  # to set beside another branch's


class ForkPayload(TypedDict):
    moment: int  # the last population that both branches share
    before: str  # such as "β = 0.9"
    after: str
    earlier: list[int]  # the moments of the forks before this one

"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import Any, TypedDict

from eag.teaching.payloads import Guidance
from eag.ui.shared.controls.payloads import SliderSpec


class Landing(TypedDict):
    """Where one operator's offspring land."""

    title: str
    shares: list[float]  # by vertex: of the offspring that have it before repair
    summary: str
    meanSize: float  # after repair
    figure: Any


class Landings(TypedDict):
    parent: list[int]
    p: list[float]
    operators: list[Landing]
    verdict: str


class GuidanceAnswer(TypedDict):
    guidance: Guidance


class OperatorsFigure(TypedDict):
    feed: str
    labels: list[str]
    beta: SliderSpec
    betas: list[float]  # the feed knows each by its place here
    generations: int
    generation: int

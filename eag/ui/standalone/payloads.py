"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import TypedDict

from eag.ui.engine.payloads import EngineKit
from eag.ui.figure.payloads import RacePayload, RacerPayload
from eag.ui.shared.controls.payloads import GraphGroup, SliderSpec


class Exhibit(TypedDict):
    """One graph's first race, which Python has run, and the engine for all the others."""

    title: str
    facts: str
    task: str  # of a puzzle; empty for any other graph
    papers: dict[str, float]  # the paper's values of the sliders
    settings: str  # a sentence on those that no slider shows, if any is not the paper's
    sliders: list[SliderSpec]
    leader: RacerPayload
    race: RacePayload
    kit: EngineKit


class SliderLimits(TypedDict):
    name: str
    low: float
    high: float
    isWhole: bool


class Site(TypedDict):
    groups: list[GraphGroup]
    files: dict[str, str]  # the address of each graph's Exhibit, by its key
    firstGraph: str
    limits: list[SliderLimits]  # of what a link may say, for the seed too

"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import Any, Literal, TypedDict

from eag.plots.drawing import Drawing
from eag.ui.shared.controls.payloads import GraphChoices, SliderSpec
from eag.ui.shared.payloads import Bars


class RacerPayload(TypedDict):
    key: str
    name: str
    title: str  # of its picture
    bars: Bars
    unit: str
    learns: Literal["dots", "choices", "for a formula"]
    startsGreedy: bool


class MomentPayload(TypedDict):
    x: float  # its place on the race's horizontal axis
    steps: int
    generation: int
    best: int


class ClipPayload(TypedDict):
    racer: RacerPayload | None  # None for a clique that came from no run
    seed: int
    phase: int | None
    ending: Literal["record", "settled", "none"]
    moments: list[MomentPayload]
    packed: str  # for each moment, a byte of p for each vertex and then the fittest clique as bits


class RecordPayload(TypedDict):
    clip: int
    moment: int
    story: str


class FilmPayload(TypedDict):
    firstClip: int  # the number of the first one in `clips`: the figure has those before it
    clips: list[ClipPayload]
    record: RecordPayload | None  # where it comes to rest; None until every clip has been sent
    firstMoment: int  # what a link adds to its moments, to say which run they are of


class RaceResult(TypedDict):
    sentence: str
    means: list[tuple[str, str]]  # a name, and a mean with its margin
    why: str  # the paper's figure is not reached, or the paper is not read as printed
    otherReading: str  # the title of a button that switches to it; empty for none


class RacePayload(TypedDict):
    id: str
    graph: str  # its fingerprint
    setup: str  # the same for races that differ only by the sliders
    sliders: dict[str, float]
    state: str  # changes when there is something new to draw
    isComplete: bool
    limit: float
    unit: Literal["repairs", "seconds"]
    axis: str
    runs: int
    firstSeed: int
    points: list[float]  # how much of the limit is used at each point of the curves
    positions: list[float]  # of those that are computed, from 0 to 1 along the axis
    scale: str
    figure: Any
    leader: str  # the name of the first racer's curve
    caption: str
    result: RaceResult | None
    film: FilmPayload | None  # None if it was not asked for
    drawing: Drawing | None  # None if the figure has it


class Rival(TypedDict):
    key: str
    title: str
    gist: str
    meaning: str
    isChosen: bool


class FigureControls(TypedDict):
    graphs: GraphChoices
    sliders: list[SliderSpec]
    rivals: list[Rival]
    scales: dict[str, str]  # their titles
    isPinned: bool
    hasPins: bool

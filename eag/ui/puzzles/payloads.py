"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import TypedDict

from eag.plots.drawing import PuzzleDrawing


class PuzzlesPage(TypedDict):
    feed: str
    defaults: list[str]  # a recipe of each kind
    recipe: str  # empty for the gallery
    stage: str
    solver: str
    seed: int
    isTouring: bool


class PuzzleDial(TypedDict):
    name: str
    label: str
    low: float
    high: float
    step: float
    value: float


class PuzzleSheet(TypedDict):
    recipe: str
    heading: str
    task: str
    rule: str
    use: str
    howToPlay: str
    howToChange: str
    notes: str
    goal: int | None
    goalIsMost: bool
    drawing: PuzzleDrawing
    labels: list[str]
    dials: list[PuzzleDial]
    seed: int | None  # of a puzzle that is drawn at random
    examples: list[list[str]]  # a title and a recipe each
    canBeTyped: bool


class PuzzleRefusal(TypedDict):
    refusal: str


class PuzzleVerdict(TypedDict):
    verdict: str  # the checker's, on a visitor's own answer


class PuzzleShow(TypedDict):
    solver: str  # its title
    hasModel: bool
    stories: list[str]  # by moment, as is the next
    isTurningPoint: list[bool]
    packed: str
    verdict: str  # the checker's
    effort: str
    isSolved: bool
    offers: list[list[str]]  # other solvers: a key and a button's title each


class TinyPuzzle(TypedDict):
    drawing: PuzzleDrawing
    labels: list[str]
    edges: list[list[int]]
    clique: list[int]
    choice: str
    fit: str

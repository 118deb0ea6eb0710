"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import Any, TypedDict

from eag.ui.puzzles.payloads import TinyPuzzle


class Dial(TypedDict):
    label: str
    titles: list[str]  # of its positions
    start: int
    shuffle: str  # the title of a button that picks a position at random; empty for none


class DialledPayload(TypedDict):
    feed: str
    dials: list[Dial]
    charts: int
    state: str


class Shown(TypedDict):
    """What a dialled figure shows at one position of its dials."""

    figures: list[Any]
    sentence: str


class FedFigure(TypedDict):
    feed: str
    state: str  # from a link, as shared/teaching/figure_state.js writes it


class PuzzleToSolve(TypedDict):
    tiny: TinyPuzzle
    state: str


class ProblemsFigure(TypedDict):
    feed: str
    state: str
    ofEaG: str  # guided mutation's formula
    examples: list[list[str]]  # a title and a formula each
    meanings: list[list[str]]  # a name and its meaning each


class Tournament(TypedDict):
    feed: str
    lesson: str  # its name, for the notes; as are the next two
    title: str
    seed: int
    contestants: list[str]
    own: str  # the title of the column for a learner's formula
    grounds: list[list[str]]  # a title and a link each
    method: str


class CourseStep(TypedDict):
    name: str
    title: str
    part: str


class Progress(TypedDict):
    steps: list[CourseStep]
    current: int
    place: str  # the query to resume from; empty at the very beginning
    mayResume: bool  # whether the visitor has just come, and has named no lesson
    canMove: bool
    hasQuestion: bool
    address: str  # of this page, for others


class LessonResult(TypedDict):
    measured: str
    seed: int
    table: list[list[str]]  # its first row has the titles
    figure: Any


class LessonNote(TypedDict):
    name: str
    title: str
    question: str
    prediction: str  # empty until one is made
    answer: int  # its number
    isOwn: bool  # whether it was made here, and did not come with a link
    result: LessonResult | None
    prompt: str
    isDue: bool  # whether the learner has come to where the sentence is asked for

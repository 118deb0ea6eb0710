"""What this package makes for the pages' scripts, whose payloads.d.ts files declare the same."""

from typing import Literal, NotRequired, TypedDict

Chapter = Literal["start", "population", "select", "learn", "breed", "judge"]
Guidance = Literal["helps", "hurts", "unclear"]


class Lineage(TypedDict):
    """The first generation of a run, at the moment when its model has learnt."""

    parents: list[list[int]]  # the fittest first
    oldP: list[float]
    p: list[float]
    rate: float  # λ
    source: str  # a sentence on where this comes from


class Mutation(TypedDict):
    """One guided mutation, whose coins stay the same for every β."""

    coins: list[float]  # by vertex: drawn if below β
    draws: list[float]  # by vertex: if drawn, in if below p
    drafts: list[list[int]]  # the offspring, by the number of coins that lie below β
    repaired: list[list[int]]  # likewise


class Turn(TypedDict):
    """A fresh population, if it has no parents; or else a generation."""

    phase: int
    number: int
    parents: list[list[int]]
    newcomers: list[list[int]]
    oldP: list[float]
    p: list[float]
    ending: str  # as in generations.ENDINGS; empty for a fresh population
    told: list[str]  # what happened, a sentence for each part


class Loop(TypedDict):
    turns: list[Turn]
    source: str


class BoardState(TypedDict):
    members: list[list[int]]
    parents: int  # how many of the first members are
    p: list[float]  # empty until a phase has its model


class Flips(TypedDict):
    """The coins of one mutation in a story."""

    coins: list[float]
    draws: list[float]  # −1 for a bit that was copied
    betas: list[float]  # as each coin fell
    draft: list[int]


class Frame(TypedDict):
    lines: list[str]  # of the pseudo-code: the callers, and last the line that runs
    text: str
    set: list[int]  # the one being worked on
    board: int
    chapter: Chapter
    phase: int
    generation: int
    making: int  # the number of the member or offspring being made; 0 if none is
    coin: NotRequired[bool]  # a single coin flip or pick, rather than a whole step
    focus: NotRequired[int]
    out: NotRequired[list[int]]
    missing: NotRequired[list[list[int]]]
    formulas: NotRequired[list[str]]  # the equation worked for each vertex, without its result
    flips: NotRequired[int]  # the mutation that made this set
    bits: NotRequired[int]  # how many of them are decided; absent once its repair has begun


class Story(TypedDict):
    code: list[list[str]]  # each line's name, margin and text
    frames: list[Frame]
    boards: list[BoardState]
    flips: list[Flips]


class Fork(TypedDict):
    moment: int
    old: Story  # its frames begin at that moment
    oldTitle: str
    newTitle: str


class Chances(TypedDict):
    """A formula's, for some vertices."""

    labels: list[str]
    names: list[str]  # those in the formula that differ from vertex to vertex, and x
    values: list[list[float]]  # by name
    chances: list[float]
    sentence: str
    source: str


class Mistake(TypedDict):
    mistake: str
    place: int  # in the formula, from 0

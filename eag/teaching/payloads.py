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
    samples: list[list[int]]  # of a fresh population: the random sets, before repair
    oldP: list[float]
    p: list[float]
    ending: str  # as in generations.ENDINGS; empty for a fresh population
    told: list[str]  # what happened, a sentence for each part


class Loop(TypedDict):
    turns: list[Turn]
    source: str


class Guess(TypedDict):
    pixels: str  # a digit each, from 0 for white to a for black; so is a picture of p
    score: int


class Breeding(TypedDict):
    """How one new guess came about."""

    parents: list[Guess]
    p: str  # empty unless it was used
    offspring: Guess
    sources: (
        str  # by pixel: x for the first parent, b for the second, p for the model, f if flipped
    )


class Breedings(TypedDict):
    mutated: Breeding
    crossed: Breeding
    drawn: Breeding


class FirstGuesses(TypedDict):
    guesses: list[Guess]
    breedings: Breedings


class PictureRound(TypedDict):
    guess: Guess  # the first of the round's new ones
    best: Guess
    p: str
    used: int  # guesses so far


class PictureSearch(TypedDict):
    rounds: list[PictureRound]


class ProblemResult(TypedDict):
    name: str
    optimum: int
    pixels: str  # the best answer of the first run
    sizes: list[float]  # of each bit's square, from 0 to 1
    own: list[float]  # the mean of the best scores, at even steps of the budget; so is the next
    guided: list[float]


class ProblemResults(TypedDict):
    results: list[ProblemResult]
    source: str


class TournamentCell(TypedDict):
    mean: str
    verdict: str  # against guided mutation: "better", "worse" or ""


class TournamentRow(TypedDict):
    cells: list[TournamentCell]
    why: str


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

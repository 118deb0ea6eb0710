"""What a class's pages are sent. eag/ui/classroom/payloads.d.ts says the same, as a test holds."""

from typing import Any, TypedDict


class Member(TypedDict):
    id: int
    nickname: str


class Experiment(TypedDict):
    measured: int  # the answer that the runs give; −1 for none
    explanation: str
    figure: Any


class VoteState(TypedDict):
    title: str
    question: str
    answers: list[str]
    answered: int  # the teacher's alone, until the tally is there
    own: int  # −1 for none
    tally: list[int]  # empty until it is revealed
    experiment: Experiment | None


class RaceState(TypedDict):
    about: str
    summary: str  # the teacher's alone, until it is closed
    figure: Any  # the teacher's
    own: str  # a student's result; empty before they ask for it
    link: str  # to their race on the Compare page


class Score(TypedDict):
    rank: int  # 0 for the paper's settings, and while ranks are incomplete
    mean: float
    margin: float


class Standing(TypedDict):
    name: str
    settings: str  # empty for another's entry, until the challenge is closed
    isOwn: bool
    isPapers: bool
    score: Score
    fresh: Score | None


class ChallengeState(TypedDict):
    about: str
    summary: str
    standings: list[Standing]
    waiting: int  # entries that are being run: all for the teacher, and a student's own
    own: list[str]  # a student's entries with their results, the latest first
    left: int


class ClassState(TypedDict):
    version: str
    code: str
    isTeacher: bool
    isLocked: bool  # to newcomers
    nickname: str
    members: list[Member]  # for the teacher
    view: str  # the path and query that the class follows; empty if it is free
    viewNumber: int
    activity: int  # 0 for none
    isOpen: bool
    vote: VoteState | None
    race: RaceState | None
    challenge: ChallengeState | None
    notes: list[str]


class ClassPage(TypedDict):
    code: str  # from the link, as is the next
    key: str
    links: str  # the token of a feed that turns a code into a SharedLink
    address: str  # of this page, for others
    isLocal: bool
    lessons: list[list[str]]  # a name and a title each, as are the graphs
    graphs: list[list[str]]
    graph: str
    budgets: list[int]  # the least and the most
    formulas: list[list[str]]  # examples

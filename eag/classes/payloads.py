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
    hasExperiment: bool  # or else the teacher has typed it, and it is plain text
    answered: int  # the teacher's alone, until the tally is there
    own: int  # −1 for none
    tally: list[int]  # empty until it is revealed
    experiment: Experiment | None


class SentencesState(TypedDict):
    question: str
    answered: int  # the teacher's alone, as is the next
    written: list[str]
    shown: list[str]
    own: str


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
    beatsPapers: bool  # clearly, in the fresh runs


class ChallengeState(TypedDict):
    about: str
    summary: str
    standings: list[Standing]  # for a student, only the first ones and their own
    ranked: int  # students
    waiting: int  # entries that are being run: all for the teacher, and a student's own
    own: list[str]  # a student's entries with their results, the latest first
    left: int


class PastActivity(TypedDict):
    id: int
    title: str


class SharedNote(TypedDict):
    prediction: str
    measured: str
    sentence: str
    firstShared: str  # as 2005-04-30
    isLate: bool


class Assignment(TypedDict):
    lesson: str
    title: str
    due: str  # in words
    note: SharedNote | None  # a student's own


class HomeworkRow(TypedDict):
    nickname: str
    sharesNotes: bool
    notes: list[SharedNote | None]


class HomeworkGrid(TypedDict):
    lessons: list[Assignment]
    rows: list[HomeworkRow]


class ClassSummary(TypedDict):
    code: str
    name: str
    isTeacher: bool
    students: int
    deletedOn: str


class ClassState(TypedDict):
    version: str
    code: str
    name: str
    isTeacher: bool
    isLocked: bool  # to newcomers
    nickname: str
    members: list[Member]  # for the teacher
    view: str  # the path and query that the class follows; empty if it is free
    viewNumber: int
    leadingTab: str  # which of the teacher's tabs the class follows
    isCrowd: bool  # whether phones are only offered that view, as so many would swamp the server
    heldLesson: str  # whose experiment students may not run yet
    activity: int  # 0 for none
    isOpen: bool
    vote: VoteState | None
    sentences: SentencesState | None
    race: RaceState | None
    challenge: ChallengeState | None
    past: list[PastActivity]  # for the teacher
    homework: list[Assignment]
    sharesNotes: bool
    notes: list[str]


class Invitation(TypedDict):
    root: str
    qr: str
    isLocal: bool
    refusal: str  # of an address that the teacher has typed


class ClassPage(TypedDict):
    code: str  # from the link, as is the next
    key: str
    invitations: str  # the token of a feed that turns a code and an address into an Invitation
    addresses: list[str]  # of the app's root for others, the likeliest first
    lessons: list[list[str]]  # a name and a title each, as are the next two
    homework: list[list[str]]  # a part's lessons have commas between their names
    graphs: list[list[str]]
    graph: str
    budgets: list[int]  # the least and the most
    formulas: list[list[str]]  # examples

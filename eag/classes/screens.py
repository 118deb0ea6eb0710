"""What each person may see of a class. What is left out here never reaches their browser."""

import sqlite3
from collections.abc import Sequence
from datetime import date
from urllib.parse import urlencode

from eag.classes import activities, following, homework, roster
from eag.classes.activities import CHALLENGE, RACE, SENTENCES, VOTE, Activity
from eag.classes.payloads import (
    ClassState,
    ClassSummary,
    Member,
    PastActivity,
    RaceState,
    SentencesState,
    VoteState,
)
from eag.classes.roster import Person
from eag.classes.scoreboard import Scoreboards, challenge_state
from eag.classes.scoring import FURTHER_RACES, RACERS
from eag.classes.standings import entries_of, own_entries
from eag.classes.texts import in_words
from eag.plots.distributions import leads_figure
from eag.plots.styles import STYLES


def summary_for(person: Person, found: sqlite3.Row) -> ClassSummary:
    return ClassSummary(
        code=person.code,
        name=found["name"],
        isTeacher=person.member is None,
        students=found["students"],
        deletedOn=in_words(date.fromtimestamp(found["kept_until"])),
    )


def state_for(
    db: sqlite3.Connection, person: Person, version: str, fault: str, boards: Scoreboards
) -> ClassState:
    """`fault` says why the class is only in memory, if it is."""
    found, activity = roster.class_of(db, person.code), activities.on_show(db, person.code)
    summary, is_teacher = summary_for(person, found), person.member is None
    kept = f"The class, with its nicknames and answers, is deleted on {summary['deletedOn']}."
    if fault:
        kept = (
            f"The server cannot keep classes in its data folder ({fault}), so this one is only in "
            "memory, and a restart ends it."
        )
    members = roster.members_of(db, person.code) if is_teacher else {}
    titles = activities.titles_of(db, person.code) if is_teacher else {}
    assignments = homework.assignments_for(db, person)
    state = ClassState(
        version=version,
        code=person.code,
        name=found["name"],
        isTeacher=is_teacher,
        isLocked=bool(found["is_locked"]),
        nickname=person.nickname,
        members=[Member(id=number, nickname=nickname) for number, nickname in members.items()],
        view=found["view"],
        viewNumber=found["view_number"],
        leadingTab=found["leading_tab"] if is_teacher else "",
        isCrowd=summary["students"] > following.MOST_TAKEN_ALONG,
        heldLesson=following.held_lesson(found, activity),
        activity=activity.id if activity else 0,
        isOpen=bool(activity and activity.is_open),
        vote=None,
        sentences=None,
        race=None,
        challenge=None,
        past=[PastActivity(id=number, title=title) for number, title in titles.items()],
        homework=assignments,
        sharesNotes=bool(assignments) and homework.is_sharing(db, person),
        notes=[kept],
    )
    if activity and activity.kind == VOTE:
        state["vote"] = _vote(db, activity, person)
    elif activity and activity.kind == SENTENCES:
        state["sentences"] = _sentences(db, activity, person)
    elif activity and activity.kind == RACE:
        state["race"] = _race(db, activity, person)
    elif activity and activity.kind == CHALLENGE:
        state["challenge"] = challenge_state(db, activity, person, boards)
    return state


def _vote(db: sqlite3.Connection, activity: Activity, person: Person) -> VoteState:
    setup, result, counts = activity.setup, activity.result, {}
    if not (activity.is_open and person.member):
        query = "SELECT answer, count(*) FROM votes WHERE activity = ? GROUP BY answer"
        counts = dict(db.execute(query, [activity.id]))
    query = "SELECT answer FROM votes WHERE activity = ? AND member = ?"
    (own,) = db.execute(query, [activity.id, person.member]).fetchone() or [-1]
    tally = [counts.get(answer, 0) for answer in range(len(setup["answers"]))]
    experiment = result and {**result, "figure": None if person.member else result["figure"]}
    return VoteState(
        title=setup["title"],
        question=setup["question"],
        answers=setup["answers"],
        hasExperiment=bool(setup["lesson"]),
        answered=sum(tally),
        own=own,
        tally=[] if activity.is_open else tally,
        experiment=experiment,  # type: ignore[typeddict-item]
    )


def _sentences(db: sqlite3.Connection, activity: Activity, person: Person) -> SentencesState:
    def texts(condition: str, *values: object) -> list[str]:
        query = f"SELECT text FROM sentences WHERE activity = ? AND {condition} ORDER BY rowid"
        return [text for (text,) in db.execute(query, [activity.id, *values])]

    written = [] if person.member else texts("TRUE")
    return SentencesState(
        question=activity.setup["question"],
        answered=len(written),
        written=[*dict.fromkeys(written)],
        shown=[*dict.fromkeys(texts("is_shown"))],
        own="".join(texts("member = ?", person.member)),
    )


def _wins(leads: Sequence[int]) -> str:
    first, second = (STYLES[key].title for key in RACERS)
    wins, losses = sum(lead > 0 for lead in leads), sum(lead < 0 for lead in leads)
    return f"{first} won {wins}, {second} won {losses}, and {leads.count(0)} ended in a draw."


def _about_races(leads: Sequence[int], activity: Activity) -> str:
    if activity.result:
        return (
            f"In the class, {_wins(leads)} **Of {FURTHER_RACES} more races, "
            f"{_wins(activity.result['leads'])}** Only many runs show what is usual."
        )
    if not activity.is_open:
        return f"{FURTHER_RACES} more races are being run…"
    if not leads:
        return "No race has been run yet."
    return f"**{_wins(leads)}** Only luck differed. What would you conclude from your one run?"


def _race(db: sqlite3.Connection, activity: Activity, person: Person) -> RaceState:
    sees_all = person.member is None or not activity.is_open
    entries = entries_of(db, activity.id) if sees_all else []
    first, second = (STYLES[key] for key in RACERS)
    setup, leads = activity.setup, [each.sizes[0] - each.sizes[1] for each in entries if each.sizes]
    about = (
        f"Each student races {first.title} once against {second.title}, a genetic algorithm. "
        f"All have the same graph and may try {setup['budget']:,} cliques, but each gets other "
        "random numbers."
    )
    state = RaceState(about=about, summary="", figure=None, own="", link="")
    if person.member is None:
        state["figure"] = leads_figure(leads, first, second)
    if sees_all:
        state["summary"] = _about_races(leads, activity)
    for own in own_entries(db, activity.id, person.member):
        state["own"] = own.fault or "Your race is being run…"
        if own.sizes:
            one, other = own.sizes
            verdict = (
                "It is a draw"
                if one == other
                else f"{(first if one > other else second).title} wins"
            )
            state["own"] = (
                f"**{verdict}** in your race. {first.title} found a clique of {one}, and "
                f"{second.title} one of {other}."
            )
            chosen = {"graph": setup["graph"], "budget": setup["budget"], **own.settings, "runs": 1}
            state["link"] = f"?{urlencode(chosen)}&algorithms={','.join(RACERS)}"
    return state

"""What each person may see of a class. What is left out here never reaches their browser."""

import sqlite3
import time
from collections.abc import Mapping, Sequence
from math import inf
from urllib.parse import urlencode

from eag.algorithms.parameters import PAPER_BUDGET
from eag.classes import activities, roster
from eag.classes.activities import CHALLENGE, MOST_ENTRIES, RACE, VOTE, Activity
from eag.classes.payloads import (
    ChallengeState,
    ClassState,
    Member,
    RaceState,
    Score,
    Standing,
    VoteState,
)
from eag.classes.roster import KEPT_DAYS, Person
from eag.classes.scoring import FURTHER_RACES, RACERS, RUNS
from eag.classes.standings import PAPERS_NAME, Entry, entries_of, ranks, standing
from eag.experiments.paper.published import paper_figures
from eag.experiments.statistics.inference import summarise
from eag.plots.distributions import leads_figure
from eag.plots.styles import STYLES
from eag.sources.puzzles import is_puzzle_recipe, puzzle_from


def state_for(db: sqlite3.Connection, person: Person, version: str, note: str) -> ClassState:
    found, activity = roster.class_of(db, person.code), activities.on_show(db, person.code)
    is_teacher, members = person.member is None, roster.members_of(db, person.code)
    ends = time.strftime("%d %B %Y", time.localtime(found["opened_at"] + KEPT_DAYS * 86_400))
    kept = note or f"The class, with its nicknames and answers, is deleted on {ends.lstrip('0')}."
    state = ClassState(
        version=version,
        code=person.code,
        isTeacher=is_teacher,
        isLocked=bool(found["is_locked"]),
        nickname=person.nickname,
        members=[Member(id=at, nickname=it) for at, it in members.items() if is_teacher],
        view=found["view"],
        viewNumber=found["view_number"],
        activity=activity.id if activity else 0,
        isOpen=bool(activity and activity.is_open),
        vote=None,
        race=None,
        challenge=None,
        notes=[kept],
    )
    if activity and activity.kind == VOTE:
        state["vote"] = _vote(db, activity, person)
    elif activity and activity.kind == RACE:
        state["race"] = _race(entries_of(db, activity.id), activity, person)
    elif activity and activity.kind == CHALLENGE:
        state["challenge"] = _challenge(entries_of(db, activity.id), activity, person, members)
    return state


def _vote(db: sqlite3.Connection, activity: Activity, person: Person) -> VoteState:
    votes = dict(db.execute("SELECT member, answer FROM votes WHERE activity = ?", [activity.id]))
    setup, given, result = activity.setup, [*votes.values()], activity.result
    tally = [given.count(answer) for answer in range(len(setup["answers"]))]
    experiment = result and {**result, "figure": None if person.member else result["figure"]}
    return VoteState(
        title=setup["title"],
        question=setup["question"],
        answers=setup["answers"],
        answered=0 if activity.is_open and person.member else len(votes),
        own=votes.get(person.member, -1),
        tally=[] if activity.is_open else tally,
        experiment=experiment,  # type: ignore[typeddict-item]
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


def _race(entries: Sequence[Entry], activity: Activity, person: Person) -> RaceState:
    first, second = (STYLES[key] for key in RACERS)
    setup, leads = activity.setup, [it.sizes[0] - it.sizes[1] for it in entries if it.sizes]
    about = (
        f"Each student races {first.title} once against {second.title}, a genetic algorithm. "
        f"All have the same graph and may try {setup['budget']:,} cliques, but each gets other "
        "random numbers."
    )
    state = RaceState(about=about, summary="", figure=None, own="", link="")
    if person.member is None:
        state["figure"] = leads_figure(leads, first, second)
    if person.member is None or not activity.is_open:
        state["summary"] = _about_races(leads, activity)
    for own in (entry for entry in entries if entry.member == person.member):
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


def _score(sizes: Sequence[int], rank: int) -> Score:
    summary = summarise(sizes)
    return Score(rank=rank, mean=summary.mean, margin=summary.margin or 0)


def _result(entry: Entry) -> str:
    if not entry.sizes:
        return f"{entry.title}: {entry.fault or 'being run…'}"
    summary = summarise(entry.sizes)
    return f"{entry.title}: {summary.mean:.2f} ± {summary.margin or 0:.2f}"


def _clearly_ahead(standings: Sequence[Standing]) -> int:
    """How many fresh intervals lie wholly above that of the paper's settings."""
    fresh = [(each["isPapers"], score) for each in standings if (score := each["fresh"])]
    bar = max((it["mean"] + it["margin"] for is_papers, it in fresh if is_papers), default=inf)
    return sum(it["mean"] - it["margin"] > bar for _, it in fresh)


def _challenge(
    entries: Sequence[Entry], activity: Activity, person: Person, members: Mapping[int, str]
) -> ChallengeState:
    ranked, setup = standing(entries), activity.setup
    first_ranks, fresh_ranks = ranks(ranked)
    own = [entry for entry in entries if person.member and entry.member == person.member]
    standings = [
        Standing(
            name=members[entry.member] if entry.member else PAPERS_NAME,
            settings=entry.title if entry in own or (entry.member and not activity.is_open) else "",
            isOwn=entry in own,
            isPapers=entry.member is None,
            score=_score(entry.sizes, first_ranks.get(entry.id, 0)),
            fresh=_score(entry.fresh, fresh_ranks.get(entry.id, 0)) if entry.fresh else None,
        )
        for entry in ranked
    ]
    graph, seed = setup["graph"], setup["seed"]
    title = puzzle_from(graph).title if is_puzzle_recipe(graph) else graph
    about = (
        f"Find large cliques in {title}. Every entry gets the same {RUNS} runs, which may try "
        f"{setup['budget']:,} cliques each. Your best mean counts."
    )
    if (published := paper_figures(graph)) and setup["budget"] == PAPER_BUDGET:
        about += (
            f" The row to beat is our own run of the paper's settings. The paper itself reports "
            f"{float(published['eag_mean']):.1f}."
        )
    summary = ""
    if not activity.is_open:
        about += f" The runs' seeds began at {seed}, and those of the new runs at {seed + RUNS}."
        summary = "The challenge is closed. Each student's best entry is being tested in new runs…"
    if not activity.is_open and all(
        it.fresh or it.fault for it in [*ranked, *(it for it in entries if it.is_waiting)]
    ):
        moved = sum(first_ranks[key] != rank for key, rank in fresh_ranks.items())
        summary = (
            f"**In new runs, {_clearly_ahead(standings)} of {len(fresh_ranks)} clearly beat the "
            f"paper's settings, and {moved} of {len(fresh_ranks)} ranks changed.** Where two bars "
            "overlap, their order may be luck."
        )
    return ChallengeState(
        about=about,
        summary=summary,
        standings=standings,
        waiting=sum(entry.is_waiting for entry in (own if person.member else entries)),
        own=[*map(_result, reversed(own))],
        left=MOST_ENTRIES - len(own),
    )

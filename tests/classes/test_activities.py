import csv
import re
from statistics import mean
from urllib.parse import parse_qsl

import pytest

import eag
from eag.classes import activities, scoring
from eag.errors import InputError
from eag.experiments.statistics.inference import compare

GRAPH, BUDGET = "C250.9", 100


def rows(teacher, sheet):
    return [*csv.DictReader(teacher.sheet(sheet).splitlines())]


def mean_of(seed, **settings):
    solution = eag.solve(GRAPH, runs=20, budget=BUDGET, seed=seed, **settings)
    return mean(run.size for run in solution.runs)


@pytest.fixture
def challenge(teacher):
    teacher.do("start", kind="challenge", graph=GRAPH, budget=BUDGET)


def test_a_vote_counts_once_and_its_tally_is_hidden_until_it_is_revealed(teacher, students):
    teacher.do("start", kind="vote", lesson="clique")
    unaware = students[2].state
    for student, answer in ((0, 0), (0, 1), (0, 1), (1, 1)):
        students[student].do("vote", answer=answer)
    assert students[2].state == unaware
    assert (teacher.state["vote"]["answered"], teacher.state["vote"]["tally"]) == (2, [])
    assert teacher.school.waiting_work(teacher.code) == []

    teacher.do("close")
    with pytest.raises(InputError, match="This vote is closed"):
        students[2].do("vote", answer=0)
    teacher.let_the_server_work()
    vote = teacher.state["vote"]
    assert vote["tally"][:2] == students[2].state["vote"]["tally"][:2] == [0, 2]
    assert rows(teacher, "votes")[0]["measured"] == vote["answers"][vote["experiment"]["measured"]]
    assert vote["experiment"]["figure"]["data"]
    assert [(row["nickname"], row["answer"]) for row in rows(teacher, "votes")] == [
        (name, vote["answers"][1]) for name in ("one", "two")
    ]


def test_a_phone_that_has_slept_cannot_vote_in_the_next_vote_unseen(teacher, students):
    earlier = teacher.do("start", kind="vote", lesson="clique")["activity"]
    teacher.do("start", kind="vote", lesson="model")
    with pytest.raises(InputError, match="closed"):
        students[0].do("vote", activity=earlier, answer=0)


def test_each_student_has_one_race_with_a_seed_of_their_own(teacher, students):
    teacher.do("start", kind="race")
    for student in (*students, students[0]):
        student.do("race")
    teacher.let_the_server_work()
    races = rows(teacher, "races")
    assert len({row["seed"] for row in races}) == len(races) == 3
    for student, row in zip(students, races, strict=True):
        link = dict(parse_qsl(student.state["race"]["link"][1:]))
        chosen = {"budget": int(link["budget"]), "seed": int(link["seed"]), "runs": 1}
        sizes = [eag.solve(link["graph"], it, **chosen).size for it in ("eag", "hga")]
        assert sizes == [int(row["eag"]), int(row["hga"])]
    bars = [
        it
        for trace in teacher.state["race"]["figure"]["data"]
        for it in zip(trace["x"], trace["y"], strict=True)
    ]
    leads = [int(row["eag"]) - int(row["hga"]) for row in races]
    assert [lead for lead, count in sorted(bars) for _ in range(count)] == sorted(leads)

    teacher.do("close")
    teacher.let_the_server_work()
    summary = students[0].state["race"]["summary"]
    wins, losses, draws = map(int, re.findall(r"\d+", summary)[-3:])
    assert wins > losses > 0
    assert wins + losses + draws == 200


def test_both_ranks_can_be_worked_out_from_the_seeds_that_closing_reveals(
    teacher, students, challenge
):
    entered = {"one": {"alpha": 0.1}, "two": {"formula": "2/3*x"}, "three": {"beta": 0}}
    for student, settings in zip(students, entered.values(), strict=True):
        student.do("submit", settings=settings | {"sizes": [999], "seed": 1, "budget": 10**6})
    teacher.let_the_server_work()
    while_open = str(students[0].state)
    assert "2/3*x" not in while_open
    teacher.do("close")
    teacher.let_the_server_work()

    closed = students[0].state["challenge"]
    seeds = re.search(
        r"began at (\d+), and those of the new runs at (\d+)", closed["about"]
    ).groups()
    assert seeds[0] not in while_open
    assert int(seeds[1]) - int(seeds[0]) >= 20
    standings = {each["name"]: each for each in closed["standings"]}
    for column, seed in zip(("score", "fresh"), map(int, seeds), strict=True):
        means = {name: mean_of(seed, **settings) for name, settings in entered.items()}
        for name, own in means.items():
            assert standings[name][column]["mean"] == pytest.approx(own)
            assert standings[name][column]["rank"] == 1 + sum(it > own for it in means.values())
        assert standings["The paper's settings"][column]["mean"] == pytest.approx(mean_of(seed))
    fresh = {
        row["nickname"]: [*map(int, row["fresh_sizes"].split())] for row in rows(teacher, "entries")
    }
    verdicts = compare({name: (fresh[name], fresh["The paper's settings"]) for name in entered})
    ahead = [name for name in entered if verdicts[name].verdict == "better"]
    assert [name for name in entered if standings[name]["beatsPapers"]] == ahead
    assert f"{len(ahead)} of 3 clearly beat" in closed["summary"]
    assert standings["two"]["settings"] == "2/3*x"


def test_one_entry_waits_at_a_time_and_the_best_counts(teacher, students, challenge, monkeypatch):
    monkeypatch.setattr(activities, "MOST_ENTRIES", 3)
    for formula in ("x", "2/3*p", "0"):
        students[0].do("submit", settings={"formula": formula})
        with pytest.raises(InputError, match="still being run"):
            students[0].do("submit", settings={})
        teacher.let_the_server_work()
    with pytest.raises(InputError, match="had your 3 entries"):
        students[0].do("submit", settings={})
    means = [float(row["mean"]) for row in rows(teacher, "entries") if row["nickname"] == "one"]
    (own,) = (it for it in students[0].state["challenge"]["standings"] if it["isOwn"])
    assert min(means) < max(means) == pytest.approx(own["score"]["mean"])


def test_an_entry_from_just_before_the_close_is_ranked_and_rerun(teacher, students, challenge):
    students[0].do("submit", settings={})
    assert "ranks changed" not in teacher.do("close")["challenge"]["summary"]
    teacher.let_the_server_work()
    assert [row["fresh_rank"] for row in rows(teacher, "entries")] == ["", "1"]


@pytest.mark.parametrize(
    ("settings", "cause"),
    [({"beta": 2}, "beta"), ({"delta": 1.5}, "delta"), ({"formula": "p +"}, "at character 4")],
)
def test_a_wrong_entry_gets_a_sentence_and_costs_none(students, challenge, settings, cause):
    with pytest.raises(InputError, match=cause):
        students[0].do("submit", settings=settings)
    assert students[0].state["challenge"]["own"] == []


def test_an_entry_that_fails_in_its_runs_tells_its_student(
    teacher, students, challenge, monkeypatch
):
    students[0].do("submit", settings={"formula": "p/p"})
    teacher.let_the_server_work()
    monkeypatch.setattr(scoring, "MOST_SECONDS", 0)
    monkeypatch.setattr(scoring, "SLICE_SECONDS", 1e-9)
    teacher.do("start", kind="challenge", graph="C1000.9", budget=20_000)
    students[0].do("submit", settings={})
    teacher.let_the_server_work()
    faults = [row["fault"] for row in rows(teacher, "entries") if row["nickname"] == "one"]
    assert "NaN" in faults[0]
    assert "too slow" in faults[1]
    assert faults[1] in students[0].state["challenge"]["own"][0]


def test_nicknames_and_formulas_stay_text_in_the_sheets(teacher, challenge):
    teacher.admit("=1+1").do("submit", settings={"formula": "-x+1"})
    row = rows(teacher, "entries")[1]
    assert (row["nickname"], row["formula"]) == ("'=1+1", "'-x+1")


def test_an_answer_past_the_last_is_refused(teacher, students):
    answers = teacher.do("start", kind="vote", lesson="clique")["vote"]["answers"]
    with pytest.raises(InputError, match="The answer"):
        students[0].do("vote", answer=len(answers))


def test_a_class_has_a_limit_of_activities(teacher, monkeypatch):
    monkeypatch.setattr(activities, "MOST_ACTIVITIES", 1)
    teacher.do("start", kind="race")
    with pytest.raises(InputError, match="open another class"):
        teacher.do("start", kind="race")


def test_a_challenge_that_is_put_away_is_closed_and_rerun(teacher, students, challenge):
    students[0].do("submit", settings={"lambda": 0.1})
    teacher.do("start", kind="race")
    teacher.let_the_server_work()
    row = rows(teacher, "entries")[1]
    assert (row["activity"], row["fresh_rank"]) == ("1", "1")
    assert row["sizes"] != rows(teacher, "entries")[0]["sizes"]


def test_a_vote_can_be_on_the_hidden_picture_but_not_on_a_lesson_without_a_question(teacher):
    with pytest.raises(InputError, match="The lesson must be one of"):
        teacher.do("start", kind="vote", lesson="recap")
    teacher.do("start", kind="vote", lesson="evolution")
    teacher.do("close")
    teacher.let_the_server_work()
    assert teacher.state["vote"]["experiment"]["measured"] == 2


def test_a_vote_on_a_lesson_that_has_changed_gets_no_experiment(teacher, students, monkeypatch):
    teacher.do("start", kind="vote", lesson="clique")
    students[0].do("vote", answer=0)
    teacher.do("close")
    another = scoring.lessons()[0]["model"]
    monkeypatch.setattr(scoring, "lessons", lambda: ({"clique": another}, []))
    teacher.let_the_server_work()
    assert "has changed or gone" in teacher.state["vote"]["experiment"]["explanation"]
    assert rows(teacher, "votes")[0]["measured"] == ""

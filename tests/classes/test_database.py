import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from datetime import date
from pathlib import Path

import pytest

import eag
from eag.classes import database, roster
from eag.classes.database import FILE_NAME, SCHEMA_VERSION, Database, OutOfReach
from eag.classes.roster import NotLetIn
from eag.classes.school import School
from eag.classes.texts import in_words
from tests.classes.teaching import Someone, new_teacher

SCHEMAS = Path(__file__).parent / "schemas"
VOTING_UNTIL_KILLED = """
import itertools, pathlib, sys
from eag.classes.database import Database
from eag.classes.school import School
from eag.classes.texts import in_words
from tests.classes.teaching import Someone
teacher = Someone(School(Database(pathlib.Path(sys.argv[1]))), *sys.argv[2:])
for number in range(150):
    teacher.admit(str(number)).do("vote", answer=0)
    print(number, flush=True)
"""


def reopened(folder, someone):
    someone.school.close()
    return Someone(School(Database(folder)), someone.code, someone.key)


@pytest.mark.slow
def test_every_acknowledged_vote_survives_a_kill(tmp_path, teacher):
    teacher.do("start", kind="vote", lesson="clique")
    teacher.school.close()
    command = [sys.executable, "-c", VOTING_UNTIL_KILLED, tmp_path, teacher.code, teacher.key]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        acknowledged = [process.stdout.readline() for _ in range(20)]
        process.kill()
        acknowledged += process.stdout.readlines()
    sheet = reopened(tmp_path, teacher).sheet("votes")
    assert [it for it in acknowledged if f",{int(it)}," not in sheet] == []


def test_an_entry_that_was_waiting_is_run_after_a_restart(tmp_path, teacher, students):
    teacher.do("start", kind="challenge", graph="C125.9", budget=100)
    students[0].do("submit", settings={"alpha": 0.1})
    back = reopened(tmp_path, teacher)
    back.let_the_server_work()
    assert "one" in [each["name"] for each in back.state["challenge"]["standings"]]


@pytest.mark.parametrize("version", range(1, SCHEMA_VERSION + 1))
def test_a_file_of_each_schema_opens_whole(tmp_path, monkeypatch, version):
    with closing(sqlite3.connect(tmp_path / FILE_NAME)) as db:
        db.executescript((SCHEMAS / f"{version}.sql").read_text(encoding="utf-8"))
        (opened_at,) = db.execute("SELECT opened_at FROM classes").fetchone()
    monkeypatch.setattr(roster.time, "time", lambda: opened_at)
    teacher = Someone(School(Database(tmp_path)), "FXTRE", "the-teachers-key")
    for sheet in ("votes", "races", "entries"):
        expected = (SCHEMAS / f"{sheet}.csv").read_text(encoding="utf-8")
        assert teacher.sheet(sheet).splitlines() == expected.splitlines()
    student = teacher.admit("two").state
    assert student["view"] == "steps?mode=repair"
    assert len(student["challenge"]["own"]) == 1
    assert len(teacher.state["past"]) >= 3
    for activity in teacher.state["past"]:
        teacher.do("show-again", past=activity["id"])
    teacher.let_the_server_work()
    assert teacher.school.waiting_work("FXTRE") == []
    last_day = date.fromtimestamp(opened_at + 14 * 86_400)
    assert f"deleted on {in_words(last_day)}" in student["notes"][0]
    if version > 1:
        assert "A sentence." in teacher.sheet("homework")
        assert Someone(teacher.school, "FXTRE", "k" * 22).state["nickname"] == "two"


@pytest.mark.parametrize(
    ("is_old", "graph"), [(True, "DSJC500.5-look-alike"), (False, "DSJC500.5")]
)
def test_a_challenge_stays_on_the_graph_that_it_began_on(tmp_path, teacher, is_old, graph):
    teacher.do("start", kind="challenge", graph="DSJC500.5", budget=100)
    with closing(sqlite3.connect(tmp_path / FILE_NAME)) as db, db:
        if is_old:
            db.execute("UPDATE activities SET setup = json_remove(setup, '$.origin')")
        (seed,) = db.execute("SELECT json_extract(setup, '$.seed') FROM activities").fetchone()
    back = reopened(tmp_path, teacher)
    back.let_the_server_work()
    runs = eag.solve(graph, budget=100, runs=20, seed=seed).runs
    assert " ".join(str(run.size) for run in runs) in back.sheet("entries")
    assert f"cliques in {graph}. " in back.state["challenge"]["about"]


@pytest.mark.parametrize("ending", ["deleted", "old"])
def test_a_class_that_has_ended_leaves_nothing_in_the_file(tmp_path, teacher, monkeypatch, ending):
    teacher.admit("a nickname")
    file = tmp_path / FILE_NAME
    assert b"a nickname" in file.read_bytes()
    assert teacher.key.encode() not in file.read_bytes()
    assert os.name == "nt" or file.stat().st_mode & 0o077 == 0
    if ending == "deleted":
        teacher.do("delete")
    else:
        later = roster.time.time() + roster.KEPT_DAYS * 86_400 + 1
        monkeypatch.setattr(roster.time, "time", lambda: later)
        teacher.school.forget_old()
    assert b"a nickname" not in file.read_bytes()
    with pytest.raises(NotLetIn, match="it has ended"):
        teacher.do("state")


@pytest.mark.parametrize("cause", ["not a directory", "not a database", "from a newer release"])
def test_without_its_file_a_class_says_so_and_works_in_memory(tmp_path, cause):
    file, folder = tmp_path / FILE_NAME, tmp_path
    if "newer" in cause:
        with closing(sqlite3.connect(file)) as db:
            db.execute(f"PRAGMA user_version = {SCHEMA_VERSION + 1}")
    else:
        file.write_text("Something else. " * 20)
        folder = file / "below" if "directory" in cause else folder
    before = file.read_bytes()
    teacher = new_teacher(School(Database(folder)))
    teacher.do("start", kind="vote", lesson="clique")
    teacher.admit("one").do("vote", answer=0)
    assert teacher.state["vote"]["answered"] == 1
    assert f"{cause}), so this one is only in memory" in teacher.state["notes"][0]
    assert file.read_bytes() == before
    with pytest.raises(OutOfReach, match="out of reach for now"):
        Someone(teacher.school, "OTHER", "key").do("state")


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(database, "_OPENING_WAIT_MS", 1)
    monkeypatch.setattr(database, "_RETRY_SECONDS", 0)


@pytest.mark.parametrize("lock", ["EXCLUSIVE", "IMMEDIATE"])
def test_a_file_that_is_locked_at_opening_is_used_once_it_is_free(
    tmp_path, teacher, impatient, lock
):
    back = reopened(tmp_path, teacher)
    with closing(sqlite3.connect(tmp_path / FILE_NAME)) as other:
        other.execute(f"BEGIN {lock}")
        for attempt in (lambda: back.state, lambda: new_teacher(back.school)):
            with pytest.raises(OutOfReach, match="locked the classes' file"):
                attempt()
    assert "is deleted on" in back.state["notes"][0]


def test_a_file_that_could_not_be_opened_is_used_once_it_can(tmp_path, teacher, impatient):
    back, file = reopened(tmp_path, teacher), tmp_path / FILE_NAME
    content = file.read_bytes()
    file.write_text("Something else. " * 20)
    with pytest.raises(OutOfReach, match="not a database"):
        back.do("state")
    file.write_bytes(content)
    assert "is deleted on" in back.state["notes"][0]


def test_a_second_server_is_refused_until_the_first_has_stopped(tmp_path, teacher, impatient):
    second = Someone(School(Database(tmp_path)), teacher.code, teacher.key)
    with pytest.raises(OutOfReach, match="Another server"):
        second.do("state")
    teacher.admit("one")
    teacher.school.close()
    assert len(second.state["members"]) == 1


def test_a_commit_waits_for_its_journal_to_be_gone_from_the_disk(tmp_path):
    with Database(tmp_path).transaction() as db:
        modes = [
            db.execute(f"PRAGMA {name}").fetchone()[0] for name in ("journal_mode", "synchronous")
        ]
    assert modes == ["delete", 3]  # which is EXTRA

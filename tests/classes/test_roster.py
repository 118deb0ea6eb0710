"""Who gets in, and who may steer."""

import json

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from eag.classes import roster
from eag.classes.roster import NotLetIn
from eag.classes.school import TeachersOnly
from eag.errors import InputError
from tests.classes.teaching import Someone, new_teacher

STEERING = ("start", "close", "put-away", "lead", "lock", "remove", "show-again")
STEERING += ("keep-leading", "choose-sentence", "rename", "keep", "assign", "withdraw", "delete")


def nicknames(teacher):
    return [member["nickname"] for member in teacher.state["members"]]


def test_a_code_is_taken_as_typed_and_joining_twice_joins_once(school, teacher):
    student = Someone(school, f" {teacher.code[:2]}-{teacher.code[2:]}".lower(), "k" * 22)
    for nickname in ("  the   first ", "another"):
        assert student.do("join", nickname=nickname)["nickname"] == "the first"
    assert nicknames(teacher) == ["the first"]


@pytest.mark.parametrize("nickname", ["", "  ", "x" * 21, "\u202eabc", "a\0", "\u200d", "\ud800"])
def test_a_nickname_must_be_short_and_visible(teacher, nickname):
    with pytest.raises(InputError, match="1 to 20 characters"):
        teacher.admit(nickname)


@pytest.mark.parametrize("nickname", ["ONE", "\uff4fne", "o\u200cne", "one\u200f"])
def test_a_nickname_cannot_pass_for_another(teacher, students, nickname):
    with pytest.raises(InputError, match="already called"):
        teacher.admit(nickname)


@pytest.mark.parametrize(
    "nickname",
    ["The paper's settings", "the papers settings", "Paper’s settings!", "paper's\u200csettings"],
)
def test_nobody_can_pass_for_the_papers_settings(teacher, nickname):
    with pytest.raises(InputError, match="a row of the challenge"):
        teacher.admit(nickname)


@pytest.mark.parametrize(
    "nickname",
    [
        "علی\u200cرضا",
        "क्\u200dष",
        "\U0001f469\u200d\U0001f52c",
        "\U0001f3f4\U000e0067\U000e007f",
        "\U0001faea",
    ],
)
def test_any_ordinary_writing_is_a_nickname(teacher, nickname):
    assert teacher.admit(nickname).state["nickname"] == nickname


@pytest.mark.parametrize("deed", STEERING)
def test_only_the_teacher_steers(teacher, students, deed):
    teacher.do("start", kind="race")
    before = teacher.state
    with pytest.raises(TeachersOnly):
        students[0].do(deed, kind="race", view="steps?", member=before["members"][1]["id"])
    assert teacher.state == before


def test_a_student_gets_no_sheet_no_key_and_no_list_of_the_others(teacher, students):
    with pytest.raises(TeachersOnly):
        students[0].sheet("votes")
    told = json.dumps(students[0].state)
    assert [it for it in (teacher.key, students[1].key, "three") if it in told] == []


def test_one_class_never_sees_or_changes_another(school, teacher, students):
    teacher.do("start", kind="vote", lesson="clique")
    students[0].do("vote", answer=0)
    before, other = teacher.state, new_teacher(school)
    for key in (other.key, other.admit("stranger").key, ""):
        with pytest.raises(NotLetIn):
            Someone(school, teacher.code, key).do("state")
    other.do("start", kind="vote", lesson="clique")
    with pytest.raises(InputError, match="closed"):
        other.admit("stranger").do("vote", activity=before["activity"], answer=1)
    other.do("remove", member=before["members"][0]["id"])
    other.do("close")
    assert len(other.sheet("votes").splitlines()) == 1
    other.do("delete")
    assert teacher.state == before


def test_a_removed_student_is_out_with_their_vote(teacher, students):
    teacher.do("start", kind="vote", lesson="clique")
    students[0].do("vote", answer=0)
    teacher.do("remove", member=teacher.state["members"][0]["id"])
    assert (nicknames(teacher), teacher.state["vote"]["answered"]) == (["two", "three"], 0)
    with pytest.raises(NotLetIn):
        students[0].do("state")


def test_a_locked_class_keeps_its_students_and_takes_no_others(teacher, students):
    teacher.do("lock", locked=True)
    assert teacher.admit("one").state["isLocked"]
    with pytest.raises(InputError, match="letting nobody else join"):
        teacher.admit("four")
    teacher.do("lock", locked=False)
    teacher.admit("four")
    assert len(nicknames(teacher)) == 4


def test_classes_and_members_have_limits(school, teacher, students, monkeypatch):
    monkeypatch.setattr(roster, "MOST_MEMBERS", 3)
    monkeypatch.setattr(roster, "MOST_CLASSES", 2)
    with pytest.raises(InputError, match="full: it has 3"):
        teacher.admit("four")
    unused = new_teacher(school)
    with pytest.raises(InputError, match="has its 2 classes"):
        new_teacher(school)

    later = roster.time.time() + 3601
    monkeypatch.setattr(roster.time, "time", lambda: later)
    new_teacher(school)
    assert len(nicknames(teacher)) == 3
    with pytest.raises(NotLetIn):
        unused.do("state")


VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=5),
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.dictionaries(st.sampled_from(["beta", "delta", "formula"]), inner)
    ),
)
FIELDS = st.sampled_from(
    "lesson graph budget answer settings member view tab past meant question answers text name "  # noqa: SIM905
    "lessons due prediction sentence movingCode".split()
)


@pytest.mark.slow
@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=80)
@given(st.sampled_from(["vote", "challenge", "sentences"]), st.dictionaries(FIELDS, VALUES))
def test_any_message_is_taken_or_gets_a_sentence(school, kind, message):
    teacher = new_teacher(school)
    student = teacher.admit("one")
    usual = {"kind": kind, "lesson": "clique", "graph": "C125.9", "budget": 100, "question": "Q"}
    teacher.do("start", **usual)
    deeds = [(student, deed) for deed in ("vote", "write", "submit", "share", "arrive")]
    deeds += [(teacher, deed) for deed in STEERING]
    student.do("agree", shares=True)
    answers = []
    for who, deed in deeds:
        try:
            answers.append(json.dumps(who.do(deed, **usual | message), allow_nan=False))
        except InputError as error:
            answers.append(str(error))
    assert [it for it in answers if not it.endswith(("}", "."))] == []


def test_a_short_key_is_refused(school, teacher):
    with pytest.raises(InputError, match="22 to 64"):
        Someone(school, teacher.code, "k" * 21).do("join", nickname="one")


def test_an_old_class_is_shut_even_before_it_is_tidied_away(teacher, monkeypatch):
    later = roster.time.time() + roster.KEPT_DAYS * 86_400 + 1
    monkeypatch.setattr(roster.time, "time", lambda: later)
    with pytest.raises(NotLetIn, match="it has ended"):
        teacher.do("state")

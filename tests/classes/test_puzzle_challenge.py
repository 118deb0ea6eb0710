import pytest

import eag
from tests.classes.teaching import new_teacher


def test_a_class_can_compete_on_a_puzzle(school):
    teacher = new_teacher(school)
    student = teacher.admit("one")
    with pytest.raises(eag.InputError, match="from 4 to 40"):
        teacher.do("start", kind="challenge", graph="queens-n99", budget=100)
    teacher.do("start", kind="challenge", graph="queens-n6", budget=500)
    student.do("submit", settings={"beta": 0.5})
    teacher.let_the_server_work()
    challenge = teacher.state["challenge"]
    assert "6 queens" in challenge["about"]
    assert [5 < row["score"]["mean"] <= 6 for row in challenge["standings"]] == [True, True]

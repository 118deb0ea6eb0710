import pytest

import eag
from eag.experiments.replay.branch import Branch, Change
from eag.experiments.running.tasks import Task

TASK = Task(eag.load("seven"), "eag", eag.Parameters(lambda_=0.7, beta=0.9))
PLAIN = Branch(TASK)
FIRST, SECOND = Change(10, 0.7, 0.5), Change(20, 0.2, 0.5)
TWICE = PLAIN.forked(FIRST).forked(SECOND)


def test_forks_follow_one_another_and_are_undone_from_the_last():
    assert TWICE.values == (Change(0, 0.7, 0.9), FIRST, SECOND)
    assert TWICE.old == Branch(TASK, (FIRST,))
    assert TWICE.old.old == PLAIN
    assert PLAIN.old is None


@pytest.mark.parametrize(("moment", "kept"), [(5, ()), (10, ()), (15, (FIRST,)), (20, (FIRST,))])
def test_a_fork_forgets_those_at_its_moment_and_later(moment, kept):
    change = Change(moment, 1.0, 0.0)
    assert TWICE.forked(change).changes == (*kept, change)


def test_values_that_already_hold_make_no_fork():
    assert TWICE.forked(Change(30, 0.2, 0.5)) == TWICE
    assert TWICE.forked(Change(20, 0.7, 0.5)) == TWICE.old


def test_a_change_at_the_start_is_another_plain_run():
    branch = TWICE.forked(Change(0, 0.1, 0.3))
    assert branch == Branch(TASK.with_parameters(lambda_=0.1, beta=0.3))


def test_titles_name_only_what_the_last_fork_altered():
    assert TWICE.old.titles() == ("β = 0.9", "β = 0.5")
    assert TWICE.titles() == ("λ = 0.7", "λ = 0.2")
    assert PLAIN.forked(Change(3, 1.0, 0.0)).titles() == ("λ = 0.7, β = 0.9", "λ = 1, β = 0")


def test_branches_that_differ_have_different_keys():
    branches = [PLAIN, TWICE, TWICE.old, PLAIN.forked(FIRST._replace(moment=11))]
    assert len({branch.key for branch in branches}) == len(branches)
    assert PLAIN.key == TASK.key

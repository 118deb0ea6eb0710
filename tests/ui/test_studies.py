"""What Parameters and Tune say, as the server draws them."""

from statistics import mean

import pytest

from tests.ui.opening import opened, view_data

SMALL = "graph=C125.9&budget=30&runs=1"


def texts_of(elements):
    return " ".join(element.value for element in elements)


@pytest.mark.parametrize(("path", "job"), [("parameters", "The map"), ("tune", "Tuning")])
def test_a_study_says_how_many_runs_it_made(path, job):
    visitor = opened(f"{path}?{SMALL}")
    runs = visitor.session_state["job_handles"][job].computation.finished()
    assert len(runs) > 50
    assert f"made {len(runs)} runs" in texts_of(visitor.main.caption)


def test_the_papers_map_is_offered_only_where_there_is_one_and_shares_our_colours():
    assert not opened(f"parameters?{SMALL}&table_one=1").main.toggle
    visitor = opened("parameters?budget=10&runs=1")
    assert "The paper prints" not in texts_of(visitor.main.markdown)
    visitor.main.toggle[0].set_value(True).run()
    ours, papers = (view_data(visitor, key)["figure"]["data"][0] for key in ("grid", "table-1"))
    assert (ours["zmin"], ours["zmax"]) == (papers["zmin"], papers["zmax"])


def test_the_winner_is_judged_by_its_new_runs():
    visitor = opened(f"tune?{SMALL}")
    scores = visitor.session_state["job_handles"]["Tuning"].computation.winners_scores()
    sizes = f"{mean(scores.fresh):.1f} against {mean(scores.paper):.1f}"
    assert f"In 10 new runs each, the mean clique size was {sizes}" in texts_of(visitor.markdown)


def test_a_link_that_names_another_graph_opens_on_the_winners_result_there():
    visitor = opened(f"tune?{SMALL}&elsewhere=keller4")
    assert "the paper's settings on keller4" in texts_of(visitor.main.markdown)

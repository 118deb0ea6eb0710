import pytest

from eag.sources.catalogue import BENCHMARKS, SAMPLES
from eag.sources.loading import load
from tests.ui.opening import act, feed_answer, graph_choices, offered_graphs, opened, view_data


def shown_title(visitor):
    return graph_choices(visitor)["title"]


def story(visitor):
    return feed_answer(view_data(visitor, "steps_view")["feed"])


@pytest.mark.parametrize(
    ("query", "name"),
    [
        ("", "stepping-stones"),
        ("graph=seven", "seven"),
        ("graph=C125.9&stand_in=hub-trap", "hub-trap"),
        ("graph=seven&stand_in=hub-trap", "seven"),
        ("stand_in=own", "stepping-stones"),
        ("graph=les-miserables&complement=1", "stepping-stones"),
    ],
)
def test_the_selector_names_the_graph_that_is_drawn_and_offers_no_large_one(query, name):
    visitor = opened(f"steps?{query}")
    assert shown_title(visitor).startswith(name)
    assert story(visitor)["drawing"]["id"] == load(name).fingerprint
    offered = set(offered_graphs(graph_choices(visitor)))
    assert offered == set(SAMPLES)
    assert not offered & set(BENCHMARKS)


@pytest.mark.parametrize(("mode", "name"), [("repair", "first-clique"), ("operators", "random")])
def test_each_mode_names_its_own_stand_in(mode, name):
    assert shown_title(opened(f"steps?mode={mode}")).startswith(name)


def test_a_sample_whose_complement_is_too_large_is_not_offered():
    choices = graph_choices(opened("steps?graph=seven&complement=1"))
    assert set(offered_graphs(choices)) == set(SAMPLES) - {"les-miserables"}


def test_choosing_a_stand_in_keeps_the_large_graph_for_the_other_pages():
    visitor = opened("steps?graph=C125.9")
    assert "teaching example" in story(visitor)["note"]
    assert "is too large for this page" in graph_choices(visitor)["facts"]
    act(visitor, "graph_view", {"setting": graph_choices(visitor)["setting"], "text": "seven"})
    assert story(visitor)["drawing"]["id"] == load("seven").fingerprint
    assert "teaching example" not in story(visitor)["note"]
    assert visitor.session_state["setting_values"]["graph"] == "C125.9"


def test_a_link_that_hides_the_graph_hides_the_stand_in_too():
    assert not graph_choices(opened("steps?hide=graph"))["groups"]

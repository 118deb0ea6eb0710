from eag.sources.catalogued import BENCHMARKS, SAMPLES
from eag.sources.puzzles import default_recipes
from tests.ui.opening import act, graph_choices, offered_graphs, opened

SMALL = "runs=1&budget=10"


def test_the_papers_benchmarks_come_first_by_family_each_with_a_few_words():
    choices = graph_choices(opened(f"?graph=seven&{SMALL}"))
    first = choices["groups"][0]
    assert first["title"] == "The paper's benchmarks"
    for family in first["families"]:
        assert len({BENCHMARKS[graph["key"]].family for graph in family["graphs"]}) == 1
        assert 2 <= len(family["words"].split()) <= 6
    assert len(first["families"]) == 8
    assert sorted(offered_graphs(choices)) == sorted([*BENCHMARKS, *SAMPLES, *default_recipes()])


def test_a_links_own_graph_is_offered_too_and_a_choice_changes_the_page():
    recipe = "random-n60-p0.9-s1"
    visitor = opened(f"graphs?graph={recipe}")
    assert offered_graphs(graph_choices(visitor))[-1] == graph_choices(visitor)["chosen"] == recipe
    act(visitor, "graph_view", {"setting": "graph", "text": "keller4"})
    assert (visitor.title[0].value, graph_choices(visitor)["facts"]) == ("keller4", "171 vertices")


def test_a_page_without_its_figure_still_offers_the_graphs():
    visitor = opened(f"?algorithms=formula&formula=p%2B&{SMALL}")
    assert visitor.error
    assert "keller4" in offered_graphs(graph_choices(visitor))
    assert visitor.text_input[0].value == "p+"

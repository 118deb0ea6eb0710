from urllib.parse import quote

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from eag.errors import InputError
from eag.sources.families import GENERATORS, from_recipe, parse_recipe, planted_clique, recipe_text

_SMALL = {"vertices": 30, "clique": 30, "bits": 7, "dimension": 4}


def slider(parameter):
    if parameter.choices:
        return st.sampled_from(parameter.choices)
    steps = round((_SMALL.get(parameter.name, parameter.high) - parameter.low) / parameter.step)
    return st.integers(0, steps).map(lambda step: parameter.low + step * parameter.step)


def lead(recipe):
    """Of the planted clique's mean degree over the others', in their standard deviations."""
    degrees, clique = from_recipe(recipe).degrees, list(planted_clique(recipe))
    others = np.delete(degrees, clique)
    return (degrees[clique].mean() - others.mean()) / others.std()


@pytest.mark.parametrize("family", GENERATORS)
@given(data=st.data())
def test_any_slider_positions_make_a_link_and_a_graph(family, data):
    values = {each.name: data.draw(slider(each)) for each in GENERATORS[family].parameters}
    text = recipe_text(family, values)
    assert quote(text, safe="") == text
    assert parse_recipe(text) == (family, pytest.approx(values))
    if values.get("clique", 0) > values.get("vertices", 0):
        with pytest.raises(InputError, match="does not fit"):
            from_recipe(text)
        return
    graph, clique = from_recipe(text), planted_clique(text)
    assert graph.origin == "generated"
    assert len(clique) == values.get("clique", 0)
    assert graph.is_clique(clique)
    if family == "gen":
        assert graph.best_known == max(map(len, nx.find_cliques(graph.to_networkx())))


def test_recipes_are_the_same_on_every_machine():
    recipes = (recipe_text(family, {}) for family in GENERATORS)
    assert {text: from_recipe(text).fingerprint for text in recipes} == {
        "random-n200-p0.5-s1": "e5fe3d27788b492f6f72ad19",
        "planted-n200-p0.5-k14-s1": "9fc7fb7783a0a6acfff00b3f",
        "brock-n200-p0.5-k14-h1-s1": "1d33d97e811d2560c465a776",
        "gen-n200-p0.9-k44-s1": "a1c630d6cd21717dc53fe2b1",
        "p_hat-n200-a0-b1-s1": "f685a4e5873479fc66bdf02e",
        "hamming-n6-d4": "eae6bd022f02b50aba68701a",
        "keller-d4": "ab49b202ed0b7d701ae60f68",
        "MANN-v9": "9440492705de848d91c55e23",
    }


def test_seed_changes_the_graph():
    assert from_recipe("random-s1").fingerprint != from_recipe("random-s2").fingerprint


@pytest.mark.parametrize("seed", range(5))
def test_planted_cliques_stand_out_blend_in_or_hide(seed):
    assert lead(f"planted-n400-p0.5-k40-s{seed}") > 1.5
    assert lead(f"gen-n400-p0.9-k60-s{seed}") == pytest.approx(0, abs=0.3)
    assert lead(f"brock-n400-p0.5-k20-h2-s{seed}") == pytest.approx(-2, abs=0.3)


def test_planted_size_is_best_known_only_where_chance_gives_less():
    assert from_recipe("planted-n200-p0.5-k20").best_known == 20
    assert from_recipe("planted-n200-p0.5-k8").best_known is None
    assert from_recipe("brock-n200-p0.9-k20").best_known is None


def test_density_out_of_reach_is_noted():
    assert "not 0.9" in from_recipe("gen-n100-p0.9-k2").notes[0]
    assert not from_recipe("gen-n200-p0.9-k44").notes


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("random-n4001", "from 5 to 4,000"),
        ("random-n20.5", "whole number"),
        ("random-p1.5", "Density"),
        ("hamming-n30", "Bits"),
        ("keller-d7", "Dimension"),
        ("MANN-v21", "one of 9, 15, 27, 45, 81"),
        ("random-n20-n30", "repeated or unknown"),
        ("random-x1", "repeated or unknown"),
        ("random-pnan", "not a graph recipe"),
        ("random-n" + "9" * 5000, "not a graph recipe"),
        ("", "not a graph recipe"),
    ],
    ids=lambda text: text[:20],
)
def test_bad_recipe_names_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        from_recipe(text)


@pytest.mark.parametrize(
    ("family", "values"),
    [
        ("square", {}),
        ("random", {"size": 5}),
        *(("random", {"density": bad}) for bad in (float("nan"), 10**400, -0.1, "0.5", None)),
    ],
)
def test_bad_values_make_no_recipe(family, values):
    with pytest.raises(InputError):
        recipe_text(family, values)

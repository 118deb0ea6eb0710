import random as random_module
import re
from pathlib import Path
from statistics import mean
from types import SimpleNamespace

import numpy as np
import pytest

import eag
from eag.algorithms.own_operators import guided_mutation, load_operator, name_of, offspring_of

GUIDE = (Path(__file__).parents[2] / "docs" / "inventing.md").read_text(encoding="utf-8")
HOMEWORK = re.search(r"```python\n(.*?)```", GUIDE, re.DOTALL)[1]


def test_it_is_called_once_an_offspring_with_a_view_that_it_cannot_change():
    seen = []

    def spy(generation, random):
        seen.append(generation)
        return guided_mutation(generation, random)

    run = eag.Run("keller4", parameters=eag.Parameters(operator=spy))
    for _ in range(3):  # Step 1, Step 2, and one generation
        run.next_population()
    assert (len(seen), run.repairs) == (5, 16)
    view = seen[0]
    assert [np.flatnonzero(row).tolist() for row in view.parents] == [
        it.tolist() for it in run.population[:5]
    ]
    assert (view.p == run.probabilities).all()
    for array in (view.p, view.x, view.parents, view.best, view.degree):
        with pytest.raises(ValueError, match="read-only"):
            array[0] = 0
    with pytest.raises(AttributeError):
        view.beta = 1


@pytest.mark.slow
def test_guided_mutation_in_python_matches_the_engines_mean():
    own, usual = (
        mean(run.size for run in eag.solve("C250.9", budget=400, runs=150, **chosen).runs)
        for chosen in ({"operator": guided_mutation}, {})
    )
    assert own == pytest.approx(usual, abs=0.4)


@pytest.mark.parametrize(
    "as_set",
    [
        np.flatnonzero,
        lambda x: set(np.flatnonzero(x)),
        lambda x: x.astype(int),
        list,
        lambda x: iter(np.flatnonzero(x)),
    ],
)
def test_a_set_may_be_returned_in_many_ways(as_set):
    def solved(convert):
        def operator(generation, random):
            return convert(generation.x & (random.random(generation.n) < 0.7))

        return eag.solve("keller4", operator=operator, budget=200).best.vertices

    assert solved(as_set) == solved(np.asarray)


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("return helper()", "mine.py, line 2: ZeroDivisionError: division by zero."),
        ("return random.choice([], 1)", "mine.py, line 4: ValueError"),
        (
            "generation.p[0] = 1",
            "mine.py, line 4: ValueError: assignment destination is read-only.",
        ),
        ("raise SystemExit", "mine.py, line 4: SystemExit."),
        ("return (", "mine.py, line 4: SyntaxError"),
        ("pass\nimport no_such_thing", "mine.py, line 5: ModuleNotFoundError"),
        (
            "pass",
            "mine.py, line 3: the operator must return True or False for each of the 7 vertices",
        ),
        ("return generation.p * 0.3", "random.random(n) < chances"),
        ("return [7]", "the index 7"),
        ("return [True]", "1 of them"),
        ("return [[1], [1, 2]]", "ragged"),
        ("pass\ndel operator, helper", "mine.py must define a function operator"),
    ],
)
def test_an_error_names_the_file_and_the_line(tmp_path, body, cause):
    path = tmp_path / "mine.py"
    path.write_text(
        f"def helper():\n    return 1 / 0\ndef operator(generation, random):\n    {body}\n"
    )
    with pytest.raises(eag.InputError, match=re.escape(cause)):
        eag.solve("seven", operator=load_operator(str(path)), budget=100)


@pytest.mark.slow
def test_the_assignments_solution_does_what_the_guide_says(tmp_path):
    (tmp_path / "votes.py").write_text(HOMEWORK)
    operator = load_operator(str(tmp_path / "votes.py"))

    def gain(graph):
        own, usual = (
            mean(run.size for run in eag.solve(graph, budget=5_000, runs=10, **chosen).runs)
            for chosen in ({"operator": operator}, {})
        )
        return own - usual

    assert gain("C500.9") > 0.5
    assert gain("gen200_p0.9_55") < -3


def written(folder, text):
    (folder / "mine.py").write_text(text)
    return load_operator(str(folder / "mine.py"))


def test_an_edited_file_shares_no_runs_with_its_earlier_self(tmp_path):
    first, again, edited = (
        written(tmp_path, f"def operator(generation, random): return [{vertex}]")
        for vertex in (0, 0, 1)
    )
    assert first == again != edited
    assert name_of(first) == name_of(again) != name_of(edited)


def test_a_files_only_public_function_is_its_operator(tmp_path):
    text = "from statistics import mean\ndef _helper(): pass\ndef mine(generation, random): pass\n"
    assert written(tmp_path, text).function.__name__ == "mine"
    with pytest.raises(eag.InputError, match="must define a function operator"):
        written(tmp_path, f"{text}def another(generation, random): pass")


@pytest.mark.parametrize(
    ("vertex_count", "returned", "indices"),
    [(4, [3, 1, 3], [1, 3]), (4, [], []), (2, [0, 1], [0, 1]), (3, [0.0, 1.0, 1.0], [1, 2])],
)
def test_indices_are_told_from_flags_and_count_once(vertex_count, returned, indices):
    generation = SimpleNamespace(n=vertex_count, parents=[])
    assert offspring_of(lambda *_: returned, generation, None).tolist() == indices


@pytest.mark.parametrize("graph", ["seven", "keller4", "MANN_a27"])
@pytest.mark.parametrize(
    "slip",
    [
        lambda parents: parents[0].astype(int) + parents[1],
        lambda parents: parents.sum(axis=0),
        lambda parents: parents[0].astype(int)[:-1],
        lambda parents: [*parents[0].astype(int), 0],
    ],
)
def test_counts_and_flags_of_another_length_are_not_taken_for_indices(graph, slip):
    with pytest.raises(eag.InputError, match="look like flags or counts"):
        eag.solve(graph, operator=lambda generation, _: slip(generation.parents), budget=300)


@pytest.mark.parametrize(("graph", "parents"), [("seven", 2), ("hub-trap", 5), ("C125.9", 4)])
def test_the_indices_of_several_parents_may_be_strung_together(graph, parents):
    def strung(generation, _):
        return np.nonzero(generation.parents[:parents])[1]

    assert eag.solve(graph, operator=strung, budget=500).best.repairs == 500


@pytest.mark.parametrize(
    ("draw", "name"), [(np.random.random, "np.random"), (random_module.random, "random module")]
)
def test_drawing_from_a_global_generator_gets_a_warning(draw, name):
    def careless(generation, _):
        return generation.x & (draw() < 0.5)

    with pytest.warns(UserWarning, match=f"test_own_operators.py, line .*{name}.*not repeat"):
        eag.solve("keller4", operator=careless, budget=100)


@pytest.mark.filterwarnings("error::UserWarning")
def test_the_runs_own_generator_gets_no_warning():
    assert eag.solve("keller4", operator=guided_mutation, budget=100).size > 7


def test_on_a_reduced_network_an_operator_is_warned_and_can_find_the_whole_indices():
    core = eag.load("random-n200-p0.5-s1").edges() + 30_000
    graph, seen = eag.Graph.from_edges(30_200, core), []

    def spy(generation, random):
        seen.append(generation)
        return guided_mutation(generation, random)

    with pytest.warns(UserWarning, match="sees only 200 vertices"):
        eag.solve(graph, operator=spy, budget=100)
    assert seen[0].whole_indices.tolist() == [*range(30_000, 30_200)]
    assert graph.is_clique(seen[0].whole_indices[seen[0].x].tolist())


def test_a_negative_index_is_refused():
    with pytest.raises(eag.InputError, match="the index -1"):
        offspring_of(lambda *_: [-1, 2], SimpleNamespace(n=4), None)


def test_guided_mutation_takes_a_share_beta_from_the_model():
    generation = SimpleNamespace(n=10_000, beta=0.9, p=np.ones(10_000), x=np.zeros(10_000, bool))
    offspring = guided_mutation(generation, np.random.default_rng(1))
    assert offspring.mean() == pytest.approx(0.9, abs=0.02)

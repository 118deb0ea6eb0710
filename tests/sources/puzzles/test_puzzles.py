import random
import re
from itertools import combinations

import pytest

import eag
from eag.sources.puzzles import KINDS, default_recipes, puzzle_from, puzzle_of
from eag.sources.puzzles.base import Touch
from eag.sources.puzzles.sudoku import Sudoku

EASY, FIENDISH = Sudoku.examples["Easy"], Sudoku.examples["Fiendish"]
SOLVED = "872593146346821759195476283289165437613742598457389612521937864738654921964218375"
SMALL = ["queens-n6", EASY, "masts-n40-r0.2-s3-x7-a50_50", "stars-n7-k4-s2"]
SMALL += [kind.tiny for kind in KINDS.values()]
FINGERPRINTS = {
    "queens-n16": "d64b0774b08c11b308d74114",
    "sudoku-07250304030": "e1fca4c8d22b2d390ac7cb13",
    "masts-n300-r0.11-s": "0a36248ec0ec5b657836b717",
    "stars-n30-k12-s1": "1c57b7e400775e68ba9aaa7d",
}


def test_a_recipe_keeps_its_graph():
    assert {
        recipe[:18]: eag.load(recipe).fingerprint for recipe in default_recipes()
    } == FINGERPRINTS


@pytest.mark.parametrize("recipe", SMALL, ids=lambda recipe: recipe[:20])
def test_two_vertices_are_joined_just_where_the_rules_allow_both(recipe):
    puzzle, graph = puzzle_from(recipe), eag.load(recipe)
    pairs = [*combinations(range(graph.vertex_count), 2)]
    for u, v in random.Random(1).sample(pairs, min(len(pairs), 1_500)):
        check = puzzle.check([graph.labels[u], graph.labels[v]])
        assert check.follows_rules == graph.has_edge(u, v), check.sentence
    assert 0 < graph.edge_count < len(pairs)


@pytest.mark.parametrize("recipe", default_recipes(), ids=KINDS)
@pytest.mark.parametrize("algorithm", ["eag", "hga", "eag-plus"])
def test_every_answer_follows_the_rules_and_none_can_take_another_choice(recipe, algorithm):
    puzzle, solution = puzzle_from(recipe), eag.solve(recipe, algorithm, runs=15, budget=300)
    others = random.Random(1).sample(solution.graph.labels, 10)
    for run in solution.runs:
        check = puzzle.check(run.clique)
        assert check.follows_rules
        assert not check.is_solved or run.size >= puzzle.goal
        assert not any(puzzle.check([*run.clique, label]).follows_rules for label in others)


@pytest.mark.parametrize("seed", range(12))
def test_the_shared_stars_are_a_clique_in_any_sky(seed):
    solution = eag.solve(f"stars-n20-k12-s{seed}", "exact")
    assert solution.meaning.startswith("All 12 shared stars are matched.")


def test_stars_that_fit_only_by_chance_are_no_solution():
    solution = eag.solve("stars-n40-k3-s1", "exact")
    assert solution.size > 3
    assert solution.meaning.startswith("None of the 3 ")
    assert "that only chance has matched" in solution.meaning


@pytest.mark.parametrize(
    ("recipe", "labels", "cause"),
    [
        ("queens-n4", ["a1", "c3"], "the queens on a1 and c3 attack each other"),
        ("queens-n4", ["e1"], "there is no square e1"),
        (EASY, ["r1c1=7"], "the 7 in row 1, column 2 clashes with the 7 in row 1, column 1"),
        (EASY, ["r1c2=9"], "row 1, column 2 has two digits"),
        ("masts-n7-r0.45-s1", ["site 8"], "there is no site 8"),
        ("stars-n3-k3-s1", ["L1=R1", "L1=R2"], "use the same star"),
        ("stars-n3-k3-s1", ["L4=R1"], "is no pair of these stars"),
    ],
)
def test_the_checker_names_what_is_wrong(recipe, labels, cause):
    check = puzzle_from(recipe).check(labels)
    assert (check.follows_rules, check.is_solved) == (False, False)
    assert cause in check.sentence


@pytest.mark.parametrize(
    ("recipe", "cause"),
    [
        ("queens-n3", "from 4 to 40"),
        ("queens-n41", "from 4 to 40"),
        ("queens-k8", "unknown letter"),
        ("masts-n1001", "from 5 to 1,000"),
        ("masts-n5-x6", "no site 6"),
        ("masts-n5-a101_0", "from 0 to 100"),
        ("masts-n5" + "".join(f"-x{site}" for site in range(1, 6)), "at least one site"),
        ("masts-n5" + "-a1_1" * 51, "50 sites added or removed"),
        ("stars-n51", "from 3 to 50"),
        ("stars-n10-k11", "cannot share 11"),
        (EASY[:-1], "needs 81 digits.*not 80"),
        ("sudoku-55" + "0" * 79, "the 5 in row 1, column 2 clashes with the 5 in row 1, column 1"),
        (f"sudoku-{SOLVED}", "no empty cell"),
    ],
    ids=lambda text: text[:24],
)
def test_a_bad_recipe_gets_a_sentence(recipe, cause):
    with pytest.raises(eag.InputError, match=cause):
        eag.load(recipe)


@pytest.mark.parametrize(
    "recipe", ["queens-n40", "masts-n1000-r0.02", "stars-n50-k50", "sudoku-" + "0" * 81], ids=KINDS
)
def test_the_largest_of_each_kind_can_be_searched(recipe):
    assert puzzle_from(recipe).check(eag.solve(recipe, budget=20).clique).follows_rules


@pytest.mark.parametrize(
    ("recipe", "note"),
    [
        ("sudoku-123456780" + "000000009" + "0" * 63, "no digit fits row 1, column 9"),
        (EASY.replace("-0725030", "-0725036"), "though no two of its clues clash"),
        (FIENDISH.replace("sudoku-0", "sudoku-6"), "though no two of its clues clash"),
    ],
    ids=range(3),
)
def test_a_sudoku_without_a_solution_is_never_called_solved(recipe, note):
    for algorithm in ("eag", "exact"):
        solution = eag.solve(recipe, algorithm, budget=500, seconds=0.2)
        assert solution.graph.best_known is None
        assert solution.meaning.startswith("Only ")
        assert note in solution.meaning


@pytest.mark.parametrize("title", Sudoku.examples)
def test_each_of_our_sudokus_has_one_solution(title):
    recipe = Sudoku.examples[title]
    puzzle = puzzle_from(recipe)
    solution = eag.solve(recipe, "eag-plus", runs=5, target=puzzle.goal)
    assert puzzle.check(solution.clique).is_solved
    for (cell, digit), label in zip(puzzle.choices, puzzle.labels(), strict=True):
        if label not in solution.clique:
            assert Sudoku(puzzle.touched(Touch(cell, 0, 0, str(digit)))).notes, label


@pytest.mark.slow
def test_our_sudokus_go_from_easy_to_one_that_defeats_ea_g():
    def solved(recipe, algorithm, runs):
        goal = puzzle_from(recipe).goal
        return sum(
            run.size == goal for run in eag.solve(recipe, algorithm, runs=runs, target=goal).runs
        )

    counts = [solved(recipe, "eag", 30) for recipe in Sudoku.examples.values()]
    assert counts[0] == 30 > counts[1] > counts[2] > counts[3] == 0
    assert solved(FIENDISH, "eag-plus", 5)


@pytest.mark.parametrize(
    "layout",
    [
        lambda cells: cells,
        lambda cells: f" sudoku-{cells}\n",
        lambda cells: "\r\n".join(
            cells[row : row + 9].replace("0", ".") for row in range(0, 81, 9)
        ),
        lambda cells: "\n---+---\n".join(
            " | ".join(cells[row : row + 9]) for row in range(0, 81, 9)
        ),
        lambda cells: ",".join(cells).replace("0", "_"),
    ],
)
def test_a_sudoku_can_be_pasted_as_people_write_them(layout):
    assert puzzle_from(FIENDISH).typed(layout(EASY.removeprefix("sudoku-"))) == EASY


def test_a_pasted_sudoku_that_is_none_gets_a_sentence():
    for text, cause in (
        ("1" * 80, "81 cells.*not 80"),
        ("<b>" + "0" * 81, "not “<”"),
        ("", "not 0"),
    ):
        with pytest.raises(eag.InputError, match=cause):
            puzzle_from(EASY).typed(text)


def test_a_site_keeps_its_name_while_others_come_and_go():
    puzzle = puzzle_from("masts-n5-r0.2-s1")
    fewer = puzzle_from(puzzle.touched(Touch(1, 0, 0, "")))
    more = puzzle_from(fewer.touched(Touch(-1, 0.5, 0, "")))
    assert more.recipe == "masts-n5-r0.2-s1-x2-a50_100"
    assert more.labels() == [puzzle.labels()[0], *puzzle.labels()[2:], "site 6 (50E 100N)"]
    assert puzzle_from(more.touched(Touch(1, 0, 0, ""))).recipe.endswith("-x3")


def test_one_slider_of_the_stars_takes_the_other_along():
    puzzle = puzzle_from("stars-n30-k12-s4")
    assert puzzle.with_value("stars", 8) == "stars-n8-k8-s4"
    assert puzzle.with_value("shared", 40) == "stars-n40-k40-s4"


def test_only_the_puzzles_own_graph_is_drawn_as_the_puzzle():
    graph = eag.load("queens-n5")
    assert puzzle_of(graph).size == 5
    assert puzzle_of(graph.complement()) is None
    assert eag.solve(graph.complement()).meaning == ""


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("hamming8-4", "a code of 16 words (.*Any two differ in at least 4 bits.*correct 1 bit "),
        ("hamming-n7-d5", "a code of 2 words (.*correct [23] bits "),
        ("hamming-n3-d2", "a code of 4 words (.*notice a flipped bit"),
    ],
)
def test_a_clique_of_a_hamming_graph_is_a_code(name, words):
    assert re.search(words.replace("(", r"\("), eag.solve(name).meaning)
    assert eag.solve("keller4").meaning == ""

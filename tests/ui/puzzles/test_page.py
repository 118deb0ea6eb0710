"""The Puzzles page and its feed, without a browser."""

import base64
import zlib

import numpy as np
import pytest

import eag
from eag.sources.puzzles import KINDS, default_recipes, puzzle_from
from eag.sources.puzzles.sudoku import Sudoku
from eag.ui.puzzles.feed import PuzzleFeed
from tests.ui.opening import feed_answer, graph_choices, offered_file, opened, view_data

FEED = PuzzleFeed()
UNSOLVABLE = Sudoku.examples["Easy"].replace("-0725030", "-0725036")


def ask(recipe, **query):
    answers = (feed_answer(FEED.token, recipe=recipe, **query) for _ in range(1_200))
    return next(filter(None, answers))


def moments_of(show, recipe):
    """Yields each moment's p, and the labels of its clique."""
    labels = np.array(puzzle_from(recipe).labels())
    data = np.frombuffer(zlib.decompress(base64.b64decode(show["packed"])), np.uint8)
    for row in data.reshape(len(show["stories"]), -1):
        members = np.unpackbits(row[len(labels) :], count=len(labels), bitorder="little")
        yield row[: len(labels)] / 255, labels[members.astype(bool)].tolist()


@pytest.mark.slow
@pytest.mark.parametrize("recipe", default_recipes(), ids=KINDS)
def test_a_show_has_only_lawful_answers_and_ends_on_the_runs_best_size(recipe):
    puzzle = puzzle_from(recipe)
    for run in eag.solve(recipe, runs=6).runs:
        show = ask(recipe, solver="eag", seed=run.seed)
        answers = [labels for _, labels in moments_of(show, recipe)]
        checks = [*map(puzzle.check, answers)]
        assert all(check.follows_rules for check in checks)
        assert max(map(len, answers)) == len(answers[-1]) == run.size
        assert (show["verdict"], show["isSolved"]) == (checks[-1].sentence, checks[-1].is_solved)
        assert f"on try {run.improvements[-1].steps:,}" in show["effort"]


@pytest.mark.slow
def test_the_pairing_of_stars_is_seen_to_settle_and_every_moment_is_the_runs_own():
    recipe = "stars-n30-k12-s1"
    moments = [*moments_of(ask(recipe, solver="eag", seed=1), recipe)]
    p, answer = moments[-1]
    run, real = eag.Run(recipe), set()
    assert [
        label for label, chance in zip(run.graph.labels, p, strict=True) if chance > 0.5
    ] == answer
    while not run.next_population().done:
        size = max(map(len, run.population))
        for member in (each for each in run.population if len(each) == size):
            fittest = frozenset(run.graph.labels[vertex] for vertex in member)
            real.add((np.rint(255 * run.probabilities).tobytes(), fittest))
    assert {(np.rint(255 * p).tobytes(), frozenset(labels)) for p, labels in moments} <= real


@pytest.mark.slow
def test_where_ea_g_fails_it_says_so_and_stronger_searches_are_offered():
    recipe = Sudoku.examples["Fiendish"]
    failed = ask(recipe, solver="eag", seed=1)
    assert failed["verdict"].startswith("Only ")
    assert "nothing better in 20,000" in failed["effort"]
    assert [key for key, _ in failed["offers"]] == ["eag-plus", "exact"]
    exact = ask(Sudoku.examples["Hard"], solver="exact", seed=1)
    assert (exact["isSolved"], exact["offers"], exact["hasModel"]) == (True, [], False)
    for run in eag.solve(recipe, "eag-plus", runs=3).runs:
        *_, (_, answer) = moments_of(ask(recipe, solver="eag-plus", seed=run.seed), recipe)
        assert len(answer) == run.size


@pytest.mark.parametrize("solver", ["eag", "eag-plus", "exact"])
def test_a_sudoku_without_a_solution_is_not_shown_as_solved(solver):
    show = ask(UNSOLVABLE, solver=solver, seed=1)
    assert not show["isSolved"]
    assert "no solution" in show["verdict"]


@pytest.mark.parametrize("kind", KINDS.values())
def test_the_tiny_instance_can_be_read_and_shows_a_largest_clique(kind):
    tiny = ask(kind.tiny, tiny=1)
    assert len(tiny["labels"]) <= 16
    assert len(tiny["clique"]) == eag.solve(kind.tiny, "exact").size >= 3
    for solver in ("eag", "eag-plus", "exact"):
        assert ask(kind.tiny, solver=solver, seed=1)["stories"]


@pytest.mark.parametrize(
    ("recipe", "query", "cause"),
    [
        ("/etc/hostname", {}, "not a puzzle's recipe"),
        ("C125.9", {"solver": "eag"}, "not a puzzle's recipe"),
        ("queens-n8", {"solver": "rls"}, "solver must be one of"),
        ("queens-n8", {"solver": "eag", "seed": "-1"}, "seed must be a whole number"),
        ("queens-n8", {"dial": "size", "value": "nan"}, "must be a number"),
        ("queens-n8", {"dial": "size", "value": "99"}, "from 4 to 40"),
        ("queens-n8", {"dial": "colour", "value": "1"}, "no parameter"),
        ("queens-n8", {"typed": "1"}, "cannot be typed"),
        ("queens-n8", {"spot": 0, "x": 0, "y": 0}, "cannot be changed"),
        (Sudoku.examples["Easy"], {"spot": 0, "x": 0, "y": 0, "key": 7}, "row 1, column 1"),
        (Sudoku.examples["Easy"], {"spot": 81, "x": 0, "y": 0, "key": 7}, "needs a cell"),
    ],
    ids=lambda value: str(value)[:16],
)
def test_a_bad_request_gets_a_sentence(recipe, query, cause):
    assert cause in ask(recipe, **query)["refusal"]


def test_a_link_with_clashing_clues_names_the_cell():
    for link in ("puzzles?puzzle=", "graphs?graph="):
        (notice,) = opened(f"{link}sudoku-55{'0' * 79}").warning
        assert "row 1, column 2" in notice.value.replace("\\", "")


@pytest.mark.parametrize("recipe", default_recipes(), ids=KINDS)
def test_a_race_draws_the_puzzle_and_gives_the_checkers_sentence(recipe):
    visitor = opened(f"?graph={recipe}&runs=2&budget=200&algorithms=eag")
    race = feed_answer(view_data(visitor, "race_view")["feed"], clips=0)
    assert race["drawing"]["puzzle"]["kind"] == recipe.partition("-")[0]
    assert race["film"]["record"]["story"] == eag.solve(recipe, runs=2, budget=200).meaning
    said = [element.value.replace("\\", "") for element in visitor.markdown]
    assert eag.solve(recipe, runs=2, budget=200).meaning in said
    assert b"puzzles/picture" in offered_file(visitor, "race.html")


@pytest.mark.parametrize("path", ["inside", "steps", "invent", "parameters", "tune", "graphs"])
def test_a_puzzle_works_on_every_page(path):
    visitor = opened(f"{path}?graph=queens-n5&runs=1&budget=20")
    assert not visitor.error
    assert not visitor.warning
    assert graph_choices(visitor)["chosen"] == "queens-n5"

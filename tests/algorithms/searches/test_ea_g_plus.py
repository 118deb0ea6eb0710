import pytest

from eag import InputError, Parameters, Run, load, solve
from eag.algorithms.parameters import ADDITIONS

GRAPH = load("random-n300-p0.9-s1")


@pytest.mark.parametrize("reading", ["printed", "reconstructed"])
def test_without_its_additions_plus_is_eag(reading):
    plain, bare = (
        Run(GRAPH, key, Parameters(reading=reading, without=tuple(ADDITIONS))).advance(3_000)
        for key in ("eag", "eag-plus")
    )
    assert (bare.best, bare.phases) == (plain.best, plain.phases)
    assert bare.probabilities.tolist() == plain.probabilities.tolist()


@pytest.mark.parametrize("addition", ADDITIONS)
def test_each_addition_is_a_switch(addition):
    whole, part = (
        Run(GRAPH, "eag-plus", Parameters(without=left_out)).advance(3_000)
        for left_out in ((), (addition,))
    )
    assert whole.phases != part.phases


def test_an_unknown_addition_is_named():
    with pytest.raises(InputError, match=r"swaps, kicks.*not 'magic'"):
        Parameters(without="magic")


@pytest.mark.parametrize("algorithm", ["eag-plus", "rls"])
@pytest.mark.parametrize("name", ["gen-n200-p0.9-k44-s3", "planted-n400-p0.5-k20-s3", "keller5"])
def test_known_optima_are_found(algorithm, name):
    optimum = {"g": 44, "p": 20, "k": 27}[name[0]]
    runs = solve(name, algorithm, runs=5, target=optimum).runs
    assert [run.size for run in runs] == [optimum] * 5

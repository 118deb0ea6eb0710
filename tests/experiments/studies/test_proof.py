from collections import deque

import pytest

import eag
from eag.experiments.studies.proof import Proof


def done(computation):
    deque(computation.parts()[0], 0)
    return computation


@pytest.mark.parametrize(
    ("name", "repairs", "answer"),
    [
        ("keller4", 20_000, "Yes, proved: no clique is larger than 11."),
        ("hamming8-4", 1, "No, here is a larger one, of 16; it is proved the maximum."),
        ("hamming10-4", 0, "Not settled: the maximum is between 40 and "),
    ],
)
def test_is_this_the_maximum(name, repairs, answer):
    known = eag.solve(name, "eag" if repairs else "rls", budget=repairs or None, target=40).best
    proof = done(Proof(eag.load(name), known.vertices, 30 if repairs else 0.1))
    assert proof.answer().startswith(answer)

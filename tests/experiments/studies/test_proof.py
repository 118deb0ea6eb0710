from collections import deque

import pytest

import eag
from eag.experiments.running.tasks import Task
from eag.experiments.studies.found import FoundClique
from eag.experiments.studies.proof import Proof


def done(computation):
    deque(computation.parts()[0], 0)
    return computation


@pytest.mark.parametrize(
    ("name", "repairs", "answer"),
    [
        ("keller4", 20_000, "A maximum clique has 11 vertices. EA/G found one with seed 1."),
        ("hamming8-4", 1, "A maximum clique has 16 vertices. The exact search found it;"),
        ("hamming10-4", 0, "not settled it: the maximum is between 40 and "),
    ],
)
def test_is_this_the_maximum(name, repairs, answer):
    known = eag.solve(name, "eag" if repairs else "rls", budget=repairs or None, target=40).best
    proof = done(Proof(eag.load(name), known.vertices, 30 if repairs else 0.1))
    found = FoundClique(Task(eag.load(name), seed=1), known.vertices, proof.result)
    assert answer in " ".join(found.sentences())

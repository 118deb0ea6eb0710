"""The text, the picture and the files of a race have the same clique."""

import base64
import json
import zlib

import numpy as np
import pytest

import eag
from eag.experiments.studies.proof import ProofResult
from eag.reports import saved
from tests.ui.opening import feed_answer, finished, offered_file, opened, view_data

HARD = "?graph=brock200_4&runs=3&budget=300"  # whose maximum of 17 is well hidden


def film_of(visitor):
    return feed_answer(view_data(visitor, "race_view")["feed"], clips=0)["film"]


def pictured(film, graph):
    """The clip on which the picture rests, and the vertices of its clique."""
    clip = film["clips"][film["record"]["clip"]]
    rows = np.frombuffer(zlib.decompress(base64.b64decode(clip["packed"])), np.uint8)
    row = rows.reshape(len(clip["moments"]), -1)[film["record"]["moment"]]
    bits = np.unpackbits(row[graph.vertex_count :], bitorder="little")
    return clip, np.flatnonzero(bits).tolist()


def said_by(visitor):
    return " ".join(element.value for element in visitor.markdown).replace("\\", "")


def exported(visitor, graph):
    lines = offered_file(visitor, f"{graph.name}.sol").splitlines()
    vertices = [int(line.split()[1]) - 1 for line in lines if line.startswith("v ")]
    return vertices, " ".join(line for line in lines if line.startswith("c "))


def asked_for_proof(visitor):
    (button,) = (each for each in visitor.button if each.label == "Is this the maximum?")
    return finished(button.click().run())


@pytest.mark.parametrize("seed", [1, 11, 21, 31])
@pytest.mark.parametrize("sliders", [{}, {"beta": 0.0}], ids=["the paper's", "EA/G is weak"])
def test_the_picture_rests_in_the_run_that_found_the_named_clique(seed, sliders):
    graph, titles = eag.load("C250.9"), {"eag": "EA/G", "hga": "HGA"}
    query = "".join(f"&{name}={value}" for name, value in sliders.items())
    visitor = opened(f"?graph=C250.9&algorithms=eag,hga&runs=4&budget=300&seed={seed}{query}")
    runs = [
        (titles[key], run)
        for key in titles
        for run in eag.solve(graph, key, runs=4, budget=300, seed=seed, **sliders).runs
    ]
    title, best = max(runs, key=lambda each: each[1].size)

    film = film_of(visitor)
    clip, vertices = pictured(film, graph)
    assert vertices == exported(visitor, graph)[0] == sorted(best.vertices)
    assert (clip["racer"]["name"], clip["seed"]) == (title, best.seed)
    assert film["clips"][0]["racer"]["title"] == "What EA/G believes"
    assert ("It came from a run of HGA." in film["record"]["story"]) == (title == "HGA")
    sentence = f"found has {best.size} vertices.** {title} found it with seed {best.seed}."
    assert sentence in said_by(visitor)


def test_a_links_moment_of_the_first_run_keeps_that_run_in_the_picture():
    graph, race = eag.load("C1000.9"), "?algorithms=eag"
    best = eag.solve(graph, runs=10).best
    assert best.seed != 1
    films = [film_of(opened(f"{race}&moment={moment}")) for moment in (0, 3_050, 503_050)]
    assert [(film["clips"][0]["seed"], film["firstMoment"]) for film in films] == [
        (best.seed, 500_000),
        (1, 0),
        (best.seed, 500_000),
    ]
    assert all(pictured(film, graph)[1] == sorted(best.vertices) for film in films)


@pytest.mark.slow
def test_a_proofs_clique_and_verdict_reach_the_text_the_picture_and_the_files():
    graph, visitor = eag.load("brock200_4"), opened(HARD)
    assert len(exported(visitor, graph)[0]) < 17
    asked_for_proof(visitor)

    vertices, comments = exported(visitor, graph)
    assert len(vertices) == 17
    assert graph.is_clique(vertices)
    for text in (said_by(visitor), comments):
        assert "A maximum clique has 17 vertices." in text
        assert "proved that no clique is larger" in text
    story = "Orange is a maximum clique. The exact search found it, and proved it."
    assert pictured(film_of(visitor), graph)[1] == vertices
    assert film_of(visitor)["record"]["story"] == story
    assert story.encode() in offered_file(visitor, "race.html")
    assert sorted(visitor.session_state["offer"].proof.vertices) == vertices

    (mark,) = np.atleast_1d(visitor.query_params["proof"])
    assert "A maximum clique has 17" in said_by(opened(f"{HARD}&proof={mark}"))
    another_race = opened(f"{HARD}&proof={mark}&seed=50")
    assert "exact search" not in said_by(another_race)
    assert "proof" not in another_race.query_params


def test_a_proof_that_finds_nothing_larger_leaves_the_picture_in_its_run():
    visitor = asked_for_proof(opened("?graph=seven&runs=2&budget=50"))
    assert "A maximum clique has 4 vertices.** EA/G found one with seed 1." in said_by(visitor)
    film = film_of(visitor)
    assert pictured(film, eag.load("seven"))[0]["racer"]["name"] == "EA/G"
    assert film["record"]["story"] == "Orange is a maximum clique. The exact search proved it."


def test_a_saved_experiment_keeps_its_proof_and_its_version():
    proof = ProofResult((0, 2, 5), 4)
    content = saved.save("", {}, None, [], proof)
    assert (saved.open_saved(content).proof, json.loads(content)["version"]) == (proof, 1)
    with pytest.raises(eag.InputError, match="its proof cannot be read"):
        saved.open_saved(saved.save("", {}, None, [], proof._replace(upper_bound=2)))

import csv
import math
from collections import Counter
from dataclasses import replace
from pathlib import Path
from random import Random

import networkx as nx
import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from scipy.stats import ttest_ind

from eag import Graph, InputError, Parameters, Run, Stop, load, reference
from eag.algorithms.parameters import READINGS
from eag.algorithms.registry import EVOLUTIONARY
from eag.experiments.running.tasks import Task, run_all, threads

GRAPH = Graph.from_networkx(nx.gnp_random_graph(120, 0.8, seed=1))
every_algorithm = pytest.mark.parametrize("algorithm", EVOLUTIONARY)
shares = st.sampled_from([0.0, 1.0]) | st.floats(0, 1)
any_parameters = st.builds(
    Parameters,
    lambda_=shares,
    beta=shares,
    alpha=shares,
    delta=st.integers(1, 300),
    population=st.sampled_from([4, 10, 30]),
    enlarge=st.integers(0, 8),
    keep_best=st.booleans(),
    ties=st.sampled_from(["offspring", "parents"]),
)
with Path(__file__).with_name("reference_means.csv").open() as file:
    REFERENCE_MEANS = list(csv.DictReader(file))


def state_of(run):
    p = run.probabilities
    population = [member.tolist() for member in run.population]
    gains = [(gain.steps, gain.size) for gain in run.improvements]
    return run.best, population, run.low, run.phases, gains, None if p is None else p.tolist()


@every_algorithm
@given(
    n=st.sampled_from([1, 2, 3, 10, 63, 64, 65, 127, 128, 129, 255, 256, 257]),
    density=shares,
    parameters=any_parameters,
    budget=st.integers(1, 300),
    seed=st.integers(0, 2**64),
)
@example(n=1, density=0.0, parameters=Parameters(enlarge=3), budget=99, seed=0)
@example(n=64, density=0.0, parameters=Parameters(), budget=99, seed=0)
@example(n=256, density=1.0, parameters=Parameters(enlarge=3), budget=99, seed=0)
def test_every_clique_is_maximal_and_the_budget_exact(
    algorithm, n, density, parameters, budget, seed
):
    graph = Graph.from_matrix(np.triu(np.random.default_rng(seed).random((n, n)) < density))
    run = Run(graph, algorithm, parameters, Stop(budget=budget), seed).advance()
    assert run.repairs == budget
    for clique in [run.best, *run.population]:
        assert graph.is_maximal_clique(clique)
        assert len(clique) <= run.size


@every_algorithm
@given(parameters=any_parameters, chunks=st.lists(st.integers(0, 90), max_size=12))
def test_chunking_and_copying_change_nothing(algorithm, parameters, chunks):
    task = Task(GRAPH, algorithm, parameters, Stop(budget=600))
    run = task.start()
    for chunk in chunks:
        original, run = run, run.advance(chunk).next_population().copy()
        original.advance(7)
    assert state_of(run.advance()) == state_of(task.start().advance())


@every_algorithm
def test_threads_change_nothing(algorithm):
    tasks = Task(GRAPH, algorithm, stop=Stop(budget=100)).repeated(12)
    with threads(4) as executor:
        cliques = [result.clique for result in run_all(tasks, executor)]
    assert cliques == [task.start().finish().clique for task in tasks]
    assert len(set(cliques)) > 1


@every_algorithm
def test_a_target_or_a_time_limit_stops_a_run(algorithm):
    gain = Run(GRAPH, algorithm).finish().improvements[-1]
    result = Run(GRAPH, algorithm, stop=Stop(target=gain.size)).finish()
    assert (result.size, result.repairs) == (gain.size, gain.steps)
    assert Run(GRAPH, algorithm, stop=Stop(budget=None, seconds=0.02)).finish().seconds >= 0.02


@pytest.mark.slow
@pytest.mark.parametrize("reading", READINGS)
def test_phases_begin_for_the_reason_given(reading):
    run, reasons = Run(GRAPH, parameters=Parameters(reading=reading)).advance(1), set()
    run.next_population()
    while run.repairs < 3_000:
        before = run.copy()
        if len(run.next_population().phases) == len(before.phases):
            assert run.low == before.low
            continue
        phase, members = run.phases[-1], {tuple(each.tolist()) for each in before.population}
        reasons.add(phase.reason)
        assert phase.reason == ("improved" if before.size > before.low else "converged")
        assert phase.low == before.size
        if phase.reason == "converged":
            assert len(members) == 1
        kept = phase.reason == "improved" and READINGS[reading].keep_best
        assert run.repairs - before.repairs == 10 - kept
        assert run.probabilities == pytest.approx(reference.centre(run.population, 120))
    assert reasons == {"improved", "converged"}


@pytest.mark.slow
@pytest.mark.parametrize("reading", READINGS)
def test_whole_runs_match_the_reference(reading):
    graph, parameters = (
        Graph.from_networkx(nx.gnp_random_graph(30, 0.7, seed=1)),
        Parameters(reading=reading),
    )
    plain, compiled = [], []
    for seed in range(60):
        names = Counter()
        for event in reference.eag(graph, parameters, Random(seed)):
            names[event.name] += 1
            if names["extended"] > 300:
                break
        plain.append((names["improved"], names["converged"]))
        counts = Run(graph, "eag", parameters, Stop(budget=301), seed).finish().phase_counts
        compiled.append((counts["improved"], counts["converged"]))
    assert (ttest_ind(plain, compiled).pvalue > 0.001).all()


@pytest.mark.slow
@pytest.mark.parametrize("row", REFERENCE_MEANS, ids=lambda row: "-".join([*row.values()][:3]))
def test_means_agree_with_an_independent_implementation(row):
    runs = 30
    task = Task(load(row["graph"]), row["algorithm"], Parameters(reading=row["reading"]))
    assert task.graph.origin == "constructed"
    sizes = [result.size for result in run_all(task.repeated(runs))]
    error = float(row["std"]) * math.sqrt(1 / runs + 1 / int(row["runs"]))
    # 3.5 standard errors: chance alone fails one of the 36 rows about once in sixty seeds.
    assert abs(np.mean(sizes) - float(row["mean"])) < 3.5 * error


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"beta": 1.1}, "β"),
        ({"lambda_": math.nan}, "λ"),
        ({"alpha": "0.1"}, "α"),
        ({"delta": 1.5}, "whole"),
        ({"population": 7}, "even"),
        ({"reading": "mine"}, "printed, reconstructed"),
        ({"ties": "nobody"}, "offspring, parents"),
    ],
)
def test_bad_parameters_are_named(change, cause):
    with pytest.raises(InputError, match=cause):
        replace(Parameters(), **change)


@pytest.mark.parametrize("seconds", [-1, math.nan, "1"])
def test_a_bad_time_slice_is_named(seconds):
    with pytest.raises(InputError, match="seconds"):
        Run(GRAPH).advance(seconds=seconds)

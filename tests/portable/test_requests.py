"""How the browser's engine takes requests, tried in Node."""

import pytest

from eag import Parameters, Stop
from eag.experiments.running.tasks import Task
from eag.portable import engine_kit
from tests.portable.cases import graph_called
from tests.portable.node import in_node, outcome_of, request_for

pytestmark = pytest.mark.slow


@pytest.fixture
def brief():
    return Task(graph_called("257"), stop=Stop(budget=200))


def test_requests_are_served_in_order_and_an_abort_frees_the_worker(brief):
    endless = Task(brief.graph, "hga", stop=Stop(budget=10**15))
    outcome = outcome_of(brief.start().finish())
    kit = engine_kit([endless, brief])
    assert in_node("abort", kit, request_for(endless), request_for(brief)) == [
        ["aborted before", None],
        ["first", outcome],
        ["waiting", None],
        ["under way", None],
        ["second", outcome],
        ["third", outcome],
        ["at the close", None],
        ["after the close", None],
    ]


def test_a_failure_is_one_sentence_and_spoils_no_later_run(brief):
    broken = Task(brief.graph, "formula", Parameters(formula="p/x"))
    good = request_for(brief)
    faults = [
        {"racer": "formula"},
        {"racer": "toString"},
        {"seed": -1},
        {"seed": 0.5},
        {"values": {}},
        {"values": good["values"] | {"beta": 1.5}},
        {"values": good["values"] | {"delta": 0}},
    ]
    requests = [*(good | fault for fault in faults), good]
    assert in_node("ask", engine_kit([broken, brief]), "run", requests) == [
        "The formula gives NaN, which is no number, for some vertex.",
        "There is no racer called toString.",
        *["The seed must be a whole number of at least 0."] * 2,
        "The value of lambda must be from 0 to 1.",
        "The value of beta must be from 0 to 1.",
        "The value of delta must be a whole number from 1 to 20,000.",
        outcome_of(brief.start().finish()),
    ]


def test_neighbours_come_from_the_kit(brief):
    vertices = [0, 64, 256]
    expected = [brief.graph.neighbours(vertex).tolist() for vertex in vertices]
    assert in_node("neighbours", engine_kit([brief]), vertices) == expected

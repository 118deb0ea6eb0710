import socket
from types import SimpleNamespace

import pytest
from streamlit.testing.v1 import AppTest

from eag.ui import addresses


@pytest.mark.parametrize(
    ("host", "expected"),
    [("0.0.0.0", ["http://192.0.2.7:8600/eag/", "http://172.17.0.1:8600/eag/"]), ("127.0.0.1", [])],
)
def test_the_class_is_given_the_addresses_of_live_interfaces(monkeypatch, host, expected):
    interfaces = {"lo": "127.0.0.1", "box": "172.17.0.1", "wifi": "192.0.2.7", "off": "192.0.2.8"}
    listed = {
        name: [SimpleNamespace(family=socket.AF_INET, address=address)]
        for name, address in interfaces.items()
    }
    states = {name: SimpleNamespace(isup=name != "off") for name in interfaces}
    options = {"server.address": host, "server.port": 8600, "server.baseUrlPath": "eag"}
    monkeypatch.setattr(addresses.psutil, "net_if_addrs", lambda: listed)
    monkeypatch.setattr(addresses.psutil, "net_if_stats", lambda: states)
    monkeypatch.setattr(addresses.st, "get_option", options.get)
    assert addresses.class_urls() == expected


def claiming():
    import streamlit as st

    import eag
    from eag.experiments.study import Study
    from eag.experiments.tasks import Task
    from eag.ui import works

    task = Task(eag.load("seven"), seed=st.session_state["seed"])
    claim = works.claim("test", [task], None, lambda known: Study([task], known))
    claim.wait(60)
    claim.want()
    st.session_state["work"] = claim.work


def work_of(seed, **state):
    visitor = AppTest.from_function(claiming, default_timeout=120)
    for name, value in {"seed": seed, **state}.items():
        visitor.session_state[name] = value
    return visitor.run().session_state["work"]


def test_identical_requests_are_computed_once_and_few_are_kept():
    first = work_of(1)
    assert work_of(1) is first
    assert work_of(2) is not first

    from eag.ui import works

    for seed in range(3, works._MOST_KEPT + 5):
        work_of(seed)
    assert len(works._KEPT) == works._MOST_KEPT


def test_a_saved_experiments_runs_reach_no_other_visitor():
    ((task, outcome),) = work_of(900).finished()
    forged = work_of(900, known_runs={task.key: outcome._replace(size=7)})
    assert [each.finished()[0][1].size for each in (forged, work_of(900))] == [7, 4]

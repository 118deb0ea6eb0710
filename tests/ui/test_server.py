import socket
import subprocess
from types import SimpleNamespace
from urllib.request import ProxyHandler, build_opener

import pytest
from streamlit.testing.v1 import AppTest

from benchmarks.serving import APP, served
from eag.ui.web import addresses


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


def test_sharing_with_a_class_prints_an_address_and_serves():
    command = [*APP[:-1], "--host", "0.0.0.0", "--port"]
    with served(command, output=subprocess.PIPE) as server:
        lines = (line.decode() for line in server.process.stdout)
        assert "http://localhost:" in next(line for line in lines if "Explorer is at" in line)
        assert next(lines).startswith("Give this address to the class: ")
        with build_opener(ProxyHandler({})).open(server.url) as reply:
            assert "eag_visitor=" in str(reply.headers)


def forging():
    import streamlit as st

    from eag.ui.state import settings

    settings.BUDGET.widget(st.number_input, step=1)  # as if the browser's limits were gone
    st.text(settings.BUDGET.get())


def controls():
    from eag.ui.layout import sidebar
    from eag.ui.state import settings, sitemap

    settings.GRAPH.set("hub-trap")
    settings.BETA.set(0.35)
    sidebar.draw(sitemap.PAGES[""].settings)
    settings.RACERS.pills()


def test_a_browser_that_mounts_a_control_afresh_gets_the_visitors_value():
    visitor = AppTest.from_function(controls, default_timeout=120).run().run()
    graph, beta = visitor.selectbox[0].proto, visitor.slider[1].proto
    assert (graph.options[graph.default], [*beta.default]) == ("hub-trap (sample)", [0.35])
    assert [*visitor.get("button_group")[0].proto.default] == [0, 1, 2]


def test_limits_hold_whatever_a_browser_sends():
    visitor = AppTest.from_function(forging, default_timeout=120).run()
    assert visitor.number_input[0].set_value(500).run().text[0].value == "500"
    assert visitor.number_input[0].set_value(10**9).run().text[0].value == "20000"


def starting_a_job():
    import streamlit as st

    import eag
    from eag.experiments.study import Study
    from eag.experiments.tasks import Task
    from eag.ui.jobs import handles

    task = Task(eag.load("seven"), seed=st.session_state["seed"])
    handle = handles.start("test", [task], None, lambda known: Study([task], known))
    handle.wait(60)
    handle.keep_alive()
    st.session_state["computation"] = handle.computation


def computation_of(seed, **state):
    visitor = AppTest.from_function(starting_a_job, default_timeout=120)
    for name, value in {"seed": seed, **state}.items():
        visitor.session_state[name] = value
    return visitor.run().session_state["computation"]


def test_identical_requests_are_computed_once_and_few_are_kept():
    first = computation_of(1)
    assert computation_of(1) is first
    assert computation_of(2) is not first

    from eag.ui.jobs import handles

    for seed in range(3, handles._MOST_KEPT + 5):
        computation_of(seed)
    assert len(handles._KEPT) == handles._MOST_KEPT


def test_a_saved_experiments_runs_reach_no_other_visitor():
    ((task, outcome),) = computation_of(900).finished()
    forged = computation_of(900, known_runs={task.key: outcome._replace(size=7)})
    assert [each.finished()[0][1].size for each in (forged, computation_of(900))] == [7, 4]
    assert computation_of(901, known_runs={task.key: outcome}) is computation_of(901)

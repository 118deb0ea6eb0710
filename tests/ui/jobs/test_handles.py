from unittest.mock import Mock

import streamlit.runtime
from streamlit.testing.v1 import AppTest


def starting_a_job():
    import streamlit as st

    import eag
    from eag.experiments.running.study import Study
    from eag.experiments.running.tasks import Task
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


def test_work_is_kept_alive_for_a_connected_visitor_who_never_asks(monkeypatch):
    from eag.ui.jobs import handles

    visitors = {name: Mock(complete=False) for name in ("connected", "gone")}
    monkeypatch.setattr(handles, "_SESSIONS", {it: name for name, it in visitors.items()})
    monkeypatch.setattr("streamlit.runtime.get_instance", Mock())
    streamlit.runtime.get_instance().is_active_session = "connected".__eq__
    handles._keep_the_connected_alive()
    assert [each.keep_alive.called for each in visitors.values()] == [True, False]

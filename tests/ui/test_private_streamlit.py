"""Streamlit needs its own private names, so a test takes one away only from our view of it."""

from importlib import import_module
from types import SimpleNamespace

import pytest
import streamlit as st
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.runtime import forward_msg_queue
from streamlit.testing.v1 import AppTest

from eag.ui import private_streamlit
from eag.ui.jobs import handles
from tests.ui.opening import opened


def needs_another_argument(_new_argument, _another):
    raise AssertionError


def missing_module(name):
    return import_module(f"streamlit.gone.{name}")


def module_with(**names):
    return lambda _: SimpleNamespace(**names)


LOSSES = {
    "the modules": missing_module,
    "their functions": module_with(),
    "their arguments": module_with(
        get_script_run_ctx=needs_another_argument, get_instance=needs_another_argument
    ),
    "their results' members": module_with(get_script_run_ctx=object, get_instance=object),
}


@pytest.fixture(params=LOSSES)
def _loss(request, monkeypatch):
    monkeypatch.setattr(private_streamlit, "_private", LOSSES[request.param])


@pytest.mark.usefixtures("_loss")
@pytest.mark.slow
def test_a_link_still_opens_and_races():
    visitor = opened("?graph=seven&algorithms=eag&beta=0.6")
    (race,) = visitor.session_state["job_handles"].values()
    found = {(task.parameters.beta, outcome.size) for task, outcome in race.computation.finished()}
    assert found == {(0.6, 4)}


@pytest.mark.usefixtures("_loss")
def test_the_thread_that_keeps_work_alive_goes_on(monkeypatch):
    handle = type("Handle", (), {"complete": False, "keep_alive": lambda _: kept.append(True)})()
    kept = []
    monkeypatch.setattr(handles, "_SESSIONS", {handle: "a session"})
    handles._keep_the_connected_alive()
    assert kept == []


ANSWERS = [
    ForwardMsg(file_urls_response={"response_id": "an upload"}),
    ForwardMsg(backend_operation_response={"request_id": "a download"}),
    ForwardMsg(heartbeat_ack=True),
]


def left_by_a_rerun(monkeypatch):
    as_it_was = forward_msg_queue._LIFECYCLE_MSG_TYPES
    monkeypatch.setattr(forward_msg_queue, "_LIFECYCLE_MSG_TYPES", as_it_was)  # to be put back
    private_streamlit.keep_answers_through_reruns()
    queue = forward_msg_queue.ForwardMsgQueue()
    old_text = ForwardMsg(delta={"new_element": {"markdown": {"body": "of the last run"}}})
    for message in (old_text, *ANSWERS):
        queue.enqueue(message)
    queue.clear(retain_lifecycle_msgs=True)
    return queue.flush()


def test_a_rerun_drops_the_old_page_but_no_answer(monkeypatch):
    assert left_by_a_rerun(monkeypatch) == ANSWERS


@pytest.mark.usefixtures("_loss")
def test_streamlit_by_itself_drops_the_answers(monkeypatch):
    """Once this fails, Streamlit has mended it and `keep_answers_through_reruns` can go."""
    assert left_by_a_rerun(monkeypatch) == []


@pytest.mark.usefixtures("_loss")
def test_large_elements_are_then_kept_as_briefly_as_streamlit_keeps_them():
    private_streamlit.keep_large_elements_longer()
    assert st.get_option("global.maxCachedMessageAge") == 2


def ask_the_context():
    import streamlit as st

    from eag.ui import private_streamlit

    st.session_state["session"] = private_streamlit.session_id()


def test_the_tested_streamlit_needs_no_fallback():
    state = AppTest.from_function(ask_the_context).run().session_state
    assert state["session"]
    assert callable(private_streamlit._private("runtime").Runtime.is_active_session)
    assert private_streamlit._private("config").get_config_files("config.toml")
    assert private_streamlit._private("config").get_where_defined("server.address")


def test_the_class_of_containers_is_needed_only_by_type_checkers():
    assert private_streamlit.Container.__module__ == "typing"

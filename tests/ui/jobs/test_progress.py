from tests.ui.opening import act, feed_answer, started, view_data

KEY = "progress_this_page_has_started_6_050_runs"


def test_long_work_is_followed_by_feed_and_can_be_cancelled_and_resumed():
    visitor = started("parameters?graph=C500.9&runs=50&budget=100000")
    handle = visitor.session_state["job_handles"]["The map"]
    assert feed_answer(view_data(visitor, KEY)["feed"]) is None  # it answers early only at the end
    for action, is_cancelled in (("cancel", True), ("resume", False), ("cancel", True)):
        act(visitor, KEY, action)
        state = view_data(visitor, KEY)["state"]
        assert (handle.cancelled, state["isCancelled"]) == (is_cancelled, is_cancelled)
        assert not state["isOver"]
    assert "cancelled at" in state["text"]

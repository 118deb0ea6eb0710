from unittest.mock import MagicMock, Mock

from eag.ui.jobs import progress


def test_a_click_between_the_works_end_and_the_next_poll_is_heard(monkeypatch):
    """The click's run is the first to see the end, and a rerun would forget the click."""
    streamlit, polls = MagicMock(), []
    streamlit.fragment.return_value = lambda poll: polls.append(poll) or poll
    monkeypatch.setattr(progress, "st", streamlit)
    handle = Mock(complete=False, cancelled=False, has_failed=False)
    progress.follow(handle, "The map", streamlit.draw_and_hear, with_bar=False)

    handle.complete = True
    streamlit.reset_mock()
    polls[0]()
    steps = [name for name, *_ in streamlit.method_calls if name in ("draw_and_hear", "rerun")]
    assert steps == ["draw_and_hear", "rerun"]

import pytest
from hypothesis import given
from hypothesis import strategies as some

from eag.ui.web.inbox import Inbox


class CutShort(BaseException):
    """As Streamlit ends a run that another replaces."""


def outbox_for(inbox, actions, first=1, sender="view"):
    numbered = [
        {"number": number, "sender": sender, "action": action}
        for number, action in enumerate(actions, first)
    ]
    return {"inbox": inbox.id, "actions": numbered}


def listening():
    inbox, heard = Inbox(), []
    inbox.handlers["view"] = heard.append
    return inbox, heard


@given(some.lists(some.sampled_from(["act", "rerun", "cut short", "acknowledge"]), max_size=40))
def test_each_action_is_heard_once_and_in_order_whatever_happens_to_the_reruns(events):
    inbox, heard = listening()
    made = acknowledged = 0

    def cut_short(_action):
        raise CutShort

    for event in [*events, "rerun"]:
        if event == "act":
            made += 1
        elif event == "acknowledge":
            acknowledged = inbox.heard
        else:
            inbox.handlers["view"] = heard.append if event == "rerun" else cut_short
            inbox.accept(outbox_for(inbox, range(acknowledged, made), acknowledged + 1))
            try:
                inbox.deliver()
            except CutShort:
                assert inbox.has_waiting
    assert heard == [*range(made)]


def test_what_was_meant_for_the_server_before_a_restart_is_not_heard_again():
    inbox, heard = listening()
    inbox.accept(outbox_for(Inbox(), ["new-seeds"]))
    inbox.deliver()
    assert heard == []


@pytest.mark.parametrize("comes", [True, False])
def test_an_action_waits_for_its_handler_only_until_a_page_has_been_drawn(comes):
    inbox, heard = listening()
    inbox.accept(outbox_for(inbox, ["early"], sender="another view"))
    inbox.accept(outbox_for(inbox, ["later"], first=2))
    inbox.deliver()
    assert heard == []
    if comes:
        inbox.handlers["another view"] = heard.append
    inbox.knows_every_sender = True
    inbox.deliver()
    assert heard == (["early", "later"] if comes else ["later"])
    assert (inbox.heard, inbox.has_waiting) == (2, False)


@pytest.mark.parametrize("actions", [None, "pin", [None], [{"number": "1", "sender": "view"}]])
def test_an_outbox_of_another_form_is_passed_over(actions):
    inbox, heard = listening()
    inbox.accept({"inbox": inbox.id, "actions": actions})
    inbox.deliver()
    assert heard == []

"""A page as the server draws it, without a browser."""

import json
from urllib.parse import parse_qsl

from streamlit.testing.v1 import AppTest

from eag.folders import bundled
from eag.ui import server
from eag.ui.state.sitemap import PAGES
from eag.ui.web import feeds

_PATIENCE_SECONDS = 120  # a first start compiles


def opened(link):
    """A new visitor on `link`, such as "inside?graph=seven", once the page's work is complete."""
    return finished(started(link))


def started(link):
    server.IMPORTED.set()
    path, _, query = link.partition("?")
    visitor = AppTest.from_file(server.SHELL, default_timeout=_PATIENCE_SECONDS)
    visitor.query_params.update(parse_qsl(query, keep_blank_values=True))
    if path:
        visitor.switch_page(str(bundled("pages") / f"{PAGES[path].script}.py"))
    return visitor.run()


def finished(visitor):
    """The page is drawn again when its work ends, as a browser would ask for; and again if
    that drawing has started further work."""
    while True:
        while unfinished := [handle for handle in _handles(visitor) if _is_at_work(handle)]:
            unfinished[0].keep_alive()
            unfinished[0].wait(1)
        ended = {handle.id for handle in _handles(visitor)}
        assert not visitor.run().exception
        if {handle.id for handle in _handles(visitor)} <= ended:
            return visitor


def _handles(visitor):
    state = visitor.session_state
    return state["job_handles"].values() if "job_handles" in state else ()


def _is_at_work(handle):
    return not (handle.complete or handle.cancelled or handle.has_failed)


def view_data(visitor, key):
    """What the view with that key is sent."""
    messages = (json.loads(element.proto.json) for element in visitor.get("bidi_component"))
    (data,) = (message["data"] for message in messages if message["key"] == key)
    return data


def act(visitor, sender, action):
    """As that view would."""
    inbox = visitor.session_state["inbox"]
    numbered = {"number": inbox.heard + 1, "sender": sender, "action": action}
    inbox.accept({"inbox": inbox.id, "actions": [numbered]})
    assert not visitor.run().exception


def graph_choices(visitor):
    """What the graph's menu is sent, in the figure or by itself."""
    messages = [json.loads(element.proto.json) for element in visitor.get("bidi_component")]
    if any(message["key"] == "race_view" for message in messages):
        return view_data(visitor, "race_view")["controls"]["graphs"]
    return view_data(visitor, "graph_view")


def offered_graphs(choices):
    families = (family for group in choices["groups"] for family in group["families"])
    return [graph["key"] for family in families for graph in family["graphs"]]


def feed_answer(token, **query):
    return feeds._FEEDS[token].answer({name: str(value) for name, value in query.items()})


def offered_file(visitor, name):
    """The content of a file under Save or open."""
    offer = visitor.session_state["offer"]
    files = [*offer.files, offer.figure.file] if offer.figure else offer.files
    (file,) = (file for file in files if file.name == name)
    return file.content()

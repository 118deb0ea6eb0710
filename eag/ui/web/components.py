"""Views and buttons on a page, and the way by which their actions come back."""

import re
from collections.abc import Callable, Mapping
from typing import Any, Literal

import streamlit as st

from eag.errors import InputError
from eag.ui.state import settings
from eag.ui.state.notices import notify
from eag.ui.web.inbox import Handler, Inbox
from eag.ui.web.payloads import ViewMessage
from eag.ui.web.static_files import script, scripts_folder

NAVIGATION = "navigation"  # the sender of web/navigation.js
_COMPONENT = script("web/component.js")
_BUTTON_PREFIX = "press_"  # by which web/buttons.js knows the buttons that it is to report


def inbox() -> Inbox:
    if "inbox" not in st.session_state:
        st.session_state["inbox"] = Inbox()
    return st.session_state["inbox"]


def listen(sender: str, handler: Handler) -> None:
    """Have `handler` called with each action of `sender`, before the next page is drawn."""

    def handle_or_refuse(action: object) -> None:
        try:
            handler(action)
        except InputError as refusal:
            notify(str(refusal))

    inbox().handlers[sender] = handle_or_refuse


def last_navigation() -> int:
    """The number of the action with which the visitor last went back, forward or to a page."""
    return inbox().heard_from.get(NAVIGATION, 0)


def _mount(name: str, data: Mapping[str, Any], key: str, **options: Any) -> Any:
    component = st.components.v2.component("eag_view", js=_COMPONENT, isolate_styles=False)
    message = ViewMessage(
        view=name,
        key=key,
        base=st.get_option("server.baseUrlPath").strip("/"),
        folder=scripts_folder(),
        data=data,
        visit=settings.VISIT.get(),
        heard=inbox().heard_from.get(key, 0),
    )
    return component(key=key, data=message, **options)


def receive_actions() -> None:
    """Fetch the tab's outbox, which this unseen element holds as its state, and deal with it."""
    state = _mount("", {"inbox": inbox().id}, "outbox", on_outbox_change=lambda: None)
    inbox().accept(state.get("outbox"))
    inbox().deliver()


def receive_early_actions() -> None:
    """After a restart, an action can come before its page has said who handles it."""
    inbox().knows_every_sender = True
    if inbox().has_waiting:
        st.rerun()


def _only_redraw(_action: object) -> None:
    """Every action has the page drawn again, and some views want no more than that."""


def view(
    name: str,
    data: Mapping[str, Any],
    key: str,
    *,
    on_action: Handler = _only_redraw,
    height: int | None = None,
) -> None:
    """Show the View of eag/ui/<name>.js.

    A `height` in pixels is kept free from the start, so that nothing moves when the script comes.
    """
    listen(key, on_action)
    _mount(name, data, key, height=height or "content")


def chart(
    figure: dict[str, Any], key: str, height: str = "350px", *, on_click: Handler | None = None
) -> None:
    """`key` also names its exported files. `on_click` gets the [row, column] of a grid's cell."""
    data = {"figure": figure, "name": key, "height": height, "clickable": bool(on_click)}
    pixels = height.removesuffix("px")
    kept_free = int(pixels) if pixels.isdigit() else None
    view("shared/chart", data, key, on_action=on_click or _only_redraw, height=kept_free)


def name_as_key(name: str) -> str:
    """A key becomes a class of its element, in which only these characters stay as they are."""
    return re.sub(r"[^a-z0-9]+", "_", name.lower()).strip("_")


def button(
    title: str,
    on_click: Callable[[], None],
    *,
    name: str = "",
    type: Literal["primary", "secondary", "tertiary"] = "secondary",
    disabled: bool = False,
    help: str | None = None,
) -> None:
    """One of Streamlit's buttons, whose clicks go by the outbox. It needs a `name` if its title
    changes."""
    key = _BUTTON_PREFIX + name_as_key(name or title)
    listen(key, lambda _: on_click())
    # Streamlit itself hears only a click that comes before our scripts have.
    st.button(title, key, help, on_click, type=type, disabled=disabled)

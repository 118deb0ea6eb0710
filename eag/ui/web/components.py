"""Mounts the browser-side views, which keep their elements while data changes."""

from collections.abc import Mapping
from typing import Any

import streamlit as st

from eag.ui.state import settings
from eag.ui.web.static_files import script, scripts_folder

_MOUNT = script("web/mount.js")


def view(name: str, data: Mapping[str, Any], key: str, *, height: int | None = None) -> Any:
    """Show the View of eag/ui/<name>.js, and return the action that it has just asked for, if any.

    A `height` in pixels is kept free from the start, so that nothing moves when the script comes.
    """
    component = st.components.v2.component("eag_view", js=_MOUNT, isolate_styles=False)
    base = st.get_option("server.baseUrlPath").strip("/")
    message = {"view": name, "key": key, "base": base, "folder": scripts_folder(), "data": data}
    message["visit"] = settings.VISIT.get()
    result = component(
        key=key, data=message, height=height or "content", on_action_change=lambda: None
    )
    return result.get("action")


def chart(
    figure: dict[str, Any], key: str, height: str = "350px", *, clickable: bool = False
) -> Any:
    """`key` also names its exported files. A click returns the [row, column] of a grid's cell."""
    data = {"figure": figure, "name": key, "height": height, "clickable": clickable}
    pixels = height.removesuffix("px")
    return view("shared/chart", data, key, height=int(pixels) if pixels.isdigit() else None)

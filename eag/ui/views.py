"""Mounts the browser-side views of static/, which keep their elements while data changes."""

from typing import Any

import streamlit as st

from eag.ui.server import STATIC

_MOUNT = (STATIC / "mount.js").read_text(encoding="utf-8")


def view(name: str, data: dict[str, Any], key: str) -> str | None:
    """Show static/<name>.js's View, and return the action that it has just asked for, if any."""
    component = st.components.v2.component("eag_view", js=_MOUNT, isolate_styles=False)
    message = {"view": name, "key": key, "data": data}
    result = component(key=key, data=message, on_action_change=lambda: None)
    return result.get("action")

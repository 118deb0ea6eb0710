"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import Any, TypedDict


class ViewMessage(TypedDict):
    view: str  # its script; empty for the element that only carries the outbox
    key: str
    base: str  # the server's prefix
    folder: str  # of the scripts
    data: Any
    visit: int
    heard: int  # the number of this view's last action that the server has heard

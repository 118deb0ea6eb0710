"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import TypedDict


class TabPayload(TypedDict):
    key: str | None  # to be kept
    wantsKeys: bool


class SharePayload(TypedDict):
    feed: str  # the token of one that turns the views' `data-link` into a SharedLink


class SharedLink(TypedDict):
    url: str
    qr: str  # a data URL; empty if the link is too long for a QR code

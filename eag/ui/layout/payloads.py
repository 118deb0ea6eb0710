"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import TypedDict

from eag.ui.shared.controls.payloads import SliderSpec


class SlidersPayload(TypedDict):
    sliders: list[SliderSpec]


class ConnectionPayload(TypedDict):
    heard: int  # the number of the tab's last action that the server has dealt with


class TabPayload(TypedDict):
    key: str | None  # to be kept
    wantsKeys: bool


class SharePayload(TypedDict):
    feed: str  # the token of one that turns the views' `data-link` into a SharedLink


class SharedLink(TypedDict):
    url: str
    qr: str  # a data URL; empty if the link is too long for a QR code

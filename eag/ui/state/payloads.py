"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import TypedDict


class MomentRequest(TypedDict):
    wanted: bool

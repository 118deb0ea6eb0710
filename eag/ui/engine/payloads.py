"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from eag.portable.payloads import EngineKit, RacerKit

__all__ = ["EngineKit", "RacerKit"]

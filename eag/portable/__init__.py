"""Private. The compiled searches and their state, in a form that a browser can run."""

from eag.portable.builds import PORTABLE, build, is_built
from eag.portable.kit import engine_kit
from eag.portable.limits import MOST_VERTICES, why_not_portable
from eag.portable.payloads import EngineKit

__all__ = [
    "MOST_VERTICES",
    "PORTABLE",
    "EngineKit",
    "build",
    "engine_kit",
    "is_built",
    "why_not_portable",
]

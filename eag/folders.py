"""Where the project's own files and the user's files are."""

import os
from pathlib import Path

from platformdirs import user_cache_path, user_data_path

PACKAGE = Path(__file__).resolve().parent


def bundled(name: str) -> Path:
    """A top-level folder of the checkout, or its copy inside an installed package."""
    installed = PACKAGE / "_bundled" / name
    return installed if installed.is_dir() else PACKAGE.parent / name


def cache_folder() -> Path:
    return user_cache_path("eag", appauthor=False)


def data_folder() -> Path:
    """For what must not be lost, unlike the cache. It need not exist."""
    chosen = os.environ.get("EAG_DATA_DIR")
    return Path(chosen).expanduser() if chosen else user_data_path("eag", appauthor=False)


def graph_folder() -> Path:
    """The folder of original benchmark files. It need not exist."""
    chosen = os.environ.get("EAG_GRAPH_DIR")
    return Path(chosen).expanduser() if chosen else cache_folder() / "graphs"

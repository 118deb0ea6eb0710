"""What the app's benchmarks compare: today's code, a baseline, and on request a release."""

import os
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from typing import NamedTuple

from benchmarks.common import heading, row
from benchmarks.serving import APP, ROOT, Server, served
from eag.folders import cache_folder

TODAY = "Today"


class Options(NamedTuple):
    against: str | None = None  # a commit, or the folder of a checkout
    turns: int | None = None  # in place of a section's own number


class Install(NamedTuple):
    name: str
    folder: Path
    environment: Mapping[str, str] = {}
    command: Sequence[str] = APP

    @contextmanager
    def served(self, *, first_start: bool = False) -> Iterator[Server]:
        """Without the original graphs; at a first start, without compiled kernels too."""
        with tempfile.TemporaryDirectory() as empty:
            emptied = ["EAG_GRAPH_DIR", "EAG_DATA_DIR"]
            emptied += ["NUMBA_CACHE_DIR", "XDG_CACHE_HOME"] if first_start else []
            environment = {**os.environ, **self.environment, **dict.fromkeys(emptied, empty)}
            with served(self.command, folder=self.folder, environment=environment) as server:
                yield server


_STREAMLIT = (sys.executable, "-m", "streamlit", "run", "benchmarks/plain_app.py")
_QUIETLY = ("--server.headless=true", "--logger.level=error")
PLAIN = Install("Minimal Streamlit", ROOT, command=(*_STREAMLIT, *_QUIETLY, "--server.port"))


def _release(commit: str) -> Install:
    """It stays in the cache folder, so that its kernels are compiled only once."""
    git = ["git", "-C", str(ROOT)]
    whole = subprocess.check_output([*git, "rev-parse", "--verify", commit], text=True).strip()
    folder = cache_folder() / "releases" / whole
    if not folder.exists():
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory() as scratch:
            archive = Path(scratch) / "release.zip"
            subprocess.run([*git, "archive", "-o", archive, whole], check=True)
            shutil.unpack_archive(archive, Path(scratch) / "whole")
            shutil.move(Path(scratch) / "whole", folder)
    return Install(commit, folder, {"NUMBA_CACHE_DIR": str(folder / "kernels")})


def installs(against: str | None) -> list[Install]:
    if against is None:
        return [Install(TODAY, ROOT)]
    other = Install(against, Path(against)) if Path(against, "eag").is_dir() else _release(against)
    return [Install(TODAY, ROOT), other]


class Figures:
    """Gathers measurements, and gives their medians with a column for each thing measured."""

    def __init__(self, baseline: str, against: str | None) -> None:
        self._columns, self._against = [TODAY, baseline, *filter(None, [against])], against
        self._rows: dict[tuple[str, str], dict[str, list[float]]] = defaultdict(dict)

    def add(self, what: str, column: str, value: float, unit: str = "s") -> None:
        self._rows[what, unit].setdefault(column, []).append(value)

    def table(self) -> Iterator[str]:
        ratio_title = [f"{TODAY} ÷ {self._against}"] if self._against else []
        yield heading("Median", *self._columns, *ratio_title, "Times")
        for (what, unit), values in self._rows.items():
            medians = {column: median(each) for column, each in values.items()}
            cells = [
                f"{medians[column]:.3g} {unit}" if column in medians else ""
                for column in self._columns
            ]
            if self._against:
                cells.append(f"{medians[TODAY] / medians[self._against]:.2f}")
            yield row(what, *cells, len(values[TODAY]))

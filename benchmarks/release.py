"""The last release beside this code, each as a fresh install would run it."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from statistics import median
from typing import NamedTuple

from benchmarks.common import heading, row
from benchmarks.serving import ROOT, Server, served

RELEASE = "3d4a015"


class Install(NamedTuple):
    name: str
    folder: Path
    cache: Path

    def served(self, port: int = 0) -> AbstractContextManager[Server]:
        places = {"NUMBA_CACHE_DIR": str(self.cache), "EAG_GRAPH_DIR": str(self.cache / "graphs")}
        return served(port=port, folder=self.folder, environment=os.environ | places)

    def forget_kernels(self) -> None:
        shutil.rmtree(self.cache, ignore_errors=True)


@contextmanager
def installs() -> Iterator[tuple[Install, Install]]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        subprocess.run(["git", "archive", "-o", folder / "it.zip", RELEASE], cwd=ROOT, check=True)
        shutil.unpack_archive(folder / "it.zip", folder / "release")
        yield (
            Install(RELEASE, folder / "release", folder / "its-cache"),
            Install("now", ROOT, folder / "our-cache"),
        )


def side_by_side(figures: Mapping[str, Mapping[str, Sequence[float]]]) -> Iterator[str]:
    """`figures` has, for each thing measured, the seconds that each install took."""
    yield heading("Median", RELEASE, "Now", "Ratio", "Times each")
    for what, seconds in figures.items():
        then, now = median(seconds[RELEASE]), median(seconds["now"])
        yield row(what, f"{then:.3g} s", f"{now:.3g} s", f"{now / then:.2f}", len(seconds["now"]))

"""What `eag.load` makes of tables. As a program, it judges the release in the current folder."""

import pickle
import sys
import tempfile
from pathlib import Path
from typing import Any

RIGHT, REFUSED, NOTED, SILENT = "right", "refused", "misread, with a note", "misread in silence"
Plain = tuple[str | None, Any, list[str] | None, set[frozenset[Any]]]  # with a file's name first


def outcome(case: Plain, folder: Path) -> str:
    import eag  # only now is it known which release is meant

    file_name, source, vertices, edges = case
    if file_name:
        (folder / file_name).write_bytes(source)
    try:
        graph = eag.load(folder / file_name if file_name else source)
    except eag.InputError:
        return REFUSED
    names = [*(graph.labels if vertices else range(graph.vertex_count))]
    found = {frozenset((names[u], names[v])) for u, v in graph.edges()}
    if found == edges and set(names) == set(vertices or names):
        return RIGHT
    return NOTED if graph.notes else SILENT


def main() -> None:
    sys.path.insert(0, str(Path.cwd()))
    with tempfile.TemporaryDirectory() as folder:
        for case in pickle.load(sys.stdin.buffer):
            try:
                print(outcome(case, Path(folder)))
            except Exception:  # a release may not know the container at all
                print(REFUSED)


if __name__ == "__main__":
    main()

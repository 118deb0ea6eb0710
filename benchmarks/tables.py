"""How generated tables are read: `python -m benchmarks.tables [COMMIT...]`.

Each commit is set beside today's code, and what only it reads rightly is listed.
"""

import argparse
import pickle
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from benchmarks import table_outcomes
from benchmarks.common import heading, row
from benchmarks.release import installs
from benchmarks.table_cases import Case, File, cases
from benchmarks.table_outcomes import NOTED, REFUSED, RIGHT, SILENT, Plain, outcome


def plain(case: Case) -> Plain:
    if isinstance(case.source, File):
        return (*case.source, case.vertices, case.edges)
    return None, case.source, case.vertices, case.edges


def _outcomes_of(commit: str, tables: list[Plain]) -> list[str]:
    command = [sys.executable, "-P", table_outcomes.__file__]
    folder = installs(commit)[1].folder
    printed = subprocess.check_output(command, input=pickle.dumps(tables), cwd=folder)
    return printed.decode().splitlines()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commits", nargs="*")
    parser.add_argument("--count", type=int, default=3_000)
    parser.add_argument("--seed", type=int, default=5)
    options = parser.parse_args()
    made = [*cases(options.count, options.seed)]
    tables = [*map(plain, made)]
    with tempfile.TemporaryDirectory() as folder:
        today = [outcome(table, Path(folder)) for table in tables]
    others = {commit: _outcomes_of(commit, tables) for commit in options.commits}
    kinds = (RIGHT, REFUSED, NOTED, SILENT)
    print(heading("", *kinds))
    for name, outcomes in {"Today": today, **others}.items():
        print(row(name, *map(Counter(outcomes).__getitem__, kinds)))
    for place, (case, found) in enumerate(zip(made, today, strict=True)):
        better = [commit for commit, outcomes in others.items() if outcomes[place] == RIGHT]
        if found == SILENT or (found != RIGHT and better):
            print(
                f"Table {place} ({case.kind}) is {found}; right in: {', '.join(better) or 'none'}."
            )


if __name__ == "__main__":
    main()

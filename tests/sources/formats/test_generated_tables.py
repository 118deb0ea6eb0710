"""Graphs of many shapes, in many layouts and containers, as benchmarks/tables.py makes them."""

from collections import Counter

import pytest

from benchmarks.table_cases import cases
from benchmarks.table_outcomes import RIGHT, SILENT, outcome
from benchmarks.tables import plain

# Where the cells cannot always tell what is meant. Four edges with two ages are a square.
DOUBTFUL = ["tiny", "row numbers", "a relation", "cross-tabulation", "names of", "a size line"]
DOUBTFUL += ["ages, unnamed"]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
def test_none_is_misread_in_silence_and_the_plain_ones_are_right(seed, tmp_path):
    found = [(case.kind, outcome(plain(case), tmp_path)) for case in cases(150, seed)]
    wrong = [(kind, result) for kind, result in found if result != RIGHT]
    assert Counter(result for _, result in wrong)[SILENT] == 0
    assert [kind for kind, _ in wrong if not any(part in kind for part in DOUBTFUL)] == []
    assert len(wrong) < 0.08 * len(found)

import pandas as pd
import pytest

import eag
from eag.experiments.paper import tables
from eag.sources.catalogue import BENCHMARKS


@pytest.mark.slow
def test_the_stored_runs_are_what_todays_engine_gives():
    """If this fails, run `make stored`."""
    stored = tables.stored_runs()
    assert set(zip(stored["graph"], stored["fingerprint"], strict=True)) == {
        (name, eag.load(name).fingerprint) for name in BENCHMARKS
    }
    quick = ~stored["graph"].isin(["MANN_a45", "MANN_a81"]) & (stored["algorithm"] != "mimic")
    sample = pd.concat([stored[quick].iloc[::79], stored[stored["graph"] == "keller4"].iloc[::10]])
    for row in sample.to_dict("records"):
        chosen = {"lambda_": row["lambda"], "beta": row["beta"], "reading": row["reading"]}
        result = eag.solve(row["graph"], row["algorithm"], seed=row["seed"], **chosen).best
        assert (result.size, result.generations) == (row["size"], row["generations"])


def test_a_look_alike_is_never_set_beside_the_papers_figure():
    cells = tables.full_cells(tables.stored_runs(), "printed", 10)
    assert tables.table_rows(cells, "hga")[3].papers("eag") == 64.4
    assert tables.table_rows(cells.assign(origin="look-alike"), "hga")[3].papers("eag") is None


def test_a_row_worked_by_hand():
    sizes = {"eag": [14, 14, 13, 15], "hga": [12, 12, 12, 12]}
    cells = pd.DataFrame(
        {"graph": "DSJC1000.5", "origin": "original", "algorithm": key, "size": size}
        for key in sizes
        for size in sizes[key]
    )
    (row,) = tables.table_rows(cells, "hga")
    assert (row.gap("eag"), row.gap("hga")) == pytest.approx((14 - 14.5, 12 - 13.3))
    assert tables.shown_table([row], "hga").iloc[0].to_dict() == {
        "Graph": "DSJC1000.5",
        "EA/G, ours": "14.0 (0.8) · 15",
        "EA/G, paper's": "14.5 (0.3) · 15 †",
        "HGA, ours": "12.0 (0.0) · 12",
        "HGA, paper's": "13.3 (0.5) · 14",
        "Welch p": "0.008",  # t is the root of 24, with 3 degrees of freedom
        "M-W p": "0.014",  # 1 in 70
        "Better": "EA/G",
    }

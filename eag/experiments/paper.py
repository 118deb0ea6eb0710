"""The paper's own figures, as printed in its Table II."""

import csv
from functools import cache
from pathlib import Path


@cache
def paper_means(benchmark: str) -> dict[str, float]:
    """The mean size of ten runs, by algorithm; empty for a graph that the paper did not use."""
    with Path(__file__).with_name("table2.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["graph"] == benchmark]
    return {key: float(row[f"{key}_mean"]) for row in rows for key in ("eag", "hga")}

import eag
from eag.experiments import tables


def test_the_stored_runs_are_what_todays_engine_gives():
    """If this fails, run `make stored`."""
    stored = tables.stored_runs()
    assert set(stored["origin"]) == {"original"}
    assert stored["graph"].nunique() == 36
    same = {name: eag.load(name).fingerprint for name in stored["graph"].unique()}
    here = stored[stored["fingerprint"] == stored["graph"].map(same)]
    assert here["graph"].nunique() == 26  # all that are constructed, but MANN's other numbering
    for row in here[here["seconds"] < 0.1].iloc[::79].to_dict("records"):
        chosen = {"lambda_": row["lambda"], "beta": row["beta"], "reading": row["reading"]}
        result = eag.solve(row["graph"], row["algorithm"], seed=row["seed"], **chosen).best
        assert (result.size, result.generations) == (row["size"], row["generations"])


def test_a_look_alike_is_never_set_beside_the_papers_figure():
    cells = tables.full_cells(tables.stored_runs(), "printed", 10)
    assert tables.table_rows(cells, "hga")[3].papers("eag") == 64.4
    assert tables.table_rows(cells.assign(origin="look-alike"), "hga")[3].papers("eag") is None

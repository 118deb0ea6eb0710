import eag
from eag.experiments import tables


def test_the_stored_runs_are_what_todays_engine_gives(originals):
    """If this fails, run `make stored`."""
    stored = tables.stored_runs()
    assert set(stored["origin"]) == {"original"}
    assert stored["graph"].nunique() == 36
    for row in stored[stored["seconds"] < 0.1].iloc[::97].to_dict("records"):
        chosen = {"lambda_": row["lambda"], "beta": row["beta"], "reading": row["reading"]}
        result = eag.solve(row["graph"], row["algorithm"], seed=row["seed"], **chosen).best
        assert (result.size, result.generations) == (row["size"], row["generations"])


def test_a_look_alike_is_never_set_beside_the_papers_figure():
    cells = tables.full_cells(tables.stored_runs(), "printed", 10)
    assert tables.table_rows(cells, "hga")[3].papers("eag") == 64.4
    assert tables.table_rows(cells.assign(origin="look-alike"), "hga")[3].papers("eag") is None

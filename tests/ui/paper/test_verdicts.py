import pytest

from eag.experiments.paper import tables
from eag.ui.paper import verdicts
from tests.ui.opening import opened


def text_of(visitor):
    return " ".join(element.value for element in [*visitor.markdown, *visitor.caption])


def test_the_answer_comes_first_and_the_evidence_when_it_is_asked_for():
    visitor = opened("paper")
    assert "4 of its 7 claims hold" in text_of(visitor)
    assert "better on" not in text_of(visitor)
    assert not visitor.dataframe
    visitor.session_state["paper_evidence"] = True
    assert "better on 23 of 37 graphs" in text_of(visitor.run())


def test_each_plain_wording_belongs_to_a_claim():
    assert verdicts._PLAIN_CLAIMS.keys() <= verdicts._stored_findings()["printed"].keys()


@pytest.mark.slow
def test_rerun_claims_are_judged_on_the_chosen_graphs():
    visitor = opened("paper?live_claims=1&benchmarks=DSJC500.5&runs=1")
    visitor.session_state["paper_evidence"] = True
    said = text_of(visitor.run())
    assert "These verdicts come from your rerun." in said
    assert "better on 0 of 1 graphs" in said


def test_a_fresh_install_reruns_a_row_to_its_stored_figures():
    visitor = opened("paper?benchmarks=gen200_p0.9_44&live=gen200_p0.9_44")
    cells = tables.only(tables.full_cells(tables.stored_runs(), "printed", 10), ["gen200_p0.9_44"])
    stored = tables.shown_table(tables.table_rows(cells, "hga"), "hga")
    assert visitor.dataframe[0].value.to_dict("records") == [
        stored.iloc[0].to_dict() | {"Runs": "live"}
    ]

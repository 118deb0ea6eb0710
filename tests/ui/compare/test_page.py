"""What the Compare page says, as the server draws it."""

import pytest

from tests.ui.opening import feed_answer, opened, view_data


def result_of(visitor):
    return feed_answer(view_data(visitor, "race_view")["feed"])["result"]


def test_three_misses_in_ten_are_no_verdict():
    visitor = opened("?graph=C125.9&seed=3&algorithms=eag,hga")
    assert result_of(visitor)["sentence"].startswith("EA/G cannot be told apart from HGA")
    visitor.session_state["tests"] = True
    tables = [element.proto.body for element in visitor.run().get("html")]
    (tests,) = (table for table in tables if "Welch p" in table)
    assert "+0.3 ± 0.3" in tests
    assert "0.105" in tests


@pytest.mark.parametrize(
    ("query", "sentence"),
    [
        ("algorithms=eag&runs=1", "EA/G finds a clique of 4."),
        ("algorithms=hga&runs=2", "HGA finds cliques of 4.0 on average."),
        ("algorithms=eag,hga&runs=3", "EA/G finds a clique of 4 in every run, like HGA."),
    ],
)
def test_the_result_is_a_sentence_for_any_number_of_racers_and_runs(query, sentence):
    result = result_of(opened(f"?graph=seven&budget=50&{query}"))
    assert (result["sentence"], result["why"], result["otherReading"]) == (sentence, "", "")


def test_a_gap_to_the_paper_names_the_racer_that_has_the_mark():
    result = result_of(opened("?algorithms=ea-ux-p,hga&runs=2&budget=10000&hide=reading"))
    assert "paper" not in result["sentence"]
    assert result["why"].startswith("The paper reports 61.6 for HGA, and these runs give ")
    assert result["why"].endswith(" Your settings are not the paper's.")
    assert result["otherReading"] == ""


def test_a_link_can_hide_the_rivals_or_name_none():
    small = "?graph=seven&budget=50&runs=1"
    rivals = view_data(opened(small), "race_view")["controls"]["rivals"]
    assert [rival["title"] for rival in rivals if rival["isChosen"]] == ["EA/G", "EA/UX/P", "HGA"]
    assert view_data(opened(f"{small}&hide=algorithms"), "race_view")["controls"]["rivals"] == []
    visitor = opened(f"{small}&algorithms=")
    (way_on,) = (button for button in visitor.button if button.label == "Race the paper's three")
    assert view_data(way_on.click().run(), "race_view")["controls"]["rivals"] == rivals

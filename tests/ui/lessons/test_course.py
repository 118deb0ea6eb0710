import pytest

from eag.teaching.lesson import lessons
from tests.ui.opening import feed_answer, finished, opened, view_data

OF_THE_FIRST_RELEASES = ["clique", "repair", "model", "mutation", "loop", "beta", "lambda"]
OF_THE_FIRST_RELEASES += ["restarts", "deception", "one-run", "reproduction", "formula"]


def test_every_released_lesson_keeps_its_link_and_its_question():
    found = lessons()[0]
    assert all(found[name].answers for name in OF_THE_FIRST_RELEASES)


@pytest.mark.parametrize(
    ("query", "may_resume", "place"),
    [
        ("", True, ""),
        ("lesson=clique", False, ""),
        ("answer=1", False, "lesson=clique&answer=1"),
        ("lesson=recap&seed=7", False, "lesson=recap&seed=7"),
    ],
)
def test_the_course_resumes_only_if_the_link_names_no_place(query, may_resume, place):
    progress = view_data(opened(f"lessons?{query}"), "course_view")
    assert (progress["mayResume"], progress["place"]) == (may_resume, place)


@pytest.mark.slow
def test_only_a_prediction_that_is_made_here_is_the_learners_own():
    assert not view_data(opened("lessons?lesson=evolution&answer=1"), "note_view")["isOwn"]
    visitor = opened("lessons?lesson=evolution")
    visitor.radio[0].set_value("Crossover").run()
    next(each for each in visitor.button if each.label == "Run the experiment").click().run()
    note = view_data(finished(visitor), "note_view")
    assert (note["isOwn"], note["prediction"], note["answer"]) == (True, "Crossover", 2)
    assert note["result"]["measured"] == "Drawing from the average"
    assert len(note["result"]["table"]) == 5
    assert note["result"]["figure"]["layout"]["yaxis"]["title"]["text"] == "Right pixels"


def test_delta_sets_the_sizes_of_the_loops_random_sets():
    feed = view_data(visitor := opened("lessons?lesson=loop"), "loop_figure")["feed"]
    narrow, wide = (feed_answer(feed, delta=delta)["turns"][0]["samples"] for delta in (1, 8))
    (size,) = {len(sample) for sample in narrow}
    assert size + 3 < max(map(len, wide)) <= size + 7
    assert not visitor.error


def test_a_figure_that_cannot_show_its_graph_says_so(tmp_path, monkeypatch):
    text = 'title = "Mine"\nintroduction = ""\nfigure = "puzzle"\nfigure_graph = "seven"'
    (tmp_path / "mine.toml").write_text(text, encoding="utf-8")
    monkeypatch.setenv("EAG_LESSON_DIR", str(tmp_path))
    assert "needs a puzzle" in opened("lessons?lesson=mine").error[0].value

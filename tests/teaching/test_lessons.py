import re
from collections import Counter
from pathlib import Path

import pytest

from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.study import Study
from eag.experiments.running.tasks import run_all
from eag.teaching.lesson import Answer, lessons, lessons_with_questions
from eag.teaching.lesson_runs import runs_of

LESSONS, FAULTS = lessons()
GUIDE = (Path(__file__).parents[2] / "docs" / "teaching.md").read_text(encoding="utf-8")
# What an explanation says of its own arms, beyond its expected answer.
ALSO_SAID = {
    "clique": "many.hits == 1",
    "evolution": "blind.mean + 20 < mutated.mean < drawn.mean - 5 > crossed.mean",
    "beyond": "guided.hits == 0 and -2 < guided.mean - crossed.mean < 2",
    "repair": "blind.mean < careful.mean - 2",
    "model": "learnt.mean > blind.mean + 3",
    "mutation": "0.4 < guided.mean - crossed.mean < 1.6 and mutated.mean < crossed.mean - 2"
    " and -0.7 < drawn.mean - guided.mean < 0.7",
    "loop": "2.5 < middle.mean - short.mean < 4 and long.phases > 5 * middle.phases",
    "beta": "none.mean < half.mean - 2 and none.phases > 5 * most.phases",
    "lambda": "none.mean + 3 < fixed.mean"
    " and hasty.mean + 2 < usual.mean < fixed.mean and hasty.phases > 10 * fixed.phases",
    "restarts": "hga.mean < often.mean and often.phases > 10 * seldom.phases",
    "deception": "blind_open.hits < open.hits and hidden.hits < blind_hidden.hits < plus.hits",
    "one-run": "0.1 < genetic.wins < guided.wins < 0.8",
    "formula": "flip.mean + 3 < guided.mean < forget.mean < both.mean",
    "reproduction": "printed.mean + 1 < reconstructed.mean",
}
EXAMPLE = re.search(r"```toml\n(.*?)```", GUIDE, re.DOTALL)[1]


def figures_of(lesson, seed):
    if lesson.problem:
        runs = runs_of(lesson, seed)
        list(runs.parts()[0])
        return lesson.figures(runs.by_arm())
    tasks = [task for arm in lesson.tasks(seed).values() for task in arm]
    finished = zip(tasks, map(Outcome.of, run_all(tasks)), strict=True)
    return lesson.figures(lesson.outcomes(seed, finished))


def test_every_lesson_can_be_read():
    assert (len(LESSONS), FAULTS) == (16, [])


@pytest.mark.slow
@pytest.mark.parametrize("name", lessons_with_questions())
def test_a_lessons_claim_holds_each_time_that_it_is_run_with_new_seeds(name):
    lesson = LESSONS[name]
    for turn in range(2 if lesson.problem else 3):  # those runs are a hundred times as slow
        figures = figures_of(lesson, 1 + turn * lesson.runs)
        assert lesson.measured(figures).expected, figures
        assert Answer("", ALSO_SAID[name]).is_true(figures), figures
        assert "nan" not in lesson.explanation.format(**figures)


@pytest.mark.parametrize("name", lessons_with_questions())
def test_no_lesson_has_more_arms_of_one_algorithm_than_there_are_lines(name):
    algorithms = [arm.algorithm for arm in LESSONS[name].arms.values()]
    assert max(map(algorithms.count, algorithms)) <= 5


def test_a_teacher_can_add_the_guides_example(tmp_path, monkeypatch):
    (tmp_path / "9-mine.toml").write_text(EXAMPLE, encoding="utf-8-sig")
    monkeypatch.setenv("EAG_LESSON_DIR", str(tmp_path))
    lesson = lessons()[0]["mine"]
    assert lesson.measured(figures_of(lesson, 1)).expected


def test_the_course_has_three_parts_and_guided_mutation_comes_third():
    assert all(lesson.figure for lesson in LESSONS.values())
    assert [*Counter(lesson.part for lesson in LESSONS.values()).values()] == [4, 6, 6]
    assert [*LESSONS][:4] == ["clique", "evolution", "mutation", "model"]


@pytest.mark.parametrize(
    ("name", "line", "part", "number"),
    [
        ("mine", "", "More lessons", 17),
        ("mine", "opening = true", "The idea", 5),
        ("mine", 'part = "The settings"', "The settings", 11),
        ("loop", "opening = true", "The settings", 6),
    ],
)
def test_a_teachers_lesson_finds_its_part(tmp_path, monkeypatch, name, line, part, number):
    (tmp_path / f"{name}.toml").write_text(f"{line}\n{EXAMPLE}", encoding="utf-8")
    monkeypatch.setenv("EAG_LESSON_DIR", str(tmp_path))
    found = lessons()[0]
    assert (found[name].part, [*found].index(name) + 1) == (part, number)


def test_the_guides_assignment_runs():
    names = {}
    exec(re.search(r"```python\n(.*?)```", GUIDE, re.DOTALL)[1], names)
    assert names["found"].score == names["cut"](names["found"].bits) > 45


@pytest.mark.parametrize(
    ("line", "figure", "graph"),
    [
        ('playground = "seven"', "playground", "seven"),
        ('figure = "mutation"', "mutation", "stepping-stones"),
        ('figure = "phases"', "phases", "random-n500-p0.9-s1"),
        ('figure = "loop"\nfigure_graph = "seven"', "loop", "seven"),
    ],
)
def test_a_teachers_file_can_name_a_figure(tmp_path, monkeypatch, line, figure, graph):
    text = re.sub(r"figure = .*\n", "", EXAMPLE)
    (tmp_path / "mine.toml").write_text(f"{line}\n{text}", encoding="utf-8")
    monkeypatch.setenv("EAG_LESSON_DIR", str(tmp_path))
    lesson = lessons()[0]["mine"]
    assert (lesson.figure, lesson.figure_graph) == (figure, graph)


def test_equal_arms_finish_and_a_division_by_zero_is_no_answer(tmp_path, monkeypatch):
    text = EXAMPLE.replace("population = 20", "population = 4").replace("5000", "50")
    text = text.replace("small.mean < large.mean", "1 / (small.mean - large.mean) > 0")
    (tmp_path / "mine.toml").write_text(text, encoding="utf-8")
    monkeypatch.setenv("EAG_LESSON_DIR", str(tmp_path))
    lesson = lessons()[0]["mine"]
    study = Study([task for arm in lesson.tasks(1).values() for task in arm])
    list(study.parts()[0])
    assert study.progress == 1
    assert lesson.measured(lesson.figures(lesson.outcomes(1, study.finished()))).text == "N = 4"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("title =", "title", "line 1"),
        ("title =", "titel =", "titel"),
        ("[[answers]]", "[[replies]]", "no 'answers'"),
        ("population = 4", "population = 5", "must be even"),
        ("expected = true", "", "exactly one answer"),
        ("small.mean <", "tiny.mean <", "tiny"),
        ("{small.mean", "{small.median", "median"),
        ('"loop"', '"pie"', "The figure"),
        ('graph = "random-n500-p0.9-s1"', 'problem = "maze"', "one of picture, knapsack, traps"),
        ("budget = 5000", 'problem = "traps"', "either a graph or a problem"),
        ("title =", "write = 3\ntitle =", "write must be text"),
        ("random-n", "randum-n", "no file or catalogue graph"),
    ],
)
def test_a_bad_lesson_gets_a_sentence_and_spoils_no_other(tmp_path, monkeypatch, old, new, cause):
    assert old in EXAMPLE
    (tmp_path / "mine.toml").write_text(EXAMPLE.replace(old, new), encoding="utf-8")
    monkeypatch.setenv("EAG_LESSON_DIR", str(tmp_path))
    found, (fault,) = lessons()
    assert found == LESSONS
    assert fault.startswith("The lesson mine.toml cannot be used")
    assert cause in fault

import eag
from eag.algorithms.run import Improvement
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.tasks import Task
from eag.experiments.studies.iohanalyzer import COLUMNS, iohanalyzer_table


def test_the_runs_line_up_without_gaps_as_its_import_needs():
    solution = eag.solve("C125.9", formula="p", beta=0.5, runs=4, budget=300)
    table = solution.to_iohanalyzer()
    wide = table.pivot(index="neval", columns="run", values="fval")
    assert tuple(table.columns) == COLUMNS
    assert not wide.isna().any(axis=None)
    assert (wide.index[0], wide.index[-1]) == (1, 300)
    for run in solution.runs:
        assert all(wide.loc[gain.steps, run.seed] == gain.size for gain in run.improvements)
        assert wide[run.seed].is_monotonic_increasing
    assert {*map(tuple, table[["fname", "algname", "dim"]].to_numpy())} == {
        ("C125.9", "Formula beta=0.5 formula=p", 125)
    }


def test_settings_that_an_algorithm_uses_keep_its_runs_apart():
    task = Task(eag.load("seven"), stop=eag.Stop(budget=20))
    tasks = [task, task.with_parameters(alpha=0.1)]
    table = iohanalyzer_table((it, Outcome.of(it.start().finish())) for it in tasks)
    assert set(table["algname"]) == {"EA/G", "EA/G alpha=0.1"}


def test_runs_that_end_at_once_get_a_second_row_whatever_else_the_table_holds():
    brief = Task(eag.load("C125.9"), stop=eag.Stop(budget=1))
    tasks = [*brief.repeated(3), Task(brief.graph, "hga", stop=eag.Stop(budget=20))]
    finished = [(task, Outcome.of(task.start().finish())) for task in tasks]
    table = iohanalyzer_table(finished).set_index("algname")
    assert table.loc["EA/G", ["run", "neval", "fval"]].to_numpy().tolist() == [
        [task.seed, count, outcome.size] for task, outcome in finished[:3] for count in (1, 2)
    ]
    assert table.loc["HGA", "neval"].max() == 20


def test_a_run_keeps_its_size_between_its_gains_and_after_its_end():
    def ended(steps, *gains):
        improvements = tuple(Improvement(count, 0, 0, size) for count, size in gains)
        return Outcome(gains[-1][1], steps, 0, 0, 0, 0, improvements, ())

    outcomes = [ended(4, (0, 2), (3, 5)), ended(9, (1, 3), (6, 4))]
    table = iohanalyzer_table(zip(Task(eag.load("seven")).repeated(2), outcomes, strict=True))
    wide = table.pivot(index="neval", columns="run", values="fval")
    assert wide.index.tolist() == [1, 3, 4, 6, 9]
    assert wide.T.to_numpy().tolist() == [[2, 5, 5, 5, 5], [3, 3, 3, 4, 4]]


def test_a_setting_that_an_algorithm_ignores_is_not_in_its_name():
    table = eag.solve("seven", "hga", beta=0.5, budget=20).to_iohanalyzer()
    assert set(table["algname"]) == {"HGA"}


def test_the_dimension_of_a_reduced_graph_is_that_of_the_whole():
    task = Task(eag.Graph.from_edges(20_001, [(0, 1)]).searched, stop=eag.Stop(budget=5))
    assert set(iohanalyzer_table([(task, Outcome.of(task.start().finish()))])["dim"]) == {20_001}

import eag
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

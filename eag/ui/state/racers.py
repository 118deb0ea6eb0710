"""Who races on the page that is open."""

from dataclasses import replace

from eag.algorithms.registry import EVOLUTIONARY
from eag.experiments.running.tasks import Task
from eag.ui.jobs import compilers
from eag.ui.operator_files import OPERATOR_FILES
from eag.ui.state import settings as s
from eag.ui.state.graph_choice import current_graph
from eag.ui.state.sitemap import current_page


def chosen_racers() -> list[Task]:
    """Those that are ready to race."""
    if current_page() == "invent":
        return _inventions()
    algorithms = s.RACERS.in_order()
    timed = not set(algorithms) <= set(EVOLUTIONARY)
    ready = (key for key in algorithms if not compilers.is_pending(key))
    return [s.task(current_graph(), key, timed=timed) for key in ready]


def _inventions() -> list[Task]:
    """The latest formula leads, so that the statistics compare it with each of the others."""
    usual, latest, kept = s.task(current_graph()), s.FORMULA.get(), s.FORMULAS.get()
    formulas = sorted(kept, key=lambda each: each.text != latest)
    if not formulas or formulas[0].text != latest:
        formulas.insert(0, s.NamedFormula(s.UNNAMED_FORMULA, latest))
    racers = [
        replace(usual.with_parameters(formula=text), algorithm="formula", name=name)
        for name, text in formulas
    ]
    for name in s.OPERATORS.in_order():
        task = usual.with_parameters(operator=OPERATOR_FILES[name])
        racers.append(replace(task, algorithm="operator", name=f"{name}.py"))
    return [*racers, usual]


def studied_algorithm() -> str:
    """How a title names the one algorithm that Parameters and Tune study."""
    algorithm = s.ALGORITHM.get()
    return "your formula" if algorithm == "formula" else s.ALGORITHM.titles[algorithm]

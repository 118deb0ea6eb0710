"""Compare operators: where each one's offspring land, at any of a run's first generations."""

from collections.abc import Sequence
from statistics import fmean

from eag.algorithms.parameters import Parameters
from eag.experiments.running.tasks import Task
from eag.plots.teaching import landing_figure
from eag.teaching import offspring
from eag.teaching.offspring import GENERATIONS, OPERATORS, WITH_BETA, Brood
from eag.ui.shared.controls.slider_specs import slider_spec
from eag.ui.state import moments, url
from eag.ui.steps.payloads import GuidanceAnswer, Landing, Landings, OperatorsFigure
from eag.ui.web import feeds
from eag.ui.web.components import view
from eag.ui.web.worked_out import worked_out

_OPENS_AT = 3  # the generation by which p has learnt something, and has not yet settled


class _LandingFeed(feeds.Feed):
    def __init__(self, task: Task, betas: Sequence[float]) -> None:
        super().__init__()
        self.task, self.betas = task, betas

    def _brood(self, generation: int, operator: str, beta: float) -> Brood | None:
        beta = beta if operator in WITH_BETA else 0
        work = offspring.brood(self.task, generation, operator, beta)
        return worked_out((self.task.key, generation, operator, beta), work)

    def answer(self, query: feeds.Query) -> Landings | GuidanceAnswer | None:
        """With `judge`, only whether guidance helps."""
        generation = feeds.whole_number(query, "generation", GENERATIONS - 1)
        beta = self.betas[feeds.whole_number(query, "beta", len(self.betas) - 1)]
        wanted = WITH_BETA if "judge" in query else OPERATORS
        broods = {name: found for name in wanted if (found := self._brood(generation, name, beta))}
        if len(broods) < len(wanted):
            return None
        if "judge" in query:
            return GuidanceAnswer(guidance=offspring.guidance(broods["guided"], broods["unguided"]))
        return self._landings(generation, broods)

    def _landings(self, generation: int, broods: dict[str, Brood]) -> Landings:
        families = offspring.families(self.task)
        parent, n = families[generation].parents[0], self.task.graph.vertex_count
        # The axes come from the whole run, so that neither β nor the generation moves them.
        sizes = [len(member) for family in families for member in family.population]
        span, farthest = (max(min(sizes) - 1, 1), max(sizes) + 2), min(2 * max(sizes), n)
        operators = [
            Landing(
                title=OPERATORS[name],
                shares=brood.shares,
                summary=offspring.summary(brood),
                meanSize=fmean(brood.sizes),
                figure=landing_figure(brood.distances, brood.sizes, len(parent), farthest, span),
            )
            for name, brood in broods.items()
        ]
        return Landings(
            parent=sorted(parent),
            p=families[generation].p,
            operators=operators,
            verdict=offspring.verdict(broods["guided"], broods["unguided"]),
        )


def compare_operators(task: Task) -> None:
    slider = slider_spec("beta", task.parameters.beta)
    betas = sorted({*slider["stops"], slider["value"]})
    run = task.with_parameters(beta=Parameters.beta)
    feed = feeds.held("operators", (run.key, betas), lambda: _LandingFeed(run, betas))
    data = OperatorsFigure(
        feed=feed.token,
        labels=[*task.graph.labels],
        beta=slider,
        betas=betas,
        generations=GENERATIONS,
        generation=min(moments.linked_moment(("operators", run.key)) or _OPENS_AT, GENERATIONS) - 1,
    )
    view("steps/operators", data, key="operators_view", on_action=url.hear_setting)

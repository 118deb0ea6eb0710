"""What is said about a finished race: its table, its statistics and the paper's figures."""

from itertools import chain
from statistics import mean, median_high

import streamlit as st

from eag.algorithms.registry import ALGORITHMS
from eag.experiments.paper.published import paper_means
from eag.experiments.running.tasks import Task
from eag.experiments.statistics.inference import summarise
from eag.experiments.statistics.sentences import conclusion, p_text, with_margin
from eag.experiments.studies.curves import reaching
from eag.experiments.studies.race import Race
from eag.plots.distributions import histogram_figure, reaching_figure
from eag.plots.styles import racer_styles
from eag.ui.compare import clique
from eag.ui.compare.feed import RaceFeed
from eag.ui.compare.result import comparisons, final_sizes
from eag.ui.jobs import progress
from eag.ui.layout import downloads
from eag.ui.shared.page.folding import folded
from eag.ui.shared.page.text import plain, table
from eag.ui.standalone.exhibit import exhibit_of, why_not_shown
from eag.ui.standalone.live_figure import figure_file, frame_element, title_of
from eag.ui.state import settings
from eag.ui.web.components import chart

_PATIENCE_SECONDS = 0.3  # a quick race needs no progress bar
_COMPUTING = "Computing the runs"


def _finish(race: Race) -> None:
    rows, paper = [], paper_means(race.graph)
    for key, sizes in final_sizes(race).items():
        summary, task = summarise(sizes), race.racers[key]
        row = {
            "Algorithm": task.title,
            "Mean size ± 95%": with_margin(summary.mean, summary.margin),
            "Spread": "–" if summary.deviation is None else f"{summary.deviation:.2f}",
            "Best": str(summary.best),
            "Time per run": f"{1000 * mean(each.seconds for each in race.outcomes(key)):,.1f} ms",
        }
        if paper:
            row["The paper's mean"] = f"{paper[key]:.1f}" if key in paper else "not given"
        rows.append(
            row | {"What it does": task.parameters.formula or ALGORITHMS[task.algorithm].summary}
        )
    table(rows)


def _tests(race: Race) -> None:
    subject, found = comparisons(race)
    st.markdown(plain(conclusion(subject, found)))
    if race.runs == 1:
        return
    table(
        {
            f"{subject} against": other,
            "Difference ± 95%": with_margin(each.difference, each.margin, "+"),
            "Chance to win one run": f"{each.wins:.0%}",
            "Welch p": p_text(each.leaders_p_values()[0]),
            "Mann-Whitney p": p_text(each.leaders_p_values()[1]),
        }
        for other, each in found.items()
    )
    st.caption(
        "We call an algorithm better only if both tests agree, each with a p-value below 0.025. "
        "Two equal algorithms pass by luck at most once in 20 races. The tests are one-tailed, "
        "with Holm's correction for several comparisons. A dash means that the sizes do not "
        "vary, and a tie counts as half a win."
    )


def _spread(race: Race) -> None:
    sizes, axis = final_sizes(race), "repairs" if race.budget else "seconds"
    styles = racer_styles(race.racers)
    left, right = st.columns(2)
    with left:
        series = {styles[key]: each for key, each in sizes.items()}
        chart(histogram_figure(series, "Final clique size", "runs"), "final-sizes")
        st.caption("The more these bars overlap, the less a single run can tell.")
    with right:
        target = settings.TARGET.get() or median_high(chain(*sizes.values()))
        moments = {styles[key]: reaching(race.outcomes(key), axis, target) for key in sizes}
        chart(reaching_figure(moments, race.runs, axis, race.limit, target), "reaching-the-target")
        st.caption(f"The lines show how many of the runs have found a clique of {target}.")
        settings.TARGET.box(width=220)


def _details(race: Race) -> None:
    if len(race.tasks) > 1 and (section := folded("How sure is the result?", "tests")):
        with section:
            _tests(race)
    if section := folded("How much do the runs differ?", "spread"):
        with section:
            _spread(race)
    has_weak_hga = "hga" in race.tasks and not race.watched.parameters.switches.enlarge
    if has_weak_hga and (section := folded("Is the race fair to HGA?", "fairness")):
        section.markdown(
            "HGA is weaker here than Marchiori's own, which adds random vertices before each "
            "repair. The paper's repair leaves that out, so no algorithm has it here. You can give "
            "it to all of them under *More settings*."
        )


def _is_ready(feed: RaceFeed) -> bool:
    """A proof that the link asks for can only start in a run that finds the race complete."""
    awaits_proof = settings.PROOF.get() and not feed.showing.proof
    return feed.handle.complete and not awaits_proof


def _figure_offer(feed: RaceFeed) -> downloads.FigureOffer:
    race, title = feed.race, title_of(feed.race.graph)
    file = downloads.File(
        "Save the figure, with its sliders (HTML)",
        "race.html",
        lambda: figure_file(exhibit_of(race, title, feed.showing.proof)),
    )
    embedding = frame_element(f'src="{file.name}"', f"Race on {title}")
    return downloads.FigureOffer(file, embedding, why_not_shown([*race.racers.values()], race.runs))


def draw(feed: RaceFeed, racers: list[Task]) -> None:
    """The report, or the progress towards it; and what there is to take away."""
    race, code = feed.race, downloads.solving_code(racers, feed.race.runs)
    if settings.PRESENT.get():  # it has no report, but a proof must still reach its picture
        if settings.PROOF.get() and not _is_ready(feed):
            progress.follow(feed.handle, _COMPUTING, has_bar=False)
        clique.follow_proof(feed.showing.proof, has_bar=False)
        return
    feed.handle.wait(0 if feed.handle.complete else _PATIENCE_SECONDS)
    with st.container(key="report"):
        st.subheader("The result in numbers", anchor=False)
        if not _is_ready(feed):
            progress.follow(feed.handle, _COMPUTING)
            downloads.offer(code=code)
            return
        _finish(race)
        if race.graph.origin == "look-alike":
            st.caption("This graph is a look-alike, so the paper's figures do not apply to it.")
        clique.draw(feed.found)
        _details(race)
    files = []
    if found := feed.found:
        files.append(clique.solution_file(race.graph, found.vertices, found.sentences()))
    downloads.offer(race.finished, files, code, feed.showing.proof, _figure_offer(feed))

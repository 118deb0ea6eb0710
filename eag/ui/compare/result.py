"""A race's result in a sentence, which stands under its curves."""

from eag.experiments.statistics.inference import Comparison, compare, summarise
from eag.experiments.statistics.sentences import listed, plain_conclusion, with_margin
from eag.experiments.studies.race import Race
from eag.ui.compare import captions
from eag.ui.figure.payloads import RaceResult

# By the reading in use: the other one, and the title of the button that leads to it.
OTHER_READING = {
    "printed": ("reconstructed", "Try our guess at that program"),
    "reconstructed": ("printed", "Back to the printed steps"),
}
_GUESS = (
    "The paper leaves some details open. Our guess is that its program added three random vertices "
    "to each new set, and kept the best clique at a restart."
)


def final_sizes(race: Race) -> dict[str, list[int]]:
    return {key: [outcome.size for outcome in race.outcomes(key)] for key in race.tasks}


def comparisons(race: Race) -> tuple[str, dict[str, Comparison]]:
    """The first algorithm's title, and how it did against each other one, by title."""
    sizes = {race.racers[key].title: each for key, each in final_sizes(race).items()}
    subject, *others = sizes
    pairs = {other: (sizes[subject], sizes[other]) for other in others}
    return subject, compare(pairs) if pairs else {}


def _who_won(race: Race) -> str:
    subject, found = comparisons(race)
    sizes = [size for racers_sizes in final_sizes(race).values() for size in racers_sizes]
    if found and race.runs > 1 and len(set(sizes)) == 1:
        return f"{subject} finds a clique of {sizes[0]:,} in every run, like {listed([*found])}."
    if found:
        return plain_conclusion(subject, found)
    if race.runs == 1:
        return f"{subject} finds a clique of {sizes[0]:,}."
    return f"{subject} finds cliques of {summarise(sizes).mean:,.1f} on average."


def in_brief(race: Race, shows_paper: bool, offers_reading: bool) -> RaceResult:
    """`race` is complete, and `shows_paper` says whether its chart has the paper's figure."""
    sentence, why, reading = _who_won(race), "", race.watched.parameters.reading
    if shows_paper:
        why = captions.why_below_the_paper(race)
        if reading != "printed":
            sentence += " These runs follow our guess at the paper's program."
            why = why or _GUESS
    means = [
        (race.racers[key].title, with_margin(summary.mean, summary.margin))
        for key, sizes in final_sizes(race).items()
        for summary in [summarise(sizes)]
    ]
    other_reading = OTHER_READING[reading][1] if why and offers_reading else ""
    return RaceResult(sentence=sentence, means=means, why=why, otherReading=other_reading)

"""Statistics put into words."""

from collections.abc import Mapping, Sequence

from eag.experiments.statistics.inference import Comparison


def listed(names: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def conclusion(subject: str, against: Mapping[str, Comparison]) -> str:
    """As `plain_conclusion`, with a reminder of how far that holds."""
    return plain_conclusion(f"On this graph, with these settings, {subject}", against)


def plain_conclusion(subject: str, against: Mapping[str, Comparison]) -> str:
    """One sentence on `subject` against each of the others."""
    if any(each.verdict == "too few" for each in against.values()):
        return "A single run shows what can happen, not what is usual: no conclusion can be drawn."
    phrases = {
        "better": "finds larger cliques than {}",
        "worse": "finds smaller cliques than {}",
        "unclear": "cannot be told apart from {} (any gap may be luck)",
        "same": "ended at the same size as {} in every run",
    }
    parts = [
        phrase.format(listed(names))
        for verdict, phrase in phrases.items()
        if (names := [name for name, each in against.items() if each.verdict == verdict])
    ]
    return f"{subject} {', and '.join(parts)}."


def p_text(p: float | None) -> str:
    return "–" if p is None else "< 0.001" if p < 0.001 else f"{p:.3f}"


def with_margin(value: float, margin: float | None, sign: str = "") -> str:
    return f"{value:{sign}.1f}".replace("-", "−") + ("" if margin is None else f" ± {margin:.1f}")

"""What the sliders of λ, β, α and Δ say, and where they stop."""

from eag.experiments.paper.sweep import PARAMETER_AXES
from eag.ui.shared.controls.payloads import SliderSpec

_TWENTIETHS = [step / 20 for step in range(21)]
_STOPS: dict[str, list[float]] = {
    "lambda": _TWENTIETHS,
    "beta": _TWENTIETHS,
    "alpha": [0.0001, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5],
    "delta": [*range(1, 21)],
}
_EXPLANATIONS = {
    "lambda": "λ says how fast the model, in blue, learns. At 0 it never changes, and at 1 it "
    "remembers only the latest good cliques.",
    "beta": "β steers guided mutation. At 0 a new set is a copy of the best clique, and at 1 all "
    "of it is drawn from the model.",
    "alpha": "Repair turns any set into a clique. With chance α it drops a vertex that could have "
    "stayed, which makes room for others.",
    "delta": "Each fresh start repairs random sets that are 1 to Δ vertices larger than the best "
    "clique so far.",
}


def slider_spec(name: str, value: float, why_disabled: str = "") -> SliderSpec:
    axis = PARAMETER_AXES[name]
    return SliderSpec(
        name=name,
        symbol=axis.symbol,
        meaning=axis.meaning,
        explanation=why_disabled or _EXPLANATIONS[name],
        stops=_STOPS[name],
        value=value,
        isDisabled=bool(why_disabled),
    )

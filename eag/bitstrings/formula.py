"""Works a formula out with NumPy, for all the bits of all of a generation's offspring."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.formulas.syntax import COMPARISONS, FormulaError, Node, names_in, parse, where
from eag.bitstrings.checks import Bits

Numbers = NDArray[np.float64]
_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": np.power,
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
    "==": np.equal,
    "!=": np.not_equal,
    "min": np.minimum,
    "max": np.maximum,
    "negative": np.negative,
    "abs": np.abs,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "log": np.log,
}


def _value(node: Node, names: Mapping[str, Any], text: str) -> Any:
    if node.operation == "number":
        return node.value
    if node.operation in names:
        return names[node.operation]
    result = _OPERATIONS[node.operation](*(_value(each, names, text) for each in node.operands))
    if node.operation in COMPARISONS:
        return result.astype(float)
    if np.isnan(result).any():
        raise FormulaError(
            f"The formula gives NaN, which is no number, {where(text, node.place)}.", node.place
        )
    return result


def _refuse_degree(node: Node, text: str) -> None:
    if node.operation == "degree":
        raise FormulaError(
            f"The formula has a mistake {where(text, node.place)}: only a graph's vertices have "
            "a degree, and these are plain bits.",
            node.place,
        )
    for operand in node.operands:
        _refuse_degree(operand, text)


def chances_from(
    text: str, n: int, beta: float
) -> Callable[[Numbers, Bits, float, int, np.random.Generator], Numbers]:
    tree = parse(text)
    _refuse_degree(tree, text)
    uses_pair = bool({"a", "b"} & names_in(tree))

    def chances(
        p: Numbers, parents: Bits, t: float, count: int, random: np.random.Generator
    ) -> Numbers:
        fittest = parents[0].astype(float)  # which is also the best so far, as none is ever lost
        names = {"p": p, "x": fittest, "best": fittest, "t": t, "n": float(n), "beta": float(beta)}
        if uses_pair:
            first = random.integers(len(parents), size=count)
            second = (first + random.integers(1, len(parents), size=count)) % len(parents)
            names |= {"a": parents[first].astype(float), "b": parents[second].astype(float)}
        with np.errstate(all="ignore"):
            return np.asarray(_value(tree, names, text))

    return chances

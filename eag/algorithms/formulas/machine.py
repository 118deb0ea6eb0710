"""Works a formula out for all vertices at once.

A formula becomes a table of instructions, which one kernel follows: so a new formula needs no
compiling. Each instruction has a register of its own, and is done only as often as its result can
change: once a run, once a generation, or with `a` or `b` once an offspring.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.formulas.syntax import NAMES, FormulaError, Node, names_in, parse, where
from eag.compiling.jit import inline, kernel
from eag.graph import Graph

Registers = NDArray[np.float64]  # a row for each; one that is the same for all vertices uses [0]

# The first registers hold the names.
P, X, A, B, BEST, DEGREE, T, N, BETA = range(len(NAMES))
ONCE, EACH_GENERATION, EACH_OFFSPRING = range(3)
_OPERATIONS = (
    "+", "-", "*", "/", "**", "<", "<=", ">", ">=", "==", "!=", "min", "max",
    "negative", "abs", "sqrt", "exp", "log", "spread",
)  # fmt: skip
(
    _ADD, _SUBTRACT, _MULTIPLY, _DIVIDE, _POWER, _LESS, _AT_MOST, _MORE, _AT_LEAST, _EQUAL,
    _UNEQUAL, _MIN, _MAX, _NEGATIVE, _ABS, _SQRT, _EXP, _LOG, _SPREAD,
) = range(len(_OPERATIONS))  # fmt: skip
_PACES = {"degree": ONCE, "n": ONCE, "a": EACH_OFFSPRING, "b": EACH_OFFSPRING}
_NARROW_NAMES = ("t", "n", "beta")


class Instruction(NamedTuple):
    operation: int
    target: int
    left: int
    right: int
    is_wide: bool  # whether it differs from vertex to vertex
    pace: int
    place: int  # in the text


class _Value(NamedTuple):
    register: int
    is_wide: bool
    pace: int


def scaled_degrees(graph: Graph) -> NDArray[np.float64]:
    """From 0 for the lowest to 1 for the highest; 0.5 if all are the same."""
    above = graph.degrees - graph.degrees.min()
    return above / above.max() if above.any() else np.full(len(above), 0.5)


class Program:
    def __init__(self, text: str) -> None:
        tree = parse(text)
        self.text, self.names = text, names_in(tree)
        self.instructions: list[Instruction] = []
        self.constants: dict[int, float] = {}  # by register
        self._known: dict[object, _Value] = {}
        self.result = self._wide(self._value(tree)).register
        self.register_count = len(NAMES) + len(self._known)

    def _new_register(self) -> int:
        return len(NAMES) + len(self._known)

    def _value(self, node: Node) -> _Value:
        name = node.operation
        if name in NAMES:
            pace = _PACES.get(name, EACH_GENERATION)
            return _Value([*NAMES].index(name), name not in _NARROW_NAMES, pace)
        if name == "number":
            value = self._known.setdefault(node.value, _Value(self._new_register(), False, ONCE))
            self.constants[value.register] = node.value
            return value
        operands = [self._value(operand) for operand in node.operands]
        if name == "**" and node.operands[1][::3] == ("number", 2):  # far quicker as a product
            name, operands = "*", [operands[0]] * 2
        is_wide = any(operand.is_wide for operand in operands)
        operands = [self._wide(operand) if is_wide else operand for operand in operands]
        return self._emit(name, operands[0], operands[-1], is_wide, node.place)

    def _wide(self, value: _Value) -> _Value:
        return value if value.is_wide else self._emit("spread", value, value, True, 0)

    def _emit(self, name: str, left: _Value, right: _Value, is_wide: bool, place: int) -> _Value:
        if (key := (name, left, right)) not in self._known:
            target, pace = self._new_register(), max(left.pace, right.pace)
            operation = _OPERATIONS.index(name)
            self.instructions.append(
                Instruction(operation, target, left.register, right.register, is_wide, pace, place)
            )
            self._known[key] = _Value(target, is_wide, pace)
        return self._known[key]

    def table(self) -> NDArray[np.int64]:
        return np.array(self.instructions, np.int64).reshape(-1, len(Instruction._fields))

    def registers(self, graph: Graph) -> Registers:
        """With all that is worked out once."""
        registers = np.zeros((self.register_count, graph.vertex_count))
        registers[DEGREE] = scaled_degrees(graph)
        registers[N, 0] = graph.vertex_count
        for register, value in self.constants.items():
            registers[register, 0] = value
        work_out(self.table(), registers, ONCE)
        return registers

    def check(self, graph: Graph, registers: Registers) -> None:
        """Raises for the first vertex whose chance is NaN, naming the step that made it so."""
        if not (broken := np.isnan(registers[self.result])).any():
            return
        vertex = int(broken.argmax())
        step = next(it for it in self.instructions if it.target == self.result)
        by_target = {it.target: it for it in self.instructions}
        while True:
            column = vertex if step.is_wide and step.operation != _SPREAD else 0
            left, right = registers[[step.left, step.right], column]
            if not (math.isnan(left) or math.isnan(right)):
                break
            step = by_target[step.left if math.isnan(left) else step.right]
        name = _OPERATIONS[step.operation]
        worked = f"{name}({left:.3g})" if name.isalpha() else f"{left:.3g} {name} {right:.3g}"
        raise FormulaError(
            f"The formula gives NaN, which is no number, for vertex {graph.labels[vertex][:30]}: "
            f"{where(self.text, step.place)}, it works out {worked}.",
            step.place,
        )


program_of = lru_cache(maxsize=256)(Program)


@inline
def follow(table: NDArray[np.int64], registers: Registers, pace: int) -> None:
    """Each operation has a loop of its own, so that it vectorises."""
    for row in range(len(table)):
        if table[row, 5] != pace:
            continue
        operation, count = table[row, 0], registers.shape[1] if table[row, 4] else 1
        out, left, right = (
            registers[table[row, 1]],
            registers[table[row, 2]],
            registers[table[row, 3]],
        )
        if operation == _ADD:
            for at in range(count):
                out[at] = left[at] + right[at]
        elif operation == _SUBTRACT:
            for at in range(count):
                out[at] = left[at] - right[at]
        elif operation == _MULTIPLY:
            for at in range(count):
                out[at] = left[at] * right[at]
        elif operation == _DIVIDE:
            for at in range(count):
                out[at] = left[at] / right[at]
        elif operation == _SPREAD:
            value = left[0]
            for at in range(count):
                out[at] = value
        elif operation in (_POWER, _EXP, _LOG):
            _follow_slow(operation, out, left, right, count)
        elif operation in (_MIN, _MAX):
            sign = 1.0 if operation == _MIN else -1.0
            for at in range(count):
                is_left = (sign * left[at] < sign * right[at]) | (left[at] != left[at])
                out[at] = left[at] if is_left else right[at]
        elif operation == _NEGATIVE:
            for at in range(count):
                out[at] = -left[at]
        elif operation == _ABS:
            for at in range(count):
                out[at] = abs(left[at])
        elif operation == _SQRT:
            for at in range(count):
                out[at] = math.sqrt(left[at])
        else:
            _compare(operation, out, left, right, count)


@inline
def _compare(operation: int, out: Registers, left: Registers, right: Registers, count: int) -> None:
    """A NaN stays one, as it does in min and max, so that none is hidden."""
    if_less = 1.0 if operation in (_LESS, _AT_MOST, _UNEQUAL) else 0.0
    if_more = 1.0 if operation in (_MORE, _AT_LEAST, _UNEQUAL) else 0.0
    if_equal = 1.0 if operation in (_AT_MOST, _AT_LEAST, _EQUAL) else 0.0
    for at in range(count):
        otherwise = if_equal if left[at] == right[at] else math.nan
        out[at] = (
            if_less if left[at] < right[at] else if_more if left[at] > right[at] else otherwise
        )


@inline
def _follow_slow(
    operation: int, out: Registers, left: Registers, right: Registers, count: int
) -> None:
    """Most vertices have p = 0 and are in no parent, so the last result often serves again."""
    last_left = last_right = result = math.nan
    for at in range(count):
        if left[at] != last_left or right[at] != last_right:
            last_left, last_right = left[at], right[at]
            if operation == _POWER:
                result = last_left**last_right
            else:
                result = math.exp(last_left) if operation == _EXP else math.log(last_left)
        out[at] = result


@kernel
def work_out(table: NDArray[np.int64], registers: Registers, pace: int) -> None:
    follow(table, registers, pace)

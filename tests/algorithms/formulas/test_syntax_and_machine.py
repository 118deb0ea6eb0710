import random
import re
from functools import reduce

import numpy as np
import pytest

import eag
from eag.algorithms.formulas import machine
from eag.algorithms.formulas.syntax import DEEPEST, LONGEST, NAMES, FormulaError, parse

GRAPH = eag.load("hub-trap")


def inputs():
    chance, n = np.random.default_rng(1), GRAPH.vertex_count
    values = {name: (chance.random(n) < 0.5).astype(float) for name in ("x", "a", "b", "best")}
    values |= {"p": chance.random(n) * values["a"], "degree": machine.scaled_degrees(GRAPH)}
    return values | {"t": np.float64(0.25), "n": np.float64(n), "beta": np.float64(0.9)}


def ours(text):
    program = machine.Program(text)
    registers = program.registers(GRAPH)
    for register, name in enumerate(NAMES):
        registers[register] = inputs()[name]
    for pace in (machine.EACH_GENERATION, machine.EACH_OFFSPRING):
        machine.work_out(program.table(), registers, pace)
    return registers[program.result]


def numpys(text):
    """By Python's own parser, which the product never uses."""
    functions = {name: getattr(np, name) for name in ("abs", "sqrt", "exp", "log")}
    functions["min"] = lambda *values: reduce(np.minimum, values)
    functions["max"] = lambda *values: reduce(np.maximum, values)
    as_numpy = re.sub(r"\d[\d.]*", r"F(\g<0>)", text).replace("^", "**")
    with np.errstate(all="ignore"):
        result = eval(as_numpy, inputs() | functions | {"F": np.float64})
    return np.broadcast_to(result, GRAPH.vertex_count)


def arithmetic(chance, depth):
    if not depth or chance.random() < 0.2:
        return chance.choice([*NAMES, "2", "0.5", "3", "0"])
    one, other = (arithmetic(chance, depth - 1) for _ in range(2))
    forms = [f"{one}{sign}{other}" for sign in ("+", "-", "*", "/", "^", " ** ")]
    forms += [f"({one})", f"-{one}", f"min({one},{other})", f"max({one}, {other}, p)"]
    return chance.choice(forms + [f"{name}({one})" for name in ("abs", "sqrt", "exp", "log")])


@pytest.mark.slow
def test_random_formulas_give_what_numpy_gives():
    chance, compared = random.Random(1), 0
    for _ in range(1_500):
        if len(text := arithmetic(chance, 4)) <= LONGEST:
            np.testing.assert_allclose(ours(text), numpys(text), rtol=1e-6, err_msg=text)
            compared += 1
    assert compared > 1_000


@pytest.mark.parametrize("sign", ["<", "<=", ">", ">=", "==", "!="])
def test_a_comparison_is_one_or_zero_and_hides_no_nan(sign):
    assert (ours(f"p + x {sign} 2*a") == numpys(f"p + x {sign} 2*a")).all()
    assert np.isnan(ours(f"0/0 {sign} p")).all()


def test_it_may_be_written_as_in_print():
    assert (ours("β·p + (1−β)×x ≥ .5") == ours("beta*p + (1-beta)*x >= 5e-1")).all()


def test_any_text_gives_a_tree_or_one_sentence_with_its_place():
    chance, parsed = random.Random(2), 0
    pieces = [
        *NAMES,
        *"+-*/^(),.<>=!_ 0189eβ²٣'\"[]:;#\\\n\0😀\ud800",
        "min(",
        "exp(",
        "1e999",
        "**",
    ]
    for _ in range(20_000):
        text = "".join(chance.choices(pieces, k=chance.randint(0, 7)))
        try:
            machine.Program(text)
            parsed += 1
        except FormulaError as error:
            sentence, place = str(error), error.place
            assert sentence.endswith("."), text
            assert sentence.isprintable(), text
            assert 0 <= place <= len(text), text
    assert parsed > 300


@pytest.mark.parametrize(
    ("text", "place", "cause"),
    [
        ("", 0, "empty"),
        ("beta p", 5, "a sign such as * or + is missing before “p”"),
        ("(1-beta)x", 8, "a sign such as * or +"),
        ("p + bta", 4, "perhaps beta is meant"),
        ("p *", 3, "a name or a number is missing"),
        ("(p", 2, "a closing “)”"),
        ("p)", 1, "closes no bracket"),
        ("min(p)", 0, "two values or more"),
        ("log(p, 2)", 0, "one value"),
        ("0 < p < 1", 6, "as a product"),
        ("p = 1", 2, "=="),
        ("0,5", 1, "0.5"),
        ("p.real", 1, "“.” has no meaning"),
        ("__import__('os')", 0, "no known name"),
        ("(" * 30 + "p" + ")" * 30, DEEPEST + 1, "nested more than"),
        ("p+" * 100 + "p", LONGEST, "the limit is"),
    ],
)
def test_a_mistake_is_pointed_at(text, place, cause):
    with pytest.raises(FormulaError, match=re.escape(cause)) as caught:
        parse(text)
    assert caught.value.place == place


@pytest.mark.parametrize(
    ("name", "pace"),
    [
        *((name, machine.ONCE) for name in ("degree", "n")),
        *((name, machine.EACH_GENERATION) for name in ("p", "x", "best", "t", "beta")),
        *((name, machine.EACH_OFFSPRING) for name in ("a", "b")),
    ],
)
def test_a_step_is_worked_out_as_often_as_its_names_can_change(name, pace):
    assert machine.Program(f"2 * {name}").instructions[-1].pace == pace


@pytest.mark.parametrize(
    ("printed", "typed"),
    [("x ≤ a", "x <= a"), ("x ≠ a", "x != a"), ("p ÷ 2", "p / 2"), ("1 – +p", "1 - p")],
)
def test_each_printed_sign_means_its_typed_one(printed, typed):
    assert (ours(printed) == ours(typed)).all()


def test_the_limits_themselves_are_allowed():
    assert parse("p".ljust(LONGEST)).operation == "p"
    assert parse("(" * DEEPEST + "p" + ")" * DEEPEST).operation == "p"
    assert parse("+".join("p" * 2 * DEEPEST)).operation == "+"


def test_degrees_are_a_half_where_all_are_equal():
    assert machine.scaled_degrees(eag.Graph.from_edges(2, [(0, 1)])).tolist() == [0.5, 0.5]


def test_nan_is_traced_to_its_first_vertex_and_to_the_step_that_made_it():
    star = eag.Graph.from_edges(3, [(0, 1), (0, 2)], ["hub", "left", "right"])
    program = machine.Program("1 + degree/degree")
    with pytest.raises(FormulaError, match=r"vertex left: at character 11.*works out 0 / 0\."):
        program.check(star, program.registers(star))

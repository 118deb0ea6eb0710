"""From a formula's text to a tree of known operations. Nothing in it is ever run as Python."""

import difflib
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple, NoReturn

from eag.errors import InputError

GUIDED_MUTATION = "beta*p + (1-beta)*x"
LONGEST, DEEPEST = 200, 20  # characters; and brackets, signs and powers within each other
NAMES = {
    "p": "the model's chance for the vertex",
    "x": "1 if the fittest parent has the vertex, and otherwise 0",
    "a": "the same for a random parent, drawn anew for each new set",
    "b": "the same for another random parent",
    "best": "1 if the largest clique so far has the vertex",
    "degree": "0 for the vertex with the fewest neighbours, up to 1 for the most",
    "t": "the share of the budget that has been used",
    "n": "the number of vertices",
    "beta": "the setting β",
}
FUNCTIONS = {"min": 2, "max": 2, "abs": 1, "sqrt": 1, "exp": 1, "log": 1}  # the fewest arguments
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
# One character for another, so that places stay the same.
_AS_TYPED = str.maketrans("−–·×÷\t\n\r\xa0", "--**/    ")
_OTHER_SPELLINGS = {"β": "beta", "^": "**", "≤": "<=", "≥": ">=", "≠": "!="}
_TOKEN = re.compile(
    r" *(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<name>[^\W\d]\w*)"
    r"|(?P<sign>\*\*|[<>=!]=|[-+*/^<>(),≤≥≠])|(?P<other>[^ ]))"
)
_SHOWN_BEFORE = 14  # characters


class Node(NamedTuple):
    operation: str  # "number", "negative", or a name, a function or a sign
    place: int  # in the text, from 0
    operands: tuple["Node", ...] = ()
    value: float = 0


class _Token(NamedTuple):
    kind: str
    text: str
    place: int


class FormulaError(InputError):
    """`place` counts from 0, and is the text's length if something lacks at the end."""

    def __init__(self, sentence: str, place: int = 0) -> None:
        super().__init__(sentence)
        self.place = place


def where(text: str, place: int) -> str:
    """As in: at character 6, after “beta*”."""
    before = "".join(it if it.isprintable() else " " for it in text[:place]).strip()
    shown = f"…{before[-_SHOWN_BEFORE:]}" if len(before) > _SHOWN_BEFORE else before
    return f"at character {place + 1}" + (f", after “{shown}”" if shown else "")


class _Parser:
    """A method for each level of binding, the loosest first."""

    def __init__(self, text: str) -> None:
        self._text, self._depth = text, 0
        self._tokens = self._scan()
        self._next = next(self._tokens)

    def _scan(self) -> Iterator[_Token]:
        for found in _TOKEN.finditer(self._text.translate(_AS_TYPED)):
            kind = found.lastgroup or ""
            yield _Token(kind, _OTHER_SPELLINGS.get(found[kind], found[kind]), found.start(kind))
        while True:
            yield _Token("end", "", len(self._text.rstrip()))

    def _fail(self, token: _Token, cause: str) -> NoReturn:
        sentence = f"The formula has a mistake {where(self._text, token.place)}: {cause}."
        raise FormulaError(sentence, token.place)

    def _take(self, *signs: str) -> _Token | None:
        token = self._next
        if token.kind != "sign" or token.text not in signs:
            return None
        self._next = next(self._tokens)
        return token

    def _unexpected(self, wanted: str) -> NoReturn:
        token = self._next
        shown = token.text[:20] if token.text.isprintable() else ascii(token.text)[1:-1]
        if token.text == "=":
            self._fail(token, "give only the right-hand side, and compare with ==")
        if token.kind == "other":
            self._fail(token, f"“{shown}” has no meaning here")
        self._fail(token, f"{wanted} is missing" + (f" before “{shown}”" if shown else ""))

    def whole(self) -> Node:
        tree = self._comparison()
        if self._next.text == ")":
            self._fail(self._next, "this “)” closes no bracket")
        if self._next.text == ",":
            self._fail(self._next, "a comma belongs only in min or max; write a half as 0.5")
        if self._next.kind != "end":
            self._unexpected("a sign such as * or +")
        return tree

    def _comparison(self) -> Node:
        left = self._sum()
        if not (sign := self._take(*COMPARISONS)):
            return left
        tree = Node(sign.text, sign.place, (left, self._sum()))
        if another := self._take(*COMPARISONS):
            self._fail(another, "join two comparisons as a product, like (0.2 < p) * (p < 0.8)")
        return tree

    def _sum(self) -> Node:
        tree = self._product()
        while sign := self._take("+", "-"):
            tree = Node(sign.text, sign.place, (tree, self._product()))
        return tree

    def _product(self) -> Node:
        tree = self._signed()
        while sign := self._take("*", "/"):
            tree = Node(sign.text, sign.place, (tree, self._signed()))
        return tree

    def _signed(self) -> Node:
        """Every way of nesting passes through here, so the depth is counted here."""
        if self._depth > DEEPEST:
            self._fail(self._next, f"it is nested more than {DEEPEST} deep")
        self._depth += 1
        if sign := self._take("-", "+"):
            tree = self._signed()
            tree = Node("negative", sign.place, (tree,)) if sign.text == "-" else tree
        else:
            tree = self._atom()
            if power := self._take("**"):
                tree = Node("**", power.place, (tree, self._signed()))
        self._depth -= 1
        return tree

    def _atom(self) -> Node:
        token = self._next
        if self._take("("):
            return self._closed(self._comparison())
        if token.kind not in ("number", "name"):
            self._unexpected("a name or a number")
        self._next = next(self._tokens)
        if token.kind == "number":
            return Node("number", token.place, value=float(token.text))
        if token.text in FUNCTIONS:
            return self._call(token)
        if token.text not in NAMES:
            if self._next.text == "=":
                self._unexpected("a sign")
            similar = difflib.get_close_matches(token.text.lower(), [*NAMES, *FUNCTIONS], 1)
            advice = (
                f"perhaps {similar[0]} is meant" if similar else f"there are {', '.join(NAMES)}"
            )
            self._fail(token, f"“{token.text[:20]}” is no known name; {advice}")
        return Node(token.text, token.place)

    def _closed(self, tree: Node) -> Node:
        if not self._take(")"):
            is_operand = self._next.kind in ("number", "name") or self._next.text == "("
            self._unexpected("a sign such as * or +" if is_operand else "a closing “)”")
        return tree

    def _call(self, name: _Token) -> Node:
        if not self._take("("):
            self._unexpected(f"the “(” of {name.text}")
        tree, *others = self._arguments()
        if bool(others) != (FUNCTIONS[name.text] > 1):
            self._fail(name, f"{name.text} takes {'one value' if others else 'two values or more'}")
        if not others:
            return self._closed(Node(name.text, name.place, (tree,)))
        for other in others:
            tree = Node(name.text, name.place, (tree, other))
        return self._closed(tree)

    def _arguments(self) -> Iterator[Node]:
        yield self._comparison()
        while self._take(","):
            yield self._comparison()


@lru_cache(maxsize=256)
def parse(text: str) -> Node:
    if not text.strip():
        raise FormulaError(f"The formula is empty: try {GUIDED_MUTATION}.")
    if len(text) > LONGEST:
        cause = f"The formula has {len(text):,} characters, and the limit is {LONGEST}."
        raise FormulaError(cause, LONGEST)
    return _Parser(text).whole()


def names_in(tree: Node) -> set[str]:
    own = {tree.operation} & NAMES.keys()
    return own.union(*map(names_in, tree.operands))

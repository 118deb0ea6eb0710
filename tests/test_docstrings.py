import doctest
import inspect
import re
from functools import cached_property
from importlib import import_module

import pytest

import eag
from eag.folders import PACKAGE


def public_things():
    for name in eag.__all__:
        value = getattr(eag, name)
        yield name, value
        for member, raw in vars(value).items() if inspect.isclass(value) else ():
            thing = getattr(value, member, None)
            is_code = callable(thing) or isinstance(raw, property | cached_property)
            if is_code and not member.startswith("_"):
                yield f"{name}.{member}", thing


PUBLIC = dict(public_things())
WITH_EXAMPLES = [
    ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts)
    for path in sorted(PACKAGE.rglob("*.py"))
    if ">>> " in path.read_text(encoding="utf-8")
]


@pytest.mark.parametrize("name", PUBLIC)
def test_every_public_name_and_argument_is_documented(name):
    thing = PUBLIC[name]
    assert thing.__doc__
    assert not thing.__doc__.startswith(f"{name}(")  # what a dataclass makes up
    if callable(thing) and thing is not eag.InputError:
        for argument in inspect.signature(thing).parameters.keys() - {"self"}:
            assert re.search(rf"`{argument}`|^ +(\w+, )*{argument}[,:]", thing.__doc__, re.M)


@pytest.mark.parametrize("module", WITH_EXAMPLES)
def test_the_docstrings_examples(module):
    failed, attempted = doctest.testmod(import_module(module))
    assert attempted
    assert not failed

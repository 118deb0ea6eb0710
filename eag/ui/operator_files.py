"""The operators that `eag app --operator` has loaded. Nothing else adds any, so no visitor can."""

from collections.abc import Iterable

from eag.algorithms.own_operators import OperatorFile, load_operator
from eag.errors import InputError

OPERATOR_FILES: dict[str, OperatorFile] = {}  # by name


def load_operator_files(paths: Iterable[str]) -> None:
    """Before the pages' settings are imported, which list them."""
    for operator in map(load_operator, paths):
        if OPERATOR_FILES.setdefault(operator.name, operator) != operator or "," in operator.name:
            raise InputError(
                f"Operators need distinct names without commas: rename {operator.name}.py."
            )

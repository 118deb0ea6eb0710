"""Every algorithm, by the name that the command line, the library and links use."""

from eag.algorithms.parameters import Parameters
from eag.algorithms.searches.base import Search
from eag.algorithms.searches.ea_g import GuidedSearch
from eag.algorithms.searches.ea_g_plus import PlusSearch
from eag.algorithms.searches.ea_ux_p import CrossoverSearch
from eag.algorithms.searches.exact import ExactSearch
from eag.algorithms.searches.formula import FormulaSearch
from eag.algorithms.searches.hga import GeneticSearch
from eag.algorithms.searches.mimic import MimicSearch
from eag.algorithms.searches.own_operator import OperatorSearch
from eag.algorithms.searches.rls import ReactiveSearch
from eag.errors import InputError

ALGORITHMS: dict[str, type[Search]] = {
    "eag": GuidedSearch,
    "ea-ux-p": CrossoverSearch,
    "hga": GeneticSearch,
    "mimic": MimicSearch,
    "eag-plus": PlusSearch,
    "formula": FormulaSearch,
    "rls": ReactiveSearch,
    "exact": ExactSearch,
    "operator": OperatorSearch,
}
# Those that a name suffices for: an operator is code, which no link or lesson can bring.
NAMED = tuple(key for key in ALGORITHMS if key != "operator")

PAPER_TRIO = ("eag", "ea-ux-p", "hga")
# Those that keep a population and count repairs.
EVOLUTIONARY = tuple(key for key in NAMED if ALGORITHMS[key].unit == "repairs")


def algorithm_for(algorithm: str, parameters: Parameters) -> str:
    """A formula or an operator says by itself that it is to be used, in place of EA/G's."""
    own = next((it for it in ("formula", "operator") if getattr(parameters, it) is not None), None)
    if own and algorithm not in ("eag", own):
        raise InputError(f"The algorithm {algorithm} takes no {own}: leave one of the two out.")
    return own or algorithm

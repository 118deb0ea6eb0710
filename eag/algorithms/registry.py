"""Every algorithm, by the name that the command line, the library and links use."""

from eag.algorithms.searches.base import Search
from eag.algorithms.searches.ea_g import GuidedSearch
from eag.algorithms.searches.ea_g_plus import PlusSearch
from eag.algorithms.searches.ea_ux_p import CrossoverSearch
from eag.algorithms.searches.exact import ExactSearch
from eag.algorithms.searches.hga import GeneticSearch
from eag.algorithms.searches.mimic import MimicSearch
from eag.algorithms.searches.rls import ReactiveSearch

ALGORITHMS: dict[str, type[Search]] = {
    "eag": GuidedSearch,
    "ea-ux-p": CrossoverSearch,
    "hga": GeneticSearch,
    "mimic": MimicSearch,
    "eag-plus": PlusSearch,
    "rls": ReactiveSearch,
    "exact": ExactSearch,
}

PAPER_TRIO = ("eag", "ea-ux-p", "hga")
# Those that keep a population and count repairs.
EVOLUTIONARY = tuple(key for key, each in ALGORITHMS.items() if each.unit == "repairs")

"""Every algorithm, by the name that the command line, the library and links use."""

from eag.algorithms.crossover import CrossoverSearch
from eag.algorithms.exact import ExactSearch
from eag.algorithms.guided import GuidedSearch
from eag.algorithms.hga import GeneticSearch
from eag.algorithms.mimic import MimicSearch
from eag.algorithms.plus import PlusSearch
from eag.algorithms.reactive import ReactiveSearch
from eag.algorithms.search import Search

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

"""Every algorithm, by the name that the command line, the library and links use."""

from eag.algorithms.crossover import CrossoverSearch
from eag.algorithms.guided import GuidedSearch
from eag.algorithms.hga import GeneticSearch
from eag.algorithms.search import Search

ALGORITHMS: dict[str, type[Search]] = {
    "eag": GuidedSearch,
    "ea-ux-p": CrossoverSearch,
    "hga": GeneticSearch,
}

PAPER_TRIO = ("eag", "ea-ux-p", "hga")

"""All that a browser needs to make some racers' runs, for any λ, β, α, Δ and seed."""

import base64
import zlib
from collections.abc import Sequence
from dataclasses import replace

from eag.algorithms.parameters import PAPER_BUDGET, Parameters
from eag.errors import InputError
from eag.experiments.running.tasks import Task
from eag.portable.builds import build
from eag.portable.limits import why_not_portable
from eag.portable.memory import MATRIX_ADDRESS, image_of, state_address
from eag.portable.payloads import EngineKit, RacerKit, ValueName

_VALUE_NAMES: dict[str, ValueName] = {
    "lambda_": "lambda",
    "beta": "beta",
    "alpha": "alpha",
    "delta": "delta",
}


def _packed(content: bytes) -> str:
    return base64.b64encode(zlib.compress(content)).decode()


def _racer_kit(task: Task) -> RacerKit:
    # The browser overwrites these values and the seed, so the kit is the same for all of them.
    defaults = {name: getattr(Parameters, name) for name in _VALUE_NAMES}
    run = replace(task.with_parameters(**defaults), seed=0).start()
    search = run._search
    image = image_of(search)
    return {
        "algorithm": run.algorithm,
        "uses": [name for field, name in _VALUE_NAMES.items() if field in search.uses],
        "budget": int(task.stop.budget or PAPER_BUDGET),
        "population": int(task.parameters.population or search.default_population),
        "cliqueRoom": search.largest_possible,
        "state": _packed(image.content),
        "addresses": image.addresses,
    }


def engine_kit(racers: Sequence[Task]) -> EngineKit:
    """Build what is missing. Vertices in the browser are those of the graph's `searched`."""
    if cause := why_not_portable(racers):
        raise InputError(cause)
    graph = racers[0].graph.searched
    kits = {task.racer: _racer_kit(task) for task in racers}
    algorithms = dict.fromkeys(kit["algorithm"] for kit in kits.values())
    return {
        "vertexCount": graph.vertex_count,
        "rowBytes": graph.rows[0].nbytes,
        "matrix": _packed(graph.rows.tobytes()),
        "matrixAddress": MATRIX_ADDRESS,
        "stateAddress": state_address(graph),
        "modules": {algorithm: _packed(build(algorithm)) for algorithm in algorithms},
        "racers": kits,
    }

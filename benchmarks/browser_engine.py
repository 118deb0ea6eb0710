"""The browser's engine beside the native kernels."""

import json
from collections.abc import Iterator
from statistics import median

from benchmarks.browser import chromium
from benchmarks.common import heading, originals, row
from eag.algorithms.parameters import Parameters
from eag.algorithms.registry import ALGORITHMS, PAPER_TRIO
from eag.experiments.running.tasks import Task
from eag.portable import PORTABLE, build, engine_kit
from eag.reports.documents import script_json
from eag.ui.web.html_export import inline_modules

_RUNS, _BATCHES = 21, 7
_PAPER = Parameters()
_VALUES = {
    "lambda": _PAPER.lambda_,
    "beta": _PAPER.beta,
    "alpha": _PAPER.alpha,
    "delta": _PAPER.delta,
}
_START = """async (kit) => {
    const { Engine } = await import("engine/engine.js");
    const started = performance.now();
    window.engine = await Engine.start(kit);
    return performance.now() - started;
}"""
_TIME_RUNS = """async ([racer, values, seeds]) => {
    const started = performance.now();
    const outcomes = await Promise.all(seeds.map((seed) => engine.run({ racer, values, seed })));
    return [performance.now() - started, outcomes[0].clique];
}"""


def against_native() -> Iterator[str]:
    """Each seed is run natively and then in Chromium, so that both meet the same load."""
    (graph,) = originals(["C1000.9"])
    racers = [Task(graph, algorithm) for algorithm in PORTABLE]
    imports = script_json({"imports": inline_modules("engine/engine.js")})
    with chromium() as browser:
        page = browser.new_page()
        page.set_content(f'<script type="importmap">{imports}</script>')
        start_ms = page.evaluate(_START, engine_kit(racers))
        yield heading("Algorithm", "Native", "Chromium", "Ratio", "Module")
        for racer in racers:
            native_ms, browser_ms = [], []
            for task in racer.repeated(_RUNS):
                result = task.start().finish()
                elapsed, clique = page.evaluate(_TIME_RUNS, [task.racer, _VALUES, [task.seed]])
                assert tuple(clique) == result.vertices, f"The runs of {task.title} differ."
                native_ms.append(1000 * result.seconds)
                browser_ms.append(elapsed)
            ratio = median(b / n for b, n in zip(browser_ms, native_ms, strict=True))
            yield row(
                ALGORITHMS[racer.algorithm].title,
                f"{median(native_ms):.1f} ms",
                f"{median(browser_ms):.1f} ms",
                f"{ratio:.2f}",
                f"{len(build(racer.algorithm)) / 1000:.0f} KB",
            )
        ten = ["eag", _VALUES, [*range(1, 11)]]
        ten_ms = median(page.evaluate(_TIME_RUNS, ten)[0] for _ in range(_BATCHES))
    trio_bytes = len(json.dumps(engine_kit([Task(graph, key) for key in PAPER_TRIO])))
    yield f"\nStarting with all six takes {start_ms:.0f} ms, and ten runs of EA/G {ten_ms:.0f} ms."
    yield f"The kit for the paper's three has {trio_bytes / 1000:.0f} KB as JSON."

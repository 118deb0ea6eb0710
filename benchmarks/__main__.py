"""The figures of docs/performance.md: `python -m benchmarks [SECTION...]`.

EAG_GRAPH_DIR must hold the original benchmarks; `cc`, `cliquer` and `chromium` must be on the PATH.
"""

import sys

from benchmarks import (
    classroom,
    inventing,
    live_class,
    quality,
    readings,
    responsiveness,
    rivals,
    speed,
)

SECTIONS = {
    "speed": speed.against_literal_c,
    "threads": speed.threads,
    "scaling": speed.scaling,
    "vectors": speed.vectors,
    "mimic": speed.mimic,
    "means": quality.means,
    "best-known": quality.best_known,
    "success": quality.time_to_success,
    "ablation": quality.ablation,
    "unseen": quality.unseen_families,
    "rivals": rivals.side_by_side,
    "experiments": speed.experiments,
    "formulas": inventing.formulas,
    "tuning": inventing.tuning,
    "readings": readings.distances,
    "classroom": classroom.thirty_visitors,
    "live-class": live_class.hundred_students,
    "top-limits": classroom.top_limits,
    "responsiveness": responsiveness.in_chromium,
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(SECTIONS):
        sys.exit(f"There is no section {min(unknown)}: choose from {', '.join(SECTIONS)}.")
    for name in sys.argv[1:] or SECTIONS:
        print(f"\n## {name}\n", flush=True)
        for line in SECTIONS[name]():
            print(line, flush=True)

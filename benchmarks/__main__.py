"""The figures of docs/performance.md: `python -m benchmarks [SECTION...]`.

EAG_GRAPH_DIR must hold the original benchmarks; `cc`, `cliquer` and `chromium` must be on the PATH.
"""

import argparse

from benchmarks import (
    bitstrings,
    browser_engine,
    classroom,
    dragging,
    first_visit,
    gliding,
    inventing,
    live_class,
    puzzles,
    quality,
    readings,
    responsiveness,
    rivals,
    speed,
    standalone,
)
from benchmarks.release import Options

SECTIONS = {
    "speed": speed.against_literal_c,
    "threads": speed.threads,
    "scaling": speed.scaling,
    "vectors": speed.vectors,
    "mimic": speed.mimic,
    "browser-engine": browser_engine.against_native,
    "means": quality.means,
    "best-known": quality.best_known,
    "success": quality.time_to_success,
    "ablation": quality.ablation,
    "unseen": quality.unseen_families,
    "rivals": rivals.side_by_side,
    "experiments": speed.experiments,
    "formulas": inventing.formulas,
    "maximise": bitstrings.two_thousand_scores,
    "tuning": inventing.tuning,
    "readings": readings.distances,
    "live-class": live_class.lecture_hall,
    "top-limits": classroom.top_limits,
    "dragging": dragging.following,
    "standalone": standalone.first_visits,
    "gliding": gliding.frame_rates,
    "puzzles": puzzles.on_the_page,
    "puzzles-solved": puzzles.who_solves_them,
}
# These can set a release beside today's code.
APP_SECTIONS = {
    "first-visit": first_visit.empty_cache,
    "first-start": responsiveness.first_start,
    "responsiveness": responsiveness.in_chromium,
    "classroom": classroom.thirty_visitors,
}


def main() -> None:
    names = [*SECTIONS, *APP_SECTIONS]
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(names))
    parser.add_argument(
        "--against",
        metavar="COMMIT",
        help=f"add a column for this commit, or a checkout's folder, to {', '.join(APP_SECTIONS)}",
    )
    parser.add_argument("--turns", type=int, help="how often those sections repeat a measurement")
    given = parser.parse_args()
    if unknown := set(given.sections) - set(names):
        parser.error(f"There is no section {min(unknown)}: choose from {', '.join(names)}.")
    options = Options(given.against, given.turns)
    for name in given.sections or names:
        print(f"\n## {name}\n", flush=True)
        for line in SECTIONS[name]() if name in SECTIONS else APP_SECTIONS[name](options):
            print(line, flush=True)


if __name__ == "__main__":
    main()

"""The `eag` program, and `python -m eag`."""

import io
import signal
import sys


def main() -> None:
    # Ctrl+C ends the program at once: inside an import or the compiler it would print a traceback.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a console may lack a label's letters

    from eag.cli import run

    sys.exit(run(sys.argv[1:]))


if __name__ == "__main__":
    main()

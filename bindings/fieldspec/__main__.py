"""`python -m fieldspec`: hands the process over to the program that the wheel installs."""

import importlib.metadata
import os
import signal
import sys
from pathlib import Path


def program() -> Path:
    """Where the installer put the command, which need not be on the PATH."""
    recorded = importlib.metadata.files("fieldspec") or []
    places = [Path(file.locate()) for file in recorded if file.name == "fieldspec"]
    # With `--target`, pip moves the command after it has recorded its place.
    for place in (*places, Path(__file__).parent.parent / "bin/fieldspec"):
        if place.is_file():
            return place
    print("fieldspec: the command is missing; install the package again", file=sys.stderr)
    sys.exit(2)


def main() -> None:
    # Python ignores these, and a program that it starts would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    os.execv(program(), ["fieldspec", *sys.argv[1:]])


if __name__ == "__main__":
    main()

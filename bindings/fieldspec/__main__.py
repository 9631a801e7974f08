"""The `fieldspec` command: hands the process over to the program that the wheel carries."""

import os
import signal
import sys
from pathlib import Path

from fieldspec import _core


def main() -> None:
    # Python ignores these, and a program that it starts would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    os.execv(Path(_core.__file__).parent / "bin" / "fieldspec", ["fieldspec", *sys.argv[1:]])


if __name__ == "__main__":
    main()

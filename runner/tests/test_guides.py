"""Follows the README and the guides word for word.

A block whose fence has `title=NAME` is saved under that name. In a `console` block each `$` line is
run, and must print the lines below it, in which `...` stands for any text.
"""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from workbench import PROGRAM, PROJECT, Workbench

GUIDES = ["gate-a-tool", "gate-a-derive-crate", "find-what-tests-miss", "use-from-pytest"]
PAGES = ["README.md", *(f"docs/guides/{name}.md" for name in GUIDES)]
BLOCK = re.compile(r"^```(\w+)(?: title=(\S+))?\n(.*?)^```", re.MULTILINE | re.DOTALL)
# The progress of a slow run, and what is said of a rustc that is new or behind a script.
PASSING_LINES = re.compile(
    r"^(\[\d+/\d+\]|note: rustc |note: the cache is off for rustc).*\n", re.MULTILINE
)
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def run_console(bench: Workbench, text: str, environment: dict[str, str]) -> None:
    status = 0
    for step in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]:
        command, _, expected = step.partition("\n")
        done = subprocess.run(
            ["sh", "-c", f"(exit {status}); {command}"],
            cwd=bench.folder,
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        status = done.returncode
        printed = PASSING_LINES.sub("", done.stdout)
        assert doctest.OutputChecker().check_output(expected, printed, FLAGS), (
            f"$ {command}\n{printed}"
        )


@pytest.mark.parametrize("page", PAGES)
def test_a_guide_shows_what_really_happens(bench: Workbench, page: str) -> None:
    folders = [str(PROGRAM.parent), str(Path(sys.executable).parent), os.environ["PATH"]]
    environment = bench.environment | {"PATH": os.pathsep.join(folders)}
    environment = {key: value for key, value in environment.items() if "XDIST" not in key}
    subprocess.run(["git", "init", "--quiet"], cwd=bench.folder, check=True)
    blocks = BLOCK.findall((PROJECT / page).read_text())
    assert any(language == "console" for language, _, _ in blocks)
    for language, title, text in blocks:
        if title:
            bench.write(title, text)
        elif language == "console":
            run_console(bench, text, environment)

"""`core` and `alloc` show of the modelled library just what they show of the real one."""

import json
import subprocess

import pytest
from workbench import PROGRAM, PROJECT


def paths_in_std():
    for line in (PROJECT / "oracle/prelude/census.txt").read_text().splitlines():
        kind, key, *names = line.split()
        if kind == "items":
            prefix = "" if key == "std" else f"{key}::"
            yield from (prefix + name for name in names if not name.endswith("?"))


def lines_that_rustc_refuses(text, folder):
    command = [
        "rustc",
        "-",
        "--edition=2021",
        "--emit=metadata",
        "--error-format=json",
        "-Awarnings",
    ]
    done = subprocess.run(command, input=text, text=True, capture_output=True, cwd=folder)
    messages = map(json.loads, done.stderr.splitlines())
    return {span["line_start"] for each in messages for span in each["spans"] if span["is_primary"]}


@pytest.mark.parametrize("crate", ["core", "alloc"])
def test_an_import_is_judged_as_rustc_judges_it(crate, tmp_path):
    imports = [f"use ::{crate}::{path} as _;" for path in paths_in_std()]
    frame = "extern crate alloc; fn main() {}\n"
    # Each has a module to itself, or rustc would report several in one message.
    modules = "".join(f"mod m{i} {{ {each} }}\n" for i, each in enumerate(imports))
    refused = lines_that_rustc_refuses(frame + modules, tmp_path)
    verdicts = {0: [], 1: [], 4: []}
    for line, each in enumerate(imports, start=2):
        done = subprocess.run(
            [PROGRAM, "check", "-"], input=frame + each, text=True, capture_output=True
        )
        verdicts[done.returncode].append((each, line in refused))
    assert [each for each, is_refused in verdicts[0] if is_refused] == []
    assert [each for each, is_refused in verdicts[1] if not is_refused] == []
    assert len(verdicts[0]) > 40 and len(verdicts[1]) > 40

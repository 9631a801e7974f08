"""The oracle knows the whole stable library, so no rejection rests on what its model lacks."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from workbench import PROGRAM, PROJECT

sys.path.insert(0, str(PROJECT / "scripts"))
from stdcensus import items
from stdcensus.library import UNMODELLED, Library
from stdcensus.pages import Documentation

DECLARATIONS = PROJECT / "oracle/library/declarations"


def rustc(*arguments, **options):
    return subprocess.run(["rustc", *arguments], text=True, capture_output=True, **options)


@pytest.fixture(scope="module")
def documentation():
    root = Path(rustc("--print", "sysroot").stdout.strip(), "share/doc/rust/html")
    version = rustc("--version").stdout.split()[1]
    if not root.is_dir() or f"Rust {version}." not in (DECLARATIONS / "lib.rs").read_text():
        pytest.skip("needs the documentation of the toolchain that the declarations come from")
    return Documentation(root)


def test_the_declarations_are_those_of_the_toolchain(documentation):
    stored = {file.name: file.read_text().partition("\n")[2] for file in DECLARATIONS.iterdir()}
    assert Library(documentation).files() == stored


@pytest.mark.parametrize("crate", ["std", "core", "alloc"])
def test_every_stable_path_is_imported_as_rustc_imports_it(documentation, crate, tmp_path):
    paths = sorted(
        "::".join(f"r#{name}" for name in path)
        for item in documentation.by_identity.values()
        for is_unstable, path in item.paths
        if not is_unstable
        and path[:1] not in UNMODELLED
        and item.kind not in ("macro", "attr")
        and item.name not in ("PanicInfo", *items.UNMODELLED)
    )
    # Each has a module to itself, or rustc would report several in one message.
    text = "extern crate alloc; fn main() {}\n" + "".join(
        f"mod m{i} {{ use ::{crate}::{path} as _; }}\n" for i, path in enumerate(paths)
    )
    flags = ("--edition=2021", "--emit=metadata", "--error-format=json", "-Awarnings")
    messages = map(json.loads, rustc("-", *flags, input=text, cwd=tmp_path).stderr.splitlines())
    refused = {}
    for message in messages:
        for span in (span for span in message["spans"] if span["is_primary"]):
            refused[span["line_start"]] = message["code"]["code"]
    # A path through an unstable module gets no verdict.
    unstable = {line for line, code in refused.items() if code == "E0658"}
    lines = text.splitlines()
    unstable |= {
        n
        for n, line in enumerate(lines, 1)
        if crate == "core" and ("r#io" in line or "r#os" in line)
    }
    text = "".join("\n" if n in unstable else f"{line}\n" for n, line in enumerate(lines, 1))
    done = subprocess.run(
        [PROGRAM, "check", "--format=json", "--no-run", "-"],
        input=text,
        text=True,
        capture_output=True,
    )
    judgement = json.loads(done.stdout)
    assert judgement["verdict"] == ("accept" if crate == "std" else "reject"), judgement[
        "diagnostics"
    ][:3]
    assert {each["line"] for each in judgement["diagnostics"]} == set(refused) - unstable
    assert len(paths) > 900

"""Which names `#![feature]` takes, and which of them are stable."""

import html
import json
import os
import re
import subprocess
import tempfile
import textwrap
from pathlib import Path


def documented_names(root: Path) -> set[str]:
    names = {page.stem.replace("-", "_") for page in root.glob("unstable-book/*-features/*.html")}
    for crate in ("core", "alloc", "std"):
        for page in (root / "src" / crate).rglob("*.html"):
            source = html.unescape(re.sub(r"<[^>]*>", "", page.read_text(encoding="utf-8")))
            names.update(re.findall(r'stable\(\s*feature = "(\w+)"', source))
    return names


def complaints(names: list[str]) -> dict[str, str]:
    """The code of what rustc says of each name that it objects to."""
    program = "".join(f"#![feature({name})]\n" for name in names)
    with tempfile.TemporaryDirectory() as folder:
        done = subprocess.run(
            ["rustc", "-", "--crate-type=lib", "--emit=metadata", "--error-format=json"],
            input=program,
            cwd=folder,
            env=os.environ | {"RUSTC_BOOTSTRAP": "1"},
            capture_output=True,
            text=True,
            check=False,
        )
    found: dict[str, str] = {}
    for message in map(json.loads, done.stderr.splitlines()):
        code = (message["code"] or {}).get("code", "")
        if message["level"] == "error" or code == "stable_features":
            found.update({names[span["line_start"] - 1]: code for span in message["spans"]})
    return found


def feature_files(root: Path, known: set[str]) -> dict[str, str]:
    """No page lists the stable features of the language, so the `known` names are asked again."""
    names = sorted(known | documented_names(root))
    # One error hides others. This also drops the features that cannot be on together.
    while refused := {n for n, code in complaints(names).items() if code != "stable_features"}:
        names = [name for name in names if name not in refused]
    stable = complaints(names)
    lists = {"stable.txt": sorted(stable), "unstable.txt": [n for n in names if n not in stable]}
    return {file: textwrap.fill(" ".join(words), 100) + "\n" for file, words in lists.items()}

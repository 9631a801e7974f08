"""Reads a test suite in the dialect of rustc's or Miri's tests.

What a test expects is ignored, since rustc is asked. Directives only decide which programs a file
stands for. Revisions and flags are written into the text, so both sides get the same program.
"""

import re
from collections.abc import Iterator
from pathlib import Path

from difftest.programs import Program, is_held_out, rust_files, without_directives

# Directives were written `// name: value` before they were written `//@ name: value`.
DIRECTIVE = re.compile(r"^\s*//@? *(?:\[([\w, -]+)\])? *([a-z-]+) *(?::(.*))?$", re.MULTILINE)
NOT_SELF_CONTAINED = {"aux-build", "aux-crate", "proc-macro", "known-bug", "ignore-test"}
FROM_A_CRASH = re.compile(r"(?<![a-z])(ice|crash(es)?|fuzz\w*)(?![a-z])", re.IGNORECASE)


def with_cfg(text: str, name: str) -> str:
    """Makes the condition `name` true, as `--cfg name` would."""
    word = re.compile(rf'(?<![\w"]){re.escape(name)}(?![\w"(]| *=)')
    return re.sub(r"\bcfg(_attr|!)?\([^\]\n{;]*", lambda cfg: word.sub("all()", cfg[0]), text)


def as_library(text: str) -> str:
    has_shebang = re.match(r"#!(?!\s*\[)", text)
    return text if has_shebang or "crate_type" in text else '#![crate_type = "lib"] ' + text


def revision_of(text: str, settings: list[tuple[str, str]], edition: str) -> tuple[str, str]:
    """The text and edition that a revision's directives make of a file."""
    flags = " ".join(value for key, value in settings if key == "compile-flags")
    stated = " ".join(f"--edition {value}" for key, value in settings if key == "edition")
    editions = re.findall(r"--edition[= ]+(\d{4})", f"{stated} {flags}")
    for name in re.findall(r"--cfg[= ]+(\w+)(?!\S)", flags):
        text = with_cfg(text, name)
    if re.search(r"--crate-type[= ]+\w*lib", flags) or not re.search(r"\bmain\b", text):
        text = as_library(text)
    return text, editions[-1] if editions else edition


def programs_of_test(file: Path, whole: str, edition: str) -> Iterator[Program]:
    directives = DIRECTIVE.findall(whole)
    if any(key in NOT_SELF_CONTAINED for _, key, _ in directives):
        return
    revisions = [
        name for _, key, value in directives if key == "revisions" for name in value.split()
    ]
    plain = without_directives(whole)
    seen: set[tuple[str, str]] = set()
    for revision in revisions or [""]:
        settings = [
            (key, value)
            for only, key, value in directives
            if not only or revision in re.split(r"[, ]+", only)
        ]
        variant = revision_of(with_cfg(plain, revision) if revision else plain, settings, edition)
        if variant not in seen:
            seen.add(variant)
            name = f"{file}#{revision}" if revision else str(file)
            yield Program(name, *variant, is_held_out=is_held_out(whole))


def suite_programs(path: Path, edition: str) -> Iterator[Program]:
    for file in rust_files(path):
        inside = file.relative_to(path if path.is_dir() else path.parent)
        if "auxiliary" not in inside.parts and not FROM_A_CRASH.search(str(inside)):
            whole = file.read_text(encoding="utf-8", errors="replace")
            yield from programs_of_test(file, whole, edition)

"""Parsers, checkers and compilers, played by the oracle with one rule switched off."""

import json
import shlex
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from workbench import CORPUS, Workbench

from controls import CaseRecord, Controls, add_entry

STAGES = {"parse": ["parse"], "check": ["parse", "check"], "run": ["parse", "check", "build"]}
LINES = {"errors": ["{file}:{line}: [{code}]", "{file}:{line}: error"]}
VERDICT = {"verdict_only": True}


def judgement_of(bench: Workbench, case: CaseRecord, broken: str | None) -> dict[str, Any]:
    revision = case["id"].partition("#")[2]
    flags = [f"--revision={revision}"] * bool(revision) + [f"--without={broken}"] * bool(broken)
    done = bench.fieldspec("check", case["sources"][0]["file"], "--format=json", *flags)
    return dict(json.loads(done.out))


def name_for_tool(case: CaseRecord, file: str) -> str:
    auxiliaries = [each["file"] for each in case["sources"] if "/auxiliary/" in each["file"]]
    return f"auxiliary{auxiliaries.index(file) + 1}.rs" if file in auxiliaries else "main.rs"


def script_for(judgement: dict[str, Any], case: CaseRecord, depth: str) -> str:
    """It prints the errors that it is deep enough to meet, or else writes a program to `$2`."""
    was_rejected = case["expected"]["mode"] in ("check-fail", "build-fail")
    # On an open question it takes the side that the case does not.
    is_lenient = judgement["verdict"] == "unspecified" and was_rejected
    errors = [
        f"{name_for_tool(case, each['file'])}:{each['line']}: "
        + (f"[{each['code']}]" if each["code"] else "error")
        for each in judgement["diagnostics"]
        if each["stage"] in STAGES[depth] and not is_lenient
    ]
    start = 'case "$1" in auxiliary*) exit;; esac\n'
    if errors:
        return start + f"printf '%s\\n' {shlex.join(errors)}; exit 1"
    output = shlex.quote(judgement["stdout"] or "")
    program = f"#!/bin/sh\nprintf %s {output}; exit {judgement['exit_code'] or 0}"
    return start + f'printf %s {shlex.quote(program)} >"$2" && chmod +x "$2"'


@dataclass
class FrontEnd(Controls):
    kind: str
    depth: str
    keys: dict[str, Any]
    scored_on: tuple[str, ...]
    never_scored_on: tuple[str, ...] | None = None
    claims_all: bool = False  # Otherwise it claims RFC 3681, as real tools do.

    def cases(self, bench: Workbench) -> Path:
        return CORPUS if self.claims_all else CORPUS / "rfc3681"

    def entry(self, bench: Workbench, name: str, program: str) -> str:
        command = [program, "{file}", "{out}", "{spec}", "{edition}", "{cfgs}"]
        commands = {"build" if self.depth == "run" else "check": command}
        if self.depth != "parse":
            commands["library"] = command
        specs = ["rfc3681"]
        if self.claims_all:
            folders = {path.name for path in CORPUS.iterdir() if path.is_dir()}
            specs = [
                f"rfc3681+{name}" if name.startswith("future-") else name
                for name in sorted(folders - {"baselines", "stable"})
            ]
        return add_entry(
            bench, name, specs=specs, depth=self.depth, cfg=["{name}"], **commands, **self.keys
        )

    def idle(self, bench: Workbench) -> str:
        return self.entry(bench, "idle", "true")

    def stand_in(self, bench: Workbench, name: str, case: CaseRecord, broken: str | None) -> str:
        script = script_for(judgement_of(bench, case, broken), case, self.depth)
        return self.entry(bench, name, str(bench.script(name, script)))


GRAMMAR = (
    *(
        f"rfc3681.{name}"
        for name in ("field.named", "field.no-tuple", "field.no-union", "rest.last")
    ),
    "stable.syntax.grammar",
)
IN_BODIES = ("rfc3681.rest.explicit", "rfc3681.default.coerces", "rfc3681.default.const")
OPEN = ("rfc3681.derive.mixed-variant",)

CONTROLS = [
    FrontEnd("parser", "parse", LINES, GRAMMAR),
    FrontEnd("verdict-checker", "check", VERDICT, GRAMMAR + IN_BODIES, OPEN),
    FrontEnd("checker", "check", LINES, GRAMMAR + IN_BODIES, OPEN),
    FrontEnd(
        "item-checker",
        "check",
        LINES | {"items_only": True},
        (*GRAMMAR, "rfc3681.non-exhaustive.struct"),
        IN_BODIES + OPEN,
    ),
    FrontEnd(
        "valid-only",
        "run",
        LINES | {"valid_only": True},
        ("rfc3681.field.named", "rfc3681.rest.fills"),
        ("rfc3681.field.no-tuple", "rfc3681.rest.privacy", *OPEN),
    ),
    FrontEnd("compiler", "run", LINES, GRAMMAR + IN_BODIES, OPEN, claims_all=True),
]

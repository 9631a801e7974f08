"""Rewriters and editors. A formatter is given invalid programs too, so it is scored on the most."""

import json
import sys
from pathlib import Path

from workbench import CORPUS, Workbench

from controls import CaseRecord, Controls, add_entry

NAMED = "rfc3681.field.named"
GRAMMAR = ("field.named", "field.no-tuple", "field.no-union", "rest.last")
TIDY = 'sed -i "s/  */ /g" main.rs && echo >>main.rs'


def formatter(bench: Workbench, name: str, body: str) -> str:
    script = bench.script(name, f'[ "$1" = --version ] && echo "rustfmt 1.9.0" && exit\n{body}')
    return f"--impl=rustfmt={script}"


class Rewriter(Controls):
    kind = "rewriter"
    scored_on = tuple(f"rfc3681.{name}" for name in GRAMMAR)
    never_scored_on = ("rfc3681.rest.privacy", "rfc3681.rest.fills", "rfc3681.default.const")

    def cases(self, bench: Workbench) -> Path:
        return CORPUS / "rfc3681/grammar"

    def idle(self, bench: Workbench) -> str:
        return formatter(bench, "idle", "true")

    def stand_in(self, bench: Workbench, name: str, case: CaseRecord, broken: str | None) -> str:
        errors = [each for each in case["expected"]["diagnostics"] if each["stage"] == "parse"]
        if broken and not errors:
            drop = r"s/(\w+: [^=;{}]*[^ =]) = [^,}]*/\1/"
            return formatter(bench, name, f"{TIDY} && sed -E -i '{drop}' main.rs")
        places = [f"main.rs:{each['line']}:1" for each in errors if each["rule"] != broken]
        refusal = f"printf 'error: no\\n --> %s\\n' {' '.join(places)} >&2; exit 1"
        return formatter(bench, name, refusal if places else TIDY)


def server(bench: Workbench, name: str, **settings: object) -> str:
    mock = Path(__file__).parents[1] / "mock_server.py"
    return add_entry(bench, name, lsp=[sys.executable, "-S", str(mock), json.dumps(settings)])


class Editor(Controls):
    kind = "editor"
    scored_on = (NAMED,)

    def cases(self, bench: Workbench) -> Path:
        bench.corpus(pen="struct Pen { width: u8 = 3 }\nfn main() {}\n")
        return bench.folder / "cases"

    def idle(self, bench: Workbench) -> str:
        return add_entry(bench, "idle", lsp=["true"])

    def stand_in(self, bench: Workbench, name: str, case: CaseRecord, broken: str | None) -> str:
        return server(
            bench, name, actions={"Tidy": ["width: u8 = 3", "width: u8" + " = 0x3" * (not broken)]}
        )


CONTROLS = [Rewriter(), Editor()]

"""Documentation tools, played by scripts that print rustdoc's JSON."""

import json
import shlex
from pathlib import Path
from typing import Any

from workbench import Workbench

from controls import CaseRecord, Controls

PEN = '#![crate_type = "lib"]\npub struct Pen {\n    pub width: u8 = 3,\n    pub ink: u8,\n}\n'


def field(name: str, line: int, **keys: Any) -> dict[str, Any]:
    return {"name": name, "span": {"begin": [line, 5]}, "inner": {"struct_field": {}}, **keys}


def documenter(bench: Workbench, name: str, *items: dict[str, Any], then: str = "") -> str:
    """An `--impl` flag for a rustdoc that lists these items, whatever it is given."""
    index = json.dumps({"index": dict(enumerate(items))})
    version = 'case "$1" in -*) echo "rustdoc 1.95.0"; exit;; esac'
    script = bench.script(name, f"{version}\necho {shlex.quote(index)}\n{then}")
    return f"--impl=rustdoc={script}"


class Documenter(Controls):
    kind = "documenter"
    scored_on = ("rfc3681.field.named",)

    def cases(self, bench: Workbench) -> Path:
        bench.corpus(pen=PEN)
        return bench.folder / "cases"

    def idle(self, bench: Workbench) -> str:
        return documenter(bench, "idle")

    def stand_in(self, bench: Workbench, name: str, case: CaseRecord, broken: str | None) -> str:
        width = field("width", 3) if broken else field("width", 3, default_value="3")
        return documenter(bench, name, width, field("ink", 4))


CONTROLS = [Documenter()]

"""Macros, played by a small crate that does as its variables say."""

from pathlib import Path

from macro_crates import MACRO, STEERED, package
from workbench import VALID, Workbench

from controls import CaseRecord, Controls, add_entry


def entry(bench: Workbench, name: str, variable: str = "", **keys: object) -> str:
    flag = add_entry(bench, name, crate="named", path="named", **keys)
    with (bench.folder / "fieldspec.toml").open("a") as config:
        config.write(f"env = {{ {variable} }}\n")
    return flag


class Macro(Controls):
    kind = "macro"
    scored_on = ("rfc3681.field.named",)

    def cases(self, bench: Workbench) -> Path:
        package(bench, "named", STEERED, MACRO)
        bench.corpus(pen=VALID)
        return bench.folder / "cases"

    def idle(self, bench: Workbench) -> str:
        """A derive that writes nothing does no harm, so only `construct` can show it up."""
        return entry(bench, "idle", derive=["named::Named"], construct="{type}::new()")

    def stand_in(self, bench: Workbench, name: str, case: CaseRecord, broken: str | None) -> str:
        return entry(bench, name, 'REFUSES = "="' if broken else "", derive=["named::Named"])


CONTROLS = [Macro()]

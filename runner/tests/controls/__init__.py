"""Stand-in tools that the gate must catch. test_controls.py puts each to it.

Each module of this folder has a list `CONTROLS`, with an element for each kind that it covers.
"""

import json
from abc import ABC, abstractmethod
from pathlib import Path
from typing import Any

from workbench import Workbench

CaseRecord = dict[str, Any]


class Controls(ABC):
    """The stand-ins of one kind of tool. Each method writes one, and gives its `--impl` flag."""

    kind: str  # As `kind_of` in runner/implementations/implementation.cpp names it.
    scored_on: tuple[str, ...]  # Rules that the kind must be scored on.
    never_scored_on: tuple[str, ...] | None = None  # With None, no other rule may be scored.

    @abstractmethod
    def cases(self, bench: Workbench) -> Path:
        """The folder of cases to find its rules in: a part of the corpus, or one that it writes."""

    @abstractmethod
    def idle(self, bench: Workbench) -> str:
        """A tool that does nothing."""

    def surveyor(self, bench: Workbench) -> str | None:
        """A tool whose results show the kind's rules, if those of the idle one do not."""
        return None

    @abstractmethod
    def stand_in(self, bench: Workbench, name: str, case: CaseRecord, broken: str | None) -> str:
        """A tool that breaks just the rule `broken`, or none. It is put only this one case."""


def add_entry(bench: Workbench, name: str, **keys: Any) -> str:
    """Adds an implementation to fieldspec.toml."""
    with (bench.folder / "fieldspec.toml").open("a") as config:
        config.write(f"[implementation.{name}]\n")
        config.writelines(f"{key} = {json.dumps(value)}\n" for key, value in keys.items())
    return f"--impl={name}"

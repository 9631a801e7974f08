"""The pytest nodes for `.rs` cases: a file, and an item for each revision and implementation."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pytest

import fieldspec


@dataclass(frozen=True)
class Settings:
    """What the command line asks of the plugin."""

    implementations: list[str]
    spec: str | None
    baseline: Path | bool
    config: Path | None
    timeout: float | None
    dialect: fieldspec.Dialect | None

    def dialect_of(self, path: Path) -> fieldspec.Dialect | None:
        """The bundled corpus keeps its own, whatever the user's cases are written in."""
        return None if path.resolve().is_relative_to(fieldspec.corpus()) else self.dialect


def marker_names(spec: str) -> list[str]:
    """A marker for each proposal of the spec: `gradual-init` is `gradual_init`."""
    return spec.replace("-", "_").split("+")


class CaseFile(pytest.File):
    def __init__(self, *, settings: Settings, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.settings = settings
        self._runs: dict[str, fieldspec.Run] = {}

    def collect(self) -> Iterator["CaseItem"]:
        dialect = self.settings.dialect_of(self.path)
        for case in fieldspec.cases(self.path, self.settings.spec, dialect=dialect):
            for implementation in self.settings.implementations:
                name = implementation + (f"[{case.revision}]" if case.revision else "")
                yield CaseItem.from_parent(self, name=name, case=case, impl=implementation)

    def result(self, case: fieldspec.Case, implementation: str) -> fieldspec.Result:
        """The file's revisions are run together, when the first of them is asked for."""
        if implementation not in self._runs:
            self._runs[implementation] = fieldspec.run(
                self.path,
                self.settings.spec,
                impl=implementation,
                baseline=self.settings.baseline,
                config=self.settings.config,
                timeout=self.settings.timeout,
                jobs=1,
                dialect=case.dialect,
                score_rules=False,
            )
        return next(r for r in self._runs[implementation].results if r.case == case.id)


class CaseItem(pytest.Item):
    def __init__(self, *, case: fieldspec.Case, impl: str, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.case = case
        self.implementation = impl
        for name in ["fieldspec", *marker_names(case.spec)]:
            self.add_marker(name)
        self.extra_keyword_matches.add(case.id)

    def runtest(self) -> None:
        assert isinstance(self.parent, CaseFile)
        result = self.parent.result(self.case, self.implementation)
        if result.status == "skipped":
            pytest.skip(result.detail)
        if result.status in ("known", "fixed"):
            self.add_marker(pytest.mark.xfail(reason=result.reason, strict=True))
        if result.status not in ("passed", "fixed"):
            pytest.fail(result.explanation, pytrace=False)

    def repr_failure(self, excinfo: pytest.ExceptionInfo[BaseException], style: Any = None) -> Any:
        if isinstance(excinfo.value, fieldspec.Error | pytest.fail.Exception):
            return str(excinfo.value)
        return super().repr_failure(excinfo, style)

    def reportinfo(self) -> tuple[Path, int, str]:
        diagnostics = self.case.expected.diagnostics if self.case.expected else []
        line = diagnostics[0].line - 1 if diagnostics else 0
        return self.path, line, f"{self.case.id} on {self.implementation}"

"""The pytest nodes for `.rs` cases: a file, and an item for each revision and implementation."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

import fieldspec
from fieldspec._gate import run_unreported
from fieldspec._implementation import tool_options
from fieldspec._oracle import assess
from fieldspec._suite import Source, Suite


def marker_names(spec: str) -> list[str]:
    """A marker for each proposal of the spec: `gradual-init` is `gradual_init`."""
    return spec.replace("-", "_").split("+")


class CaseFile(pytest.File):
    def __init__(self, *, suite: Suite, source: Source, **arguments: Any) -> None:
        super().__init__(**arguments)
        self._suite = suite
        self._source = source
        self._runs: dict[str, fieldspec.Run] = {}

    def collect(self) -> Iterator["CaseItem"]:
        for case in map(assess, self._source.cases):
            for implementation in self._suite.tools:
                name = implementation + (f"[{case.revision}]" if case.revision else "")
                yield CaseItem.from_parent(self, name=name, case=case, impl=implementation)

    def result(self, case: fieldspec.Case, implementation: str) -> fieldspec.Result:
        """The file's revisions are run together, when the first of them is asked for."""
        if implementation not in self._runs:
            self._runs[implementation] = run_unreported(
                {
                    **self._suite.options,
                    **self._source.selection,
                    **tool_options(self._suite.tools[implementation]),
                    "loaded": self._source.cases,
                }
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

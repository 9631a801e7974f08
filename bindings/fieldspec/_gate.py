"""Holding implementations to the cases."""

import os
import tempfile
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from fieldspec import _core
from fieldspec._arguments import (
    Names,
    Paths,
    StrPath,
    name_list,
    optional_path,
    path_list,
    require_not_negative,
    require_positive,
)
from fieldspec._implementation import Tools, tool_options
from fieldspec._model import Dialect

Status = Literal["passed", "skipped", "known", "failed", "changed", "fixed", "error"]


@dataclass(frozen=True)
class Result:
    """One case, put to one implementation."""

    case: str
    implementation: str
    outcome: str
    """How it compares with the spec: `pass`, `missed-error`, `wrong-output` and so on."""
    status: Status
    """What that means for the gate, given the baseline."""
    rules: list[str] = field(repr=False)
    detail: str = field(repr=False)
    reason: str = field(repr=False)
    """The baseline's reason for a known failure."""
    explanation: str = field(repr=False)
    """For a failure: the rule, what was expected, what happened, and how to repeat it."""
    seconds: float = field(repr=False)
    cached: bool = field(default=False, repr=False)
    case_change: Literal["new", "renamed", "changed"] | None = field(default=None, repr=False)
    """For a failure: how the case differs from those that the baseline was blessed on."""


@dataclass(frozen=True, repr=False)
class Run:
    """The results of `run`."""

    passed: bool
    """Whether the gate holds."""
    implementations: dict[str, str]
    """The version of each, by name."""
    results: list[Result]
    notes: list[str]
    record: str
    """The JSON record, as `--json` writes it."""
    error: str | None = None
    """Why the gate fails though no result does: nothing was judged."""
    merged: bool = False
    """Whether `merge` made it. Its HTML and Markdown then hold no local paths."""

    @property
    def failures(self) -> list[Result]:
        """The results that fail the gate."""
        return [r for r in self.results if r.status not in ("passed", "skipped", "known")]

    @property
    def known_failures(self) -> list[Result]:
        """The results that depart from the spec as the baseline says they do."""
        return [r for r in self.results if r.status == "known"]

    def write(
        self,
        *,
        junit: StrPath | None = None,
        json: StrPath | None = None,
        html: StrPath | None = None,
        markdown: StrPath | None = None,
        junit_files: bool = False,
    ) -> None:
        """Writes the reports that are given a path, each whole or not at all."""
        reports = _reports(junit, json, html, markdown, junit_files=junit_files)
        _core.write_reports(self.record, reports | {"hides_local_paths": self.merged})

    def __repr__(self) -> str:
        counts = Counter(result.status for result in self.results)
        summary = ", ".join(f"{count} {status}" for status, count in counts.most_common())
        gate = "holds" if self.passed else "fails"
        return f"<Run of {', '.join(self.implementations)}: {summary}; the gate {gate}>"


def _reports(*paths: StrPath | None, junit_files: bool) -> dict[str, object]:
    named = zip(("junit", "json", "html", "markdown"), map(optional_path, paths), strict=True)
    return {**dict(named), "junit_files": junit_files}


def make_run(data: dict[str, Any]) -> Run:
    return Run(results=[Result(**result) for result in data.pop("results")], **data)


def run_unreported(options: dict[str, object]) -> Run:
    return make_run(_core.run(options, {}))


def baseline_options(baseline: StrPath | bool) -> dict[str, object]:
    path = None if isinstance(baseline, bool) else Path(baseline)
    return {"use_baseline": baseline is not False, "baseline": path}


def run(
    paths: Paths = (),
    spec: str | None = None,
    *,
    impl: Tools = "rustc",
    filter: Names = (),
    rule: Names = (),
    shard: str | None = None,
    baseline: StrPath | bool = True,
    bless: bool = False,
    config: StrPath | None = None,
    jobs: int | None = None,
    timeout: float | None = None,
    batch: bool = False,
    cache: bool = True,
    junit: StrPath | None = None,
    json: StrPath | None = None,
    html: StrPath | None = None,
    markdown: StrPath | None = None,
    junit_files: bool = False,
    dialect: Dialect | None = None,
    max_skips: int | None = None,
    referee: StrPath | None = None,
    score_rules: bool = True,
) -> Run:
    """Does what `fieldspec run` does, with the same options, and prints nothing.

    `impl` takes names and `Implementation`s. `baseline` is a file, True for the usual one, or False
    for none. A gate that fails is no exception: see `Run.passed`. Ctrl-C ends the child processes
    and raises KeyboardInterrupt.
    Without `score_rules` it saves the time of finding which rules each case pins.
    """
    require_not_negative(max_skips=max_skips)
    require_positive(jobs=jobs, timeout=timeout)
    if bless and baseline is False:
        raise ValueError("bless needs a baseline")
    options: dict[str, object] = {
        "paths": path_list(paths),
        "spec": spec,
        **tool_options(impl),
        "filters": name_list(filter),
        "rules": name_list(rule),
        "shard": shard,
        **baseline_options(baseline),
        "bless": bless,
        "config": optional_path(config),
        "jobs": jobs,
        "timeout": timeout,
        "batch": batch,
        "cache": cache,
        "dialect": dialect,
        "max_skips": max_skips,
        "referee": None if referee is None else os.fspath(referee),
        "finds_pins": score_rules,
    }
    reports = _reports(junit, json, html, markdown, junit_files=junit_files)
    return make_run(_core.run(options, reports))


def merge(records: StrPath | Iterable[Run | StrPath], *, max_skips: int | None = None) -> Run:
    """Joins the shards of a run, or the runs of several tools, as `fieldspec report` does.

    Each is a `Run`, or the file of a JSON record.
    """
    require_not_negative(max_skips=max_skips)
    given = [records] if isinstance(records, str | os.PathLike) else list(records)
    with tempfile.TemporaryDirectory(prefix="fieldspec-") as folder:
        files = []
        for number, record in enumerate(given, 1):
            if isinstance(record, Run):
                files.append(Path(folder, f"run-{number}.json"))
                files[-1].write_text(record.record, encoding="utf-8")
            else:
                files.append(Path(record))
        return make_run(_core.merge(files, max_skips) | {"merged": True})

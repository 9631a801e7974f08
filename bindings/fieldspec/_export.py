"""Handing the cases to another suite or harness."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from fieldspec import _core
from fieldspec._arguments import Names, Paths, StrPath, name_list, path_list, require_positive
from fieldspec._model import Dialect


@dataclass(frozen=True, repr=False)
class Export:
    """The result of `export`. Cases go by their ids."""

    written: list[str]
    known_bugs: list[str]
    """Those among them on which rustc departs from the spec."""
    left_out: dict[str, str]
    """The cases that were not written, each with the reason."""
    missing_rules: list[str]
    """The rules that the tests in `missing_from` do not pin."""
    uncovered_rules: list[str]
    """Those among them that no written case pins either."""
    added_departures: list[str]
    """The quirks of rustc that only the new tests show."""
    removed: int
    """How many stale files of earlier exports were removed."""

    def __repr__(self) -> str:
        return f"<Export: {len(self.written)} written, {len(self.left_out)} left out>"


def export(
    out: StrPath,
    paths: Paths = (),
    spec: str | None = None,
    *,
    to: Literal["rustc", "data"],
    filter: Names = (),
    rule: Names = (),
    shard: str | None = None,
    dialect: Dialect | None = None,
    missing_from: Paths = (),
    impl: str = "rustc",
    force: bool = False,
    jobs: int | None = None,
) -> Export:
    """Writes cases into the folder `out`, as `fieldspec export` does, with the same options."""
    require_positive(jobs=jobs)
    if to not in ("rustc", "data"):
        raise ValueError(f"`to` must be rustc or data, not {to!r}")
    options: dict[str, object] = {
        "to": to,
        "paths": path_list(paths),
        "spec": spec,
        "filters": name_list(filter),
        "rules": name_list(rule),
        "shard": shard,
        "dialect": dialect,
        "missing_from": path_list(missing_from),
        "rustc": impl,
        "force": force,
        "jobs": jobs,
        "cache": True,
    }
    return Export(**_core.export(Path(out), options))

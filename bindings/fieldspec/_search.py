"""Generating programs, comparing two specs, and shrinking a disagreement."""

from dataclasses import dataclass, field
from pathlib import Path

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
from fieldspec._implementation import Implementation, tool_options
from fieldspec._model import Crate, Dialect, Judgement, make_crates, make_judgement
from fieldspec._oracle import Source, read_program


@dataclass(frozen=True)
class Difference:
    """One kind of difference between two specs, with the smallest program that shows it."""

    kind: str
    count: int
    behaves_differently: bool = field(repr=False)
    """Whether the program is valid under both, but prints or ends differently."""
    source: str = field(repr=False)
    dependencies: list[Crate] = field(repr=False)
    judgements: dict[str, Judgement] = field(repr=False)
    """By spec."""


@dataclass(frozen=True)
class SpecDiff:
    """The result of `diff`."""

    specs: tuple[str, str]
    programs: int
    undecided: int
    """How many of them one of the specs could not judge or run."""
    differences: list[Difference]
    markdown: str = field(repr=False)


@dataclass(frozen=True)
class Reduction:
    """The result of `reduce`."""

    outcome: str
    detail: str
    source: str = field(repr=False)
    """The smallest program, as a case that says what the oracle expects."""
    dependencies: list[Crate] = field(repr=False)
    report: str = field(repr=False)
    """A bug report, in Markdown."""
    path: Path | None = field(repr=False)
    """Where it was written, if `out` was given."""


def generate(
    out: StrPath,
    spec: str | None = None,
    *,
    count: int = 1000,
    seed: int = 1,
    exhaustive: bool = False,
    bound: int = 2,
) -> list[Path]:
    """Writes programs that exercise a spec into the folder `out`, and gives their files."""
    require_positive(count=count)
    require_not_negative(seed=seed, bound=bound)
    options: dict[str, object] = {
        "count": count,
        "seed": seed,
        "exhaustive": exhaustive,
        "bound": bound,
    }
    return _core.generate(Path(out), spec, options)


def diff(
    first: str,
    second: str,
    paths: Paths = (),
    *,
    count: int = 1000,
    seed: int = 1,
    reduce: bool = True,
    jobs: int | None = None,
) -> SpecDiff:
    """Finds where two specs differ, on the cases and on `count` generated programs for each."""
    require_positive(jobs=jobs)
    require_not_negative(count=count, seed=seed)
    data = _core.diff(
        first,
        second,
        {"paths": path_list(paths), "count": count, "seed": seed, "reduce": reduce, "jobs": jobs},
    )
    differences = [
        Difference(
            dependencies=make_crates(each.pop("dependencies")),
            judgements={row["spec"]: make_judgement(row) for row in each.pop("judgements")},
            **each,
        )
        for each in data.pop("differences")
    ]
    return SpecDiff(differences=differences, **data)


def reduce(
    source: Source,
    spec: str | None = None,
    *,
    impl: str | Implementation | None = None,
    edition: int | str | None = None,
    dialect: Dialect | None = None,
    config: StrPath | None = None,
    without: Names = (),
    out: StrPath | None = None,
    jobs: int | None = None,
    timeout: float | None = None,
) -> Reduction | None:
    """Shrinks a program while the oracle and `impl` disagree on it. None if they agree.

    `impl` is by default rustc, or `lowered` for a spec that rustc does not claim.
    """
    require_positive(jobs=jobs, timeout=timeout)
    options = {
        **tool_options([] if impl is None else [impl]),
        "config": optional_path(config),
        "without": name_list(without),
        "out": optional_path(out),
        "jobs": jobs,
        "timeout": timeout,
        "batch": True,
    }
    data = _core.reduce(read_program(source, spec, edition, dialect), options)
    if data is None:
        return None
    return Reduction(dependencies=make_crates(data.pop("dependencies")), **data)

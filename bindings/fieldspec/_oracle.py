"""The oracle and the corpus, as functions."""

import os
from pathlib import Path

from fieldspec import _core
from fieldspec._arguments import Names, Paths, StrPath, encoded, name_list, path_list
from fieldspec._errors import LoweringError
from fieldspec._model import (
    Case,
    Dialect,
    Judgement,
    Program,
    Rule,
    make_case,
    make_diagnostic,
    make_judgement,
)

Source = str | bytes | os.PathLike[str] | Case
"""A `str` or `bytes` is a program's text, and a path is read from its file."""

_pool = _core.OraclePool()


def read_program(
    source: Source, spec: str | None, edition: int | str | None, dialect: Dialect | None = None
) -> _core.Program:
    year = None if edition is None else str(edition)
    if isinstance(source, Case):
        # Its file says what the dataclass does not hold: its modules, flags and `cfg` names.
        stored = _core.read_revision(source.path, source.revision, dialect or source.dialect)
        if year is None and dialect in (None, source.dialect):
            year = str(source.edition)
        crates = [(c.name, encoded(c.source), str(c.edition)) for c in source.dependencies]
        return stored.with_crates(crates).with_text(
            encoded(source.source), spec or source.spec, year
        )
    if isinstance(source, Program):
        return source._whole.with_text(encoded(source), spec, year)
    if isinstance(source, str | bytes):
        text = encoded(source) if isinstance(source, str) else source
        return _core.Program(text, Path("<source>"), spec, year, dialect)
    return _core.Program(None, Path(source), spec, year, dialect)


def assess(case: _core.Program) -> Case:
    return make_case(_pool.assess(case))


def check(
    source: Source,
    spec: str | None = None,
    *,
    edition: int | str | None = None,
    run: bool = True,
    dialect: Dialect | None = None,
    confirm: bool = False,
    referee: StrPath | None = None,
    without: Names = (),
) -> Judgement:
    """Judges a program and, if it is valid and `run` is set, interprets its `main`.

    `spec` and `edition` override the source's directives; the defaults are rfc3681 and 2021.
    `confirm` adds the `second_opinion` of the rustc on the PATH, or of the program `referee`.
    `without` switches rules off.
    """
    program = read_program(source, spec, edition, dialect)
    path = None if referee is None else os.fspath(referee)
    confirms = confirm or path is not None
    return make_judgement(_pool.check(program, run, name_list(without), confirms, path))


def compare(
    source: Source, also: Names = (), *, edition: int | str | None = None
) -> dict[str, Judgement]:
    """The judgement under `stable`, each proposal and each join in `also`, by spec."""
    rows = _pool.compare(read_program(source, None, edition), name_list(also))
    return {row["spec"]: make_judgement(row) for row in rows}


def lower(source: Source, spec: str | None = None, *, edition: int | str | None = None) -> str:
    """The program's own crate in stable Rust. Raises LoweringError if there is no such text."""
    lowering = _pool.lower(read_program(source, spec, edition))
    if "root" in lowering:
        return str(lowering["root"]["source"])
    if "obstacle" in lowering:
        raise LoweringError(f"no faithful rewriting: {make_diagnostic(lowering['obstacle'])}")
    judgement = make_judgement(lowering["judgement"])
    raise LoweringError(f"the verdict is `{judgement.verdict}`: {judgement.diagnostics[0]}")


def rules(spec: str | None = None) -> list[Rule]:
    """The rules of a spec, those of stable Rust included; or every rule."""
    return [Rule(**rule) for rule in _core.rules(spec)]


def cases(
    paths: Paths = (),
    spec: str | None = None,
    *,
    filter: Names = (),
    dialect: Dialect | None = None,
) -> list[Case]:
    """The cases in the files and folders, or in the bundled corpus, sorted by id."""
    return list(map(assess, _core.load_cases(path_list(paths), spec, name_list(filter), dialect)))


def corpus() -> Path:
    """The folder of the bundled corpus."""
    return _core.corpus()

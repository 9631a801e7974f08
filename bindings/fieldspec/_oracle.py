"""The oracle and the corpus, as functions."""

import os
from pathlib import Path

from fieldspec import _core
from fieldspec._arguments import Names, Paths, StrPath, name_list, path_list
from fieldspec._errors import InputError, LoweringError
from fieldspec._model import (
    Case,
    Dialect,
    Judgement,
    Rule,
    make_case,
    make_diagnostic,
    make_judgement,
)

Source = str | bytes | os.PathLike[str] | Case
"""A `str` or `bytes` is a program's text; a path or a case is read from its file."""

_pool = _core.OraclePool()


def _program(
    source: Source, spec: str | None, edition: int | str | None, dialect: Dialect | None = None
) -> _core.Program:
    revision = None
    if isinstance(source, Case):
        dialect = dialect or source.dialect
        spec, revision, source = spec or source.spec, source.revision, source.path
    if isinstance(source, str):
        # A lone surrogate is passed on, to be refused with its place like any other bad byte.
        text, file = source.encode("utf-8", "surrogatepass"), Path("<source>")
    elif isinstance(source, bytes):
        text, file = source, Path("<source>")
    else:
        file = Path(source)
        try:
            text = file.read_bytes()
        except OSError as error:
            raise InputError(f"{file}: cannot be read: {error.strerror}") from error
    return _core.Program(
        text, file, spec, None if edition is None else str(edition), revision, dialect
    )


def check(
    source: Source,
    spec: str | None = None,
    *,
    edition: int | str | None = None,
    run: bool = True,
    dialect: Dialect | None = None,
    confirm: bool = False,
    referee: StrPath | None = None,
) -> Judgement:
    """Judges a program and, if it is valid and `run` is set, interprets its `main`.

    `spec` and `edition` override the source's directives; the defaults are rfc3681 and 2021.
    `confirm` adds the `second_opinion` of the rustc on the PATH, or of the program `referee`.
    """
    program = _program(source, spec, edition, dialect)
    if confirm or referee is not None:
        return make_judgement(
            _pool.confirm(program, run, None if referee is None else os.fspath(referee))
        )
    return make_judgement(_pool.check(program, run))


def compare(
    source: Source, also: Names = (), *, edition: int | str | None = None
) -> dict[str, Judgement]:
    """The judgement under `stable`, each proposal and each join in `also`, by spec."""
    rows = _pool.compare(_program(source, None, edition), name_list(also))
    return {row["spec"]: make_judgement(row) for row in rows}


def lower(source: Source, spec: str | None = None, *, edition: int | str | None = None) -> str:
    """The program's own crate in stable Rust. Raises LoweringError if there is no such text."""
    lowering = _pool.lower(_program(source, spec, edition))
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
    return [
        make_case(case) for case in _pool.cases(path_list(paths), spec, name_list(filter), dialect)
    ]


def corpus() -> Path:
    """The folder of the bundled corpus."""
    return _core.corpus()

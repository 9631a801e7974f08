"""The pytest plugin. It collects nothing until `--fieldspec-impl` or `--fieldspec-corpus` asks."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import cast

import pytest

import fieldspec
from fieldspec import _core
from fieldspec._collection import CaseFile, Settings, marker_names

_SETTINGS = pytest.StashKey[Settings]()
_CASE_FILES = pytest.StashKey[set[Path]]()


def pytest_addoption(parser: pytest.Parser) -> None:
    add = parser.getgroup("fieldspec", "conformance to Rust's struct proposals").addoption
    add(
        "--fieldspec-impl",
        action="append",
        default=[],
        metavar="NAME[=PROGRAM]",
        help="collect .rs cases and put them to this implementation; may be repeated",
    )
    add("--fieldspec-corpus", action="store_true", help="add the bundled corpus")
    add("--fieldspec-spec", metavar="SPEC", help="judge the cases under this spec")
    add(
        "--fieldspec-dialect",
        choices=["fieldspec", "rustc"],
        help="`rustc` reads the cases with the defaults of rustc's UI tests",
    )
    add("--fieldspec-baseline", type=Path, metavar="FILE", help="the known failures")
    add("--fieldspec-no-baseline", action="store_true", help="treat every failure as new")
    add("--fieldspec-config", type=Path, metavar="FILE", help="the fieldspec.toml to use")
    add("--fieldspec-timeout", type=float, metavar="SECONDS", help="the time for each process")


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line(
        "markers", "fieldspec(paths, spec, filter): a case; on a test, selects `fieldspec_case`"
    )
    for spec in sorted({rule.spec for rule in fieldspec.rules()}):
        config.addinivalue_line("markers", f"{marker_names(spec)[0]}: a case under {spec}")
    option = config.option
    if not option.fieldspec_impl and not option.fieldspec_corpus:
        return
    settings = Settings(
        implementations=list(dict.fromkeys(option.fieldspec_impl or ["rustc"])),
        spec=option.fieldspec_spec,
        baseline=False if option.fieldspec_no_baseline else option.fieldspec_baseline or True,
        config=option.fieldspec_config,
        timeout=option.fieldspec_timeout,
        dialect=option.fieldspec_dialect,
    )
    try:
        if settings.config and not settings.dialect:
            dialect = cast("fieldspec.Dialect | None", _core.configured_dialect(settings.config))
            settings = replace(settings, dialect=dialect)
        fieldspec.rules(settings.spec)
        _core.require_implementations(settings.implementations, settings.config)
    except fieldspec.Error as error:
        raise pytest.UsageError(f"fieldspec: {error}") from None
    config.stash[_SETTINGS] = settings
    if option.fieldspec_corpus and str(fieldspec.corpus()) not in config.args:
        config.args.append(str(fieldspec.corpus()))


def _case_files(config: pytest.Config) -> set[Path]:
    """The files that `fieldspec run` would take from the same paths: not one another's modules."""
    if _CASE_FILES not in config.stash:
        paths = [config.invocation_params.dir / each.partition("::")[0] for each in config.args]
        wanted = [each for each in paths if each.is_dir() or each.suffix == ".rs"]
        wanted = [each for each in wanted if each.exists()]
        found = _core.case_files(wanted, config.stash[_SETTINGS].dialect) if wanted else set()
        config.stash[_CASE_FILES] = {path.resolve() for path in found}
    return config.stash[_CASE_FILES]


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> CaseFile | None:
    settings = parent.config.stash.get(_SETTINGS, None)
    if settings is None or file_path.suffix != ".rs" or "auxiliary" in file_path.parent.parts:
        return None
    if file_path.resolve() not in _case_files(parent.config):
        return None
    return CaseFile.from_parent(parent, path=file_path, settings=settings)


def pytest_generate_tests(metafunc: pytest.Metafunc) -> None:
    """Runs a test that takes `fieldspec_case` once for each case that its marker selects."""
    if "fieldspec_case" not in metafunc.fixturenames:
        return
    marker = metafunc.definition.get_closest_marker("fieldspec")
    cases = fieldspec.cases(*marker.args, **marker.kwargs) if marker else fieldspec.cases()
    metafunc.parametrize(
        "fieldspec_case",
        [
            pytest.param(
                case,
                id=case.id,
                marks=[getattr(pytest.mark, name) for name in marker_names(case.spec)],
            )
            for case in cases
        ],
    )


@pytest.fixture(scope="session")
def fieldspec_oracle() -> Callable[..., fieldspec.Judgement]:
    """The oracle: `fieldspec.check`."""
    return fieldspec.check


@pytest.fixture(scope="session")
def fieldspec_cases() -> list[fieldspec.Case]:
    """Every case of the bundled corpus."""
    return fieldspec.cases()

"""The pytest plugin. It collects nothing until `--fieldspec-impl` or `--fieldspec-corpus` asks."""

from collections import Counter
from collections.abc import Callable, Generator
from pathlib import Path

import pytest

import fieldspec
from fieldspec._arguments import name_list
from fieldspec._collection import CaseFile, marker_names
from fieldspec._suite import Suite


def pytest_addoption(parser: pytest.Parser) -> None:
    add = parser.getgroup("fieldspec", "conformance to Rust's struct proposals").addoption
    add(
        "--fieldspec-impl",
        action="append",
        default=[],
        metavar="NAME[=PROGRAM]",
        help="collect .rs cases and put them to this implementation, which may also be the "
        "MODULE:ATTRIBUTE of a fieldspec.Implementation; may be repeated",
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
    try:
        config.pluginmanager.register(_Gate(Suite(config)), "fieldspec-gate")
    except fieldspec.Error as error:
        raise pytest.UsageError(f"fieldspec: {error}") from None


class _Gate:
    """The hooks that act once an option has asked for cases."""

    def __init__(self, suite: Suite) -> None:
        self.suite = suite
        self.outcomes: Counter[str] = Counter()

    @pytest.hookimpl(wrapper=True)
    def pytest_make_collect_report(
        self, collector: pytest.Collector
    ) -> Generator[None, pytest.CollectReport, pytest.CollectReport]:
        if not isinstance(collector, pytest.Session):
            return (yield)
        try:
            self.suite.find_cases()
        except fieldspec.Error as error:
            raise pytest.UsageError(f"fieldspec: {error}") from None
        report = yield
        starts = [node.path for node in report.result]
        for file, source in self.suite.take_unreached(starts).items():
            tops = (fieldspec.corpus(), collector.config.rootpath, Path(file.anchor))
            name = file.relative_to(next(filter(file.is_relative_to, tops))).as_posix()
            report.result.append(
                CaseFile.from_parent(
                    collector, path=file, nodeid=name, suite=self.suite, source=source
                )
            )
        return report

    def pytest_collect_file(self, file_path: Path, parent: pytest.Collector) -> CaseFile | None:
        source = self.suite.files.get(file_path.resolve()) if file_path.suffix == ".rs" else None
        if source is None:
            return None
        return CaseFile.from_parent(parent, path=file_path, suite=self.suite, source=source)

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.when == "call" and ".rs::" in report.nodeid:
            was_skipped = report.skipped and not hasattr(report, "wasxfail")
            self.outcomes["skipped" if was_skipped else "judged"] += 1

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        if set(self.outcomes) == {"skipped"} and session.exitstatus == pytest.ExitCode.OK:
            session.exitstatus = pytest.ExitCode.TESTS_FAILED

    def pytest_terminal_summary(self, terminalreporter: "pytest.TerminalReporter") -> None:
        if "judged" not in self.outcomes and not terminalreporter.config.option.collectonly:
            why = "every selected case was skipped" if self.outcomes else "no case was run"
            terminalreporter.write_line(f"fieldspec: nothing was judged: {why}", yellow=True)


def _marked_cases(marker: pytest.Mark) -> list[fieldspec.Case]:
    """pytest would skip a test that has no cases, and so hide a misspelling."""
    filters = name_list(marker.kwargs.get("filter", ()))
    cases: dict[str, fieldspec.Case] = {}
    for chosen in [[each] for each in filters] or [[]]:
        found = fieldspec.cases(*marker.args, **{**marker.kwargs, "filter": chosen})
        if not found:
            what = f"the filter {chosen[0]!r}" if chosen else "the marker"
            pytest.fail(f"fieldspec: {what} selects no case", pytrace=False)
        cases.update((case.id, case) for case in found)
    return [cases[name] for name in sorted(cases)]


def pytest_generate_tests(metafunc: pytest.Metafunc) -> None:
    """Runs a test that takes `fieldspec_case` once for each case that its marker selects."""
    if "fieldspec_case" not in metafunc.fixturenames:
        return
    marker = metafunc.definition.get_closest_marker("fieldspec")
    cases = _marked_cases(marker) if marker else fieldspec.cases()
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

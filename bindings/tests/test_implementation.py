"""Python functions as checkers and rewriters, and cases that are judged again."""

import dataclasses
import re
import signal
import threading
from pathlib import Path
from xml.etree import ElementTree

import pytest

import fieldspec
from fieldspec import Implementation, Problem

PRIVACY = "rfc3681/privacy"
FILLS = "rfc3681/rest/fills-several"


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def outcomes(tool, **options):
    return {each.outcome for each in fieldspec.run(impl=tool, **options).results} - {"skipped"}


def oracle(without=()):
    def check(program):
        return fieldspec.check(program, run=False, without=without).diagnostics

    return Implementation("oracle", check=check, codes=True, reads_spec=True)


def test_a_checker_that_knows_the_answers_passes():
    assert outcomes(oracle(), filter=PRIVACY) == {"pass"}


def test_a_checker_that_lacks_one_rule_fails_under_it():
    run = fieldspec.run(impl=oracle("rfc3681.rest.privacy"), filter=PRIVACY)
    assert run.failures
    assert all("rfc3681.rest.privacy" in each.rules for each in run.failures)


@pytest.mark.parametrize(
    ("options", "wanted"),
    [
        ({"check": lambda _: []}, {"pass", "missed-error"}),
        ({"check": lambda _: True, "verdict_only": True}, {"pass", "missed-error"}),
        ({"check": lambda _: False, "verdict_only": True}, {"pass", "false-error"}),
        ({"check": lambda _: [Problem(1000)]}, {"false-error", "wrong-error"}),
        (
            {"check": lambda text: [] if "fn" in text else [Problem(1)], "valid_only": True},
            {"pass"},
        ),
        ({"check": lambda _: 1 / 0}, {"crash"}),
        ({"check": lambda _: (1 / 0 for _ in "a")}, {"crash"}),
        ({"rewrite": lambda _: exit(0)}, {"crash"}),
        ({"rewrite": lambda _: ""}, {"changed-meaning"}),
        ({"rewrite": lambda text: text + "\n"}, {"pass"}),
    ],
)
def test_each_fault_has_its_outcome(options, wanted):
    filters = [FILLS, f"{PRIVACY}/sibling-module"]
    assert outcomes(Implementation("tool", **options), filter=filters) == wanted


def test_a_checker_of_valid_programs_must_reject_something():
    with pytest.raises(fieldspec.RunnerError, match="accepts a file that is not Rust"):
        outcomes(Implementation("tool", check=lambda _: [], valid_only=True), filter=FILLS)


def test_codes_are_judged_only_if_they_are_claimed():
    def check(program):
        return [Problem(each.line, code="E0001") for each in fieldspec.check(program).diagnostics]

    tools = [Implementation("tool", check=check, codes=codes) for codes in (False, True)]
    found = [outcomes(tool, filter=f"{PRIVACY}/sibling-module") for tool in tools]
    assert found == [{"pass"}, {"wrong-error"}]


def test_a_rewriter_is_given_every_file():
    Path("a.rs").write_text("//@ check-pass\nmod pen;\nfn main() { pen::Pen { .. }; }\n")
    Path("pen.rs").write_text("pub struct Pen { pub width: u8 = 3 }\n")
    lossy = Implementation("lossy", rewrite=lambda text: text.replace(" = 3", ""))
    assert outcomes(lossy, paths="a.rs") == {"changed-meaning"}
    assert outcomes(Implementation("same", rewrite=str), paths="a.rs") == {"pass"}


def test_it_has_a_baseline_and_every_report():
    tool = Implementation("lax", check=lambda _: [], version="2.1")
    assert not fieldspec.run(impl=tool, filter=PRIVACY).passed
    fieldspec.run(impl=tool, filter=PRIVACY, bless=True)
    assert 'versions = ["2.1"]' in Path("baselines/lax.toml").read_text()
    reports = {kind: f"report.{kind}" for kind in ("junit", "json", "html", "markdown")}
    run = fieldspec.run(impl=tool, filter=PRIVACY, **reports)
    assert run.passed and run.known_failures
    assert all("lax" in Path(name).read_text() for name in reports.values())
    assert len(ElementTree.parse("report.junit").findall(".//testcase")) == len(run.results)


def test_skips_are_counted():
    def check(program):
        if program.dependencies:
            raise fieldspec.Skip("it reads one crate")
        return fieldspec.check(program).diagnostics

    tool = Implementation("single", check=check, reads_spec=True)
    run = fieldspec.run(impl=tool, filter=PRIVACY)
    assert run.passed
    assert "it reads one crate" in {each.detail for each in run.results}
    assert not fieldspec.run(impl=tool, filter=PRIVACY, max_skips=0).passed


def test_a_crash_shows_the_traceback():
    [failure] = fieldspec.run(
        impl=Implementation("t", check=lambda _: {}["key"]), filter=FILLS
    ).failures
    assert "KeyError: 'key'" in failure.explanation
    assert "test_implementation.py" in failure.explanation


@pytest.mark.parametrize(
    "options", [{"check": lambda _: None}, {"check": bool}, {"check": str}, {"rewrite": len}]
)
def test_a_result_of_the_wrong_type_ends_the_run(options):
    with pytest.raises(TypeError, match="tool must give"):
        fieldspec.run(impl=Implementation("tool", **options), filter=PRIVACY, bless=True)
    assert not Path("baselines/tool.toml").exists()


@pytest.mark.parametrize(
    ("name", "options", "words"),
    [
        ("../up", {"check": list}, "cannot name a baseline"),
        ("tool", {}, "needs one function"),
        ("tool", {"check": list, "rewrite": str}, "needs one function"),
        ("tool", {"check": list, "specs": "rfc3861"}, "did you mean"),
        ("tool", {"check": list, "depth": "run"}, "parse or check"),
        ("tool", {"rewrite": str, "codes": True}, "no checker"),
    ],
)
def test_a_bad_description_is_refused(name, options, words):
    with pytest.raises((TypeError, ValueError), match=words):
        Implementation(name, **options)


def test_two_tools_cannot_share_a_name():
    with pytest.raises(ValueError, match="two implementations are named rustc"):
        fieldspec.run(impl=["rustc", Implementation("rustc", rewrite=str)])


def test_it_is_called_on_this_thread_where_ctrl_c_reaches_it():
    threads = []

    def check(_):
        threads.append(threading.current_thread())
        if len(threads) == 3:
            signal.raise_signal(signal.SIGINT)
        return []

    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            fieldspec.run(impl=Implementation("tool", check=check), filter=PRIVACY, jobs=4)
    finally:
        signal.signal(signal.SIGINT, previous)
    assert threads == [threading.current_thread()] * 3


def test_a_tool_that_changes_nothing_keeps_the_meaning_of_every_case():
    def meaning(judgement):
        rules = {each.rule for each in judgement.diagnostics}
        return judgement.verdict, rules, judgement.stdout, judgement.exit_code

    cases = [case for case in fieldspec.cases() if case.expected]
    assert any(case.dependencies for case in cases) and any(case.revision for case in cases)
    # As many tools do, it drops the comments, and with them the directives.
    changed = [
        case.id
        for case in cases
        if meaning(case.check(re.sub(r"(?m)^//.*", "", case.source))) != meaning(case.expected)
    ]
    assert changed == []


def test_a_case_is_judged_as_it_now_stands():
    [case] = fieldspec.cases(filter=f"{PRIVACY}/other-crate-public")
    assert case.check("this is not Rust").verdict == "reject"
    emptied = [dataclasses.replace(crate, source="") for crate in case.dependencies]
    for change in ({"source": "this is not Rust"}, {"dependencies": emptied}, {"spec": "stable"}):
        assert fieldspec.check(dataclasses.replace(case, **change)).verdict == "reject"
    old = dataclasses.replace(case, source="fn main() { let async = 1; }", edition=2015)
    assert fieldspec.check(old).verdict == "accept"
    assert fieldspec.compare(old)["rfc3681"].verdict == "accept"
    assert "async" in fieldspec.lower(old)

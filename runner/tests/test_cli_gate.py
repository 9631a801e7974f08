"""The gate on rustc and on compilers that misbehave."""

import subprocess
from xml.etree import ElementTree

import pytest
from workbench import CORPUS, PRIVATE, VALID, Workbench, rustc_error

WRITES_PROGRAM = "printf '#!/bin/sh\\n{}\\n' >program; chmod +x program"


def test_the_real_compiler_holds_the_gate(bench: Workbench) -> None:
    bench.corpus(valid=VALID, private=PRIVATE)
    gate = bench.run()
    assert (gate.code, gate.column("outcome")) == (0, {"private": "pass", "valid": "pass"})
    assert gate.column("observed")["valid"]["stdout"] == "3\n"
    assert list(bench.scratch.iterdir()) == []


@pytest.mark.parametrize(
    ("body", "valid", "private"),
    [
        pytest.param(WRITES_PROGRAM.format("echo 3"), "pass", "missed-error", id="accepts"),
        pytest.param("exit 0", "crash", "missed-error", id="writes-nothing"),
        pytest.param("exit 1", "false-error", "wrong-error", id="rejects"),
        pytest.param(rustc_error(5, "E0451"), "false-error", "pass", id="right-error"),
        pytest.param(rustc_error(3, "E0451"), "false-error", "wrong-error", id="wrong-line"),
        pytest.param(rustc_error(5, "E0308"), "false-error", "wrong-error", id="wrong-code"),
        pytest.param(WRITES_PROGRAM.format("echo 4"), "wrong-output", "missed-error", id="output"),
        pytest.param(
            WRITES_PROGRAM.format("echo 3; exit 7"), "wrong-exit-code", "missed-error", id="exit"
        ),
        pytest.param("kill -SEGV $$", "crash", "crash", id="crashes"),
        pytest.param(f"({rustc_error(5, 'E0451')}); exit 101", "crash", "crash", id="panics"),
        pytest.param("yes", "crash", "crash", id="floods"),
    ],
)
def test_a_faulty_compiler_fails_the_gate(
    bench: Workbench, body: str, valid: str, private: str
) -> None:
    bench.corpus(valid=VALID, private=PRIVATE)
    gate = bench.run(bench.stand_in(body))
    assert (gate.code, gate.column("outcome")) == (1, {"private": private, "valid": valid})


@pytest.mark.parametrize("body", ["exit 0", "exit 1", "kill -SEGV $$", "sleep 600"])
def test_so_does_one_that_will_not_even_give_its_version(bench: Workbench, body: str) -> None:
    bench.corpus(private=PRIVATE)
    gate = bench.run(f"--impl=rustc={bench.script('mute', body)}", "--timeout=0.3")
    assert (gate.code, gate.column("status")) == (1, {"private": "failed"})


def test_a_failure_is_explained_and_its_command_repeats_it(bench: Workbench) -> None:
    bench.corpus(**{"a b's": PRIVATE, "other": PRIVATE})
    gate = bench.run(bench.stand_in("exit 0"))
    for line in (
        "rule:     rfc3681.rest.privacy",
        "expected: rejected at line 5",
        "happened: accepted",
    ):
        assert line in gate.out
    command = gate.column("repeat")["a b's"]
    assert command in gate.out
    again = subprocess.run(
        command, shell=True, cwd=bench.folder, env=bench.environment, capture_output=True, text=True
    )
    assert again.returncode == 1
    assert "FAIL a b's [rustc]" in again.stdout
    assert "(1 case," in again.stdout


def test_only_overflowing_literals_decides_a_verdict(bench: Workbench) -> None:
    bench.corpus(
        denied="#![deny(warnings)]\n#[forbid(dead_code)]\nstruct Idle;\nfn main() { let x = 1; }\n",
        divides="fn main() { if false { let _ = 1 / 0; } }\n",
        overrides=(
            "struct A { a: u8 = 1 }\n"
            "impl Default for A { fn default() -> A { A { a: 2 } } }\nfn main() {}\n"
        ),
        overflows="fn main() { let _: u8 = 256; } //~ ERROR stable.lint.overflowing-literals\n",
        asks="#![feature(default_field_values)]\n" + VALID,
    )
    gate = bench.run()
    assert set(gate.column("outcome").values()) == {"pass"}
    assert gate.column("observed")["overflows"]["kind"] == "rejected"


def test_an_open_question_takes_any_verdict_but_no_crash(bench: Workbench) -> None:
    bench.corpus(
        open="//@ unspecified\n#[derive(Default)]\n"
        "enum E { #[default] V { a: u8 = 1, b: u8 } }\nfn main() {}\n"
    )
    codes = [bench.run(bench.stand_in(f"exit {code}")).code for code in (0, 1, 101)]
    assert codes == [0, 0, 1]


def test_a_bad_case_fails_the_gate_and_stops_no_other(bench: Workbench) -> None:
    bench.corpus(valid=VALID, typo="//@ run-pas\n", wrong=VALID)
    bench.write("cases/wrong.run.stdout", "4\n")
    for gate in (bench.run(), bench.gate("verify", "cases")):
        assert gate.code == 1
        assert gate.column("status") == {"typo": "error", "valid": "passed", "wrong": "error"}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("cases --impl rustc=./absent", "`rustc` is missing"),
        ("cases --impl rustc --impl rustc-0.1", "fetch-tools"),
        ("cases --impl rustc+absent", "rustup toolchain install absent"),
        ("cases --filter nothing", "the selection is empty"),
        ("cases/baselines", "the selection is empty"),
        ("nowhere", "cannot read nowhere"),
        ("cases --baseline absent.toml", "cannot read absent.toml"),
        ("cases --filter unclaimed", "every selected case was skipped"),
    ],
)
def test_a_job_that_cannot_be_done_exits_2(bench: Workbench, arguments: str, message: str) -> None:
    bench.corpus(valid=VALID, unclaimed="//@ spec: rfc1806\nfn main() {}\n")
    done = bench.fieldspec("run", *arguments.split())
    assert done.code == 2
    assert message in done.err


def test_cases_are_chosen_by_name_and_by_rule(bench: Workbench) -> None:
    bench.corpus(**{"a/valid": VALID, "b/private": PRIVATE, "b/plain": "fn main() {}\n"})

    def chosen(*arguments: str) -> list[str]:
        return list(bench.gate("verify", "cases", *arguments).column("status"))

    assert chosen("--filter", "b") == ["b/plain", "b/private"]
    assert chosen("--filter", "*lid", "--filter", "plain.rs") == ["a/valid", "b/plain"]
    assert chosen("--filter", "b", "--rule", "rfc3681.rest.privacy") == ["b/private"]


def test_rustcs_departures_are_known_and_fail_without_the_baseline(bench: Workbench) -> None:
    selection = ("run", CORPUS / "rfc3681/empty-rest", CORPUS / "rfc3681/non-exhaustive", "--batch")
    held = bench.gate(*selection)
    assert held.code == 0
    assert "Known departures of rustc" in held.out
    bare = bench.gate(*selection, "--no-baseline")
    assert bare.code == 1
    for rule in ("rfc3681.rest.no-defaults", "rfc3681.non-exhaustive.variant"):
        assert f"rule:     {rule}" in bare.out


def test_junit_has_one_uniquely_named_test_for_each_result(bench: Workbench) -> None:
    bench.corpus(**{"a<&>": PRIVATE, "bad": "//@ nonsense\n", "skip": "//@ proc-macro: x.rs\n"})
    noisy = bench.stand_in(r"printf '\033[31m\377\001]]>' >&2; exit 9", "1.90.0")
    bench.run(noisy, bench.stand_in(rustc_error(5, "E0451")), "--junit", "out/junit.xml")
    root = ElementTree.fromstring(bench.read("out/junit.xml"))
    assert len({test.get("name") for test in root.iter("testcase")}) == 6
    assert [root.get(key) for key in ("tests", "failures", "errors")] == ["6", "1", "2"]
    assert len(list(root.iter("skipped"))) == 2
    assert r"\x1B[31m\xFF\x01]]>" in (root.findtext(".//failure") or "")


def test_the_matrix_and_the_differences(bench: Workbench) -> None:
    bench.corpus(private=PRIVATE, same="//@ check-pass\nfn main() {}\n")
    lax = bench.stand_in("exit 0").replace("=rustc=", "=lax=")
    out = bench.run("--impl=rustc", lax, "--matrix", "--differences").out
    rows = [line.split() for line in out.splitlines()]
    assert ["rfc3681.rest.privacy", "1/1", "0/1", "!"] in rows
    assert ["private", "pass", "missed-error"] in rows
    assert ["same", "pass", "pass"] not in rows


def test_a_rule_is_scored_on_the_cases_that_pin_it(bench: Workbench) -> None:
    bench.corpus(valid=VALID, union="union U { a: u8 = 1 } //~ ERROR\nfn main() {}\n")
    gate = bench.run(bench.stand_in(WRITES_PROGRAM.format("echo 3")), "--matrix")
    assert ["rfc3681.field.no-union", "0/1", "!"] in [
        line.split() for line in gate.out.splitlines()
    ]
    assert "rfc3681.field.no-union" in gate.record["cases"][1]["subjects"]


def test_junit_names_files_only_when_asked(bench: Workbench) -> None:
    bench.corpus(a=VALID)
    for flags, file in [([], None), (["--junit-files"], "cases/a.rs")]:
        bench.fieldspec("verify", "cases", "--junit=junit.xml", *flags)
        tests = ElementTree.fromstring(bench.read("junit.xml")).iter("testcase")
        assert [test.get("file") for test in tests] == [file]


def test_github_marks_the_failing_line(bench: Workbench) -> None:
    bench.corpus(**{"a,b": PRIVATE})
    compiler = bench.stand_in("exit 0")
    assert "::error" not in bench.run(compiler).out
    bench.environment["GITHUB_ACTIONS"] = "true"
    assert bench.run(compiler).out.startswith("::error file=cases/a%2Cb.rs,line=5,title=")


def test_a_false_error_is_charged_to_the_rule_that_was_not_followed(bench: Workbench) -> None:
    bench.corpus(lazy="struct Pen { width: u8 = 1 / 0 }\nfn main() {}\n")
    gate = bench.run(bench.stand_in(rustc_error(1, "E0080")))
    assert gate.column("at_fault") == {"lazy": ["rfc3681.default.lazy"]}
    assert "rule:     rfc3681.default.lazy\n" in gate.out


@pytest.mark.parametrize("static", ["Hook = Hook { .. }", "&[Hook] = &[Hook { .. }]"])
def test_the_quirks_predict_rustc_on_a_static_that_holds_a_foreign_closure(
    bench: Workbench, static: str
) -> None:
    bench.write("cases/auxiliary/hook.rs", "pub struct Hook { pub call: fn() = || () }\n")
    bench.corpus(
        held="//@ spec: rfc3681+rustc-quirks\n//@ aux-crate: hook=hook.rs\n//@ build-fail\n"
        f"use hook::Hook;\nstatic HELD: {static};\n"
        "fn main() {}\n//~? ERROR rustc-quirks.rest.across-crates\n"
    )
    assert bench.run().column("outcome") == {"held": "pass"}

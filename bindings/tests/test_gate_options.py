"""What keeps a gate from passing wrongly is there in Python too."""

from pathlib import Path

import pytest

import fieldspec

VALID = 'struct Pen { width: u8 = 3 }\nfn main() { println!("{}", Pen { .. }.width); }\n'


def test_confirm_adds_the_referees_opinion(tmp_path: Path) -> None:
    assert fieldspec.check(VALID).second_opinion is None
    assert fieldspec.check(VALID, confirm=True).second_opinion.result == "agrees"
    lax = tmp_path / "lax"
    lax.write_text('#!/bin/sh\n[ -f "$1" ] && sed -i s/true/1/ "$1"\nexec rustc "$@"\n')
    lax.chmod(0o755)
    opinion = fieldspec.check("fn main() { let _: u8 = true; }", referee=lax).second_opinion
    assert opinion.result == "disagrees"
    with pytest.raises(fieldspec.RunnerError, match="the referee is missing"):
        fieldspec.check(VALID, referee=tmp_path / "absent")


def test_a_valid_program_may_have_no_output() -> None:
    judgement = fieldspec.check('fn main() { println!("{}", &1u8 as *const u8 as usize); }')
    assert (judgement.verdict, judgement.stdout, bool(judgement.not_run)) == ("accept", None, True)


def test_the_dialect_decides_whether_the_feature_is_on(tmp_path: Path) -> None:
    (tmp_path / "a.rs").write_text("//@ run-pass\n" + VALID)
    assert fieldspec.check(VALID, dialect="rustc").diagnostics[0].code == "E0658"
    assert fieldspec.cases(tmp_path, dialect="rustc")[0].problem
    assert fieldspec.coverage(tmp_path, dialect="rustc").left_out
    assert [fieldspec.run(tmp_path, dialect=each).passed for each in ("rustc", None)] == [
        False,
        True,
    ]


def test_skips_cannot_hold_the_gate(tmp_path: Path) -> None:
    (tmp_path / "a.rs").write_text("//@ ignore-test\n")
    run = fieldspec.run(tmp_path)
    assert (run.passed, run.error) == (False, "nothing was judged: every selected case was skipped")
    (tmp_path / "b.rs").write_text(VALID)
    assert [fieldspec.run(tmp_path, max_skips=most).passed for most in (0, 1)] == [False, True]


def test_junit_records_a_job_that_could_not_be_done(tmp_path: Path) -> None:
    with pytest.raises(fieldspec.RunnerError):
        fieldspec.run(tmp_path, junit=tmp_path / "junit.xml")
    assert "the selection is empty" in (tmp_path / "junit.xml").read_text()

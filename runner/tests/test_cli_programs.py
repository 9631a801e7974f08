"""The commands that take one program or one rule, and the command line itself."""

import json
import subprocess

import pytest
from workbench import PRIVATE, VALID, Workbench

MIXED = """\
#[derive(Default)]
enum Tip { #[default] Round { size: u8 = 1, wear: u8 } }
fn main() {}
"""
ASSEMBLY = 'fn main() { unsafe { std::arch::asm!("nop") } }\n'


@pytest.mark.parametrize(
    ("text", "verdict", "code"),
    [
        (VALID, "accept", 0),
        (PRIVATE, "reject", 1),
        (MIXED, "unspecified", 3),
        (ASSEMBLY, "unsupported", 4),
    ],
    ids=["accept", "reject", "unspecified", "unsupported"],
)
def test_check_gives_each_verdict_its_exit_code(
    bench: Workbench, text: str, verdict: str, code: int
) -> None:
    done = bench.fieldspec("check", "--format", "json", "-", stdin=text)
    assert (json.loads(done.out)["verdict"], done.code) == (verdict, code)
    human = bench.fieldspec("check", "-", stdin=text)
    assert human.out.splitlines()[-1].startswith(verdict)


def test_check_shows_the_place_the_rule_and_its_section(bench: Workbench) -> None:
    bench.write("a.rs", PRIVATE)
    lines = bench.fieldspec("check", "a.rs").out.splitlines()
    assert lines[0].startswith("error[E0451]")
    assert lines[1] == " --> a.rs:5:25"
    carets = next(number for number, line in enumerate(lines) if "^^" in line)
    assert lines[carets].index("^^") == lines[carets - 1].index("..")
    assert lines[carets + 1].startswith("  = help: add `pub`")
    assert 'rfc3681.rest.privacy, section "Privacy interactions"' in lines[carets + 2]


def test_check_gives_a_valid_programs_output(bench: Workbench) -> None:
    answer = json.loads(bench.fieldspec("check", "--format=json", "-", stdin=VALID).out)
    assert (answer["format"], answer["stdout"], answer["exit_code"]) == (1, "3\n", 0)
    assert "rfc3681.rest.fills" in answer["rules"]


def test_a_flag_overrides_a_directive(bench: Workbench) -> None:
    assert bench.fieldspec("check", "--spec", "stable", "-", stdin=VALID).code == 1
    old = "//@ edition: 2015\nfn main() { let async = 1; let _ = async; }\n"
    assert bench.fieldspec("check", "-", stdin=old).code == 0
    assert bench.fieldspec("check", "--edition", "2021", "-", stdin=old).code == 1


def test_compare_has_a_row_for_each_proposal(bench: Workbench) -> None:
    rows = json.loads(bench.fieldspec("compare", "--format=json", "-", stdin=VALID).out)["results"]
    verdicts = {row["spec"]: row["verdict"] for row in rows}
    assert [spec for spec, verdict in verdicts.items() if verdict == "accept"] == ["rfc3681"]
    assert {"stable", "rfc1806", "rfc3683", "derive-manual-default", "gradual-init"} < set(verdicts)
    table = bench.fieldspec("compare", "--format=markdown", "-", stdin=VALID).out
    assert "| `rfc3681` | accept |" in table


def test_what_lower_prints_runs_on_stable_rust(bench: Workbench) -> None:
    source = bench.write("lowered.rs", bench.fieldspec("lower", "-", stdin=VALID).out)
    subprocess.run(["rustc", source, "--edition=2021", "--out-dir", bench.folder], check=True)
    assert subprocess.check_output([bench.folder / "lowered"]) == b"3\n"


def test_lower_prints_no_invalid_program(bench: Workbench) -> None:
    done = bench.fieldspec("lower", "-", stdin=PRIVATE)
    assert (done.code, done.out) == (1, "")
    assert "rfc3681.rest.privacy" in done.err


def test_rules_lists_each_rule_of_the_spec(bench: Workbench) -> None:
    rules = json.loads(bench.fieldspec("rules", "--spec=rfc1806", "--format=json").out)["rules"]
    assert {rule["spec"] for rule in rules} == {"stable", "rfc1806"}
    words = bench.fieldspec("rules", "--spec=rfc1806").out.split()
    assert [rule["id"] for rule in rules if rule["id"] not in words] == []


def test_explain_shows_how_the_text_is_read(bench: Workbench) -> None:
    out = bench.fieldspec("explain", "rfc3681.rest.privacy").out
    assert all(part in out for part in ("Privacy interactions", "E0451", "Java"))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("chek a.rs", "did you mean `check`?"),
        ("check", "FILE is required"),
        ("check missing.rs", "cannot read missing.rs: No such file"),
        ("check .", "is a folder with no Cargo.toml"),
        ("check --spec rfc3861 -", "did you mean `rfc3681`?"),
        ("check --spec rfc3681+rfc1806 -", "rfc1806"),
        ("check --edition 2020 -", "2020"),
        ("explain rfc3681.rest.privicy", "did you mean `rfc3681.rest.privacy`?"),
        ("run --jobs 0", "at least 1"),
        ("run --timeout 0", "above 0"),
        ("run --timeout=-1", "negative"),
        ("run --shard 3/2", "no shard `3/2`"),
        ("run --no-baseline --bless", "cannot be joined"),
        ("run --rule rfc3681.rest.privicy", "did you mean"),
        ("run --impl rustfnt", "did you mean `rustfmt`?"),
        ("run --spec rfc1806", "rustc does not claim rfc1806"),
        ("run --junit a --html a", "cannot both go to a"),
    ],
)
def test_misuse_exits_2_with_the_cause(bench: Workbench, arguments: str, message: str) -> None:
    done = bench.fieldspec(*arguments.split())
    assert (done.code, done.out) == (2, "")
    assert message in done.err

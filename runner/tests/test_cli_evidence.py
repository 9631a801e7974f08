"""A result counts for a rule only if breaking that rule would have changed what was observed."""

import json

import pytest
from controls import add_entry
from workbench import PRIVATE, VALID, Workbench, rustc_error

NAMED = "rfc3681.field.named"
PRIVACY = "rfc3681.rest.privacy"
WRITTEN = VALID.replace("{ .. }", "{ width: 4 }")
TWO_ERRORS = """\
#![feature(default_field_values)]
#[non_exhaustive]
struct Pen { width: u8 = 3 }
union Ink { n: u8 }
fn main() { let _: u8 = true; }
"""


def tool(bench: Workbench, depth: str, body: str, **keys: object) -> str:
    command = [str(bench.script(depth, body)), "{file}"]
    keys = keys or {"verdict_only": True}
    return add_entry(bench, depth, specs=["rfc3681"], depth=depth, check=command, **keys)


def pinned(bench: Workbench, *flags: str) -> set[str]:
    report = json.loads(bench.fieldspec("coverage", "cases", "--format=json", *flags).out)
    assert report["left_out"] == []
    return {rule["id"] for rule in report["rules"] if rule["pinned_by"]}


def test_each_depth_is_scored_on_what_it_can_show(bench: Workbench) -> None:
    bench.corpus(private=PRIVATE, written=WRITTEN)
    flags = tool(bench, "parse", "true"), tool(bench, "check", "true"), "--impl=rustc"
    for _ in ("afresh", "from the cache"):
        gate = bench.run(*flags)
        assert [gate.column("evidence", i) for i in range(3)] == [
            {"private": [NAMED], "written": [NAMED]},
            {"private": [PRIVACY], "written": [NAMED]},
            {"private": [PRIVACY], "written": [NAMED, "rfc3681.precedence.written"]},
        ]


def test_a_skip_and_an_open_question_are_no_evidence(bench: Workbench) -> None:
    mixed = "#[derive(Default)]\nenum E { #[default] V { a: u8 = 1, b: u8 } }\nfn main() {}\n"
    bench.corpus(open=mixed, skipped="//@ proc-macro: x.rs\n" + VALID)
    assert bench.run().column("evidence") == {"open": [], "skipped": []}
    (bench.folder / "cases/skipped.rs").unlink()
    assert "rfc3681.derive.mixed-variant" in pinned(bench)


def test_a_parser_is_charged_with_grammar_whatever_the_case_is_about(bench: Workbench) -> None:
    bench.corpus(private=PRIVATE)
    gate = bench.run(tool(bench, "parse", "echo 3; exit 1", errors=["{line}"]))
    assert gate.column("at_fault") == {"private": [NAMED]}


def test_a_tool_that_rejects_everything_gets_no_credit_for_that(bench: Workbench) -> None:
    bench.corpus(private=PRIVATE, valid=VALID)
    gate = bench.run(tool(bench, "check", "false"))
    assert (gate.column("outcome")["private"], gate.column("evidence")["private"]) == ("pass", [])
    bench.script("check", "! grep -q desk $1")
    assert bench.run("--impl=check").column("evidence")["private"] == [PRIVACY]


@pytest.mark.parametrize(
    ("marks", "is_pinned"),
    [
        ({3: "//~ ERROR", 5: "//~ ERROR"}, True),
        ({1: "\n//@ dont-require-annotations: ERROR", 5: "//~ ERROR"}, False),
        ({1: "\n//@ check-fail"}, False),
    ],
)
@pytest.mark.parametrize("dialect", ["fieldspec", "rustc"])
def test_an_error_that_no_annotation_requires_pins_nothing(
    bench: Workbench, marks: dict[int, str], is_pinned: bool, dialect: str
) -> None:
    lines = enumerate(TWO_ERRORS.splitlines(), start=1)
    bench.corpus(a="".join(f"{line} {marks.get(number, '')}\n" for number, line in lines))
    rules = pinned(bench, f"--dialect={dialect}")
    assert ("rfc3681.non-exhaustive.struct" in rules) == is_pinned


def test_output_that_a_test_of_rustcs_does_not_check_pins_nothing(bench: Workbench) -> None:
    test = "#![feature(default_field_values)]\n" + WRITTEN
    bench.corpus(a=test)
    assert "rfc3681.precedence.written" not in pinned(bench, "--dialect=rustc")
    assert "rfc3681.precedence.written" in pinned(bench)
    bench.corpus(a="//@ check-run-results\n" + test)
    bench.write("cases/a.run.stdout", "4\n")
    assert "rfc3681.precedence.written" in pinned(bench, "--dialect=rustc")


def test_a_failure_is_charged_to_the_rule_that_explains_it(bench: Workbench) -> None:
    bench.corpus(a="//@ rule: rfc3681.field.named\n" + WRITTEN)
    takes_default = 'grep -q "u8 = 3 }" "$1" && sed -i "s/width: 4/width: 3/" "$1"'
    gate = bench.run(bench.stand_in(takes_default + '; exec rustc "$@"'))
    assert gate.column("at_fault") == {"a": ["rfc3681.precedence.written"]}
    other_error = rustc_error(4, "E0119")
    gate = bench.run(bench.stand_in(f'grep -q "u8 = 3 }}" "$1" || exec rustc "$@"; {other_error}'))
    assert (gate.column("outcome"), gate.column("at_fault")) == ({"a": "false-error"}, {"a": []})

"""A failure that rests on the oracle alone is put to the referee first."""

import pytest
from workbench import PRIVATE, Workbench, rustc_error

UNSTATED = "//@ spec: stable\nfn main() {}\n"


def test_a_tool_is_charged_if_the_referee_confirms_the_oracle(bench: Workbench) -> None:
    bench.corpus(a=UNSTATED)
    assert bench.run(bench.stand_in(rustc_error(2, "E0308"))).column("outcome") == {
        "a": "false-error"
    }


def test_the_oracle_is_in_doubt_if_the_referee_sides_with_the_tool(bench: Workbench) -> None:
    bench.corpus(a=UNSTATED, stated="//@ check-pass\n" + UNSTATED)
    tool = bench.stand_in(rustc_error(2, "E0308"))
    gate = bench.run(tool, "--referee=./rustc-1.95.0", "--bless", "--junit=junit.xml")
    assert gate.column("outcome") == {"a": "oracle-in-doubt", "stated": "false-error"}
    assert (gate.code, gate.column("status")) == (1, {"a": "error", "stated": "known"})
    assert "CONTRIBUTING.md" in gate.out
    assert '<error type="oracle-in-doubt"' in bench.read("junit.xml")
    assert '"a"' not in bench.read("cases/baselines/rustc.toml")


def test_a_referee_that_is_named_must_exist(bench: Workbench) -> None:
    bench.corpus(a=PRIVATE)
    done = bench.fieldspec("run", "cases", "--referee=./absent")
    assert (done.code, "the referee is missing" in done.err) == (2, True)


def referee_saying(bench: Workbench, body: str) -> str:
    return bench.stand_in(body, "1.0.0").replace("--impl=rustc=", "--referee=")


@pytest.mark.parametrize(
    ("annotation", "by_referee", "by_tool", "outcome"),
    [
        ("ERROR", (2, "E0999"), (2, "E0999"), "pass"),
        ("ERROR", (2, ""), (2, "E0998"), "pass"),
        ("ERROR", (2, "E0999"), (2, "E0998"), "wrong-error"),
        ("ERROR", (2, "E0999"), (1, "E0999"), "wrong-error"),
        ("ERROR", (2, "E0308"), (2, "E0999"), "wrong-error"),
        ("ERROR E0308", (2, "E0999"), (2, "E0999"), "wrong-error"),
        ("? ERROR", (1, "E0999"), (1, "E0999"), "pass"),
    ],
)
def test_a_code_or_line_that_only_the_oracle_names_is_not_demanded(
    bench: Workbench, annotation: str, by_referee: tuple, by_tool: tuple, outcome: str
) -> None:
    bench.corpus(a=f"fn main() {{\n    let _: u8 = true; //~{annotation}\n}}\n")
    referee = referee_saying(bench, rustc_error(*by_referee))
    gate = bench.run(bench.stand_in(rustc_error(*by_tool)), referee)
    assert gate.column("outcome") == {"a": outcome}


def test_a_second_error_that_only_the_oracle_finds_is_not_demanded(bench: Workbench) -> None:
    bench.corpus(a="fn main() {\n    let _: u8 = true;\n    let _: u8 = true;\n}\n")
    tool = bench.stand_in(rustc_error(2, "E0308"))
    assert bench.run(tool).column("outcome") == {"a": "missed-error"}
    assert bench.run(tool, referee_saying(bench, rustc_error(2, "E0308"))).code == 0

"""A failure that rests on the oracle alone is put to the referee first."""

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

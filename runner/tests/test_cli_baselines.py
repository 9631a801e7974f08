"""Known failures, by version, and blessing."""

import pytest
from workbench import PRIVATE, Workbench, rustc_error

FILE = "cases/baselines/rustc.toml"
ACCEPTS = "exit 0"
CONFORMS = rustc_error(5, "E0451")

KEPT = """\
# Reported upstream.
[[known]]
reason   = 'It forgets privacy.'  # still so
outcome  = "missed-error"
versions = ["1.90"]
cases    = ["a"]
"""
BASELINE = f'# Ours.\nformat = 1\nversions = ["1.80", "1.90"]\n\n{KEPT}'


@pytest.fixture(autouse=True)
def corpus(bench: Workbench) -> None:
    bench.corpus(a=PRIVATE)
    bench.write(FILE, BASELINE)


@pytest.mark.parametrize(
    ("body", "status", "code"),
    [(ACCEPTS, "known", 0), (rustc_error(1, "E0308"), "changed", 1), (CONFORMS, "fixed", 1)],
    ids=["known", "changed", "fixed"],
)
def test_only_the_listed_failure_holds_the_gate(
    bench: Workbench, body: str, status: str, code: int
) -> None:
    gate = bench.run(bench.stand_in(body, "1.90.1"))
    assert (gate.column("status"), gate.code) == ({"a": status}, code)
    assert "It forgets privacy." in gate.out


def test_an_entry_holds_only_for_its_versions(bench: Workbench) -> None:
    for version in ("1.9.0", "1.80.0", "1.85.0"):
        assert bench.run(bench.stand_in(ACCEPTS, version)).column("status") == {"a": "failed"}


def test_a_newer_version_takes_the_newest_entries_and_says_so(bench: Workbench) -> None:
    gate = bench.run(bench.stand_in(ACCEPTS, "1.100.0-nightly"))
    assert gate.code == 0
    assert "rustc 1.100 is newer than any version" in gate.out
    assert "using the entries for 1.90" in gate.out


def test_blessing_makes_the_gate_hold_until_the_failure_changes(bench: Workbench) -> None:
    compiler = bench.stand_in(rustc_error(1, "E0308"))
    assert bench.run(compiler, "--baseline=new/b.toml", "--bless").code == 0
    assert bench.run(compiler, "--baseline=new/b.toml").column("status") == {"a": "known"}
    compiler = bench.stand_in(rustc_error(1, "E0277"))
    assert bench.run(compiler, "--baseline=new/b.toml").column("status") == {"a": "changed"}
    assert bench.read(FILE) == BASELINE


def test_blessing_a_part_leaves_the_rest_as_it_was_written(bench: Workbench) -> None:
    bench.corpus(b=PRIVATE)
    bench.run(bench.stand_in("exit 101", "1.90.0"), "--filter=b", "--bless")
    assert bench.read(FILE).startswith(BASELINE)
    assert 'cases = ["b"]' in bench.read(FILE)
    bench.run(bench.stand_in(CONFORMS, "1.90.0"), "--filter=b", "--bless")
    assert bench.read(FILE) == BASELINE


def test_blessing_a_part_for_a_new_version_keeps_its_other_entries(bench: Workbench) -> None:
    bench.corpus(b=PRIVATE)
    compiler = bench.stand_in(ACCEPTS, "1.91.0")
    bench.run(compiler, "--filter=b", "--bless")
    gate = bench.run(compiler)
    assert (gate.code, gate.record["notes"]) == (0, [])
    assert gate.column("reason")["a"] == "It forgets privacy."
    assert "# Reported upstream." in bench.read(FILE)


def test_blessing_one_version_leaves_the_others(bench: Workbench) -> None:
    fixed = bench.stand_in(CONFORMS, "1.91.0")
    bench.run(fixed, "--bless")
    gate = bench.run(bench.stand_in(ACCEPTS, "1.90.0"), fixed)
    assert [gate.column("status", i)["a"] for i in (0, 1)] == ["known", "passed"]


def test_only_a_whole_run_drops_a_case_that_is_gone(bench: Workbench) -> None:
    (bench.folder / "cases/a.rs").rename(bench.folder / "cases/b.rs")
    compiler = bench.stand_in(CONFORMS, "1.90.0")
    assert "lists a, which is no longer a case" in bench.run(compiler).out
    bench.run(compiler, "--filter=b", "--bless")
    assert bench.read(FILE) == BASELINE
    bench.run(compiler, "--bless")
    assert "[[known]]" not in bench.read(FILE)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("reason ", "reasn ", "rustc.toml:7:1: unknown key `reasn`; did you mean `reason`?"),
        ("missed-error", "mised-error", "8:12: unknown outcome `mised-error`; did you mean"),
        ('["1.90"]', "[1.90]", "9:13: `versions` must be a list of strings"),
        ("format = 1", "format = 2", "2:10: this version of fieldspec reads format 1"),
        ("format = 1", 'format = "1"', "2:10: `format` is a number, as in `format = 1`"),
        ('["a"]', '["a", "a"]', "`a` is already listed"),
        ("[[known]]", "[[known]", "rustc.toml:6:"),
    ],
)
def test_a_fault_in_a_baseline_is_placed(
    bench: Workbench, old: str, new: str, message: str
) -> None:
    bench.write(FILE, BASELINE.replace(old, new))
    done = bench.fieldspec("run", "cases", bench.stand_in(ACCEPTS), "--bless")
    assert done.code == 2
    assert message in done.err


def test_a_new_version_takes_no_reason_from_another_kind_of_failure(bench: Workbench) -> None:
    bench.corpus(a=PRIVATE)
    bench.write(
        "cases/baselines/rustc.toml",
        'format = 1\nversions = ["1.63"]\n[[known]]\nreason = "Too old."\n'
        'outcome = "no-feature"\ncases = ["a"]\n',
    )
    gate = bench.run(bench.stand_in("exit 0"), "--bless")
    assert gate.column("reason") == {"a": "No reason has been given yet."}
    assert "Too old." in bench.read("cases/baselines/rustc.toml")

"""Compilers that are not rustc: how they reject and crash, their batches, and mrustc's entry."""

import pytest
from workbench import CORPUS, PRIVATE, PROJECT, VALID, Workbench

MRUSTC = f"--impl=mrustc={PROJECT}/runner/tests/stand_ins/mrustc"
ABORTS = 'reject_signals = ["ABRT"]\n'
PLACED = 'errors = ["{file}:{line}: error: {message}"]\n'
UNPLACED = 'errors = ["{file}:{line}: error: {message}", "error: {message}"]\n'
NOTES = 'notes = ["{file}:{line}: note: from here"]\n'
LOOPS = VALID.replace("fn main() {", "fn main() { while false {}")


def checker(bench: Workbench, body: str, keys: str) -> str:
    bench.script("tool", f"ulimit -c 0\n{body}")
    head = 'specs = ["rfc3681"]\ndepth = "check"\ncheck = ["./tool", "{file}"]'
    bench.write("fieldspec.toml", f"[implementation.own]\n{head}\n{keys}")
    return "--impl=own"


def compiler(bench: Workbench, before: str, keys: str = "") -> str:
    """A compiler of valid programs that runs `before`, and is then rustc."""
    bench.script("tool", f'{before}\nRUSTC_BOOTSTRAP=1 exec rustc "$@"')
    bench.write(
        "fieldspec.toml",
        '[implementation.own]\nspecs = ["rfc3681"]\ndepth = "run"\nvalid_only = true\n'
        'build = ["./tool", "{file}", "-o", "{out}", "--edition=2021", "{feature}"]\n'
        f'feature = ["-Zcrate-attr=feature(default_field_values)"]\n{keys}',
    )
    return "--impl=own"


@pytest.mark.parametrize(
    ("keys", "lines", "end", "outcome"),
    [
        (ABORTS + PLACED, ["main.rs:5: error: no"], "kill -ABRT $$", "pass"),
        (ABORTS + PLACED, ["main.rs:3: error: no"], "kill -ABRT $$", "wrong-error"),
        (ABORTS + PLACED, ["main.rs:5: error: no"], "kill -SEGV $$", "crash"),
        (ABORTS + PLACED, ["Assertion `x' failed."], "kill -ABRT $$", "crash"),
        (ABORTS + "verdict_only = true", [], "kill -ABRT $$", "pass"),
        (PLACED, ["main.rs:5: error: no"], "kill -ABRT $$", "crash"),
        (PLACED + "reject_codes = [134]", ["main.rs:5: error: no"], "exit 134", "pass"),
        (PLACED, ["main.rs:5: error: no"], "exit 0", "crash"),
        ('errors = ["{line}: {message}"]', ["5: warning: unused"], "exit 0", "missed-error"),
        (
            PLACED + 'crashes = ["BUG: {message}"]',
            ["main.rs:5: error: no", "BUG: x"],
            "exit 1",
            "crash",
        ),
        (PLACED, ["error: no"], "exit 1", "wrong-error"),
        (UNPLACED, ["error: no"], "exit 1", "pass"),
        (UNPLACED, ["something else"], "exit 1", "wrong-error"),
        (UNPLACED, ["main.rs:3: error: no", "error: 1 problem"], "exit 1", "wrong-error"),
        (
            UNPLACED + NOTES,
            ["error: no", "in a macro", "main.rs:5: note: from here"],
            "exit 1",
            "pass",
        ),
        (UNPLACED + NOTES, ["error: no", "main.rs:3: note: from here"], "exit 1", "wrong-error"),
        (PLACED + NOTES, ["core.rs:9: error: no", "main.rs:5: note: from here"], "exit 1", "pass"),
        (PLACED + NOTES, ["main.rs:5: note: from here"], "exit 1", "wrong-error"),
    ],
)
def test_an_entry_says_how_its_tool_rejects_and_crashes(
    bench: Workbench, keys: str, lines: list[str], end: str, outcome: str
) -> None:
    bench.corpus(private=PRIVATE)
    bench.write("said", "".join(f"{line}\n" for line in lines))
    gate = bench.run(checker(bench, f"cat {bench.folder}/said >&2\n{end}", keys))
    assert gate.column("outcome") == {"private": outcome}


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("reject_codes = [134]", 'write `reject_signals = ["ABRT"]`'),
        ("reject_codes = [-6]", "-6 can never match"),
        ('reject_signals = ["KILL"]', "it may be ABRT"),
        ('notes = ["note: {message}"]', "a note needs `{line}`"),
        ('crashes = ["{message}"]', "this matches every line"),
    ],
)
def test_what_can_never_match_is_an_error(bench: Workbench, keys: str, message: str) -> None:
    bench.corpus(private=PRIVATE)
    done = bench.fieldspec("run", "cases", checker(bench, "kill -ABRT $$", PLACED + keys))
    assert (done.code, "fieldspec.toml:" in done.err, message in done.err) == (2, True, True)


def test_a_failure_that_stays_in_stable_rust_is_set_apart(bench: Workbench) -> None:
    bench.corpus(loops=LOOPS, rest=VALID.replace("Pen", "Nib"), valid=VALID, private=PRIVATE)
    flag = compiler(bench, "grep -q -e while -e 'Nib { [.][.] }' main.rs && exit 1")
    gate = bench.run(flag)
    assert gate.column("outcome") == {
        "loops": "not-the-feature",
        "private": "skipped",
        "rest": "false-error",
        "valid": "pass",
    }
    assert gate.column("status")["loops"] == "failed"
    assert bench.run(flag, "--bless").code == 0
    assert bench.run(flag).column("outcome") == gate.column("outcome")


def test_a_wrong_output_is_tried_in_stable_rust_too(bench: Workbench) -> None:
    bench.corpus(sum=VALID.replace(".width)", ".width + 1)"))
    gate = bench.run(compiler(bench, "sed -i 's/+ 1/- 1/' main.rs"))
    assert gate.column("outcome") == {"sum": "not-the-feature"}
    assert gate.column("seen")["sum"].startswith("wrong-output")


def test_a_tool_that_fails_on_any_program_is_not_excused(bench: Workbench) -> None:
    bench.corpus(valid=VALID)
    assert bench.run(compiler(bench, "exit 1")).column("outcome") == {"valid": "false-error"}


def test_a_checker_of_valid_programs_must_be_able_to_reject(bench: Workbench) -> None:
    bench.corpus(valid=VALID)
    done = bench.fieldspec("run", "cases", checker(bench, "true", "valid_only = true"))
    assert (done.code, "its passes would show nothing" in done.err) == (2, True)
    assert bench.run(checker(bench, "grep -q main $1", "valid_only = true")).code == 0


def test_a_compiler_of_valid_programs_must_write_them(bench: Workbench) -> None:
    bench.corpus(built=VALID.replace("run-pass", "build-pass"))
    assert bench.run(compiler(bench, "exit 0")).column("outcome") == {"built": "crash"}


def test_a_failure_that_the_baseline_charges_is_not_tried_again(bench: Workbench) -> None:
    bench.corpus(loops=LOOPS)
    flag = compiler(bench, f"echo >>{bench.folder}/calls; grep -q while main.rs && exit 1")
    bench.write(
        "cases/baselines/own.toml",
        'format = 1\nversions = ["unknown"]\n[[known]]\nreason = "Loops."\n'
        'outcome = "false-error"\nversions = ["unknown"]\ncases = ["loops"]\n',
    )
    assert (bench.run(flag).code, bench.read("calls")) == (0, "\n")
    assert bench.run(flag, "--bless").column("outcome") == {"loops": "false-error"}
    assert bench.run(flag, "--no-baseline").column("outcome") == {"loops": "not-the-feature"}


@pytest.mark.parametrize(("keys", "calls"), [("", 3), ("batch = true", 1)])
def test_only_an_entry_that_opts_in_is_batched(bench: Workbench, keys: str, calls: int) -> None:
    bench.corpus(**{f"pen{n}": VALID.replace("= 3", f"= {n}") for n in range(3)})
    gate = bench.run(compiler(bench, f"echo >>{bench.folder}/calls", keys), "--batch")
    assert [seen["stdout"] for seen in gate.column("observed").values()] == ["0\n", "1\n", "2\n"]
    assert len(bench.read("calls")) == calls


def test_the_corpus_finds_the_faults_of_mrustc_with_and_without_batches(bench: Workbench) -> None:
    bench.environment |= {"MRUSTC_LIBDIR": "lib", "STAND_IN_LOG": str(bench.folder / "calls")}
    wanted = {
        "enums/same-name-in-two-variants": "wrong-output",
        "enums/variant-default": "pass",
        "enums/with-discriminant": "pass",
        "enums/variant-is-not-a-value": "skipped",
        "privacy/other-crate-in-constant": "pass",
    }
    words = ["run", CORPUS, MRUSTC, *(f"--filter=rfc3681/{name}" for name in wanted)]
    for more in ([], ["--batch"]):
        gate = bench.gate(*words, *more)
        assert gate.column("outcome") == {f"rfc3681/{name}": end for name, end in wanted.items()}
        assert gate.code == 0
    assert len(bench.read("calls").split()) == 5 + 4


def test_a_fault_of_mrustc_is_a_crash_and_can_be_reported(bench: Workbench) -> None:
    bench.environment["MRUSTC_LIBDIR"] = "lib"
    bench.write(
        "sized.rs",
        "struct Slot<T> { item: T, size: usize = size_of::<T>() }\nfn unused() {}\nfn main() {}\n",
    )
    report = bench.fieldspec("reduce", "sized.rs", MRUSTC, "--report").out
    assert "Generic not in range" in report
    assert "MRUSTC_TARGET_VER=1.90 mrustc main.rs" in report
    assert "unused" not in report


def test_mrustc_without_its_libraries_is_not_judged(bench: Workbench) -> None:
    bench.environment.pop("MRUSTC_LIBDIR", None)
    bench.corpus(valid=VALID)
    done = bench.fieldspec("run", "cases", MRUSTC)
    assert (done.code, "Unable to locate crate 'std'" in done.err) == (2, True)

"""Ways in which a broken tool could get a green gate, or hide behind a known failure."""

import json

import pytest
from controls import add_entry
from controls.documenter import PEN, documenter, field
from workbench import PRIVATE, VALID, Workbench, rustc_error

UNRUNNABLE = """\
//@ run-pass
struct Pen { width: u8 = 3, }
fn main() { std::env::var("X").ok(); assert_eq!(Pen { .. }.width, 3); }
"""
MISCOMPILES = '[ -e main.rs ] && sed -i "s/= 3,/= 5,/" main.rs; exec rustc "$@"'


def errors(*places: tuple[int, str]) -> str:
    """A shell script that prints these errors as rustc would."""
    return "; ".join(rustc_error(*place).removesuffix("; exit 1") for place in places)


@pytest.mark.parametrize("mode", ["run-pass", "run-fail"])
def test_a_case_that_says_so_is_run_though_the_oracle_cannot(bench: Workbench, mode: str) -> None:
    text = UNRUNNABLE.replace("run-pass", mode)
    bench.corpus(a=text.replace("width, 3", "width, 5") if mode == "run-fail" else text)
    gate = bench.run("--impl=rustc", f"--impl=fork={bench.script('fork', MISCOMPILES)}")
    assert [gate.column("outcome", i)["a"] for i in (0, 1)] == ["pass", "wrong-exit-code"]


@pytest.mark.parametrize(
    "noise",
    [
        errors((3, "E0308")),
        "echo 'error: no' >&2",
        "echo 'error[E0308]: no'",
        "echo \"thread 'rustc' panicked at x.rs:1:1\" >&2",
    ],
)
def test_a_compiler_that_prints_an_error_and_exits_0_fails(bench: Workbench, noise: str) -> None:
    bench.corpus(a=VALID.replace("run-pass", "check-pass"), b=PRIVATE)
    gate = bench.run(bench.stand_in(noise))
    assert gate.column("outcome") == {"a": "crash", "b": "crash"}
    assert "printed an error, but exited with code 0" in gate.out


def test_a_compiler_must_write_what_it_builds(bench: Workbench) -> None:
    built = VALID.replace("run-pass", "build-pass")
    bench.corpus(program=built, library='#![crate_type = "lib"]\n' + built)
    assert set(bench.run(bench.stand_in("true")).column("outcome").values()) == {"crash"}
    assert bench.run().code == 0


def test_an_error_on_every_line_is_not_the_right_error(bench: Workbench) -> None:
    bench.corpus(a=PRIVATE)
    everywhere = errors(*((line, "E0451") for line in range(1, 7)))
    assert bench.run(bench.stand_in(everywhere + "; exit 1")).column("outcome") == {
        "a": "wrong-error"
    }
    assert bench.run(bench.stand_in(errors((1, ""), (5, "E0451")) + "; exit 1")).code == 0


@pytest.mark.parametrize(
    ("fault", "told"),
    [
        ("exit 101", "exited with code 101"),
        ('sed -i "s/= 3/= 4/" case0.rs', "wrong-output, though alone it passes"),
    ],
)
def test_a_failure_on_a_batch_is_told(bench: Workbench, fault: str, told: str) -> None:
    bench.corpus(**{name: f"// {name}\n{VALID}" for name in "ab"})
    compiler = bench.identified(f'[ -e case0.rs ] && {{ {fault}; }}; exec rustc "$@"')
    gate = bench.run(compiler, "--batch", "-j1")
    (note,) = (each for each in gate.record["notes"] if "failed in a batch" in each)
    assert (gate.code, told in note, note in gate.out) == (0, True, True)
    assert bench.run(compiler, "--batch").column("cached")["a"] is False


@pytest.mark.parametrize(
    ("text", "is_case"),
    [
        ('//@ check-pass\nstruct Pen { width: u8 = "wide" }\nfn main() {}\n', True),
        ("fn main() {} //~ ERROR\n", True),
        ("//@ ignore-auxiliary\n", False),
        ("pub struct Pen;\n", False),
    ],
)
def test_a_bad_case_that_another_includes(bench: Workbench, text: str, is_case: bool) -> None:
    bench.corpus(a='//@ check-pass\nfn main() { include_str!("b.rs"); }\n', b=text)
    expected = {"a": "pass", "b": "bad-case"} if is_case else {"a": "pass"}
    assert bench.gate("verify", "cases").column("outcome") == expected


def test_a_run_that_is_killed_leaves_no_green_report(bench: Workbench) -> None:
    bench.corpus(a=PRIVATE)
    flags = ("--junit=junit.xml", "--json=run.json", "--html=run.html", "--markdown=run.md")
    assert bench.fieldspec("verify", "cases", *flags).code == 0
    killer = bench.stand_in("kill -9 $PPID")
    assert bench.fieldspec("run", "cases", killer, *flags).code == -9
    assert not json.loads(bench.read("run.json"))["gate_holds"]
    for name in ("junit.xml", "run.html", "run.md"):
        assert "did not finish" in bench.read(name)


THREE_ERRORS = "fn main() {\n" + "    let _: u8 = true; //~ ERROR E0308\n" * 3 + "}\n"


def program(body: str) -> str:
    return f"printf '#!/bin/sh\\n{body}' >program; chmod +x program"


@pytest.mark.parametrize(
    ("case", "known", "worse"),
    [
        (VALID, rustc_error(3, "E0080"), errors((3, "E0080"), (4, "E0080")) + "; exit 1"),
        (THREE_ERRORS, errors((2, "E0308"), (3, "E0308")) + "; exit 1", rustc_error(2, "E0308")),
        (PRIVATE, "exit 0", rustc_error(3, "E0451")),
        (VALID, program("echo 3; exit 7"), program("echo 4; exit 7")),
        (VALID, program("kill -9 $$"), "exit 101"),
    ],
)
def test_a_known_failure_does_not_cover_a_worse_one(
    bench: Workbench, case: str, known: str, worse: str
) -> None:
    bench.corpus(a=case)
    bench.run(bench.stand_in(known), "--bless")
    assert bench.run(bench.stand_in(known)).column("status") == {"a": "known"}
    gate = bench.run(bench.stand_in(worse))
    assert (gate.code, gate.column("status")) == (1, {"a": "changed"})


def test_an_entry_with_no_extent_covers_any(bench: Workbench) -> None:
    bench.corpus(a=VALID)
    entry = '[[known]]\nreason = "Eager."\noutcome = "false-error"\nseen = "E0080"\ncases = ["a"]\n'
    bench.write("cases/baselines/rustc.toml", entry)
    assert bench.run(bench.stand_in(rustc_error(3, "E0080"))).column("status") == {"a": "known"}


OPEN = "#[derive(Default)]\nenum E { #[default] V { a: u8 = 1, b: u8 } }\nfn main() {}\n"


@pytest.mark.parametrize("keys", [{"verdict_only": True}, {"errors": ["{line}"]}])
def test_a_parser_may_not_reject_a_grammatical_program(bench: Workbench, keys: dict) -> None:
    bench.corpus(open=OPEN, private=PRIVATE)
    command = [str(bench.script("parser", "echo 2; exit 1"))]
    gate = bench.run(
        add_entry(bench, "own", specs=["rfc3681"], depth="parse", check=command, **keys)
    )
    assert gate.column("outcome") == {"open": "false-error", "private": "false-error"}


@pytest.mark.parametrize(
    ("width", "ink", "outcome"),
    [
        ({"default": "3_u8"}, {}, "pass"),
        ({"default": {"expr": "3", "is_literal": True}}, {"default": None}, "pass"),
        (None, {}, "missing-default"),
        ({"default": ""}, {}, "missing-default"),
        ({"default": {}}, {}, "missing-default"),
        ({"default": "33"}, {}, "missing-default"),
        ({"default": "3"}, {"default": "3"}, "missing-default"),
    ],
)
def test_documentation_must_show_the_right_default(
    bench: Workbench, width: dict | None, ink: dict, outcome: str
) -> None:
    bench.corpus(a=PEN)
    items = [field("ink", 4, **ink)] + ([] if width is None else [field("width", 3, **width)])
    assert bench.run(documenter(bench, "own", *items)).column("outcome") == {"a": outcome}


def test_fields_of_one_name_on_one_line_are_told_apart(bench: Workbench) -> None:
    bench.corpus(a="pub enum E { A { n: u8 = 1 }, B { n: u8 = 2 } }\nfn main() {}\n")
    for second, outcome in (("2", "pass"), ("1", "missing-default")):
        items = [field("n", 1, default=value) for value in ("1", second)]
        items[1]["span"]["begin"][1] = 35
        assert bench.run(documenter(bench, "own", *items)).column("outcome") == {"a": outcome}


def test_documentation_need_not_show_what_is_never_documented(bench: Workbench) -> None:
    hidden = "pub struct Pen { pub width: u8 = 3 }"
    bench.corpus(
        pen=PEN, local=f"fn main() {{ {hidden} }}", removed=f"#[cfg(any())] {hidden} fn main() {{}}"
    )
    gate = bench.run("--impl=rustdoc")
    assert [gate.column("outcome")[name] for name in ("local", "removed")] == ["skipped"] * 2


def test_a_rustdoc_that_prints_an_error_and_exits_0_fails(bench: Workbench) -> None:
    bench.corpus(a=PEN)
    noisy = documenter(bench, "own", field("width", 3, default="3"), then=errors((3, "E0308")))
    assert bench.run(noisy).column("outcome") == {"a": "crash"}


TUPLE = "//@ spec: rfc3681\n//@ check-fail\nstruct Pen(u8 = 3); //~ ERROR\nfn main() {}\n"


@pytest.mark.parametrize("depth", ["parse", "check"])
@pytest.mark.parametrize(
    ("case", "body", "outcome"),
    [
        (TUPLE, "echo 'main.rs:3: no'; exit 1", "pass"),
        (TUPLE, "echo 'main.rs:3: no'", "crash"),
        (VALID, "echo 'main.rs:3: no'", "crash"),
        (TUPLE, "seq -f 'main.rs:%g: no' 4; exit 1", "wrong-error"),
        (TUPLE, "echo 'other.rs:3: no'; exit 1", "wrong-error"),
        (TUPLE, "echo 'Traceback (most recent call last):'; exit 1", "wrong-error"),
        (TUPLE, "echo 'main.rs:3: no'; kill -SEGV $$", "crash"),
    ],
)
def test_only_a_clean_rejection_in_the_right_place_counts(
    bench: Workbench, depth: str, case: str, body: str, outcome: str
) -> None:
    bench.corpus(a=case)
    keys = {"check": [str(bench.script("own", body))], "errors": ["{file}:{line}: {message}"]}
    gate = bench.run(add_entry(bench, "own", specs=["rfc3681"], depth=depth, **keys))
    assert gate.column("outcome") == {"a": outcome}


def test_a_parser_gets_no_credit_for_a_file_that_it_is_not_given(bench: Workbench) -> None:
    bench.corpus(a="mod pen;\nfn main() {}\n", pen="struct Pen { width: u8 = 3 }\n")
    keys = {"depth": "parse", "check": ["true"], "verdict_only": True}
    assert bench.run(add_entry(bench, "own", specs=["rfc3681"], **keys)).column("evidence") == {
        "a": []
    }


def analyser(bench: Workbench, body: str) -> str:
    for crate in ("core", "alloc", "std"):
        bench.write(f"own.sysroot/lib/rustlib/src/rust/library/{crate}/src/lib.rs", "")
    version = 'case "$1" in -*) echo "rust-analyzer 1.96.0"; exit;; esac'
    script = bench.script("own", f"{version}\necho 'diagnostic scan complete'\n{body}")
    return f"--impl=rust-analyzer={script}"


def test_an_analyser_whose_errors_cannot_be_read_passes_nothing(bench: Workbench) -> None:
    bench.corpus(a=VALID)
    assert bench.run(analyser(bench, "exit 0")).column("outcome") == {"a": "pass"}
    reworded = analyser(bench, "echo 'main.rs 3: mismatched types'; exit 1")
    assert bench.run(reworded).column("outcome") == {"a": "crash"}


def test_an_analyser_that_crashes_only_on_several_crates_is_told_of(bench: Workbench) -> None:
    bench.corpus(a=VALID, b="// Another.\n" + VALID)
    gate = bench.run(analyser(bench, "[ ! -e fieldspec-case-1 ] || exit 101"))
    assert (gate.code, "failed in a batch: it exited with code 101" in gate.out) == (0, True)

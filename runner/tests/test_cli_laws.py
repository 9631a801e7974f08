"""The three laws that `fuzz` holds each spec to, `diff`, and the readings of a judgement."""

import json
import re

import pytest
from workbench import Workbench

FUTURES = "private-defaults non-exhaustive empty-rest underscore tuple-defaults inferred-literal"
ALL_FUTURES = "+".join(["rfc3681", *(f"future-{f}" for f in FUTURES.split()), "future-non-const"])


@pytest.mark.parametrize(
    "spec", ["rfc3681+rfc3683+gradual-init", "rfc1806", "derive-manual-default", ALL_FUTURES]
)
def test_the_laws_hold_with_no_compiler(bench: Workbench, spec: str) -> None:
    bench.environment["PATH"] = ""
    done = bench.fieldspec("fuzz", "--laws-only", f"--spec={spec}", "--count=400")
    assert done.code == 0, done.out
    assert re.search(r"conservative: holds, of \d\d+ programs", done.out)
    assert re.search(r"sound: holds, of \d\d\d valid programs", done.out)
    assert re.search(r"like a literal: holds, of \d\d+ valid programs", done.out)


@pytest.mark.parametrize(
    ("spec", "rule", "law"),
    [
        ("rfc3681", "rfc3681.rest.patterns", "conservative"),
        ("gradual-init", "gradual-init.use.whole", "sound"),
        ("gradual-init", "stable.borrow.outlives", "sound"),
        ("gradual-init", "gradual-init.use.part", "like a literal"),
        ("rfc3681", "rfc3681.rest.privacy", "like a literal"),
    ],
)
def test_a_law_fails_without_a_rule(bench: Workbench, spec: str, rule: str, law: str) -> None:
    flags = [f"--spec={spec}", f"--without={rule}", "--count=400", "--no-reduce"]
    done = bench.fieldspec("fuzz", "--laws-only", *flags)
    assert done.code == 1
    assert f"\n{law}: broken by" in done.out
    assert list((bench.folder / "findings").glob(f"not-{law.replace(' ', '-')}-*.rs"))


def test_a_closure_is_not_refused_for_a_signature_that_is_known_only_later(
    bench: Workbench,
) -> None:
    source = "struct S { f: fn(&u8) -> &u8 }\nfn main() { let s; s.f = |n| n; let _: S = s; }"
    assert bench.fieldspec("check", "-", "--spec=gradual-init", stdin=source).code == 4
    written = source.replace("|n| n", "|_: &u8| &1")
    assert bench.fieldspec("check", "-", "--spec=gradual-init", stdin=written).code != 4


def test_diff_gives_the_smallest_program_of_each_kind(bench: Workbench) -> None:
    bench.corpus(
        marker="struct Pen { ink: u8 = 3, cap: bool }\nfn unused() {}\n"
        'fn main() { println!("{}", Pen { cap: true, .. }.ink); }\n',
        same="fn main() {}\n",
    )
    flags = ["diff", "cases", "--spec=rfc3681", "--spec=rfc1806", "--count=0"]
    done = bench.fieldspec(*flags, "--format=json")
    assert done.code == 1
    (difference,) = json.loads(done.out)["differences"]
    assert difference["kind"] == "accept, reject by rfc1806.literal.no-rest"
    assert [result["verdict"] for result in difference["results"]] == ["accept", "reject"]
    assert not difference["behaves_differently"]
    assert "unused" not in difference["source"]
    assert "| `rfc1806` | reject |" in bench.fieldspec(*flags, "--format=markdown").out


def test_diff_marks_a_change_of_behaviour(bench: Workbench) -> None:
    bench.corpus(
        twice="""use std::sync::atomic::{AtomicU8, Ordering::Relaxed};
        #[derive(Default)]
        struct Tally { n: &'static AtomicU8 = { static N: AtomicU8 = AtomicU8::new(0); &N } }
        fn main() {
            Tally { .. }.n.store(1, Relaxed);
            println!("{}", Tally::default().n.load(Relaxed));
        }"""
    )
    flags = ["--spec=rfc3681", "--spec=rustc-quirks", "--count=0", "--no-reduce"]
    done = bench.fieldspec("diff", "cases", *flags)
    assert done.code == 1
    assert "behaves differently by rustc-quirks.derive.copies-default" in done.out


def test_a_spec_does_not_differ_from_itself(bench: Workbench) -> None:
    bench.corpus(empty="fn main() {}\n")
    done = bench.fieldspec("diff", "cases", "--spec=rfc1806", "--spec=rfc1806", "--count=20")
    assert done.code == 0
    assert "0 kinds of difference in 41 programs" in done.out
    assert bench.fieldspec("diff", "--spec=rfc1806").code == 2


def test_a_future_possibility_needs_its_proposal(bench: Workbench) -> None:
    done = bench.fieldspec("check", "-", "--spec=future-underscore", stdin="fn main() {}")
    assert done.code == 2
    assert "rfc3681+future-underscore" in done.err
    assert "future" not in bench.fieldspec("compare", "-", stdin="fn main() {}").out


PAIR = "let p: (String, String); p.0 = String::new();"
BOX = "let mut b = Box::new((String::new(), 1)); drop(*b); b.0 = String::new(); b.1 = 2;"


@pytest.mark.parametrize(
    ("spec", "body", "readings"),
    [
        ("gradual-init", f"{PAIR} p.1 = String::new();", []),
        ("gradual-init", f"{PAIR} p.1 = panic!();", ["drop.initialised"]),
        ("gradual-init", BOX, ["write.after-move"]),
        ("gradual-init", "let mut p: (u8,); (|| p.0 = 1)();", ["write.field"]),
        ("gradual-init", "let p; p.0 = 1; let _: (u8,) = p;", ["binding.inferred"]),
        ("rfc1806", "struct S { #[allow(unused)] a: u8 = 1 }", ["default.lint-level"]),
        (
            "rfc3683",
            "#[derive(Default)] enum E<T> { #[default] V(), W(T) }",
            ["bounds.fieldless", "variant.empty"],
        ),
        ("rfc3681", "struct S { a: u8 = 1 } let _ = S { .. };", []),
        ("rfc3681", "struct S; let _ = S { .. };", ["rest.no-fields"]),
    ],
)
def test_readings_are_named(bench: Workbench, spec: str, body: str, readings: list[str]) -> None:
    source = f"fn main() {{ {body} }}"
    done = bench.fieldspec("check", "-", f"--spec={spec}", "--format=json", stdin=source)
    assert json.loads(done.out)["readings"] == [f"{spec}.{rule}" for rule in readings]
    for rule in readings:
        assert "Reading:" in bench.fieldspec("explain", f"{spec}.{rule}").out

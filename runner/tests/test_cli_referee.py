"""`check --confirm` and `lowered`: stable rustc's second opinion on the oracle."""

import json
from typing import Any

import pytest
from workbench import CORPUS, Workbench, rustc_error

UNFINISHED = """\
struct Form { name: String, age: u8 }
fn main() {
    let form: Form;
    form.name = String::new();
    drop(form);
}
"""

FINISHED = UNFINISHED.replace("drop(form);", 'form.age = 9;\n    println!("{}", form.age);')

HIDDEN_CONSTRUCTOR = """\
mod desk { pub struct Pen(u8 = 3, pub u8); }
use desk::Pen;
fn main() {
    let _ = Pen { 1: 2, .. };
    let _ = Pen(1, 2);
}
"""

PRIVATE_BESIDE_FAILING_DEFAULT = """\
mod desk { pub struct Pen<T> { ink: u8, pub cap: Option<T> = Some(panic!()) } }
fn unused<U>() -> desk::Pen<u8> { desk::Pen { ink: 2, .. } }
fn main() {}
"""

BORROWED_LOCAL = """\
struct S<'a> { a: &'a u8 = { let x = std::env::args().count() as u8; &x } }
fn main() { println!("{}", S { .. }.a); }
"""

COERCED_WITHIN = """\
fn one() -> u8 { 1 }
#[derive(Default)]
struct S { a: Option<fn() -> u8> = Some(one), b: String = String::new(), c: &'static u8 = &2 }
fn main() { println!("{}", S::default().a.unwrap()()); }
"""

PRIVATE_DEFAULT_OF_GENERIC = """\
mod desk { #[derive(Debug)] pub struct Pen<T: ?Sized> { ink: u8 = 3, pub cap: u8, pub tip: T } }
fn main() { let cap = 1; println!("{:?}", desk::Pen { tip: 'x', cap }); }
"""

# It can be built and checked, but not run.
ADDRESS_SHOWS = """\
fn main() {
    let mut p: (u8, u8);
    p.0 = 1;
    let first = &raw mut p.0;
    p.1 = 2;
    unsafe { *first = 9 };
    println!("{:?}", &p);
}
"""


def confirm(bench: Workbench, spec: str, source: str, *flags: str) -> tuple[int, dict[str, Any]]:
    done = bench.fieldspec(
        "check", "-", "--confirm", "--format=json", f"--spec={spec}", *flags, stdin=source
    )
    return done.code, json.loads(done.out)["second_opinion"]


def referee(bench: Workbench, body: str) -> str:
    return bench.stand_in(body).replace("--impl=rustc=", "--referee=")


@pytest.mark.parametrize(
    ("spec", "source", "code"),
    [
        ("gradual-init", FINISHED, 0),
        ("gradual-init", UNFINISHED, 1),
        ("gradual-init", "fn main() {\nlet p: (u8, u8);\np.0 = 1;\n}\n", 1),
        ("rfc1806", "struct S {\na: u8 = true,\nb: u8 = 1,\n}\nfn main() {}\n", 1),
        ("derive-manual-default", "struct S(&'static [u8] = &[1]);\nfn main() {}\n", 1),
        (
            "rfc3683",
            "struct No;\n#[derive(Default)]\nenum E {\n#[default] V(\nNo) }\nfn main() {}",
            1,
        ),
        ("rfc3683", "#[derive(Default)]\nenum E { #[default] V { a: u8 = 1 } }\nfn main() {}", 1),
        ("stable", "fn main() { let n: u8 = true; }\n", 1),
        ("rfc3681+future-private-defaults+future-tuple-defaults", HIDDEN_CONSTRUCTOR, 1),
        ("rfc3681", PRIVATE_BESIDE_FAILING_DEFAULT, 1),
        ("rfc3681+future-non-const", BORROWED_LOCAL, 1),
        ("derive-manual-default", COERCED_WITHIN, 0),
        ("rfc1806", PRIVATE_DEFAULT_OF_GENERIC, 0),
        ("rfc3681", "struct S<T: ?Sized> { b: u8 = 7, a: T }\nfn main() { S { a: || 1, .. }; }", 0),
        ("gradual-init", ADDRESS_SHOWS, 0),
    ],
)
def test_rustc_confirms_a_verdict(bench: Workbench, spec: str, source: str, code: int) -> None:
    exit_code, opinion = confirm(bench, spec, source)
    assert (exit_code, opinion["result"]) == (code, "agrees"), opinion["detail"]


@pytest.mark.parametrize(
    ("spec", "source", "code", "why"),
    [
        ("rfc1806", "struct S(u8 = 1);\nfn main() {}\n", 1, "rfc1806.field.no-tuple"),
        ("rfc1806", "struct S { a: u8 = absent!() }\nfn main() {}\n", 1, "before its names"),
        ("gradual-init", "fn main() { let p: (); drop(p); }\n", 3, "no verdict"),
    ],
)
def test_rustc_has_no_say(bench: Workbench, spec: str, source: str, code: int, why: str) -> None:
    exit_code, opinion = confirm(bench, spec, source)
    assert (exit_code, opinion["result"]) == (code, "none")
    assert why in opinion["detail"]


@pytest.mark.parametrize(
    ("source", "body"),
    [
        (UNFINISHED, "exit 0"),
        (UNFINISHED, rustc_error(1, "E0381")),
        (FINISHED, rustc_error(1, "E0381")),
        (FINISHED, "printf '#!/bin/sh\\necho 8\\n' >program; chmod +x program"),
    ],
)
def test_a_disagreement_exits_with_5(bench: Workbench, source: str, body: str) -> None:
    code, opinion = confirm(bench, "gradual-init", source, referee(bench, body))
    assert (code, opinion["result"]) == (5, "disagrees")


def test_a_referee_that_crashes_has_no_opinion(bench: Workbench) -> None:
    code, opinion = confirm(bench, "gradual-init", UNFINISHED, referee(bench, "exit 101"))
    assert (code, opinion["result"]) == (1, "none")


def test_a_missing_referee_is_a_usage_error(bench: Workbench) -> None:
    done = bench.fieldspec("check", "-", "--referee=./absent", stdin=FINISHED)
    assert done.code == 2
    assert "the referee is missing" in done.err


def test_lower_refuses_where_an_address_could_show(bench: Workbench) -> None:
    assert bench.fieldspec("check", "-", "--spec=gradual-init", stdin=ADDRESS_SHOWS).code == 0
    done = bench.fieldspec("lower", "-", "--spec=gradual-init", stdin=ADDRESS_SHOWS)
    assert (done.code, done.out) == (4, "")
    assert "address" in done.err


def test_two_thirds_of_the_invalid_cases_are_confirmed(bench: Workbench) -> None:
    proposals = ["rfc1806", "derive-manual-default", "rfc3683", "gradual-init"]
    gate = bench.gate("run", *(CORPUS / name for name in proposals), "--impl=lowered", "--batch")
    assert gate.code == 0, gate.out
    outcomes = [
        case["results"][0]["outcome"]
        for case in gate.record["cases"]
        if any(name in case["spec"] for name in proposals)
        and case["expected"]["mode"] in ("check-fail", "build-fail")
        and all(error["stage"] != "parse" for error in case["expected"]["diagnostics"])
    ]
    assert outcomes.count("pass") >= 2 / 3 * len(outcomes) > 40


def test_a_private_field_of_a_non_exhaustive_struct_is_confirmed(bench: Workbench) -> None:
    bench.write("auxiliary/desk.rs", "#[non_exhaustive]\npub struct Pen { ink: u8, pub n: u8 = 1 }")
    bench.write(
        "pen.rs",
        "//@ spec: rfc3681+future-private-defaults+future-non-exhaustive\n"
        "//@ aux-crate: desk=desk.rs\n"
        "fn main() { let _ = desk::Pen { ink: 2, .. }; }\n",
    )
    done = bench.fieldspec("check", "pen.rs", "--confirm", "--format=json")
    assert (done.code, json.loads(done.out)["second_opinion"]["result"]) == (1, "agrees")

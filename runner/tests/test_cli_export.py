"""Cases as UI tests for rustc's own suite."""

import json

from workbench import PRIVATE, VALID, Workbench

DEPARTS = "struct Id { n: u8 }\nfn main() { Id { n: 1, .. }; } //~ ERROR rfc3681.rest.no-defaults\n"
TWICE = "fn main() {\n    let _: (u8, u8) = (true, 'x'); //~ ERROR E0308\n}\n"


def missed_rules(bench: Workbench, *paths: str) -> set[str]:
    done = bench.fieldspec("coverage", *paths, "--dialect=rustc", "--spec=rfc3681", "--format=json")
    rules = json.loads(done.out)["rules"]
    return {each["id"] for each in rules if each["spec"] == "rfc3681" and not each["pinned_by"]}


def test_exported_tests_hold_in_rustcs_dialect(bench: Workbench) -> None:
    bench.corpus(
        **{"valid.v2": VALID, "auxiliary/ink": "pub struct Ink { pub ml: u8 = 9 }\n"},
        private=PRIVATE,
        departs=DEPARTS,
        twice=TWICE,
        panics='//@ aux-crate: ink=ink.rs\nfn main() { panic!("{}", ink::Ink { .. }.ml) }\n',
        other="//@ spec: rfc1806\nfn main() {}\n",
    )
    done = bench.fieldspec("export", "--to=rustc", "ui", "cases")
    assert "Left out other: it is about neither RFC 3681 nor stable Rust" in done.out
    assert "Wrote 5 tests to ui, with 1 known bug" in done.out

    private = bench.read("ui/private.rs")
    assert "#![feature(default_field_values)]" in private
    assert "//~ ERROR field `width` of struct `Pen` is private" in private
    line = next(i for i, each in enumerate(private.splitlines(), 1) if "//~" in each)
    snapshot = bench.read("ui/private.stderr")
    assert f"--> $DIR/private.rs:{line}:" in snapshot
    assert "LL |     let _ = desk::Pen { .. };\n" in snapshot
    assert "//~^ ERROR mismatched types" in bench.read("ui/twice.rs")
    assert "//@ check-pass\n//@ known-bug: unknown" in bench.read("ui/departs.rs").replace(
        "build-", "check-"
    )
    assert bench.read("ui/valid-v2.run.stdout") == "3\n"
    assert "panicked at $DIR/panics.rs:" in bench.read("ui/panics.run.stderr")

    statuses = bench.gate("run", "ui", "--dialect=rustc").column("status")
    assert statuses == dict.fromkeys(["panics", "private", "twice", "valid-v2"], "passed") | {
        "departs": "known"
    }


def test_missing_from_picks_the_fewest_cases_that_pin_what_a_suite_misses(bench: Workbench) -> None:
    feature = "#![feature(default_field_values)]\n"
    bench.write("suite/a.rs", "//@ run-pass\n" + feature + VALID.partition("run-pass\n")[2])
    mandatory = "struct A { a: u8, b: u8 = 1 }\nconst B: A = A { .. }; //~ ERROR\n"
    union = "union U { a: u8 = 1 } //~ ERROR\nfn main() {}\n"
    bench.corpus(
        valid=VALID,
        private=PRIVATE,
        longer=PRIVATE + "// The same again.\n",
        union=union,
        mandatory=mandatory + "fn main() {}\n",
        both=mandatory + union,
    )
    before = missed_rules(bench, "suite")
    done = bench.fieldspec("export", "--to=rustc", "ui", "cases", "--missing-from=suite")
    assert sorted(path.stem for path in (bench.folder / "ui").glob("*.rs")) == ["both", "private"]
    gained = before - missed_rules(bench, "suite", "ui")
    assert {
        "rfc3681.rest.privacy",
        "rfc3681.rest.needs-default",
        "rfc3681.field.no-union",
    } <= gained
    assert "No case that can be exported pins rfc3681.derive" in done.out


def test_an_export_of_nothing_is_exit_2(bench: Workbench) -> None:
    bench.corpus(other="//@ spec: rfc1806\nfn main() {}\n")
    assert bench.fieldspec("export", "--to=rustc", "ui", "cases").code == 2

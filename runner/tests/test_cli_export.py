"""Cases as UI tests for rustc's own suite."""

import json
import re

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
    typed = "struct U { a: u8 = true } //~ ERROR\nfn main() {}\n"
    bench.corpus(
        valid=VALID,
        private=PRIVATE,
        longer=PRIVATE + "// The same again.\n",
        typed=typed,
        mandatory=mandatory + "fn main() {}\n",
        both=mandatory + typed,
    )
    before = missed_rules(bench, "suite")
    done = bench.fieldspec("export", "--to=rustc", "ui", "cases", "--missing-from=suite")
    assert sorted(path.stem for path in (bench.folder / "ui").glob("*.rs")) == ["both", "private"]
    gained = before - missed_rules(bench, "suite", "ui")
    assert {
        "rfc3681.rest.privacy",
        "rfc3681.rest.needs-default",
        "rfc3681.default.coerces",
    } <= gained
    assert "No case that can be exported pins rfc3681.derive" in done.out


def test_an_export_of_nothing_is_exit_2(bench: Workbench) -> None:
    bench.corpus(other="//@ spec: rfc1806\nfn main() {}\n")
    assert bench.fieldspec("export", "--to=rustc", "ui", "cases").code == 2


def test_a_test_says_what_it_is_for(bench: Workbench) -> None:
    bench.corpus(
        private="// A private field keeps `..` out.\n" + PRIVATE,
        departs=DEPARTS,
        generic="struct Row<const N: u8> { n: u8 = N }\n"
        'fn main() { print!("{}", Row::<2> { .. }.n) }\n',
    )
    bench.fieldspec("export", "--to=rustc", "ui", "cases")
    private = bench.read("ui/private.rs")
    assert private.startswith(
        "// A private field keeps `..` out.\n//\n"
        "// This test checks the rule `rfc3681.rest.privacy`"
    )
    assert "//@ reference: default-field-values.rest.privacy\n" in private
    assert re.findall("//@ reference: (.*)", bench.read("ui/generic.rs")) == [
        "default-field-values.default.generics"
    ]
    departs = bench.read("ui/departs.rs").replace("\n//", "")
    assert "says that this program is invalid, but rustc accepts it." in departs
    assert "`rfc3681.rest.no-defaults` is only proposed" in departs


def test_snapshots_are_as_compiletest_makes_them(bench: Workbench) -> None:
    bench.corpus(
        words='struct Pen { name: &\'static str = "alloc12 C:\\\\dir\\\\f.rs" }\n'
        'fn main() { println!("{}", Pen { .. }.name); }\n',
        future="//@ check-pass\nmacro_rules! three { () => { 3; } }\n"
        "struct Pen { width: u8 = 3 }\nfn main() { let _ = Pen { width: three!(), .. }; }\n",
        revised="//@ revisions: a b\n//@ check-pass\n"
        "struct Pen { #[cfg(a)] width: u8 = 3, #[cfg(b)] ink: u8 = 1 }\n"
        "fn main() { let _ = Pen { .. }; }\n",
    )
    bench.fieldspec("export", "--to=rustc", "ui", "cases")
    assert bench.read("ui/words.run.stdout") == "ALLOC0 C:/dir/f.rs\n"
    assert "Future incompatibility report: Future breakage" in bench.read("ui/future.stderr")
    assert "#![allow(unexpected_cfgs)]" in bench.read("ui/revised-a.rs")
    assert set(bench.gate("run", "ui", "--dialect=rustc").column("status").values()) == {"passed"}


def test_lines_keep_to_the_limit_of_tidy(bench: Workbench) -> None:
    name = "a_field_whose_name_is_long_enough_to_make_any_message_about_it_long_too"
    bench.corpus(
        message="// " + "Some words. " * 12 + "\n" + PRIVATE.replace("width", f"\n{name}\n"),
        code=VALID + f"const _: &str = {name * 2!r};\n".replace("'", '"'),
    )
    bench.fieldspec("export", "--to=rustc", "ui", "cases")
    message = bench.read("ui/message.rs")
    assert max(map(len, message.splitlines())) <= 100
    assert f"//~^ ERROR field `{name}`" in message
    assert "ignore-tidy" not in message
    assert "// ignore-tidy-linelength\n" in bench.read("ui/code.rs")


def test_missing_from_adds_each_departure_that_a_suite_lacks(bench: Workbench) -> None:
    bench.write("suite/a.rs", "//@ check-pass\nfn main() {}\n")
    eager = "//@ build-pass\nstruct Tin { slices: u8 = 1 / 0 }\nfn main() {}\n"
    bench.corpus(eager=eager, departs=DEPARTS)
    command = ["export", "--to=rustc", "suite/new", "cases", "--missing-from=suite"]
    done = bench.fieldspec(*command)
    assert re.findall("the departure (.*)\\.", done.out) == [
        "rustc-quirks.rest.without-defaults",
        "rustc-quirks.default.eager",
    ]
    assert "the departure" not in bench.fieldspec(*command).out
    assert "//@ known-bug: #146496\n" in bench.read("suite/new/eager.rs")

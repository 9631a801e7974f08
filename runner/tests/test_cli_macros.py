"""Crates of macros: how they are built, what is judged of them, and the cases that name them."""

import os
import re
import subprocess

import tomllib
from macro_crates import (
    ATTRIBUTE,
    CONSTRUCT,
    DERIVE,
    MACRO,
    derive_that,
    macro_entry,
    new_gives,
    package,
    steered,
)
from workbench import PROJECT, VALID, Workbench

BROKEN = "pub fn parse(text: &str) { assert!(!text.contains('=')) }"
MENDED = "pub fn parse(_: &str) {}"


def call(bench: Workbench, folder: str, *words: str) -> None:
    subprocess.run(words, cwd=bench.folder / folder, env=bench.environment, check=True)


def test_a_macro_gets_the_variables_that_cargo_would_set(bench: Workbench) -> None:
    bench.corpus(a=VALID)
    body = (
        'let var = |name| std::env::var(name).unwrap(); var("CARGO_PKG_NAME"); var("OWN");'
        'var("CARGO_CRATE_NAME");'
        'let manifest = std::fs::read_to_string(var("CARGO_MANIFEST_DIR") + "/Cargo.toml");'
        'assert!(manifest.unwrap().contains("named"))'
    )
    package(bench, "named", derive_that(body), MACRO)
    bench.write("named/.cargo/config.toml", '[env]\nOWN = "1"\n')
    assert bench.run(macro_entry(bench)).column("outcome") == {"a": "pass"}


def test_a_source_that_an_older_file_replaces_is_built_again(bench: Workbench) -> None:
    bench.corpus(a=VALID)
    package(bench, "the parser", MENDED, name="parser")
    needs = '[dependencies]\nparser = { path = "../the parser" }\n'
    package(bench, "named", derive_that("parser::parse(&_text)"), MACRO + needs)
    assert bench.run(macro_entry(bench)).code == 0
    os.utime(bench.write("the parser/src/lib.rs", BROKEN), (1, 1))
    assert bench.run("--impl=own").column("outcome") == {"a": "false-error"}
    assert bench.run("--impl=own").column("cached") == {"a": True}
    os.utime(bench.write("named/src/lib.rs", derive_that("")), (1, 1))
    assert bench.run("--impl=own").code == 0


def test_a_facade_works_with_its_metadata_apart_from_the_library(bench: Workbench) -> None:
    bench.corpus(a=VALID)
    package(bench, "inner", derive_that(""), MACRO)
    package(bench, "named", "pub use inner::Named;", '[dependencies]\ninner.path = "../inner"\n')
    bench.environment |= {
        "RUSTC_BOOTSTRAP": "1",
        "CARGO_UNSTABLE_NO_EMBED_METADATA": "true",
        "CARGO_UNSTABLE_EMBED_METADATA": "false",
    }
    assert bench.run(macro_entry(bench)).column("outcome") == {"a": "pass"}


def test_the_lock_file_and_patches_of_the_workspace_count(bench: Workbench) -> None:
    bench.corpus(a=VALID)
    bench.environment["CARGO_HOME"] = str(bench.folder / "cargo-home")
    commit = ("git", "-c", "user.name=t", "-c", "user.email=t@example.com", "commit", "-qam.")
    package(bench, "parser", BROKEN)
    for words in (("git", "init", "-q"), ("git", "add", "."), commit):
        call(bench, "parser", *words)
    address = (bench.folder / "parser").as_uri()
    needs = f'[dependencies]\nparser.git = "{address}"\n'
    package(bench, "named", derive_that("parser::parse(&_text)"), MACRO + needs)
    workspace = '[workspace]\nmembers = ["named"]\nresolver = "2"\n'
    bench.write("Cargo.toml", workspace)
    call(bench, ".", "cargo", "generate-lockfile", "-q")
    bench.write("parser/src/lib.rs", MENDED)
    call(bench, "parser", *commit)
    assert bench.run(macro_entry(bench)).code == 1
    call(bench, ".", "cargo", "update", "-q")
    assert bench.run("--impl=own").code == 0
    package(bench, "fork", BROKEN, name="parser")
    bench.write("Cargo.toml", f'{workspace}[patch."{address}"]\nparser.path = "fork"\n')
    assert bench.run("--impl=own").code == 1


def test_each_built_in_crate_is_in_the_lock_file() -> None:
    def read(name: str) -> dict:
        return tomllib.loads((PROJECT / "runner/adapters" / name).read_text())

    locked = {
        (each["name"], "=" + each["version"]) for each in read("macros/Cargo.lock")["package"]
    }
    crates = [each for each in read("fieldspec.toml")["implementation"].values() if "crate" in each]
    assert crates
    for each in crates:
        assert (each["crate"], each["version"]) in locked
        listed = read("macros/Cargo.toml")["dependencies"][each["crate"]]
        assert each.get("features") == (None if isinstance(listed, str) else listed["features"])


def test_a_skip_or_a_failure_shows_the_macros_own_error(bench: Workbench) -> None:
    bench.corpus(a=VALID, unsuited=VALID.replace("Pen", "Nib"))
    gate = bench.run(steered(bench, DERIVE, REFUSES="Nib"), "-v")
    assert gate.column("outcome") == {"a": "pass", "unsuited": "skipped"}
    assert "cannot read `Nib`" in gate.out
    assert "cannot read `= 3`" in bench.run(steered(bench, DERIVE, REFUSES="= 3")).out


def test_an_attribute_macro_must_leave_the_output_as_it_was(bench: Workbench) -> None:
    derived = "#[derive(Default)]\n" + VALID.split("\n", 2)[2].replace(
        "Pen { .. }", "Pen::default()"
    )
    fifth = "".join(f"struct S{n} {{ a: u8 = 1 }}\n" for n in range(4)) + VALID.split("\n", 2)[2]
    absent = (
        "#[cfg(any())]\nstruct A { a: u8 = 3 }\nstruct B { #[cfg(any())] b: u8 = 3 }\nfn main() {}"
    )
    bench.corpus(a=VALID, absent=absent, derived=derived, fifth=fifth)
    for edit, outcome in (("", "pass"), ("= 3=>= 0", "wrong-output")):
        gate = bench.run(steered(bench, ATTRIBUTE, EDITS=edit))
        assert gate.column("outcome") == {
            "absent": "skipped",
            **dict.fromkeys(("a", "derived", "fifth"), outcome),
        }


def test_what_a_macro_changes_without_defaults_too_is_set_apart(bench: Workbench) -> None:
    bench.corpus(a=VALID)
    noisy = 'impl Drop for TYPE { fn drop(&mut self) { println!("gone") } }'
    gate = bench.run(steered(bench, DERIVE, WRITES=noisy))
    assert (gate.code, gate.column("outcome")) == (1, {"a": "not-the-feature"})


def test_construct_must_give_the_defaults(bench: Workbench) -> None:
    bench.corpus(a=VALID)
    for value, said in (
        ("Self { width: 0 }", "`Pen.width` is 0, not 3"),
        ('panic!("width is required")', "fails when it runs: width is required"),
        ("std::process::exit(0)", "fails when it runs"),
    ):
        gate = bench.run(steered(bench, DERIVE + CONSTRUCT, WRITES=new_gives(value)))
        assert (gate.code, gate.column("outcome")) == (1, {"a": "ignored-default"})
        assert said in gate.column("detail")["a"]
    assert "does not compile" in bench.run(steered(bench, DERIVE + CONSTRUCT)).column("detail")["a"]
    assert bench.run("--impl=own", "--bless").code == 0
    assert bench.run("--impl=own").column("status") == {"a": "known"}


def test_construct_counts_only_where_it_could_have_been_wrong(bench: Workbench) -> None:
    types = {
        "plain": "struct A { a: u8 = 3, r#type: f32 = f32::NAN }",
        "hidden": 'mod m { fn f() { struct A { a: &\'static str = "x" } } }',
        "zero": "struct A { a: u8 = 0, b: Option<u8> = None }",
        "opaque": "struct B;\nstruct A { a: u8 = 3, b: B = B }",
        "mandatory": "struct A { a: u8 = 3, b: u8 }",
        "generic": "struct A<T> { a: Option<T> = None }",
    }
    bench.corpus(**{name: f"{text}\nfn main() {{}}\n" for name, text in types.items()})
    gate = bench.run(steered(bench, DERIVE + 'construct = "{type} { .. }"\n'))
    assert set(gate.column("outcome").values()) == {"pass"}
    equal = {case["id"]: case["results"][0].get("construct") for case in gate.record["cases"]}
    assert equal == {**dict.fromkeys(types), "plain": True, "hidden": True}


def test_a_value_that_cannot_even_be_compared_is_not_let_pass(bench: Workbench) -> None:
    bench.corpus(a="struct A { a: &'static u8 = &3 }\nfn main() {}\n")
    wild = new_gives("Self { a: unsafe { &*(1 as *const u8) } }")
    assert bench.run(steered(bench, DERIVE + CONSTRUCT, WRITES=wild)).code == 1


def test_a_macro_that_ends_the_compiler_quietly_fails(bench: Workbench) -> None:
    bench.corpus(checked=VALID.replace("run-pass", "check-pass"), run=VALID)
    package(bench, "named", derive_that("if _text.contains('=') { std::process::exit(0) }"), MACRO)
    assert set(bench.run(macro_entry(bench)).column("outcome").values()) == {"crash"}


def test_a_batch_hides_nothing_of_a_macro(bench: Workbench) -> None:
    second = VALID.replace("struct", "struct Nib { a: u8 = 4 }\nstruct")
    bench.corpus(a=VALID, b=VALID.replace("= 3", "= 5"), second=second)
    flag = steered(bench, ATTRIBUTE, EDITS="= 5=>= 0", REFUSES="= 4")
    outcomes = {"a": "pass", "b": "wrong-output", "second": "false-error"}
    assert bench.run(flag, "--batch").column("outcome") == outcomes


def test_a_case_may_name_the_crate_under_test(bench: Workbench) -> None:
    own = VALID.replace("struct", "#[derive(named::Named)]\nstruct").replace("{ .. }", "::new()")
    refused = "//@ check-fail\nuse named::Named;\n#[derive(Named)] //~ ERROR\n"
    refused += "struct Nib { width: u8 }\nfn main() {}"
    local = "mod named { pub struct A { pub a: u8 = 1 } }\nfn main() { named::A { .. }; }\n"
    bench.corpus(own=own, refused=refused, local=local)
    bench.write("cases/own.run.stdout", "3\n")
    flag = steered(bench, DERIVE, WRITES=new_gives("Self { .. }"), REFUSES="Nib")
    gate = bench.run(flag, "--impl=rustc", "--max-skips=0", "--html=page.html", "--junit=j.xml")
    assert (gate.code, set(gate.column("outcome").values())) == (0, {"pass"})
    skips = {"local": "pass", "own": "skipped", "refused": "skipped"}
    assert gate.column("outcome", 1) == skips
    assert bench.gate("verify", "cases").column("outcome") == skips
    gate = bench.run(
        steered(bench, DERIVE, WRITES=new_gives("Self { width: 0 }")), "--filter=[or]*"
    )
    assert gate.column("outcome") == {"own": "wrong-output", "refused": "missed-error"}


def test_the_report_of_an_ignored_default_can_be_followed(bench: Workbench) -> None:
    bench.write("pen.rs", VALID + "fn unused() {}\n")
    zeroed = new_gives("unsafe { std::mem::zeroed() }")
    flag = steered(bench, DERIVE + CONSTRUCT, WRITES=zeroed)
    report = bench.fieldspec("reduce", "pen.rs", flag, "--report").out
    assert "another value than its default" in report.partition("\n")[0]
    assert "unused" not in report
    bench.write("empty/repeat", re.search(r"empty folder:\n\n`+\w*\n(.*)\n`", report, re.S)[1])
    done = subprocess.run(
        ["sh", "repeat"],
        cwd=bench.folder / "empty",
        env=bench.environment | {"WRITES": zeroed},
        capture_output=True,
        text=True,
    )
    assert "differs is 0, not " in done.stdout, done.stderr

"""The quirk across crates must say just where rustc lacks the code that a default names."""

import json
import os
import subprocess

import pytest

DIAL = "fn three() -> u8 { 3 }\npub struct Dial { pub read: fn() -> u8 = three }\n"
TAKE = "dial::Dial { .. };"
READ = "(Dial { .. }.read)()"
# What else the library has, what `main` does, and whether that builds.
SHAPES = [
    ("pub const PLAIN: Dial = Dial { .. };", TAKE, True),
    ("pub const ONE: u8 = { let _unused = three; 1 };", TAKE, False),
    ("impl Dial { pub const PLAIN: Dial = Dial { .. }; }", "dial::Dial::PLAIN;", False),
    ("pub static PLAIN: Dial = Dial { .. };", TAKE, True),
    ("#[used] static PLAIN: Dial = Dial { .. };", TAKE, True),
    ("#[derive(Default)] pub struct Twin { read: fn() -> u8 = three }", TAKE, True),
    ("mod hidden { #[inline] pub fn get() -> u8 { super::three() } }", TAKE, False),
    ("mod shown { #[inline] pub fn get() -> u8 { super::three() } } pub use shown::*;", TAKE, True),
    ("struct Own; impl Own { #[inline] pub fn get() -> u8 { three() } }", TAKE, False),
    ("#[inline(never)] pub fn get() -> u8 { three() }", TAKE, False),
    ("pub fn get() -> impl Fn() -> u8 { || three() }", TAKE, True),
    ("trait Own { fn get() -> u8 { three() } } impl Own for u8 {}", TAKE, True),
    ("", f"if false {{ {TAKE} }}", False),
    (f"pub fn get<T>() -> u8 {{ {READ} }}", "dial::get::<u8>();", False),
    (
        f"pub fn get<T>() -> u8 {{ {READ} }} pub fn own() {{ get::<u8>(); }}",
        "dial::get::<u8>();",
        True,
    ),
    (f"#[inline] pub fn get() -> u8 {{ {READ} }}", "", True),
    (f"fn own() -> u8 {{ {READ} }} #[inline] pub fn get() -> u8 {{ own() }}", "dial::get();", True),
    (
        f"pub struct Guard; impl Drop for Guard {{ #[inline] fn drop(&mut self) {{ {READ}; }} }}",
        "let _guard = dial::Guard;",
        False,
    ),
]


@pytest.mark.parametrize(("library", "statement", "builds"), SHAPES)
def test_the_quirk_follows_what_rustc_exports(bench, library, statement, builds):
    bench.write("auxiliary/dial.rs", DIAL + library)
    bench.write("main.rs", f"//@ aux-crate: dial=dial.rs\nfn main() {{ {statement} }}\n")
    codes = [
        subprocess.run(
            ["rustc", "--edition=2021", "-Zcrate-attr=feature(default_field_values)", *arguments],
            cwd=bench.folder,
            env=os.environ | {"RUSTC_BOOTSTRAP": "1"},
            capture_output=True,
        ).returncode
        for arguments in (
            ["--crate-type=rlib", "auxiliary/dial.rs"],
            ["--emit=llvm-bc", "--extern=dial=libdial.rlib", "main.rs"],
        )
    ]
    assert codes == [0, 0 if builds else 1]
    done = bench.fieldspec("check", "--format=json", "--spec=rfc3681+rustc-quirks", "main.rs")
    errors = [(d["rule"], d["file"], d["line"]) for d in json.loads(done.out)["diagnostics"]]
    assert errors == ([] if builds else [("rustc-quirks.rest.across-crates", "main.rs", 2)])
    assert bench.fieldspec("check", "--spec=rfc3681", "main.rs").code == 0

"""`check` on Cargo packages: their manifests, targets and dependencies."""

import json
import subprocess

import pytest

HEAD = '[package]\nname = "tank"\nversion = "0.1.0"\n'
MODERN = HEAD + 'edition = "2024"\n'
NEEDS_GAUGE = MODERN + '[dependencies]\nfuel-gauge = { path = "gauge" }\n'
GAUGE = {
    "gauge/Cargo.toml": '[package]\nname = "fuel-gauge"\nversion = "0.1.0"\n',
    "gauge/src/lib.rs": "pub const FULL: u8 = 100;\n",
}
LET_CHAIN = "pub fn f(n: Option<u8>) { if let Some(n) = n && n > 1 {} }\n"
FEATURES = """\
[dependencies]
fuel-gauge = { path = "gauge", optional = true }
[features]
default = ["deep-tank"]
deep-tank = ["lid", "fuel-gauge/default"]
lid = []
spare = []
"""


def check(bench, files, *arguments):
    for name, text in files.items():
        bench.write(name, text)
    done = bench.fieldspec("check", "--format=json", *(arguments or ["."]))
    assert done.code != 2, done.err
    return json.loads(done.out)


LIKE_CARGO = {
    "the edition": {"Cargo.toml": MODERN, "src/lib.rs": LET_CHAIN},
    "no edition": {"Cargo.toml": HEAD, "src/lib.rs": LET_CHAIN},
    "a path of its own": {"Cargo.toml": MODERN + '[lib]\npath = "t.rs"\n', "t.rs": LET_CHAIN},
    "a workspace's edition": {
        "Cargo.toml": HEAD + 'edition.workspace = true\n[workspace.package]\nedition = "2024"\n',
        "src/lib.rs": LET_CHAIN,
    },
    "default features": {
        "Cargo.toml": MODERN + FEATURES,
        "gauge/Cargo.toml": GAUGE["gauge/Cargo.toml"] + "[features]\ndefault = []\n",
        "gauge/src/lib.rs": "",
        "src/lib.rs": 'const _: () = assert!(cfg!(all(feature = "default", feature = "lid", '
        'feature = "deep-tank", feature = "fuel-gauge", not(feature = "spare"))));\n',
    },
    "an unused dependency": {**GAUGE, "Cargo.toml": NEEDS_GAUGE, "src/lib.rs": LET_CHAIN},
    "a module named like a dependency": {
        **GAUGE,
        "Cargo.toml": NEEDS_GAUGE,
        "src/lib.rs": "mod fuel_gauge { pub const N: u8 = 1; } pub const N: u8 = fuel_gauge::N;\n",
    },
    "a crate that is no dependency": {
        **GAUGE,
        "Cargo.toml": NEEDS_GAUGE,
        "src/lib.rs": "pub use oil_gauge::FULL;\n",
    },
    "a program with its library": {
        "Cargo.toml": MODERN,
        "src/lib.rs": LET_CHAIN,
        "src/main.rs": "fn main() { tank::f(None) }\n",
    },
    "a program that misuses its library": {
        "Cargo.toml": MODERN,
        "src/lib.rs": LET_CHAIN,
        "src/bin/pump/main.rs": "fn main() { tank::f(1) }\n",
    },
}


@pytest.mark.parametrize("layout", LIKE_CARGO)
def test_a_package_is_judged_as_cargo_judges_it(bench, layout):
    verdict = check(bench, LIKE_CARGO[layout])["verdict"]
    cargo = subprocess.run(["cargo", "check", "--offline"], cwd=bench.folder, capture_output=True)
    assert verdict == ("accept" if cargo.returncode == 0 else "reject"), cargo.stderr


@pytest.mark.parametrize("path", [".", "Cargo.toml", "src/lib.rs"])
@pytest.mark.parametrize(
    "use",
    [
        "use fuel_gauge::FULL; pub struct Tank { pub level: u8 = FULL }",
        "pub struct Tank { pub level: u8 = fuel_gauge::FULL }",
        "use fuel_gauge::*; #[derive(Read)] pub struct Tank;",
        "use fuel_gauge::Debug; #[derive(Debug)] pub struct Tank(#[debug(skip)] u8);",
        "#[derive(fuel_gauge::Read)] pub struct Tank;",
        "#[fuel_gauge::read] pub fn level() {}",
        "#[macro_use] extern crate fuel_gauge; tank!();",
        "pub use self::Made as Tank; ::fuel_gauge::make!(Made);",
        "pub fn level() -> u8 { made(); use fuel_gauge as g; g::FULL }",
    ],
)
def test_a_use_of_a_dependency_is_unsupported(bench, path, use):
    judgement = check(bench, {**GAUGE, "Cargo.toml": NEEDS_GAUGE, "src/lib.rs": use}, path)
    assert judgement["verdict"] == "unsupported"
    [reason] = judgement["diagnostics"]
    assert "the dependency `fuel_gauge`" in reason["message"]
    assert reason["line"] == 1
    assert reason["help"]


@pytest.mark.parametrize(
    ("tables", "name"),
    [
        ('[dependencies]\nmeter = { package = "fuel-gauge", version = "1" }', "meter"),
        ('[dependencies]\nrust-meter = "1"', "meter"),
        ("[target.'cfg(unix)'.dependencies]\nmeter = \"1\"", "meter"),
        ("[dependencies]\nfuel-gauge.workspace = true", "dial"),
    ],
)
def test_a_dependency_is_known_by_the_name_of_its_library(bench, tables, name):
    files = {
        "Cargo.toml": '[workspace.dependencies]\nfuel-gauge = { path = "gauge" }\n',
        "gauge/Cargo.toml": GAUGE["gauge/Cargo.toml"] + '[lib]\nname = "dial"\n',
        "tank/Cargo.toml": MODERN + tables,
        "tank/src/lib.rs": f"pub use {name}::FULL;\n",
    }
    judgement = check(bench, files, "tank")
    assert judgement["verdict"] == "unsupported"
    assert f"`{name}`" in judgement["diagnostics"][0]["message"]


def test_a_build_script_may_set_a_condition(bench):
    files = {"Cargo.toml": MODERN, "src/lib.rs": '#[cfg(not(has_lid))] compile_error!("no lid");'}
    assert check(bench, files)["verdict"] == "reject"
    assert check(bench, {"build.rs": "fn main() {}"})["verdict"] == "unsupported"


@pytest.mark.parametrize(
    ("program", "advice"),
    [
        (LET_CHAIN, "`--edition 2024`"),
        ("pub use serde::Serialize;\n" + LET_CHAIN, "`--edition 2024`"),
        ("pub fn async() {}", "`--edition 2015`"),
        ("pub use gauge::FULL;", "If `gauge` is one"),
        ("pub const N: u8 = gauge::FULL;", "If `gauge` is one"),
        ("extern crate gauge;", "If `gauge` is one"),
    ],
)
def test_with_no_manifest_the_help_says_so(bench, program, advice):
    [help_text] = check(bench, {"lib.rs": program}, "lib.rs")["diagnostics"][0]["help"]
    assert "Cargo.toml was read" in help_text
    assert advice in help_text


def test_an_error_of_every_edition_gets_no_such_help(bench):
    program = "pub use crate::async_tank::Tank;\npub async fn f() {}\npub const N: u8 = true;"
    assert not check(bench, {"lib.rs": program}, "lib.rs")["diagnostics"][0]["help"]


def test_a_manifest_does_not_reach_the_cases_below_it(bench):
    case = "//@ check-pass\nasync fn f() {}\nfn main() {}\n"
    files = {"Cargo.toml": HEAD, "src/lib.rs": "", "tests/a.rs": case, "examples/b.rs": case}
    assert check(bench, files, "tests/a.rs")["verdict"] == "accept"
    assert check(bench, files, "examples/b.rs")["verdict"] == "accept"
    assert bench.fieldspec("verify", "tests", "examples").code == 0


@pytest.mark.parametrize(
    ("files", "complaint"),
    [
        ({}, "no Cargo.toml"),
        ({"Cargo.toml": "[package\n"}, "Cargo.toml:1:"),
        ({"Cargo.toml": "[workspace]\n"}, "one of its members"),
        ({"Cargo.toml": HEAD + 'edition = "2022"', "src/lib.rs": ""}, "Cargo.toml:4:"),
        ({"Cargo.toml": HEAD, "src/main.rs": "", "src/bin/b.rs": ""}, "src/bin/b.rs, src/main.rs"),
    ],
)
def test_a_package_that_names_no_crate_is_refused(bench, files, complaint):
    for name, text in files.items():
        bench.write(name, text)
    done = bench.fieldspec("check", ".")
    assert done.code == 2
    assert complaint in done.err


@pytest.mark.parametrize(("padding", "limit"), [(0, "module files"), (1 << 20, "module text")])
def test_modules_that_multiply_meet_a_limit(bench, padding, limit):
    for i in range(31):
        twice = "".join(f'#[path = "m{i + 1}.rs"] mod {name};\n' for name in "ab")
        bench.write(f"m{i}.rs", (twice if i < 30 else "") + " " * padding)
    done = bench.fieldspec("check", "--lib", "m0.rs")
    assert done.code == 2
    assert f": past the limit on {limit} (" in done.err
    assert done.err.split(":")[2].isdigit()


def test_the_referee_gets_the_default_features(bench):
    files = {
        "Cargo.toml": MODERN + '[features]\ndefault = ["deep-tank"]\ndeep-tank = []\n',
        "src/lib.rs": 'pub struct Tank { #[cfg(feature = "deep-tank")] pub level: u8 = 1 }\n',
        "src/main.rs": 'fn main() { println!("{}", tank::Tank { .. }.level) }\n',
    }
    judgement = check(bench, files, ".", "--confirm")
    assert (judgement["stdout"], judgement["second_opinion"]["result"]) == ("1\n", "agrees")

"""A rewriter is judged on the whole crate, and a formatter on its layout too."""

import pytest
from workbench import VALID, Gate, Workbench

LIBRARY = '#![crate_type = "lib"]\n'
PEN = "pub struct Pen { pub width: u8 = 3 }\n"
MAIN = "fn main() {}\n"
CANNOT_RUN = 's/fn main() {/& std::env::var("X").ok();/'
# Nothing in a crate can be checked once it has an item that the oracle cannot expand.
CANNOT_JUDGE = '$a core::arch::global_asm!("");'


def rewriter(bench: Workbench, body: str, keys: str = "") -> str:
    bench.script("rw", body)
    keys = f'specs = ["rfc3681"]\nrewrite = ["./rw", "{{file}}"]\n{keys}'
    bench.write("fieldspec.toml", f"[implementation.own]\n{keys}\n")
    return "--impl=own"


def edited(bench: Workbench, edits: dict[str, tuple[str, str]], *flags: str) -> Gate:
    """Judges one rewriter on several programs, each of which names the `sed` script for it."""
    for name, (program, script) in edits.items():
        bench.corpus(**{name: f"// {name}\n{program}"})
        bench.write(f"edits/{name}", script + "\n")
    body = f'sed -i -f "{bench.folder}/edits/$(sed -n "1s,// ,,p" $1)" $1'
    return bench.run(rewriter(bench, body), *flags)


def field(declaration: str, before: str = "", generics: str = "") -> str:
    return f"{before}\nstruct Pen{generics} {{ width: {declaration} }}\n{MAIN}"


ZERO = "trait Unit { const LOW: Self; const HIGH: Self; }\n"
ZERO += "impl Unit for char { const LOW: char = 'a'; const HIGH: char = 'z'; }"
MADE = "macro_rules! pen { ($v:expr) => { struct Pen { width: u8 = $v } } }\npen!(3);\n" + MAIN
NEW = LIBRARY + PEN + "impl Pen { pub fn new(width: u8) -> Self { Self { width, .. } } }\n"
DERIVED = LIBRARY + "#[derive(Default)]\n" + PEN
SHARED = "use std::sync::atomic::AtomicU8;\nstatic A: AtomicU8 = AtomicU8::new(0);\n"
SHARED += "static B: AtomicU8 = AtomicU8::new(0);"

HARMFUL = {
    "drops a default": {
        "dropped": (LIBRARY + PEN, "s/ = 3//"),
        "removed": (PEN + MAIN, "/Pen/d"),
        "switched_off": (PEN + MAIN, "s/pub struct/#[cfg(any())] &/"),
        "under_cfg": ("#[cfg(windows)]\n" + PEN + MAIN, "s/ = 3//"),
        "taken": (VALID, "s/ = 3//"),
    },
    "drops the `..` of a literal": {"rest": (VALID, r"s/\.\. //")},
    "adds a default": {"added": (field("u8"), "s/u8/u8 = 0/")},
    "changes a default": {
        "value": (LIBRARY + PEN, "s/= 3/= 77/"),
        "type": (PEN + MAIN, "s/u8/u16/"),
        "constant": (field("u8 = W", "const W: u8 = 3;"), "s/= 3/= 4/"),
        "text": (field('&\'static str = "Pen"'), "s/Pen/Quill/g"),
        "swapped": (field("Ink = Ink { a: 1, b: 2 }", "struct Ink { a: u8, b: u8 }"), "y/12/21/"),
        "sign": (field("f32 = 0.0"), "s/0.0/-0.0/"),
        "variant": (field("Option<Ink> = Some(Ink::A)", "enum Ink { A, B }"), "s/Ink::A/Ink::B/"),
        "of_variant": ("enum Pen { A { n: u8 = 1 }, B { n: u8 = 2 } }\n" + MAIN, "y/12/21/"),
        "closure": (field("fn(u8) -> u8 = |n| n / 2"), "s,/ 2,/ 3,"),
        "object": (field("&'static dyn Fn(&str) -> bool = &|s| s.is_empty()"), "s/| s/| !s/"),
        "const_parameter": (field("usize = N * 2", "", "<const N: usize>"), "s/N . 2/N + 2/"),
        "type_parameter": (field("T = T::LOW", ZERO, "<T: Unit>"), "s/T::LOW/T::HIGH/"),
        "shared": (field("&'static AtomicU8 = &A", SHARED), "s/&A/\\&B/"),
        "in_a_body": ("fn main() { struct Pen { width: u8 = 3 } }\n", "s/3/4/"),
        "by_macro": (MADE, "s/(3)/(4)/"),
        "under_other_cfg": ("#[cfg(windows)]\n" + PEN + MAIN, "s/3/4/"),
        "reads_layout": (PEN + 'fn main() { println!("{}", line!()); }\n', "s/= 3/= 4/"),
        "not_run": (VALID, f"s/= 3/= 4/; {CANNOT_RUN}"),
        "not_judged": (
            LIBRARY + "const W: u8 = 3;\n" + PEN.replace("3", "W"),
            f"s/= 3/= 4/\n{CANNOT_JUDGE}",
        ),
    },
    "changes a visibility": {
        "field": (LIBRARY + PEN, "s/pub width/width/"),
        "narrowed": (LIBRARY + PEN, "s/pub struct/pub(crate) struct/"),
        "opened": ("mod desk { pub struct Pen { width: u8 = 3 } }\n" + MAIN, "s/width/pub &/"),
        "closed": (LIBRARY + "pub enum Pen { A { n: u8 = 1 } }\n", "s/pub/#[non_exhaustive] &/"),
        "conditional": (LIBRARY + PEN, "s/pub width/#[cfg(not(test))] &/"),
        "hidden": (LIBRARY + PEN, f"s/pub width/width/\n{CANNOT_JUDGE}"),
    },
    "removes a public item": {
        "renamed": (LIBRARY + PEN, "s/width/breadth/"),
        "derive": (DERIVED, "/derive/d"),
        "export": (
            f"{LIBRARY}mod desk {{ {PEN} }}\npub use desk::Pen;\npub fn f() {{}}\n",
            "/use/d",
        ),
    },
    "changes a public type or signature": {
        "mandatory": (
            LIBRARY + "pub struct Pen { pub ink: u8, pub n: u8 = 3 }\n",
            "s/ink: u8/ink: i8/",
        ),
    },
    "changes a constant, function or macro": {
        "constructor": (NEW, "s/{ width, /{ /"),
        "function": (
            LIBRARY + PEN + "pub fn wide() -> u8 { Pen { width: 9, .. }.width }\n",
            "s/width: 9, //",
        ),
        "checked_only": (VALID.replace("run-pass", "check-pass"), "s/{ \\.\\. }/{ width: 4 }/"),
        "macro": (
            LIBRARY + "#[macro_export] " + MADE.partition("\n")[0].replace("= $v", "= 3"),
            "s/3/4/",
        ),
    },
    "changes what the program does": {
        "output_under_rustc": (VALID, f"s/}}.width/& + 1/; {CANNOT_RUN}"),
    },
    "changes whether the program compiles": {
        "under_rustc": (VALID, f"s/}}.width/}}.depth/\n{CANNOT_JUDGE}"),
    },
    "writes what cannot be parsed": {"garbage": (VALID, "s/fn main/}}}/")},
}

HARMLESS = {
    "sum": (LIBRARY + PEN, "s/= 3/= { 0x1u8 + (2) }/"),
    "named": (LIBRARY + PEN, "s/= 3/= W/\n$a const W: u8 = 3;"),
    "private_names": (
        field("Ink = Ink::A", "enum Ink { A, B }"),
        "s/Ink/Dye/g; s/A/C/g; s/width/w/",
    ),
    "moved": (LIBRARY + PEN + "pub struct Cap { pub n: u8 = 1 }\n", "/Pen/{h;d}\n$G"),
    "visibility": (
        "mod desk { pub(super) struct Pen { n: u8 = 3 } }\n" + MAIN,
        "s/super/crate/; s/n: /pub(self) &/",
    ),
    "closure": (field("fn(u8) -> u8 = |n| n / 2"), "s,|n| n / 2,|m: u8| { m >> 1 },"),
    "generic": (field("usize = N * 2", "", "<const N: usize>"), "s/N . 2/N + N/"),
    "parameter": (LIBRARY + "pub struct Pen<T> { pub ink: Option<T> = None }\n", "s/T/Ink/g"),
    "sorted": (
        field("Ink = Ink { b: 1, a: 2 }", "struct Ink { b: u8, a: u8 }"),
        "s/b: u8, a/a: u8, b/",
    ),
    "manual": (
        DERIVED,
        "/derive/d\n$a impl Default for Pen { fn default() -> Self { Self { .. } } }",
    ),
    "under_cfg": ("#[cfg(windows)]\n" + PEN + MAIN, "s/= 3/= (0x3)/"),
    "lines": (field("u32 = line!()").replace("{}", '{ println!("{}", Pen { .. }.width); }'), "1G"),
    "not_run": (VALID, CANNOT_RUN),
    "not_judged": (LIBRARY + PEN, f"s/= 3/= 1 + 2/\n{CANNOT_JUDGE}"),
}


@pytest.mark.parametrize("cause", HARMFUL)
def test_a_harmful_edit_fails_under_its_cause(bench: Workbench, cause: str) -> None:
    gate = edited(bench, HARMFUL[cause])
    assert gate.column("causes") == {name: [cause] for name in HARMFUL[cause]}
    assert set(gate.column("outcome").values()) == {"changed-meaning"}
    assert gate.code == 1


def test_a_respelling_passes(bench: Workbench) -> None:
    gate = edited(bench, HARMLESS)
    assert gate.column("detail") == dict.fromkeys(HARMLESS, "")
    assert not any(gate.column("unchanged").values())
    assert gate.code == 0


def test_what_no_one_can_judge_is_no_pass(bench: Workbench) -> None:
    bench.corpus(a=VALID)
    flag = rewriter(bench, f"PATH=/usr/bin:/bin; sed -i '{CANNOT_RUN}' $1")
    bench.environment["PATH"] = str(bench.scratch)
    gate = bench.run(flag)
    assert (gate.code, gate.column("status")) == (1, {"a": "error"})
    assert "there is no rustc" in gate.column("detail")["a"]


def test_a_program_that_the_oracle_cannot_run_is_run_by_rustc(bench: Workbench) -> None:
    main = 'fn main() { std::env::var("X").ok(); assert_eq!(Pen { width: 5, .. }.width, 5); }\n'
    bench.corpus(a=f"//@ run-pass\n{PEN}{main}")
    gate = bench.run(rewriter(bench, "sed -i 's/width: 5, //' $1"))
    assert gate.column("causes") == {"a": ["changes what the program does"]}


@pytest.mark.parametrize(
    ("body", "keys", "extent"),
    [
        ("sed -i s/3/9/ pen.rs", "", "changes a default, changes what the program does"),
        ("rm pen.rs", "", "drops a default, changes whether the program compiles"),
        ("sed 's/pub struct/pub(crate) struct/' $1", 'output = "stdout"', "changes a visibility"),
        ("mkdir pen; mv pen.rs pen/mod.rs", "", ""),
    ],
)
def test_every_file_is_judged(bench: Workbench, body: str, keys: str, extent: str) -> None:
    bench.corpus(a='mod pen;\nfn main() { println!("{}", pen::Pen { .. }.width); }\n', pen=PEN)
    gate = bench.run(rewriter(bench, body, keys))
    assert gate.column("extent") == {"a": extent}
    assert ("--- pen.rs\n" in gate.column("difference")["a"]) == bool(extent)


def test_a_failure_shows_the_difference_and_a_pass_what_is_unchanged(bench: Workbench) -> None:
    gate = edited(bench, {"a": (VALID, "s/= 3/= 4/; s/fn /fn  /"), "b": (VALID, "")})
    lines = "@@ -4 +4 @@\n-struct Pen { width: u8 = 3 }\n+struct Pen { width: u8 = 4 }\n"
    assert gate.column("difference") == {"a": f"--- main.rs\n+++ main.rs\n{lines}", "b": ""}
    assert gate.column("unchanged") == {"a": False, "b": True}
    assert "`Pen::width` from `3u8` to `4u8`" in gate.column("detail")["a"]


@pytest.mark.parametrize("worse", ["s/fn main/}}}/", "s/= [35]/= 4/", "s/= 3/= 4/; s/pub w/w/"])
def test_a_known_failure_does_not_hide_a_worse_one(bench: Workbench, worse: str) -> None:
    program = f"{PEN}struct Cap {{ n: u8 = 5 }}\n{MAIN}"
    edited(bench, {"a": (program, "s/= 3/= 4/")}, "--bless")
    assert edited(bench, {"a": (program, "s/= 3/= 4/")}).code == 0
    assert edited(bench, {"a": (program, worse)}).column("status") == {"a": "changed"}


SQUEEZE = "sed -i 's/  */ /g' $1"


@pytest.mark.parametrize(
    ("body", "outcome", "causes"),
    [
        (SQUEEZE, "pass", []),
        (f"grep -q '= 3' $1 || {SQUEEZE}", "unformatted", ["leaves code with defaults untidy"]),
        (r"sed -i '/{ \.\. }/!s/  */ /g' $1", "unformatted", ["leaves code with defaults untidy"]),
        ("true", "unformatted", ["tidies nothing"]),
        ("sed -i 's/ *$//' $1", "pass", []),
        ("sed -i 's/   *u8 = 3/ u8/; s/  */ /g' $1", "changed-meaning", ["drops a default"]),
    ],
)
def test_a_formatter_tidies_with_defaults_what_it_tidies_without(
    bench: Workbench, body: str, outcome: str, causes: list[str]
) -> None:
    bench.corpus(a="struct Pen { width: u8 = 3 }\nfn main() { Pen { .. }; }\n")
    gate = bench.run(rewriter(bench, body, "formats = true"))
    assert (gate.column("outcome"), gate.column("causes")) == ({"a": outcome}, {"a": causes})
    assert bench.run(rewriter(bench, body)).code == 0


ALLOW = "#![allow(default_overrides_default_fields)]\n"
OVEN = """pub struct Oven { pub heat: u16 = 180 }
impl Default for Oven { fn default() -> Self { Self { heat: 0 } } }
"""
TRAY = """#[derive(Clone, Copy)] struct Tray { racks: u8, minutes: u8 = 20 }
fn main() {
    let busy = Tray { racks: 3, minutes: 55 };
    let fresh = Tray { racks: busy.racks, .. };
    println!("{}", fresh.minutes);
}
"""
DERIVABLE = "clippy::derivable_impls"
COPY = "clippy::unnecessary_struct_initialization"


def clippy(bench: Workbench, *flags: str) -> Gate:
    gate = bench.run("--impl=clippy-fix", *flags)
    if gate.record["implementations"][0]["version"] != "1.95":
        pytest.skip("another version may have mended its lints")
    return gate


def test_the_fixes_of_clippy_are_applied_as_cargo_applies_them(bench: Workbench) -> None:
    bench.corpus(
        module=f"{ALLOW}mod oven;\n{MAIN}",
        oven=OVEN,
        rounds=TRAY.replace("Tray { racks: b", "Tray { ..{ Tray { racks: b").replace(
            ".. };", ".. } } };"
        ),
        taken_back="struct Nil {}\nfn main() { let base = Nil {}; let _ = Nil { ..base }; }\n",
    )
    bench.write("settings/clippy.toml", 'msrv = "1.20"\n')
    bench.environment |= {
        "CLIPPY_ARGS": f"-A{DERIVABLE}",
        "CLIPPY_CONF_DIR": str(bench.folder / "settings"),
    }
    assert clippy(bench).column("causes") == {
        "module": [DERIVABLE],
        "rounds": [COPY],
        "taken_back": [],
    }


def test_a_second_lint_does_not_hide_behind_a_known_one(bench: Workbench) -> None:
    bench.corpus(a=ALLOW + OVEN + MAIN)
    released = f'reason = "r"\noutcome = "changed-meaning"\nseen = "{DERIVABLE}"\ncases = ["a"]\n'
    baseline = bench.write("cases/baselines/clippy-fix.toml", f"format = 1\n[[known]]\n{released}")
    assert clippy(bench).column("status") == {"a": "known"}
    baseline.unlink()
    clippy(bench, "--bless")
    bench.corpus(a=ALLOW + OVEN + TRAY)
    gate = clippy(bench)
    assert (gate.column("status"), gate.column("causes")) == (
        {"a": "changed"},
        {"a": [DERIVABLE, COPY]},
    )

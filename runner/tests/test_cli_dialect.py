"""Files in the dialect of rustc's UI tests are read as compiletest reads them."""

import shutil
from pathlib import Path

import pytest
from workbench import Workbench, rustc_error

HERE = Path(__file__).parent


def copy_cases(bench: Workbench, folder: str) -> None:
    bench.corpus()
    shutil.copytree(HERE / folder, bench.folder / "cases", dirs_exist_ok=True)


def test_directives_mean_the_same_in_every_dialect(bench: Workbench) -> None:
    copy_cases(bench, "dialect")
    gate = bench.run()
    failing = {name: each for name, each in gate.column("outcome").items() if each != "pass"}
    bad = ["no-mode-pattern", "only-linux", "only-typo", "rev-dash#with-rest"]
    need_rustc_dialect = ["edition-default", "gate-test"]
    assert failing == dict.fromkeys(bad + need_rustc_dialect, "bad-case") | {
        "pattern": "wrong-output"
    }
    assert len(gate.record["cases"]) == 19
    assert "did you mean `needs-unwind`?" in gate.column("detail")["only-typo"]
    filters = [f"--filter={name}" for name in need_rustc_dialect]
    assert bench.run("--dialect=rustc", *filters).code == 0


def test_tests_written_as_rustcs_are_pass_unchanged(bench: Workbench) -> None:
    copy_cases(bench, "rustc_style")
    gate = bench.run("--dialect=rustc")
    others = {name: each for name, each in gate.column("status").items() if each != "passed"}
    assert others == {
        "eager-default": "known",
        "rest-without-defaults": "known",
        "elsewhere": "skipped",
    }
    assert (gate.code, len(gate.record["cases"])) == (0, 16)
    assert "`rustc-quirks.default.eager`" in gate.column("reason")["eager-default"]
    assert gate.column("at_fault")["rest-without-defaults"] == ["rfc3681.rest.no-defaults"]
    assert "3 annotations set aside" in gate.out
    assert bench.gate("verify", "cases", "--dialect=rustc").column("status") == gate.column(
        "status"
    )
    assert bench.run("--dialect=rustc", "--no-baseline").code == 1


def test_what_compiletest_passes_is_not_charged_to_rustc(bench: Workbench) -> None:
    copy_cases(bench, "rustc_passes")
    gate = bench.run("--dialect=rustc")
    assert list(gate.column("status").values()) == ["passed"] * 10
    (pins,) = (each["pins"] for each in gate.record["cases"] if each["id"] == "false-pin")
    assert "rfc3681.non-exhaustive.variant" not in pins
    out = bench.fieldspec("coverage", "cases", "--dialect=rustc", "--spec=rfc3681").out
    assert "rfc3681.non-exhaustive.variant" in out.split("No case pins")[1]


@pytest.mark.parametrize(
    "text",
    [
        "#![deny(unused_variables)]\nfn main() { let x = 1; } //~ ERROR\n",
        # No table has the words of this lint.
        "enum Tone { Low }\nmod one { pub use Tone::Low; } //~ ERROR cannot be re-exported\n"
        "#[deny(warnings)]\nextern { } //~ ERROR without an explicit ABI\nfn main() {}\n",
    ],
)
def test_an_annotation_of_a_lint_is_not_charged_to_rustc(bench: Workbench, text: str) -> None:
    bench.corpus(a=text)
    assert bench.run("--dialect=rustc").column("outcome") == {"a": "pass"}


@pytest.mark.parametrize(
    ("printed", "saved", "outcome"),
    [
        (r"C:\\a\\b.rs", "C:/a/b.rs", "pass"),
        (r"a\\b", "a/b", "bad-case"),
        ("alloc9 alloc4 alloc9 malloc4", "ALLOC0 ALLOC1 ALLOC0 malloc4", "pass"),
        ("╾─a17+0x1──╼", "╾ALLOC0+0x1╼", "pass"),
    ],
)
def test_output_is_saved_as_compiletest_saves_it(
    bench: Workbench, printed: str, saved: str, outcome: str
) -> None:
    bench.corpus(a=f'//@ run-pass\nfn main() {{ println!("{printed}") }}\n')
    bench.write("cases/a.run.stdout", saved + "\n")
    assert bench.gate("verify", "cases").column("outcome") == {"a": outcome}


def test_a_departure_excuses_only_what_the_test_expects(bench: Workbench) -> None:
    bench.corpus(a=(HERE / "rustc_style/eager-default.rs").read_text())
    statuses = [
        bench.run("--dialect=rustc", bench.stand_in(body)).column("status")["a"]
        for body in (rustc_error(4, "E0080"), rustc_error(7, "E0308"), "exit 0")
    ]
    assert statuses == ["known", "failed", "passed"]


def test_an_error_past_the_oracles_is_still_demanded_of_rustc(bench: Workbench) -> None:
    bench.corpus(a=(HERE / "rustc_style/past-the-first-error.rs").read_text())
    gate = bench.run("--dialect=rustc", bench.stand_in(rustc_error(3, "E0425")))
    assert gate.column("outcome") == {"a": "missed-error"}


@pytest.mark.parametrize(
    "text",
    [
        "fn main() {}\n",
        "#![deny(unused)]\nfn main() { let _: u8 = 1; } //~ ERROR mismatched types\n",
        "fn main() { let x = 1; } //~ ERROR unused variable\n",
        '//@ run-pass\n//@ check-run-results\nfn main() { println!("no file has this") }\n',
        "//@ run-fail\nfn main() { std::process::abort() }\n",
        "//@ run-crash\nfn main() { panic!() }\n",
        "//@ check-pass\n//@ only-linx\nfn main() {}\n",
        "//@ check-pass\nstruct A { a: u8 = 1 }\nfn main() {}\n",
    ],
)
def test_what_compiletest_fails_is_a_bad_case(bench: Workbench, text: str) -> None:
    bench.corpus(a=text)
    assert bench.gate("verify", "cases", "--dialect=rustc").column("outcome") == {"a": "bad-case"}


@pytest.mark.parametrize(
    ("directive", "outcome"),
    [
        ("error-pattern: mismatched types", "pass"),
        ("error-pattern: something else", "wrong-error"),
        ("regex-error-pattern: expected `u\\d`", "pass"),
        ("forbid-output: E0308", "wrong-error"),
    ],
)
def test_a_pattern_is_sought_in_rustcs_words(
    bench: Workbench, directive: str, outcome: str
) -> None:
    bench.corpus(a=f"//@ {directive}\nconst _: u8 = true; //~ ERROR\nfn main() {{}}\n")
    assert bench.run().column("outcome") == {"a": outcome}


def test_fieldspec_toml_gives_a_corpus_its_dialect(bench: Workbench) -> None:
    bench.corpus(a="//@ check-pass\nfn main() { let dyn = 1; }\n")
    bench.write("fieldspec.toml", 'dialect = "rustc"\n')
    assert bench.fieldspec("verify", "cases").code == 0
    assert bench.fieldspec("verify", "cases", "--dialect=fieldspec").code == 1
    assert bench.fieldspec("verify", "--filter=rfc3681/rest/fills-several").code == 0


def test_a_test_that_expects_a_departure_does_not_pin_the_rule(bench: Workbench) -> None:
    bench.corpus(a=(HERE / "rustc_style/rest-without-defaults.rs").read_text())
    out = bench.fieldspec("coverage", "cases", "--dialect=rustc", "--spec=rfc3681").out
    assert "left out" not in out
    assert "rfc3681.rest.no-defaults" in out.split("No case pins")[1]


UNRUNNABLE = '//@ run-pass\nfn main() { println!("{}", &1u8 as *const u8 as usize > 4096); }\n'


@pytest.mark.parametrize(
    ("output", "outcome", "note"),
    [
        (None, "pass", "the oracle cannot run the program"),
        ("true\n", "pass", "1 case held to the output in the case's own files"),
        ("false\n", "wrong-output", "1 case held to the output in the case's own files"),
    ],
)
def test_a_program_that_the_oracle_cannot_run(
    bench: Workbench, output: str | None, outcome: str, note: str
) -> None:
    bench.corpus(a=UNRUNNABLE)
    if output:
        bench.write("cases/a.run.stdout", output)
    gate = bench.run()
    assert (gate.column("outcome"), note in gate.out) == ({"a": outcome}, True)
    assert gate.column("observed")["a"]["stdout"] == "true\n"


def test_rustc_is_not_charged_with_an_error_that_follows_from_another(bench: Workbench) -> None:
    bench.corpus(
        comma="#[derive(Default)]\nstruct Tray { cups: u8, lids: u8 }\nfn main() {\n"
        "    let _ = Tray {\n        cups: 5\n        ..Default::default()\n    };\n}\n",
        private="mod vault { pub struct Safe { code: u8 = 1, tries: u8 = 3 } }\nfn main() {\n"
        "    let _ = vault::Safe {\n        code: 2,\n        ..\n    };\n}\n",
    )
    assert bench.run().column("outcome") == {"comma": "pass", "private": "pass"}


def test_modules_in_files_of_their_own_are_part_of_the_case(bench: Workbench) -> None:
    bench.corpus(
        **{
            "shop": '//@ run-pass\nmod till;\n#[path = "../tax.rs"] mod tax;\n'
            'fn main() { println!("{}", till::drawer::Drawer { .. }.coins + tax::RATE); }\n',
            "till/mod": "pub mod drawer;\n",
            "till/drawer": "pub struct Drawer { pub coins: u8 = 5 }\n",
        }
    )
    bench.write("tax.rs", "pub const RATE: u8 = 2;\n")
    gate = bench.run("--batch")
    assert (gate.column("outcome"), gate.column("observed")["shop"]["stdout"]) == (
        {"shop": "pass"},
        "7\n",
    )
    bench.corpus(shop="mod till;\nfn main() {}\n", **{"till/drawer": "const _: u8 = true;\n"})
    gate = bench.run()
    assert gate.column("outcome") == {"shop": "pass"}
    assert gate.column("observed")["shop"]["errors"][0]["file"] == "cases/till/drawer.rs"
    bench.corpus(**{"till/drawer": "const _: u8 = 1;\n"})
    assert bench.run().column("cached") == {"shop": False}

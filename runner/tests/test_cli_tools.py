"""Rewriters, rustdoc, derive crates, and the entries that describe other tools."""

import pytest
from workbench import CORPUS, PRIVATE, VALID, Workbench, rustc_error

TOOL_CASES = CORPUS / "rfc3681/tools"
PUBLIC = VALID.replace("width: u8", "pub width: u8")


def entry(bench: Workbench, text: str) -> str:
    bench.write("fieldspec.toml", f"[implementation.own]\n{text}\n")
    return "--impl=own"


def test_the_corpus_finds_the_faults_of_clippy_the_printer_and_rustdoc(bench: Workbench) -> None:
    names = ("copies-every-other-field", "manual-default-of-zeroes", "manual-default-with-rest")
    bench.corpus(**{name: (TOOL_CASES / f"{name}.rs").read_text() for name in names})
    gate = bench.run("--impl=clippy-fix", "--impl=rustc-pretty", "--impl=rustdoc")
    if gate.record["implementations"][0]["version"] != "1.95":
        pytest.skip("another version may have mended them")
    seen = ["clippy::unnecessary_struct_initialization", "clippy::derivable_impls", ""]
    assert list(gate.column("seen").values()) == seen
    assert set(gate.column("seen", 1).values()) == {"-Zunpretty=normal"}
    assert set(gate.column("outcome", 2).values()) == {"missing-default"}
    assert "fieldspec's expectation, and not the RFC's" in gate.out


def test_those_tools_pass_where_they_do_no_harm(bench: Workbench) -> None:
    plain = '//@ spec: stable\nfn main() { let mut n = (1); println!("{}", n); }\n'
    bench.corpus(plain=plain, private=PRIVATE)
    gate = bench.run("--impl=clippy-fix", "--impl=rustc-pretty", "--max-skips=0")
    assert gate.code == 0
    for index in (0, 1):
        assert gate.column("outcome", index) == {"plain": "pass", "private": "skipped"}


def test_the_expanded_text_is_judged_too(bench: Workbench) -> None:
    bench.corpus(a='//@ spec: stable\nfn main() { println!("{}", 41); }\n')
    body = 'case "$*" in *expanded*) rustc "$@" | sed s/41/42/;; *) exec rustc "$@";; esac'
    gate = bench.run(f"--impl=rustc-pretty={bench.script('printer', body)}")
    assert gate.column("seen") == {"a": "-Zunpretty=expanded"}


def test_a_rustdoc_that_shows_defaults_passes(bench: Workbench) -> None:
    bench.corpus(public=PUBLIC, private=VALID)
    edit = """sed 's/"inner":{"struct_field"/"default_value":"3",&/g'"""
    mended = bench.script("mended", f'rustdoc "$@" | {edit}')
    gate = bench.run(f"--impl=rustdoc={mended}")
    assert gate.column("outcome") == {"private": "skipped", "public": "pass"}


@pytest.mark.parametrize("name", ["clippy-fix", "rustc-pretty", "rustdoc", "serde"])
def test_a_missing_tool_is_exit_2_with_how_to_get_it(bench: Workbench, name: str) -> None:
    bench.corpus(a=VALID)
    bench.environment |= {"PATH": str(bench.scratch), "FIELDSPEC_TOOLS": str(bench.scratch)}
    done = bench.fieldspec("run", "cases", f"--impl={name}")
    assert (done.code, "`rustup " in done.err) == (2, True)


@pytest.mark.parametrize(
    ("keys", "outcome"),
    [
        ('rewrite = ["sed", "-i", "s/Pen/Quill/g", "{file}"]', "pass"),
        ('rewrite = ["sed", "-i", "s/= 3/= 4/", "{file}"]', "changed-meaning"),
        ('rewrite = ["sed", "s/Pen/Quill/g", "{file}"]\noutput = "stdout"', "pass"),
        ('rewrite = ["sed", "s/ = 3//", "{file}"]\noutput = "stdout"', "changed-meaning"),
        ('rewrite = ["rm", "{file}"]', "changed-meaning"),
        ('rewrite = ["false"]', "false-error"),
    ],
)
def test_a_rewriter_must_keep_the_meaning(bench: Workbench, keys: str, outcome: str) -> None:
    bench.corpus(valid=VALID, private=PRIVATE)
    gate = bench.run(entry(bench, f'specs = ["rfc3681"]\n{keys}'))
    assert gate.column("outcome") == {"private": "skipped", "valid": outcome}


def test_an_entry_adds_flags_and_a_version_to_its_base(bench: Workbench) -> None:
    overflows = 'fn main() { let n = |n: u8| n + 200; println!("{}", n(100)); }\n'
    bench.corpus(valid=VALID, overflows="//@ run-fail\n//@ failure-status: 101\n" + overflows)
    flag = entry(
        bench,
        """base = "rustc"\nflags = ["-O", "-Zvalidate-mir"]\nversion_pattern = 'release: (\\d+)'""",
    )
    gate = bench.run(flag)
    assert gate.column("outcome") == {"overflows": "wrong-exit-code", "valid": "pass"}
    tool = gate.record["implementations"][0]
    assert (tool["family"], tool["version"], tool["cache_off"]) == ("own", "1", "")


def test_an_entry_gives_its_base_an_environment_or_a_toolchain(bench: Workbench) -> None:
    bench.corpus(private=PRIVATE)
    bench.stand_in(f'[ "$STRICT" = yes ] && {{ {rustc_error(5, "E0451")}; }}; exit 0')
    keys = 'base = "rustc"\nprogram = "./rustc-1.95.0"\nenv = { STRICT = "yes" }'
    assert bench.run(entry(bench, keys)).code == 0
    done = bench.fieldspec("run", "cases", entry(bench, 'base = "rustc"\ntoolchain = "absent"'))
    assert (done.code, "rustup toolchain install absent" in done.err) == (2, True)


@pytest.mark.parametrize(
    ("command", "private", "valid"),
    [
        ('["true"]', "missed-error", "pass"),
        ('["false"]', "pass", "false-error"),
        ('["grep", "-q", "println", "{file}"]', "pass", "pass"),
    ],
)
def test_a_tool_may_give_only_a_verdict(
    bench: Workbench, command: str, private: str, valid: str
) -> None:
    bench.corpus(valid=VALID, private=PRIVATE)
    keys = f'specs = ["rfc3681"]\ndepth = "check"\nverdict_only = true\ncheck = {command}'
    assert bench.run(entry(bench, keys)).column("outcome") == {"private": private, "valid": valid}


def test_a_tool_that_checks_only_items_may_miss_errors_in_bodies(bench: Workbench) -> None:
    bench.corpus(body=PRIVATE, item="struct A { a: Absent = 1 } //~ ERROR\nfn main() {}\n")
    keys = 'specs = ["rfc3681"]\ndepth = "check"\nitems_only = true\nerrors = ["{line}"]'
    gate = bench.run(entry(bench, keys + '\ncheck = ["true"]'))
    assert gate.column("outcome") == {"body": "pass", "item": "missed-error"}


def test_a_derive_is_charged_only_where_it_works_without_defaults(bench: Workbench) -> None:
    bench.write(
        "picky/Cargo.toml",
        '[package]\nname = "picky"\nedition = "2021"\n[lib]\nproc-macro = true\n',
    )
    bench.write(
        "picky/src/lib.rs",
        "#[proc_macro_derive(Picky, attributes(picky))]\n"
        "pub fn picky(input: proc_macro::TokenStream) -> proc_macro::TokenStream {\n"
        "    let text = input.to_string();\n"
        '    assert!(text.contains("picky") && !text.contains("enum") && !text.contains("= 4"));\n'
        "    Default::default()\n}\n",
    )
    unsuited = "enum E { V { a: u8 = 1 } }\nfn main() {}\n"
    bench.corpus(valid=VALID, four=VALID.replace("= 3", "= 4"), unsuited=unsuited)
    keys = 'crate = "picky"\npath = "picky"\nderive = ["picky::Picky"]\n'
    gate = bench.run(entry(bench, keys + 'field_attributes = ["#[picky]"]'))
    assert gate.column("outcome") == {"four": "false-error", "unsuited": "skipped", "valid": "pass"}
    assert all(bench.run("--impl=own").column("cached").values())


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ('base = "rustcc"', "did you mean `rustc`?"),
        ('base = "rustc"\ncheck = ["x"]', "unknown key `check`"),
        ('base = "rustc"\nversion_pattern = "("', "regular expression cannot be read"),
        ('crate = "x"\nderive = ["x::X"]', "needs a `version` or a `path`"),
        ('crate = "x"\nversion = "1"', "needs `derive`"),
        ('specs = []\ndepth = "parse"\nitems_only = true', "goes with the depth `check`"),
    ],
)
def test_a_fault_in_such_an_entry_is_placed(bench: Workbench, keys: str, message: str) -> None:
    entry(bench, keys)
    done = bench.fieldspec("impls")
    assert (done.code, "fieldspec.toml:" in done.err, message in done.err) == (2, True, True)

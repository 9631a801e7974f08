"""Each implementation, run for real, and those that fieldspec.toml describes.

scripts/fetch-tools must have been run: a missing tool is a failure here, as it is in the gate.
"""

import re
import shutil

import pytest
from workbench import CORPUS, PRIVATE, PROJECT, VALID, Gate, Workbench

TOOLS = ["rust-analyzer", "rustfmt", "syn", "tree-sitter"]


def compilers(bench: Workbench) -> dict[str, str]:
    """The line of `impls` for one rustc of each version, by version."""
    lines = [line for line in bench.fieldspec("impls").out.splitlines() if line.startswith("rustc")]
    return {line.split()[1]: line for line in reversed(lines)}


def is_blessed(gate: Gate, index: int) -> bool:
    """Whether the baseline names this version. One that came out later may well differ from it."""
    tool = gate.record["implementations"][index]
    return not any(
        note.startswith(f"{tool['family']} {tool['version']} ") for note in gate.record["notes"]
    )


def test_one_run_judges_three_compilers_and_every_tool(bench: Workbench) -> None:
    names = [line.split()[0] for line in compilers(bench).values()]
    assert len(names) >= 3
    names += TOOLS
    gate = bench.gate("run", "--batch", *(f"--impl={name}" for name in names))
    for index, name in enumerate(names):
        outcomes, statuses = gate.column("outcome", index), gate.column("status", index)
        assert list(outcomes.values()).count("pass") > 40, name
        if is_blessed(gate, index):
            judged = {i: s for i, s in statuses.items() if outcomes[i] != "no-feature"}
            assert {
                i for i, s in judged.items() if s not in ("passed", "known", "skipped")
            } == set(), name


def test_a_compiler_without_the_feature_passes_no_case_that_needs_it(bench: Workbench) -> None:
    bench.corpus(private=PRIVATE, plain="//@ spec: stable\nfn main() {}\n")
    old = bench.script("old", 'case "$*" in *crate-attr*) exit 1;; esac; exec rustc "$@"')
    gate = bench.run(f"--impl=rustc={old}")
    assert (gate.code, gate.column("outcome")) == (1, {"plain": "pass", "private": "no-feature"})
    assert "does not have the feature" in gate.out


def test_every_shipped_entry_has_a_reason() -> None:
    files = list((CORPUS / "baselines").glob("*.toml"))
    assert files
    assert [file.name for file in files if "No reason has been given" in file.read_text()] == []


def test_rust_analyzer_takes_all_cases_in_one_process(bench: Workbench) -> None:
    bench.corpus(
        valid=VALID,
        mistyped="fn main() {\n    let _: u8 = true; //~ ERROR E0308\n}\n",
        overflows="const _: u8 = 255 + 1; //~ ERROR E0080\nfn main() {}\n",
    )
    gate = bench.run("--impl=rust-analyzer")
    assert gate.column("outcome") == {
        "mistyped": "pass",
        "overflows": "missed-error",
        "valid": "pass",
    }
    assert len(set(gate.column("seconds").values())) == 1


def test_a_formatter_that_changes_a_default_is_caught(bench: Workbench) -> None:
    bench.corpus(valid=VALID)
    assert bench.run("--impl=rustfmt").column("outcome")["valid"] in ("pass", "unformatted")
    for edit in ("s/ = 3//", "s/= 3/= 4/"):
        faulty = bench.script("fmt", f'[ "$1" = --version ] && echo 1.0 || sed -i "{edit}" main.rs')
        assert bench.run(f"--impl=rustfmt={faulty}").column("outcome") == {
            "valid": "changed-meaning"
        }


@pytest.mark.parametrize("parser", ["syn", "tree-sitter"])
def test_a_parser_is_judged_on_grammar_alone(bench: Workbench, parser: str) -> None:
    bench.corpus(
        mistyped="fn main() { let _: u8 = true; } //~ ERROR E0308\n",
        garbled="fn main() {\n    let = 1; //~ ERROR stable.syntax.grammar\n}\n",
        switched="//@ spec: stable\nstruct A { a: u8 = 1 } //~ ERROR\nfn main() {}\n",
    )
    expected = {"garbled": "pass", "mistyped": "pass", "switched": "skipped"}
    assert bench.run(f"--impl={parser}").column("outcome") == expected


def test_lowered_runs_a_proposal_that_no_compiler_has(bench: Workbench) -> None:
    bench.corpus(valid=VALID.replace("rfc3681", "rfc1806").replace("{ .. }", "{}"), private=PRIVATE)
    gate = bench.run("--impl=lowered")
    assert (gate.code, gate.column("outcome")) == (0, {"private": "pass", "valid": "pass"})
    assert gate.column("observed")["valid"]["stdout"] == "3\n"


def test_impls_says_how_to_get_what_is_missing(bench: Workbench) -> None:
    bench.environment["FIELDSPEC_TOOLS"] = str(bench.folder)
    out = bench.fieldspec("impls").out
    assert re.search(r"^rustc +1\.\d+ +run +rfc3681", out, re.MULTILINE)
    assert re.search(r"^syn +missing .*scripts/fetch-tools parsers", out, re.MULTILINE)


def documented_config() -> str:
    page = (PROJECT / "docs/implementations.md").read_text()
    return page.split("```toml\n")[1].split("```")[0]


def test_the_documented_entry_judges_a_real_compiler(bench: Workbench) -> None:
    bench.write("fieldspec.toml", documented_config())
    bench.corpus(
        valid=VALID,
        private=PRIVATE,
        off="//@ spec: stable\nstruct A { a: u8 = 1 } //~ ERROR\nfn main() {}\n",
        two='//@ revisions: a b\nfn main() { println!("{}", cfg!(a)); }\n',
        uses='//@ aux-crate: ink=ink.rs\nfn main() { println!("{}", ink::Ink { .. }.ml); }\n',
        **{"auxiliary/ink": "pub struct Ink { pub ml: u8 = 9 }\n"},
    )
    gate = bench.run(f"--impl=by-hand={shutil.which('rustc')}")
    assert list(gate.column("outcome").values()) == ["pass"] * 6
    assert gate.column("observed")["private"]["errors"][0]["code"] == "E0451"


def test_an_entry_runs_a_script_beside_it_and_passes_words_as_they_are(bench: Workbench) -> None:
    bench.corpus(private=PRIVATE)
    bench.script("my tools/lint", '[ "$2" = "\\$(x); y" ] && echo "$WHO says line 5 of $1"')
    bench.write(
        "my tools/config.toml",
        '[implementation.lint]\nspecs = ["rfc3681"]\ndepth = "check"\nenv = { WHO = "{spec}" }\n'
        'check = ["./lint", "{file}", "$(x); y"]\nreject_codes = [0]\n'
        'errors = ["rfc3681 says line {line} of {file}"]\n',
    )
    gate = bench.run("--config=my tools/config.toml", "--impl=lint")
    assert gate.column("outcome") == {"private": "pass"}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("depth =", "dept =", "unknown key `dept`; did you mean `depth`?"),
        ('"rfc3681"', '"rfc3618"', "did you mean `rfc3681`?"),
        ('"run"', '"runs"', "did you mean `run`?"),
        ('"{file}"', '"{fille}"', "did you mean `{file}`?"),
        ("{file}:{line}:{column}: error: ", "", "a pattern needs `{line}` or some text"),
        ('"{feature}"', '"x"', "need each other"),
        ("\nbuild =", "\nrun =", "needs a `build` command"),
    ],
)
def test_a_fault_in_an_entry_is_placed(bench: Workbench, old: str, new: str, message: str) -> None:
    bench.write("fieldspec.toml", documented_config().replace(old, new))
    done = bench.fieldspec("impls")
    assert done.code == 2
    assert re.search(r"fieldspec.toml:\d+:\d+: ", done.err)
    assert message in done.err


def test_a_syntax_error_does_not_stand_for_another_on_its_line(bench: Workbench) -> None:
    bench.corpus(mistyped="struct A { a: u8 = true } //~ ERROR E0308\nfn main() {}\n")
    assert bench.run("--impl=tree-sitter").column("outcome") == {"mistyped": "false-error"}

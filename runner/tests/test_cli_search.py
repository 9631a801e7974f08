"""generate, fuzz and reduce, on short seeded series."""

import re
import subprocess

import pytest
from workbench import Workbench

PROPOSALS = ["rfc1806", "derive-manual-default", "rfc3683", "gradual-init", "rfc3681+rfc3683"]


def generated(bench: Workbench, folder: str, *arguments: str) -> dict[str, str]:
    assert bench.fieldspec("generate", f"--out={folder}", *arguments).code == 0
    return {file.name: file.read_text() for file in (bench.folder / folder).glob("*.rs")}


def test_a_seed_gives_the_same_programs_and_a_longer_series_extends_them(bench: Workbench) -> None:
    short = generated(bench, "short", "--seed=5", "--count=20")
    assert len(set(short.values())) == 20
    assert short.items() <= generated(bench, "long", "--seed=5", "--count=40").items()
    other = generated(bench, "other", "--seed=6", "--count=20")
    assert set(short.values()).isdisjoint(other.values())


@pytest.mark.parametrize("spec", ["rfc3681", *PROPOSALS])
def test_the_oracle_decides_the_programs_and_finds_some_valid(bench: Workbench, spec: str) -> None:
    generated(bench, "cases", f"--spec={spec}", "--count=300")
    cases = bench.gate("verify", "cases").record["cases"]
    modes = [case["expected"]["mode"] for case in cases if case["expected"]]
    # A few are unsupported, such as a borrow of a packed field whose type is generic.
    assert len(cases) == 300
    assert len(modes) >= 297
    assert 0.3 < sum(mode.startswith("run-") for mode in modes) / len(modes) < 0.8


def test_rustc_agrees_with_its_quirks(bench: Workbench) -> None:
    done = bench.fieldspec("fuzz", "--seed=3", "--count=600")
    assert done.code == 0, done.out
    assert "600 agree, 0 explained by quirks, 0 unexplained" in done.out


def test_quirks_explain_what_departs_from_the_rfc(bench: Workbench) -> None:
    done = bench.fieldspec("fuzz", "--spec=rfc3681", "--seed=3", "--count=400")
    assert done.code == 0, done.out
    assert "explained by rustc-quirks.default.eager" in done.out


@pytest.mark.parametrize("spec", PROPOSALS)
def test_lowered_programs_agree(bench: Workbench, spec: str) -> None:
    done = bench.fieldspec("fuzz", f"--spec={spec}", "--count=150")
    assert done.code == 0, done.out
    assert int(re.search(r"(\d+) agree", done.out)[1]) > 60


def test_the_search_reaches_the_quirk_across_crates(bench: Workbench) -> None:
    generated(bench, "all", "--spec=rfc3681+rustc-quirks", "--count=1000")
    pairs = [file for file in (bench.folder / "all").glob("*.rs") if "dial" in file.read_text()]
    cases = bench.gate("verify", *pairs).record["cases"]
    rules = {error["rule"] for case in cases for error in case["expected"]["diagnostics"]}
    assert "rustc-quirks.rest.across-crates" in rules


def test_a_departure_is_found_again_and_reduced_to_a_case(bench: Workbench) -> None:
    quirk = "--without=rustc-quirks.rest.without-defaults"
    assert bench.fieldspec("fuzz", quirk, "--count=400", "--out=cases").code == 1
    (finding,) = (bench.folder / "cases").glob("*.rs")
    assert "//~ ERROR rfc3681.rest.no-defaults" in finding.read_text()
    assert len(finding.read_text().splitlines()) <= 15


def test_reduce_keeps_the_disagreement_and_drops_the_rest(bench: Workbench) -> None:
    bench.write(
        "report.rs",
        "fn double(n: u8) -> u8 { n * 2 }\n"
        "struct Ticket { zone: u8 = 2, seat: u8 = 1 / 0 }\n"
        'fn main() { println!("{}", double(Ticket { seat: 1, .. }.zone)); }\n',
    )
    done = bench.fieldspec("reduce", "report.rs")
    assert done.code == 0
    assert "double" not in done.out
    assert "zone" not in done.out
    bench.corpus(reduced=done.out)
    assert bench.run().column("outcome") == {"reduced": "false-error"}
    assert bench.fieldspec("reduce", "report.rs", "--spec=rfc3681+rustc-quirks").code == 1


def test_the_exhaustive_set_has_no_program_twice(bench: Workbench) -> None:
    programs = generated(bench, "all", "--exhaustive", "--bound=1")
    assert len(set(programs.values())) == len(programs) > 500


def test_fuzz_compiles_a_helper_once_for_a_batch(bench: Workbench) -> None:
    log = bench.write("log", "")
    count = "echo $(ls case*.rs 2>/dev/null | wc -l) $(cat ./*.rs | grep -c 'struct Loud')"
    compiler = bench.stand_in(f'{count} >>{log}; exec rustc "$@"')
    assert bench.fieldspec("fuzz", "--count=100", compiler).code == 0
    calls = [tuple(map(int, line.split())) for line in log.read_text().splitlines()]
    assert max(calls)[0] > 20
    assert max(calls)[1] == 1


def test_a_bug_report_repeats_without_fieldspec(bench: Workbench) -> None:
    bench.write("bug.rs", "struct Ticket { zone: u8 = 2, seat: u8 = 1 / 0 }\nfn main() {}\n")
    report = bench.fieldspec("reduce", "bug.rs", "--report").out
    assert 'RFC 3681: default field values, section "Defining defaults"' in report
    assert re.search(r"## Version\s+```+\w*\nrustc \d", report)
    assert "error[E0080]" in report
    script = report.split("## To repeat")[1].split("\n", 5)[5].rsplit("```", 1)[0].rstrip("`")
    assert "fieldspec" not in script
    repeated = subprocess.run(
        ["sh", "-c", script], cwd=bench.scratch, capture_output=True, text=True, check=False
    )
    assert "E0080" in repeated.stderr
    assert "E0636" not in repeated.stderr
    assert report.startswith("# rustc rejects a valid program: attempt to divide `1_u8` by zero")
    assert "```rust\n#![feature(default_field_values)]\nstruct Ticket" in report
    assert report.count("\n- RFC 3681") == 1


def test_a_reduced_crate_of_several_files_is_a_case(bench: Workbench) -> None:
    bench.write("c/main.rs", 'mod tin;\nfn main() { print!("{}", tin::Tin { cuts: 8 }.cuts); }\n')
    bench.write("c/tin.rs", "pub struct Tin { pub cuts: u8 = 1 / 0 }\n")
    report = bench.fieldspec("reduce", "c/main.rs", "--out=small", "--report").out
    assert "Its file `tin.rs`" in report
    assert "cat > tin.rs" in report
    assert bench.gate("run", "small").column("outcome") == {"main-reduced/main": "false-error"}

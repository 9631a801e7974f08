"""Baselines live in the user's repository, and know the cases that they were blessed on."""

import json
import shutil
from pathlib import Path

import pytest
from workbench import CORPUS, PRIVATE, PROGRAM, Gate, Workbench, rustc_error

INSTALLED = "prefix/share/fieldspec/cases"
OURS = "baselines/rustc.toml"
ACCEPTS = "exit 0"
CONFORMS = rustc_error(5, "E0451")
OTHER = PRIVATE.replace("Pen", "Nib")
RELEASED = """\
format = 1
versions = ["1.95"]

[[known]]
reason = "It forgets privacy."
outcome = "missed-error"
versions = ["1.95"]
cases = ["a"]
"""


@pytest.fixture(autouse=True)
def installation(bench: Workbench) -> None:
    bench.write(f"{INSTALLED}/a.rs", PRIVATE)
    shutil.copy(CORPUS / "fieldspec.toml", bench.folder / INSTALLED)
    (bench.folder / "prefix/bin").mkdir()
    shutil.copy(PROGRAM, bench.folder / "prefix/bin")


def run(bench: Workbench, body: str, *arguments: str) -> Gate:
    """Runs the installed command, and sees that it leaves its installation alone."""
    before = files_in(bench.folder / INSTALLED)
    record = bench.scratch / "record.json"
    program = bench.folder / "prefix/bin/fieldspec"
    flags = (bench.stand_in(body), f"--json={record}", *arguments)
    done = bench.fieldspec("run", *flags, executable=program)
    assert files_in(bench.folder / INSTALLED) == before
    assert done.code != 2, done.err
    return Gate(done.code, done.out, done.err, json.loads(record.read_text()))


def files_in(folder: Path) -> dict[Path, bytes]:
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_blessing_writes_in_the_working_folder(bench: Workbench) -> None:
    assert f"blessed {OURS}: 1 change" in run(bench, ACCEPTS, "--bless").out
    assert run(bench, ACCEPTS).column("status") == {"a": "known"}


def test_blessing_writes_beside_the_nearest_configuration(bench: Workbench) -> None:
    top = bench.write("fieldspec.toml", "").parent
    named = bench.write("ci/fieldspec.toml", "")
    (top / "src").mkdir()
    bench.folder = top / "src"
    flags = ("run", str(top / INSTALLED), bench.stand_in(ACCEPTS))
    assert bench.fieldspec(*flags, "--bless").code == 0
    assert bench.fieldspec(*flags).code == 0
    assert bench.fieldspec(*flags, f"--config={named}").code == 1
    assert bench.fieldspec(*flags, f"--config={named}", "--bless").code == 0
    assert set(top.rglob("rustc.toml")) == {top / OURS, top / "ci" / OURS}


def test_a_build_folder_is_not_written_to_from_elsewhere(bench: Workbench) -> None:
    before = files_in(CORPUS / "baselines")
    bench.fieldspec("run", "--filter=rest/fills-several", bench.stand_in("exit 101"), "--bless")
    assert 'cases = ["rfc3681/rest/fills-several"]' in bench.read(OURS)
    assert files_in(CORPUS / "baselines") == before


def test_an_installation_cannot_be_named_for_blessing(bench: Workbench) -> None:
    flags = (bench.stand_in(ACCEPTS), f"--baseline={INSTALLED}/{OURS}", "--bless")
    done = bench.fieldspec("run", INSTALLED, *flags)
    assert (done.code, "it is part of an installation" in done.err) == (2, True)


@pytest.mark.parametrize(
    "place", [INSTALLED, "prefix/lib/python3.11/site-packages/fieldspec/share/fieldspec/cases"]
)
def test_what_a_release_blessed_in_an_installation_moves_out(bench: Workbench, place: str) -> None:
    old = bench.write(f"{place}/{OURS}", RELEASED)
    assert run(bench, ACCEPTS).column("status") == {"a": "known"}
    run(bench, ACCEPTS, "--bless")
    old.unlink()
    assert run(bench, ACCEPTS).column("reason") == {"a": "It forgets privacy."}


def test_a_mended_failure_stays_mended_whatever_the_installation_says(bench: Workbench) -> None:
    bench.write(f"{INSTALLED}/{OURS}", RELEASED)
    assert run(bench, CONFORMS).column("status") == {"a": "fixed"}
    run(bench, CONFORMS, "--bless")
    assert run(bench, CONFORMS).code == 0
    assert "new failure: missed-error" in run(bench, ACCEPTS).out


def test_the_installation_speaks_for_the_cases_that_were_not_blessed(bench: Workbench) -> None:
    bench.write(f"{INSTALLED}/{OURS}", RELEASED)
    bench.write(f"{INSTALLED}/b.rs", OTHER)
    run(bench, ACCEPTS, "--filter=b", "--bless")
    assert run(bench, ACCEPTS).column("status") == {"a": "known", "b": "known"}


@pytest.mark.parametrize("flags", [[], ["--baseline=known.toml"]])
def test_an_upgrade_is_told_from_a_regression(bench: Workbench, flags: list[str]) -> None:
    for name in ("edited", "moved", "reworded"):
        bench.write(f"{INSTALLED}/{name}.rs", PRIVATE.replace("Pen", name.title()))
    run(bench, CONFORMS, *flags, "--bless")
    corpus = bench.folder / INSTALLED
    (corpus / "moved.rs").rename(corpus / "there.rs")
    (corpus / "edited.rs").write_text(OTHER)
    (corpus / "copy.rs").write_text(PRIVATE)
    (corpus / "reworded.rs").write_text((corpus / "reworded.rs").read_text() + "// More words.\n")
    gate = run(bench, ACCEPTS, *flags)
    changes = {"a": "", "copy": "new", "edited": "changed", "reworded": "", "there": "renamed"}
    assert (gate.code, gate.column("case_change")) == (1, changes)
    assert "failure on a new case: missed-error" in run(bench, ACCEPTS, *flags, "--filter=copy").out


def test_a_known_failure_follows_its_case_to_a_new_name(bench: Workbench) -> None:
    run(bench, ACCEPTS, "--bless")
    bench.write(OURS, bench.read(OURS).replace("No reason has been given yet.", "Ours."))
    (bench.folder / INSTALLED / "a.rs").rename(bench.folder / INSTALLED / "b.rs")
    gate = run(bench, ACCEPTS)
    assert (gate.code, gate.column("reason")) == (0, {"b": "Ours."})
    assert "lists a, which was renamed to b" in gate.out
    run(bench, ACCEPTS, "--bless")
    assert '"a"' not in bench.read(OURS)
    assert run(bench, ACCEPTS).column("reason") == {"b": "Ours."}


def test_a_released_baseline_says_that_it_cannot_tell(bench: Workbench) -> None:
    bench.write("known.toml", RELEASED)
    bench.write(f"{INSTALLED}/b.rs", OTHER)
    gate = run(bench, ACCEPTS, "--baseline=known.toml")
    assert gate.column("status") == {"a": "known", "b": "failed"}
    assert "does not say which cases it was blessed on" in gate.out
    run(bench, ACCEPTS, "--baseline=known.toml", "--bless")
    assert bench.read("known.toml").startswith(RELEASED)
    assert "[corpus.bundled]" in bench.read("known.toml")


def test_one_file_serves_both_corpora(bench: Workbench) -> None:
    bench.write("fieldspec.toml", "")
    bench.write("prefix/compiletest-ignore-dir", "")
    own = bench.write("tests/mine.rs", OTHER)
    for paths in ([], ["."], []):
        run(bench, ACCEPTS, *paths, "--bless")
    assert run(bench, ACCEPTS, ".").column("status") == {"tests/mine": "known"}
    own.rename(own.with_name("gone.txt"))
    bench.write("tests/next.rs", PRIVATE)
    run(bench, ACCEPTS, ".", "--bless")
    assert "tests/mine" not in bench.read(OURS)
    assert run(bench, ACCEPTS).column("status") == {"a": "known"}


def test_an_entry_below_the_list_of_cases_is_kept(bench: Workbench) -> None:
    run(bench, CONFORMS, "--bless")
    entry = RELEASED[RELEASED.index("[[known]]") :]
    bench.write(OURS, f"{bench.read(OURS)}\n# By hand.\n{entry}")
    bench.write(f"{INSTALLED}/b.rs", OTHER)
    run(bench, ACCEPTS, "--bless")
    assert f"# By hand.\n{entry}" in bench.read(OURS)
    assert bench.read(OURS).count("[corpus.bundled]") == 1

"""The corpus as data, and the folder that an export writes in."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from workbench import PRIVATE, VALID, Workbench

HARNESS = Path(__file__).with_name("manifest_harness.py")
REVISED = """\
//@ revisions: open shut
//@[open] run-pass
mod desk { pub struct Pen { #[cfg(open)] pub ink: u8 = 3, #[cfg(not(open))] ink: u8 = 4 } }
fn main() {
    let _ = desk::Pen { .. }; //[shut]~ ERROR rfc3681.rest.privacy
    let open = cfg!(open);
    println!("{open}");
}
"""


def export(bench: Workbench, *arguments: str):
    return bench.fieldspec("export", "--to=data", "out", *arguments)


def manifest(bench: Workbench):
    return {case["id"]: case for case in json.loads(bench.read("out/manifest.json"))["cases"]}


def files_in(folder: Path):
    return sorted(str(path.relative_to(folder)) for path in folder.rglob("[!.]*") if path.is_file())


def harness(bench: Workbench):
    return json.loads(
        subprocess.check_output([sys.executable, "-I", HARNESS, bench.folder / "out"])
    )


def test_programs_stand_apart_with_revisions_resolved(bench: Workbench) -> None:
    bench.corpus(
        revised=REVISED,
        split='//@ aux-crate: ink=ink.rs\nmod pen;\nfn main() { print!("{}", pen::ml()) }\n',
        pen="pub fn ml() -> u8 { ink::Ink { .. }.ml }\n",
        **{"auxiliary/ink": "pub struct Ink { pub ml: u8 = 9 }\n"},
    )
    assert export(bench, "cases").code == 0
    assert files_in(bench.folder / "out") == [
        "crates/split/ink.rs",
        "invalid/revised-shut.rs",
        "manifest.json",
        "valid/revised-open.rs",
        "valid/split/main.rs",
        "valid/split/pen.rs",
    ]
    cases = manifest(bench)
    opened, shut = cases["revised#open"], cases["revised#shut"]
    assert (opened["verdict"], opened["output"], opened["cfg"]) == ("accept", "true\n", [])
    assert (shut["verdict"], shut["rules"]) == ("reject", ["rfc3681.rest.privacy"])
    assert [(each["line"], each["code"], each["phase"]) for each in shut["errors"]] == [
        (5, "E0451", "late-checks")
    ]
    assert "//" not in bench.read("out/invalid/revised-shut.rs")
    assert harness(bench) == dict.fromkeys(cases, True)


def test_a_harness_that_knows_only_the_manifest_gets_the_results_of_the_gate(
    bench: Workbench,
) -> None:
    selection = ["--spec=rfc3681", "--shard=1/12"]
    assert export(bench, *selection).code == 0
    outcomes = bench.gate("run", *selection, "--batch").column("outcome")
    assert {"pass"} < set(outcomes.values())
    assert harness(bench) == {name: outcome == "pass" for name, outcome in outcomes.items()}


@pytest.mark.parametrize(("target", "file"), [("rustc", "a.rs"), ("data", "valid/a.rs")])
def test_it_replaces_only_what_it_wrote(bench: Workbench, target: str, file: str) -> None:
    command = ["export", f"--to={target}", "out", "cases"]
    bench.corpus(a=VALID, b=PRIVATE)
    bench.write(f"out/{file}", "my own test\n")
    refused = bench.fieldspec(*command)
    assert (refused.code, f"out/{file} was not written by an export" in refused.err) == (2, True)
    assert files_in(bench.folder / "out") == [file]

    assert bench.fieldspec(*command, "--force").code == 0
    bench.corpus(a=VALID.replace("= 3", "= 4"))
    assert bench.fieldspec(*command).code == 0
    assert "= 4" in bench.read(f"out/{file}")

    bench.write(f"out/{file}", bench.read(f"out/{file}") + "// Reviewed.\n")
    assert bench.fieldspec(*command).code == 2
    assert "Reviewed" in bench.read(f"out/{file}")


def test_it_removes_its_own_stale_files(bench: Workbench) -> None:
    command = ["export", "--to=rustc", "out", "cases"]
    bench.corpus(mended=PRIVATE, **{"old/gone": PRIVATE, "edited": PRIVATE})
    bench.write("out/mine.rs", "fn main() {}\n")
    bench.fieldspec(*command)
    bench.write("out/edited.rs", "// Mine now.\n")
    bench.corpus(mended=VALID)
    for name in ("old/gone", "edited"):
        (bench.folder / f"cases/{name}.rs").unlink()

    assert "Removed 1 file" in bench.fieldspec(*command, "--filter=mended").out
    assert (bench.folder / "out/old/gone.rs").exists(), "a part says nothing of the rest"
    bench.fieldspec(*command)
    assert files_in(bench.folder / "out") == [
        "edited.rs",
        "mended.rs",
        "mended.run.stdout",
        "mine.rs",
    ]


def test_a_list_that_names_a_file_outside_is_refused(bench: Workbench) -> None:
    bench.corpus(a=VALID)
    listed = {"format": 1, "files": {"../cases/a.rs": {"digest": "", "cases": []}}}
    bench.write("out/.fieldspec-export", json.dumps(listed))
    assert "`../cases/a.rs` is not in the folder" in export(bench, "cases").err

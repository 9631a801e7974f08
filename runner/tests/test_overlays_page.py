"""Holds what docs/spec/README.md and the guide to trying a change say of overlays to the oracle."""

import json
import re
import shlex

import pytest
from workbench import PROJECT, Workbench

PAGE = (PROJECT / "docs/spec/README.md").read_text()
GUIDE = (PROJECT / "docs/guides/try-a-change.md").read_text()

CHANGES = re.findall(r"^\| \[`(future-[\w-]+)`\].* \| (`.*`) \|$", PAGE, re.M)
EXAMPLES = re.findall(r"^```rust\n(.*?)^```\n\n((?:\|[^\n]*\n)+)", PAGE, re.S | re.M)
ROWS = [
    pytest.param(source, *row, id=f"{number}-{row[0]}")
    for number, (source, table) in enumerate(EXAMPLES)
    for row in re.findall(r"^\| `(.*?)` \| (\w+) \| `(.*)` \|$", table, re.M)
]


def test_the_whole_page_is_checked(bench: Workbench) -> None:
    rules = json.loads(bench.fieldspec("rules", "--format=json").out)
    overlays = set(re.findall(r'"(future-[\w-]+)\.', json.dumps(rules)))
    assert {overlay for overlay, _ in CHANGES} == overlays
    assert len(ROWS) == 3 * PAGE.count("```rust") > 0


@pytest.mark.parametrize(("overlay", "lifted"), CHANGES, ids=[c[0] for c in CHANGES])
def test_what_an_overlay_changes(bench: Workbench, overlay: str, lifted: str) -> None:
    specs = ["--spec=rfc3681", f"--spec=rfc3681+{overlay}"]
    done = bench.fieldspec("diff", *specs, "--count=0", "--no-reduce", "--format=json")
    kinds = [difference["kind"] for difference in json.loads(done.out)["differences"]]
    found = {m[1] for kind in kinds if (m := re.fullmatch(r"reject by (\S+), accept", kind))}
    assert found == set(re.findall(r"`(.*?)`", lifted))
    assert not any(kind.startswith(("accept", "valid")) for kind in kinds)


@pytest.mark.parametrize(("source", "spec", "verdict", "detail"), ROWS)
def test_an_interaction(
    bench: Workbench, source: str, spec: str, verdict: str, detail: str
) -> None:
    library, _, program = source.rpartition("// The program:\n")
    if library:
        bench.write("auxiliary/library.rs", library)
        program = "//@ aux-crate: library=library.rs\n" + program
    done = bench.fieldspec("check", bench.write("a.rs", program), f"--spec={spec}", "--format=json")
    judgement = json.loads(done.out)
    assert judgement["verdict"] == verdict
    if verdict == "accept":
        assert judgement["stdout"] == detail + "\n"
    else:
        assert judgement["diagnostics"][0]["rule"] == detail


def test_the_guide_shows_real_output(bench: Workbench) -> None:
    for name, text in re.findall(r"`([\w/]+\.rs)`:\n\n```rust\n(.*?)^```", GUIDE, re.S | re.M):
        bench.write(name, text)
    sessions = re.findall(r"^```console\n\$ fieldspec (.*?)\n(.*?)^```", GUIDE, re.S | re.M)
    assert len(sessions) == GUIDE.count("```console") > 0
    for command, shown in sessions:
        printed = bench.fieldspec(*shlex.split(command)).out
        assert re.sub(r"rustc [\d.]+", "rustc", printed) == re.sub(r"rustc [\d.]+", "rustc", shown)

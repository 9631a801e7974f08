"""Scores, causes, and the joining of runs."""

import json
from xml.etree import ElementTree

from workbench import PRIVATE, VALID, Workbench, rustc_error

TUPLE = "struct Pair(u8 = 1); //~ ERROR rfc3681.field.no-tuple\nfn main() {}\n"


def checkers(bench: Workbench, depth: str, **commands: str) -> None:
    bench.write(
        "fieldspec.toml",
        "".join(
            f'[implementation.{name}]\nspecs = ["rfc3681"]\ndepth = "{depth}"\n'
            f'check = ["{command}", "{{file}}"]\nverdict_only = true\n'
            for name, command in commands.items()
        ),
    )


def test_a_tool_that_always_answers_alike_scores_nothing_on_one_side(bench: Workbench) -> None:
    bench.corpus(valid=VALID, private=PRIVATE, pair=TUPLE)
    checkers(bench, "check", yes="true")
    scores = bench.run("--impl=yes").record["scores"]["yes"]
    assert scores["valid"] == {"conforming": 1, "judged": 1}
    assert scores["invalid"] == {"conforming": 0, "judged": 2}
    assert "unchanged" not in scores

    checkers(bench, "parse", yes="true")
    scores = bench.run("--impl=yes").record["scores"]["yes"]
    assert scores["invalid"] == {"conforming": 0, "judged": 1}, "only the tuple breaks the grammar"


def test_each_cause_is_told_once_on_its_smallest_case(bench: Workbench) -> None:
    many = {f"valid{i}": VALID + "// More.\n" * (9 - i) for i in range(9)}
    bench.corpus(private=PRIVATE, **many)
    flag = bench.stand_in(f'grep -q "mod desk" "$1" && exit; {rustc_error(3, "E0999")}')
    done = bench.run(flag, "--markdown=run.md", "--junit=run.xml")
    assert [line for line in done.out.splitlines() if line.startswith("FAIL")] == [
        "FAIL 9 cases [rustc]: new failure: false-error: E0999",
        "FAIL private [rustc]: new failure: missed-error",
    ]
    for text in (done.out, bench.read("run.md")):
        assert "smallest: valid8\n" in text
        assert "valid0" not in text
    assert len(ElementTree.parse(bench.folder / "run.xml").findall(".//failure")) == 10
    assert bench.run(flag, "-v").out.count("\nFAIL ") == 10
    assert bench.fieldspec("report", ".record.json", "-v").out.count("\nFAIL ") == 10


def test_report_joins_tools_into_a_page_with_no_local_path(bench: Workbench) -> None:
    bench.corpus(valid=VALID, private=PRIVATE)
    crash = bench.script("my tools/crash", 'echo "fault in $PWD/main.rs" >&2; kill -SEGV $$')
    checkers(bench, "check", yes="true", crash=str(crash))
    bench.write("elsewhere/.keep", "")
    root = bench.folder
    bench.folder = root / "elsewhere"
    for name in ("yes", "crash"):
        flags = [f"--config={root}/fieldspec.toml", f"--impl={name}", f"--json={name}.json"]
        assert bench.fieldspec("run", root / "cases", *flags).code == 1
    assert str(root) in bench.read("crash.json")

    done = bench.gate("report", "yes.json", "crash.json", "--html=all.html", "--markdown=all.md")
    assert done.code == 1
    assert done.column("outcome", 0) == {"private": "missed-error", "valid": "pass"}
    assert done.column("outcome", 1) == {"private": "crash", "valid": "crash"}
    for page in (bench.read("all.html"), bench.read("all.md")):
        assert "fault in …/main.rs" in page
        assert root.name not in page


def test_report_tells_versions_apart_and_refuses_what_does_not_belong(bench: Workbench) -> None:
    bench.corpus(valid=VALID, private=PRIVATE)
    checkers(bench, "check", yes="true", also="true")
    record = bench.run("--impl=yes").record
    for version in ("1.0", "2.0"):
        record["implementations"][0]["version"] = version
        bench.write(f"{version}.json", json.dumps(record))
    assert list(bench.gate("report", "1.0.json", "2.0.json").record["scores"]) == [
        "yes-1.0",
        "yes-2.0",
    ]
    assert "both judge yes 1.0" in bench.fieldspec("report", "1.0.json", "1.0.json").err
    bench.fieldspec("run", "cases", "--impl=also", "--filter=valid", "--json=part.json")
    refused = bench.fieldspec("report", "1.0.json", "part.json")
    assert (refused.code, "another corpus" in refused.err) == (2, True)

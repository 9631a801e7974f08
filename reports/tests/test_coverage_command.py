"""`fieldspec coverage`, as a user runs it."""

import json
import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("FIELDSPEC", str(ROOT / "build" / "fieldspec"))
NEEDS_DEFAULT = "rfc3681.rest.needs-default"
OMITS = "struct S { a: u8 = 1, b: u8 }\nfn main() { let _ = S { .. }; }\n"
FILLS = "struct S { a: u8 = 1 }\nfn main() { let _ = S { .. }; }\n"


def fieldspec(*arguments: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run([PROGRAM, *arguments], capture_output=True, text=True, check=False)


def measure(*arguments: str | Path) -> tuple[int, Any, dict[str, Any]]:
    """The exit code, the JSON report, and its rules by id."""
    done = fieldspec("coverage", "--format", "json", *arguments)
    report = json.loads(done.stdout)
    return done.returncode, report, {rule["id"]: rule for rule in report["rules"]}


def test_the_corpus_pins_every_rule_until_a_rules_cases_go(tmp_path: Path) -> None:
    corpus = Path(shutil.copytree(ROOT / "cases", tmp_path / "cases"))
    code, report, rules = measure(corpus, "--fail-under", "100")
    assert [name for name, rule in rules.items() if not rule["pinned_by"]] == []
    assert (code, report["left_out"]) == (0, [])

    for case in rules[NEEDS_DEFAULT]["pinned_by"]:
        (corpus / (case.partition("#")[0] + ".rs")).unlink(missing_ok=True)
    code, _, rules = measure(corpus, "--fail-under", "100")
    assert code == 1
    assert rules[NEEDS_DEFAULT]["holds_in"]
    assert not rules[NEEDS_DEFAULT]["pinned_by"]


def test_a_rule_that_only_holds_is_not_pinned(tmp_path: Path) -> None:
    (tmp_path / "fills.rs").write_text(FILLS)
    (tmp_path / "omits.rs").write_text(OMITS)
    rule = measure(tmp_path)[2][NEEDS_DEFAULT]
    assert "fills" in rule["holds_in"]
    assert rule["broken_in"] == rule["pinned_by"] == ["omits"]


def test_a_case_that_the_oracle_contradicts_pins_nothing(tmp_path: Path) -> None:
    (tmp_path / "wrong.rs").write_text("//@ check-pass\n" + OMITS)
    _, report, _ = measure(tmp_path)
    assert [entry["case"] for entry in report["left_out"]] == ["wrong"]
    assert report["summary"]["pinned"] == 0


def test_a_case_that_was_left_out_may_pin_a_missing_rule(tmp_path: Path) -> None:
    (tmp_path / "omits.rs").write_text(OMITS)
    assert "may not all be gaps" not in fieldspec("coverage", tmp_path).stdout
    (tmp_path / "unread.rs").write_text('//@ check-pass\nfn main() { env!("HOME"); }\n')
    rules = measure(tmp_path)[2]
    assert rules["rfc3681.rest.privacy"]["may_be_pinned_by"] == ["unread"]
    assert rules[NEEDS_DEFAULT]["may_be_pinned_by"] == []
    assert rules["gradual-init.write.field"]["may_be_pinned_by"] == []
    for form in ("human", "markdown"):
        assert (
            "1 case that was left out" in fieldspec("coverage", "--format", form, tmp_path).stdout
        )


def test_a_spec_limits_the_rules_and_ties_each_to_a_section(tmp_path: Path) -> None:
    (tmp_path / "omits.rs").write_text(OMITS)
    _, report, rules = measure(tmp_path, "--spec", "rfc3681")
    assert {rule["spec"] for rule in rules.values()} == {"stable", "rfc3681"}
    sections = [section for spec in report["specs"] for section in spec["sections"]]
    assert sorted(name for section in sections for name in section["rules"]) == sorted(rules)
    assert all(section["rules"] or section["remark"] for section in sections)


def test_results_add_implementations_unless_the_cases_changed(tmp_path: Path) -> None:
    (tmp_path / "omits.rs").write_text(OMITS)
    results = tmp_path / "run.json"
    assert fieldspec("verify", tmp_path, "--json", results).returncode == 0
    rule = measure(tmp_path, "--results", results)[2][NEEDS_DEFAULT]
    assert rule["implementations"] == {"oracle": {"conforming": 1, "judged": 1}}
    assert rule["pinned_scores"] == rule["implementations"]

    (tmp_path / "omits.rs").write_text(FILLS)
    stale = fieldspec("coverage", tmp_path, "--results", results)
    assert stale.returncode == 2
    assert "none of these cases" in stale.stderr


def test_text_and_markdown_name_what_is_missing(tmp_path: Path) -> None:
    (tmp_path / "fills.rs").write_text(FILLS)
    for form in ("human", "markdown"):
        report = fieldspec("coverage", tmp_path, "--format", form).stdout
        assert NEEDS_DEFAULT in report.partition("No case pins")[2].partition("## Sections")[0]


def test_the_proposals_rules_are_counted_apart_from_stable_rusts(tmp_path: Path) -> None:
    (tmp_path / "omits.rs").write_text(OMITS)
    _, report, rules = measure(tmp_path, "--spec", "rfc3681")
    own = [rule for rule in rules.values() if rule["spec"] == "rfc3681"]
    pinned = sum(1 for rule in own if rule["pinned_by"])
    assert [report["proposals_summary"][key] for key in ("pinned", "total")] == [pinned, len(own)]
    last_line = fieldspec("coverage", tmp_path, "--spec", "rfc3681").stdout.splitlines()[-1]
    assert last_line.startswith(f"{pinned} of {len(own)} (")


def test_a_job_that_cannot_be_done_exits_with_2(tmp_path: Path) -> None:
    assert fieldspec("coverage", tmp_path).returncode == 2
    assert fieldspec("coverage", "--fail-under", "101").returncode == 2

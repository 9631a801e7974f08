"""A pass is evidence: for each kind of tool, one that does nothing fails the gate, and so does one
that breaks just a single rule, for every rule that the kind is scored on."""

import importlib
import pkgutil
import re
from pathlib import Path

import controls
import pytest
from controls import CaseRecord, Controls
from workbench import PROJECT, Gate, Workbench

ALL_CONTROLS: list[Controls] = [
    each
    for module in pkgutil.iter_modules(controls.__path__)
    for each in importlib.import_module(f"controls.{module.name}").CONTROLS
]


def test_every_kind_of_tool_has_controls() -> None:
    source = (PROJECT / "runner/implementations/implementation.cpp").read_text()
    body = source.partition("kind_of(const Profile& profile) {")[2].partition("\n}\n")[0]
    assert sorted(each.kind for each in ALL_CONTROLS) == sorted(re.findall(r'"([a-z-]+)"', body))


def examples_by_rule(survey: Gate) -> dict[str, CaseRecord]:
    """For each rule that is scored, a case that counts for it: a small one about it, if any."""

    def awkwardness(case: CaseRecord, rule: str) -> tuple[bool, bool, int]:
        text = case["sources"][0]["text"]
        needs_stderr = "error-pattern" in text or "check-run-results" in text
        return needs_stderr, rule not in case["subjects"], len(text)

    candidates: dict[str, list[CaseRecord]] = {}
    for case in survey.record["cases"]:
        for rule in case["results"][0]["evidence"]:
            candidates.setdefault(rule, []).append(case)
    return {
        rule: min(cases, key=lambda case: awkwardness(case, rule))
        for rule, cases in candidates.items()
    }


def fault_of_control(bench: Workbench, kind: Controls, rule: str, case: CaseRecord) -> str | None:
    (bench.folder / "fieldspec.toml").unlink(missing_ok=True)
    tools = kind.stand_in(bench, "sound", case, None), kind.stand_in(bench, "broken", case, rule)
    file = Path(case["sources"][0]["file"])
    gate = bench.gate("run", file, f"--filter={case['id']}", "--no-baseline", *tools)
    (judged,) = (each for each in gate.record["cases"] if each["id"] == case["id"])
    sound, broken = judged["results"]
    if sound["status"] != "passed" or rule not in sound["evidence"]:
        return (
            f"the sound tool gets no credit on {case['id']}: {sound['outcome']} {sound['detail']}"
        )
    if (gate.code, broken["status"]) != (1, "failed"):
        return f"the broken tool is not caught on {case['id']}: {broken['outcome']}"
    charged = broken["at_fault"] or judged["subjects"]
    if rule not in charged or rule not in broken["evidence"]:
        return f"the broken tool is charged to {charged} on {case['id']}"
    return None


@pytest.mark.parametrize("kind", ALL_CONTROLS, ids=lambda each: each.kind)
def test_the_gate_catches_each_control(bench: Workbench, kind: Controls) -> None:
    cases = kind.cases(bench)
    idle = bench.gate("run", cases, "--no-baseline", kind.idle(bench))
    assert (idle.code, idle.record["implementations"][0]["kind"]) == (1, kind.kind)
    assert "failed" in idle.column("status").values()

    surveyor = kind.surveyor(bench)
    survey = bench.gate("run", cases, "--no-baseline", surveyor) if surveyor else idle
    examples = examples_by_rule(survey)
    assert set(kind.scored_on) <= set(examples)
    if kind.never_scored_on is None:
        assert set(examples) == set(kind.scored_on)
    else:
        assert set(kind.never_scored_on).isdisjoint(examples)

    faults = {rule: fault_of_control(bench, kind, rule, case) for rule, case in examples.items()}
    found = [f"{rule}: {fault}" for rule, fault in faults.items() if fault]
    assert not found, "\n".join(found)

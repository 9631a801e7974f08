"""What the first release wrote or read, in released/, still opens whole and means the same."""

import json
import re
import shutil
import subprocess
from pathlib import Path
from typing import Any

import pytest
from workbench import PROGRAM, PROJECT, Workbench

RELEASED = Path(__file__).parent / "released"
INTERFACE = json.loads((RELEASED / "interface.json").read_text())
RECORD = json.loads((RELEASED / "record.json").read_text())


@pytest.fixture(autouse=True)
def corpus(bench: Workbench) -> None:
    shutil.copytree(RELEASED / "corpus", bench.folder, dirs_exist_ok=True)


def holds(new: Any, old: Any) -> bool:
    """Whether `new` is `old`, but for keys that were added."""
    if isinstance(old, dict):
        return all(key in new and holds(new[key], value) for key, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return bool(new == old)


def key_paths(value: Any, prefix: str = "") -> set[str]:
    if isinstance(value, list):
        return {path for each in value for path in key_paths(each, prefix)}
    if not isinstance(value, dict):
        return set()
    inner = (key_paths(each, f"{prefix}{key}.") for key, each in value.items())
    return {prefix + key for key in value}.union(*inner)


def test_a_record_opens_whole(bench: Workbench) -> None:
    gate = bench.gate("report", RELEASED / "record.json", "--html=a", "--junit=b", "--markdown=c")
    assert gate.code == 0
    assert holds(gate.record, RECORD)


def test_shards_merge(bench: Workbench) -> None:
    gate = bench.gate("report", RELEASED / "shard-2.json", RELEASED / "shard-1.json")
    assert gate.code == 0
    assert holds(gate.record["scores"], RECORD["scores"])


def test_the_cases_the_configuration_and_the_baseline_give_the_same_run(bench: Workbench) -> None:
    gate = bench.gate("run", ".", "--impl=lax", "--bless")
    assert gate.record["corpus"] == RECORD["corpus"]
    assert gate.column("status") == {c["id"]: c["results"][0]["status"] for c in RECORD["cases"]}
    assert key_paths(RECORD) <= key_paths(gate.record)
    assert bench.read("baselines/lax.toml") == (RELEASED / "corpus/baselines/lax.toml").read_text()


@pytest.mark.parametrize("command", INTERFACE["flags"])
def test_every_flag_is_still_there(bench: Workbench, command: str) -> None:
    flags = re.findall(r"--?[a-z-]+", bench.fieldspec(command, "--help").out)
    assert set(INTERFACE["flags"][command].split()) <= set(flags)


@pytest.mark.parametrize("command", INTERFACE["json_keys"])
def test_every_json_key_is_still_there(bench: Workbench, command: str) -> None:
    done = bench.fieldspec(*command.replace("../", f"{RELEASED}/").split())
    assert set(INTERFACE["json_keys"][command]) <= key_paths(json.loads(done.out))


def test_every_rule_is_still_there(bench: Workbench) -> None:
    rules = json.loads(bench.fieldspec("rules", "--format=json").out)["rules"]
    assert set(INTERFACE["rule_ids"]) <= {rule["id"] for rule in rules}


def test_the_cpp_names_compile_against_the_installed_headers(bench: Workbench) -> None:
    prefix = bench.folder / "prefix"
    install = ["cmake", "--install", PROGRAM.parent, "--component", "library", "--prefix", prefix]
    subprocess.run(install, check=True, capture_output=True)
    names = PROJECT / "oracle/tests/released_names.cpp"
    headers = prefix / "include/fieldspec"
    subprocess.run(["c++", "-std=c++20", "-fsyntax-only", "-I", headers, names], check=True)

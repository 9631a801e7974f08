"""What each release wrote or read, in released/, still opens whole and means the same.

The files of 5851b3f stand at the top of that folder. Each release's own program wrote its files.
"""

import json
import re
import shutil
import subprocess
from pathlib import Path
from typing import Any

import pytest
from workbench import PROGRAM, PROJECT, Workbench

RELEASED = Path(__file__).parent / "released"
RELEASES = {"5851b3f": RELEASED, "affe437": RELEASED / "affe437"}


def read(release: Path, name: str) -> Any:
    return json.loads((release / name).read_text())


@pytest.fixture(params=RELEASES)
def release(request: pytest.FixtureRequest, bench: Workbench) -> Path:
    """The folder of a release's files. Its corpus is copied to the working folder."""
    shutil.copytree(RELEASES[request.param] / "corpus", bench.folder, dirs_exist_ok=True)
    return RELEASES[request.param]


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


def test_a_record_opens_whole(bench: Workbench, release: Path) -> None:
    gate = bench.gate("report", release / "record.json", "--html=a", "--junit=b", "--markdown=c")
    assert gate.code == 0
    assert holds(gate.record, read(release, "record.json"))


def test_shards_merge(bench: Workbench, release: Path) -> None:
    gate = bench.gate("report", release / "shard-2.json", release / "shard-1.json")
    assert gate.code == 0
    assert holds(gate.record["scores"], read(release, "record.json")["scores"])


def test_the_cases_the_configuration_and_the_baselines_give_the_same_run(
    bench: Workbench, release: Path
) -> None:
    record = read(release, "record.json")
    tools = [f"--impl={each['name']}" for each in record["implementations"]]
    gate = bench.gate("run", ".", *tools, "--bless")
    assert gate.record["corpus"] == record["corpus"]
    for i in range(len(tools)):
        statuses = {case["id"]: case["results"][i]["status"] for case in record["cases"]}
        assert gate.column("status", i) == statuses
    assert key_paths(record) <= key_paths(gate.record)
    for baseline in (release / "corpus/baselines").iterdir():
        assert bench.read(f"baselines/{baseline.name}") == baseline.read_text()


def test_every_flag_is_still_there(bench: Workbench, release: Path) -> None:
    for command, released in read(release, "interface.json")["flags"].items():
        flags = re.findall(r"--?[a-z-]+", bench.fieldspec(command, "--help").out)
        assert set(released.split()) <= set(flags), command


def test_every_json_key_is_still_there(bench: Workbench, release: Path) -> None:
    for command, keys in read(release, "interface.json")["json_keys"].items():
        done = bench.fieldspec(*command.replace("../", f"{release}/").split())
        assert set(keys) <= key_paths(json.loads(done.out)), command


def test_every_rule_is_still_there(bench: Workbench, release: Path) -> None:
    rules = json.loads(bench.fieldspec("rules", "--format=json").out)["rules"]
    assert set(read(release, "interface.json")["rule_ids"]) <= {rule["id"] for rule in rules}


def test_the_cpp_names_compile_against_the_installed_headers(bench: Workbench) -> None:
    prefix = bench.folder / "prefix"
    install = ["cmake", "--install", PROGRAM.parent, "--component", "library", "--prefix", prefix]
    subprocess.run(install, check=True, capture_output=True)
    names = PROJECT / "oracle/tests/released_names.cpp"
    headers = prefix / "include/fieldspec"
    subprocess.run(["c++", "-std=c++20", "-fsyntax-only", "-I", headers, names], check=True)

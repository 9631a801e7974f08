"""Python and the command give the same results."""

import json
import subprocess
from pathlib import Path

import pytest

import fieldspec

TOOLS = """
[implementation.lax]
specs = ["rfc3681"]
depth = "check"
check = ["true"]
verdict_only = true
"""
DEPARTS = "struct Id { n: u8 }\nfn spare() {}\nfn main() { spare(); Id { n: 1, .. }; }\n"


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("fieldspec.toml").write_text(TOOLS)


def command(*arguments):
    done = subprocess.run(["fieldspec", *arguments], capture_output=True, text=True)
    assert done.returncode in (0, 1), done.stderr
    return done.stdout


def timeless(value):
    if isinstance(value, dict):
        left_out = ("seconds", "started", "cached", "repeat")
        return {key: timeless(each) for key, each in value.items() if key not in left_out}
    return [timeless(each) for each in value] if isinstance(value, list) else value


def files_in(folder):
    files = [path for path in Path(folder).rglob("*") if path.is_file()]
    return {path.relative_to(folder): path.read_bytes() for path in files}


def test_the_whole_corpus_gives_one_record_and_one_baseline():
    command("run", "--impl=lax", "--bless", "--junit=junit.xml")
    command("run", "--impl=lax", "--json=run.json")
    theirs = json.loads(Path("run.json").read_text())
    run = fieldspec.run(impl="lax")
    assert run.passed and run.known_failures
    assert len(run.results) == len(fieldspec.cases())
    assert timeless(json.loads(run.record)) == timeless(theirs)


def test_a_function_is_judged_as_a_program_that_does_the_same():
    tool = fieldspec.Implementation("mine", check=lambda _: True, verdict_only=True)
    results = fieldspec.run(impl=["lax", tool], filter="rfc3681/[g-p]*").results
    pairs = [
        (a, b) for a, b in zip(results[::2], results[1::2], strict=True) if a.status != "skipped"
    ]
    assert {a.status for a, _ in pairs} == {"passed", "failed"}
    assert all((a.outcome, a.rules) == (b.outcome, b.rules) for a, b in pairs)


def test_generate():
    command("generate", "--spec=gradual-init", "--count=5", "--seed=7", "--out=theirs")
    files = fieldspec.generate("ours", "gradual-init", count=5, seed=7)
    assert [file.is_file() for file in files] == [True] * 5
    assert files_in("ours") == files_in("theirs")


def test_diff():
    folder, specs = fieldspec.corpus() / "rfc1806/literals", ("rfc3681", "rfc1806")
    flags = [f"--spec={spec}" for spec in specs]
    found = fieldspec.diff(*specs, folder, count=0)
    assert found.markdown == command("diff", folder, *flags, "--count=0", "--format=markdown")
    assert found.differences
    for each in found.differences:
        assert each.kind in found.markdown
        assert tuple(each.judgements) == specs


def test_reduce():
    Path("a.rs").write_text(DEPARTS)
    reduced = fieldspec.reduce(Path("a.rs"), impl="lax", out="out")
    assert (reduced.outcome, "spare" in reduced.source) == ("missed-error", False)
    assert reduced.source == command("reduce", "a.rs", "--impl=lax") == reduced.path.read_text()
    assert reduced.report == command("reduce", "a.rs", "--impl=lax", "--report")
    tool = fieldspec.Implementation("mine", check=lambda _: True, verdict_only=True)
    assert fieldspec.reduce(DEPARTS, impl=tool).source == reduced.source
    assert fieldspec.reduce("fn main() {}", impl=tool) is None


@pytest.mark.parametrize("to", ["rustc", "data"])
def test_export(to):
    chosen = "rfc3681/privacy/other-crate-public"
    command("export", f"--to={to}", "theirs", f"--filter={chosen}")
    assert fieldspec.export("ours", to=to, filter=chosen).written == [chosen]
    assert files_in("ours") == files_in("theirs") != {}


def test_the_list_of_implementations():
    found = {each.name: each for each in fieldspec.implementations()}
    assert list(found) == [line.split()[0] for line in command("impls").splitlines()[1:]]
    assert (found["lax"].depth, found["lax"].specs, found["lax"].problem) == (
        "check",
        ["rfc3681"],
        None,
    )


def test_merge():
    options = {"impl": "lax", "filter": "rfc3681/privacy"}
    first, second = (fieldspec.run(shard=f"{n}/2", json=f"{n}.json", **options) for n in (1, 2))
    command("report", "1.json", "2.json", "--json=both.json")
    assert json.loads(fieldspec.merge([first, "2.json"]).record) == json.loads(
        Path("both.json").read_text()
    )
    with pytest.raises(fieldspec.RunnerError, match="shard"):
        fieldspec.merge([second])

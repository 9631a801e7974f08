"""The gate must not pass wrongly, lose anything, or blame a tool for another's fault."""

import json
import os
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest
from workbench import PRIVATE, VALID, Workbench, rustc_error

CONFORMS = rustc_error(5, "E0451")
LAX = "exit 0"
UNCLAIMED = "//@ spec: rfc1806\n//@ check-pass\nfn main() {}\n"
UNHONOURED = "//@ proc-macro: x.rs\n"


def sysroot() -> Path:
    return Path(subprocess.check_output(["rustc", "--print=sysroot"], text=True).strip())


def junit_errors(bench: Workbench) -> list[str]:
    root = ElementTree.fromstring(bench.read("junit.xml"))
    return [each.get("message", "") for each in root.iter("error")]


def test_a_compiler_that_changes_behind_its_wrapper_is_judged_afresh(bench: Workbench) -> None:
    bench.corpus(a=PRIVATE)
    wrapper = bench.stand_in(f'exec {bench.script("inner", CONFORMS)} "$@"')
    first = bench.run(wrapper)
    assert first.code == 0
    assert "the cache is off for rustc: rustc-1.95.0 is a script" in first.out
    bench.script("inner", LAX)
    assert bench.run(wrapper).code == 1


def test_cache_inputs_identify_a_wrapped_compiler(bench: Workbench) -> None:
    bench.corpus(a=PRIVATE)
    bench.stand_in(f'exec {bench.script("build/inner", CONFORMS)} "$@"')
    entry = '[implementation.mine]\nbase = "rustc"\nprogram = "./rustc-1.95.0"\n'
    bench.write("fieldspec.toml", entry + 'cache_inputs = ["build"]\n')
    assert [bench.run("--impl=mine").column("cached")["a"] for _ in "12"] == [False, True]
    bench.script("build/inner", LAX)
    assert bench.run("--impl=mine").code == 1
    shutil.rmtree(bench.folder / "build")
    missing = bench.fieldspec("run", "cases", "--impl=mine")
    assert (missing.code, "does not exist" in missing.err) == (2, True)


@pytest.mark.parametrize(
    ("tool", "changed"),
    [
        ("rustc", "lib/rustlib/*/lib/libtest-*.rlib"),
        ("rustc", "lib/librustc_driver-*"),
        ("rustfmt", "lib/librustc_driver-*"),
    ],
)
def test_the_cache_follows_a_toolchain(bench: Workbench, tool: str, changed: str) -> None:
    if not list(sysroot().glob("lib/librustc_driver-*")) or not (sysroot() / "bin" / tool).exists():
        pytest.skip("the toolchain is not laid out as rustup's are")
    copy = bench.folder / "toolchain"
    shutil.copytree(sysroot() / "lib", copy / "lib", copy_function=os.symlink)
    (copy / "bin").mkdir()
    shutil.copy(sysroot() / "bin" / tool, copy / "bin")
    # rustc finds its sysroot from where its driver really is.
    for file in (*copy.glob("lib/librustc_driver-*"), *copy.glob(changed)):
        source = file.resolve()
        if file.is_symlink():
            file.unlink()
            shutil.copy(source, file)
    bench.corpus(a="//@ check-pass\nfn main() {}\n")
    flag = f"--impl={tool}={copy}/bin/{tool}"
    assert [bench.run(flag).column("cached")["a"] for _ in "12"] == [False, True]
    (file,) = copy.glob(changed)
    before = file.stat()
    with file.open("r+b") as stream:
        first = stream.read(1)
        stream.seek(0)
        stream.write(first)
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert bench.run(flag).column("cached") == {"a": False}
    shutil.rmtree(copy)


def test_every_report_counts_what_came_from_the_cache(bench: Workbench) -> None:
    bench.corpus(a=PRIVATE)
    bench.run()
    gate = bench.run("--junit=junit.xml", "--html=run.html", "--markdown=run.md")
    assert gate.record["scores"]["rustc"]["cached"] == 1
    assert '<property name="cached" value="1"' in bench.read("junit.xml")
    for text in (gate.out, bench.read("run.html"), bench.read("run.md")):
        assert "1 result from the cache" in text


@pytest.mark.parametrize("flags", [[], ["--bless"]])
def test_a_compiler_that_fails_its_probe_cannot_pass(bench: Workbench, flags: list[str]) -> None:
    bench.corpus(a=PRIVATE)
    mute = bench.script(
        "mute", f'[ "$1" = -vV ] && exit 1; grep -q Probe "$1" || {{ {CONFORMS}; }}'
    )
    done = bench.fieldspec("run", "cases", f"--impl=rustc={mute}", *flags)
    assert (done.code, "`mute -vV` fails" in done.err) == (2, True)
    assert list((bench.folder / "cases/baselines").iterdir()) == []


def merge(bench: Workbench, *flags: str) -> tuple[int, str]:
    done = bench.fieldspec("report", "1.json", "2.json", *flags)
    return done.code, done.err


def test_shards_that_together_judge_nothing_exit_2(bench: Workbench) -> None:
    bench.corpus(a=UNCLAIMED)
    for i in "12":
        done = bench.fieldspec("run", "cases", f"--shard={i}/2", f"--json={i}.json")
        assert done.code == 0
    assert merge(bench, "--junit=junit.xml")[0] == 2
    assert junit_errors(bench) == ["nothing was judged: every selected case was skipped"]


@pytest.mark.parametrize(("version", "body"), [("1.95.0-dev", CONFORMS), ("1.95.0", LAX)])
def test_shards_from_two_builds_do_not_merge(bench: Workbench, version: str, body: str) -> None:
    bench.corpus(a=PRIVATE, b=PRIVATE)
    for i in "12":
        bench.fieldspec(
            "run", "cases", bench.stand_in(CONFORMS), f"--shard={i}/2", f"--json={i}.json"
        )
    assert merge(bench)[0] == 0
    bench.fieldspec("run", "cases", bench.stand_in(body, version), "--shard=2/2", "--json=2.json")
    code, message = merge(bench)
    assert (code, "another build of rustc" in message) == (2, True)


def test_linked_folders_are_followed_and_loops_are_not(bench: Workbench) -> None:
    bench.corpus(a=VALID)
    bench.write("elsewhere/b.rs", PRIVATE)
    for link, target in [
        ("cases/more", "elsewhere"),
        ("elsewhere/back", "cases"),
        ("cases/up", ""),
    ]:
        (bench.folder / link).symlink_to(bench.folder / target)
    assert list(bench.gate("verify", "cases").column("status")) == ["a", "more/b"]
    assert "more/b" in bench.gate("verify", "cases/more").column("status")
    assert bench.run(bench.stand_in(LAX)).column("status")["more/b"] == "failed"


def test_a_known_failure_that_is_now_skipped_fails_the_gate(bench: Workbench) -> None:
    bench.corpus(a=PRIVATE, b=PRIVATE)
    compiler = bench.stand_in(LAX)
    bench.run(compiler, "--bless")
    bench.corpus(a=UNHONOURED + PRIVATE)
    gate = bench.run(compiler)
    assert (gate.code, gate.column("status")) == (1, {"a": "changed", "b": "known"})
    assert "now skipped: the baseline says missed-error" in gate.out
    assert [bench.run(compiler, *flags).code for flags in (["--bless"], [])] == [0, 0]


def test_max_skips_counts_only_what_the_tool_claims(bench: Workbench) -> None:
    bench.corpus(a=PRIVATE, b=UNCLAIMED, c=UNHONOURED, d=UNHONOURED)
    compiler = bench.stand_in(CONFORMS)
    assert bench.run(compiler, "--max-skips=2").code == 0
    gate = bench.run(compiler, "--max-skips=1", "--junit=junit.xml")
    assert (gate.code, gate.record["gate_holds"]) == (1, False)
    assert ElementTree.fromstring(bench.read("junit.xml")).get("failures") == "1"
    for i in "12":
        bench.fieldspec("run", "cases", compiler, f"--shard={i}/2", f"--json={i}.json")
    assert [merge(bench, f"--max-skips={most}")[0] for most in (1, 2)] == [1, 0]


def test_a_tool_runs_with_the_toolchain_of_the_working_folder(bench: Workbench) -> None:
    if not shutil.which("rustup"):
        pytest.skip("there is no rustup")
    bench.environment.pop("RUSTUP_TOOLCHAIN", None)
    (bench.folder / "chosen/lib").mkdir(parents=True)
    bench.script("chosen/bin/rustc", 'case "$1" in -vV | --version) echo "rustc 7.7.0";; esac')
    bench.write("rust-toolchain.toml", f'[toolchain]\npath = "{bench.folder}/chosen"\n')
    bench.write(
        "fieldspec.toml",
        '[implementation.own]\nspecs = ["rfc3681"]\ndepth = "check"\nverdict_only = true\n'
        'version = ["rustc", "--version"]\ncheck = ["rustc", "{file}"]\n',
    )
    bench.corpus(a=PRIVATE)
    wrapper = bench.script("wrapper", 'exec rustc "$@"')
    gate = bench.run("--impl=own", "--impl=rustc", f"--impl=wrapped={wrapper}")
    assert [each["version"] for each in gate.record["implementations"]] == ["7.7"] * 3
    assert [gate.column("outcome", i)["a"] for i in range(3)] == ["missed-error"] * 3


@pytest.mark.parametrize("fault", ["--impl=absent", "--filter=none", "--jobs=-1", "--html=cases"])
def test_exit_2_leaves_no_earlier_green_report(bench: Workbench, fault: str) -> None:
    bench.corpus(a=PRIVATE)
    command = ("run", "cases", bench.stand_in(CONFORMS), "--junit=junit.xml", "--json=run.json")
    assert bench.fieldspec(*command).code == 0
    assert bench.fieldspec(*command, fault).code == 2
    assert len(junit_errors(bench)) == 1
    assert not json.loads(bench.read("run.json"))["gate_holds"]
    assert bench.fieldspec("report", "run.json").code == 2


def test_junit_records_that_another_report_could_not_be_written(bench: Workbench) -> None:
    bench.corpus(a=PRIVATE)
    flags = (bench.stand_in(CONFORMS), "--junit=junit.xml", "--html=/dev/full")
    assert bench.fieldspec("run", "cases", *flags).code == 2
    assert junit_errors(bench) == ["cannot write /dev/full: No space left on device"]


def test_a_failed_merge_does_not_overwrite_its_input(bench: Workbench) -> None:
    bench.corpus(a=PRIVATE)
    bench.fieldspec("verify", "cases", "--shard=1/2", "--json=1.json")
    shard = bench.read("1.json")
    assert bench.fieldspec("report", "1.json", "--json=1.json").code == 2
    assert bench.read("1.json") == shard


@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", "link", "log"])
def test_a_report_is_written_into_an_open_stream(bench: Workbench, name: str) -> None:
    bench.corpus(a=PRIVATE)
    (bench.folder / "link").symlink_to("/dev/stdout")
    with bench.write("log", "earlier\n").open("a") as log:
        assert bench.fieldspec("verify", "cases", "--markdown", name, stdout=log).code == 0
    assert bench.read("log").startswith("earlier\n# fieldspec: the gate holds")
    assert "The gate holds: 1 passed" in bench.read("log")


@pytest.mark.parametrize(
    ("name", "file"),
    [("rustc_fork", "rustc_fork"), ("rustc-fork", "rustc-fork"), ("rustc-1.95", "rustc")],
)
def test_only_the_built_in_names_share_a_baseline(bench: Workbench, name: str, file: str) -> None:
    bench.corpus(a=PRIVATE)
    bench.run(bench.stand_in(LAX).replace("=rustc=", f"={name}="), "--bless")
    assert os.listdir(bench.folder / "cases/baselines") == [f"{file}.toml"]


def test_runs_that_bless_at_once_keep_all_entries(bench: Workbench) -> None:
    bench.corpus(**{f"c{i}": PRIVATE for i in range(12)})
    flags = ("run", "cases", bench.stand_in("sleep 0.1"), "--bless")
    runs = [bench.start(*flags, f"--shard={i}/4") for i in range(1, 5)]
    assert [run.communicate() and run.returncode for run in runs] == [0] * 4
    assert set(bench.run(bench.stand_in(LAX)).column("status").values()) == {"known"}


def nested_corpus(bench: Workbench) -> str:
    (bench.folder / "repo/.git").mkdir(parents=True)
    bench.write("repo/tests/fieldspec.toml", "format = 1\n")
    bench.write("repo/tests/sub/a.rs", PRIVATE)
    return bench.stand_in(LAX)


PATHS = ["repo", "repo/tests", "repo/tests/sub", "repo/tests/sub/a.rs"]


def test_an_id_does_not_depend_on_the_path_that_was_named(bench: Workbench) -> None:
    compiler = nested_corpus(bench)
    bench.fieldspec("run", "repo", compiler, "--bless")
    for path in PATHS:
        assert bench.gate("run", path, compiler).column("status") == {"sub/a": "known"}


def test_a_baseline_that_was_blessed_from_further_up_still_matches(bench: Workbench) -> None:
    compiler = nested_corpus(bench)
    entry = '[[known]]\nreason = "Lax."\noutcome = "missed-error"\ncases = ["tests/sub/a"]\n'
    outer = bench.write("repo/baselines/rustc.toml", entry)
    for path in PATHS:
        for flags in ([], [f"--baseline={outer}"]):
            assert bench.gate("run", path, compiler, *flags).column("reason") == {"sub/a": "Lax."}
    bench.fieldspec("run", "repo/tests", bench.stand_in(CONFORMS), "--bless")
    assert "Lax." not in outer.read_text()


def test_two_corpora_with_a_case_of_one_name_keep_their_baselines(bench: Workbench) -> None:
    compiler = bench.stand_in(LAX)
    for corpus in ("one", "two"):
        bench.write(f"{corpus}/a.rs", PRIVATE)
        bench.fieldspec("run", corpus, compiler, "--bless")
    assert (
        list(bench.gate("run", "one", "two", compiler).column("status").values()) == ["known"] * 2
    )


@pytest.mark.parametrize(
    "body",
    [
        'exec rustc -Clinker=/absent/cc "$@"',
        'exec rustc -Clinker=false "$@"',
        "echo 'LLVM ERROR: IO failure: No space left on device' >&2; exit 101",
    ],
)
def test_a_broken_machine_is_exit_2_and_is_never_blessed(bench: Workbench, body: str) -> None:
    bench.corpus(a=VALID)
    done = bench.fieldspec("run", "cases", bench.stand_in(body), "--bless")
    assert (done.code, "this machine is at fault" in done.err) == (2, True)
    assert os.listdir(bench.folder / "cases/baselines") == []


def test_a_program_that_alone_fails_to_link_is_charged_to_the_compiler(bench: Workbench) -> None:
    bench.corpus(a=VALID)
    body = 'grep -qF "Pen { .. }" "$1" && exec rustc -Clinker=false "$@"; exec rustc "$@"'
    assert bench.run(bench.stand_in(body)).column("outcome") == {"a": "false-error"}


@pytest.mark.parametrize(
    ("file", "outcome"),
    [
        ("./main.rs", "pass"),
        ("/some/where/src/main.rs", "pass"),
        ("/rustc/abc/library/core/src/main.rs", "wrong-error"),
        ("src/other.rs", "wrong-error"),
    ],
)
def test_a_span_may_have_a_slash_in_its_path(bench: Workbench, file: str, outcome: str) -> None:
    bench.corpus(a=PRIVATE)
    bench.write(
        "fieldspec.toml",
        '[implementation.own]\nspecs = ["rfc3681"]\ndepth = "check"\nerrors = ["rustc-json"]\n'
        'check = ["./rustc-1.95.0", "{file}"]\n',
    )
    gate = bench.run(bench.stand_in(rustc_error(5, "E0451", file)), "--impl=own")
    assert [gate.column("outcome", i)["a"] for i in (0, 1)] == [outcome] * 2


@pytest.mark.parametrize("report", ["--junit", "--json", "--markdown", "--html"])
def test_a_tool_cannot_give_a_workflow_command(bench: Workbench, report: str) -> None:
    bench.corpus(a=PRIVATE)
    bench.environment["GITHUB_ACTIONS"] = "true"
    noise = r"a\n::add-mask::x\n\302\240::add-mask::x\nb\r::add-mask::x\nc ##[add-mask]x\n"
    compiler = bench.stand_in(f"printf '{noise}' >&2; exit 9")
    done = bench.fieldspec("run", "cases", compiler, "-v", report, "/dev/stdout")
    lines = (done.out + done.err).splitlines()
    assert any("add-mask" in line for line in lines)
    assert [line for line in lines if "##[" in line or line.strip().startswith("::add")] == []


def test_a_name_that_is_not_utf8_matches_its_own_entry(bench: Workbench) -> None:
    bench.corpus(**{os.fsdecode(b"caf\xe9"): PRIVATE})
    compiler = bench.stand_in(LAX)
    bench.run(compiler, "--bless")
    gate = bench.run(compiler)
    assert (gate.column("status"), gate.record["notes"]) == ({"caf\\xE9": "known"}, [])

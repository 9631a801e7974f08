"""Batches, the cache and shards must change nothing but the time that a run takes."""

import json
from pathlib import Path
from typing import Any

import pytest
from workbench import CORPUS, PRIVATE, VALID, Gate, Workbench, rustc_error

# Errors of every phase, auxiliary crates, panics, revisions and known failures.
TOPICS = [
    CORPUS / "rfc3681" / name for name in ("privacy", "evaluation", "grammar", "lints", "drops")
]


def findings(gate: Gate) -> list[Any]:
    keys = ("outcome", "status", "seen", "detail", "reason")
    return [gate.code, *(gate.column(key) for key in keys)]


def test_batched_cached_and_sharded_runs_equal_a_plain_one(bench: Workbench) -> None:
    plain = bench.gate("run", *TOPICS)
    assert {"passed", "known"} <= set(plain.column("status").values())
    assert not any(plain.column("cached").values())

    assert findings(bench.gate("run", *TOPICS, "--batch", "--no-cache")) == findings(plain)

    cached = bench.gate("run", *TOPICS)
    assert findings(cached) == findings(plain)
    assert cached.column("observed") == plain.column("observed")
    assert cached.column("cached") == {
        i: o is not None for i, o in plain.column("observed").items()
    }

    shards = [f"{i}.json" for i in (1, 2, 3)]
    for i, shard in enumerate(shards, 1):
        bench.fieldspec("run", *TOPICS, f"--shard={i}/3", "--json", shard)
    sizes = [len(json.loads(bench.read(shard))["cases"]) for shard in shards]
    assert min(sizes) > 0
    assert sum(sizes) == len(plain.record["cases"])
    assert findings(bench.gate("report", *reversed(shards))) == findings(plain)


def counting(bench: Workbench, body: str) -> tuple[str, Path]:
    """A stand-in compiler, and a file with a line for each time that it compiled a case."""
    calls = bench.write("calls", "")
    return bench.identified(f"echo >>'{calls}'; {body}"), calls


def test_a_batch_is_one_crate_and_no_error_hides_another(bench: Workbench) -> None:
    mistyped = "fn main() { let _: u8 = true; } //~ ERROR E0308\n"
    rooted = "fn f() {}\nfn main() { crate::f() }\n"
    bench.corpus(a=VALID, b=VALID, c=PRIVATE, d=PRIVATE, e=mistyped, f=mistyped, rooted=rooted)
    compiler, calls = counting(bench, 'exec rustc "$@"')
    assert set(bench.run(compiler, "--batch").column("outcome").values()) == {"pass"}
    assert len(calls.read_text()) == 4
    assert not any(bench.run(compiler, "--filter=[a-f]").column("cached").values())


def test_a_case_that_disagrees_in_a_batch_is_run_again_alone(bench: Workbench) -> None:
    bench.corpus(a=PRIVATE, b=PRIVATE)
    compiler = bench.stand_in(f"[ -e case0.rs ] && exit 0; {rustc_error(5, 'E0451')}")
    assert bench.run(compiler, "--batch").column("outcome") == {"a": "pass", "b": "pass"}


def test_the_cache_follows_the_case_its_auxiliary_file_and_the_compiler(bench: Workbench) -> None:
    text = "//@ check-pass\n//@ aux-crate: x=x.rs\nfn main() {}\n"
    bench.corpus(**{"a": text, "auxiliary/x": ""})
    compiler = bench.identified("exit 0")
    assert not bench.run(compiler).column("cached")["a"]
    for name, content in [
        ("cases/a.rs", text + "fn f() {}\n"),
        ("cases/auxiliary/x.rs", "pub fn g() {}\n"),
        ("rustc-1.95.0", bench.read("rustc-1.95.0") + "# rebuilt\n"),
    ]:
        assert bench.run(compiler).column("cached")["a"]
        bench.write(name, content)
        assert not bench.run(compiler).column("cached")["a"]
    assert not bench.run(compiler, "--no-cache").column("cached")["a"]


@pytest.mark.parametrize("body", ["exit 101", "sleep 600", "echo no linker >&2; exit 1"])
def test_a_crash_or_a_time_out_is_not_cached(bench: Workbench, body: str) -> None:
    bench.corpus(a=PRIVATE)
    assert bench.run(bench.identified(body), "--timeout=0.5").code == 1
    assert bench.cached_observations() == []


def test_a_damaged_entry_is_a_miss(bench: Workbench) -> None:
    bench.corpus(a=PRIVATE)
    compiler = bench.identified(rustc_error(5, "E0451"))
    bench.run(compiler)
    (entry,) = bench.cached_observations()
    whole = entry.read_bytes()
    for damaged in (b"", whole[:-9], whole.replace(b"E0451", b"E0452"), b"\xff" * 99):
        entry.write_bytes(damaged)
        gate = bench.run(compiler)
        assert (gate.code, gate.column("cached")) == (0, {"a": False})


def test_two_runs_may_share_the_cache(bench: Workbench) -> None:
    bench.corpus(**{f"c{i}": f"{PRIVATE}// {i}\n" for i in range(30)})
    compiler = bench.identified(rustc_error(5, "E0451"))
    with bench.start("run", "cases", compiler) as one, bench.start("run", "cases", compiler) as two:
        assert (one.wait(), two.wait()) == (0, 0)
    assert all(bench.run(compiler).column("cached").values())


def test_a_cache_that_cannot_be_written_costs_only_time(bench: Workbench) -> None:
    bench.corpus(a=PRIVATE)
    bench.cache.write_text("a file, where a folder should be")
    assert bench.run(bench.identified(rustc_error(5, "E0451"))).code == 0


def test_a_case_keeps_its_shard_when_others_are_added(bench: Workbench) -> None:
    bench.corpus(**{f"c{i}": VALID for i in range(10)})
    before = set(bench.gate("verify", "cases", "--shard=1/2").column("status"))
    bench.corpus(added=VALID)
    assert set(bench.gate("verify", "cases", "--shard=1/2").column("status")) - {"added"} == before


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ("1.json", "missing shard 2/2"),
        ("1.json 1.json", "both shard 1/2"),
        ("1.json edited.json", "another corpus"),
        ("1.json third.json", "one of 3 shards"),
        ("cases/a.rs", "not a record"),
    ],
)
def test_report_refuses_what_is_not_one_whole_run(
    bench: Workbench, files: str, message: str
) -> None:
    bench.corpus(a=VALID, b=PRIVATE)
    bench.fieldspec("verify", "cases", "--shard=1/2", "--json=1.json")
    bench.fieldspec("verify", "cases", "--shard=2/3", "--json=third.json")
    bench.corpus(a=VALID + "\n")
    bench.fieldspec("verify", "cases", "--shard=2/2", "--json=edited.json")
    done = bench.fieldspec("report", *files.split(), "--junit=junit.xml")
    assert done.code == 2
    assert message in done.err
    assert 'errors="1"' in bench.read("junit.xml")


def run_as_one_crate(bench: Workbench, **cases: str) -> list[tuple[str, int]]:
    """The output and the exit code of each case, from a batch that takes one compilation."""
    bench.corpus(**cases)
    compiler, calls = counting(bench, 'exec rustc "$@"')
    seen = bench.run(compiler, "--batch").column("observed").values()
    assert calls.read_text() == "\n"
    return [(each["stdout"], each["exit_code"]) for each in seen]


def test_a_batch_keeps_the_output_and_exit_code_of_each_case(bench: Workbench) -> None:
    seen = run_as_one_crate(
        bench,
        a='fn main() { print!("no line end") }\n',
        b='fn main() { println!("before"); panic!() }\n',
        c="fn main() -> std::process::ExitCode { 7.into() }\n",
        d='fn main() { println!("leaving"); std::process::exit(3) }\n',
        e='fn main() { println!("after") }\n',
    )
    assert seen == [
        ("no line end", 0),
        ("before\n", 101),
        ("", 7),
        ("leaving\n", 3),
        ("after\n", 0),
    ]


def test_a_batch_enters_each_form_of_main(bench: Workbench) -> None:
    seen = run_as_one_crate(
        bench,
        a='fn main() -> Result<(), u8> {\n    println!("a");\n    Err(1)\n}\n',
        b='fn main() {\n    println!("b");\n}\n',
        c='// One\n#[inline]\nfn main() {\n    println!("{}", line!());\n}\n',
        d="// Two\nfn main() {\n    panic!();\n}\n",
    )
    assert seen == [("a\n", 1), ("b\n", 0), ("4\n", 0), ("", 101)]


def test_a_known_failure_is_kept_out_of_the_batch(bench: Workbench) -> None:
    # It uses no default, so the failure is not tried again in stable Rust.
    doomed = VALID.replace(" = 3", "").replace("..", "width: 3") + "// doomed\n"
    bench.corpus(a=VALID, b=VALID, c=doomed)
    compiler, calls = counting(bench, 'grep -q doomed ./*.rs && exit 101; exec rustc "$@"')
    bench.run(compiler, "--bless", "--no-cache")
    calls.write_text("")
    gate = bench.run(compiler, "--batch", "--no-cache")
    assert gate.column("status") == {"a": "passed", "b": "passed", "c": "known"}
    assert len(calls.read_text()) == 2


def test_batches_build_a_library_once_and_see_its_errors_as_a_plain_run_does(
    bench: Workbench,
) -> None:
    library = "#[macro_export]\nmacro_rules! fault { () => { let _: u8 = true; } }\npub fn f() {}\n"
    bench.write("cases/auxiliary/tools.rs", library)
    head = "//@ aux-crate: tools=tools.rs\n"
    valid, faulty = head + "fn main() { tools::f() }\n", head + "fn main() { tools::fault!(); }\n"
    moved = head + "fn main() { let s = String::new(); drop((s, s)); }\n"
    bench.corpus(a=valid, b=valid, c=valid, d=faulty, e=faulty, f=moved)
    log = bench.write("log", "")
    compiler = bench.stand_in(f'echo "$1" >>{log}; exec rustc "$@"')
    batched = bench.run(compiler, "--batch", "--no-cache", "--jobs=1")
    assert log.read_text().split() == ["auxiliary1.rs", "main.rs", "main.rs", "main.rs"]
    assert set(batched.column("outcome").values()) == {"pass"}
    assert batched.column("observed") == bench.run(compiler, "--no-cache").column("observed")

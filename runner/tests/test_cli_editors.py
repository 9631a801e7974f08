"""A language server's code actions and renames, each judged as a rewriter's work is."""

import json
import sys
from pathlib import Path

import pytest
from workbench import CORPUS, PRIVATE, VALID, Workbench

DROP = [r"(width: u8) = 3", r"\1"]
RESPELL = [r"(width: u8) = 3", r"\1 = 1 + 2"]
SPACE = {"Space": ["struct", "struct "]}


def server(bench: Workbench, **settings: object) -> str:
    mock = Path(__file__).with_name("mock_server.py")
    command = [sys.executable, "-S", str(mock), json.dumps(settings)]
    keys = f'specs = ["rfc3681"]\nlsp = {json.dumps(command)}'
    bench.write("fieldspec.toml", f"[implementation.own]\n{keys}\n")
    return "--impl=own"


@pytest.mark.parametrize("form", ["edit", "resolve", "command"])
def test_each_harmful_action_is_a_cause(bench: Workbench, form: str) -> None:
    bench.corpus(valid=VALID.replace("struct", "/* é🖊 */ struct"), private=PRIVATE)
    actions = {"Tidy `Pen`": DROP, "Respell": RESPELL, "Bump": [r"(width: u8) = 3", r"\1 = 4"]}
    gate = bench.run(server(bench, actions=actions, form=form))
    assert gate.column("outcome") == {"private": "skipped", "valid": "changed-meaning"}
    assert gate.column("causes")["valid"] == ["Tidy `_`", "Bump"]
    assert "+/* é🖊 */ struct Pen { width: u8 }\n" in gate.column("difference")["valid"]


def test_an_action_that_harms_the_lowered_program_too_is_not_charged(bench: Workbench) -> None:
    bench.corpus(a=VALID)
    gate = bench.run(server(bench, actions={"Break": ["struct", "strut"], "Respell": RESPELL}))
    assert (gate.code, gate.column("evidence")) == (0, {"a": ["rfc3681.field.named"]})
    gate = bench.run(server(bench, actions={"Break": ["struct", "strut"]}))
    assert (gate.code, gate.column("evidence")) == (0, {"a": []})


def test_nor_is_one_that_only_the_lowering_keeps_from_doing_harm(bench: Workbench) -> None:
    bench.corpus(a="#[derive(Default)] struct Pen { width: u8 = 3 }\nfn main() {}\n")
    actions = {
        "Wrap": [r"derive\(Default", "derive(Absent"],
        "Add an impl": [r"struct(?= \w+ \{ width[^}]*\}(?!\s*impl))", "strut"],
    }
    assert bench.run(server(bench, actions=actions)).column("outcome") == {"a": "pass"}


@pytest.mark.parametrize(("beside", "code"), [([], 0), ([r"= 3 \}", "= 4 }"], 1)])
def test_a_rename_may_change_public_names_and_no_more(
    bench: Workbench, beside: list[str], code: int
) -> None:
    shown = "#[derive(Debug)] struct Pen { width: u8 = 3 }\n"
    bench.corpus(
        library='#![crate_type = "lib"]\npub struct Pen { pub width: u8 = 3 }\n',
        shown=shown + 'fn main() { println!("{:?}", Pen { .. }); }\n',
    )
    gate = bench.run(server(bench, rename=beside))
    assert list(gate.column("causes").values()) == [["Rename"] * code] * 2
    assert gate.code == code


def test_an_edit_in_the_file_of_a_module_is_judged(bench: Workbench) -> None:
    bench.corpus(a="mod pen;\nfn main() {}\n", pen="pub struct Pen { pub width: u8 = 3 }\n")
    gate = bench.run(server(bench, actions={"Tidy": DROP}))
    assert gate.column("extent") == {"a": "Tidy: drops a default"}


def test_a_server_that_offers_nothing_does_not_pass(bench: Workbench) -> None:
    bench.corpus(a=VALID)
    done = bench.fieldspec("run", "cases", server(bench))
    assert (done.code, "nothing was judged" in done.out + done.err) == (2, True)


def test_one_server_serves_the_run_until_it_hangs_or_dies(bench: Workbench) -> None:
    names = ("a", "b", "c_hangs", "d_dies", "e_babbles", "f", "g")
    bench.corpus(**{name: f"{VALID}// {name}\n" for name in names})
    log = bench.folder / "starts"
    faults = {"hang": "hangs", "die": "dies", "babble": "babbles"}
    flag = server(bench, actions={"Respell": RESPELL}, log=str(log), **faults)
    gate = bench.run(flag, "-j1", "--timeout=3")
    outcomes = ["pass", "pass", "timeout", "crash", "crash", "pass", "pass"]
    assert list(gate.column("outcome").values()) == outcomes
    assert "it is all too much" in gate.column("observed")["d_dies"]["log"]
    assert log.read_text().count("started") == 4


@pytest.mark.parametrize(
    ("panic", "actions", "outcome"),
    [("= 3 }", SPACE, "crash"), ("Pen", SPACE, "pass"), ("Pen", {}, "crash")],
)
def test_a_request_that_fails_is_excused_only_as_an_action_is(
    bench: Workbench, panic: str, actions: dict[str, list[str]], outcome: str
) -> None:
    bench.corpus(a=VALID)
    gate = bench.run(server(bench, actions=actions, rename=[], panic=panic))
    assert gate.column("outcome") == {"a": outcome}


def test_a_program_that_is_no_server_is_a_crash(bench: Workbench) -> None:
    bench.corpus(a=VALID)
    bench.write("fieldspec.toml", '[implementation.own]\nspecs = ["rfc3681"]\nlsp = ["true"]\n')
    assert bench.run("--impl=own").column("outcome") == {"a": "crash"}


def test_reduce_reports_an_action(bench: Workbench) -> None:
    bench.write("a.rs", VALID + "fn other() {}\n")
    flag = server(bench, actions={"Tidy": DROP})
    done = bench.fieldspec("reduce", "a.rs", flag, "--out=small", "--report")
    report = done.out + "".join(each.read_text() for each in bench.folder.glob("small/*.md"))
    assert done.code == 0, done.err
    assert "Tidy" in report and "drops the default" in report and "fn other" not in report


def test_the_corpus_finds_the_manual_default_of_rust_analyzer(bench: Workbench) -> None:
    if "rust-analyzer-edits  1.96" not in "  ".join(bench.fieldspec("impls").out.split()):
        pytest.skip("rust-analyzer 1.96 is not installed")
    cases = (
        "--filter=rfc3681/derive/uses-defaults",
        "--filter=rfc3681/tools/field-equal-to-its-default",
    )
    gate = bench.gate("run", CORPUS, *cases, "--impl=rust-analyzer-edits", "--timeout=120")
    assert gate.code == 0
    causes = gate.column("causes")["rfc3681/derive/uses-defaults"]
    assert "Convert to manual `impl Default for _`" in causes

import json
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import pytest

import fieldspec

VALID = 'struct Dial { notch: u8 = 7 }\nfn main() { println!("{}", Dial { .. }.notch) }\n'
PRIVATE = "mod m { pub struct S { n: u8 = 1 } }\nfn main() {\n    m::S { .. };\n}\n"
DEPARTURE = "rfc3681/empty-rest/tuple-struct-in-braces"


def test_a_valid_program_is_run():
    judgement = fieldspec.check(VALID, spec="rfc3681")
    assert (judgement.verdict, judgement.stdout, judgement.exit_code) == ("accept", "7\n", 0)
    assert "rfc3681.rest.fills" in judgement.rules
    assert fieldspec.check(VALID, run=False).stdout is None


def test_a_rejection_names_its_rule_and_place(tmp_path):
    path = tmp_path / "my case.v2.rs"
    path.write_text(PRIVATE)
    judgement = fieldspec.check(path)
    [error] = judgement.diagnostics
    assert (judgement.verdict, judgement.stdout, judgement.exit_code) == ("reject", None, None)
    assert (error.rule, error.code, error.line) == ("rfc3681.rest.privacy", "E0451", 3)
    assert str(error).startswith(f"{path}:3:")


def test_an_argument_overrides_a_directive():
    source = "//@ spec: stable\n" + VALID
    assert fieldspec.check(source).verdict == "reject"
    assert fieldspec.check(source, "rfc3681").verdict == "accept"
    assert fieldspec.check("fn main() { let async = 1; }", edition=2015).verdict == "accept"


@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        ({"source": VALID, "spec": "rfc3861"}, fieldspec.SpecError, "did you mean `rfc3681`"),
        ({"source": VALID, "spec": "rfc3681+rfc1806"}, fieldspec.SpecError, "rivals"),
        ({"source": VALID, "edition": 2020}, ValueError, "unknown edition 2020"),
        ({"source": VALID.encode("utf-16")}, fieldspec.InputError, "UTF-16"),
        ({"source": "// \ud800"}, fieldspec.InputError, ":1:4:"),
        ({"source": fieldspec.corpus() / "absent.rs"}, fieldspec.InputError, "absent.rs"),
        ({"source": 7}, TypeError, "int"),
    ],
)
def test_bad_input_is_an_exception(arguments, error, words):
    with pytest.raises(error, match=words):
        fieldspec.check(**arguments)


def test_a_limit_holds_on_a_thread_with_a_small_stack():
    source = "fn main() { let _ = " + "(" * 100_000 + "1" + ")" * 100_000 + "; }"
    previous = threading.stack_size(256 * 1024)
    try:
        with ThreadPoolExecutor(1) as pool, pytest.raises(fieldspec.LimitError, match="nesting"):
            pool.submit(fieldspec.check, source).result()
    finally:
        threading.stack_size(previous)


def test_threads_get_their_own_answers():
    sources = [VALID.replace("7", str(number)) for number in range(64)]
    with ThreadPoolExecutor(4) as pool:
        outputs = [judgement.stdout for judgement in pool.map(fieldspec.check, sources)]
    assert outputs == [f"{number}\n" for number in range(64)]


def test_other_threads_run_during_a_check():
    # With no forced switches, this thread gets its turn back only when the GIL is released.
    slow = "fn main() { let mut n = 0u64; while n < 3_000_000 { n += 1 } }"
    worker = threading.Thread(target=fieldspec.check, args=(slow,))
    previous = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        worker.start()
        assert worker.is_alive()
    finally:
        sys.setswitchinterval(previous)
        worker.join()


def test_compare_and_lower():
    verdicts = {spec: row.verdict for spec, row in fieldspec.compare(VALID).items()}
    assert [spec for spec, verdict in verdicts.items() if verdict == "accept"] == ["rfc3681"]
    assert verdicts["rfc1806"] == "reject"
    assert fieldspec.compare(VALID, "rfc3681+rfc3683")["rfc3681+rfc3683"].stdout == "7\n"
    assert fieldspec.check(fieldspec.lower(VALID), "stable").stdout == "7\n"
    with pytest.raises(fieldspec.LoweringError, match=r"rfc3681\.rest\.privacy"):
        fieldspec.lower(PRIVATE)


def test_rules_and_cases():
    assert {rule.spec for rule in fieldspec.rules("rfc1806")} == {"stable", "rfc1806"}
    [case] = fieldspec.cases(filter="rfc3681/privacy/other-crate-public")
    assert (case.mode, case.verdict, case.expected.stdout) == ("run-pass", "accept", "3 900\n")
    assert [crate.name for crate in case.dependencies] == ["depot"]
    assert fieldspec.check(case).stdout == "3 900\n"


def test_a_bad_case_says_why(tmp_path):
    (tmp_path / "typo.rs").write_text("//@ run-pas\nfn main() {}\n")
    [case] = fieldspec.cases(tmp_path)
    assert case.expected is None
    assert "run-pass" in case.problem


def test_a_run_writes_its_reports(tmp_path):
    run = fieldspec.run(filter="rfc3681/empty-rest", junit=tmp_path / "junit.xml")
    assert run.passed
    assert DEPARTURE in [result.case for result in run.known_failures]
    assert len(ElementTree.parse(tmp_path / "junit.xml").findall(".//testcase")) == len(run.results)
    run.write(json=tmp_path / "run.json", html=tmp_path / "run.html")
    assert json.loads((tmp_path / "run.json").read_text()) == json.loads(run.record)
    assert DEPARTURE in (tmp_path / "run.html").read_text()


def test_without_a_baseline_a_departure_fails():
    run = fieldspec.run(filter=DEPARTURE, baseline=False)
    [failure] = run.failures
    assert not run.passed
    assert (failure.outcome, failure.status) == ("missed-error", "failed")
    assert "rfc3681.rest.no-defaults" in failure.explanation
    assert repr(run) == "<Run of rustc: 1 failed; the gate fails>"


@pytest.mark.parametrize(
    "arguments", [{"impl": "rustc=/no/such/rustc"}, {"filter": "no-such-case"}]
)
def test_a_run_that_cannot_be_done_is_an_exception(arguments):
    with pytest.raises(fieldspec.RunnerError):
        fieldspec.run(**arguments)


def test_ctrl_c_ends_a_run_and_its_children(tmp_path):
    started = tmp_path / "pid"
    stuck = tmp_path / "rustc"
    stuck.write_text(
        '#!/bin/sh\ngrep -qs stuck main.rs || exec rustc "$@"\n'
        f"echo $$ > {started}.new; mv {started}.new {started}; exec sleep 600\n"
    )
    stuck.chmod(0o755)
    (tmp_path / "stuck.rs").write_text(VALID + "// stuck\n")
    code = "import fieldspec, sys; fieldspec.run(sys.argv[1], impl=sys.argv[2], timeout=600)"
    with subprocess.Popen(
        [sys.executable, "-c", code, tmp_path / "stuck.rs", f"rustc={stuck}"],
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as child:
        while not started.exists():
            assert child.poll() is None, child.stderr.read()
            time.sleep(0.01)
        child.send_signal(signal.SIGINT)
        assert "KeyboardInterrupt" in child.communicate(timeout=120)[1]
    with pytest.raises(ProcessLookupError):
        os.kill(int(started.read_text()), 0)


def test_coverage():
    whole = fieldspec.coverage(spec="rfc3681")
    assert (whole.percent, whole.missed) == (100, [])
    part = fieldspec.coverage(fieldspec.corpus() / "rfc3681/privacy", "rfc3681")
    rules = {rule.id: rule for rule in part.rules}
    assert "rfc3681/privacy/sibling-module" in rules["rfc3681.rest.privacy"].pinned_by
    assert rules["rfc3681.default.lazy"] in part.missed


def test_results_pickle():
    values = [
        fieldspec.check(PRIVATE),
        fieldspec.compare(VALID),
        fieldspec.rules(),
        fieldspec.cases(filter="rfc3681/privacy"),
        fieldspec.run(filter=DEPARTURE),
        fieldspec.coverage(fieldspec.corpus() / "rfc1806"),
    ]
    assert pickle.loads(pickle.dumps(values)) == values

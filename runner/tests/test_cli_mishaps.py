"""Time-outs, signals, full disks and paths that cannot be written."""

import json
import os
import resource
import select
import signal
from pathlib import Path

import pytest
from workbench import PRIVATE, PROGRAM, VALID, Workbench, rustc_error

PATIENCE = 60


class Watched:
    """A shell command that hangs with a child, both holding a pipe that closes when they end."""

    def __init__(self, folder: Path) -> None:
        os.mkfifo(folder / "pipe")
        self.reader = os.open(folder / "pipe", os.O_RDONLY | os.O_NONBLOCK)
        self.command = f"exec 3>'{folder}/pipe'; sleep 600 & printf x >&3; wait"

    def next_byte(self) -> bytes:
        assert select.select([self.reader], [], [], PATIENCE)[0]
        return os.read(self.reader, 1)


def test_a_time_out_ends_the_whole_process_group(bench: Workbench) -> None:
    bench.corpus(a=PRIVATE)
    hang = Watched(bench.folder)
    gate = bench.run(bench.stand_in(hang.command), "--timeout=1")
    assert (gate.code, gate.column("outcome")) == (1, {"a": "timeout"})
    assert (hang.next_byte(), hang.next_byte()) == (b"x", b"")


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_leaves_the_reports_so_far_and_nothing_else(bench: Workbench, number: int) -> None:
    bench.corpus(a=PRIVATE, b=VALID, c=PRIVATE + "\n")
    hang = Watched(bench.folder)
    compiler = bench.stand_in(f'if grep -q run-pass "$1"; then {hang.command}; fi; exit 0')
    flags = ("-j1", "--timeout=600", "--bless", "--json=run.json", "--junit=junit.xml")
    with bench.start("run", "cases", compiler, *flags) as process:
        assert hang.next_byte() == b"x"
        process.send_signal(number)
        assert "incomplete" in process.communicate(timeout=PATIENCE)[0]
    assert process.returncode == 128 + number
    assert hang.next_byte() == b""
    assert list(bench.scratch.iterdir()) == []
    assert list((bench.folder / "cases/baselines").iterdir()) == []
    record = json.loads(bench.read("run.json"))
    assert not record["complete"]
    assert [c["results"][0]["status"] for c in record["cases"]] == ["failed", "skipped", "skipped"]
    assert "the run was interrupted" in bench.read("junit.xml")
    assert bench.fieldspec("report", "run.json").code == 1


def nearly_full_disk() -> None:
    resource.setrlimit(resource.RLIMIT_FSIZE, (400, 400))


@pytest.mark.parametrize(
    ("file", "flags"),
    [("out/junit.xml", "--junit out/junit.xml"), ("out/b.toml", "--bless --baseline out/b.toml")],
)
def test_a_full_disk_leaves_the_earlier_file_whole(bench: Workbench, file: str, flags: str) -> None:
    bench.corpus(**{letter * 99: PRIVATE for letter in "abcd"})
    earlier = bench.write(file, "# earlier\n")
    arguments = ("run", "cases", bench.stand_in("exit 0"), *flags.split())
    done = bench.fieldspec(*arguments, preexec_fn=nearly_full_disk)
    assert done.code == 2
    assert f"cannot write {file}" in done.err
    assert list(earlier.parent.iterdir()) == [earlier]
    assert earlier.read_text() == "# earlier\n"


@pytest.mark.parametrize("path", ["cases", "cases/a.rs/junit.xml", "/dev/full"])
def test_a_report_that_cannot_be_written_exits_2(bench: Workbench, path: str) -> None:
    bench.corpus(a=PRIVATE)
    done = bench.fieldspec("run", "cases", bench.stand_in(rustc_error(5, "E0451")), "--junit", path)
    assert done.code == 2
    assert f"cannot write {path}" in done.err


def test_output_that_cannot_be_written_exits_2(bench: Workbench) -> None:
    with open("/dev/full", "w") as full:
        done = bench.fieldspec("check", "-", stdin=VALID, stdout=full)
    assert done.code == 2
    assert "No space left on device" in done.err


def test_a_missing_scratch_folder_is_named(bench: Workbench) -> None:
    bench.corpus(a=PRIVATE)
    bench.scratch.rmdir()
    done = bench.fieldspec("run", "cases")
    assert done.code == 2
    assert f"cannot write {bench.scratch}" in done.err


@pytest.mark.parametrize("megabytes", [150, 230, 260])
def test_a_small_program_is_judged_under_a_tight_cap_on_memory(bench, megabytes):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20, megabytes << 20))

    if b"__asan_init" in PROGRAM.read_bytes():
        pytest.skip("a sanitizer reserves more address space than the cap")
    capped = bench.fieldspec("check", "-", stdin=VALID, preexec_fn=cap)
    assert capped.code == 0
    assert capped == bench.fieldspec("check", "-", stdin=VALID)

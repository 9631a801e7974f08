"""The oracle that the build stores in the program answers as a new one does."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest
from workbench import CORPUS, PROGRAM, PROJECT, VALID

CACHE = PROGRAM.parent / "CMakeCache.txt"
PROGRAMS = PROJECT / "oracle/tests/programs"
IMAGE_ADDRESS = f"{1 << 37:x}-"

pytestmark = pytest.mark.skipif(
    not CACHE.exists() or "FIELDSPEC_PRELOAD:BOOL=ON" not in CACHE.read_text(),
    reason="this build stores no oracle",
)


@pytest.fixture(scope="module")
def stripped(tmp_path_factory):
    copy = tmp_path_factory.mktemp("stripped") / "fieldspec"
    subprocess.run(["strip", "-o", copy, PROGRAM], check=True)
    return copy


def maps_the_image(program):
    """Looks at the process while it waits for its output to be read."""
    text = b'fn main() { for _ in 0..2000 { println!("%s"); } }' % (b"x" * 100)
    pipe = subprocess.PIPE
    with subprocess.Popen([program, "check", "-"], stdin=pipe, stdout=pipe) as process:
        process.stdin.write(text)
        process.stdin.close()
        first = process.stdout.read(1)
        maps = Path(f"/proc/{process.pid}/maps").read_text()
        assert (first + process.stdout.read()).count(b"x" * 100) == 2000
    assert process.returncode == 0
    return any(line.startswith(IMAGE_ADDRESS) for line in maps.splitlines())


def answer(program, *arguments, text=""):
    done = subprocess.run([program, *arguments], input=text.encode(), capture_output=True)
    assert done.returncode >= 0
    return done.returncode, done.stdout, done.stderr


def test_the_program_uses_its_image_and_a_stripped_copy_does_without(stripped):
    assert maps_the_image(PROGRAM)
    assert not maps_the_image(stripped)


@pytest.mark.parametrize(
    "damage",
    [lambda b: b[:-1], lambda b: b + b"\0", lambda b: b[:-9000] + b[-4904:]],
    ids=["cut short", "added to", "a page missing"],
)
def test_an_image_that_is_not_whole_is_passed_over(tmp_path, damage):
    copy = Path(shutil.copy(PROGRAM, tmp_path))
    copy.write_bytes(damage(copy.read_bytes()))
    assert not maps_the_image(copy)


@pytest.mark.parametrize("spec", sorted(p.name for p in CORPUS.iterdir() if p.name != "baselines"))
def test_each_case_gets_the_same_judgement(stripped, spec):
    cases = sorted((CORPUS / spec).glob("*/*.rs"))
    assert cases
    for case in cases:
        arguments = ("check", "--format=json", case)
        assert answer(PROGRAM, *arguments) == answer(stripped, *arguments), case


@pytest.mark.parametrize("topic", sorted(p.name for p in PROGRAMS.iterdir()))
def test_each_of_the_oracles_own_programs_gets_the_same_judgement(stripped, topic):
    files = sorted((PROGRAMS / topic).glob("*.rs"))
    assert files
    for file in files:
        for text in re.split(r"(?m)^(?=//// )", file.read_text())[1:]:
            code = re.sub(r"//[@~].*", "", text)
            stored = answer(PROGRAM, "check", "--format=json", "-", text=code)
            assert stored == answer(stripped, "check", "--format=json", "-", text=code), text


@pytest.mark.parametrize("command", ["compare", "lower"])
def test_a_command_that_checks_several_times_gives_the_same_text(stripped, command):
    stored = answer(PROGRAM, command, "-", text=VALID)
    assert stored[0] == 0
    assert stored == answer(stripped, command, "-", text=VALID)


@pytest.mark.parametrize("megabytes", [150, 230, 260])
def test_a_small_program_is_judged_under_a_tight_cap_on_memory(megabytes):
    capped = ("-c", f'ulimit -v {megabytes << 10}; exec "$0" check -', PROGRAM)
    assert answer("sh", *capped, text=VALID) == answer(PROGRAM, "check", "-", text=VALID)

"""What lets the project build with other releases of its libraries, and refuse other systems."""

import re
import subprocess

import pytest
from workbench import PROJECT

# The header that gives each name in every fmt from 9 to 12. The others come with <fmt/format.h>.
HEADERS = {"join": "ranges.h", "gmtime": "chrono.h", "fg": "color.h", "text_style": "color.h"}


def faults_in(text: str) -> list[str]:
    included = set(re.findall(r"#include <fmt/(\S+)>", text))
    needed = {header for name, header in HEADERS.items() if re.search(rf"fmt::{name}\b", text)}
    return [f"lacks {each}" for each in sorted(needed - included)] + [
        f"has {each}, not format.h" for each in sorted(included & {"core.h", "base.h"})
    ]


def test_the_check_sees_what_a_later_fmt_refuses() -> None:
    text = "#include <fmt/core.h>\nfmt::join(all, comma)"
    assert faults_in(text) == ["lacks ranges.h", "has core.h, not format.h"]


def test_each_file_includes_the_fmt_headers_that_it_needs() -> None:
    parts = [PROJECT / part for part in ("oracle", "reports", "runner", "bindings")]
    files = [file for part in parts for kind in ("*.cpp", "*.h") for file in part.rglob(kind)]
    assert files
    assert [f"{file} {fault}" for file in files for fault in faults_in(file.read_text())] == []


@pytest.mark.parametrize(
    ("flag", "words"),
    [("-DCMAKE_SYSTEM_NAME=Darwin", "supports only Linux"), ("-DFIELDSPEC_HAS_GLIBC=0", "glibc")],
)
def test_configuring_refuses_another_system(tmp_path, flag: str, words: str) -> None:
    done = subprocess.run(["cmake", "-S", PROJECT, "-B", tmp_path, flag], capture_output=True)
    assert (done.returncode, words in done.stderr.decode()) == (1, True)

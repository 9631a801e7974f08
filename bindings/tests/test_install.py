import doctest
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import fieldspec

CHECKOUT = Path(__file__).parents[2]
PACKAGE = Path(fieldspec.__file__).parent


def output_of(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def python_blocks():
    pages = [CHECKOUT / "README.md", *sorted((CHECKOUT / "docs").glob("*.md"))]
    return [
        pytest.param(kind, code, id=f"{page.name}-{number}")
        for page in pages
        for number, (kind, code) in enumerate(
            re.findall(r"^```(python|pycon)\n(.*?)^```", page.read_text(), re.S | re.M)
        )
    ]


def test_the_wheel_carries_the_command_and_the_corpus(tmp_path):
    output_of("fieldspec", "run", "--filter", "rfc3681/enums", "--json", "run.json", cwd=tmp_path)
    assert json.loads((tmp_path / "run.json").read_text())["cases"]
    shown = json.loads((tmp_path / "run.json").read_text())["cases"][0]["sources"][0]["file"]
    assert Path(shown).is_relative_to(fieldspec.corpus())


def test_the_wheel_is_tagged_and_has_one_corpus_and_its_notices():
    [wheel] = (CHECKOUT / "build/wheels").glob("*.whl")
    assert "manylinux" in wheel.name
    names = zipfile.ZipFile(wheel).namelist()
    assert sum(name.endswith("cases/fieldspec.toml") for name in names) == 1
    notices = {Path(name).stem for name in names if ".dist-info/licenses/" in name}
    packages = (
        "cli11 cmark fmt libstdc++ nlohmann-json pugixml pybind11 tomlplusplus utf8proc xxhash"
    )
    assert notices >= {"LICENSE", *packages.split()}


def test_the_command_is_the_native_program():
    assert Path(shutil.which("fieldspec")).read_bytes().startswith(b"\x7fELF")
    assert output_of(sys.executable, "-m", "fieldspec", "rules") == output_of("fieldspec", "rules")


def test_the_wheel_carries_its_libraries():
    def loaded_by(binary):
        return dict(re.findall(r"(lib[\w+]+)\S* => (\S+)", output_of("ldd", binary)))

    assert set(loaded_by(shutil.which("fieldspec"))) <= {"libc", "libm"}
    libraries = loaded_by(fieldspec._core.__file__)
    for name in set(libraries) - {"libc", "libm", "libstdc++", "libgcc_s"}:
        assert Path(libraries[name]).resolve().is_relative_to(PACKAGE.resolve().parent)


def test_the_stubs_are_true(tmp_path):
    assert (PACKAGE / "py.typed").exists()
    output_of(sys.executable, "-m", "mypy.stubtest", "fieldspec._core", cwd=tmp_path)


@pytest.mark.parametrize(("kind", "code"), python_blocks())
def test_the_examples_in_the_docs(kind, code, pytester):
    if kind == "pycon":
        example = doctest.DocTestParser().get_doctest(code, {}, "example", None, 0)
        assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(example).failed == 0
    else:
        pytester.makepyfile(test_example=code)
        assert pytester.runpytest().ret == pytest.ExitCode.OK


def test_an_outside_project_links_the_installed_oracle(tmp_path):
    prefix, build = tmp_path / "prefix", tmp_path / "build"
    ours = os.environ.get("FIELDSPEC_BUILD", CHECKOUT / "build")
    output_of("cmake", "--install", ours, "--prefix", prefix)
    consumer = Path(__file__).parent / "consumer"
    output_of("cmake", "-S", consumer, "-B", build, f"-DCMAKE_PREFIX_PATH={prefix}")
    output_of("cmake", "--build", build)
    assert output_of(build / "consumer") == "accept 7\n"
    output_of(prefix / "bin/fieldspec", "verify", "--filter", "rfc3681/enums", cwd=tmp_path)


def test_a_missing_dependency_names_its_package(tmp_path):
    done = subprocess.run(
        ["cmake", "-S", CHECKOUT, "-B", tmp_path, "-DCMAKE_DISABLE_FIND_PACKAGE_pugixml=ON"],
        capture_output=True,
        text=True,
    )
    assert done.returncode != 0
    assert "libpugixml-dev" in done.stderr

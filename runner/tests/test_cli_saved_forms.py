"""Input as people save it."""

import json
from collections.abc import Callable

import pytest
from workbench import PRIVATE, VALID, Workbench

FORMS: dict[str, Callable[[str], str]] = {
    "byte-order mark": lambda text: "\ufeff" + text,
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "tabs": lambda text: (
        text.replace("    ", "\t").replace("//@ ", "//@\t").replace(" = ", "\t=\t")
    ),
    "no last newline": lambda text: text.rstrip("\n"),
    "all at once": lambda text: "\ufeff" + text.rstrip("\n").replace("\n", "\r\n"),
}

FILES = {
    "cases/valid.rs": "//@ aux-crate: ink=ink.rs\n" + VALID + "const _: u8 = ink::Ink { .. }.ml;\n",
    "cases/valid.run.stdout": "3\n",
    "cases/auxiliary/ink.rs": "pub struct Ink { pub ml: u8 = 9 }\n",
    "cases/private.rs": PRIVATE,
    "cases/baselines/lax.toml": (
        'format = 1\n[[known]]\nreason = "Naïve."\noutcome = "missed-error"\ncases = ["private"]\n'
    ),
    "fieldspec.toml": (
        '[implementation.lax]\nspecs = ["rfc3681"]\ndepth = "check"\n'
        'check = ["true"]\nlibrary = ["true"]\nerrors = ["{line}"]\n'
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_kind_of_file_means_the_same(bench: Workbench, form: str) -> None:
    for name, text in FILES.items():
        bench.write(name, FORMS[form](text))
    gate = bench.run("--impl=rustc", "--impl=lax")
    assert gate.column("status", 0) == {"private": "passed", "valid": "passed"}
    assert gate.column("status", 1) == {"private": "known", "valid": "passed"}


@pytest.mark.parametrize("batch", [[], ["--batch"]], ids=["alone", "batched"])
def test_a_shebang_and_any_name_will_do(bench: Workbench, batch: list[str]) -> None:
    shebang = "#!/usr/bin/env run-rust\n"
    wide = VALID.replace("width", "größe").replace("{}", "幅 {}")
    bench.corpus(**{"my cases.v2/a.b c": shebang + VALID, "été/-ü": wide, "1": shebang + PRIVATE})
    expected = dict.fromkeys(["1", "my cases.v2/a.b c", "été/-ü"], "passed")
    assert bench.run(*batch).column("status") == expected


def test_columns_count_characters(bench: Workbench) -> None:
    line = 'fn main() {\tlet _ = "é幅🦀"; missing(); }'
    answer = json.loads(bench.fieldspec("check", "--format=json", "-", stdin="\ufeff" + line).out)
    assert answer["diagnostics"][0]["column"] == line.index("missing") + 1


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize(("codec", "encoding"), [("utf-16", "UTF-16"), ("latin-1", "Latin-1")])
def test_another_encoding_is_named(bench: Workbench, name: str, codec: str, encoding: str) -> None:
    for each, text in FILES.items():
        bench.write(each, text)
    bench.write(name, (FILES[name] + "café\n").encode(codec))
    done = bench.fieldspec("run", "cases", "--impl=lax")
    assert done.code == (2 if name.endswith(".toml") else 1)
    assert any(name in line and encoding in line for line in (done.out + done.err).splitlines())


@pytest.mark.parametrize(
    ("line", "column", "advice"),
    [
        ("// @ run-pass", 1, "`//@ run-pass`"),
        ("// run-pass", 1, "`//@ run-pass`"),
        ("//@ spec rfc3681", 10, "`//@ spec: rfc3681`"),
        ("//@ editon: 2021", 5, "`edition`"),
        ("//@ spec: rfc3618", 11, "`rfc3681`"),
        ("//~ ERROR rfc3681.rest.privicy", 11, "`rfc3681.rest.privacy`"),
        ("//~ EROR E0451", 5, "`ERROR`"),
        ("// ~ ERROR E0451", 1, "`//~`"),
        ("//[secnod]~ ERROR E0451", 4, "`second`"),
        ("//@[secnod] check-pass", 5, "`second`"),
    ],
)
def test_a_slip_gets_its_place_and_a_suggestion(
    bench: Workbench, line: str, column: int, advice: str
) -> None:
    bench.corpus(a=f"//@ revisions: first second\n{line}\nfn main() {{}}\n")
    gate = bench.gate("verify", "cases")
    assert gate.code == 1
    for detail in gate.column("detail").values():
        assert detail.startswith(f"cases/a.rs:2:{column}: ")
        assert f"did you mean {advice}" in detail

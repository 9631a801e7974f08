"""`check` on a crate whose modules are in files of their own."""

import json
import subprocess

import pytest

PEN = "pub struct Pen { pub width: u8 }\n"
USE = 'fn main() { let pen = desk::Pen { width: 3 }; println!("{}", pen.width); }\n'
REEXPORT = "mod tray;\npub use tray::Pen;\n"
LAYOUTS = {
    "a file": {"main.rs": "mod desk;\n" + USE, "desk.rs": PEN},
    "a folder": {"main.rs": "mod desk;\n" + USE, "desk/mod.rs": REEXPORT, "desk/tray.rs": PEN},
    "a file and its folder": {
        "main.rs": "mod desk;\n" + USE,
        "desk.rs": REEXPORT,
        "desk/tray.rs": PEN,
    },
    "in an inline module": {"main.rs": f"mod desk {{ {REEXPORT} }}\n" + USE, "desk/tray.rs": PEN},
    "by a path": {
        "main.rs": '#[path = "x/y.rs"] mod desk;\n' + USE,
        "x/y.rs": REEXPORT,
        "x/tray.rs": PEN,
    },
    "by a path beside a file": {
        "main.rs": "mod desk;\n" + USE,
        "desk.rs": '#[path = "t.rs"] ' + REEXPORT,
        "t.rs": PEN,
    },
    "from a macro": {
        "main.rs": "macro_rules! m { ($n:ident) => { mod $n; } } m!(desk);\n" + USE,
        "desk.rs": PEN,
    },
    "beside one that cfg removes": {
        "main.rs": "#[cfg(windows)] mod gone;\nmod desk;\n" + USE,
        "desk.rs": PEN,
    },
    "with macros for what follows": {
        "main.rs": "#[macro_use] mod tools;\nmod desk;\n" + USE,
        "tools.rs": f"macro_rules! pen {{ () => {{ {PEN} }} }}",
        "desk.rs": "//! A desk.\r\npen!();\r\n",
    },
    "with included text": {
        "main.rs": '#![doc = include_str!("../README.md")]\nmod desk;\n' + USE,
        "../README.md": "# Desk\n",
        "desk/mod.rs": PEN + 'const _: () = assert!(include_str!("w.txt").len() == 3);\n',
        "desk/w.txt": "é\n",
    },
    "with text that a macro includes": {
        "main.rs": '#[macro_use] mod tools;\nfn main() { print!("{}", width!()); }\n',
        "tools/mod.rs": 'macro_rules! width { () => { include_str!(concat!("w", ".txt")) } }\n',
        "w.txt": "3\n",
    },
    "with missing text": {"main.rs": 'const W: &str = include_str!("w.txt");\nfn main() {}\n'},
    "missing": {"main.rs": "mod desk;\nfn main() {}\n"},
    "in both places": {"main.rs": "mod desk;\nfn main() {}\n", "desk.rs": "", "desk/mod.rs": ""},
    "in the wrong folder": {
        "main.rs": "mod desk;\nfn main() {}\n",
        "desk.rs": "mod tray;\n",
        "tray.rs": "",
    },
    "in a block": {"main.rs": "fn main() { mod desk; }\n", "desk.rs": ""},
    "removed from within": {"main.rs": "mod desk;\n" + USE, "desk.rs": "#![cfg(any())]\n" + PEN},
    "including itself": {
        "main.rs": "mod desk;\nfn main() {}\n",
        "desk.rs": '#[path = "desk.rs"] mod again;\n',
    },
    "with a type error": {
        "main.rs": "mod desk;\nfn main() {}\n",
        "desk.rs": "\npub const N: u8 = true;\n",
    },
    "with a syntax error": {"main.rs": "mod desk;\nfn main() {}\n", "desk.rs": "\n\nstruct;\n"},
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_crate_is_judged_as_rustc_judges_it(bench, layout):
    for name, text in LAYOUTS[layout].items():
        bench.write(f"src/{name}", text)
    command = ["rustc", "src/main.rs", "--edition=2021", "--emit=metadata", "--error-format=json"]
    done = subprocess.run(
        [*command, "-Awarnings"], cwd=bench.folder, capture_output=True, text=True
    )
    errors = [
        (span["file_name"], span["line_start"], (message["code"] or {}).get("code"))
        for message in map(json.loads, done.stderr.splitlines())
        for span in message["spans"]
        if span["is_primary"]
    ]
    judgement = json.loads(bench.fieldspec("check", "--format=json", "src/main.rs").out)
    assert [(d["file"], d["line"], d["code"]) for d in judgement["diagnostics"]] == errors
    assert judgement["stdout"] == (None if errors else "3\n")


def test_the_root_of_a_library_needs_no_main(bench):
    bench.write(
        "src/lib.rs", "#![no_std]\npub mod desk;\npub const PEN: desk::Pen = desk::Pen { .. };\n"
    )
    bench.write("src/desk.rs", "pub struct Pen { pub width: u8 = 3 }\n")
    assert bench.fieldspec("check", "src/lib.rs").code == 0


def test_an_error_shows_the_line_of_its_own_file(bench):
    bench.write("main.rs", "mod desk;\nfn main() {}\n")
    bench.write("desk.rs", "pub struct Pen { pub width: u8 = true }\n")
    shown = bench.fieldspec("check", "main.rs").out
    assert "--> desk.rs:1:34" in shown
    assert "1 | pub struct Pen" in shown


def test_a_program_from_standard_input_has_no_folder(bench):
    bench.write("desk.rs", "")
    assert bench.fieldspec("check", "-", stdin="mod desk;\nfn main() {}\n").code == 4


@pytest.mark.parametrize(
    ("header", "code"), [("", 0), ("#![no_std]", 1), ("#![no_std] extern crate alloc;", 0)]
)
def test_a_method_of_alloc_needs_that_crate(bench, header, code):
    program = f"{header} pub fn loud(text: &str) -> usize {{ text.to_uppercase().len() }}"
    assert bench.fieldspec("check", "--lib", "-", stdin=program).code == code


def test_a_program_cannot_do_without_std(bench):
    assert bench.fieldspec("check", "-", stdin="#![no_std] fn main() {}").code == 1

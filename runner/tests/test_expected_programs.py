"""`scripts/differential --expected` catches each kind of wrong expectation in a test program."""

import re
import subprocess
from pathlib import Path

from workbench import PROJECT

RIGHT = """\
//// right output
fn main() { println!("{}", 1 + 1); }
//> 2
//// right panic
//@ exit: 101
fn main() { panic!() }
//// right error
fn main() { let _: u8 = true; } //~ E0308
//// right error that a type error in the same crate would hide
mod m { pub struct S { a: u8 } }
fn main() { let _ = m::S { a: 1 }; } //~ E0451
"""

WRONG = """\
//// wrong output
fn main() { println!("{}", 1 + 1); }
//> 3
//// wrong exit code
fn main() { panic!() }
//// wrong acceptance
fn main() { let _: u8 = true; }
//// wrong acceptance that holds in a module
use super::*;
fn main() {}
//// wrong rejection
fn main() { let _: u8 = 1; } //~ E0308
//// wrong code
fn main() { let _: u8 = true; } //~ E0277
//// wrong line
fn main() { //~ E0308
    let _: u8 = true;
}
//// wrong count of errors
fn main() { let _: u8 = true; } //~ E0308
fn other() -> u8 { true }
"""


def test_just_the_wrong_expectations_are_caught(tmp_path: Path) -> None:
    (tmp_path / "programs.rs").write_text(RIGHT + WRONG)
    command = [PROJECT / "scripts/differential", "--expected", tmp_path, "--fieldspec=absent"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 1, done.stderr
    caught = re.findall(r"programs\.rs: (.*): rustc does not", done.stdout)
    assert sorted(caught) == sorted(re.findall(r"//// (.*)", WRONG))
    assert "12 with a verdict, 4 as rustc" in done.stdout

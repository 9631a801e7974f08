"""A scratch folder in which the tests write cases and stand-in compilers, and run the program."""

import json
import os
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

PROJECT = Path(__file__).resolve().parents[2]
PROGRAM = Path(os.environ.get("FIELDSPEC", PROJECT / "build/fieldspec")).absolute()
CORPUS = PROJECT / "cases"

VALID = """\
//@ spec: rfc3681
//@ run-pass
struct Pen { width: u8 = 3 }
fn main() { println!("{}", Pen { .. }.width); }
"""

PRIVATE = """\
//@ spec: rfc3681
//@ check-fail
mod desk { pub struct Pen { width: u8 = 3 } }
fn main() {
    let _ = desk::Pen { .. }; //~ ERROR rfc3681.rest.privacy
}
"""


def rustc_error(line: int, code: str, file: str = "main.rs") -> str:
    """A shell script that fails as rustc would, with one error."""
    span = {"file_name": file, "line_start": line, "column_start": 1, "is_primary": True}
    message = {"level": "error", "message": "no", "code": {"code": code}, "spans": [span]}
    return f"echo '{json.dumps(message)}' >&2; exit 1"


@dataclass
class Finished:
    code: int
    out: str
    err: str


@dataclass
class Gate(Finished):
    record: dict[str, Any]

    def column(self, key: str, implementation: int = 0) -> dict[str, Any]:
        """One key of one implementation's results, by case."""
        return {c["id"]: c["results"][implementation][key] for c in self.record["cases"]}


class Workbench:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.scratch = folder / ".scratch"
        self.cache = folder / ".cache"
        self.scratch.mkdir()
        self.environment = {
            **os.environ,
            "TMPDIR": str(self.scratch),
            "FIELDSPEC_CACHE": str(self.cache),
            "GITHUB_ACTIONS": "",
            "NO_COLOR": "1",
        }

    def write(self, name: str, content: str | bytes) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def read(self, name: str) -> str:
        return (self.folder / name).read_text()

    def corpus(self, **cases: str) -> None:
        """Writes the cases into `cases`, which is the root of a corpus."""
        (self.folder / "cases/baselines").mkdir(parents=True, exist_ok=True)
        for name, text in cases.items():
            self.write(f"cases/{name}.rs", text)

    def script(self, name: str, body: str) -> Path:
        path = self.write(name, f"#!/bin/sh\n{body}\n")
        path.chmod(0o755)
        return path

    def stand_in(self, body: str, version: str = "1.95.0") -> str:
        """An `--impl` flag for a rustc that has the feature, and runs `body` on each case."""
        path = self.script(
            f"rustc-{version}",
            f'case "$1" in -vV) echo "rustc {version}"; exit;; --print*) exit 1;; esac\n'
            f'grep -q Probe "$1" && exit\n{body}',
        )
        return f"--impl=rustc={path}"

    def identified(self, body: str) -> str:
        """The same, with an entry in fieldspec.toml that lets the cache serve it."""
        self.write("fieldspec.toml", '[implementation.rustc]\nbase = "rustc"\ncache_inputs = []\n')
        return self.stand_in(body)

    def start(self, *arguments: str | Path, **options: Any) -> "subprocess.Popen[str]":
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        return subprocess.Popen(
            [PROGRAM, *arguments],
            cwd=self.folder,
            env=self.environment,
            encoding="utf-8",
            **{**pipes, **options},
        )

    def fieldspec(self, *arguments: str | Path, stdin: str = "", **options: Any) -> Finished:
        with self.start(*arguments, **options) as process:
            out, err = process.communicate(stdin)
        return Finished(process.returncode, out, err)

    def gate(self, *arguments: str | Path) -> Gate:
        """Runs a command that writes a record, and reads that too."""
        record = self.folder / ".record.json"
        record.unlink(missing_ok=True)
        done = self.fieldspec(*arguments, "--json", record)
        assert record.exists(), done.err
        return Gate(done.code, done.out, done.err, json.loads(record.read_text()))

    def cached_observations(self) -> list[Path]:
        return [path for path in self.cache.glob("v*/*/*") if path.is_file()]

    def run(self, *arguments: str | Path) -> Gate:
        return self.gate("run", "cases", *arguments)

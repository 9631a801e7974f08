"""Asks the oracle and rustc about one program."""

import dataclasses
import enum
import json
import os
import re
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from difftest.programs import Program, UsageError, digest

CACHE_FORMAT = 2
TIMEOUT_SECONDS = 60
SOURCE = "main.rs"
# The oracle models no lint but `overflowing_literals`, and these three are errors by default.
RUSTC_FLAGS = [
    "--error-format=json",
    "-Awarnings",
    "-Aarithmetic_overflow",
    "-Aunconditional_panic",
    "--force-warn=bindings_with_variant_name",
]
USES_THE_SYSTEM = re.compile(
    r"\b(net|fs|os|libc|asm|Command|File)\b|\bextern\s*(\"[^\"]*\"\s*)?\{"
    r"|\bprocess\b(?!::(exit|abort|ExitCode|Termination)\b)"
)


@dataclasses.dataclass(frozen=True)
class Answer:
    """What rustc or the oracle says of a program."""

    verdict: str
    errors: list[str] = dataclasses.field(default_factory=list)  # Each is `LINE:CODE`.
    stdout: str | None = None
    exit_code: int | None = None
    detail: str = ""


class Depth(enum.Enum):
    """How far rustc takes a program, as the flag that asks for it."""

    CHECK = "--emit=metadata"
    INSTANTIATE = "--emit=llvm-bc"
    RUN = "-Cprefer-dynamic"


def run(
    command: list[str], folder: str | None = None, **variables: str
) -> subprocess.CompletedProcess[str]:
    try:
        ran = subprocess.run(
            command,
            env=os.environ | variables,
            cwd=folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=TIMEOUT_SECONDS,
            check=False,
        )
    except OSError as error:
        raise UsageError(f"cannot run {command[0]}: {error.strerror}") from error
    # Text mode would turn a carriage return in the output into a line feed.
    stdout, stderr = (stream.decode(errors="replace") for stream in (ran.stdout, ran.stderr))
    return subprocess.CompletedProcess(command, ran.returncode, stdout, stderr)


def ask_oracle(fieldspec: str, program: Program, folder: str) -> Answer:
    flags = ["--spec", program.oracle_spec(), "--edition", program.edition, "--format", "json"]
    try:
        checked = run([fieldspec, "check", *flags, SOURCE], folder)
    except subprocess.TimeoutExpired:
        return Answer("crash", detail=f"no answer in {TIMEOUT_SECONDS} seconds")
    complaint = checked.stderr.strip().partition("\n")[0]
    # A refusal of the input names the file. Any other failure is the oracle's own, as is a breach
    # of soundness, which names it too.
    if checked.returncode == 2 and SOURCE in complaint and "fault of fieldspec" not in complaint:
        return Answer("unsupported", detail=re.sub(r"main\.rs[:\d]* ", "", complaint))
    if checked.returncode not in (0, 1, 3, 4):
        return Answer("crash", detail=f"exit status {checked.returncode}: {complaint}")
    report = json.loads(checked.stdout)
    diagnostics = report["diagnostics"]
    detail = diagnostics[0]["message"] if diagnostics else report.get("not_run") or ""
    return Answer(
        "crash" if "(an internal error)" in detail else report["verdict"],
        [f"{diagnostic['line']}:{diagnostic['code'] or ''}" for diagnostic in diagnostics],
        report["stdout"],
        report["exit_code"],
        detail,
    )


def line_of(diagnostic: dict[str, Any], file: str) -> int:
    """An error within a macro of the library stands at its call."""
    span = next((span for span in diagnostic["spans"] if span["is_primary"]), None)
    while span and span["file_name"] != file and span["expansion"]:
        span = span["expansion"]["span"]
    return int(span["line_start"]) if span else 0


def rustc_rejection(stderr: str, file: str = SOURCE) -> Answer:
    reported = [json.loads(line) for line in stderr.splitlines() if line.startswith("{")]
    errors = [d for d in reported if d["level"] == "error" and "aborting due" not in d["message"]]
    codes = [(error["code"] or {}).get("code", "") for error in errors]
    are_lints = [code.islower() and code != "overflowing_literals" for code in codes]
    return Answer(
        "lint" if errors and all(are_lints) else "reject",
        [
            f"{line_of(error, file)}:{'' if code.islower() else code}"
            for error, code in zip(errors, codes, strict=True)
        ],
        detail=errors[0]["message"] if errors else stderr,
    )


class Rustc:
    def __init__(self, command: str | None, cache: Path | None) -> None:
        # Programs are compiled in folders of their own.
        self.command = (
            os.path.abspath(command) if command and os.sep in command else command or "rustc"
        )
        self.version = run([self.command, "--version"]).stdout.strip()
        if not self.version.startswith("rustc"):
            raise UsageError(f"{self.command} is not a working rustc")
        paths = run([self.command, "--print=sysroot", "--print=target-libdir"]).stdout.splitlines()
        self.sysroot, self.libraries = Path(paths[0]), paths[1]
        if command is None and (direct := self.sysroot / "bin/rustc").is_file():
            self.command = str(direct)  # Saves starting rustup's proxy for every program.
        self.cache = cache
        if cache:
            cache.mkdir(parents=True, exist_ok=True)

    def explain(self, code: str) -> str:
        return run([self.command, "--explain", code]).stdout

    def ask_after(self, oracle: Answer, program: Program, folder: str) -> Answer:
        """Takes the program only as far as is needed to test the oracle's answer."""
        if oracle.verdict == "reject":
            checked = self.ask(program, Depth.CHECK, folder)
            if checked.verdict != "accept":
                return checked
            return self.ask(program, Depth.INSTANTIATE, folder)
        may_run = not program.is_edit and not USES_THE_SYSTEM.search(program.text)
        if oracle.stdout is not None and may_run:
            return self.ask(program, Depth.RUN, folder)
        has_constants = re.search(r"\bconst\s*(\{|\w+\s*:)", program.text)
        return self.ask(program, Depth.INSTANTIATE if has_constants else Depth.CHECK, folder)

    def ask(self, program: Program, depth: Depth, folder: str) -> Answer:
        if self.cache is None:
            return self.compile(program, depth, folder)
        inputs = [depth.value, program.edition, program.flags(), program.text]
        if program.turns_on_feature():
            inputs.append("nightly")
        key = json.dumps([CACHE_FORMAT, self.version, RUSTC_FLAGS, inputs])
        entry = self.cache / f"{digest(key)}.json"
        try:
            return Answer(**json.loads(entry.read_text(encoding="utf-8")))
        except (OSError, ValueError, TypeError):
            answer = self.compile(program, depth, folder)
        if answer.verdict != "crash":
            with tempfile.NamedTemporaryFile("w", dir=self.cache, delete=False) as draft:
                json.dump(dataclasses.asdict(answer), draft)
            os.replace(draft.name, entry)
        return answer

    def invoke(
        self, program: Program, depth: Depth, folder: str
    ) -> subprocess.CompletedProcess[str]:
        flags = ["--edition", program.edition, depth.value, *RUSTC_FLAGS, *program.flags()]
        unstable = {"RUSTC_BOOTSTRAP": "1"} if program.needs_nightly() else {}
        return run([self.command, SOURCE, *flags], folder, RUSTC_ICE="0", **unstable)

    def compile(self, program: Program, depth: Depth, folder: str) -> Answer:
        try:
            compiled = self.invoke(program, depth, folder)
        except subprocess.TimeoutExpired:
            return Answer("crash", detail=f"no answer in {TIMEOUT_SECONDS} seconds")
        if compiled.returncode not in (0, 1):
            return Answer("crash", detail=f"exit status {compiled.returncode}")
        if compiled.returncode == 1:
            return rustc_rejection(compiled.stderr)
        return self.execute(folder)

    def execute(self, folder: str, *arguments: str) -> Answer:
        """Runs the program that was built there, whatever its crate is called."""
        built = [file for file in Path(folder).iterdir() if file.is_file() and not file.suffix]
        if not built:
            return Answer("accept")
        try:
            ran = run([str(built[0]), *arguments], folder, LD_LIBRARY_PATH=self.libraries)
        except subprocess.TimeoutExpired:
            return Answer("accept")
        status = ran.returncode if ran.returncode >= 0 else 128 - ran.returncode
        return Answer("accept", stdout=ran.stdout, exit_code=status)

"""What the oracle and the corpus answer, as plain values."""

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Literal

from fieldspec import _core

Verdict = Literal["accept", "reject", "unspecified", "unsupported"]
Dialect = Literal["fieldspec", "rustc"]


@dataclass(frozen=True)
class Rule:
    """One demand of a proposal."""

    id: str
    spec: str = field(repr=False)
    section: str = field(repr=False)
    statement: str
    strength: Literal["required", "proposed"] = field(repr=False)
    code: str | None = field(repr=False)
    note: str | None = field(repr=False)


@dataclass(frozen=True)
class Label:
    """Another place in the same file that explains an error."""

    line: int
    column: int
    message: str


@dataclass(frozen=True)
class Diagnostic:
    """An error; or the open question of `unspecified`; or the construct of `unsupported`."""

    rule: str | None
    code: str | None
    file: str
    line: int
    column: int
    message: str
    stage: Literal["parse", "check", "build"] = field(repr=False)
    labels: list[Label] = field(default_factory=list, repr=False, hash=False)
    help: list[str] = field(default_factory=list, repr=False, hash=False)
    """Ways to mend the program."""
    phase: str | None = field(default=None, repr=False)
    """The phase of compilation that finds it, such as `parsing`, `names` or `types`."""

    def __str__(self) -> str:
        rule = f" [{self.rule}]" if self.rule else ""
        return f"{self.file}:{self.line}:{self.column}: {self.message}{rule}"


@dataclass(frozen=True)
class SecondOpinion:
    """What stable rustc makes of the program, once it is rewritten into stable Rust."""

    result: Literal["agrees", "disagrees", "none"]
    detail: str


@dataclass(frozen=True)
class Judgement:
    """What a spec says of a program. `stdout` and `exit_code` are None unless it was run."""

    spec: str
    verdict: Verdict
    diagnostics: list[Diagnostic]
    stdout: str | None
    exit_code: int | None
    rules: list[str] = field(repr=False)
    """The id of every rule that was applied, held or broken."""
    not_run: str | None = field(default=None, repr=False)
    """Why a valid program has no output: what the oracle could not run."""
    readings: list[str] = field(default_factory=list, repr=False)
    """The rules whose reading of a silent text this judgement rests on."""
    second_opinion: SecondOpinion | None = field(default=None, repr=False)
    """None unless `check` was asked to `confirm`."""


@dataclass(frozen=True)
class Crate:
    """A library that a program uses."""

    name: str
    file: str
    source: str = field(repr=False)
    edition: int = field(repr=False)
    cfg: list[str] = field(default_factory=list, repr=False, hash=False)
    """The names that are set, as by `--cfg`."""
    modules: dict[str, str] = field(default_factory=dict, repr=False, hash=False)
    """The text of each of its other files, by name."""


class Program(str):
    """What an `Implementation` is given: the text of a file, which also knows its crate."""

    name: str
    file: str
    spec: str
    edition: int
    cfg: list[str]
    modules: dict[str, str]
    dependencies: list[Crate]
    _whole: _core.Program

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        return str, (str(self),)


@dataclass(frozen=True)
class Case:
    """One revision of one file of a corpus."""

    id: str
    path: Path = field(repr=False)
    revision: str | None = field(repr=False)
    spec: str
    edition: int = field(repr=False)
    source: str = field(repr=False)
    dependencies: list[Crate] = field(repr=False)
    mode: str | None
    expected: Judgement | None = field(repr=False)
    """What the case and the oracle agree on. None if `problem` says why there is nothing."""
    problem: str | None = field(repr=False)
    dialect: Dialect = field(default="fieldspec", repr=False)

    @property
    def verdict(self) -> Verdict | None:
        """The verdict that is expected."""
        return self.expected.verdict if self.expected else None

    def check(self, source: str | None = None) -> Judgement:
        """Judges the case again, with `source` in place of its own.

        It keeps its crates, modules, edition, spec and revision, and is run only if the case is. So
        a text that means the same gets the verdict, `stdout` and `exit_code` of `expected`.
        """
        from fieldspec._oracle import check  # That module imports this one.

        case = self if source is None else replace(self, source=source)
        return check(case, run=self.mode in (None, "run-pass", "run-fail"))


def make_diagnostic(data: dict[str, Any]) -> Diagnostic:
    return Diagnostic(labels=[Label(**label) for label in data.pop("labels")], **data)


def make_judgement(data: dict[str, Any]) -> Judgement:
    diagnostics = [make_diagnostic(diagnostic) for diagnostic in data.pop("diagnostics")]
    if "second_opinion" in data:
        data["second_opinion"] = SecondOpinion(**data["second_opinion"])
    return Judgement(diagnostics=diagnostics, **data)


def make_crates(data: list[dict[str, Any]]) -> list[Crate]:
    return [Crate(**crate) for crate in data]


def make_program(data: dict[str, Any]) -> Program:
    program = Program(data.pop("source"))
    program._whole = data.pop("whole")
    vars(program).update(data, dependencies=make_crates(data["dependencies"]))
    return program


def make_case(data: dict[str, Any]) -> Case:
    dependencies = make_crates(data.pop("dependencies"))
    expected = data.pop("expected")
    return Case(dependencies=dependencies, expected=expected and make_judgement(expected), **data)

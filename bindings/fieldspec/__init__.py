"""An executable specification of Rust's struct-initialisation proposals."""

from fieldspec import _core
from fieldspec._coverage import Coverage, RuleCoverage, coverage
from fieldspec._errors import Error, InputError, LimitError, LoweringError, RunnerError, SpecError
from fieldspec._gate import Result, Run, run
from fieldspec._model import (
    Case,
    Crate,
    Diagnostic,
    Dialect,
    Judgement,
    Label,
    Rule,
    SecondOpinion,
    Verdict,
)
from fieldspec._oracle import cases, check, compare, corpus, lower, rules

__version__ = _core.version

__all__ = [
    "Case",
    "Coverage",
    "Crate",
    "Diagnostic",
    "Dialect",
    "Error",
    "InputError",
    "Judgement",
    "Label",
    "LimitError",
    "LoweringError",
    "Result",
    "Rule",
    "RuleCoverage",
    "Run",
    "RunnerError",
    "SecondOpinion",
    "SpecError",
    "Verdict",
    "cases",
    "check",
    "compare",
    "corpus",
    "coverage",
    "lower",
    "rules",
    "run",
]

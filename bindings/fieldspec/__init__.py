"""An executable specification of Rust's struct-initialisation proposals."""

from fieldspec import _core
from fieldspec._errors import Error, InputError, LimitError, LoweringError, RunnerError, SpecError
from fieldspec._gate import Result, Run, run
from fieldspec._model import Case, Crate, Diagnostic, Judgement, Rule, Verdict
from fieldspec._oracle import cases, check, compare, corpus, lower, rules

__version__ = _core.version

__all__ = [
    "Case",
    "Crate",
    "Diagnostic",
    "Error",
    "InputError",
    "Judgement",
    "LimitError",
    "LoweringError",
    "Result",
    "Rule",
    "Run",
    "RunnerError",
    "SpecError",
    "Verdict",
    "cases",
    "check",
    "compare",
    "corpus",
    "lower",
    "rules",
    "run",
]

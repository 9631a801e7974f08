"""An executable specification of Rust's struct-initialisation proposals."""

from fieldspec import _core
from fieldspec._coverage import Coverage, RuleCoverage, coverage
from fieldspec._errors import Error, InputError, LimitError, LoweringError, RunnerError, SpecError
from fieldspec._export import Export, export
from fieldspec._gate import Result, Run, merge, run
from fieldspec._implementation import Availability, Implementation, Problem, Skip, implementations
from fieldspec._model import (
    Case,
    Crate,
    Diagnostic,
    Dialect,
    Judgement,
    Label,
    Program,
    Rule,
    SecondOpinion,
    Verdict,
)
from fieldspec._oracle import cases, check, compare, corpus, lower, rules
from fieldspec._search import Difference, Reduction, SpecDiff, diff, generate, reduce

__version__ = _core.version

__all__ = [
    "Availability",
    "Case",
    "Coverage",
    "Crate",
    "Diagnostic",
    "Dialect",
    "Difference",
    "Error",
    "Export",
    "Implementation",
    "InputError",
    "Judgement",
    "Label",
    "LimitError",
    "LoweringError",
    "Problem",
    "Program",
    "Reduction",
    "Result",
    "Rule",
    "RuleCoverage",
    "Run",
    "RunnerError",
    "SecondOpinion",
    "Skip",
    "SpecDiff",
    "SpecError",
    "Verdict",
    "cases",
    "check",
    "compare",
    "corpus",
    "coverage",
    "diff",
    "export",
    "generate",
    "implementations",
    "lower",
    "merge",
    "reduce",
    "rules",
    "run",
]

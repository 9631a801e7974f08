"""Python functions as implementations, and the list of the others."""

import re
import traceback
from collections.abc import Callable, Iterable
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Literal

from fieldspec import _core
from fieldspec._arguments import Names, StrPath, encoded, name_list, optional_path
from fieldspec._model import Diagnostic, Program, make_program


@dataclass(frozen=True)
class Problem:
    """An error that a checker reports. Lines count from 1, and `file` is by default the root."""

    line: int
    message: str = ""
    code: str | None = None
    file: str | None = None
    column: int = 0


class Skip(Exception):
    """Raised by a checker or a rewriter, with the reason why it leaves a program alone."""


@dataclass(frozen=True)
class Implementation:
    """A function that `run`, `reduce` and pytest hold to the spec, as they do any other tool.

    `check` gives the errors in a program, or with `verdict_only` whether it is valid. `rewrite`
    gives a text that must mean the same. The function is called on the thread that started the
    run, one program at a time. If it raises, the outcome is `crash`.
    """

    name: str
    """Names its baseline."""
    _: KW_ONLY
    check: Callable[[Program], Iterable[Problem | Diagnostic] | bool] | None = None
    rewrite: Callable[[Program], str] | None = None
    specs: Names = "rfc3681"
    version: str = "unknown"
    depth: Literal["parse", "check"] = "check"
    """How far a checker goes."""
    codes: bool = False
    """Whether its errors have rustc's codes, and are to be held to them."""
    reads_spec: bool = False
    """Whether it goes by `Program.spec`. Otherwise all its specs are always on."""
    verdict_only: bool = False
    items_only: bool = False
    valid_only: bool = False
    formats: bool = False

    def __post_init__(self) -> None:
        if not re.fullmatch(r"\w[\w.-]*", self.name):
            raise ValueError(f"{self.name!r} cannot name a baseline: use letters, digits, - and _")
        functions = [each for each in (self.check, self.rewrite) if each is not None]
        if len(functions) != 1 or not callable(functions[0]):
            raise TypeError(f"{self.name} needs one function, as `check` or as `rewrite`")
        if self.depth not in ("parse", "check"):
            raise ValueError(f"the depth of {self.name} must be parse or check, not {self.depth!r}")
        if self.formats and self.rewrite is None:
            raise ValueError(f"{self.name} is no rewriter, so it cannot have `formats`")
        for flag in ("codes", "verdict_only", "items_only", "valid_only"):
            if getattr(self, flag) and self.check is None:
                raise ValueError(f"{self.name} is no checker, so it cannot have `{flag}`")
        specs = tuple(name_list(self.specs))
        for spec in specs if self.reads_spec else ["+".join(specs) or "stable"]:
            _core.rules(spec)
        object.__setattr__(self, "specs", specs)

    def _answer(self, data: dict[str, Any]) -> dict[str, object]:
        """A wrong type of result is a fault in the caller's code, and ends the run."""
        function = self.check if self.check is not None else self.rewrite
        assert function is not None
        try:
            result: object = function(make_program(data))
            if isinstance(result, Iterable) and not isinstance(result, str | bytes):
                result = list(result)
        except Skip as skip:
            return {"kind": "accepted", "skip": encoded(str(skip) or "it gave no reason")}
        except (Exception, SystemExit) as error:
            frames = error.__traceback__ and error.__traceback__.tb_next
            log = "".join(traceback.format_exception(type(error), error, frames))
            return {"kind": "crashed", "log": encoded(log)}
        if self.rewrite is not None:
            if not isinstance(result, str):
                raise TypeError(f"{self.name} must give a str, not {result!r:.80}")
            return {"kind": "accepted", "rewritten": encoded(result)}
        return self._verdict(result)

    def _verdict(self, result: object) -> dict[str, object]:
        if isinstance(result, bool) and self.verdict_only:
            return {"kind": "accepted" if result else "rejected"}
        if not isinstance(result, list) or not all(
            isinstance(each, Problem | Diagnostic) for each in result
        ):
            raise TypeError(
                f"{self.name} must give a list of Problems, or with verdict_only=True a bool, "
                f"not {result!r:.80}"
            )
        errors = [{**vars(each), "message": encoded(each.message)} for each in result]
        return {"kind": "rejected" if errors else "accepted", "errors": errors}


Tools = str | Implementation | Iterable[str | Implementation]


def tool_options(impl: Tools) -> dict[str, object]:
    """The options of a job that say which implementations it judges."""
    tools: dict[str, str | Implementation] = {}
    for tool in [impl] if isinstance(impl, str | Implementation) else impl:
        if not isinstance(tool, str | Implementation):
            raise TypeError(f"impl takes names and Implementations, not {tool!r}")
        name = tool if isinstance(tool, str) else tool.name
        if tools.setdefault(name, tool) != tool:
            raise ValueError(f"two implementations are named {name}")
    functions = [
        {
            **vars(tool),
            "answer": tool._answer,
            "rewrites": tool.rewrite is not None,
            "parses": tool.rewrite is not None or tool.depth == "parse",
        }
        for tool in tools.values()
        if isinstance(tool, Implementation)
    ]
    return {"implementations": list(tools), "functions": functions}


@dataclass(frozen=True)
class Availability:
    """An implementation that has a name on this machine."""

    name: str
    version: str | None = None
    depth: Literal["parse", "check", "run"] | None = field(default=None, repr=False)
    specs: list[str] = field(default_factory=list, repr=False)
    """The proposals that it claims."""
    problem: str | None = field(default=None, repr=False)
    """Why it is missing, and how to get it. None if it was found."""


def implementations(config: StrPath | None = None) -> list[Availability]:
    """Those that `fieldspec impls` lists, found or not."""
    return [Availability(**entry) for entry in _core.implementations(optional_path(config))]

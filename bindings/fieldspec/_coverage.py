"""Which rules a suite of cases pins."""

from dataclasses import dataclass, field

from fieldspec import _core
from fieldspec._arguments import Paths, path_list
from fieldspec._model import Dialect


@dataclass(frozen=True)
class RuleCoverage:
    """The cases that meet one rule, by id."""

    id: str
    spec: str = field(repr=False)
    section: str = field(repr=False)
    holds_in: list[str] = field(repr=False)
    broken_in: list[str] = field(repr=False)
    pinned_by: list[str] = field(repr=False)
    """Those that a compiler would fail if it broke this rule alone."""
    refereed: bool = field(default=False, repr=False)
    """Whether stable rustc can confirm how the oracle applies it."""


@dataclass(frozen=True, repr=False)
class Coverage:
    """The result of `coverage`."""

    rules: list[RuleCoverage]
    percent: float
    """The share of the rules that some case pins."""
    left_out: dict[str, str]
    """The cases that count for nothing, each with the reason."""

    @property
    def missed(self) -> list[RuleCoverage]:
        """The rules that no case pins."""
        return [rule for rule in self.rules if not rule.pinned_by]

    def __repr__(self) -> str:
        return f"<Coverage: {len(self.rules) - len(self.missed)} of {len(self.rules)} rules pinned>"


def coverage(
    paths: Paths = (), spec: str | None = None, *, dialect: Dialect | None = None
) -> Coverage:
    """Measures the cases in `paths`, or the corpus, against one spec's rules, or all of them."""
    data = _core.coverage(path_list(paths), spec, dialect)
    return Coverage(rules=[RuleCoverage(**rule) for rule in data.pop("rules")], **data)

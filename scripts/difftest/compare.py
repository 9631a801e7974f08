"""Compares the two answers about each program, and counts the outcomes."""

import collections
import dataclasses
import enum
import re
import tempfile
from pathlib import Path

from difftest.answers import SOURCE, Answer, Rustc, ask_oracle
from difftest.programs import Program


class Outcome(enum.Enum):
    AGREES = "agrees"
    NOT_RUN = "agrees, but the oracle could not run it"
    PARTLY = "agrees, with more or fewer errors"
    LINT = "refused by rustc only for a lint"
    RUSTC_CRASH = "rustc gave no answer"
    UNSUPPORTED = "unsupported"
    WRONG_VERDICT = "wrong verdict"
    WRONG_REASON = "rejected for the wrong reason"
    WRONG_OUTPUT = "wrong output"
    CRASH = "crash"


DECIDED = {Outcome.AGREES, Outcome.NOT_RUN, Outcome.PARTLY}
WRONG = {Outcome.WRONG_VERDICT, Outcome.WRONG_REASON, Outcome.WRONG_OUTPUT, Outcome.CRASH}


@dataclasses.dataclass(frozen=True)
class Comparison:
    program: Program
    outcome: Outcome
    oracle: Answer
    rustc: Answer | None = None  # It is asked only about what the oracle decided.

    def __str__(self) -> str:
        lines = [f"{self.program.name}: {self.outcome.value}", f"  oracle: {describe(self.oracle)}"]
        return "\n".join([*lines, f"  rustc:  {describe(self.rustc)}"] if self.rustc else lines)


def describe(answer: Answer) -> str:
    if answer.stdout is not None:
        return f"accept, exit {answer.exit_code}, output {answer.stdout!r:.200}"
    return " ".join([answer.verdict, *answer.errors[:40], answer.detail])


def outcome_of(oracle: Answer, rustc: Answer) -> Outcome:
    if rustc.verdict == "crash":
        return Outcome.RUSTC_CRASH
    if oracle.verdict == "accept":
        if rustc.verdict != "accept":
            return Outcome.LINT if rustc.verdict == "lint" else Outcome.WRONG_VERDICT
        if oracle.stdout is None:
            return Outcome.NOT_RUN if oracle.detail else Outcome.AGREES
        same = (oracle.stdout, oracle.exit_code) == (rustc.stdout, rustc.exit_code)
        return Outcome.AGREES if same or rustc.stdout is None else Outcome.WRONG_OUTPUT
    if rustc.verdict == "accept":
        return Outcome.WRONG_VERDICT
    if set(oracle.errors) == set(rustc.errors):
        return Outcome.AGREES
    # Some errors, such as a missing `main`, are on no line.
    nowhere = {"0:" + error.partition(":")[2] for error in oracle.errors}
    shared = (set(oracle.errors) | nowhere) & set(rustc.errors)
    return Outcome.PARTLY if shared else Outcome.WRONG_REASON


def compare(fieldspec: str, rustc: Rustc, program: Program) -> Comparison:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, SOURCE).write_text(program.text, encoding="utf-8")
        oracle = ask_oracle(fieldspec, program, folder)
        if oracle.verdict == "crash":
            return Comparison(program, Outcome.CRASH, oracle)
        if oracle.verdict not in ("accept", "reject"):
            return Comparison(program, Outcome.UNSUPPORTED, oracle)
        answer = rustc.ask_after(oracle, program, folder)
        return Comparison(program, outcome_of(oracle, answer), oracle, answer)


def decided_percent(comparisons: list[Comparison]) -> float:
    return 100 * sum(each.outcome in DECIDED for each in comparisons) / len(comparisons)


def print_summary(comparisons: list[Comparison], version: str, reasons_shown: int) -> None:
    counts = collections.Counter(each.outcome for each in comparisons)
    decided = sum(counts[outcome] for outcome in DECIDED)
    share = decided_percent(comparisons)
    print(f"{len(comparisons)} programs, {decided} decided ({share:.1f}%), against {version}")
    for outcome in Outcome:
        print(f"{counts[outcome]:6}  {outcome.value}")
    for outcome, title in [(Outcome.UNSUPPORTED, "unsupported"), (Outcome.NOT_RUN, "not_run")]:
        found = (each.oracle.detail for each in comparisons if each.outcome is outcome)
        details = [re.sub(r" \(line \d+\)$", "", detail) for detail in found]
        if reasons := collections.Counter(details).most_common(reasons_shown):
            print(f"The commonest reasons for `{title}`:")
        for reason, count in reasons:
            print(f"{count:6}  {reason}")

"""Holds what each test program expects to rustc, with no word from the oracle.

Programs are compiled many to a crate, as modules. A module's answer is believed only if it is just
what the program expects; any other program is then compiled alone, and that decides.
"""

import concurrent.futures
import dataclasses
import re
import tempfile
from collections.abc import Iterator
from pathlib import Path

from difftest.answers import SOURCE, Answer, Depth, Rustc, rustc_rejection
from difftest.compare import describe
from difftest.programs import Program

BATCH_SIZE = 200
# Text that means something else in a module, or that reaches the other modules.
NEEDS_OWN_CRATE = re.compile(
    r"\bcrate\s*(::|\})|\bsuper\b|\bextern\s+crate|#!\[|macro_export|no_mangle|export_name"
    r"|global_allocator|module_path|type_name|file!|Location|\benv\b"
)
ENTRY = """
pub fn batch_main() -> ::std::process::ExitCode { ::std::process::Termination::report(main()) }
"""


@dataclasses.dataclass(frozen=True)
class Test:
    program: Program
    expected: Answer

    def is_met(self, seen: Answer) -> bool:
        expected = self.expected
        if expected.verdict == "reject":
            # After one error rustc may report others on the same line, which follow from it.
            lines = [
                {error.partition(":")[0] for error in each.errors} for each in (seen, expected)
            ]
            has_all = set(seen.errors) >= set(expected.errors)
            return seen.verdict == "reject" and has_all and lines[0] == lines[1]
        ran_alike = (seen.stdout, seen.exit_code) == (expected.stdout, expected.exit_code)
        return seen.verdict == "accept" and (expected.stdout is None or ran_alike)

    def batch_key(self) -> tuple[str, ...] | None:
        text = self.program.text
        is_plain = re.search(r"^fn main\(\)", text, re.MULTILINE) and not NEEDS_OWN_CRATE.search(
            text
        )
        # In the first edition, the paths of a `use` start at the root of the crate.
        if not is_plain or self.program.edition == "2015":
            return None
        return self.program.edition, self.program.spec, self.expected.verdict


def test_of(program: Program) -> Test | None:
    """None if the program expects only that the oracle gives no verdict."""
    settings = dict(program.settings)
    if "unsupported" in settings or settings.get("verdict") in ("unsupported", "unspecified"):
        return None
    lines = program.written.splitlines()
    errors = [
        f"{number}:{'' if word == 'ERROR' else word}"
        for number, line in enumerate(lines, 1)
        if not line.startswith("//>")
        for word in line.partition("//~")[2].replace("//~", " ").split()
    ]
    if errors or settings.get("verdict") == "reject":
        return Test(program, Answer("reject", errors))
    output = "".join(f"{line[4:]}\n" for line in lines if line.startswith("//>"))
    if "not-run" in settings or (not output and "crate_type" in program.text):
        return Test(program, Answer("accept"))
    return Test(program, Answer("accept", [], output, int(settings.get("exit", "0"))))


def ask_alone(rustc: Rustc, test: Test) -> Answer:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, SOURCE).write_text(test.program.text, encoding="utf-8")
        if test.expected.verdict == "reject":
            return rustc.ask_after(test.expected, test.program, folder)
        depth = Depth.INSTANTIATE if test.expected.stdout is None else Depth.RUN
        return rustc.ask(test.program, depth, folder)


def root_text(modules: dict[str, Test], depth: Depth) -> str:
    names = [file.removesuffix(".rs") for file in modules]
    arms = [f'"{name}.rs" => {name}::batch_main(),' for name in names if depth is Depth.RUN]
    return (
        "".join(f"mod {name};\n" for name in names)
        + "fn main() -> std::process::ExitCode { match &*std::env::args().nth(1).unwrap() {"
        + f"{''.join(arms)} _ => unreachable!() }} }}\n"
    )


def unconfirmed(rustc: Rustc, batch: list[Test]) -> list[Test]:
    """One module's error may hide another's, so each round leaves out those that had errors."""
    depth = Depth.CHECK if batch[0].expected.verdict == "reject" else Depth.RUN
    pending = {f"program{number}.rs": test for number, test in enumerate(batch)}
    left: list[Test] = []
    with tempfile.TemporaryDirectory() as folder:
        for file, test in pending.items():
            entry = ENTRY if depth is Depth.RUN else ""
            Path(folder, file).write_text(test.program.text + entry, encoding="utf-8")
        while pending:
            Path(folder, SOURCE).write_text(root_text(pending, depth), encoding="utf-8")
            compiled = rustc.invoke(batch[0].program, depth, folder)
            if compiled.returncode == 0 and depth is Depth.RUN:
                return left + [
                    test
                    for file, test in pending.items()
                    if test.expected.stdout is not None
                    and not test.is_met(rustc.execute(folder, file))
                ]
            answers = rustc_rejections(compiled.stderr, pending)
            if not answers:
                break
            left += [
                pending[file] for file, seen in answers.items() if not pending[file].is_met(seen)
            ]
            pending = {file: test for file, test in pending.items() if file not in answers}
    return left + list(pending.values())


def rustc_rejections(stderr: str, modules: dict[str, Test]) -> dict[str, Answer]:
    reports = stderr.splitlines()
    answers = {
        file: rustc_rejection("\n".join(line for line in reports if f'"{file}"' in line), file)
        for file in modules
    }
    return {file: answer for file, answer in answers.items() if answer.errors}


def unmet_expectations(rustc: Rustc, tests: list[Test], jobs: int) -> Iterator[str]:
    groups: dict[tuple[str, ...] | None, list[Test]] = {}
    for test in tests:
        groups.setdefault(test.batch_key(), []).append(test)
    alone = groups.pop(None, [])
    batches = [
        group[start : start + BATCH_SIZE]
        for group in groups.values()
        for start in range(0, len(group), BATCH_SIZE)
    ]
    with concurrent.futures.ThreadPoolExecutor(jobs) as pool:
        for left in pool.map(lambda batch: unconfirmed(rustc, batch), batches):
            alone += left
        for test, seen in zip(
            alone, pool.map(lambda test: ask_alone(rustc, test), alone), strict=True
        ):
            if not test.is_met(seen):
                yield (
                    f"{test.program.name}: rustc does not do what it expects\n"
                    f"  expected: {describe(test.expected)}\n  rustc:    {describe(seen)}"
                )

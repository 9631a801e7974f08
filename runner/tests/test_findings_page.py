"""docs/findings.md says what the tools do."""

import re

import pytest
from workbench import PROJECT, Workbench

PAGE = (PROJECT / "docs/findings.md").read_text()
FINDINGS = dict(re.findall(r"^### (.*?)\n(.*?)(?=^##|\Z)", PAGE, re.MULTILINE | re.DOTALL))


def test_every_quirk_is_on_the_page(bench: Workbench) -> None:
    pattern = r"rustc-quirks\.[\w.-]*\w"
    rules = set(re.findall(pattern, bench.fieldspec("rules", "--spec=rfc3681+rustc-quirks").out))
    assert rules - set(re.findall(pattern, PAGE)) == set()


@pytest.mark.parametrize("heading", FINDINGS)
def test_a_finding_holds_on_the_versions_that_it_names(bench: Workbench, heading: str) -> None:
    text = FINDINGS[heading]
    for code in re.findall(r"```rust\n(.*?)```", text, re.DOTALL):
        auxiliary = re.match(r"// (auxiliary/\w+)\.rs", code)
        bench.corpus(**{auxiliary[1] if auxiliary else "finding": code})
    outcome, family, versions = re.search(r"Seen: `(.*?)` on (\S+) ([\d., ]*\d)", text).groups()
    found = [line.split()[:2] for line in bench.fieldspec("impls").out.splitlines()]
    tools = {
        version: name
        for name, version in filter(None, found)
        if re.match(rf"{family}([+-](?!analyzer|pretty|edits)|$)", name)
        and version in versions.split(", ")
    }
    if not tools:
        pytest.skip(f"none of these versions of {family} is installed")
    gate = bench.run(*(f"--impl={name}" for name in tools.values()))
    assert [result["outcome"] for result in gate.record["cases"][0]["results"]] == [outcome] * len(
        tools
    )
    for cause in re.findall(r'The cause is "(.*)"', text):
        assert cause in gate.column("causes")["finding"]
    if "rustc" in tools.values():
        assert bench.run("--spec=rfc3681+rustc-quirks").code == 0

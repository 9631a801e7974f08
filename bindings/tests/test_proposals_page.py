"""Holds the tables of docs/proposals.md to the oracle."""

import re
from pathlib import Path

import pytest

import fieldspec

PAGE = (Path(__file__).parents[2] / "docs/proposals.md").read_text()
EXAMPLES = re.findall(r"^```rust\n(.*?)^```\n\n((?:\|[^\n]*\n)+)", PAGE, re.S | re.M)
ROWS = [
    pytest.param(source, spec, verdict, detail, id=f"{number}-{spec}")
    for number, (source, table) in enumerate(EXAMPLES)
    for spec, verdict, detail in re.findall(r"^\| `(.*?)` \| (\w+) \| `(.*)` \|$", table, re.M)
]


def test_every_program_and_row_is_checked():
    assert len(EXAMPLES) == PAGE.count("```rust") > 0
    assert len(ROWS) == sum(table.count("\n") - 2 for _, table in EXAMPLES)


@pytest.mark.parametrize(("source", "spec", "verdict", "detail"), ROWS)
def test_a_row_is_true(source, spec, verdict, detail):
    judgement = fieldspec.check(source, spec)
    assert judgement.verdict == verdict
    if verdict == "accept":
        assert judgement.stdout == detail + "\n"
    else:
        assert judgement.diagnostics[0].rule == detail

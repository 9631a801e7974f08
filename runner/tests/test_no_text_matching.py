"""The code that judges reads kinds and rules as data, so rewording a text changes no result."""

import re

import pytest
from workbench import PROJECT

JUDGING = ["runner/gate", "runner/referee", "runner/coverage", "runner/search", "oracle/lower"]
TEXT = r"(?:\.|->)(?:rule|section|statement|heading|note)"
OWN_MESSAGE = r"\b(?:diagnostic|expected|first|later)(?:\.|->)message"
MATCHED = r'(?:\.(?:r?find|starts_with|ends_with|contains)\(| [=!]= ")'
TEXT_MATCH = re.compile(rf'"[^"]*\bE0\d{{3}}\b|(?:{TEXT}|{OWN_MESSAGE}){MATCHED}')


@pytest.mark.parametrize(
    "line",
    [
        'kCodes = "E0446 E0451";',
        'later.message.find("Range")',
        'diagnostic.rule == "stable.base.last"',
        'find_rule(id)->section == "Borrows"',
    ],
)
def test_the_search_finds_each_kind_of_match(line):
    assert TEXT_MATCH.search(line)


def test_no_code_is_listed_and_no_text_of_the_oracle_is_matched():
    files = [file for folder in JUDGING for file in (PROJECT / folder).rglob("*.[ch]*")]
    assert files
    lines = [(file, line) for file in files for line in file.read_text().splitlines()]
    assert [f"{file.name}: {line}" for file, line in lines if TEXT_MATCH.search(line)] == []

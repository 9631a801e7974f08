"""The names of the first release still work: functions with their parameters, and classes."""

import dataclasses
import inspect
import json
from pathlib import Path

import pytest

import fieldspec

INTERFACE = Path(__file__).resolve().parents[2] / "runner/tests/released/interface.json"
NAMES = json.loads(INTERFACE.read_text())["python"]


@pytest.mark.parametrize("name", NAMES)
def test_a_released_name_keeps_its_members(name: str) -> None:
    value, members = getattr(fieldspec, name), NAMES[name].split()
    assert name in fieldspec.__all__
    if inspect.isfunction(value):
        assert [each for each in inspect.signature(value).parameters if each in members] == members
    elif dataclasses.is_dataclass(value):
        assert set(members) <= {each.name for each in dataclasses.fields(value)} | set(dir(value))
    else:
        assert issubclass(value, fieldspec.Error)

"""The names of the releases still work: functions with their parameters, and classes."""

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


SECOND = json.loads((Path(__file__).parent / "names-affe437.json").read_text())


def parameters_of(function):
    return [
        ("*" if each.kind == each.KEYWORD_ONLY else "")
        + each.name
        + ("" if each.default is each.empty else f"={each.default!r}")
        for each in inspect.signature(function).parameters.values()
    ]


@pytest.mark.parametrize("name", SECOND)
def test_a_call_written_for_the_second_release_still_binds(name: str) -> None:
    value, then = getattr(fieldspec, name), SECOND[name]
    assert name in fieldspec.__all__
    if "signature" in then:
        now = parameters_of(value)
        assert [each for each in now if each in then["signature"]] == then["signature"]
        assert all(each[0] == "*" and "=" in each for each in set(now) - set(then["signature"]))
    if "fields" in then:
        now, count = list(inspect.signature(value).parameters.values()), len(then["fields"])
        assert [each.name for each in now[:count]] == then["fields"]
        assert all(each.default is not each.empty for each in now[count:])
        assert set(then["members"]) <= set(dir(value))
    if "bases" in then:
        assert set(then["bases"]) <= {base.__name__ for base in value.__mro__}

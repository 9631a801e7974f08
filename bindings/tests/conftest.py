"""These tests run against an installed wheel: see scripts/test."""

import pytest


@pytest.fixture(autouse=True)
def private_cache(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("FIELDSPEC_CACHE", str(tmp_path_factory.getbasetemp() / "cache"))

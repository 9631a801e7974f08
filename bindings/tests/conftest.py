"""These tests run against an installed wheel: see scripts/test."""

import os
from pathlib import Path

import pytest

# pytester moves the home folder, in which rustup looks for its toolchains.
os.environ.setdefault("RUSTUP_HOME", str(Path.home() / ".rustup"))


@pytest.fixture(autouse=True)
def private_cache(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("FIELDSPEC_CACHE", str(tmp_path_factory.getbasetemp() / "cache"))

"""Arguments that may be given as one value or as several."""

import os
from collections.abc import Iterable
from pathlib import Path

StrPath = str | os.PathLike[str]
Paths = StrPath | Iterable[StrPath]
Names = str | Iterable[str]


def path_list(paths: Paths) -> list[Path]:
    if isinstance(paths, str | os.PathLike):
        return [Path(paths)]
    return [Path(path) for path in paths]


def name_list(names: Names) -> list[str]:
    return [names] if isinstance(names, str) else list(names)


def optional_path(path: StrPath | None) -> Path | None:
    return None if path is None else Path(path)


def encoded(text: str) -> bytes:
    """A lone surrogate is passed on, to be refused with its place like any other bad byte."""
    return text.encode("utf-8", "surrogatepass")


def require_positive(**numbers: float | None) -> None:
    for name, value in numbers.items():
        if value is not None and not value > 0:
            raise ValueError(f"{name} must be more than 0, not {value}")


def require_not_negative(**numbers: int | None) -> None:
    for name, value in numbers.items():
        if value is not None and value < 0:
            raise ValueError(f"{name} must not be negative, not {value}")

"""The cases of a pytest session: those that `fieldspec run` would take from the same paths."""

import fnmatch
import glob
import importlib
import os
import re
import sys
from dataclasses import dataclass, field
from pathlib import Path

import pytest

import fieldspec
from fieldspec import _core
from fieldspec._gate import baseline_options
from fieldspec._implementation import tool_options

_MARKUP = re.compile(rb"^\s*//@|//(\[[\w,-]+\])?~", re.MULTILINE)


@dataclass
class Source:
    """The cases of one file, and the options of a run that select them."""

    selection: dict[str, object]
    cases: list[_core.Program] = field(default_factory=list)


class Suite:
    """What the command line asks of the plugin. Raises fieldspec.Error or pytest.UsageError."""

    def __init__(self, config: pytest.Config) -> None:
        option = config.option
        if option.fieldspec_timeout is not None and not option.fieldspec_timeout > 0:
            raise pytest.UsageError("fieldspec: --fieldspec-timeout must be above 0")
        self._config = config
        self._spec = option.fieldspec_spec
        fieldspec.rules(self._spec)
        tools = [self._tool(each) for each in option.fieldspec_impl or ["rustc"]]
        self.tools = {each if isinstance(each, str) else each.name: each for each in tools}
        baseline = False if option.fieldspec_no_baseline else option.fieldspec_baseline or True
        self.options: dict[str, object] = {
            **baseline_options(baseline),
            "config": option.fieldspec_config,
            "timeout": option.fieldspec_timeout,
            "cache": True,
            "jobs": 1,
        }
        try:
            _core.require_implementations(self.options | tool_options(tools))
        except ValueError as error:
            raise pytest.UsageError(f"fieldspec: {error}") from None
        self.files: dict[Path, Source] = {}
        """By real path, once `find_cases` has been called."""
        self._has_paths = False

    def _tool(self, name: str) -> str | fieldspec.Implementation:
        if not re.fullmatch(r"[\w.]+:\w+", name):
            return name
        module, attribute = name.split(":")
        folder = str(self._config.invocation_params.dir)
        sys.path.insert(0, folder)
        try:
            tool = getattr(importlib.import_module(module), attribute)
        except (ImportError, AttributeError) as error:
            raise pytest.UsageError(f"fieldspec: cannot load {name}: {error}") from None
        finally:
            sys.path.remove(folder)
        if not isinstance(tool, fieldspec.Implementation):
            raise pytest.UsageError(f"fieldspec: {name} is no fieldspec.Implementation")
        return tool

    def find_cases(self) -> None:
        config = self._config
        self._has_paths = config.args_source != pytest.Config.ArgsSource.INVOCATION_DIR
        named = [Path(each.partition("::")[0]) for each in config.args]
        paths = [p for p in named if p.is_dir() or (p.suffix == ".rs" and p.exists())]
        # The bundled corpus keeps its own dialect, whatever the user's cases are written in.
        bundled = [each for each in paths if each.resolve().is_relative_to(fieldspec.corpus())]
        own = [each for each in paths if each not in bundled]
        dialect = config.option.fieldspec_dialect
        if config.option.fieldspec_config and not dialect:
            dialect = _core.configured_dialect(config.option.fieldspec_config)
        self.files = {}
        if own and (self._has_paths or not config.option.fieldspec_corpus):
            self.files = {
                file: source
                for file, source in self._load(own, dialect).items()
                if self._has_paths or (file.is_file() and _MARKUP.search(file.read_bytes()))
            }
        if config.option.fieldspec_corpus:
            self.files |= self._load([], None)
        elif bundled:
            self.files |= self._load(bundled, None)

    def _load(self, paths: list[Path], dialect: str | None) -> dict[Path, Source]:
        selection: dict[str, object] = {"paths": paths, "spec": self._spec, "dialect": dialect}
        files: dict[Path, Source] = {}
        for case in _core.load_cases(paths, self._spec, [], dialect):
            files.setdefault(case.file.resolve(), Source(selection)).cases.append(case)
        return files

    def take_unreached(self, starts: list[Path]) -> dict[Path, Source]:
        """Takes from `files` those that are wanted, but that pytest's walk will not come to.

        They are the bundled corpus, and what lies in a folder that `norecursedirs` hides.
        """
        wanted = [file for file in self.files if self._is_unreached(file, starts)]
        return {file: self.files.pop(file) for file in wanted}

    def _is_unreached(self, real: Path, starts: list[Path]) -> bool:
        source, corpus = self.files[real], fieldspec.corpus()
        file = Path(os.path.abspath(source.cases[0].file))
        above = [start for start in starts if file.is_relative_to(start)]
        if self._is_ignored(file):
            return False
        if not source.selection["paths"]:
            return not any(start.is_relative_to(corpus) for start in above)
        patterns = self._config.getini("norecursedirs")
        for start in above:
            folders = [start / each for each in file.relative_to(start).parents[:-1]]
            if any((folder / "pyvenv.cfg").exists() for folder in folders) or not any(
                fnmatch.fnmatch(folder.name, pattern) for folder in folders for pattern in patterns
            ):
                return False
        return self._has_paths and bool(above)

    def _is_ignored(self, file: Path) -> bool:
        option = self._config.option
        patterns = [glob.escape(os.path.abspath(each)) for each in option.ignore or []]
        patterns += [os.path.abspath(each) for each in option.ignore_glob or []]
        places = (file, *file.parents)
        return any(fnmatch.fnmatch(str(place), each) for each in patterns for place in places)

"""The cases of a pytest session: those that `fieldspec run` would take from the same paths."""

import fnmatch
import importlib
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
        self.walked: dict[Path, Source] = {}
        """By real path, the files that pytest comes to by itself."""
        self.added: dict[Path, Source] = {}
        """Those that it would pass over."""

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
        has_paths = config.args_source != pytest.Config.ArgsSource.INVOCATION_DIR
        named = [Path(each.partition("::")[0]) for each in config.args]
        paths = [
            each for each in named if each.is_dir() or (each.suffix == ".rs" and each.exists())
        ]
        if config.option.fieldspec_corpus:
            self.added = self._load([], None)
            if not has_paths:
                return
        dialect = config.option.fieldspec_dialect
        if config.option.fieldspec_config and not dialect:
            dialect = _core.configured_dialect(config.option.fieldspec_config)
        # The bundled corpus keeps its own dialect, whatever the user's cases are written in.
        bundled = [each for each in paths if each.resolve().is_relative_to(fieldspec.corpus())]
        for group, its_dialect in (
            (bundled, None),
            ([p for p in paths if p not in bundled], dialect),
        ):
            for file, source in (self._load(group, its_dialect) if group else {}).items():
                if file in self.added:
                    continue
                if not has_paths:
                    if _MARKUP.search(file.read_bytes()):
                        self.walked[file] = source
                elif self._is_passed_over(source.cases[0].file, group):
                    self.added[file] = source
                else:
                    self.walked[file] = source

    def _load(self, paths: list[Path], dialect: str | None) -> dict[Path, Source]:
        selection: dict[str, object] = {"paths": paths, "spec": self._spec, "dialect": dialect}
        files: dict[Path, Source] = {}
        for case in _core.load_cases(paths, self._spec, [], dialect):
            files.setdefault(case.file.resolve(), Source(selection)).cases.append(case)
        return files

    def _is_passed_over(self, file: Path, paths: list[Path]) -> bool:
        """Whether only `norecursedirs`, which is meant for Python's folders, hides the file."""
        option = self._config.option
        ignored = [Path(each).absolute() for each in option.ignore or []]
        globs = [str(Path(each).absolute()) for each in option.ignore_glob or []]
        for place in (file.absolute(), *file.absolute().parents):
            if place in ignored or any(fnmatch.fnmatch(str(place), glob) for glob in globs):
                return False
        patterns = self._config.getini("norecursedirs")
        for path in filter(file.is_relative_to, paths):
            folders = [path / each for each in file.relative_to(path).parents[:-1]]
            if any((folder / "pyvenv.cfg").exists() for folder in folders) or not any(
                fnmatch.fnmatch(folder.name, pattern) for folder in folders for pattern in patterns
            ):
                return False
        return True

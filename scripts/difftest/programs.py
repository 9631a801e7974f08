"""The programs to compare, read from files, test suites and the toolchain's documentation."""

import dataclasses
import hashlib
import html
import re
import urllib.parse
from collections.abc import Callable, Iterator
from pathlib import Path

DEFAULT_EDITION = "2021"
DOCUMENTATION = "share/doc/rust/html"

WITH_DEFAULTS = "rfc3681+rustc-quirks"
# The specs under which the oracle should predict rustc, each with the flags that rustc needs.
SPEC_FLAGS = {
    "stable": [],
    WITH_DEFAULTS: ["-Zcrate-attr=feature(default_field_values)"],
}


class UsageError(Exception):
    """The comparison cannot be made."""


@dataclasses.dataclass(frozen=True)
class Program:
    name: str
    text: str
    edition: str
    spec: str = "stable"
    is_held_out: bool = False
    is_edit: bool = False
    # Of one of the project's own: its text with its annotations, and its `//@` settings.
    written: str = ""
    settings: tuple[tuple[str, str], ...] = ()

    def turns_on_feature(self) -> bool:
        return re.search(r"#!\[[^\]]*\bfeature\s*\(", self.text) is not None

    def needs_nightly(self) -> bool:
        return self.turns_on_feature() or bool(SPEC_FLAGS[self.spec])

    def turns_on_defaults(self) -> bool:
        return re.search(r"#!\[feature\([^)]*\bdefault_field_values\b", self.text) is not None

    def oracle_spec(self) -> str:
        return WITH_DEFAULTS if self.turns_on_defaults() else self.spec

    def flags(self) -> list[str]:
        """Turning a feature on twice is an error."""
        return [] if self.turns_on_defaults() else SPEC_FLAGS[self.spec]


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def is_held_out(text: str) -> bool:
    """A fifth of a foreign set is never used for debugging, so it measures first contact."""
    return int(digest(text), 16) % 5 == 0


def read(file: Path) -> str:
    try:
        return file.read_text(encoding="utf-8")
    except (OSError, UnicodeDecodeError) as error:
        raise UsageError(f"cannot read {file}: {error}") from error


def rust_files(path: Path) -> list[Path]:
    return sorted(path.rglob("*.rs")) if path.is_dir() else [path]


def without_directives(text: str) -> str:
    """Removes what `fieldspec check` would take for a directive. The lines keep their numbers."""
    return re.sub(r"^[ \t]*//@.*|//(\[[\w, -]*\])?~.*", "", text, flags=re.MULTILINE)


def own_programs(path: Path) -> Iterator[Program]:
    """A file is one program, or many that each follow a line `//// name`."""
    for file in rust_files(path):
        whole = read(file)
        parts = re.split(r"^//// (.*)\n", whole, flags=re.MULTILINE)
        named = [(f"{file}: {n}", text) for n, text in zip(parts[1::2], parts[2::2], strict=True)]
        for name, text in named or [(str(file), whole)]:
            head = f"{parts[0]}\n{text}"
            settings = dict(re.findall(r"^//@ *([\w-]+): *(\S+)", head, re.MULTILINE))
            if (spec := settings.get("spec", "stable")) in SPEC_FLAGS:
                edition = settings.get("edition", DEFAULT_EDITION)
                yield Program(
                    name,
                    without_directives(text),
                    edition,
                    spec,
                    written=text,
                    settings=tuple(settings.items()),
                )


def wrap_as_doctest(code: str) -> str:
    """Puts an example in `main`, below its crate attributes, unless it has a `main`."""
    if re.search(r"\bfn main\s*\(", code):
        return code
    lines = code.splitlines(keepends=True)
    head = [line for line in lines if line.startswith("#![")]
    body = [line for line in lines if not line.startswith("#![")]
    return "".join([*head, "fn main() {\n", *body, "}\n"])


def error_index_examples(sysroot: Path, explain: Callable[[str], str]) -> Iterator[Program]:
    """The rendered pages, if installed, keep the hidden lines and editions that `explain` drops."""
    pages = sysroot / DOCUMENTATION / "error_codes"
    for code in (f"E{number:04}" for number in range(1, 1000)):
        if pages.is_dir():
            page = pages / f"{code}.html"
            examples = list(examples_in_page(page)) if page.is_file() else []
        else:
            blocks = re.findall(r"^```\n(.*?)^```$", explain(code), re.DOTALL | re.MULTILINE)
            examples = [(block, DEFAULT_EDITION) for block in blocks]
        for number, (text, edition) in enumerate(examples, 1):
            yield Program(f"{code}-{number}", wrap_as_doctest(text), edition)


def examples_in_page(page: Path) -> Iterator[tuple[str, str]]:
    block = re.compile(r'<code class="language-rust([^"]*)">(.*?)</code></pre>', re.DOTALL)
    for attributes, markup in block.findall(read(page)):
        edition = re.search(r"edition(\d{4})", attributes)
        code = html.unescape(re.sub(r"<[^>]*>", "", markup)).rstrip("\n") + "\n"
        yield code, edition[1] if edition else DEFAULT_EDITION


def std_examples(sysroot: Path) -> Iterator[Program]:
    """An example's link to the playground holds the whole program that rustdoc would test."""
    folder = sysroot / DOCUMENTATION / "std"
    if not folder.is_dir():
        raise UsageError(f"{folder} is missing; `rustup component add rust-docs` installs it")
    seen: set[str] = set()
    for page in sorted(folder.rglob("*.html")):
        for block in read(page).split('<div class="example-wrap')[1:]:
            link = re.search(r'href="[^"?]*\?(code=[^"]*)"', block.partition("</div>")[0])
            if not link or link[1] in seen or "ignore" in block.partition(">")[0]:
                continue
            seen.add(link[1])
            query = dict(urllib.parse.parse_qsl(html.unescape(link[1])))
            text = query["code"] + "\n"
            name = f"std/{page.relative_to(folder).with_suffix('')}-{digest(text)[:6]}"
            edition = query.get("edition", DEFAULT_EDITION)
            yield Program(name, text, edition, is_held_out=is_held_out(text))

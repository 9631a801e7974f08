"""Reads rustdoc's HTML: which items there are, and the markup of their declarations."""

import dataclasses
import functools
import html
import os
import re
from collections.abc import Iterator
from pathlib import Path

# Modules for other targets.
FOREIGN = re.compile(r"/os/(darwin|wasi\w*|windows|hermit|solid|motor)/")
MACRO_KINDS = ("macro", "derive", "attr")
ADT_KINDS = ("struct", "enum", "union")
MEMBER = re.compile(r'<section id="(?:\w*method|associated\w+)\.(\w+)')


@dataclasses.dataclass(eq=False)
class Item:
    """One definition, which may be documented at several paths."""

    kind: str
    name: str
    page: Path
    source: str
    paths: list[tuple[bool, tuple[str, ...]]] = dataclasses.field(default_factory=list)
    """In `std`, each after whether it is unstable."""

    @property
    def path(self) -> tuple[str, ...]:
        return min(self.paths, key=lambda each: (each[0], len(each[1]), each[1]))[1]

    @property
    def is_unstable(self) -> bool:
        return all(is_unstable for is_unstable, _ in self.paths)


@dataclasses.dataclass(frozen=True)
class Listed:
    """A line of a module's page."""

    name: str
    item: Item
    is_unstable: bool
    is_import: bool
    variant: str = ""


@dataclasses.dataclass(frozen=True)
class Member:
    name: str
    markup: str
    is_unstable: bool
    is_const_unstable: bool


@dataclasses.dataclass(frozen=True)
class Impl:
    page: Path
    markup: str
    source: str
    is_const: bool
    members: list[Member]


def plain(markup: str) -> str:
    text = html.unescape(re.sub(r"<[^>]*>", "", markup.replace("<div", " <div")))
    return " ".join(text.split())


@functools.lru_cache(maxsize=8)
def content(page: Path) -> str:
    text = page.read_text(encoding="utf-8")
    return text[max(text.find('<section id="main-content"'), 0) :]


def source_in(markup: str) -> str:
    """The place that the first link to the source leads to, such as `core/mem.rs.html#12`."""
    link = re.search(r'class="src[^"]*" href="(?:\.\./)*src/([^"]*)"', markup)
    return link[1] if link else ""


def declaration(page: Path) -> str:
    found = re.search(r'<pre class="rust item-decl">(.*?)</pre>', content(page), re.S)
    return re.sub(r"<summary.*?</summary>", "", found[1]) if found else ""


def section(page: Path, *names: str) -> str:
    """What stands under the headings with these ids."""
    parts = re.split(r'<h2 id="([^"]*)" class="[^"]*section-header', content(page))
    return "".join(parts[i + 1] for i in range(1, len(parts), 2) if parts[i] in names)


def is_const_unstable(page: Path) -> bool:
    """Whether the page's item is `const` only behind a feature gate."""
    return "const unstable" in content(page).partition("</span></div>")[0]


def is_marked_unstable(markup_after_heading: str) -> bool:
    notes = re.match(r'<span class="item-info">.*?</div></span>', markup_after_heading, re.S)
    return notes is not None and "stab unstable" in notes[0]


def members_in(markup: str) -> Iterator[Member]:
    for start in MEMBER.finditer(markup):
        end = markup.index("</section>", start.end())
        notes, _, heading = markup[start.end() : end].partition('<h4 class="code-header">')
        after = markup[end + len("</section>") : end + 2000]
        yield Member(start[1], heading, is_marked_unstable(after), "const unstable" in notes)


def impls_in(page: Path, *sections: str) -> Iterator[Impl]:
    for block in section(page, *sections).split('<section id="impl-')[1:]:
        heading, _, rest = block.partition("</h3>")
        notes, _, markup = heading.partition('<h3 class="code-header">')
        # The heading may go on to list the associated types.
        markup = markup.partition('<span class="where fmt-newline">')[0]
        yield Impl(
            page,
            markup,
            source_in(notes),
            "const unstable" in notes,
            list(members_in(rest)),
        )


def unstable_variants(page: Path) -> set[str]:
    blocks = section(page, "variants").split('<section id="variant.')[1:]
    return {
        block.partition('"')[0]
        for block in blocks
        if is_marked_unstable(block.partition("</section>")[2])
    }


class Documentation:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.by_page: dict[str, Item | None] = {}
        self.by_identity: dict[tuple[str, str, str], Item] = {}
        self.modules: dict[tuple[str, ...], list[Listed]] = {}
        self.crawl((), is_unstable=False)

    def item_at(self, page: Path, link: str) -> Item | None:
        """What a link leads to. None if that has no page, or is for another target."""
        target = os.path.normpath(f"{page.parent}/{link.partition('#')[0] or page.name}")
        if target not in self.by_page:
            self.by_page[target] = self.identify(Path(target))
        return self.by_page[target]

    def identify(self, page: Path) -> Item | None:
        if FOREIGN.search(str(page)) or not page.is_file():
            return None
        text = content(page)
        if "<title>Redirection</title>" in text[:500]:
            return self.item_at(page, re.findall(r'URL=([^"]*)"', text)[0])
        kind, _, name = page.stem.partition(".")
        if kind == "index":
            kind, name = "mod", page.parent.name
        source = source_in(text.partition("</span></div>")[0])
        # The pages of one item in two crates agree on its first line, or for a module on its crate.
        # One macro defines the constants of several modules.
        origin = "" if kind in MACRO_KINDS else re.sub(r"-\d+$", "", source)
        if kind in ("mod", "constant"):
            origin = "/".join([source.partition("/")[0], *page.relative_to(self.root).parts[1:-1]])
        return self.by_identity.setdefault((kind, name, origin), Item(kind, name, page, source))

    def listing(self, page: Path) -> Iterator[Listed]:
        for line in re.findall(r"<dt.*?</dt>", content(page), re.S):
            link = re.search(r'<a class="(\w+)" href="([^"]*)"', line)
            item = self.item_at(page, link[2]) if link else None
            if item is None or item.kind in ("keyword", "primitive"):
                continue
            imported = re.match(r"pub use .*?(\w+|\*);", plain(line))
            name = imported[1] if imported else item.name
            variant = name if item.kind == "enum" and "#variant." in line else ""
            yield Listed(name, item, "stab unstable" in line, imported is not None, variant)

    def crawl(self, module: tuple[str, ...], is_unstable: bool) -> None:
        page = self.root.joinpath("std", *module, "index.html")
        self.modules[module] = list(self.listing(page))
        for listed in self.modules[module]:
            if listed.is_import:
                continue
            path = (*module, listed.name)
            listed.item.paths.append((is_unstable or listed.is_unstable, path))
            if listed.item.kind == "mod" and listed.name != "intrinsics":
                self.crawl(path, is_unstable or listed.is_unstable)

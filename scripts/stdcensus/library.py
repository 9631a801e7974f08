"""Puts the declarations of the whole library into modules and files."""

import collections
from collections.abc import Iterator
from pathlib import Path

from stdcensus import impls, pages
from stdcensus.impls import TraitImpl
from stdcensus.items import SEALED, Declarer, path_of, stub
from stdcensus.pages import ADT_KINDS, MACRO_KINDS, Documentation, Impl, Item, Listed
from stdcensus.probes import Probes
from stdcensus.signatures import Signature, Translator, leaves, param_name, partition

Module = tuple[str, ...]
# Stable modules whose contents are not declared.
UNMODELLED = (("arch",),)
# The model's own helpers need the impls of these.
RELIED_ON = ("FromResidual", "StructuralPartialEq", "Try")


def import_of(listed: Listed) -> str:
    path = path_of(listed.item)
    if listed.name == "*":
        return f"pub use {path}::*;"
    if listed.variant:
        return f"pub use {path}::{listed.variant};"
    if listed.item.kind == "mod":
        return f"pub use {path}::{{self}};"
    return f"pub use {path}{f' as {listed.name}' * (listed.name != listed.item.name)};"


class Library:
    def __init__(self, documentation: Documentation) -> None:
        self.documentation = documentation
        self.declarer = Declarer(Translator(documentation))
        self.lines: dict[Module, list[str]] = collections.defaultdict(list)
        self.marks: dict[Module, str] = {}
        self.items = sorted(
            (item for item in documentation.by_identity.values() if item.paths),
            key=lambda item: (item.path, item.kind),
        )
        self.stable = [
            item
            for item in self.items
            if not item.is_unstable and not self.is_hidden(item.path[:-1], UNMODELLED)
        ]
        self.derives: dict[Item, list[str]] = collections.defaultdict(list)
        self.declared: set[Item] = set()
        self.seen_impls: set[tuple[str, ...]] = set()
        self.sealed_types: set[str] = set()

        self.add_inherent_impls()
        self.add_functions_and_traits()
        self.add_types()
        self.add_names()
        for crate in ("core", "alloc"):
            self.add_crate((crate,))

    @staticmethod
    def is_hidden(module: Module, hidden: tuple[Module, ...]) -> bool:
        return any(module[: len(each)] == each for each in hidden)

    def add(self, item: Item, text: str) -> None:
        self.declared.add(item)
        is_root_macro = item.kind == "macro" and len(item.path) == 1
        self.lines[("macros",) if is_root_macro else item.path[:-1]].append(text)

    def home_of(self, type_name: Item | str, otherwise: Module) -> Module:
        """The module in which an impl for the type is written."""
        if isinstance(type_name, Item):
            return type_name.path[:-1]
        return (type_name,) if (type_name,) in self.documentation.modules else otherwise

    def inherent_impls(self, page: Path) -> Iterator[Impl]:
        """The impls for `Box<T>` are also on the page of each `T`."""
        for impl in pages.impls_in(page, "implementations"):
            # One use of a macro may write several impls with the same heading.
            names = (member.name for member in impl.members)
            identity = (impl.source, pages.plain(impl.markup), *names)
            if identity not in self.seen_impls:
                self.seen_impls.add(identity)
                yield impl

    def add_inherent_impls(self) -> None:
        for item in self.stable:
            if item.kind in (*ADT_KINDS, "trait"):
                for impl in self.inherent_impls(item.page):
                    self.lines[item.path[:-1]] += self.declarer.inherent(
                        impl, item.source.partition("/")[0]
                    )
        for page in sorted(self.documentation.root.glob("std/primitive.*.html")):
            name = page.stem.partition(".")[2].replace("pointer", "ptr")
            for impl in self.inherent_impls(page) if name not in ("f16", "f128") else ():
                self.lines[self.home_of(name, ("primitive",))] += self.declarer.inherent(
                    impl, "core"
                )

    def add_trait_impl(self, each: TraitImpl) -> None:
        if (
            each.is_derived
            and isinstance(each.self_type, Item)
            and not self.declarer.is_opaque(each.self_type)
        ):
            self.derives[each.self_type].append(each.trait.name)
        else:
            self.lines[self.home_of(each.self_type, each.trait.path[:-1])].append(
                impls.text_of(self.declarer, each)
            )

    def add_functions_and_traits(self) -> None:
        """An unstable trait is declared too if anything that is declared names it."""
        for item in self.stable:
            if item.kind in ("fn", "constant", "static", "type"):
                self.add(item, self.declarer.free(item))
            elif item.kind in ADT_KINDS:
                self.declarer.show(self.declarer.adt_parts(item)[0].nodes())
                for impl in pages.impls_in(item.page, "synthetic-implementations"):
                    for each in impls.read(self.declarer, impl):
                        if each.trait.name in impls.AUTO_TRAITS:
                            self.add_trait_impl(each)
        wanted = {*self.stable, *(item for item in self.items if item.name in RELIED_ON)}
        while traits := [
            item
            for item in self.items
            if item.kind == "trait"
            and item in wanted | self.declarer.mentioned
            and item not in self.declared
        ]:
            for trait in traits:
                self.add(trait, text := self.declarer.trait(trait))
                for impl in pages.impls_in(trait.page, "implementors", "foreign-impls"):
                    for each in impls.read(self.declarer, impl):
                        self.add_trait_impl(each)
                        if "opaque::Sealed" in text.partition("{")[0]:
                            self.seal(each)

    def seal(self, each: TraitImpl) -> None:
        """A type that implements a sealed trait also has its private supertrait."""
        self_type = partition(each.header.after, "for")[1]
        shown = self.declarer.show(self_type)
        if shown in self.sealed_types or shown in each.header.param_names:
            return
        self.sealed_types.add(shown)
        params = [param for param in each.header.params if param_name(param) in leaves(self_type)]
        header = Signature(["impl"], params, [*SEALED, "for", *self_type], [])
        self.lines[self.home_of(each.self_type, each.trait.path[:-1])].append(
            f"{self.declarer.show(header.nodes())} {{}}"
        )

    def add_types(self) -> None:
        types = [item for item in self.stable if item.kind in ADT_KINDS]
        opaque = [self.declarer.opaque(item) for item in types if self.declarer.is_opaque(item)]
        probes = Probes(opaque)
        for each in opaque:
            self.add(each.item, self.declarer.opaque_struct(each, probes))
        for item in types:
            if item not in self.declared:
                self.add(item, self.declarer.plain_adt(item, sorted(self.derives[item])))
        for item in self.items:
            if item not in self.declarer.mentioned or item in self.declared:
                continue
            is_alias = item.kind == "type"
            self.add(
                item,
                f"#[unstable] {self.declarer.free(item)}"
                if is_alias
                else self.declarer.unstable_type(item),
            )

    def add_name(self, item: Item) -> None:
        """Sees to it that there is something to import."""
        if item.kind == "mod":
            self.lines.setdefault(item.path, [])
        elif item not in self.declared and (item.kind != "derive" or item.is_unstable):
            self.add(item, stub(item, "unstable" if item.is_unstable else "unmodelled"))

    def add_names(self) -> None:
        """The imports, and a stub for every other name of a stable module."""
        for module, listing in self.documentation.modules.items():
            if self.is_hidden(module, tuple(self.marks)):
                continue
            for listed in listing:
                item, path = listed.item, (*module, listed.name)
                if not item.paths:
                    self.add_foreign_import(module, listed)
                    continue
                self.add_name(item)
                if path != item.path or (item.kind == "derive" and not item.is_unstable):
                    self.lines[module].append(import_of(listed))
                elif item.kind == "mod" and (item.is_unstable or path in UNMODELLED):
                    self.marks[path] = "#[unstable] " if item.is_unstable else "#[unmodelled] "

    def add_foreign_import(self, module: Module, listed: Listed) -> None:
        """`std` imports from a module of `core` that it has under no name of its own."""
        if listed.name == "*":
            for inner in self.documentation.listing(listed.item.page):
                if inner.item.paths and inner.name != "*" and inner.item.kind not in MACRO_KINDS:
                    self.lines[module].append(import_of(inner))
        else:
            self.lines[module].append(
                stub(listed.item, "unstable" if listed.is_unstable else "unmodelled")
            )

    def add_crate(self, module: Module) -> None:
        """A module of `core` or `alloc` re-exports what `std` has of it, or is the same module."""
        lines = self.lines[("crates", *module)]
        for listed in self.documentation.listing(
            self.documentation.root.joinpath(*module, "index.html")
        ):
            item = listed.item
            if item.kind == "macro" and item.name == "panic":
                lines.append("pub use crate::core_macros::panic;")
            elif item.paths and not (item.is_unstable and not listed.is_unstable):
                self.add_name(item)
                lines.append(import_of(listed))
            elif listed.name == "*":
                lines.append(f"pub use super::{item.name}::*;")
            elif item.kind == "mod" and not listed.is_unstable and (item.name,) not in UNMODELLED:
                self.add_crate((*module, item.name))
            else:
                lines.append(stub(item, "unstable" if listed.is_unstable else "unmodelled"))

    def module_text(self, module: Module) -> Iterator[str]:
        for text in dict.fromkeys(self.lines.get(module, [])):
            yield from text.splitlines()
        for child in self.children_of(module):
            visibility = "" if child in (("crates",), ("macros",)) else "pub "
            opening = f"{self.marks.get(child, '')}{visibility}mod {child[-1]}"
            if module:
                yield from (
                    f"{opening} {{",
                    *(f"    {line}" for line in self.module_text(child)),
                    "}",
                )
            else:
                yield f"{opening};"

    def children_of(self, module: Module) -> list[Module]:
        depth = len(module)
        return sorted(
            {
                each[: depth + 1]
                for each in self.lines
                if len(each) > depth and each[:depth] == module
            }
        )

    def files(self) -> dict[str, str]:
        names = {"lib": (), **{module[0]: module for module in self.children_of(())}}
        return {
            f"{name}.rs": "".join(f"{line}\n" for line in self.module_text(module))
            for name, module in names.items()
        }

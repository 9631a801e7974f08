"""The impls of traits: their headers and associated types, with no method."""

import dataclasses
import re
from collections.abc import Iterator

from stdcensus import pages
from stdcensus.items import UNMODELLED, Declarer
from stdcensus.pages import Impl, Item
from stdcensus.signatures import Group, Signature, Untranslatable, leaves, names, partition

LONGEST_TUPLE = 12
VARIADIC = re.compile(r"\((\w+)₁, \w+₂, …, \w+ₙ\)")
AUTO_TRAITS = ("RefUnwindSafe", "Send", "Sync", "Unpin", "UnwindSafe")
DERIVABLE = ("Clone", "Copy", "Debug", "Default", "Eq", "Hash", "Ord", "PartialEq", "PartialOrd")
# The compiler implements these, or the oracle has rules of its own for them.
BUILT_IN = ("CoerceUnsized", "FnPtr", "Freeze", "Sized", "Unsize")
# The provided methods that call no required one, so that running them could pass for the real impl.
OVERRIDDEN = {"Iterator": ["size_hint"], "Error": ["source", "description", "cause"]}


@dataclasses.dataclass(frozen=True)
class TraitImpl:
    trait: Item
    self_type: Item | str
    """The library's type that it is for, or else the first word of the type."""
    header: Signature
    impl: Impl
    dropped: set[str]

    @property
    def is_derived(self) -> bool:
        """A derive's source is one line, shortly before the type."""
        if not isinstance(self.self_type, Item) or self.trait.name not in DERIVABLE:
            return False
        file, _, line = self.impl.source.partition("#")
        type_file, _, lines = self.self_type.source.partition("#")
        return (
            file == type_file
            and line.isdigit()
            and 0 < int(lines.partition("-")[0]) - int(line) < 20
        )


def for_each_tuple(text: str) -> Iterator[str]:
    """One header in the documentation stands for the tuples of every length."""
    variadic = "|".join(VARIADIC.findall(text))
    if not variadic:
        yield text
        return
    head, _, bounds = text.partition(" where ")
    params, _, rest = head.removeprefix("impl<").partition(">")
    for length in range(1, LONGEST_TUPLE + 1):
        if "; N]" in rest:
            yield VARIADIC.sub(f"({'T,' * length})", text).replace("; N]", f"; {length}]")
            continue

        def repeated(part: str, count: int = length) -> str:
            return "".join(
                re.sub(rf"\b({variadic})\b", rf"\g<1>{i}", f"{part},") for i in range(count)
            )

        tuples = VARIADIC.sub(lambda found: f"({repeated(found[1])})", rest)
        yield f"impl<{repeated(params)}>{tuples} where {repeated(bounds) if bounds else ''}"


def read(declarer: Declarer, impl: Impl) -> Iterator[TraitImpl]:
    translator = declarer.translator
    for text in for_each_tuple(translator.linked_text(impl.page, impl.markup)):
        nodes = translator.parse(text)
        written = translator.signature(nodes)
        trait_part, type_part = partition(written.after, "for")
        trait = next((node for node in trait_part if isinstance(node, Item)), None)
        first = next(
            (
                leaf
                for leaf in leaves(type_part)
                if isinstance(leaf, Item) or re.match(r"(?!mut$|const$)\w", leaf)
            ),
            "",
        )
        is_for_hidden = (
            first.is_unstable if isinstance(first, Item) else re.match(r"unknown_|f16|f128", first)
        )
        # `From<!> for T` only reserves its place.
        if (
            trait is None
            or trait.name in BUILT_IN + UNMODELLED
            or is_for_hidden
            or "From<!> for T" in pages.plain(impl.markup)
        ):
            continue
        dropped: set[str] = set()
        try:
            header = translator.translate(nodes, [], dropped)
        except Untranslatable as error:
            if not re.match(r"unknown_|f16|f128|is$", str(error)):
                declarer.left_out.append(f"{pages.plain(impl.markup)}: {error}")
            continue
        if isinstance(arguments := header.after[1], Group) and arguments.opening == "(":
            header.after[1] = Group("<", [arguments])
        if names(header.nodes(), "FnPtr"):
            # The oracle knows such an impl by this form.
            header.params, header.predicates = header.predicates or header.params, []
        yield TraitImpl(trait, first, header, impl, dropped)


def text_of(declarer: Declarer, each: TraitImpl) -> str:
    members = [
        declarer.member(member, each.impl, each.header.param_names, each.dropped).replace(
            "#[unstable] type", "type"
        )
        for member in each.impl.members
        if pages.plain(member.markup).startswith(("type ", "const "))
        and member.name not in ("Searcher", "NonZeroInner")
    ]
    if "!" not in each.header.after[:1]:
        members += [f"fn {name}();" for name in OVERRIDDEN.get(each.trait.name, [])]
    marks = "#[declared] " * (each.trait.name == "Drop") + "#[const_impl] " * each.impl.is_const
    body = f" {' '.join(members)} " if members else ""
    return f"{marks}{declarer.show(each.header.nodes())} {{{body}}}"

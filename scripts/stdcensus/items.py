"""The text of each item and each impl."""

import re
from collections.abc import Iterator

from stdcensus import pages
from stdcensus.pages import Impl, Item, Member
from stdcensus.probes import Opaque, Probes
from stdcensus.signatures import (
    Group,
    Node,
    Nodes,
    Signature,
    Translator,
    Untranslatable,
    is_lifetime,
    join,
    leaves,
    param_name,
    partition,
    show,
    split,
)

# Names of the prelude that no module of the library uses for anything else.
BARE = re.compile(
    r"As(Mut|Ref)|Box|Clone|Copy|Default|Eq|Fn(Mut|Once)?|From|Into|(Into)?Iterator"
    r"|Option|Ord|Partial(Eq|Ord)|Send|Sized|String|Sync|Unpin|Vec"
)
LITERAL = re.compile(r"-?\d[\w.]*([eE][-+]?\d\w*)?|'[^']+'|true|false")
SEALED: Nodes = ["crate", "::", "opaque", "::", "Sealed"]
PRIVATE = "/* private fields */"
# Traits that the compiler implements for closures, which the oracle does not.
UNMODELLED = ("AsyncFn", "AsyncFnMut", "AsyncFnOnce")
MACRO_MARKS = {"macro": "", "derive": "#[derive_macro] ", "attr": "#[attribute_macro] "}


def stub(item: Item, mark: str) -> str:
    """Only the name, for a program that uses it to be `unsupported`."""
    if item.kind in MACRO_MARKS:
        return f"#[{mark}] {MACRO_MARKS[item.kind]}macro_rules! r#{item.name} {{}}"
    if item.kind in ("fn", "constant", "static"):
        return f"#[{mark}] pub fn {item.name}();"
    return (
        f"#[{mark}] pub {item.kind if item.kind in ('mod', 'trait') else 'struct'} {item.name} {{}}"
    )


def path_of(item: Item) -> str:
    if item.kind == "derive" and not item.is_unstable:
        return f"crate::derives::{item.name}"
    is_at_root = item.kind == "macro" and len(item.path) == 1
    return "::".join(["crate", *(["macros"] if is_at_root else []), *item.path]).replace(
        "::try", "::r#try" if item.name == "try" else "::try"
    )


class Declarer:
    def __init__(self, translator: Translator) -> None:
        self.translator = translator
        self.mentioned: set[Item] = set()
        self.left_out: list[str] = []

    def show(self, nodes: Nodes) -> str:
        self.mentioned.update(leaf for leaf in leaves(nodes) if isinstance(leaf, Item))
        return show(
            nodes,
            lambda item: (
                item.name
                if BARE.fullmatch(item.name) and len(item.path) == 2 and not item.is_unstable
                else path_of(item)
            ),
        )

    def text_of(self, item: Item) -> str:
        return self.translator.linked_text(item.page, pages.declaration(item.page))

    def signature_text(self, text: str, outer: list[str], dropped: set[str]) -> str:
        """Of a function, a constant, a static or a type alias, free or associated."""
        value = ""
        if re.match(r"(pub )?(const|static) (mut )?\w+:", text):
            text, _, written = text.partition(" = ")
            literal = written.rpartition("// ")[2].removesuffix(";")
            value = f" = {literal}" if LITERAL.fullmatch(literal) else ""
        nodes = self.translator.parse(text.replace("ⓘ", "").removesuffix(";"))
        signature = self.translator.translate(nodes, outer, dropped)
        if "fn" in signature.before and isinstance(params := signature.after[0], Group):
            params.nodes = join(
                [
                    each if "self" in each else ["_", ":", *partition(each, ":")[1]]
                    for each in split(params.nodes)
                ]
            )
        return f"{self.show(signature.nodes())}{value};"

    def member(self, member: Member, page: Item | Impl, outer: list[str], dropped: set[str]) -> str:
        text = self.translator.linked_text(page.page, member.markup)
        mark = "unstable" if member.is_unstable else "unmodelled"
        try:
            if not member.is_unstable or text.startswith("type "):
                return self.signature_text(text, outer, dropped)
        except Untranslatable as error:
            if not member.is_unstable:
                self.left_out.append(f"{member.name} in {page.page.name}: {error}")
        if text.startswith("type "):
            return f"#[{mark}] type {member.name};"
        receiver = "self" if re.search(r"\( ?(& ?('\w+ )?)?(mut )?self\b", text) else ""
        if isinstance(page, Impl):
            return f"#[{mark}] pub fn {member.name}({receiver});"
        return f"#[{mark}] fn {member.name}({receiver}) where Self: Sized;"

    def free(self, item: Item) -> str:
        try:
            text = self.signature_text(re.sub(r"^(#\[.*?\] ?)*", "", self.text_of(item)), [], set())
        except Untranslatable as error:
            self.left_out.append(f"{item.name}: {error}")
            return stub(item, "unmodelled")
        return "#[const_unstable] " * pages.is_const_unstable(item.page) + text

    def trait(self, item: Item) -> str:
        if item.name in UNMODELLED:
            return stub(item, "unmodelled")
        nodes = self.translator.parse(
            re.sub(r"^(#\[.*?\] ?)*", "", self.text_of(item)).partition("{")[0]
        )
        head, clause = partition(nodes, "where")
        name, written = partition(head, ":")
        bounds = [
            each if isinstance(each[0], Item) or is_lifetime(each) else SEALED
            for each in split(written, "+")
        ]
        bounds = [
            each
            for each in bounds
            if not (isinstance(each[0], Item) and each[0].name in ("MetaSized", "PointeeSized"))
        ]
        signature = self.translator.translate(
            [*name, *([":", *join(bounds, "+")] if bounds else []), "where", *clause], [], set()
        )
        is_const = pages.is_const_unstable(item.page)
        marks = "#[unstable] " * item.is_unstable + "#[const_trait] " * is_const
        lines = [f"{marks}{self.show(signature.nodes())} {{"]
        for need in ("required", "provided"):
            kinds = (
                f"{need}-{kind}" for kind in ("associated-types", "associated-consts", "methods")
            )
            for member in pages.members_in(pages.section(item.page, *kinds)):
                text = self.member(member, item, signature.param_names, set())
                lines.append(f"    {'#[provided] ' * (need == 'provided')}{text}")
        return "\n".join([*lines, "}"])

    def adt_parts(self, item: Item) -> tuple[Signature, Group | None]:
        """The type's header, and its fields or variants."""
        text = re.sub(r"#\[.*?\] ?", "", self.text_of(item).replace(PRIVATE, "private"))
        text = re.sub(r"// some variants omitted", "", text)
        nodes = self.translator.parse(text.removesuffix(";"))
        bodies = [
            node
            for node in partition(nodes, "where")[0] + nodes[-1:]
            if isinstance(node, Group) and node.opening in "({"
        ]
        body = bodies[0] if bodies else None
        header: list[Node] = [node for node in nodes if node is not body]
        return self.translator.translate(header, [], set()), body

    def is_opaque(self, item: Item) -> bool:
        text = self.text_of(item)
        return item.kind != "enum" and (
            PRIVATE in text or re.search(r"[(,] ?_[,)]", text) is not None
        )

    def opaque(self, item: Item) -> Opaque:
        signature, _ = self.adt_parts(item)
        for impl in pages.impls_in(item.page, "trait-implementations", "synthetic-implementations"):
            if re.search(r"[ !]Freeze for", header := pages.plain(impl.markup)):
                if "!Freeze" in header:
                    break
                nodes = self.translator.parse(self.translator.linked_text(item.page, impl.markup))
                bounds = self.translator.translate(nodes, [], set()).bounds()
                return Opaque(
                    item,
                    signature,
                    [
                        subject
                        for subject, each in bounds
                        if "Freeze" in (getattr(n, "name", "") for n in each)
                    ],
                )
        return Opaque(item, signature, None)

    def opaque_struct(self, opaque: Opaque, probes: Probes) -> str:
        body = self.adt_parts(opaque.item)[1]
        public = [
            self.show(field)
            for field in split(body.nodes if body and body.opening == "{" else [])
            if field[0] == "pub"
        ]
        hidden = probes.fields(opaque, [self.show(each) for each in opaque.inline or []]) or ["()"]
        fields = [*public, *(f"_{number}: {field}" for number, field in enumerate(hidden))]
        variances = probes.variances(opaque)
        marks = "#[declared] " + f'#[variances = "{variances}"] ' * bool(variances)
        return f"{marks}{self.show(opaque.signature.nodes())} {{ {', '.join(fields)} }}"

    def plain_adt(self, item: Item, derives: list[str]) -> str:
        signature, body = self.adt_parts(item)
        marks = f"#[derive({', '.join(derives)})] " * bool(derives)
        marks += "#[non_exhaustive] " * self.text_of(item).partition("pub ")[0].count(
            "non_exhaustive"
        )
        if body is None or body.opening == "(":
            nodes = [*signature.head(), *([body] if body else []), *signature.clause()]
            return f"{marks}{self.show(nodes)};"
        unstable = pages.unstable_variants(item.page)
        parts = split(self.translator.without_allocators(body.nodes, set()))
        lines = (
            f"    {'#[unstable] ' * (part[0] in unstable)}{self.show(part)},\n" for part in parts
        )
        return f"{marks}{self.show(signature.nodes())} {{\n{''.join(lines)}}}"

    def unstable_type(self, item: Item) -> str:
        """With its parameters, as an impl for a stable type may name it."""
        nodes = self.translator.parse(
            re.sub(r"#\[.*?\] ?", "", self.text_of(item)).partition("{")[0]
        )
        params = self.translator.signature(nodes).params
        if self.translator.allocator_position(item) is not None:
            params.pop()
        bare = (
            f"const {param_name(each)}: usize"
            if each[0] == "const"
            else param_name(each) + " = ()" * ("=" in each)
            for each in params
        )
        return f"#[unstable] pub struct {item.name}<{', '.join(bare)}> {{}}"

    def inherent(self, impl: Impl, crate_of_type: str) -> Iterator[str]:
        dropped: set[str] = set()
        try:
            nodes = self.translator.parse(self.translator.linked_text(impl.page, impl.markup))
            header = self.translator.translate(nodes, [], dropped)
        except Untranslatable as error:
            if not all(member.is_unstable for member in impl.members):
                self.left_out.append(f"{pages.plain(impl.markup)}: {error}")
            return
        crate = impl.source.partition("/")[0]
        needs = (
            f'#[needs = "{crate}"] ' if crate in ("alloc", "std") and crate != crate_of_type else ""
        )
        members = [
            "#[const_unstable] " * (member.is_const_unstable and not member.is_unstable)
            + self.member(member, impl, header.param_names, dropped)
            for member in impl.members
        ]
        if members:
            yield "\n    ".join([f"{needs}{self.show(header.nodes())} {{", *members]) + "\n}"

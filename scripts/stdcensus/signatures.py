"""Rewrites a declaration's markup as Rust that the oracle's library can hold."""

import dataclasses
import functools
import re
from collections.abc import Callable, Iterator
from pathlib import Path

from stdcensus import pages
from stdcensus.pages import Documentation, Item

LINK = re.compile(
    r'(?:\w+::)*<a class="(?:struct|enum|union|trait|type|traitalias)"'
    r' href="([^"]*)"[^>]*>([^<]*)</a>'
)
TOKEN = re.compile(r"""'.'|'\w+|@\d+|"[^"]*"|\w+|::|->|\S""")
CLOSING = {"(": ")", "[": "]", "<": ">", "{": "}"}
WORDS = re.compile(
    r"""[iu](8|16|32|64|128|size)|f32|f64|bool|char|str|Self|self|_|\d\w*|pub|const|unsafe|fn|impl
    |for|dyn|mut|as|where|extern|type|static|struct|enum|union|trait|auto|use|true|false""",
    re.X,
)
# Bounds that every type of a stable program meets wherever the library asks for them.
TRIVIAL_BOUNDS = ("Destruct", "MetaSized", "PointeeSized", "ReverseSearcher", "Thin", "Tuple")


class Untranslatable(Exception):
    """The declaration names something that has no declaration."""


@dataclasses.dataclass
class Group:
    opening: str
    nodes: list["Node"]


Node = str | Item | Group
Nodes = list[Node]


def split(nodes: Nodes, separator: str = ",") -> list[Nodes]:
    parts: list[Nodes] = [[]]
    for node in nodes:
        if node == separator:
            parts.append([])
        else:
            parts[-1].append(node)
    return [part for part in parts if part]


def join(parts: list[Nodes], separator: str = ",") -> Nodes:
    return [node for part in parts for node in (separator, *part)][1:]


def partition(nodes: Nodes, separator: str) -> tuple[Nodes, Nodes]:
    at = nodes.index(separator) if separator in nodes else len(nodes)
    return nodes[:at], nodes[at + 1 :]


def leaves(nodes: Nodes) -> Iterator[str | Item]:
    for node in nodes:
        if isinstance(node, Group):
            yield from leaves(node.nodes)
        else:
            yield node


def names(nodes: Nodes, item_name: str) -> bool:
    return any(isinstance(leaf, Item) and leaf.name == item_name for leaf in leaves(nodes))


def is_lifetime(nodes: Nodes) -> bool:
    return str(nodes[0]).startswith("'")


def param_name(param: Nodes) -> str:
    return next(str(node) for node in param if node != "const")


def show(nodes: Nodes, path_of: Callable[[Item], str]) -> str:
    text = ""
    for node in nodes:
        if isinstance(node, Group):
            word = node.opening + show(node.nodes, path_of) + CLOSING[node.opening]
        else:
            word = path_of(node) if isinstance(node, Item) else node
        is_argument_list = word[0] in "(<" and re.search(
            r"(?<!for)(?<!mut)(?<!where)(?<!const)(\w|(?<!-)>)$", text[-12:]
        )
        clings = (
            word in (",", ";", ":", "::")
            or text.endswith(("::", "&", "*", "?", "!"))
            or is_argument_list
        )
        text += word if clings or not text else f" {word}"
    return text


@dataclasses.dataclass
class Signature:
    """`before<params> after where predicates`."""

    before: Nodes
    params: list[Nodes]
    after: Nodes
    predicates: list[Nodes]

    @property
    def param_names(self) -> list[str]:
        return [param_name(param) for param in self.params]

    def head(self) -> Nodes:
        generics: Nodes = [Group("<", join(self.params))] if self.params else []
        return [*self.before, *generics, *self.after]

    def clause(self) -> Nodes:
        return ["where", *join(self.predicates)] if self.predicates else []

    def nodes(self) -> Nodes:
        return self.head() + self.clause()

    def bounds(self) -> Iterator[tuple[Nodes, Nodes]]:
        """Each bounded type or lifetime, with its bounds."""
        for param in self.params:
            if param[0] != "const":
                yield partition(partition(param, "=")[0], ":")
        for predicate in self.predicates:
            yield partition(predicate, ":")


class Translator:
    def __init__(self, documentation: Documentation) -> None:
        self.documentation = documentation
        self.linked: list[Item] = []
        self.allocator_position = functools.cache(self.find_allocator)

    def linked_text(self, page: Path, markup: str) -> str:
        """The words of the markup, with each link as `@` and a number."""

        def number(link: re.Match[str]) -> str:
            item = self.documentation.item_at(page, link[1])
            if item is None or not item.paths:
                return f" unknown_{link[2]} "
            self.linked.append(item)
            return f"@{len(self.linked) - 1} "

        return pages.plain(LINK.sub(number, markup))

    def parse(self, text: str) -> Nodes:
        stack = [Group("", [])]
        for token in TOKEN.findall(text):
            if token in CLOSING:
                stack.append(Group(token, []))
                stack[-2].nodes.append(stack[-1])
            elif token == CLOSING.get(stack[-1].opening):
                stack.pop()
            else:
                stack[-1].nodes.append(self.linked[int(token[1:])] if token[0] == "@" else token)
        return stack[0].nodes

    @staticmethod
    def signature(nodes: Nodes) -> Signature:
        head, clause = partition(nodes, "where")
        keywords = ("impl", "fn", "struct", "enum", "union", "trait", "type")
        at = next((i for i, node in enumerate(head) if node in keywords), len(head))
        at += 1 if "impl" in head[at : at + 1] else 2
        generics = head[at] if at < len(head) else None
        if isinstance(generics, Group) and generics.opening == "<":
            return Signature(head[:at], split(generics.nodes), head[at + 1 :], split(clause))
        return Signature(head[:at], [], head[at:], split(clause))

    def find_allocator(self, item: Item) -> int | None:
        """Which of the type's parameters, lifetimes aside, is its allocator."""
        if item.kind not in pages.ADT_KINDS:
            return None
        text = self.linked_text(item.page, pages.declaration(item.page)).partition("{")[0]
        signature = self.signature(self.parse(text))
        params = [param for param in signature.params if not is_lifetime(param)]
        return len(params) - 1 if names(signature.nodes(), "Allocator") else None

    def without_allocators(self, nodes: Nodes, dropped: set[str]) -> Nodes:
        kept: Nodes = []
        for node in nodes:
            if isinstance(node, Group):
                inner = node.nodes
                owner = kept[-1] if kept else None
                position = self.allocator_position(owner) if isinstance(owner, Item) else None
                args = split(inner)
                if (
                    position is not None
                    and node.opening == "<"
                    and sum(not is_lifetime(arg) for arg in args) > position
                ):
                    dropped.update(leaf for leaf in leaves(args[-1]) if isinstance(leaf, str))
                    inner = join(args[:-1])
                node = Group(node.opening, self.without_allocators(inner, dropped))
            kept.append(node)
        return kept

    def translate(self, nodes: Nodes, outer_names: list[str], dropped: set[str]) -> Signature:
        """Only the global allocator is stable, so allocator parameters go, and join `dropped`."""
        signature = self.signature(self.without_allocators(nodes, dropped))
        dropped.update(
            str(subject[0]) for subject, bounds in signature.bounds() if names(bounds, "Allocator")
        )
        thin = {str(subject[0]) for subject, bounds in signature.bounds() if names(bounds, "Thin")}
        params = (
            simplified(param, thin)
            for param in signature.params
            if param_name(param) not in dropped
        )
        predicates = (
            simplified(each, thin)
            for each in signature.predicates
            if dropped.isdisjoint(leaves(partition(each, ":")[0]))
        )
        signature.params = list(params)
        signature.predicates = [each for each in predicates if ":" in each]
        self.check_names(signature.nodes(), [*outer_names, *signature.param_names])
        return signature

    def check_names(self, nodes: Nodes, known: list[str]) -> None:
        for before, node, after in zip([None, *nodes], nodes, [*nodes[1:], None], strict=False):
            if isinstance(node, Group):
                self.check_names(node.nodes, known)
            elif isinstance(node, str) and re.match(r"\w", node):
                is_declared_here = after in (":", "=") or before in (
                    "::",
                    "fn",
                    "struct",
                    "enum",
                    "union",
                    "trait",
                    "type",
                )
                if not (
                    is_declared_here or node in known or WORDS.fullmatch(node) or node == "crate"
                ):
                    raise Untranslatable(node)


def simplified(clause: Nodes, thin: set[str]) -> Nodes:
    """A parameter or a predicate, in the terms of the model."""
    if clause[0] == "const":
        return clause
    bounded, default = partition(clause, "=")
    subject, written = partition(bounded, ":")
    bounds = [
        bound
        for bound in split(written, "+")
        if not any(isinstance(node, Item) and node.name in TRIVIAL_BOUNDS for node in bound)
        and not (bound[0] == "?" and str(subject[0]) in thin)
    ]
    # The model's patterns search for themselves, so what is asked of a searcher is asked of them.
    if "Searcher" in subject:
        subject = [
            next(leaf for leaf in leaves(subject) if isinstance(leaf, str) and leaf[0].isupper())
        ]
        symmetric: Nodes = ["crate", "::", "str", "::", "pattern", "::", "Symmetric"]
        bounds = [
            symmetric if names(bound, "DoubleEndedSearcher") else bound
            for bound in bounds
            if not names(bound, "Debug")
        ]
    return [
        *subject,
        *([":", *join(bounds, "+")] if bounds else []),
        *(["=", *default] if default else []),
    ]

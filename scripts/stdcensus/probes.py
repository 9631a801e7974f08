"""Asks rustc what the private fields of a type amount to, and makes up fields that amount to it."""

import dataclasses
import json
import os
import re
import subprocess
import tempfile
from pathlib import Path

from stdcensus.pages import Item
from stdcensus.signatures import (
    Nodes,
    Signature,
    is_lifetime,
    join,
    leaves,
    names,
    param_name,
    show,
    split,
)

PREAMBLE = [
    "#![feature(rustc_attrs, pattern, nonzero_internals, discriminant_kind)] #![allow(warnings)]",
    "struct Loud<'x>(&'x ()); impl Drop for Loud<'_> { fn drop(&mut self) {} }",
]


@dataclasses.dataclass(frozen=True)
class Opaque:
    """A type with private fields."""

    item: Item
    signature: Signature
    inline: list[Nodes] | None
    """The types that it holds in place, as its `Freeze` impl says. None if it has a cell."""

    @property
    def generics(self) -> dict[str, str]:
        """Each parameter as a function declares it, by its name."""
        return {
            param_name(each): real(each) if each[0] == "const" else param_name(each)
            for each in self.signature.params
        }

    @property
    def whole(self) -> str:
        return f"{real([self.item])}<{', '.join(self.generics)}>"

    @property
    def clauses(self) -> list[tuple[Nodes, Nodes]]:
        return [(subject, bounds) for subject, bounds in self.signature.bounds() if bounds]

    def has_trait_bound(self, param: str) -> bool:
        return any(
            param in leaves(subject + bounds)
            and any(isinstance(leaf, Item) and leaf.name != "Sized" for leaf in leaves(bounds))
            for subject, bounds in self.clauses
        )


def real(nodes: Nodes) -> str:
    return show(nodes, lambda item: "::".join(["std", *item.path]))


def clause_text(clauses: list[tuple[Nodes, Nodes]]) -> str:
    return "".join(f"{real(subject)}: {real(bounds)}, " for subject, bounds in clauses)


def dangling(opaque: Opaque, param: str, stand_in: str) -> str:
    """Code that drops the type after `'x` has ended, with `stand_in` for one of its parameters."""
    others = {name: text for name, text in opaque.generics.items() if name != param}
    types = {name: text for name, text in others.items() if not name.startswith("'")}
    kept = [each for each in opaque.clauses if each[0] != [param] or param.startswith("'")]
    traits = [
        (subject, join([bound for bound in split(bounds, "+") if not is_lifetime(bound)], "+"))
        for subject, bounds in kept
        if not is_lifetime(subject)
    ]
    result = re.sub(rf"(?<![\w']){param}\b", stand_in, f"{opaque.whole} where {clause_text(kept)}")
    return (
        f"fn make<'x, {', '.join(others.values())}>(_: &'x ()) -> {result} {{ loop {{}} }} "
        f"fn f<{', '.join(types.values())}>() where {clause_text(traits)} {{ "
        f"let kept; let short = (); kept = make::<{', '.join(types)}>(&short); }}"
    )


class Probes:
    """Functions that each compile only if a type has some property, one on a line."""

    def __init__(self, types: list[Opaque]) -> None:
        self.lines = list(PREAMBLE)
        self.line_of: dict[tuple[Item, str], int] = {}
        for each in types:
            self.add_probes(each)
        self.errors = self.compile()

    def add(self, opaque: Opaque, question: str, code: str) -> None:
        self.lines.append(f"mod m{len(self.lines)} {{ use super::Loud; {code} }}")
        self.line_of[opaque.item, question] = len(self.lines)

    def add_probes(self, opaque: Opaque) -> None:
        generics = ", ".join(opaque.generics.values())
        whole, where = opaque.whole, clause_text(opaque.clauses)
        self.add(
            opaque, "variance", f"#[rustc_variance] struct W<{generics}>({whole}) where {where};"
        )
        self.add(
            opaque,
            "size",
            f"fn f<{generics}>(_: &{whole}) where {where} {{ size_of::<{whole}>(); }}",
        )
        types = [name for name, text in opaque.generics.items() if text == name and name[0] != "'"]
        copies = "".join(f"{each}: Copy, " for each in [*types, *map(real, opaque.inline or [])])
        self.add(opaque, "glue", f"const fn f<{generics}>(_: {whole}) where {where} {copies} {{}}")
        for name in opaque.generics:
            if name.startswith("'"):
                self.add(opaque, f"uses {name}", dangling(opaque, name, "'x"))
            elif name in types and not opaque.has_trait_bound(name):
                self.add(opaque, f"uses {name}", dangling(opaque, name, "&'x ()"))
                self.add(opaque, f"drops {name}", dangling(opaque, name, "Loud<'x>"))

    def compile(self) -> dict[int, dict[str, str]]:
        """The errors of each line: the message for each code."""
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "probes.rs").write_text("\n".join(self.lines), encoding="utf-8")
            done = subprocess.run(
                [
                    "rustc",
                    "probes.rs",
                    "--crate-type=lib",
                    "--edition=2021",
                    "--emit=metadata",
                    "--error-format=json",
                ],
                cwd=folder,
                env=os.environ | {"RUSTC_BOOTSTRAP": "1"},
                capture_output=True,
                text=True,
                check=False,
            )
        errors: dict[int, dict[str, str]] = {}
        for message in map(json.loads, done.stderr.splitlines()):
            for span in message["spans"]:
                if span["is_primary"]:
                    code = (message["code"] or {}).get("code", "")
                    errors.setdefault(span["line_start"], {})[code] = message["message"]
        return errors

    def fails(self, opaque: Opaque, question: str, code: str) -> bool | None:
        """Whether the probe has that error. None if there is no such probe."""
        line = self.line_of.get((opaque.item, question))
        if line is None:
            return None
        errors = self.errors.get(line, {})
        if set(errors) - {code}:
            raise ValueError(
                f"a probe of {opaque.item.name} does not compile: {errors}: {self.lines[line - 1]}"
            )
        return code in errors

    def variances(self, opaque: Opaque) -> str:
        """One sign for each parameter, as rustc writes them."""
        if not opaque.signature.params:
            return ""
        return "".join(
            re.findall(r": ([-+o*])", self.errors[self.line_of[opaque.item, "variance"]][""])
        )

    def fields(self, opaque: Opaque, inline: list[str]) -> list[str]:
        """The types of fields with the same destructors, cells and size."""
        is_unsized = self.fails(opaque, "size", "E0277")
        if is_unsized and not opaque.signature.params:
            return ["[u8]"]
        # A pattern's searcher has no destructor, though nothing declares that.
        has_glue = self.fails(opaque, "glue", "E0493") and not names(
            opaque.signature.nodes(), "Pattern"
        )
        fields = ["crate::opaque::Owner<()>"] if has_glue else []
        fields += ["crate::cell::UnsafeCell<()>"] if opaque.inline is None else []
        for param in opaque.signature.params:
            name = param_name(param)
            if param[0] == "const":
                continue
            is_used = has_glue and self.fails(opaque, f"uses {name}", "E0597") is not False
            if is_used:
                held = f"&{name} ()" if is_lifetime(param) else f"*const {name}"
                fields.append(f"crate::opaque::Borrower<{held}>")
            if name not in inline and not is_used and self.fails(opaque, f"drops {name}", "E0597"):
                fields.append(f"crate::opaque::Owner<{name}>" if has_glue else name)
        if not is_unsized:
            return fields + inline
        tail = [str(subject[0]) for subject, bounds in opaque.signature.bounds() if "?" in bounds][
            -1
        ]
        return [*(field for field in fields + inline if field != tail), tail]

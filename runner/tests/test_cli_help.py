"""Labels and help: each help that is an edit is carried out, and the error must go."""

import json
import re
from collections.abc import Callable
from typing import Any

import pytest
from workbench import CORPUS, Workbench

Error = dict[str, Any]


def offset(source: str, place: dict[str, Any]) -> int:
    lines = source.splitlines(keepends=True)
    return sum(map(len, lines[: place["line"] - 1])) + int(place["column"]) - 1


def insert(source: str, at: int, text: str) -> str:
    return source[:at] + text + source[at:]


def end_of_literal(source: str, error: Error) -> int:
    return source.index("}", offset(source, error))


def edit_after(source: str, error: Error, old: str, new: str) -> str:
    at = offset(source, error)
    return source[:at] + re.sub(old, new, source[at:], count=1)


def label(source: str, error: Error, words: str) -> int:
    return offset(source, next(each for each in error["labels"] if words in each["message"]))


def end_of_field(source: str, error: Error) -> int:
    at = label(source, error, "is defined here")
    return at + len(re.split(r",| }|\)", source[at:])[0])


def write_field(source: str, error: Error, name: str) -> str:
    brace = source.rindex("{", 0, end_of_literal(source, error))
    return insert(source, brace + 1, f" {name}: 0,")


def before_line(source: str, at: int, text: str) -> str:
    return insert(source, source.rfind("\n", 0, at) + 1, text + "\n")


# What a reader would do for each help, using only its words, the error's place and its labels.
EDITS: dict[str, Callable[..., str]] = {
    r"add `\.\.` at the end": lambda s, e: insert(s, end_of_literal(s, e), ", .."),
    r"remove the `\.\.`": lambda s, e: edit_after(s, e, r"\.\.", ""),
    r"put it last": lambda s, e: edit_after(s, e, ",", ""),
    r"write the field `(\w+)`": write_field,
    r"add a default to the field": lambda s, e: insert(s, end_of_field(s, e), " = 0"),
    r"add `pub` to the field `": lambda s, e: insert(s, label(s, e, "defined here"), "pub "),
    r"remove the default": lambda s, e: re.sub(r" = \d+", "", s, count=1),
    r"remove `(#\[non_exhaustive\])`": lambda s, _, text: s.replace(text, ""),
    r"coerce it yourself, as in `(.*)…(.*)`": lambda s, e, head, tail: edit_after(
        s, e, r"^(.*)(?= })", rf"{head}\1{tail}"
    ),
    r"add `(#\[derive\(Default\)\])` to the field's": lambda s, _, text: f"{text} {s}",
    r"add `(#\[allow.*\])` to the impl": lambda s, e, text: insert(s, offset(s, e), text),
    r"derive `Default`, and end the literal with `(.*)`": lambda s, e, text: (
        "#[derive(Default)] " + insert(s, end_of_literal(s, e), f", {text}")
    ),
    r"declare it as `mut (\w+)`": lambda s, _, name: s.replace(f"let {name}", f"let mut {name}"),
    r"assign `(.*)` on every path": lambda s, e, p: before_line(s, offset(s, e), f"{p} = 0;"),
    r"assign `(.*)` too": lambda s, e, p: before_line(s, label(s, e, "from here"), f"{p} = 0;"),
    r"assign a whole value to `(.*)` first": lambda s, e, p: before_line(
        s, offset(s, e), f"{p} = [0; 1];"
    ),
    r"borrow it as `(&\w+)`": lambda s, e, text: edit_after(s, e, text[1:], text),
    r"write a value in place of `_`": lambda s, e: edit_after(s, e, "_", "0"),
    r"write the name of the type": lambda s, e: edit_after(s, e, "_", "S"),
}

TWO = "struct S { a: u8 = 1, b: u8 }\n"
HIDDEN = "mod m { pub struct S { a: u8 = 1 } }\n"
PAIR = "let mut p: (u8, u8);\np.0 = 1;\n"

# The spec, the rule without its proposal's name, the items and the body of `main`.
MISTAKES = [
    ("rfc3681", "rest.explicit", TWO, "S { b: 2 };"),
    ("rfc3681", "rest.needs-default", TWO, "S { .. };"),
    ("rfc3681", "rest.last", TWO, "S { b: 2, .., };"),
    ("rfc3681", "rest.no-fields", "struct S;\n", "S { .. };"),
    ("rfc3681", "rest.no-defaults", "struct S { b: u8 }\n", "S { b: 2, .. };"),
    ("rfc3681", "rest.privacy", HIDDEN, "m::S { .. };"),
    ("rfc3681", "literal.field-privacy", HIDDEN, "m::S { a: 2 };"),
    ("rfc3681", "field.no-tuple", "struct S(u8 = 1);\n", ""),
    ("rfc3681", "field.no-union", "union S { a: u8 = 1 }\n", ""),
    ("rfc3681", "non-exhaustive.struct", "#[non_exhaustive]\n" + TWO, ""),
    ("rfc3681", "non-exhaustive.variant", "enum E { #[non_exhaustive] V { a: u8 = 1 } }\n", ""),
    ("rfc3681", "derive.fields", "struct No;\n#[derive(Default)] struct S(No);\n", ""),
    ("rfc1806", "literal.needs-default", TWO, "S { };"),
    ("rfc1806", "literal.no-rest", TWO, "S { b: 2, .. };"),
    ("rfc1806", "field.no-tuple", "struct S(u8 = 1);\n", ""),
    ("rfc1806", "field.struct-only", "enum E { V { a: u8 = 1 } }\n", ""),
    ("derive-manual-default", "literal.no-defaults", TWO, "S { b: 2 };"),
    ("derive-manual-default", "default.unifies", "struct S { a: &'static [u8] = &[1] }\n", ""),
    ("rfc3683", "fields.default", "struct No;\n#[derive(Default)] enum E { #[default] V(No) }", ""),
    ("gradual-init", "binding.once", "", "let p: (u8,);\np.0 = 1;\np.0 = 2;"),
    ("gradual-init", "binding.refill", "", "let p = (Box::new(1),);\ndrop(p);\np.0 = Box::new(2);"),
    ("gradual-init", "use.whole", "", PAIR + "if p.0 > 0 { p.1 = 2; }\ndrop(p);"),
    ("gradual-init", "use.part", "", PAIR + "drop(p.1);"),
    ("gradual-init", "complete.every-field", "", PAIR),
    ("rfc3681+gradual-init", "complete.no-defaults", TWO, "let s: S;\ns.b = 1;"),
    ("gradual-init", "type.product", "", "let mut p: [u8; 1];\np[0] = 1;"),
    (
        "gradual-init",
        "sibling.immovable",
        "",
        "let p: (Vec<u8>, &Vec<u8>);\np.0 = vec![1];\np.1 = &p.0;\ndrop(p);",
    ),
    ("stable", "mutability.assign-once", "", "let n = 1;\nn = 2;"),
    ("stable", "mutability.place", "", "let p = (1,);\np.0 = 2;"),
    ("stable", "field.no-default", TWO, ""),
    (
        "rustc-quirks",
        "lint.overrides-default",
        TWO + "impl Default for S { fn default() -> S { S { a: 0, b: 0 } } }\n",
        "",
    ),
    ("rfc3681+future-underscore", "value.needs-default", TWO, "S { b: _, .. };"),
    ("rfc3681+future-inferred-literal", "type.known", TWO, "let _s = _ { b: 1, .. };"),
]


def errors_of(bench: Workbench, spec: str, source: str) -> list[Error]:
    done = bench.fieldspec("check", "-", f"--spec={spec}", "--format=json", stdin=source)
    return list(json.loads(done.out)["diagnostics"])


@pytest.mark.parametrize(("spec", "rule", "items", "body"), MISTAKES)
def test_help_mends_it(bench: Workbench, spec: str, rule: str, items: str, body: str) -> None:
    source = f"{items}fn main() {{\n{body}\n}}\n"
    (error,) = errors_of(bench, spec, source)
    assert error["rule"].endswith("." + rule)
    assert error["help"]
    for words in error["help"]:
        ((edit, found),) = [(do, m) for key, do in EDITS.items() if (m := re.search(key, words))]
        mended = edit(source, error, *found.groups())
        assert errors_of(bench, spec, mended) == [], mended


def test_every_error_of_a_proposal_in_the_corpus_has_help(bench: Workbench) -> None:
    errors = [
        error
        for case in bench.gate("verify", CORPUS).record["cases"]
        if case["expected"] and case["expected"]["mode"] in ("check-fail", "build-fail")
        for error in case["expected"]["diagnostics"]
        if not error["rule"].startswith("stable.")
    ]
    assert len(errors) > 100
    assert {error["rule"] for error in errors if not error["help"]} == set()


def test_labels_show_the_other_place(bench: Workbench) -> None:
    source = (
        "fn main() {\nlet p: (u8, u8);\np.0 = 1;\nif p.0 > 0 { p.1 = 2; }\ndrop(p);\np.0 = 3;\n}"
    )
    skipped, again = errors_of(bench, "gradual-init", source)
    assert [(each["line"], "skips `p.1`" in each["message"]) for each in skipped["labels"]] == [
        (4, True)
    ]
    assert (3, "the first assignment") in [
        (each["line"], each["message"]) for each in again["labels"]
    ]


def test_a_note_names_the_proposals_that_accept(bench: Workbench) -> None:
    done = bench.fieldspec("check", "-", stdin=TWO + "fn main() { S { b: 2 }; }")
    assert "note: the program is valid under rfc1806 (" in done.out
    done = bench.fieldspec(
        "check", "-", stdin=TWO + "fn main() { let s: S; s.a = 1; s.b = 2; S { b: 1, .. }; }"
    )
    assert "valid under rfc3681+gradual-init (" in done.out
    assert "note: the" not in bench.fieldspec("check", "-", stdin="fn main() { 1 + true; }").out


def test_an_unmet_derive_bound_is_named(bench: Workbench) -> None:
    source = "struct No;\n#[derive(Default)]\nstruct W<T>(T);\nfn main() { W::<No>::default(); }"
    (error,) = errors_of(bench, "rfc3681", source)
    assert "`No: Default`" in error["message"]
    assert errors_of(bench, "rfc3681", "#[derive(Default)] " + source) == []

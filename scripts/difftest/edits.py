"""Small seeded edits, which turn a valid program into a nearby one that is often invalid."""

import dataclasses
import random
import re
from collections.abc import Iterator

from difftest.programs import Program

NOT_CODE = re.compile(
    r"""//.*|(?s:/\*.*?\*/)|(?s:"(?:\\.|[^"\\])*")|'(?:\\.|[^'\\])'|#!?\[(?!derive).*?\]""",
)
TYPES = ["i32", "u8", "usize", "f64", "bool", "char", "String", "()", "&str", "_"]
STATEMENT = r"^[ \t]*[^\s{}].*;[ \t]*\n"

# Each kind of edit: what it looks for, and the replacements to choose from.
EDITS: dict[str, tuple[str, list[str]]] = {
    "drop mut": (r"\bmut\s+", [""]),
    "add mut": (r"&(?![&\s']|mut\b)", ["&mut "]),
    "drop borrow": (r"(?<!&)&(?:mut\s+)?(?=[\w(\[*])", [""]),
    "add borrow": (r"(?<=[(,=] )(?=[a-z_]\w*[,;)])|(?<=\()(?=[a-z_]\w*[,)])", ["&", "&mut ", "*"]),
    "drop deref": (r"(?<![\w)])\*(?=[\w(*])(?!const|mut)", [""]),
    "drop keyword": (r"\b(?:move|ref|pub|unsafe|dyn|const)\s+", [""]),
    "drop bound": (
        r"\s*\+\s*(?:\??[A-Z]\w*|'\w+)|(?<=\b[A-Z]): *(?:\??[A-Z]\w*|'\w+)(?=[,>])",
        [""],
    ),
    "drop derive": (r"\b(?:Clone|Copy|Debug|Default|PartialEq|Eq|PartialOrd|Ord|Hash), *", [""]),
    "drop arm": (r"^.*=>.*,[ \t]*\n", ["\n"]),
    "drop call": (r"\.\w+\(\)", [""]),
    "drop semicolon": (r";(?=\s*\})", [""]),
    "drop annotation": (r"(\blet (?:mut )?\w+): [^=;\n]+(?==)", [r"\1 "]),
    "drop value": (r"(\blet (?:mut )?\w+(?:: [^=;\n]+)?) = [^;{[\n]*;", [r"\1;"]),
    "drop statement": (STATEMENT, ["\n"]),
    "repeat statement": (STATEMENT, [r"\g<0>\g<0>"]),
    "swap statements": (f"({STATEMENT})({STATEMENT})", [r"\2\1"]),
    "move early": (r"\blet (?:mut )?([a-z]\w*)\b[^;{[\n]*;", [r"\g<0> drop(\1);"]),
    "change lifetime": (r"'[a-z]\w*\b(?!:)", ["'static", "'_", "'a", "'b"]),
    "change type": (r"\b(?:[iu](?:8|16|32|64|size)|f32|f64|bool|char|String)\b", TYPES),
    "change literal": (r"(?<![\w.])\d+(?![\w.])", ["1.0", "true", '"1"', "()", "-1", "1u8"]),
}


def edit(program: Program, seed: str) -> Program | None:
    chance = random.Random(seed)
    code = NOT_CODE.sub(lambda found: re.sub(r".", " ", found[0]), program.text)
    for kind in chance.sample(list(EDITS), len(EDITS)):
        pattern, replacements = EDITS[kind]
        places = [
            place
            for place in re.finditer(pattern, program.text, re.MULTILINE)
            if code[place.start() : place.end() + 1].strip()
        ]
        if places:
            place = chance.choice(places)
            before, after = program.text[: place.start()], program.text[place.end() :]
            text = before + place.expand(chance.choice(replacements)) + after
            line = before.count("\n") + 1
            name = f"{program.name} ({kind}, line {line})"
            return dataclasses.replace(program, name=name, text=text, is_edit=True)
    return None


def edits_of(programs: list[Program], count: int, seed: int) -> Iterator[Program]:
    """Up to `count` different edits, spread evenly over the programs."""
    order = random.Random(seed).sample(programs, len(programs))
    seen = {program.text for program in programs}
    made = 0
    # Tiny programs may have fewer edits than are asked for, so the attempts are bounded.
    for attempt in range(4 * count):
        original = order[attempt % len(order)]
        edited = edit(original, f"{seed} {attempt // len(order)} {original.text}")
        if edited and edited.text not in seen:
            seen.add(edited.text)
            yield edited
            made += 1
            if made == count:
                return

"""The referee contradicts an oracle that has one rule switched off."""

import json
from typing import Any

import pytest
from workbench import CORPUS, Workbench

# A case that a rule's absence changes but the referee has no say on is no reason to try for ever.
MOST_CASES_TRIED = 12

DESK = "mod desk { pub struct Pen { ink: u8 = 3, pub cap: u8 } }\n"
PAIR = "struct Pair<'a> { a: u8, b: &'a u8, name: String }\n"
SIBLINGS = "let p: Pair;\np.a = 1;\np.b = &p.a;\np.name = String::new();\n"

# Each breaks one rule, in a way that a laxer rewriting would lose.
SLIPS = {
    "private field read": (
        "rfc1806",
        "stable.field.privacy",
        DESK + "fn make() -> desk::Pen { desk::Pen { cap: 1 } }\nfn main() { make().ink; }",
    ),
    "private field written": (
        "rfc1806",
        "stable.literal.field-privacy",
        DESK + "fn main() {\ndesk::Pen { cap: 1 };\ndesk::Pen { cap: 1, ink: 2 };\n}",
    ),
    "private field in a pattern": (
        "rfc3681+future-private-defaults",
        "stable.pattern.field-privacy",
        DESK
        + "fn main() {\nlet pen = desk::Pen { cap: 1, .. };\nlet desk::Pen { ink, .. } = pen;\n}",
    ),
    "private field left to the rest": (
        "rfc3681",
        "rfc3681.rest.privacy",
        DESK + "fn main() { desk::Pen { cap: 1, .. }; }",
    ),
    "coerced default": (
        "derive-manual-default",
        "derive-manual-default.default.unifies",
        "struct S { a: &'static [u8] = if true { &[1] } else { &[2] } }\nfn main() {}",
    ),
    "static bound": (
        "gradual-init",
        "stable.borrow.outlives",
        "struct S<T: 'static> { a: T, b: u8 }\n"
        "fn main() {\nlet x = 1;\nlet s: S<_>;\ns.a = &x;\ns.b = 1;\n}",
    ),
    "bound on a value that is never whole": (
        "gradual-init",
        "stable.borrow.lifetimes",
        "struct S<T> where T: 'static { a: T, b: String }\n"
        "fn fill<V>(v: V) {\nlet s: S<V>;\ns.b = String::new();\ndrop(s.b);\ns.a = v;\n}\n"
        "fn main() {}",
    ),
    "packed field": (
        "gradual-init",
        "stable.unsafe.required",
        "#[repr(packed)] struct S { a: u8, b: u32 }\n"
        "fn main() {\nlet s: S;\ns.b = 2;\nlet r = &s.b;\ns.a = *r as u8;\n}",
    ),
    "moved while a number is borrowed": (
        "gradual-init",
        "gradual-init.sibling.immovable",
        f"{PAIR}fn main() {{\n{SIBLINGS}drop(p);\n}}",
    ),
    "number read after the move": (
        "gradual-init",
        "stable.move.use-after",
        f"{PAIR}fn main() {{\nlet p: Pair;\np.name = String::new();\nlet r = &p.name;\n"
        "p.a = r.len() as u8;\np.b = &1;\ndrop(p);\nlet _n = p.a;\n}",
    ),
    "changed while the whole is borrowed": (
        "gradual-init",
        "stable.borrow.conflict",
        f"{PAIR}fn main() {{\n{SIBLINGS}let whole = &p;\ndrop(p.name);\nwhole.a;\n}}",
    ),
    "filled again without mut": (
        "gradual-init",
        "gradual-init.binding.refill",
        "fn fill(p: (String, u8)) {\ndrop(p);\np.1 = 1;\n}\nfn main() {}",
    ),
}


def opinion(bench: Workbench, *arguments: str, stdin: str = "") -> dict[str, Any]:
    done = bench.fieldspec("check", *arguments, "--confirm", "--format=json", stdin=stdin)
    assert done.out, done.err
    report = json.loads(done.out)
    assert (done.code == 5) == (report["second_opinion"]["result"] == "disagrees")
    return {"verdict": report["verdict"], **report["second_opinion"]}


def is_contradicted(bench: Workbench, rule: dict[str, Any]) -> bool:
    # A wrong acceptance is the fault that matters most, so cases that break the rule come first.
    cases = sorted(rule["pinned_by"], key=lambda case: case not in rule["broken_in"])
    for case in cases[:MOST_CASES_TRIED]:
        name, _, revision = case.partition("#")
        flags = [f"--without={rule['id']}", *([f"--revision={revision}"] if revision else [])]
        if opinion(bench, str(CORPUS / f"{name}.rs"), *flags)["result"] == "disagrees":
            return True
    return False


def test_each_refereed_rule_is_missed_by_the_referee_when_it_is_off(bench: Workbench) -> None:
    rules = json.loads(bench.fieldspec("coverage", "--format=json").out)["rules"]
    refereed = [rule for rule in rules if rule["refereed"]]
    assert len(refereed) > 80
    assert [rule["id"] for rule in refereed if not is_contradicted(bench, rule)] == []

    # The control: the rewriting removes a `..` that has nothing to fill, so this rule cannot pass.
    (ban,) = (rule for rule in rules if rule["id"] == "rfc3681.rest.no-defaults")
    assert not ban["refereed"]
    assert not is_contradicted(bench, ban)


@pytest.mark.parametrize(("spec", "rule", "source"), SLIPS.values(), ids=SLIPS)
def test_one_rewriting_serves_both_verdicts(
    bench: Workbench, spec: str, rule: str, source: str
) -> None:
    log = bench.folder / "rewritten"
    spy = bench.script("spy", f'[ -f main.rs ] && cp main.rs "{log}"\nexec rustc "$@"')
    flags = ["-", f"--spec={spec}", f"--referee={spy}"]
    right = opinion(bench, *flags, stdin=source)
    assert (right["verdict"], right["result"]) == ("reject", "agrees"), right["detail"]
    rewritten = log.read_text()
    log.unlink()
    wrong = opinion(bench, *flags, f"--without={rule}", stdin=source)
    assert (wrong["verdict"], wrong["result"]) == ("accept", "disagrees"), wrong["detail"]
    assert log.read_text() == rewritten


def test_a_closed_type_stays_closed_beside_a_literal_that_may_build_it(bench: Workbench) -> None:
    bench.write("auxiliary/desk.rs", "#[non_exhaustive]\npub struct Pen { pub n: u8 = 1 }")
    head = "//@ spec: rfc3681+future-non-exhaustive\n//@ aux-crate: desk=desk.rs\n"
    bench.write("pen.rs", head + "fn main() {\ndesk::Pen { .. };\ndesk::Pen { n: 2 };\n}\n")
    wrong = opinion(bench, "pen.rs", "--without=stable.literal.non-exhaustive")
    assert (wrong["verdict"], wrong["result"]) == ("accept", "disagrees")


def test_without_says_why_the_program_is_not_run(bench: Workbench) -> None:
    source = DESK + "fn main() { desk::Pen { cap: 1, .. }; }"
    done = bench.fieldspec("check", "-", "--without=rfc3681.rest.privacy", stdin=source)
    assert (done.code, "not run: it breaks a rule that is switched off" in done.out) == (0, True)


def test_without_takes_only_a_rule_of_the_spec(bench: Workbench) -> None:
    done = bench.fieldspec("check", "-", "--without=rfc3681.rest.privcy", stdin="fn main() {}")
    assert (done.code, "rfc3681.rest.privacy" in done.err) == (2, True)

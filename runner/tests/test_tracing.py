"""`coverage --text`, on a small proposal of our own."""

import json
import re
import shutil
import textwrap

import pytest
import tomllib
from playwright.sync_api import expect, sync_playwright
from workbench import PRIVATE, PROJECT, VALID, Finished, Workbench

TEXT = """\
# Pens

Pens are tedious to build, since every one of their well-known parts must be spelt out.

## Design

A `..` at the end gives each part that is left out the value that its maker chose:

```rust
Pen { .. }
```

1. Nobody may build a pen whose parts they cannot see.
2. Ink is <b onclick="alert(1)">beside</b> [the point](javascript:alert(1)).

<script>document.title = "ran"</script>
"""

MARKS = [
    ("Pens", 'why = "Motivation."'),
    ("Design", 'rules = ["rfc3681.rest.fills"]'),
    ("Design", 'rules = ["rfc3681.rest.privacy"]'),
    ("Design", 'why = "An aside."'),
    ("Design", 'why = "An aside."'),
]


def trace(bench: Workbench, text: str, *options: str) -> Finished:
    bench.write("pens.md", text)
    return bench.fieldspec("coverage", "cases", "--text", "pens.md", *options)


def troubles(bench: Workbench, text: str) -> list[tuple[str, int | None, list[str]]]:
    done = trace(bench, text, "--trace=pens.toml", "--format=json", "--fail-under=100")
    passages = json.loads(done.out)["text"]["passages"]
    found = [(p["state"], p["line"], p["rules"]) for p in passages if p["state"] != "traced"]
    assert done.code == (1 if found else 0)
    return found


@pytest.fixture(autouse=True)
def traced(bench: Workbench) -> None:
    """Traces the text as a user would, from the digests that the command lists."""
    bench.corpus(valid=VALID, private=PRIVATE)
    listed = trace(bench, TEXT, "--fail-under=1")
    assert listed.code == 1
    digests = re.findall(r"untraced, .* digest (\w+)", listed.out)
    bench.write(
        "pens.toml",
        'format = 1\nspec = "rfc3681"\n'
        + "".join(
            f'[[passages]]\nsection = "{section}"\ndigests = ["{digest}"]\n{mark}\n'
            for digest, (section, mark) in zip(digests, MARKS, strict=True)
        ),
    )


@pytest.mark.parametrize("width", [19, 33, 62, 200])
def test_rewrapping_changes_nothing(bench: Workbench, width: int) -> None:
    lines = [
        textwrap.fill(line, width, subsequent_indent="   " if line[:1] == "1" else "")
        if re.match(r"Pens |A |1\.", line)
        else line
        for line in TEXT.splitlines()
    ]
    assert troubles(bench, "\ufeff" + "\r\n".join(lines)) == []


PRIVACY = ["rfc3681.rest.privacy"]
NOBODY = "1. Nobody may build a pen whose parts they cannot see.\n"


@pytest.mark.parametrize(
    ("old", "new", "found"),
    [
        ("Nobody may", "Anybody may", [("changed", 13, PRIVACY)]),
        ("Pen { .. }", "Pen { ... }", [("changed", 7, ["rfc3681.rest.fills"])]),
        ("tedious", "easy", [("changed", 3, [])]),
        (NOBODY, "1. A pen must have a cap.\n" + NOBODY, [("untraced", 13, [])]),
        ("## Design\n", "## Design\n\nA pen must have a cap.\n", [("untraced", 7, [])]),
        (NOBODY, "", [("gone", None, PRIVACY)]),
        ("<script>", "## Later\n\n<script>", [("changed", 18, [])]),
    ],
)
def test_an_edit_lists_just_its_passage(bench: Workbench, old: str, new: str, found: list) -> None:
    assert troubles(bench, TEXT.replace(old, new)) == found
    for form in ("human", "markdown", "html"):
        done = trace(bench, TEXT.replace(old, new), "--trace=pens.toml", f"--format={form}")
        assert ("not traced" if found[0][0] == "untraced" and form == "html" else found[0][0]) in (
            done.out.lower()
        )


def test_a_rule_of_the_text_that_no_case_pins_fails_too(bench: Workbench) -> None:
    (bench.folder / "cases/private.rs").unlink()
    done = trace(bench, TEXT, "--trace=pens.toml", "--fail-under=100")
    assert done.code == 1
    assert "No case pins rfc3681.rest.privacy" in done.out


def test_the_page_marks_each_passage_and_keeps_html_as_text(bench: Workbench) -> None:
    bench.fieldspec("run", "cases", bench.stand_in("exit 0"), "--filter=private", "--json=run.json")
    done = trace(bench, TEXT, "--trace=pens.toml", "--results=run.json", "--format=html")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 360, "height": 700})
        page.goto(bench.write("page.html", done.out).as_uri())
        assert page.locator("script, b, [onclick], a[href^=javascript]").count() == 0
        expect(page.locator("article")).to_contain_text('<script>document.title = "ran"</script>')
        expect(page.locator(".passage").first).to_contain_text("No rule. Motivation.")
        expect(page.locator(".passage").nth(1)).to_contain_text("rustc: not judged")
        privacy = page.locator("li .passage").first
        expect(privacy).to_contain_text("rustc 0/1")
        privacy.get_by_text("Pinned by 1 case").click()
        privacy.get_by_role("button", name="private").click()
        expect(page.locator(".case:visible")).to_contain_text("desk::Pen { .. }")
        page.get_by_role("button", name="Close").click()
        expect(page.locator(".case:visible")).to_have_count(0)
        assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_deep_nesting_is_no_crash(bench: Workbench) -> None:
    assert trace(bench, "> " * 50_000 + "deep\n", "--format=html").code == 0


def test_bad_input_names_its_file_and_cause(bench: Workbench) -> None:
    bench.write("typo.toml", bench.read("pens.toml").replace("rest.fills", "rest.fils"))
    bench.write("mute.toml", bench.read("pens.toml").replace('why = "Motivation."', ""))
    for text, options, cause in [
        (TEXT, ["--trace=typo.toml"], r"typo.toml:\d+.*did you mean `rfc3681.rest.fills`"),
        (TEXT, ["--trace=mute.toml"], r"mute.toml:\d+.*needs `rules`, or else `why`"),
        (TEXT, ["--trace=pens.toml", "--spec=rfc1806"], r"pens.md: it is the text of rfc3681"),
        ("# Only a heading\n", [], r"pens.md: it has no paragraph"),
        (TEXT.encode("utf-16"), [], r"pens.md.*UTF-16"),
    ]:
        done = trace(bench, text, *options)
        assert done.code == 2
        assert re.search(cause, done.err), done.err


def test_the_bundled_traces_place_every_rule_but_those_of_a_silent_text(bench: Workbench) -> None:
    traces = [tomllib.loads(p.read_text()) for p in (PROJECT / "runner/book/traces").iterdir()]
    placed = {rule for t in traces for mark in t["passages"] for rule in mark.get("rules", [])}
    rules = json.loads(bench.fieldspec("rules", "--format=json").out)["rules"]
    own = {rule["id"] for rule in rules if rule["spec"] in [t["spec"] for t in traces]}
    assert len(traces) == 5
    assert own - placed == {
        "rfc1806.default.lint-level",
        "gradual-init.complete.no-defaults",
        "gradual-init.drop.initialised",
    }

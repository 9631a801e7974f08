"""`rules --format markdown` and `--format reference`, and the chapters of docs/spec/."""

import json
import re
import subprocess
from urllib.parse import unquote

import pytest
from workbench import CORPUS, PROJECT, Workbench

FOLDER = PROJECT / "docs/spec"
PAGES = {path.stem: path.read_text() for path in FOLDER.glob("*.md") if path.stem != "README"}


def chapter(bench: Workbench, spec: str, form: str = "markdown") -> str:
    done = bench.fieldspec("rules", "--spec", spec, "--format", form)
    assert (done.code, done.err) == (0, "")
    return done.out


def entries(page: str) -> dict[str, str]:
    return dict(re.findall(r"^### `(\S+)`\n(.*?)(?=^##+ |\Z)", page, re.M | re.S))


def rules(bench: Workbench, *arguments: str) -> list[dict]:
    return json.loads(bench.fieldspec("rules", "--format=json", *arguments).out)["rules"]


@pytest.mark.parametrize("name", sorted(PAGES))
def test_a_committed_chapter_is_current(bench: Workbench, name: str) -> None:
    assert chapter(bench, name) == PAGES[name], "run scripts/write-spec"


def test_each_rule_is_in_its_proposals_chapter_with_an_example(bench: Workbench) -> None:
    for rule in rules(bench):
        assert "```rust" in entries(PAGES[rule["spec"]])[rule["id"]], rule["id"]
    assert set(re.findall(r"\]\(([\w-]+)\.md\)", (FOLDER / "README.md").read_text())) == set(PAGES)


def test_each_link_to_a_function_finds_it() -> None:
    for page in PAGES.values():
        for entry in entries(page).values():
            name, file, words = re.search(r"\[`(\w+)`\]\((\S+)#:~:text=(\S+)\)", entry).groups()
            assert f"\n{unquote(words)}" in (FOLDER / file).read_text()
            assert unquote(words).endswith(name)
    assert "[`check_rest_privacy`]" in entries(PAGES["rfc3681"])["rfc3681.rest.privacy"]


def test_an_entry_has_its_reading_its_examples_and_its_section() -> None:
    entry = entries(PAGES["rfc3681"])["rfc3681.rest.privacy"]
    for part in ("Our reading", "*Valid.*", "*Invalid.*", "error[E0451]", "#privacy-interactions)"):
        assert part in entry
    assert not re.search(r"//(@|~|\[)", "".join(PAGES.values()))


def test_a_join_gives_the_rules_as_joined(bench: Workbench) -> None:
    rustc = entries(PAGES["rustc-quirks"])
    assert "rfc3681.rest.no-defaults" not in rustc
    assert "*Valid.*" in rustc["rustc-quirks.rest.without-defaults"]
    assert "for an enum" in rustc["rfc3681.derive.bounds"]
    assert "*Invalid.*" in rustc["rustc-quirks.derive.keeps-bounds"]
    assert "rust/issues/146496" in rustc["rustc-quirks.default.eager"]
    assert all("seen on rustc 1." in rustc[name] for name in rustc if name.startswith("rustc-"))
    both = chapter(bench, "rfc3681+rfc3683")
    assert "*Left open" in PAGES["rfc3681"]
    assert "*Left open" not in both
    assert both.count("\n## Deriving") == 1


def test_a_quirk_says_where_it_was_seen(bench: Workbench) -> None:
    eager = next(rule for rule in rules(bench) if rule["id"] == "rustc-quirks.default.eager")
    assert "1.95" in eager["seen_on"]
    assert eager["issue"] == "rust-lang/rust#146496"
    for command in (["explain", eager["id"]], ["rules"]):
        assert ", ".join(eager["seen_on"]) in bench.fieldspec(*command).out


def test_rustdoc_passes_the_reference_chapter(bench: Workbench) -> None:
    text = chapter(bench, "rfc3681", "reference")
    ids = re.findall(r"^r\[(.*)\]$", text, re.M)
    own = {rule["id"] for rule in rules(bench) if rule["spec"] == "rfc3681"}
    assert {name.replace("rfc3681", "default-field-values") for name in own} < set(ids)
    assert len(ids) == len(set(ids))
    assert "```rust,compile_fail,E0451," in text

    # Only a departure of rustc, or a question that the RFC leaves open, excuses an example.
    parts = re.split(r"^r\[.*\]$", text, flags=re.M)
    assert all("**In rustc:**" in part for part in parts if "```rust,ignore" in part)
    ignored = len(re.findall(r"^<!-- ignore: .* -->\n```rust,ignore$", text, re.M))
    done = subprocess.run(
        ["rustdoc", "--test", bench.write("chapter.md", text)],
        env=bench.environment | {"RUSTC_BOOTSTRAP": "1"},
        capture_output=True,
        text=True,
        check=False,
    )
    tested = text.count("```rust") - ignored
    assert f"ok. {tested} passed; 0 failed; {ignored} ignored" in done.stdout, done.stdout


def test_each_case_opens_with_a_sentence_that_stands_alone() -> None:
    leaning = re.compile(
        r"(Nor|And|So (is|do|does)|Not even|Unless it|They|The same (for|after))\b"
    )
    for path in CORPUS.rglob("*.rs"):
        if "auxiliary" in path.parts or not path.read_text().startswith("//@"):
            continue
        found = re.match(r"(?://@.*\n|\n)*((?:// .*\n)+)", path.read_text())
        assert found, path
        assert found[1].endswith(".\n"), path
        assert not leaning.match(found[1], 3), path

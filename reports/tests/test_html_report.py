"""Drives the HTML report in headless Chromium.

Needs `playwright` from PyPI, a `chromium` on the path, and the program: `$FIELDSPEC`, or else
build/fieldspec.
"""

import json
import os
import shutil
import subprocess
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import pytest
from playwright.sync_api import Browser, Page, expect, sync_playwright

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("FIELDSPEC", str(ROOT / "build" / "fieldspec"))
PRIVACY = "rfc3681.rest.privacy"
NEEDS_DEFAULT = "rfc3681.rest.needs-default"
MARKUP = '</script></div><img src=x onerror="document.title=1"> &amp; <!-- ]]>'

Json = dict[str, Any]
Opener = Callable[..., Page]


def fieldspec(*arguments: str | Path) -> str:
    done = subprocess.run([PROGRAM, *arguments], capture_output=True, text=True, check=False)
    assert done.returncode in (0, 1), done.stderr
    return done.stdout


def result(status: str = "passed", outcome: str = "pass", text: str = "") -> Json:
    observed: Json = {"kind": "accepted", "errors": [], "stdout": text, "log": text}
    return {
        "outcome": outcome,
        "status": status,
        "observed": observed | {"exit_code": 0, "rewritten": None},
        "repeat": "fieldspec run one.rs --impl beta",
        "seconds": 0,
        "cached": False,
        "at_fault": [],
    } | dict.fromkeys(["detail", "seen", "known_as", "reason"], text)


def case(name: str, rule: str, beta: Json, comment: str = "") -> Json:
    places = ["line", "column", "end_line", "end_column"]
    places += ["construct_first_line", "construct_last_line"]
    error = {"rule": rule, "code": "E0451", "file": "one.rs", "message": "no", "stage": "check"}
    label = dict.fromkeys(["line", "column", "end_line", "end_column"], 1) | {"message": "defined"}
    advice = {"labels": [label], "help": ["add `pub`"]}
    return {
        "id": name,
        "spec": "rfc3681",
        "sources": [{"file": "one.rs", "text": f"// {comment}\nconst A: S = S {{ .. }};\n"}],
        "expected": {
            "mode": "check-fail",
            "diagnostics": [error | advice | dict.fromkeys(places, 2)],
            "stdout": None,
            "exit_code": None,
        },
        "line": 2,
        "rules": [{"rule": rule, "held": False, "broken": True}],
        "subjects": [rule],
        "results": [result(), beta],
    }


def write_report(folder: Path, cases: list[Json]) -> Path:
    tool = {"family": "", "version": "1.0", "banner": MARKUP, "depth": "run", "specs": ["rfc3681"]}
    record = {
        "format": 1,
        "corpus": "0",
        "shard": {"index": 1, "count": 1},
        "complete": True,
        "started": "2025-01-01T00:00:00Z",
        "seconds": 1,
        "notes": [MARKUP],
        "implementations": [tool | {"name": name} for name in ("alpha+nightly", "beta")],
        "cases": cases,
    }
    (folder / "run.json").write_text(json.dumps(record))
    fieldspec("report", folder / "run.json", "--html", folder / "run.html")
    return folder / "run.html"


@pytest.fixture(scope="module")
def report(tmp_path_factory: pytest.TempPathFactory) -> Path:
    return write_report(
        tmp_path_factory.mktemp("report"),
        [
            case("filling/no-default", NEEDS_DEFAULT, result()),
            case("privacy/agreed", PRIVACY, result()),
            case(f"privacy/markup#{MARKUP}", PRIVACY, result("known", "crash", MARKUP), MARKUP),
            case("privacy/missed", PRIVACY, result("failed", "missed-error")),
        ],
    )


@pytest.fixture(scope="module")
def browser() -> Iterator[Browser]:
    chromium = shutil.which("chromium")
    assert chromium, "install Chromium: apt-get install chromium"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def visit(browser: Browser) -> Iterator[Opener]:
    """Opens a report. The test fails if the page logs anything or asks for another file."""
    page = browser.new_page(viewport={"width": 1280, "height": 800})
    complaints: list[str] = []
    requested: set[str] = set()
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(error.message))
    page.on("request", lambda request: requested.add(request.url.partition("#")[0]))

    def open_report(path: Path, view: str = "#view=rules") -> Page:
        page.goto(path.as_uri() + view)
        return page

    yield open_report
    page.close()
    assert complaints == []
    assert len(requested) == 1


def shown_rules(page: Page) -> list[str]:
    return page.locator("#rules .entry:visible .id").all_inner_texts()


def test_scores_stand_at_the_top(visit: Opener, report: Path) -> None:
    page = visit(report)
    expect(page.locator(".verdict")).to_have_text("The gate fails")
    expect(page.locator("header .figure")).to_have_text(
        ["100% 4 of 4 conform", "50% 2 of 4 conform"]
    )


def test_it_opens_with_each_departure_once(visit: Opener, tmp_path: Path) -> None:
    known = result("known", "missed-error", "It forgets privacy.")
    cases = [
        case("known/long", PRIVACY, known, "a comment that makes it longer"),
        case("known/short", PRIVACY, known),
        case("new", NEEDS_DEFAULT, result("failed", "crash")),
    ]
    page = visit(write_report(tmp_path, cases), "")
    expect(page.locator("#departures h2")).to_have_text(
        ["New against the baseline (1)", "Known departures (1)"]
    )
    card = page.locator(".departure").last
    expect(card).to_contain_text("It forgets privacy.")
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    card.get_by_role("link", name="known/").first.click()
    expect(page.locator("#panel-title")).to_have_text("known/short")


def test_a_card_is_of_one_tool_and_a_bad_case_is_no_departure(
    visit: Opener, tmp_path: Path
) -> None:
    shared = case("shared", PRIVACY, result("known", "crash", "One reason."))
    shared["results"][0] = result("known", "missed-error", "One reason.")
    bad = case("bad", PRIVACY, result("error", "bad-case"))
    bad["results"][0] = bad["results"][1]
    page = visit(write_report(tmp_path, [bad, shared]), "")
    expect(page.locator("#departures h2")).to_have_text(
        ["Faults of a case or of the oracle (1)", "Known departures (2)"]
    )
    expect(page.locator(".departure h3")).to_have_text(
        ["bad case", "alpha+nightly missed-error", "beta crash"]
    )


def test_a_card_numbers_the_lines_that_its_messages_name(visit: Opener, tmp_path: Path) -> None:
    far = case("far", PRIVACY, result("failed", "missed-error"))
    far["sources"][0]["text"] = "// Why.\n" + "const _: () = ();\n" * 40 + "the fault\n"
    far["expected"]["diagnostics"][0]["line"] = 42
    marked = visit(write_report(tmp_path, [far]), "").locator(".departure .marked")
    expect(marked).to_have_text("the fault")
    expect(marked).to_have_attribute("data-line", "42")


def test_a_pass_that_is_no_evidence_is_not_judged(visit: Opener, tmp_path: Path) -> None:
    page = visit(write_report(tmp_path, [case("a", PRIVACY, result() | {"evidence": []})]))
    row = page.locator(f'tr[data-rule="{PRIVACY}"]')
    expect(row.locator('[data-column="beta"]').get_by_label("not judged")).to_be_visible()
    row.get_by_role("link", name="1/1").click()
    expect(page.get_by_role("dialog").locator("td")).to_have_text(["passed", "not judged"])


def test_filter_and_search_narrow_the_rules(visit: Opener, report: Path) -> None:
    page = visit(report)
    assert {PRIVACY, NEEDS_DEFAULT} < set(shown_rules(page))
    page.get_by_label("Disagreements").check()
    assert shown_rules(page) == [PRIVACY]
    page.get_by_label("Disagreements").uncheck()
    page.get_by_label("Search").fill("FILLING/no-default")
    assert shown_rules(page) == [NEEDS_DEFAULT]


def test_a_cell_leads_to_its_cases(visit: Opener, report: Path) -> None:
    page = visit(report)
    page.locator(f'tr[data-rule="{PRIVACY}"]').get_by_role("link", name="1/3").click()
    panel = page.get_by_role("dialog")
    expect(panel.locator("tbody .id").last).to_have_text("privacy/agreed")
    panel.get_by_role("link", name="privacy/missed").click()
    expect(panel.locator(".marked").last).to_have_text("const A: S = S { .. };")
    expect(panel.locator(".mark.label")).to_have_text("defined")
    expect(panel.locator(".mark.expected")).to_contain_text("help: add pub")
    expect(panel).to_contain_text(f"rejected at line 2 ({PRIVACY}, E0451)")
    failure = panel.locator(".result").first
    expect(failure).to_contain_text("new failure: missed-error")
    expect(failure).to_contain_text("fieldspec run one.rs --impl beta")
    page.go_back()
    expect(panel.get_by_role("heading")).to_have_text(PRIVACY)


def test_a_link_to_a_rule_can_be_shared(visit: Opener, report: Path) -> None:
    page = visit(report)
    page.get_by_role("link", name=PRIVACY).first.click()
    assert page.url.endswith(f"#rule={PRIVACY}")
    page.reload()
    expect(page.get_by_role("dialog").get_by_role("heading")).to_have_text(PRIVACY)
    page.goto(f"{report.as_uri()}#rule=no.such-rule")
    expect(page.get_by_role("dialog")).to_contain_text("This report does not hold it.")


def test_markup_shows_as_text(visit: Opener, report: Path) -> None:
    page = visit(report)
    expect(page.locator("header .note")).to_have_text(MARKUP)
    page.get_by_role("link", name="Cases").click()
    page.get_by_role("link", name="privacy/markup").click()
    panel = page.get_by_role("dialog")
    expect(panel.locator("#panel-title")).to_have_text(f"privacy/markup#{MARKUP}")
    expect(panel.locator(".line").first).to_have_text(f"// {MARKUP}")
    expect(panel.locator("pre").first).to_have_text(MARKUP)
    expect(page.locator("img")).to_have_count(0)


def test_the_keyboard_is_enough(visit: Opener, report: Path) -> None:
    page = visit(report)
    page.keyboard.press("/")
    page.keyboard.type("privacy/missed")
    link = page.locator("#rules").get_by_role("link", name=PRIVACY)
    for _ in range(3):  # Past the two filters.
        page.keyboard.press("Tab")
    expect(link).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#panel-title")).to_be_focused()
    page.keyboard.press("Escape")
    expect(link).to_be_focused()


def test_light_and_dark(visit: Opener, report: Path) -> None:
    page = visit(report)
    background = "getComputedStyle(document.body).backgroundColor"
    light = page.evaluate(background)
    page.emulate_media(color_scheme="dark")
    assert page.evaluate(background) != light
    page.get_by_role("button", name="Light / dark").click()
    assert page.evaluate(background) == light


def test_a_phone_needs_no_sideways_scrolling(visit: Opener, report: Path) -> None:
    page = visit(report)
    page.set_viewport_size({"width": 360, "height": 700})
    too_wide = """[...document.querySelectorAll("html, .scroll, dialog")]
        .some((element) => element.scrollWidth > element.clientWidth)"""
    assert not page.evaluate(too_wide)
    page.goto(f"{report.as_uri()}#case=privacy/missed")
    expect(page.get_by_role("dialog")).to_be_visible()
    assert not page.evaluate(too_wide)


def test_ten_thousand_results_come_a_page_at_a_time(visit: Opener, tmp_path: Path) -> None:
    cases = [case(f"many/{number:04}", PRIVACY, result()) for number in range(5000)]
    page = visit(write_report(tmp_path, cases))
    page.get_by_role("link", name="Cases").click()
    rows = page.locator("#cases tbody tr")
    expect(rows).to_have_count(200)
    page.get_by_role("button", name="Show more").click()
    expect(rows).to_have_count(400)
    page.get_by_label("Search").fill("many/4999")
    expect(rows).to_have_count(1)


def test_coverage_shows_what_a_suite_misses(visit: Opener, tmp_path: Path) -> None:
    (tmp_path / "omitted.rs").write_text(
        "struct S { a: u8 = 1, b: u8 }\nfn main() { let _ = S { .. }; }\n"
    )
    path = tmp_path / "coverage.html"
    path.write_text(fieldspec("coverage", tmp_path, "--spec", "rfc3681", "--format", "html"))
    page = visit(path)
    page.get_by_label("Not pinned").check()
    assert PRIVACY in shown_rules(page)
    assert NEEDS_DEFAULT not in shown_rules(page)
    page.goto(f"{path.as_uri()}#rule={NEEDS_DEFAULT}")
    expect(page.get_by_role("dialog").locator("tbody .id")).to_have_text(["omitted"])

"""A later rustc that follows the RFC in place of a quirk has mended it, and is not charged."""

import json

import pytest
from workbench import Workbench, rustc_error

HEAD = "//@ spec: rfc3681+rustc-quirks\n"
EAGER = HEAD + "struct Pen { width: u8 = 1 / 0 } //~ ERROR\nfn main() {}\n"
LAX = HEAD + "//@ check-pass\nstruct Pen { width: u8 }\nfn main() { Pen { width: 1, .. }; }\n"
BOTH = LAX + "enum Ink { #[non_exhaustive] Wet { n: u8 = 1 } }\n"


@pytest.mark.parametrize(
    ("case", "body", "quirk", "otherwise"),
    [
        (EAGER, "exit 0", "default.eager (rust-lang/rust#146496)", "missed-error"),
        (LAX, rustc_error(4, ""), "rest.without-defaults", "false-error"),
        (BOTH, rustc_error(5, ""), "non-exhaustive.variant", "false-error"),
    ],
)
def test_only_a_later_version_can_have_mended_a_quirk(
    bench: Workbench, case: str, body: str, quirk: str, otherwise: str
) -> None:
    bench.corpus(a=case)
    gate = bench.run(bench.stand_in(body, "1.120.0"))
    assert (gate.code, gate.column("outcome"), gate.column("evidence")) == (
        0,
        {"a": "pass"},
        {"a": []},
    )
    assert f"mended upstream: rustc-quirks.{quirk}" in gate.out
    assert bench.run(bench.stand_in(body, "1.95.0")).column("outcome") == {"a": otherwise}


def test_a_later_version_that_follows_neither_is_charged(bench: Workbench) -> None:
    bench.corpus(eager=EAGER, lax=LAX)
    gate = bench.run(bench.stand_in(rustc_error(3, "E0308"), "1.120.0"))
    assert gate.column("outcome") == {"eager": "wrong-error", "lax": "false-error"}


def test_a_test_of_rustcs_says_that_its_quirk_is_mended(bench: Workbench) -> None:
    bench.corpus(a=EAGER.replace(HEAD, "#![feature(default_field_values)]\n"))
    gate = bench.run("--dialect=rustc", bench.stand_in("exit 0", "1.120.0"))
    assert (gate.code, "mended upstream: rustc-quirks.default.eager" in gate.out) == (0, True)


def test_a_known_failure_that_is_mended_says_so(bench: Workbench) -> None:
    bench.corpus(a="//@ check-pass\nstruct Pen { width: u8 = 1 / 0 }\nfn main() {}\n")
    bench.run(bench.stand_in(rustc_error(2, "E0080")), "--bless")
    gate = bench.run(bench.stand_in("exit 0", "1.120.0"))
    assert (gate.column("status"), "mended upstream" in gate.out) == ({"a": "fixed"}, True)
    assert "mended upstream" not in bench.run(bench.stand_in("exit 0")).out


def test_every_quirk_names_the_versions_on_which_it_was_seen(bench: Workbench) -> None:
    rules = json.loads(bench.fieldspec("rules", "--format=json").out)["rules"]
    quirks = [rule for rule in rules if rule["id"].startswith("rustc-quirks.")]
    assert quirks and [rule["id"] for rule in quirks if not rule["seen_on"]] == []

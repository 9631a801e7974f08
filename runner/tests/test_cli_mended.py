"""A later rustc that follows the RFC in place of a quirk has mended it, and is not charged."""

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

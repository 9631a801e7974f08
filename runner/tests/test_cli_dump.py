"""`check --dump`: what a phase made of the program, before the judgement."""

from workbench import Workbench

SOURCE = "macro_rules! seven { () => { 7 } }\nfn main() { let answer = seven!(); }\n"


def test_each_phase_is_shown_before_the_judgement(bench: Workbench) -> None:
    plain = bench.fieldspec("check", "-", stdin=SOURCE).out
    shown = [
        bench.fieldspec("check", "-", f"--dump={phase}", stdin=SOURCE).out
        for phase in ("expanded", "types", "cfg")
    ]
    assert len(set(shown)) == 3
    assert all(text.endswith(plain) and "answer" in text for text in shown)
    assert bench.fieldspec("check", "-", "--dump=cfg", "--format=json", stdin=SOURCE).code == 2

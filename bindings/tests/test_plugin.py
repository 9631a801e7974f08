from xml.etree import ElementTree

import pytest

import fieldspec

RUSTC = ("--fieldspec-impl", "rustc")
BASELINE = ("--fieldspec-baseline", "known.toml")

GOOD = """\
//@ revisions: new old
//@[new] check-pass
//@[old] spec: stable
//@[old] check-fail
struct Dial { notch: u8 = 7 } //[old]~ ERROR stable.field.no-default
fn main() {}
"""
DEPARTS = """\
//@ check-fail
struct Id { n: u8 }
fn main() { Id { n: 1, .. }; } //~ ERROR rfc3681.rest.no-defaults
"""


@pytest.fixture
def suite(pytester):
    (pytester.path / "ui/auxiliary").mkdir(parents=True)
    (pytester.path / "ui/auxiliary/helper.rs").write_text("pub struct Helper;\n")
    (pytester.path / "ui/good.rs").write_text(GOOD)
    (pytester.path / "ui/departs.rs").write_text(DEPARTS)
    return pytester


@pytest.fixture
def blessed(suite):
    assert suite.run("fieldspec", "run", "ui", "--baseline", "known.toml", "--bless").ret == 0
    return suite


def test_it_is_inert_until_asked(suite):
    assert suite.runpytest("ui").ret == pytest.ExitCode.NO_TESTS_COLLECTED


def test_a_failure_shows_the_rule_and_no_traceback(suite):
    result = suite.runpytest(*RUSTC, "ui", "--junitxml=out.xml")
    result.assert_outcomes(passed=2, failed=1)
    result.stdout.fnmatch_lines(["*rfc3681.rest.no-defaults*"])
    result.stdout.no_fnmatch_line("*.py:*")
    assert len(ElementTree.parse(suite.path / "out.xml").findall(".//failure")) == 1


def test_selection_by_keyword_and_by_spec(suite):
    suite.runpytest(*RUSTC, "ui", "-k", "good").assert_outcomes(passed=2, deselected=1)
    suite.runpytest(*RUSTC, "ui", "-m", "stable").assert_outcomes(passed=1, deselected=2)


def test_a_known_failure_is_a_strict_xfail(blessed):
    blessed.runpytest(*RUSTC, *BASELINE, "ui").assert_outcomes(passed=2, xfailed=1)
    (blessed.path / "ui/departs.rs").write_text("fn main() {}\n")
    result = blessed.runpytest(*RUSTC, *BASELINE, "ui")
    result.assert_outcomes(passed=2, failed=1)
    result.stdout.fnmatch_lines(["*XPASS(strict)*"])


def test_a_bad_case_fails_alone(suite):
    (suite.path / "ui/departs.rs").write_text("//@ chek-pass\nfn main() {}\n")
    result = suite.runpytest(*RUSTC, "ui")
    result.assert_outcomes(passed=2, failed=1)
    result.stdout.fnmatch_lines(["*departs.rs:1*check-pass*"])


def test_a_missing_implementation_is_a_usage_error(suite):
    result = suite.runpytest("--fieldspec-impl", "rustc=/no/such/rustc", "ui")
    assert result.ret == pytest.ExitCode.USAGE_ERROR
    result.stderr.fnmatch_lines(["*/no/such/rustc*"])


def test_the_corpus_spreads_over_workers(suite):
    result = suite.runpytest_subprocess(
        *RUSTC, "--fieldspec-corpus", "ui", "-n2", "-k", "good or empty-rest"
    )
    assert result.ret == pytest.ExitCode.OK
    assert result.parseoutcomes()["passed"] > 2
    assert result.parseoutcomes()["xfailed"] > 0


def test_fixtures_give_the_oracle_and_the_cases(pytester):
    pytester.makepyfile("""
        import pytest

        @pytest.mark.fieldspec(filter="rfc3683/bounds")
        def test_each(fieldspec_case, fieldspec_oracle, fieldspec_cases):
            assert fieldspec_case in fieldspec_cases
            assert fieldspec_oracle(fieldspec_case).verdict == fieldspec_case.verdict
    """)
    result = pytester.runpytest("-v", "--strict-markers", "-m", "rfc3683")
    assert result.ret == pytest.ExitCode.OK
    result.stdout.fnmatch_lines(["*test_each?rfc3683/bounds/unit-variant? PASSED*"])


def test_it_reads_rustcs_dialect_and_takes_no_module_for_a_case(pytester):
    pytester.makefile(".rs", a="//@ check-pass\nmod b;\nfn main() { ::b::f() }", b="pub fn f() {}")
    pytester.runpytest(*RUSTC, "--fieldspec-dialect", "rustc").assert_outcomes(passed=1)
    pytester.runpytest(*RUSTC).assert_outcomes(failed=1)


BAD = '//@ check-pass\nfn main() { let _: u8 = "no"; }\n'


def write(pytester, name, text):
    (pytester.path / name).parent.mkdir(parents=True, exist_ok=True)
    (pytester.path / name).write_text(text)


def collected(pytester, *arguments):
    items, _ = pytester.inline_genitems(*arguments)
    return sorted(item.case.id if hasattr(item, "case") else item.name for item in items)


@pytest.mark.parametrize("folder", ["build", "x.egg/deep"])
def test_no_name_of_a_folder_hides_a_case(pytester, folder):
    write(pytester, f"c/{folder}/bad.rs", BAD)
    write(pytester, f"c/{folder}/test_hidden.py", "def test_a(): assert 0")
    write(pytester, "c/a.rs", "fn main() {}\n")
    pytester.runpytest(*RUSTC, "c").assert_outcomes(passed=1, failed=1)
    assert f"{folder}/bad" in collected(pytester, *RUSTC, "c", f"c/{folder}/bad.rs")
    assert collected(pytester, *RUSTC, f"c/{folder}/bad.rs") == ["bad"]
    assert collected(pytester, *RUSTC, "c", f"--ignore=c/{folder}") == ["a"]


def test_a_project_may_lie_below_a_folder_named_auxiliary(pytester, monkeypatch):
    write(pytester, "auxiliary/project/bad.rs", BAD)
    monkeypatch.chdir("auxiliary/project")
    pytester.runpytest(*RUSTC, ".").assert_outcomes(failed=1)


@pytest.mark.parametrize(
    "selection", ['filter="rfc3681/tols"', 'filter=["rfc3681/tools", "rfc3681/tols"]', '"."']
)
def test_a_marker_that_selects_nothing_is_an_error(pytester, selection):
    pytester.makepyfile(
        f"import pytest\n@pytest.mark.fieldspec({selection})\ndef test_a(fieldspec_case): pass"
    )
    result = pytester.runpytest()
    result.assert_outcomes(errors=1)
    result.stdout.fnmatch_lines(["*selects no case*"])


@pytest.mark.parametrize("spec", ["rfc3681", "rfc1806"])
def test_a_spec_selects_what_it_does_for_the_command(pytester, spec):
    pytester.run("fieldspec", "verify", "--spec", spec, "--junit", "junit.xml")
    wanted = len(ElementTree.parse("junit.xml").findall(".//testcase"))
    assert len(collected(pytester, "--fieldspec-corpus", "--fieldspec-spec", spec)) == wanted


def test_a_spec_is_applied_to_a_folder_as_the_command_applies_it(suite):
    result = suite.runpytest(*RUSTC, "ui", "--fieldspec-spec=rfc3681", "-k", "good")
    result.assert_outcomes(passed=2, deselected=1)
    assert "good#old" in collected(suite, *RUSTC, "ui", "--fieldspec-spec=rfc3681")


def test_with_no_path_a_stray_file_is_no_case(suite):
    write(suite, "src/main.rs", "fn main() { serde::go() }\n")
    write(suite, "build/bad.rs", BAD)
    assert collected(suite, *RUSTC) == ["ui/departs", "ui/good#new", "ui/good#old"]
    corpus = [case.id for case in fieldspec.cases(spec="stable")]
    assert collected(suite, "--fieldspec-corpus", "--fieldspec-spec=stable") == corpus


def test_cases_that_are_all_skipped_do_not_pass(pytester):
    write(pytester, "a.rs", "//@ ignore-test\n")
    result = pytester.runpytest(*RUSTC)
    assert result.ret == pytest.ExitCode.TESTS_FAILED
    result.stdout.fnmatch_lines(["*nothing was judged*"])


def test_it_judges_a_function_against_the_baseline_in_the_repository(pytester):
    pytester.makepyfile(
        mine="""
        import fieldspec
        lax = fieldspec.Implementation("lax", check=lambda _: [])
        if __name__ == "__main__":
            fieldspec.run(impl=lax, filter="privacy/sibling-module", bless=True)
        """
    )
    flags = ("--fieldspec-impl=mine:lax", fieldspec.corpus() / "rfc3681/privacy/sibling-module.rs")
    pytester.runpytest(*flags).assert_outcomes(failed=1)
    pytester.runpython(pytester.path / "mine.py")
    pytester.runpytest(*flags).assert_outcomes(xfailed=1)
    assert pytester.runpytest("--fieldspec-impl=mine:absent").ret == pytest.ExitCode.USAGE_ERROR

// Reading cases, and holding errors against them.
#include "runner/cases/case.h"

#include <boost/test/unit_test.hpp>

#include "runner/gate/judge.h"

namespace fieldspec {
namespace {

Diagnostic demanded(int line, const char* code, Stage stage = Stage::kCheck) {
  return {.rule = "r",
          .code = code,
          .file = "a.rs",
          .line = line,
          .construct_first_line = line,
          .construct_last_line = line + 1,
          .stage = stage};
}

std::string_view outcome_of(std::vector<Diagnostic> expected, std::vector<ObservedError> errors,
                            Depth depth = Depth::kRun) {
  const auto kind = errors.empty() ? Observation::Kind::kAccepted : Observation::Kind::kRejected;
  return to_string(judge({}, {Mode::kCheckFail, std::move(expected)}, {{.depth = depth}},
                         {kind, std::move(errors)})
                       .outcome);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(cases)

BOOST_AUTO_TEST_CASE(each_mark_points_at_its_line) {
  const Case subject =
      parse_cases(
          "a //~ ERROR E0001\n//~^ ERROR some words\n//~| ERROR rfc3681.rest.privacy\n//~v ERROR\n"
          "b //~ WARN not judged\n//~? ERROR anywhere\n",
          "a.rs")
          .at(0);
  std::vector<int> lines;
  for (const Annotation& each : subject.annotations) lines.push_back(each.line.value_or(0));
  BOOST_TEST(lines == (std::vector{1, 1, 1, 5, 0}));
  BOOST_TEST(subject.annotations.at(0).code == "E0001");
  BOOST_TEST(subject.annotations.at(2).rule == "rfc3681.rest.privacy");
  BOOST_TEST((subject.mode == Mode::kCheckFail));
}

BOOST_AUTO_TEST_CASE(a_revision_has_its_own_directives_and_annotations) {
  const std::vector<Case> both = parse_cases(
      "//@ revisions: old new\n//@[old] spec: stable\n//@ spec: rfc1806\n//@[new] run-pass\n"
      "x //[old]~ ERROR\n",
      "a.rs");
  BOOST_TEST_REQUIRE(both.size() == 2U);
  BOOST_TEST(both[0].spec.name() == "stable");
  BOOST_TEST(both[0].annotations.size() == 1U);
  BOOST_TEST(both[1].spec.name() == "rfc1806");
  BOOST_TEST(both[1].annotations.empty());
  BOOST_TEST(both[1].program.root.cfg == std::vector<std::string>{"new"});
}

BOOST_AUTO_TEST_CASE(a_directive_that_cannot_be_honoured_skips_the_case) {
  BOOST_TEST(parse_cases("//@ compile-flags: -O\n", "a.rs").at(0).skip ==
             "`compile-flags: -O` cannot be honoured");
  BOOST_TEST(parse_cases("//@ run-rustfix\n", "a.rs").at(0).skip.empty());
}

BOOST_AUTO_TEST_CASE(an_error_counts_on_any_line_of_the_construct) {
  BOOST_TEST(outcome_of({demanded(3, "E0063")}, {{"a.rs", 4, 1, "E0063"}}) == "pass");
  BOOST_TEST(outcome_of({demanded(3, "")}, {{"a.rs", 3, 1, "E0999"}}) == "pass");
  BOOST_TEST(outcome_of({demanded(3, "E0063")}, {{"a.rs", 5, 1, "E0063"}}) == "wrong-error");
  BOOST_TEST(outcome_of({demanded(3, "E0063")}, {{"b.rs", 3, 1, "E0063"}}) == "wrong-error");
}

BOOST_AUTO_TEST_CASE(only_an_earlier_phase_excuses_a_missing_error) {
  const std::vector both = {demanded(1, "E0308"), demanded(7, "E0451")};
  BOOST_TEST(outcome_of(both, {{"a.rs", 1, 1, "E0308"}}) == "pass");
  BOOST_TEST(outcome_of(both, {{"a.rs", 7, 1, "E0451"}}) == "missed-error");
}

BOOST_AUTO_TEST_CASE(an_implementation_is_judged_to_its_depth) {
  BOOST_TEST(outcome_of({demanded(1, "E0308")}, {}, Depth::kParse) == "pass");
  BOOST_TEST(outcome_of({demanded(1, "E0308")}, {{"a.rs", 9}}, Depth::kParse) == "false-error");
  BOOST_TEST(outcome_of({demanded(1, "E0308")}, {}, Depth::kCheck) == "missed-error");
  BOOST_TEST(outcome_of({demanded(1, "E0080", Stage::kBuild)}, {}, Depth::kCheck) == "pass");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fieldspec

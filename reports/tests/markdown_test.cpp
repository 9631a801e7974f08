// The Markdown reports.
#include "reports/markdown.h"

#include <boost/test/unit_test.hpp>

#include "reports/markdown_writer.h"

namespace fieldspec {
namespace {

RunRecord run_of(std::size_t count, const Result& result) {
  RunRecord run{.implementations = {{.name = "tool", .version = "1.0"}}};
  for (std::size_t i = 0; i < count; ++i) {
    run.cases.push_back({.id = "topic/<b>" + std::to_string(i),
                         .subjects = {"rfc3681.rest.privacy"},
                         .results = {result}});
  }
  return run;
}

bool has_text(const std::string& report, std::string_view text) {
  return report.find(text) != std::string::npos;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(markdown_reports)

BOOST_AUTO_TEST_CASE(text_stays_text) {
  BOOST_TEST(markdown::text("<b>*a*\n[x](y)") == R"(\<b\>\*a\* \[x\](y))");
  BOOST_TEST(markdown::code("a``b") == "``` a``b ```");
  BOOST_TEST(markdown::prose("`Vec<T>` or <T>") == R"(`Vec<T>` or \<T\>)");
  BOOST_TEST(markdown::code_block("```\nx") == "````text\n```\nx\n````\n\n");
  BOOST_TEST(markdown::table({{"a|b"}}) == "| a\\|b |\n| --- |\n\n");
}

BOOST_AUTO_TEST_CASE(a_new_failure_is_explained_and_charged_to_its_rule) {
  const std::string report = render_markdown(
      run_of(1, {.outcome = Outcome::kMissedError, .status = Status::kFailed, .repeat = "again"}));
  BOOST_TEST(report.starts_with("# fieldspec: the gate fails\n"));
  BOOST_TEST(has_text(report, "<summary>topic/&lt;b>0 [tool]: new failure: missed-error"));
  BOOST_TEST(has_text(report, "repeat:   again"));
  BOOST_TEST(has_text(report, "| `rfc3681.rest.privacy` | ✗ 0/1 |"));
}

BOOST_AUTO_TEST_CASE(a_known_failure_stays_visible) {
  const std::string report = render_markdown(
      run_of(1, {.outcome = Outcome::kCrash, .status = Status::kKnown, .reason = "Reported."}));
  BOOST_TEST(report.starts_with("# fieldspec: the gate holds\n"));
  BOOST_TEST(has_text(report, "| `topic/<b>0` | tool | crash | Reported. | 1 |"));
}

BOOST_AUTO_TEST_CASE(an_interrupted_run_does_not_look_green) {
  RunRecord run = run_of(1, {});
  run.complete = false;
  BOOST_TEST(render_markdown(run).starts_with("# fieldspec: the run was interrupted"));
}

BOOST_AUTO_TEST_CASE(many_failures_fit_a_job_summary) {
  RunRecord run = run_of(
      2000,
      {.outcome = Outcome::kCrash, .status = Status::kFailed, .detail = std::string(9000, 'x')});
  BOOST_TEST(has_text(render_markdown(run), "<summary>2000 cases [tool]: new failure: crash"));
  for (CaseRecord& record : run.cases) record.results.front().causes = {record.id};
  const std::string report = render_markdown(run);
  BOOST_TEST(report.size() < std::size_t{1} << 20U);
  BOOST_TEST(has_text(report, "And 1960 more."));
}

BOOST_AUTO_TEST_CASE(only_all_make_a_hundred_percent) {
  BOOST_TEST(fraction(9999, 10000) == "9999 of 10000 (99.9%)");
  BOOST_TEST(fraction(3, 3) == "3 of 3 (100%)");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fieldspec

// The reports stay well-formed, whatever bytes a compiler prints.
#include <algorithm>
#include <pugixml.hpp>

#include "oracle/tests/property.h"
#include "oracle/text.h"
#include "reports/html.h"
#include "reports/json.h"
#include "reports/junit.h"
#include "reports/markdown.h"
#include "reports/terminal.h"
#include "reports/text.h"

namespace fieldspec {
namespace {

std::string pick_bytes() {
  const auto piece =
      rc::gen::oneOf(rc::gen::resize(4, rc::gen::arbitrary<std::string>()),
                     rc::gen::element<std::string>(
                         "]]>", "<injected>", "</script>", "&", "\"", "\033[31m", "\xEF\xBF\xBF",
                         "\xED\xA0\x80", "\xC3", "é", "\r", "\n::error::", std::string(1, '\0')));
  std::string bytes;
  for (std::size_t count = pick_below(6); count > 0; --count) bytes += *piece;
  return bytes;
}

RunRecord pick_failed_run() {
  const Observation observed{.kind = static_cast<Observation::Kind>(pick_below(4)),
                             .errors = {{"a.rs", 1, 1, pick_bytes(), pick_bytes()}},
                             .output = pick_bytes(),
                             .exit_code = 1,
                             .log = pick_bytes()};
  const Result result{.outcome = Outcome::kFalseError,
                      .status = *rc::gen::element(Status::kFailed, Status::kChanged),
                      .detail = pick_bytes(),
                      .seen = pick_bytes(),
                      .observed = observed,
                      .reason = pick_bytes()};
  return {.notes = {pick_bytes()},
          .implementations = {{.name = "rustc", .version = pick_bytes(), .banner = pick_bytes()}},
          .cases = {{.id = "a" + pick_bytes(),
                     .spec = "rfc3681",
                     .sources = {{"a.rs", pick_bytes()}},
                     .expected = Expectation(),
                     .results = {result}}}};
}

// pugixml reads more than XML allows, so the characters are checked apart from it.
void assert_plain_text(const std::string& text) {
  const auto is_control = [](unsigned char byte) {
    return byte < ' ' && byte != '\n' && byte != '\t';
  };
  RC_ASSERT(std::ranges::none_of(text, is_control));
  RC_ASSERT(text.find("\xEF\xBF\xBF") == std::string::npos);
  RC_ASSERT(decode_text(text, "the report") == text);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(any_bytes)

BOOST_AUTO_TEST_CASE(junit_stays_well_formed) {
  check_property([] {
    const std::string xml = render_junit(pick_failed_run());
    assert_plain_text(xml);
    pugi::xml_document document;
    RC_ASSERT(static_cast<bool>(document.load_string(xml.c_str())));
    RC_ASSERT(document.select_nodes("//testcase/failure").size() == 1U);
    RC_ASSERT(document.select_nodes("//injected").empty());
  });
}

BOOST_AUTO_TEST_CASE(a_record_is_read_back_as_it_was_written) {
  check_property([] {
    const std::string json = render_json(pick_failed_run());
    RC_ASSERT(render_json(parse_record(json, "run.json")) == json);
  });
}

BOOST_AUTO_TEST_CASE(text_stays_text_in_html_and_markdown) {
  check_property([] {
    const RunRecord run = pick_failed_run();
    const std::string html = render_html(run);
    assert_plain_text(html);
    RC_ASSERT(html.find("<injected>") == std::string::npos);
    assert_plain_text(render_markdown(run));
  });
}

BOOST_AUTO_TEST_CASE(nothing_steers_a_terminal_or_a_workflow) {
  check_property([] {
    const RunRecord run = pick_failed_run();
    const std::string summary = render_summary(run, {});
    assert_plain_text(summary);
    for (const std::string_view line : split_lines(summary))
      RC_ASSERT(!trim(line).starts_with("::"));
    RC_ASSERT(split_lines(render_github_annotations(run)).size() == 1U);
  });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fieldspec

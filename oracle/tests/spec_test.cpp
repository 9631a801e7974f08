// The rules as data, the joining of proposals, and the reading of text.
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <set>
#include <string>

#include "oracle/oracle.h"
#include "oracle/text.h"

namespace fieldspec {
namespace {

template <class Error, class Action>
std::string message_of(Action action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

std::string spec_error(std::string_view text) {
  return message_of<SpecError>([&] { Spec::parse(text); });
}

std::string decoding_error(std::string_view bytes) {
  return message_of<InputError>([&] { decode_text(bytes, "a.rs"); });
}

}  // namespace

BOOST_AUTO_TEST_CASE(each_rule_is_stated_once_under_a_heading_of_its_proposal) {
  std::set<std::string_view> ids;
  for (const Proposal* proposal : all_proposals()) {
    for (const Rule* rule : proposal->rules) {
      BOOST_TEST_INFO_SCOPE(rule->id);
      BOOST_TEST(ids.insert(rule->id).second);
      BOOST_TEST(rule->spec() == proposal->name);
      BOOST_TEST(rule->statement.ends_with('.'));
      BOOST_TEST(find_rule(rule->id) == rule);
      BOOST_TEST(std::ranges::count(proposal->sections, rule->section, &Section::heading) == 1);
    }
  }
}

BOOST_AUTO_TEST_CASE(each_heading_has_rules_or_says_why_not) {
  for (const Proposal* proposal : all_proposals()) {
    for (const Section& section : proposal->sections) {
      BOOST_TEST_INFO_SCOPE(proposal->name << ": " << section.heading);
      const bool has_rules =
          std::ranges::count(proposal->rules, section.heading, &Rule::section) > 0;
      BOOST_TEST(has_rules == section.remark.empty());
    }
    for (const Question& question : proposal->questions) {
      BOOST_TEST_INFO_SCOPE(question.question);
      BOOST_TEST(std::ranges::count(proposal->sections, question.section, &Section::heading) == 1);
      BOOST_TEST(std::ranges::count(proposal->rules, question.rule) == 1);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_join_has_one_spelling) {
  BOOST_TEST(Spec().name() == "rfc3681");
  BOOST_TEST(Spec::parse("stable").name() == "stable");
  BOOST_TEST(Spec::parse("rfc3683 + stable + rfc3681").name() == "rfc3681+rfc3683");
  BOOST_TEST(Spec::parse("gradual-init+rfc1806").name() == "rfc1806+gradual-init");
  BOOST_TEST(Spec::parse("rustc-quirks").name() == "rfc3681+rustc-quirks");
}

BOOST_AUTO_TEST_CASE(a_bad_spec_is_refused_with_the_reason) {
  BOOST_TEST(spec_error("rfc3861") == "unknown spec `rfc3861`; did you mean `rfc3681`?");
  BOOST_TEST(spec_error("rfc3681+").starts_with("unknown spec ``; the specs are stable, rfc3681"));
  BOOST_TEST(spec_error("rfc1806+rfc3681").starts_with("`rfc3681` and `rfc1806` are rivals"));
  BOOST_TEST(spec_error("derive-manual-default+rustc-quirks").find("rivals") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(text_is_read_as_people_save_it) {
  using namespace std::string_view_literals;
  BOOST_TEST(decode_text("\xEF\xBB\xBFone\r\ntwo\r", "a.rs") == "one\ntwo\r");
  BOOST_TEST(decoding_error("\xFF\xFEn\0"sv) ==
             "a.rs:1:1: the file is in UTF-16: save it as UTF-8");
  BOOST_TEST(decoding_error("m\0o\0d\0"sv) == "a.rs:1:1: the file is in UTF-16: save it as UTF-8");
  BOOST_TEST(decoding_error("\n// é \xE9!").starts_with("a.rs:2:6: the byte 0xE9 is not UTF-8"));
}

BOOST_AUTO_TEST_CASE(a_column_counts_characters) {
  const Program program{{.file = "a.rs", .text = "struct Größe(u8 = 1);\nfn main() {}"}};
  const Judgement ascii = Oracle().check({{.text = "struct Groze(u8 = 1);\nfn main() {}"}});
  const Judgement judgement = Oracle().check(program);
  BOOST_REQUIRE(judgement.diagnostics.size() == 1);
  BOOST_TEST(judgement.diagnostics[0].rule == "rfc3681.field.no-tuple");
  BOOST_TEST(judgement.diagnostics[0].column == ascii.diagnostics.at(0).column);
}

BOOST_AUTO_TEST_CASE(switching_a_rule_off_changes_what_it_decides) {
  const Program program{{.text = R"(
      struct Dial { notch: u8 = 1 }
      fn main() { print!("{}", Dial { notch: 2 }.notch) })"}};
  Oracle oracle;
  BOOST_TEST(oracle.check(program).output.value() == "2");
  const CheckOptions without{.disabled_rules = {"rfc3681.precedence.written"}};
  BOOST_TEST(oracle.check(program, without).output.value() == "1");
  BOOST_CHECK_THROW(oracle.check(program, {.disabled_rules = {"no.such.rule"}}), SpecError);
}

}  // namespace fieldspec

// Reading what tools print, and what is written for them.
#include "oracle/tests/property.h"
#include "runner/implementations/error_pattern.h"
#include "runner/implementations/rustc_errors.h"
#include "runner/implementations/tool.h"

namespace fieldspec {

BOOST_AUTO_TEST_SUITE(tool_output)

BOOST_AUTO_TEST_CASE(a_pattern_finds_errors_among_other_lines) {
  const std::vector<ErrorPattern> patterns = {
      ErrorPattern("{file}:{line}:{column}: error[{code}]: {message}"),
      ErrorPattern("error: {message}\n{any}--> {file}:{line}")};
  const std::vector<ObservedError> errors = find_errors(
      "a.rs:1:1: warning: x\r\nC:\\a:b.rs:12:3: \033[1;31merror[E1]\033[0m: no: way\r\n"
      "error: two lines\n  --> b.rs:7\nerror: with no place\n",
      patterns);
  const std::vector<ObservedError> expected = {{"C:\\a:b.rs", 12, 3, "E1", "no: way"},
                                               {"b.rs", 7, 0, "", "two lines"}};
  BOOST_TEST((errors == expected));
}

BOOST_AUTO_TEST_CASE(a_long_line_that_nearly_matches_is_given_up) {
  const ErrorPattern pattern("{any}:{any}:{any}:{file}:{line}!");
  BOOST_TEST(find_errors(std::string(100'000, ':'), {pattern}).empty());
}

BOOST_AUTO_TEST_CASE(an_error_in_a_macro_also_lies_on_its_calls) {
  const RustcMessages messages = read_rustc_messages(
      R"({"level":"error","message":"m","code":null,"spans":[{"is_primary":true,)"
      R"("file_name":"/rustc/x/macros.rs","line_start":900,"expansion":{"span":{)"
      R"("file_name":"main.rs","line_start":2,"column_start":5,"expansion":{"span":{)"
      R"("file_name":"main.rs","line_start":8}}}}}]})"
      "\n"
      R"({"level":"error","message":"aborting due to 1 previous error","spans":[]})");
  const std::vector<ObservedError> expected = {{"main.rs", 2, 5, "", "m", {8}}};
  BOOST_TEST((messages.errors == expected));
}

BOOST_AUTO_TEST_CASE(json_of_any_shape_is_survived) {
  check_property([] {
    const auto value =
        rc::gen::element<std::string>("null", "3", "\"x\"", "[1,[]]", "{}", "[{\"spans\":7}]", "{");
    const RustcMessages messages =
        read_rustc_messages(R"({"level":"error","message":)" + *value + R"(,"code":)" + *value +
                            R"(,"spans":)" + *value + R"(,"children":)" + *value + "}");
    for (const ObservedError& error : messages.errors) RC_ASSERT(error.line == 0);
    RC_ASSERT(messages.errors.size() + messages.other_text.size() > 0U);
  });
}

BOOST_AUTO_TEST_CASE(a_version_is_its_first_two_numbers) {
  BOOST_TEST(short_version("rustc 1.97.0-nightly (e50aa6fba 2026-05-19)") == "1.97");
  BOOST_TEST(short_version("tool2 (build 7.) v14.2") == "14.2");
  BOOST_TEST(short_version("no number") == "unknown");
}

BOOST_AUTO_TEST_CASE(the_feature_attribute_is_blanked_and_nothing_moves) {
  BOOST_TEST(without_feature_attribute("#![feature(default_field_values)]\nx") ==
             std::string(33, ' ') + "\nx");
  BOOST_TEST(without_feature_attribute("#![feature(default_field_values, a)]") ==
             "#![feature(" + std::string(22, ' ') + "a)]");
  const std::string mention = "#![allow(x)] fn default_field_values() { [1]; }";
  BOOST_TEST(without_feature_attribute(mention) == mention);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fieldspec

// No result may depend on how the oracle words an error.
#include <boost/test/unit_test.hpp>
#include <string>
#include <vector>

#include "oracle/oracle.h"
#include "runner/gate/phases.h"

namespace fieldspec {
namespace {

// Whether the first error of the program may hide its second, with each message set to `wording`.
bool first_hides_second(const std::string& body, const std::string& wording) {
  const std::string text =
      "struct Range; struct P { a: u8, b: u8 = 2 }\nfn main() { " + body + " }";
  std::vector<Diagnostic> errors = Oracle().check({{.file = "a.rs", .text = text}}).diagnostics;
  BOOST_TEST_REQUIRE(errors.size() >= 2U);
  for (Diagnostic& error : errors) error.message = error.rule = wording;
  return may_hide(errors[0], errors[1]);
}

}  // namespace

BOOST_AUTO_TEST_CASE(what_an_error_hides_follows_from_its_kind_alone) {
  for (const char* wording : {"", "Range lint const"}) {
    BOOST_TEST(first_hides_second("P { a: 1 ..2 };", wording));
    BOOST_TEST(!first_hides_second("P { a: Range };", wording));
    BOOST_TEST(first_hides_second("absent; } fn other() { let _: u8 = true;", wording));
  }
}

}  // namespace fieldspec

// The other places that a borrow error points at.
#include <fmt/format.h>

#include <boost/test/unit_test.hpp>
#include <string>

#include "oracle/oracle.h"

namespace fieldspec {
namespace {

// The code of the program's one error, then its labels and its help.
std::string borrow_error_of(const std::string& text) {
  const Judgement judgement = Oracle().check({{.text = text}}, {.spec = Spec::parse("stable")});
  BOOST_REQUIRE(judgement.diagnostics.size() == 1);
  const Diagnostic& error = judgement.diagnostics.front();
  std::string summary = error.code;
  for (const Label& label : error.labels)
    summary += fmt::format("; {}: {}", label.line, label.message);
  for (const std::string& help : error.help) summary += "; " + help;
  return summary;
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_conflict_names_the_borrow_and_its_later_use) {
  BOOST_TEST(borrow_error_of("fn main() { let mut n = 1;\nlet r = &n;\nn = 2;\nlet _m = *r; }") ==
             "E0506; 2: `n` is borrowed here; 4: the borrow is used later, here");
}

BOOST_AUTO_TEST_CASE(a_short_life_names_the_end_and_the_later_use) {
  BOOST_TEST(borrow_error_of("fn main() { let r; { let n = 1;\nr = &n;\n}\nlet _m = *r; }") ==
             "E0597; 3: `n` is dropped here; 4: the borrow is used later, here");
}

BOOST_AUTO_TEST_CASE(an_escaping_closure_is_told_to_move) {
  BOOST_TEST(borrow_error_of("fn f(n: u8) -> impl Fn() -> u8 {\n||\nn }\nfn main() {}") ==
             "E0373; 3: `n` is borrowed here; "
             "write `move` before the closure, so that it takes what it uses");
}

}  // namespace fieldspec

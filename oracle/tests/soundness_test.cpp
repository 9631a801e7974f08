// Undefined behaviour in an accepted program is the oracle's own fault, unless it uses `unsafe`.
#include <boost/test/unit_test.hpp>

#include "oracle/oracle.h"

namespace fieldspec {
namespace {

// Without the rule on moves, `main` reads a value that has been dropped.
Judgement check_with_module(std::string module_text) {
  Program program{{.file = "main.rs",
                   .text = "mod notes;\n"
                           "fn main() { let s = String::new(); drop(s); println!(\"{s}\"); }\n"}};
  program.root.modules.push_back({"notes.rs", std::move(module_text)});
  return Oracle().check(program, {.spec = Spec::parse("stable"),
                                  .disabled_rules = {"stable.move.use-after"},
                                  .runs_unguarded = true});
}

BOOST_AUTO_TEST_CASE(the_word_unsafe_in_a_comment_is_no_excuse) {
  BOOST_CHECK_THROW(check_with_module("// Nothing here is unsafe.\n"), SoundnessError);
}

BOOST_AUTO_TEST_CASE(unsafe_code_in_a_module_file_is) {
  const Judgement judgement = check_with_module("unsafe fn trusted() {}\n");
  BOOST_TEST(to_string(judgement.verdict) == "accept");
  BOOST_TEST(!judgement.output.has_value());
}

}  // namespace
}  // namespace fieldspec

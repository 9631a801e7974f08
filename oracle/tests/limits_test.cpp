// Past each limit comes a LimitError that names it, in a process that has little memory to spare.
#include "oracle/base/limits.h"

#include <fmt/format.h>
#include <sys/resource.h>

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <string>
#include <string_view>

#include "oracle/oracle.h"

namespace fieldspec {
namespace {

class MemoryCap {
 public:
  MemoryCap() {
    getrlimit(RLIMIT_AS, &before_);
    const rlimit capped{std::min(kBytes, before_.rlim_cur), before_.rlim_max};
    if (kIsPossible) setrlimit(RLIMIT_AS, &capped);
  }
  MemoryCap(const MemoryCap&) = delete;
  MemoryCap& operator=(const MemoryCap&) = delete;
  ~MemoryCap() { setrlimit(RLIMIT_AS, &before_); }

 private:
  static constexpr rlim_t kBytes = rlim_t{2} << 30U;
#ifndef __has_feature
#define __has_feature(name) 0  // NOLINT(bugprone-reserved-identifier): GCC 12 lacks it.
#endif
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
  static constexpr bool kIsPossible = false;  // The sanitizer reserves terabytes.
#else
  static constexpr bool kIsPossible = true;
#endif

  rlimit before_{};
};

std::string times(std::string_view text, std::size_t count) {
  std::string all;
  for (std::size_t i = 0; i < count; ++i) all += text;
  return all;
}

// A line for each number below `count`, in which `{0}` is that number and `{1}` the next.
std::string chain(std::string_view line, std::size_t count) {
  std::string all;
  for (std::size_t i = 0; i < count; ++i) all += fmt::format(fmt::runtime(line), i, i + 1) + '\n';
  return all;
}

Judgement judge_text(Oracle& oracle, std::string text) {
  return oracle.check({.root = {.file = "big.rs", .text = std::move(text)}});
}

// The oracle must also be fit for the next program.
void expect_limit(const Limit& limit, const std::string& text) {
  Oracle oracle;
  BOOST_CHECK_EXCEPTION(judge_text(oracle, text), LimitError, [&](const LimitError& error) {
    const std::string_view message = error.what();
    BOOST_TEST_INFO(message);
    return message.starts_with("big.rs") &&
           message.find(fmt::format("limit on {} (", limit.name)) != std::string_view::npos;
  });
  BOOST_TEST(judge_text(oracle, "fn main() { print!(\"{}\", 1 + 1) }").output.value_or("") == "2");
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(limits, MemoryCap)

BOOST_AUTO_TEST_CASE(file_size) {
  expect_limit(kFileSizeLimit, "fn main() {}" + std::string(kFileSizeLimit.value, ' '));
}

BOOST_AUTO_TEST_CASE(nesting) {
  constexpr std::size_t kDepth = 50'000;
  const auto nest = [](std::string_view open, std::string_view core, std::string_view close) {
    return times(open, kDepth) + std::string(core) + times(close, kDepth);
  };
  expect_limit(kNestingLimit, "fn main() { " + nest("(", "1", ")") + "; }");
  expect_limit(kNestingLimit, "fn main() { " + nest("!", "true", "") + "; }");
  expect_limit(kNestingLimit, "fn main() { let " + nest("&", "x", "") + "; }");
  expect_limit(kNestingLimit, "type T = " + nest("Box<", "u8", ">") + "; fn main() {}");
  expect_limit(kNestingLimit, nest("mod m {", "", "}") + " fn main() {}");
}

BOOST_AUTO_TEST_CASE(macro_depth) {
  expect_limit(kMacroDepthLimit, "macro_rules! m { () => { m!() } } fn main() { m!() }");
}

BOOST_AUTO_TEST_CASE(macro_size) {
  expect_limit(kMacroOutputLimit,
               "macro_rules! m { ($($t:tt)*) => { m!($($t)* $($t)*) } } fn main() { m!(x) }");
}

BOOST_AUTO_TEST_CASE(instantiation_depth) {
  expect_limit(kInstantiationDepthLimit, "fn f<T>(t: T) { if false { f(&t) } } fn main() { f(1) }");
}

BOOST_AUTO_TEST_CASE(type_size) {
  expect_limit(kTypeSizeLimit, "fn main() { let x = (); " + times("let x = (x, x);", 40) + "}");
  expect_limit(kTypeSizeLimit, "fn f<T>() { f::<(T, T)>() } fn main() { f::<u8>() }");
}

BOOST_AUTO_TEST_CASE(evaluation_steps) {
  const std::string spin = "{ let mut a = [0u8; 4096]; loop { a = [a[0]; 4096]; } }";
  expect_limit(kEvaluationStepsLimit, "fn main() " + spin);
  expect_limit(kEvaluationStepsLimit, "const C: u8 = " + spin + "; fn main() {}");
}

BOOST_AUTO_TEST_CASE(call_depth) {
  expect_limit(kCallDepthLimit, "fn main() { main() }");
  expect_limit(kCallDepthLimit, R"(
      struct Link(Option<Box<Link>>);
      fn main() {
          let mut list = Link(None);
          for _ in 0..20_000 { list = Link(Some(Box::new(list))); }
      })");
}

BOOST_AUTO_TEST_CASE(interpreter_memory) {
  expect_limit(kMemoryLimit, "fn main() { let _a = [0u8; 1 << 40]; }");
  expect_limit(kMemoryLimit,
               "static S: [[u8; 1 << 20]; 1 << 20] = [[0; 1 << 20]; 1 << 20]; fn main() {}");
  expect_limit(kMemoryLimit,
               "fn main() { loop { std::mem::forget(Vec::<u8>::with_capacity(1 << 20)) } }");
}

BOOST_AUTO_TEST_CASE(program_output) {
  expect_limit(kOutputLimit, "fn main() { loop { print!(\"" + std::string(10'000, 'x') + "\") } }");
}

BOOST_AUTO_TEST_CASE(analysis_stack) {
  constexpr std::size_t kLength = 60'000;
  expect_limit(kStackLimit, chain("const C{0}: u32 = C{1} + 1;", kLength) +
                                fmt::format("const C{}: u32 = 0; fn main() {{}}", kLength));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fieldspec

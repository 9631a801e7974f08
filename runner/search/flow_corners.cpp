// The types at the edge of what can be built piecemeal, each with its writes in a random order.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <vector>

#include "runner/search/edits.h"
#include "runner/search/flow.h"

namespace fieldspec::search {
namespace {

struct Corner {
  std::string_view items;
  std::string_view type;
  std::array<std::string_view, 2> writes;
};

constexpr std::array<std::string_view, 2> kNumbers = {"p.a = 1;", "p.b = 2;"};
constexpr std::array<std::string_view, 2> kSiblings = {"p.a = Loud(1);", "p.b = Watch(&p.a);"};

constexpr auto kCorners = std::to_array<Corner>({
    {"struct P { a: i32, b: i32 }\nimpl Drop for P { fn drop(&mut self) {} }\n", "P", kNumbers},
    {"mod m { pub struct P { pub a: i32, pub b: i32, c: () } }\n", "m::P", kNumbers},
    {"enum Never {}\nstruct P { a: i32, b: i32, c: Never }\n", "P", kNumbers},
    {"union P { a: i32, b: u32 }\n", "P", kNumbers},
    {"#[non_exhaustive]\nstruct P { a: i32, b: i32 }\n", "P", kNumbers},
    {"", "remote::Closed", kNumbers},
    {"", "remote::Open", kNumbers},
    {"", "[i32; 2]", {"p[0] = 1;", "p[1] = 2;"}},
    {"", "Box<(i32, i32)>", {"p.0 = 1;", "p.1 = 2;"}},
    {"struct P;\n", "P", {}},
    {"struct P<T> { a: T, b: Option<T> }\n", "P<_>", {"p.a = Loud(1);", "p.b = None;"}},
    {"struct P<'a> { a: i32, b: &'a i32 }\n", "P", {"p.a = 1;", "p.b = &p.a;"}},
    {"struct M;\nstruct P { a: i32, b: i32, c: M }\n", "P", kNumbers},
    {"struct P<'a> { a: Loud, b: Watch<'a> }\n", "P", kSiblings},
});

constexpr Corner kDefaulted{"struct P { a: i32, b: i32, c: i32 = 3 }\n", "P", kNumbers};

// Two writes of a pair, in a place that bears on them. {0} is `mut `, {1} the writes, {2} their
// type.
constexpr auto kPairBodies = std::to_array<std::string_view>({
    "const fn make() -> {2} {{\nlet {0}p: {2};\n{1}p\n}}\nlet _made = make();\n",
    "const MADE: {2} = {{\nlet {0}p;\n{1}p\n}};\nlet _made = MADE;\n",
    "let make = || {{\nlet {0}p: {2};\n{1}p\n}};\nlet _made = make();\n",
    "let {0}p: {2};\nlet mut fill = || {{\n{1}}};\nfill();\n",
    "let {0}p: {2};\n{1}let show = || println!(\"{{:?}}\", p.1);\nshow();\n",
    "let {0}p: {2};\n{1}let keep = move || println!(\"{{:?}}\", p);\nkeep();\n",
    "let {0}p;\n{1}let _made: {2} = p;\n",
    "let {0}p;\n{1}",
    "let {0}p = Default::default();\n{1}let _made: {2} = p;\n",
    "fn fill({0}p: {2}) {{\ndrop(p);\n{1}}}\nfill((Loud(8), Loud(9)));\n",
    "let {0}p = Box::new((Loud(8), Loud(9)));\ndrop(*p);\n{1}",
});

}  // namespace

std::string random_flow_setting(Random& random) {
  std::vector<std::string> writes = {"p.0 = Loud(1);\n", "p.1 = Loud(2);\n"};
  if (random.percent(30)) {
    writes.emplace_back(random.one_of({"p.0 = Loud(3);\n", "p = (Loud(4), Loud(5));\n"}));
  }
  random.shuffle(writes);
  if (random.percent(10)) writes.pop_back();
  const char* binding = random.percent(60) ? "mut " : "";
  const std::string body = fmt::format(fmt::runtime(random.among(kPairBodies)), binding,
                                       fmt::join(writes, ""), "(Loud, Loud)");
  return whole_program("", reindented(body) + "println!(\"end\");\n");
}

std::string flow_library() {
  return "pub struct Closed { pub a: i32, pub b: i32 }\n"
         "#[non_exhaustive]\npub struct Open { pub a: i32, pub b: i32 }\n";
}

std::string random_flow_corner(Random& random, const Dialect& dialect) {
  const Corner& corner =
      dialect.has_defaults() && random.percent(10) ? kDefaulted : random.among(kCorners);
  std::vector<std::string> writes(corner.writes.begin(), corner.writes.end());
  if (random.percent(20)) random.shuffle(writes);
  if (random.percent(20)) writes[1] = fmt::format("if flag(true) {{ {} }}", writes[1]);
  const bool is_mut = random.percent(50);
  const char* use = random.one_of({"", "let _whole = &p;\n", "let _whole = p;\n"});
  return whole_program(std::string(corner.items),
                       fmt::format("let {}p: {};\n{}\n{}\n{}println!(\"end\");\n",
                                   is_mut ? "mut " : "", corner.type, writes[0], writes[1], use));
}

}  // namespace fieldspec::search

// The types at the edge of what can be built piecemeal, each with its writes in a random order.
#include <fmt/core.h>

#include <array>
#include <vector>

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
    {"struct Watch<'a>(&'a Loud);\n"
     "impl Drop for Watch<'_> { fn drop(&mut self) { println!(\"saw {}\", self.0.0); } }\n"
     "struct P<'a> { a: Loud, b: Watch<'a> }\n",
     "P", kSiblings},
});

constexpr Corner kDefaulted{"struct P { a: i32, b: i32, c: i32 = 3 }\n", "P", kNumbers};

}  // namespace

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

#include "runner/search/vocabulary.h"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "reports/text.h"

namespace fieldspec::search {
namespace {

using enum Flavor;
constexpr unsigned kSimple = kCopy | kDefault;

std::vector<FieldType> concrete_types() {
  return {
      {"i32",
       kSimple,
       "#",
       {{"3"},
        {"-4 + 2 * 3"},
        {"BASE * 2"},
        {"twice(4)"},
        {"i32::MAX"},
        {"b'a' as i32"},
        {"{ let x = 2; x * x }"},
        {"if BASE > 1 { 1 } else { 2 }"},
        {"loop { break 5 }"},
        {"match BASE { 0 => 1, n => n + 1 }"},
        {"const { 6 }"},
        {"[1, 2, 3][1]"},
        {"Self::OWN"},
        {"{ const LOCAL: i32 = 8; LOCAL }"},
        {"{ let mut n = 0; while n < 4 { n += 1 } n }"},
        {"1 / (BASE - BASE)", kFailing},
        {"panic!()", kFailing},
        {"twice(i32::MAX)", kFailing},
        {"[1, 2][BASE as usize]", kFailing},
        {"late()", kNonConstant},
        {R"(note("default", 4))", kNonConstant},
        {"true", kIllFormed},
        {"missing", kIllFormed},
        {"f0 + 1", kIllFormed},
        {"3u8", kIllFormed},
        {"Default::default()", kNonConstant},
        {"return 1", kIllFormed},
        {"self.f0", kIllFormed}}},
      {"u8",
       kSimple,
       "#",
       {{"255"},
        {"b'x'"},
        {"300", kOverflowing},
        {"0x100", kOverflowing},
        {"u8::MAX + BASE as u8", kFailing},
        {"-1", kIllFormed}}},
      {"usize",
       kSimple,
       "#",
       {{"\"four\".len()"},
        {"size_of::<u64>()"},
        {"N", kPlain, kUsesCount},
        {"12 / N", kPlain, kUsesCount},
        {"size_of::<T>()", kPlain, kUsesType},
        {"1 / (N - N)", kFailing, kUsesCount},
        {"size_of::<T>() / 0", kFailing, kUsesType}}},
      {"bool", kSimple, "# > 20", {{"true"}, {"BASE < 3 || !false"}, {"0", kIllFormed}}},
      {"f64", kSimple, "#.5", {{"1.5"}, {"1.0 / 4.0"}, {"1", kIllFormed}}},
      {"&'static str",
       kSimple,
       "\"s#\"",
       {{"\"text\""}, {"concat!(\"a\", 1)"}, {"&\"twice\"", kCoerced}, {"'c'", kIllFormed}}},
      {"String",
       kDefault,
       "String::new()",
       {{"String::new()"}, {"String::from(\"a\")", kNonConstant}, {"\"a\"", kIllFormed}}},
      {"Vec<i32>", kDefault, "Vec::new()", {{"Vec::new()"}, {"vec![]"}, {"vec![1]", kNonConstant}}},
      {"Option<i32>",
       kSimple,
       "Some(#)",
       {{"None"}, {"Some(BASE)"}, {"Some(None::<i32>.unwrap())", kFailing}, {"1", kIllFormed}}},
      {"(i32, bool)", kSimple, "(#, true)", {{"(1, false)"}, {"(1,)", kIllFormed}}},
      {"[u8; 2]",
       kSimple,
       "[#, 0]",
       {{"[1; 2]"}, {"*b\"hi\""}, {"[1, 256]", kOverflowing}, {"[1; 3]", kIllFormed}}},
      {"&'static [i32]", kSimple, "&[#]", {{"&[1, 2]", kCoerced}, {"&[]", kCoerced}}},
      {"fn(i32) -> i32",
       kCopy,
       "twice",
       {{"twice", kCoerced},
        {"|x| x + 1", kCoerced},
        {"twice as fn(i32) -> i32"},
        {"late", kIllFormed}},
       "(@)(3)"},
      {"&'static dyn std::fmt::Debug", kCopy | kUnshareable, "&#", {{"&Plain(1)", kCoerced}}},
      {"Plain", kCopy, "Plain(#)", {{"Plain(1)"}, {"Plain { 0: BASE }"}, {"Plain", kIllFormed}}},
      {"Loud",
       kDefault,
       "Loud(#)",
       {{"Loud(1)"},
        {"Loud(twice(1))"},
        {R"(note("default", Loud(3)))", kNonConstant},
        {"(Loud(1), Loud(2)).0", kNonConstant}}},
      {"std::cell::Cell<i32>",
       kDefault | kUnshareable,
       "std::cell::Cell::new(#)",
       {{"std::cell::Cell::new(1)"}},
       "@.replace(0)"},
      {"&'static AtomicUsize",
       kCopy,
       "&SHARED",
       {{"&SHARED"},
        {"{ static OWN: AtomicUsize = AtomicUsize::new(0); &OWN }"},
        {"&AtomicUsize::new(0)", kIllFormed}},
       "@.fetch_add(1, std::sync::atomic::Ordering::Relaxed)"},
  };
}

std::vector<FieldType> generic_types() {
  return {
      {"T", kUsesType, "$", {{"panic!()", kFailing}, {"0", kIllFormed}}},
      {"Option<T>", kDefault | kUsesType, "Some($)", {{"None"}, {"Some(panic!())", kFailing}}},
      {"Vec<T>",
       kDefault | kUsesType,
       "Vec::new()",
       {{"Vec::new()"}, {"Vec::<T>::new()"}, {"Vec::from_iter(None)", kNonConstant}}},
      {"[u8; N]",
       kCopy | kUsesCount,
       "[#; %]",
       {{"[9; N]"}, {"[N as u8; N]"}, {"[0; 2]", kIllFormed}}},
      {"&'a str", kSimple | kUsesLifetime, "\"r#\"", {{"\"any\""}, {"panic!()", kFailing}}},
  };
}

struct Helper {
  std::string_view mention;
  std::string_view text;
  bool is_common = false;  // No error is ever reported in it, and it keeps no state.
};

// Each comes before those that it mentions.
constexpr auto kHelpers = std::to_array<Helper>({
    {"BASE", "pub const BASE: i32 = 5;\n"},
    {"twice", "pub const fn twice(n: i32) -> i32 { n * 2 }\n"},
    {"late", "pub fn late() -> i32 { 1 }\n"},
    {"note(", "pub fn note<V>(name: &str, value: V) -> V { println!(\"write {}\", name); value }\n",
     true},
    {"flag(", "pub fn flag(value: bool) -> bool { value }\n", true},
    {"Watch",
     "pub struct Watch<'a>(pub &'a Loud);\n"
     "impl Drop for Watch<'_> { fn drop(&mut self) { println!(\"saw {}\", self.0.0); } }\n"},
    {"Plain", "#[derive(Debug, Clone, Copy)]\npub struct Plain(pub i32);\n", true},
    {"Loud",
     "#[derive(Debug, Default)]\npub struct Loud(pub i32);\n"
     "impl Drop for Loud { fn drop(&mut self) { println!(\"drop {}\", self.0); } }\n",
     true},
    {"SHARED", "pub static SHARED: AtomicUsize = AtomicUsize::new(100);\n"},
    {"AtomicUsize", "pub use std::sync::atomic::AtomicUsize;\n"},
});

constexpr auto kValidAsides = std::to_array<std::string_view>({
    "let n = 'found: { for i in 0..5 { if i == 3 { break 'found i; } } 0 }; println!(\"{}\", n);",
    "let n = 4; println!(\"{}\", unsafe { *(&n as *const i32) });",
    "trait Name { fn name(&self) -> u8 { 1 } } impl Name for bool {} println!(\"{}\", "
    "true.name());",
    "match Some(3u8) { Some(0..=2) | None => {} Some(n) => println!(\"{}\", n) }",
    "fn pick<'x>(a: &'x str, _: &str) -> &'x str { a } println!(\"{}\", pick(\"a\", \"b\"));",
    "let mut n = 1; let r = &mut n; *r += 1; println!(\"{}\", n);",
});

constexpr auto kFaultyAsides = std::to_array<std::string_view>({
    "let _ = 1 +;",
    "macro_rules! one { (a) => {}; } one!(b);",
    "#[inline] struct Marked;",
    "mod closed { fn hidden() {} } closed::hidden();",
    "struct Unused<U>;",
    "struct Twin; trait Once {} impl Once for Twin {} impl Once for Twin {}",
    "fn copy<U: Copy>(_: U) {} copy(String::new());",
    "let (_, _) = (1, 2, 3);",
    "match 1u8 { 0..=254 => {} }",
    "break;",
    "let _n = *(&1 as *const i32);",
    "let _: i8 = 128;",
    "const BAD: u8 = 1 - 2;",
    "let s = &String::new(); let _t = *s;",
    "let n = 1; n = 2;",
    "let n = 1; let _ = &mut n;",
    "let r; { let n = 1; r = &n; } println!(\"{}\", r);",
    "fn longer<'x>(a: &'x str) -> &'static str { a }",
});

}  // namespace

std::span<const FieldType> field_types() {
  static const std::vector<FieldType> kTypes = [] {
    std::vector<FieldType> types = concrete_types();
    std::ranges::move(generic_types(), std::back_inserter(types));
    return types;
  }();
  return kTypes;
}

const FieldType& field_type(std::string_view name) {
  const auto found = std::ranges::find(field_types(), name, &FieldType::name);
  if (found == field_types().end()) throw std::logic_error("the generator has no such type");
  return *found;
}

std::span<const std::string_view> valid_asides() { return kValidAsides; }
std::span<const std::string_view> faulty_asides() { return kFaultyAsides; }

std::string helpers_for(std::string_view code) {
  std::string helpers;
  for (const auto& [mention, text, is_common] : kHelpers) {
    if (code.find(mention) != std::string_view::npos ||
        helpers.find(mention) != std::string::npos) {
      helpers += text;
    }
  }
  return helpers;
}

std::span<const std::string_view> common_helpers() {
  static const std::vector<std::string_view> kCommon = [] {
    std::vector<std::string_view> texts;
    for (const Helper& helper : kHelpers) {
      if (helper.is_common) texts.push_back(helper.text);
    }
    return texts;
  }();
  return kCommon;
}

std::string all_helpers() {
  std::string helpers;
  for (const Helper& helper : kHelpers) helpers += helper.text;
  return helpers;
}

std::string applied(std::string_view text, std::string_view operand) {
  return replace_all(text, "@", operand);
}

std::string indented(std::string_view lines) {
  std::string text;
  for (const char letter : lines) {
    if (text.empty() || text.back() == '\n') text += "    ";
    text += letter;
  }
  return text;
}

}  // namespace fieldspec::search

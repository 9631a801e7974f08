#include "runner/search/idioms.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <vector>

#include "runner/search/flow.h"
#include "runner/search/vocabulary.h"

namespace fieldspec::search {
namespace {

// A type that is `Copy`, with three values that differ.
struct IdiomType {
  std::string_view type;
  std::string_view zero;  // What `Default::default()` gives.
  std::string_view usual;
  std::string_view other;
  std::string_view needs = {};  // An item that only the default uses.
};

constexpr auto kIdiomFields = std::to_array<IdiomType>({
    {"u16", "0", "900", "2"},
    {"i32", "0", "-(3 + 4)", "5"},
    {"bool", "false", "true", "false"},
    {"Option<u8>", "None", "Some(4)", "Some(6)"},
    {"&'static str", "\"\"", "\"auto\"", "\"manual\""},
    {"u32", "0", "LIMIT", "8", "const LIMIT: u32 = 64;\n"},
    {"u64", "0", "kilo(2)", "9", "const fn kilo(n: u64) -> u64 { n * 1024 }\n"},
    {"usize", "0", "align_of::<u32>()", "3", "use std::mem::align_of;\n"},
    {"u8", "0", "levels::HIGH", "1", "mod levels { pub const HIGH: u8 = 7; }\n"},
});

// {0} is the field up to its type, and {1} its default.
constexpr auto kIdiomLayouts = std::to_array<std::string_view>({
    "{0} = {1},\n",
    "{0} = {1},\n",
    "{0} = {1}, // The usual value.\n",
    "/// Most callers keep this.\n{0} = {1},\n",
    "{0} /* optional */ = /* usually */ {1},\n",
    "{0} =\n    // Measured once.\n    {1},\n",
    "#[allow(unused_parens)]\n{0} = ({1}),\n",
    "#[cfg(all())]\n{0} = {{ {1} }},\n",
});

struct IdiomField {
  std::string name;
  const IdiomType* kind;
  bool has_default;
};

// A literal with `value` in each field, but for those with defaults if `omits`.
template <class Value>
std::string idiom_literal(std::string_view path, const std::vector<IdiomField>& fields,
                          const Dialect& dialect, bool omits, const Value& value) {
  omits = omits && (dialect.has_rest || dialect.fills_silently);
  std::vector<std::string> parts;
  for (const IdiomField& field : fields) {
    if (!omits || !field.has_default)
      parts.push_back(fmt::format("{}: {}", field.name, value(field)));
  }
  if (omits && dialect.has_rest) parts.emplace_back("..");
  return fmt::format("{} {{ {} }}", path, fmt::join(parts, ", "));
}

}  // namespace

std::string random_idiom(Random& random, const Dialect& dialect) {
  std::vector<IdiomField> fields;
  std::string items;
  std::string lines;
  for (std::size_t left = 2 + random.below(3); left > 0; --left) {
    const IdiomType& kind = random.among(kIdiomFields);
    const bool has_default = left == 1 || (!fields.empty() && random.percent(50));
    fields.push_back({fmt::format("f{}", fields.size()), &kind, has_default});
    const std::string head = fmt::format("pub {}: {}", fields.back().name, kind.type);
    lines += has_default ? fmt::format(fmt::runtime(random.among(kIdiomLayouts)), head, kind.usual)
                         : head + ",\n";
    if (has_default && items.find(kind.needs) == std::string::npos) items += kind.needs;
  }
  const bool derives = random.percent(35);
  items += fmt::format("#[derive(Debug, Clone, Copy{})]\npub struct S {{\n{}}}\n",
                       derives ? ", Default" : "", indented(lines));
  const auto other = [](const IdiomField& field) { return field.kind->other; };
  const auto copied = [](const IdiomField& field) { return "old." + field.name; };
  std::string body =
      fmt::format("let old = {};\nlet new = {};\nprintln!(\"{{:?}} {{:?}}\", old, new);\n",
                  idiom_literal("S", fields, dialect, false, other),
                  idiom_literal("S", fields, dialect, true, copied));
  const bool is_manual = !derives && random.percent(75);
  if (is_manual) {
    const bool omits = random.percent(25);
    const auto zero = [](const IdiomField& field) { return field.kind->zero; };
    items += fmt::format("{}impl Default for S {{\n    fn default() -> Self {{ {} }}\n}}\n",
                         random.percent(85) ? "#[allow(default_overrides_default_fields)]\n" : "",
                         idiom_literal("Self", fields, dialect, omits, zero));
  }
  if (derives || is_manual) body += "println!(\"{:?}\", S::default());\n";
  return whole_program(items, body);
}

}  // namespace fieldspec::search

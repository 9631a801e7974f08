#include "runner/search/crossings.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <vector>

#include "runner/search/crossing_parts.h"
#include "runner/search/flow.h"
#include "runner/search/vocabulary.h"

namespace fieldspec::search {
namespace {

using namespace crossing;

bool has_text(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

class Crossing {
 public:
  Crossing(Random& random, const Dialect& dialect)
      : random_(random),
        dialect_(dialect),
        omits_(dialect.has_rest || dialect.fills_silently),
        is_fatal_(random.percent(12)),
        argument_(is_fatal_ ? kArguments[0] : random.among(kArguments)),
        bound_(is_fatal_ ? "" : random.among(kBounds)),
        holder_(is_fatal_ ? kHolders[0] : random.among(kHolders)),
        extra_(choose_extra()),
        way_(choose_way()),
        is_enum_(way_ != Way::kPiecemeal && (dialect.has_rest || dialect.derives_any_variant) &&
                 random.percent(dialect.has_defaults() ? 15 : 80)),
        is_in_function_(!is_fatal_ && random.percent(20)) {
    choose_fields();
  }

  std::string text() {
    std::string items = definition();
    const bool leaks = !is_enum_ && !is_in_function_ && holder_.type == "T" &&
                       bound_.ends_with("'static") && random_.percent(60);
    if (leaks) items += leak_items();
    std::string body = "let text = String::from(\"text\");\nlet n = 4u8;\n";
    std::string work = building();
    work += uses();
    if (is_in_function_) {
      items += function(body + work);
      body += fmt::format("build({});\n", argument_.value);
    } else {
      body += work;
    }
    if (leaks) {
      body = fmt::format("let out;\n{{\n{}}}\nprintln!(\"{{:?}}\", out);\n",
                         indented(body + "out = (&s as &dyn Leak).leak();\n"));
    }
    for (const auto& [name, import] : kImports) {
      if (has_text(items + body, name)) items.insert(0, import);
    }
    return whole_program(items, body + "println!(\"end\");\n");
  }

 private:
  enum class Way : std::uint8_t { kFullLiteral, kDefaults, kDerive, kPiecemeal };

  struct Member {
    std::string_view name;
    std::string_view type;
    std::string usual;
    std::string value;
    std::string_view shown = "@";  // Empty if it is not printed.
    std::string_view in_parts = {};
  };

  const Extra& choose_extra() {
    if (omits_ && random_.percent(is_fatal_ ? 35 : 6)) {
      return is_fatal_ ? random_.among(kFatalNestedExtras) : random_.among(kNestedExtras);
    }
    return is_fatal_ ? random_.among(kFatalExtras) : random_.among(kExtras);
  }

  Way choose_way() {
    std::vector<Way> ways = {Way::kFullLiteral};
    if (omits_) ways.insert(ways.end(), 6, Way::kDefaults);
    if (dialect_.builds_piecemeal) ways.insert(ways.end(), 8, Way::kPiecemeal);
    if (dialect_.has_defaults() || dialect_.derives_any_variant)
      ways.insert(ways.end(), 2, Way::kDerive);
    return random_.among(ways);
  }

  [[nodiscard]] std::string with_rest(std::string_view text) const {
    return applied(text, dialect_.has_rest ? ".." : "");
  }

  void choose_fields() {
    const std::string_view value = is_in_function_ ? "given" : argument_.value;
    const bool is_printed =
        argument_.is_printed && !is_in_function_ && !has_text(holder_.type, "Phantom");
    members_.push_back({"a", holder_.type, std::string(holder_.usual),
                        applied(holder_.value, value), is_printed ? "@" : ""});
    members_.push_back({"b", "u32", "7", "8"});
    random_.shuffle(members_);
    if (is_fatal_ || random_.percent(75)) {
      members_.push_back({"c", extra_.type, with_rest(extra_.usual), std::string(extra_.value),
                          extra_.shown, extra_.in_parts});
      has_extra_ = true;
    }
    if (has_text(bound_, "'a") && !mentions("'a")) {
      members_.insert(members_.begin(),
                      {"m", "PhantomData<&'a ()>", "PhantomData", "PhantomData", ""});
    }
    // Only the last field may lack a size.
    if (has_text(bound_, "?Sized") && random_.percent(85)) {
      std::ranges::stable_partition(members_, [](const Member& each) { return each.name != "a"; });
    }
    for (Member& member : members_) {
      if (!dialect_.has_defaults()) member.usual.clear();
    }
  }

  [[nodiscard]] bool mentions(std::string_view text) const {
    return std::ranges::any_of(members_,
                               [&](const Member& each) { return has_text(each.type, text); });
  }

  // Generic parameters or arguments, of which the type may need only the second.
  [[nodiscard]] std::string generics(std::string_view lifetime, std::string_view type,
                                     std::string_view count) const {
    return fmt::format("<{}{}{}>", mentions("'a") ? fmt::format("{}, ", lifetime) : "", type,
                       mentions("; N]") ? fmt::format(", {}", count) : "");
  }

  [[nodiscard]] std::string impl_header(std::string_view trait, std::string_view param) const {
    return fmt::format("impl{} {}S{}", generics("'a", param, "const N: usize"), trait,
                       generics("'a", "T", "N"));
  }

  [[nodiscard]] std::string where_clause(std::string_view param) const {
    return bound_.empty() ? "" : " where " + applied(bound_, param);
  }

  std::string definition() {
    std::string fields;
    for (const Member& member : members_) {
      fields += fmt::format("{}: {}{}{},\n", member.name, member.type,
                            member.usual.empty() ? "" : " = ", member.usual);
    }
    if (is_enum_) {
      fields = fmt::format("{}V {{\n{}}},\nW,\n", way_ == Way::kDerive ? "#[default]\n" : "",
                           indented(fields));
    }
    std::string text = has_extra_ ? with_rest(extra_.items) : "";
    if (way_ == Way::kDerive) text += "#[derive(Default)]\n";
    if (!is_fatal_ && random_.percent(is_enum_ ? 10 : 30))
      text += fmt::format("#[repr({})]\n", random_.among(kReprs));
    const bool is_inline = bound_.starts_with("@:") && random_.percent(60);
    text += fmt::format("pub {} S{}{} {{\n{}}}\n", is_enum_ ? "enum" : "struct",
                        generics("'a", is_inline ? applied(bound_, "T") : "T", "const N: usize"),
                        is_inline ? "" : where_clause("T"), indented(fields));
    if (has_extra_ && !extra_.member.empty()) {
      text +=
          fmt::format("{}{} {{ {} }}\n", impl_header("", "T"), where_clause("T"), extra_.member);
    }
    return text;
  }

  // An impl that is sound only because of the type's bound, which it does not repeat.
  [[nodiscard]] std::string leak_items() const {
    return fmt::format(
        "trait Leak {{ fn leak(&self) -> Box<dyn Debug>; }}\n"
        "{} {{\n    fn leak(&self) -> Box<dyn Debug> {{ Box::new(self.a) }}\n}}\n",
        impl_header("Leak for ", "T: Debug + Copy"));
  }

  // It may leave out the bound that its body needs.
  std::string function(const std::string& body) {
    const std::string bound = random_.percent(65) ? where_clause("V") : "";
    return fmt::format("fn build<{}V>(given: V){} {{\n{}}}\n", has_text(bound, "'a") ? "'a, " : "",
                       has_text(bound, "?Sized") ? "" : bound, indented(body));
  }

  std::string annotation(bool is_whole) {
    std::string_view type = is_in_function_ ? "V" : argument_.type;
    // The type of a closure has no name, and nothing else would settle it.
    if (is_whole && type == "_") type = "u8";
    const std::string_view lifetime = random_.percent(15) ? "'static" : "'_";
    return "S" + generics(lifetime, is_whole || random_.percent(60) ? type : "_", "2");
  }

  std::string building() {
    std::string text;
    if (has_text(holder_.value, "held")) {
      text = fmt::format("let held = {};\n", is_in_function_ ? "given" : argument_.value);
    }
    if (way_ == Way::kDerive)
      return text + fmt::format("let s: {} = Default::default();\n", annotation(true));
    std::vector<Member> order = members_;
    random_.shuffle(order);
    return text + (way_ == Way::kPiecemeal ? writes(order) : literal(order));
  }

  std::string literal(const std::vector<Member>& order) {
    std::vector<std::string> inits;
    bool has_argument = false;
    for (const Member& member : order) {
      if (way_ == Way::kFullLiteral || member.usual.empty() || random_.percent(20)) {
        inits.push_back(fmt::format("{}: {}", member.name, member.value));
        has_argument |= member.name == "a";
      } else if (dialect_.has_underscore && random_.percent(30)) {
        inits.push_back(fmt::format("{}: _", member.name));
      }
    }
    if (way_ == Way::kDefaults && dialect_.has_rest) inits.emplace_back("..");
    const std::string type = annotation(!has_argument);
    std::string path = is_enum_ ? "S::V" : "S";
    const bool is_on_path = random_.percent(30);
    // Stable rustc refuses a lifetime before the name of a variant with named fields.
    if (is_on_path) path.insert(mentions("'a") ? path.size() : 1, "::" + type.substr(1));
    if (!is_on_path && !is_enum_ && dialect_.infers_literals && random_.percent(40)) path = "_";
    return fmt::format("let s{} = {} {{ {} }};\n", is_on_path ? "" : ": " + type, path,
                       fmt::join(inits, ", "));
  }

  std::string writes(const std::vector<Member>& order) {
    const std::string type = annotation(false);
    const std::size_t form = random_.below(10);
    const bool is_nested = form == 0;
    const bool is_inferred = form == 1;
    std::string text = is_nested     ? fmt::format("let pair: (u8, {});\npair.0 = 1;\n", type)
                       : is_inferred ? "let s;\n"
                                     : fmt::format("let s: {};\n", type);
    for (const Member& member : order) {
      const std::string place = fmt::format("{}.{}", is_nested ? "pair.1" : "s", member.name);
      // Rustc gives a variable with no size one error, which an assignment to its tail would move.
      if (is_fatal_ && member.shown == "&@") continue;
      const bool is_in_parts = !member.in_parts.empty() && random_.percent(60);
      text += is_in_parts ? applied(member.in_parts, place) + "\n"
                          : fmt::format("{} = {};\n", place, member.value);
      if (member.name == "b" && !is_inferred && random_.percent(25)) {
        text += fmt::format("let _early = &{};\n", place);
      }
    }
    if (is_inferred) text += fmt::format("let _typed: &{} = &s;\n", type);
    return is_nested ? text + "let s = pair.1;\n" : text;
  }

  std::string uses() {
    if (is_enum_) return "if let S::V { b, .. } = &s { println!(\"{}\", b); }\n";
    std::string text;
    for (const Member& member : members_) {
      if (member.shown.empty() || random_.percent(35)) continue;
      // A field of a packed struct can be copied, where it cannot be borrowed.
      const bool is_copied = member.name == "b" && random_.percent(60);
      const std::string place = is_copied ? "{ s.b }" : fmt::format("s.{}", member.name);
      text += fmt::format("println!(\"{{:?}}\", {});\n", applied(member.shown, place));
    }
    if (is_fatal_) return text;
    if (random_.percent(10)) text += "drop(text);\n";
    if (has_text(bound_, "?Sized") && argument_.type == "[u8; 2]" && !is_in_function_) {
      text += fmt::format("let _wide: &S{} = &s;\n", generics("'_", "[u8]", "2"));
    }
    text += random_.one_of<std::string_view>(
        {"", "", "", "let _whole = &s;\n", "let s = s;\n", "let _any: &dyn Any = &s;\n"});
    return text;
  }

  Random& random_;
  const Dialect& dialect_;
  const bool omits_;     // A literal can take defaults.
  const bool is_fatal_;  // See kFatalExtras.
  const Argument& argument_;
  const std::string_view bound_;
  const Holder& holder_;
  const Extra& extra_;
  const Way way_;
  const bool is_enum_;
  const bool is_in_function_;  // A generic one, which is given the argument's value.
  bool has_extra_ = false;
  std::vector<Member> members_;
};

}  // namespace

std::string random_crossing(Random& random, const Dialect& dialect) {
  return Crossing(random, dialect).text();
}

}  // namespace fieldspec::search

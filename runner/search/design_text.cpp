// Writes a design as Rust. No path starts at the crate's root, so that programs can be batched.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <numeric>

#include "reports/text.h"
#include "runner/search/design.h"

namespace fieldspec::search {
namespace {

std::string angled(const Definition& type, std::array<std::string, 3> parts) {
  constexpr std::array kParameters = {kUsesLifetime, kUsesType, kUsesCount};
  std::vector<std::string> used;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (type.uses(kParameters[i])) used.push_back(std::move(parts[i]));
  }
  return used.empty() ? "" : fmt::format("<{}>", fmt::join(used, ", "));
}

std::string parameters(const Definition& type) {
  return angled(type, {"'a", "T", "const N: usize"});
}

std::string instance(const Definition& type, const std::string& count) {
  return "S" + angled(type, {"'static", std::string(type.argument->name), count});
}

std::string instance(const Definition& type) { return instance(type, std::to_string(type.count)); }

std::string field_name(const Definition& type, std::size_t index) {
  return fmt::format("{}{}", type.is_positional() ? "" : "f", index);
}

std::string constructor(const Definition& type, std::string_view name = "S") {
  return fmt::format("{}{}", name, type.is_enum() ? "::V" : "");
}

std::string value_of(const Definition& type, std::size_t index, std::size_t number,
                     const std::string& count) {
  if (index == type.fields.size()) return "0";
  const std::string text = replace_all(type.fields[index].type->value, "$", type.argument->value);
  return replace_all(replace_all(text, "#", std::to_string(number + index)), "%", count);
}

std::string field_lines(const Definition& type) {
  constexpr std::array kReaches = {"pub ", "pub(crate) ", "pub(super) ", ""};
  std::string lines;
  const auto label = [&](std::size_t index) {
    return type.is_positional() ? "" : field_name(type, index) + ": ";
  };
  for (std::size_t i = 0; i < type.fields.size(); ++i) {
    const Field& field = type.fields[i];
    lines += fmt::format(
        "{}{}{}{}{}{},\n", field.allows_overflow ? "#[allow(overflowing_literals)] " : "",
        type.is_enum() ? "" : kReaches.at(static_cast<std::size_t>(field.reach)), label(i),
        field.type->name, field.has_default() ? " = " : "", field.default_text);
  }
  if (!type.dead_default.empty()) {
    lines +=
        fmt::format("#[cfg(any())] {}i32 = {},\n", label(type.fields.size()), type.dead_default);
  }
  return lines;
}

std::string declaration(const Definition& type) {
  const std::string lines = indented(field_lines(type));
  std::string body = type.is_positional() ? "(\n" + lines + ")" : " {\n" + lines + "}";
  if (type.is_unit && lines.empty()) body.clear();
  const std::string derive = type.derives ? "#[derive(Default)]\n" : "";
  const std::string open = type.is_non_exhaustive ? "#[non_exhaustive]\n" : "";
  if (!type.is_enum()) {
    return fmt::format("{}{}pub {} S{}{}{}\n", derive, open,
                       type.kind == Kind::kUnion ? "union" : "struct", parameters(type), body,
                       body.ends_with('}') ? "" : ";");
  }
  const auto mark = [&](bool is_marked) { return type.derives && is_marked ? "#[default]\n" : ""; };
  return fmt::format(
      "{}{}pub enum S{} {{\n{}}}\n", derive,
      type.enum_is_non_exhaustive ? "#[non_exhaustive]\n" : "", parameters(type),
      indented(fmt::format("{}{}V{},\n{}Other{},\n", mark(type.marks_variant), open, body,
                           mark(type.marks_other), type.other_holds_parameter ? "(T)" : "")));
}

// One `println!` for all fields, as that macro is most of what rustc has to compile.
std::string show_function(const Definition& type) {
  std::string format;
  std::string values;
  std::string bindings;
  for (std::size_t i = 0; i < type.fields.size() && type.kind != Kind::kUnion; ++i) {
    const std::string name = field_name(type, i);
    const std::string variable = fmt::format("p{}", i);
    format += fmt::format("{}{} {{:?}}", i == 0 ? "" : ", ", name);
    values += ", " +
              replace_all(type.fields[i].type->shown, "@", type.is_enum() ? variable : "v." + name);
    bindings += fmt::format("{}: {}, ", name, variable);
  }
  std::string print = format.empty() ? "" : fmt::format("println!(\"{}\"{});", format, values);
  if (type.is_enum() && !print.empty()) {
    print = fmt::format("if let S::V {{ {}.. }} = v {{ {} }}", bindings, print);
  }
  return fmt::format("pub fn show(v: &{}) {{ {} }}\n", instance(type), print);
}

std::string sample_function(const Definition& type) {
  std::vector<std::string> fields;
  for (std::size_t i = 0; i < type.fields.size(); ++i) {
    if (type.kind == Kind::kUnion && i > 0) break;
    fields.push_back(field_name(type, i) + ": " +
                     value_of(type, i, 10, std::to_string(type.count)));
  }
  return fmt::format("pub const fn sample() -> {} {{ {} {{ {} }} }}\n", instance(type),
                     constructor(type), fmt::join(fields, ", "));
}

bool is_written_as_call(const Definition& type, const Build& build) {
  std::vector<std::size_t> all(type.fields.size());
  std::iota(all.begin(), all.end(), 0);
  return build.is_call && !build.is_inferred && build.tail == Tail::kNone && !all.empty() &&
         build.setting != Setting::kAlias && std::ranges::is_permutation(build.written, all);
}

// What stands between the brackets of a literal.
std::string literal_fields(const Definition& type, const Build& build, std::size_t number) {
  constexpr std::array kTails = {"", "..", "..base", "..sample()", "..Default::default()", "..()"};
  const std::string count =
      build.setting == Setting::kGenericFunction ? "N" : std::to_string(type.count);
  std::vector<std::string> parts;
  const bool is_call = is_written_as_call(type, build);
  std::vector<std::size_t> written = build.written;
  if (is_call) std::ranges::sort(written);
  for (const std::size_t index : written) {
    const std::string name = field_name(type, index);
    std::string value = value_of(type, index, number, count);
    if (build.setting < Setting::kConst && written.size() > 1) {
      value = fmt::format("note(\"{}\", {})", name, value);
    }
    if (std::ranges::count(build.elided, index) > 0) value = "_";
    parts.push_back(is_call ? value : name + ": " + value);
  }
  if (build.tail != Tail::kNone)
    parts.emplace_back(kTails.at(static_cast<std::size_t>(build.tail)));
  return fmt::format("{}{}", fmt::join(parts, ", "),
                     build.has_last_comma && !parts.empty() ? "," : "");
}

// Statements that leave the value in `v`. {0} is the type, {1} the expression, {2} the type
// with `N` left open, and {3} the value of `N`.
std::string_view setting_format(Setting setting) {
  switch (setting) {
    case Setting::kClosure:
      return "let make = || -> {0} {{ {1} }};\nlet v = make();\n";
    case Setting::kDeadFunction:
      return "fn make() -> {0} {{ {1} }}\nlet v = sample();\n";
    case Setting::kDeadBranchOfDeadFunction:
      return "fn make() {{ if false {{ let _v: {0} = {1}; }} }}\nlet v = sample();\n";
    case Setting::kDeadGenericFunction:
      return "fn make<U>() -> {0} {{ {1} }}\nlet v = sample();\n";
    case Setting::kGenericFunction:
      return "fn make<const N: usize>() -> {2} {{ {1} }}\nlet v = make::<{3}>();\n";
    case Setting::kMacro:
      return "macro_rules! make {{ ($($part:tt)*) => {{ $($part)* }}; }}\nlet v: {0} = "
             "make!({1});\n";
    case Setting::kAlias:
      return "type Alias = {0};\nlet v: Alias = {1};\n";
    case Setting::kSelf:
      return "trait Make {{ fn make() -> Self; }}\n"
             "impl Make for {0} {{ fn make() -> Self {{ {1} }} }}\nlet v: {0} = Make::make();\n";
    case Setting::kConst:
      return "const MADE: {0} = {1};\nlet v = MADE;\n";
    case Setting::kStatic:
      return "static MADE: {0} = {1};\nshow(&MADE);\nlet v = sample();\n";
    case Setting::kConstBlock:
      return "let v: {0} = const {{ {1} }};\n";
    case Setting::kConstFunction:
      return "const fn make() -> {0} {{ {1} }}\nlet v = make();\n";
    default:
      return "let v: {0} = {1};\n";
  }
}

std::string sequel_text(const Definition& type, Sequel sequel) {
  const std::string first = type.fields.empty() ? "" : field_name(type, 0);
  std::string all;
  for (std::size_t i = 0; i < type.fields.size(); ++i) all += field_name(type, i) + ": _, ";
  switch (sequel) {
    case Sequel::kNone:
      break;
    case Sequel::kRead:
      return first.empty() ? "" : fmt::format("let _part = v.{};\n", first);
    case Sequel::kPattern:
      return fmt::format("if let {} {{ .. }} = v {{ println!(\"matched\"); }}\n",
                         constructor(type));
    case Sequel::kClosedPattern:
      return fmt::format("if let {} {{ {}}} = v {{}}\n", constructor(type), all);
    case Sequel::kDestructure:
      return first.empty() ? "S { .. } = v;\n"
                           : fmt::format("let _part;\nS {{ {}: _part, .. }} = v;\n", first);
    case Sequel::kReuseBase:
      return "show(&base);\n";
  }
  return "";
}

std::string build_text(const Definition& type, const Build& build, std::size_t number) {
  std::string_view name = build.setting == Setting::kAlias ? "Alias" : "S";
  if (build.setting == Setting::kSelf) name = "Self";
  const std::string path = build.is_inferred ? "_" : constructor(type, name);
  const std::string fields = build.tail == Tail::kDerive ? "" : literal_fields(type, build, number);
  std::string expression =
      is_written_as_call(type, build) ? path + "(" + fields + ")" : path + " { " + fields + " }";
  if (build.tail == Tail::kDerive) expression = "Default::default()";
  std::string lines = build.tail == Tail::kBase ? "let base = sample();\n" : "";
  lines += fmt::format(fmt::runtime(setting_format(build.setting)), instance(type), expression,
                       instance(type, "N"), type.count);
  lines += "show(&v);\n" + sequel_text(type, build.sequel);
  std::string_view head = build.setting == Setting::kLoop ? "for _ in [0, 1] " : "";
  if (build.setting == Setting::kDeadBranch) head = "if false ";
  if (build.setting == Setting::kAfterBreak) {
    head = "'early: ";
    lines.insert(0, "break 'early;\n");
  }
  return fmt::format("{}{{\n{}}}\n", head, indented(lines));
}

std::string in_module(std::string_view name, const std::string& items) {
  return fmt::format("pub mod {} {{\n{}}}\n", name, indented("use super::*;\n" + items));
}

std::string definition_text(const Definition& type) {
  std::string text = declaration(type);
  const std::string self = "S" + angled(type, {"'a", "T", "N"});
  if (text.find("Self::OWN") != std::string::npos) {
    text += fmt::format("impl{} {} {{ const OWN: i32 = 9; }}\n", parameters(type), self);
  }
  if (type.has_drop) {
    text += fmt::format("impl{} Drop for {} {{ fn drop(&mut self) {{ println!(\"drop S\"); }} }}\n",
                        parameters(type), self);
  }
  return text + show_function(type);
}

}  // namespace

std::string program_text(const Design& design, std::string_view module) {
  const Definition& type = design.definition;
  std::string body;
  for (std::size_t i = 0; i < design.builds.size(); ++i) {
    body += build_text(type, design.builds[i], 20 + 10 * i);
  }
  if (!design.aside.empty()) body += fmt::format("{}\n", design.aside);
  const std::string main = fmt::format("fn main() {{\n{}}}\n", indented(body));
  if (type.distance == Distance::kOtherCrate) {
    return fmt::format("use remote::*;\nuse remote::{}::*;\n{}", module, main);
  }
  std::string items = definition_text(type);
  if (body.find("sample()") != std::string::npos) items += sample_function(type);
  if (type.distance == Distance::kChild) items = in_module("near", items) + "use near::*;\n";
  if (type.distance == Distance::kGrandchild) {
    items = in_module("near", in_module("far", items)) + "use near::far::*;\n";
  }
  return helpers_for(items + main) + items + main;
}

std::string library_module(std::size_t index) { return fmt::format("m{}", index); }

std::string library_text(std::span<const Definition> definitions) {
  std::string text = all_helpers();
  for (std::size_t i = 0; i < definitions.size(); ++i) {
    text += in_module(library_module(i),
                      definition_text(definitions[i]) + sample_function(definitions[i]));
  }
  return text;
}

}  // namespace fieldspec::search

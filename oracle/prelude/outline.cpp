#include "oracle/prelude/outline.h"

#include <algorithm>

#include "oracle/prelude/files.h"
#include "oracle/resolve/def.h"
#include "oracle/types/inference.h"
#include "oracle/types/terms.h"

namespace fieldspec::prelude {
namespace {

void skip_generics(std::string_view& header) {
  if (!header.starts_with('<')) return;
  int depth = 0;
  do {
    if (take_prefix(header, "->")) continue;
    depth += static_cast<int>(header.front() == '<') - static_cast<int>(header.front() == '>');
    header.remove_prefix(1);
  } while (depth > 0);
}

class Cutter {
 public:
  explicit Cutter(std::string_view file) : rest_(file) { outline_.rest.reserve(file.size()); }

  Outline cut() && {
    while (!rest_.empty()) {
      const std::string_view attributes = take_attributes();
      if (rest_.starts_with("impl") || rest_.starts_with("unsafe impl")) {
        cut_impl(attributes);
      } else if (attributes.starts_with("#[derive(")) {
        cut_derives(attributes);
      } else {
        outline_.rest += attributes;
        keep_line();
      }
    }
    return std::move(outline_);
  }

 private:
  std::string_view take_line() {
    ++line_;
    return take_until(rest_, "\n");
  }

  void keep_line() {
    const std::string_view line = take_line();
    if ((line.starts_with("mod ") || line.starts_with("pub mod ")) && line.ends_with(';')) {
      outline_.rest.append(line.substr(0, line.size() - 1)).append(" {}");
    } else if (!line.starts_with("//")) {
      outline_.rest += line;
    }
    outline_.rest += '\n';
  }

  [[nodiscard]] std::string_view taken_since(std::string_view before) const {
    return before.substr(0, before.size() - rest_.size());
  }

  std::string_view take_attributes() {
    const std::string_view before = rest_;
    first_line_ = line_;
    while (rest_.starts_with("#[")) take_line();
    return taken_since(before);
  }

  // An item ends with the first line that is not indented and closes it.
  std::string_view take_item() {
    const std::string_view before = rest_;
    for (std::string_view line;
         !rest_.empty() &&
         (line.starts_with(' ') || !(line.ends_with('}') || line.ends_with(';')));) {
      line = take_line();
    }
    return taken_since(before);
  }

  void cut_impl(std::string_view attributes) {
    const int line = line_;
    const std::string_view text = take_item();
    std::string_view header = text.substr(0, text.find('\n'));
    take_until(header, "impl");
    skip_generics(header);
    header = header.substr(1, header.find(" {") - 1);
    std::string_view trait;
    if (header.find(" for ") != std::string_view::npos) trait = take_until(header, " for ");
    take_prefix(trait, "!");
    outline_.cuttings.push_back({line, attributes, text, trait, header, false});
    outline_.rest.append(static_cast<std::size_t>(line_ - first_line_), '\n');
  }

  void cut_derives(std::string_view attributes) {
    std::string_view traits = take_until(attributes, ")]\n");
    take_prefix(traits, "#[derive(");
    const int line = line_;
    const std::string_view text = take_item();
    std::string_view name = text;
    while (!take_prefix(name, "struct ") && !take_prefix(name, "enum ") && !name.empty())
      take_until(name, " ");
    while (!traits.empty()) {
      outline_.cuttings.push_back(
          {line, attributes, text, take_until(traits, ", "), last_name(name), true});
    }
    outline_.rest.append("\n").append(attributes).append(text);
  }

  std::string_view rest_;
  int line_ = 1;
  int first_line_ = 1;  // Of the item in hand, with its attributes.
  Outline outline_;
};

}  // namespace

Outline outline_of(std::string_view file) { return Cutter(file).cut(); }

std::string_view last_name(std::string_view path) {
  const auto ends_path = [](char c) { return c == '<' || c == '(' || c == ' ' || c == ';'; };
  path = {path.begin(), std::ranges::find_if(path, ends_path)};
  return path.substr(path.rfind(':') + 1);
}

std::string_view head_of_text(std::string_view type) {
  if (type.starts_with('[')) return type.find(';') == std::string_view::npos ? "[]" : "[;]";
  for (const std::string_view sign : {"&", "*", "(", "!"}) {
    if (type.starts_with(sign)) return sign;
  }
  const std::string_view name = last_name(type);
  return name.size() == 1 ? "" : name;
}

std::string_view head_of_type(types::Ty type) {
  using types::TyKind;
  switch (type->kind) {
    case TyKind::kBool:
      return "bool";
    case TyKind::kChar:
      return "char";
    case TyKind::kInt:
      return types::kIntNames.at(type->index);
    case TyKind::kFloat:
      return type->index == 32 ? "f32" : "f64";
    case TyKind::kStr:
      return "str";
    case TyKind::kNever:
      return "!";
    case TyKind::kAdt:
      return type->def->name.text();
    case TyKind::kRef:
      return "&";
    case TyKind::kPointer:
      return "*";
    case TyKind::kTuple:
      return "(";
    case TyKind::kArray:
      return "[;]";
    case TyKind::kSlice:
      return "[]";
    case TyKind::kFnPtr:
      return "fn";
    case TyKind::kDyn:
      return "dyn";
    case TyKind::kVar:
      return "";
    // No impl names the others, so only those for any type apply.
    default:
      return "?";
  }
}

bool variable_may_have_head(types::Ty variable, std::string_view head) {
  switch (types::var_kind_of(variable)) {
    case types::VarKind::kInt:
      return std::ranges::count(types::kIntNames, head) > 0;
    case types::VarKind::kFloat:
      return head == "f32" || head == "f64";
    default:
      return true;
  }
}

}  // namespace fieldspec::prelude

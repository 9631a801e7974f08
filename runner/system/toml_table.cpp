// Strict reading of TOML, through toml++.
#include "runner/system/toml_table.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "oracle/program.h"
#include "reports/text.h"
#include "runner/system/toml_library.h"

namespace fieldspec {
namespace {

// toml++ limits the nesting of values, but would overflow the stack on a key of very many parts.
void refuse_deep_keys(std::string_view text, const std::string& file) {
  constexpr int kMostDots = 10'000;
  int line = 1;
  int dots = 0;
  for (const char letter : text) {
    if (letter == '\n') ++line;
    if (letter == '\n' || letter == ',') dots = 0;
    if (letter == '.' && ++dots > kMostDots) {
      throw LimitError(
          fmt::format("{}:{}: past the limit on dots in a key ({})", file, line, kMostDots));
    }
  }
}

}  // namespace

struct TomlTable::Node {
  std::shared_ptr<const toml::table> document;
  const toml::table* table;
  std::string file;

  [[noreturn]] void refuse(const toml::source_region& at, std::string_view message) const {
    throw InputError(fmt::format("{}:{}:{}: {}", file, at.begin.line, at.begin.column, message));
  }

  // The node as a T, which the user knows as `kind`.
  template <typename T>
  const auto& as(const toml::node& node, std::string_view key, std::string_view kind) const {
    const auto* value = node.as<T>();
    if (value == nullptr) refuse(node.source(), fmt::format("`{}` must be {}", key, kind));
    return *value;
  }

  template <typename T>
  void for_each(std::string_view key, std::string_view kind, const auto& visit) const {
    const toml::node* list = table->get(key);
    if (list == nullptr) return;
    for (const toml::node& each : as<toml::array>(*list, key, kind)) visit(as<T>(each, key, kind));
  }

  [[nodiscard]] TomlTable child(const toml::table& inner) const {
    return TomlTable(std::make_shared<Node>(Node{document, &inner, file}));
  }
};

TomlTable TomlTable::parse(std::string_view text, const std::string& file, int format) {
  refuse_deep_keys(text, file);
  Node top{nullptr, nullptr, file};
  try {
    top.document = std::make_shared<toml::table>(toml::parse(text));
  } catch (const toml::parse_error& error) {
    top.refuse(error.source(), error.description());
  }
  const toml::node* stated = top.document->get("format");
  if (stated != nullptr && !stated->is_integer()) {
    top.refuse(stated->source(), fmt::format("`format` is a number, as in `format = {}`", format));
  }
  if (stated != nullptr && stated->value_exact<std::int64_t>() != format) {
    top.refuse(stated->source(), fmt::format("this version of fieldspec reads format {}", format));
  }
  return top.child(*top.document);
}

void TomlTable::allow_only(const std::vector<std::string_view>& keys) const {
  for (const auto& [key, value] : *node_->table) {
    if (std::ranges::count(keys, key.str()) > 0) continue;
    std::string advice = suggestion(key.str(), keys);
    if (advice.empty()) advice = fmt::format("; the keys here are {}", fmt::join(keys, ", "));
    node_->refuse(key.source(), fmt::format("unknown key `{}`{}", key.str(), advice));
  }
}

bool TomlTable::has(std::string_view key) const { return node_->table->contains(key); }

bool TomlTable::has_text(std::string_view key) const { return (*node_->table)[key].is_string(); }

bool TomlTable::has_table(std::string_view key) const { return (*node_->table)[key].is_table(); }

std::vector<std::string> TomlTable::keys() const {
  std::vector<std::string> names;
  for (const auto& [key, value] : *node_->table) names.emplace_back(key.str());
  return names;
}

std::optional<std::string> TomlTable::text(std::string_view key) const {
  if (!has(key)) return std::nullopt;
  return node_->as<std::string>(node_->table->at(key), key, "a string in quotes").get();
}

std::string TomlTable::required_text(std::string_view key) const {
  const std::string value = text(key).value_or("");
  if (trim(value).empty()) refuse(key, fmt::format("this entry needs `{} = \"…\"`", key));
  return value;
}

std::string TomlTable::choice(std::string_view key,
                              const std::vector<std::string_view>& choices) const {
  const std::string value = required_text(key);
  if (std::ranges::count(choices, value) > 0) return value;
  std::string advice = suggestion(value, choices);
  if (advice.empty()) advice = fmt::format("; it may be {}", fmt::join(choices, ", "));
  refuse(key, fmt::format("unknown {} `{}`{}", key, value, advice));
}

std::optional<bool> TomlTable::flag(std::string_view key) const {
  if (!has(key)) return std::nullopt;
  return node_->as<bool>(node_->table->at(key), key, "true or false").get();
}

std::optional<TomlTable> TomlTable::table(std::string_view key) const {
  if (!has(key)) return std::nullopt;
  return node_->child(node_->as<toml::table>(node_->table->at(key), key, "a table"));
}

std::vector<std::string> TomlTable::texts(std::string_view key) const {
  std::vector<std::string> values;
  node_->for_each<std::string>(key, R"(a list of strings, as in ["a", "b"])",
                               [&](const auto& value) { values.push_back(value.get()); });
  return values;
}

std::vector<int> TomlTable::numbers(std::string_view key) const {
  std::vector<int> values;
  node_->for_each<std::int64_t>(key, "a list of whole numbers", [&](const auto& value) {
    values.push_back(static_cast<int>(value.get()));
  });
  return values;
}

std::vector<TomlTable> TomlTable::tables(std::string_view key, Inline form) const {
  const std::string kind = fmt::format("a series of `[[{}]]` tables", key);
  std::vector<TomlTable> values;
  node_->for_each<toml::table>(key, kind, [&](const toml::table& value) {
    if (value.is_inline() && form == Inline::kRefused)
      refuse(key, fmt::format("`{}` must be {}", key, kind));
    values.push_back(node_->child(value));
  });
  return values;
}

int TomlTable::line() const { return static_cast<int>(node_->table->source().begin.line); }

void TomlTable::refuse(std::string_view key, std::string_view message) const {
  node_->refuse(has(key) ? node_->table->at(key).source() : node_->table->source(), message);
}

std::string toml_string(std::string_view text) {
  std::string quoted = replace_all(replace_all(printable(text), "\\", "\\\\"), "\"", "\\\"");
  return '"' + replace_all(quoted, "\n", "\\n") + '"';
}

}  // namespace fieldspec

#include "oracle/indexer/templates.h"

#include <algorithm>
#include <stdexcept>

namespace fieldspec::indexer {
namespace {

constexpr std::size_t kAllColumns = std::string_view::npos;

// Takes off `text` what comes before the first `separator`, and the separator too.
std::string_view take_until(std::string_view& text, std::string_view separator) {
  const std::size_t end = text.find(separator);
  const std::string_view taken = text.substr(0, end);
  text.remove_prefix(end == std::string_view::npos ? text.size() : end + separator.size());
  return taken;
}

bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

Row split_row(std::string_view text, std::size_t columns) {
  Row row;
  while (!text.empty() && row.size() + 1 < columns) row.push_back(take_until(text, " "));
  if (!text.empty()) row.push_back(text);
  return row;
}

// `text` starts with `(`. Takes off the group, and returns what is inside it.
std::string_view take_group(std::string_view& text) {
  std::size_t end = 0;
  int depth = 0;
  do {
    const char c = text.at(end++);
    depth += static_cast<int>(c == '(') - static_cast<int>(c == ')');
  } while (depth > 0);
  const std::string_view inside = text.substr(1, end - 2);
  text.remove_prefix(end);
  return inside;
}

std::string_view take_letters(std::string_view& text) {
  const auto is_letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
  const std::string_view letters(text.begin(), std::ranges::find_if_not(text, is_letter));
  text.remove_prefix(letters.size());
  return letters;
}

}  // namespace

Lists::Lists(std::string_view text) {
  while (!text.empty()) {
    std::string_view line = take_until(text, "\n");
    if (line.starts_with('#')) continue;
    const std::string_view name = take_until(line, ": ");
    texts_.emplace(name, line);
  }
}

void Lists::append_rows(std::string_view text, std::size_t columns, std::vector<Row>& rows) const {
  while (!text.empty()) {
    const std::string_view row = take_until(text, ", ");
    if (const auto list = texts_.find(row); list != texts_.end()) {
      append_rows(list->second, kAllColumns, rows);
    } else {
      rows.push_back(split_row(row, columns));
    }
  }
}

Template::Template(const Lists& lists, std::string_view attributes) {
  while (!attributes.empty()) {
    std::string_view line = take_until(attributes, "\n");
    if (!take_prefix(line, "#[each(")) continue;
    line.remove_suffix(std::string_view(")]").size());
    Each& each = attributes_.emplace_back();
    while (take_prefix(line, "$")) each.variables.push_back(take_until(line, " "));
    take_prefix(line, "in ");
    lists.append_rows(line, each.variables.size(), each.rows);
    copies_ *= each.rows.size();
  }
}

std::string Template::apply(std::string_view text, std::size_t copy) const {
  if (attributes_.empty()) return std::string(text);
  std::string output;
  output.reserve(text.size());
  append(output, text, copy, 0);
  return output;
}

void Template::append(std::string& output, std::string_view text, std::size_t copy,
                      std::size_t turn) const {
  for (output += take_until(text, "$"); !text.empty(); output += take_until(text, "$")) {
    if (text.front() == '(') {
      const std::string_view repeated = take_group(text);
      const std::size_t arity = std::stoul(std::string(value_of("arity", copy)));
      for (std::size_t i = 0; i < arity; ++i) append(output, repeated, copy, i);
    } else if (const std::string_view variable = take_letters(text); variable == "i") {
      output += std::to_string(turn);
    } else {
      append(output, value_of(variable, copy), copy, turn);
    }
  }
}

std::string_view Template::value_of(std::string_view variable, std::size_t copy) const {
  for (const Each& each : attributes_) {
    for (std::size_t i = 0; i < each.variables.size(); ++i) {
      if (each.variables[i] == variable) return each.rows[copy % each.rows.size()].at(i);
    }
    copy /= each.rows.size();
  }
  throw std::logic_error("the modelled library uses the unknown variable $" +
                         std::string(variable));
}

}  // namespace fieldspec::indexer

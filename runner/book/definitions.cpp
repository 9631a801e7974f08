// The source is formatted, so a definition starts at a line's first column and its body does not.
#include "runner/book/definitions.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "reports/text.h"
#include "runner/book/assets.h"

namespace fieldspec::book {
namespace {

constexpr std::string_view kNotInNames = " \t()[]{}<>,;.&*!?:=";

bool starts_definition(std::string_view line) {
  return !line.empty() && !contains(" }/#", line.substr(0, 1));
}

Definition defined_by(std::string_view file, std::string_view line) {
  const std::string_view opening = trim(line.substr(0, line.find_first_of("({=")));
  return {std::string(file), std::string(split_words(opening, kNotInNames).back()),
          std::string(opening)};
}

Definition definition_in(std::string_view file, std::string_view text, std::size_t id_at) {
  const std::vector<std::string_view> above = split_lines(text.substr(0, id_at));
  Definition own = defined_by(file, *std::find_if(above.rbegin(), above.rend(), starts_definition));
  std::string_view opening;
  for (const std::string_view line : split_lines(text.substr(text.find('\n', id_at)))) {
    if (starts_definition(line)) opening = line;
    const std::size_t bracket = opening.find_first_of("({=");
    const bool is_function = bracket != std::string_view::npos && opening[bracket] == '(';
    if (is_function && std::ranges::count(split_words(line, kNotInNames), own.name) > 0) {
      return defined_by(file, opening);
    }
  }
  return own;
}

}  // namespace

Definition definition_of(const Rule& rule) {
  const std::string id = fmt::format(".id = \"{}\"", rule.id);
  for (const auto& [path, text] : spec_sources()) {
    const std::size_t found = text.find(id);
    if (found != std::string_view::npos) {
      return definition_in(path.substr(path.find("oracle/")), text, found);
    }
  }
  throw std::logic_error(fmt::format("no file of oracle/specs/ defines `{}`", rule.id));
}

}  // namespace fieldspec::book

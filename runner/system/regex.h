// Regular expressions as compiletest's directives write them, in the syntax of Rust's `regex`
// crate.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace fieldspec {

// The methods throw LimitError for a text that is too long to search.
class Regex {
 public:
  // Absent if the pattern is malformed, or uses syntax that the C++ library lacks, such as `\p`.
  static std::optional<Regex> compile(std::string_view pattern);

  // The first group of the first match, or the whole match if there is no group.
  [[nodiscard]] std::optional<std::string> find(std::string_view text) const;

  // In the replacement, `$1` and `${1}` stand for a group, and `$$` for `$`.
  [[nodiscard]] std::string replace_all(std::string_view text, std::string_view replacement) const;

 private:
  struct Compiled;
  explicit Regex(std::shared_ptr<const Compiled> compiled) : compiled_(std::move(compiled)) {}

  std::shared_ptr<const Compiled> compiled_;
};

}  // namespace fieldspec

// How definitions and types can be written at one place of the program.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>

#include "oracle/base/span.h"
#include "oracle/types/ty.h"

namespace fieldspec {
class World;
struct Crate;
}  // namespace fieldspec

namespace fieldspec::lower {

// A place in the program: text at `span`, within the body or item `owner`.
struct Site {
  const Def* owner;
  Span span;
};

// Each answer is empty where nothing that is sure to be right can be written.
class Names {
 public:
  explicit Names(World& world);

  [[nodiscard]] std::optional<std::string> path(const Def& def, const Site& site) const;
  // Its lifetimes are left to inference.
  [[nodiscard]] std::optional<std::string> type(types::Ty type, const Site& site) const;
  // `::std` or `::core`.
  [[nodiscard]] static std::string_view library(const Crate& crate);
  // With `r#` where it is a keyword.
  [[nodiscard]] static std::string identifier(Symbol name);

 private:
  [[nodiscard]] bool is_in_scope(const Def& def, const Site& site) const;
  [[nodiscard]] std::optional<std::string> crate_path(const Crate& crate, const Site& site) const;
  [[nodiscard]] std::optional<std::string> list(types::Args types, const Site& site) const;
  [[nodiscard]] std::optional<std::string> adt(types::Ty type, const Site& site) const;

  World& world_;
  std::unordered_map<Symbol, int> type_names_;  // How many of the program's types have each.
};

}  // namespace fieldspec::lower

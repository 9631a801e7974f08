// What a crate declares, before and after a tool has rewritten it.
#pragma once

#include <functional>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "oracle/declarations.h"
#include "runner/rewriting/harm.h"

namespace fieldspec {

struct Leeway {
  bool is_library = false;
  bool may_rename = false;  // Even what is public, as an editor is asked to.
  // The program reads its own lines or columns, which any rewriting may move.
  bool reads_layout = false;
};

// Two values, before and after, that can be compared with each other.
using Values = std::optional<std::pair<std::string, std::string>>;
using ValueSource = std::function<Values(const Declaration& before, const Declaration& after)>;

// Pairs each declaration with what became of it, even if it was moved or renamed.
class DeclarationPairs {
 public:
  // The lists must outlive it.
  DeclarationPairs(std::span<const Declaration> before, std::span<const Declaration> after,
                   Leeway leeway);

  // `evaluate` is asked about a default for which one of the lists has no value.
  [[nodiscard]] Harms harms(const ValueSource& evaluate) const;

  // Whether two outputs differ in no more than the leeway allows.
  [[nodiscard]] bool is_same_output(std::string_view before, std::string_view after) const;

 private:
  void pair_by(const std::function<std::string(const Declaration&)>& key, bool needs_equal_counts);
  [[nodiscard]] bool is_same_text(std::string_view before, std::string_view after) const;
  [[nodiscard]] bool is_same_value(std::string_view before, std::string_view after) const;
  void compare_interface(const Declaration& before, const Declaration& after, Harms& harms) const;
  void compare_default(const Declaration& before, const Declaration& after,
                       const ValueSource& evaluate, Harms& harms) const;

  std::span<const Declaration> before_;
  std::span<const Declaration> after_;
  Leeway leeway_;
  std::vector<const Declaration*> partners_;  // Of each of `before_`. Null if it is gone.
  std::set<std::pair<std::string_view, std::string_view>> renamed_;
};

}  // namespace fieldspec

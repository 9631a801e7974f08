// The level of a lint that denies by default: `overflowing_literals`, unless another is named.
#pragma once

#include <string_view>

#include "oracle/syntax/ast.h"

namespace fieldspec {
class Context;
}

namespace fieldspec::types {

class LintLevel {
 public:
  static constexpr std::string_view kOverflowing = "overflowing_literals";

  // The level that the definitions around `def`, and its own attributes, give it.
  static LintLevel of(Context& context, const Def& def, std::string_view lint = kOverflowing);

  [[nodiscard]] LintLevel under(const ast::Attributes& attributes) const;
  [[nodiscard]] bool is_error() const {
    return own_ == Level::kDeny || (own_ == Level::kWarn && warnings_ == Level::kDeny);
  }

 private:
  enum class Level : std::uint8_t { kAllow, kWarn, kDeny };

  std::string_view lint_ = kOverflowing;
  Level own_ = Level::kDeny;
  Level warnings_ = Level::kWarn;
};

// Sets the level for as long as a node with these attributes is being walked.
class LintScope {
 public:
  LintScope(LintLevel& level, const ast::Attributes& attributes) : level_(&level), outer_(level) {
    if (!attributes.empty()) level = level.under(attributes);
  }
  LintScope(const LintScope&) = delete;
  LintScope& operator=(const LintScope&) = delete;
  ~LintScope() { *level_ = outer_; }

 private:
  LintLevel* level_;
  LintLevel outer_;
};

}  // namespace fieldspec::types

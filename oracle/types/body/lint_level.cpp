#include "oracle/types/body/lint_level.h"

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/resolve/def.h"
#include "oracle/specs/hooks.h"

namespace fieldspec::types {

LintLevel LintLevel::of(Context& context, const Def& def, std::string_view lint) {
  if (def.kind == DefKind::kFieldDefault) {
    const Def& field = *def.parent;
    const bool has_levels =
        field.attributes != nullptr && std::ranges::any_of(*field.attributes, ast::sets_lint_level);
    const bool is_covered =
        has_levels && context.hooks().field_lints_cover_default(context, def.span);
    return of(context, is_covered ? field : *field.parent, lint);
  }
  LintLevel outer = def.parent != nullptr ? of(context, *def.parent, lint) : LintLevel{};
  outer.lint_ = lint;
  return def.attributes != nullptr ? outer.under(*def.attributes) : outer;
}

LintLevel LintLevel::under(const ast::Attributes& attributes) const {
  LintLevel result = *this;
  for (const ast::Attribute& attribute : attributes) {
    if (!ast::sets_lint_level(attribute)) continue;
    const Symbol name = attribute.meta.name;
    Level level = name == "warn" ? Level::kWarn : Level::kAllow;
    if (name == "deny" || name == "forbid") level = Level::kDeny;
    for (const ast::Meta& lint : attribute.meta.list) {
      if (lint.name == lint_) result.own_ = level;
      if (lint.name == "warnings") result.warnings_ = level;
    }
  }
  return result;
}

}  // namespace fieldspec::types

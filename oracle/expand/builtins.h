// The macros that no `macro_rules!` can express. Each throws SyntaxError at a bad call.
#pragma once

#include <functional>
#include <string>
#include <variant>

#include "oracle/expand/module_files.h"
#include "oracle/resolve/def.h"
#include "oracle/syntax/ast_expr.h"

namespace fieldspec {
class World;
}

namespace fieldspec::expand {

struct BuiltinCall {
  World* world;
  const ast::MacroCall* call;
  const Def* scope;  // The module or block that the call is in.
  // Expands an argument that must turn out to be a literal. False after an error.
  std::function<bool(ast::Expr&)> expand_now;
  const ModuleFiles* files;
};

// What a call stands for: tokens to be parsed, an expression, or nothing after an error.
using MacroOutput = std::variant<std::monostate, ast::Tokens, ast::Expr*>;

MacroOutput expand_builtin(std::string_view name, const BuiltinCall& call);

MacroOutput expand_format_args(const BuiltinCall& call, bool ends_line);
MacroOutput expand_stringify(const BuiltinCall& call);

}  // namespace fieldspec::expand

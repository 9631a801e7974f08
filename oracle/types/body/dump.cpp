#include "oracle/types/body/dump.h"

#include <fmt/format.h>

#include <array>
#include <string_view>
#include <utility>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/resolve.h"
#include "oracle/types/match/bindings.h"
#include "oracle/types/terms.h"
#include "oracle/types/typed.h"

namespace fieldspec::types {
namespace {

// In the order of typed::Expr::Kind.
constexpr std::array<std::string_view, 32> kExprNames{"variable",
                                                      "static",
                                                      "deref",
                                                      "field",
                                                      "index",
                                                      "literal",
                                                      "function",
                                                      "constant",
                                                      "const parameter",
                                                      "default",
                                                      "unary",
                                                      "binary",
                                                      "assign",
                                                      "compound assign",
                                                      "borrow",
                                                      "cast",
                                                      "never to any",
                                                      "use",
                                                      "call",
                                                      "tuple",
                                                      "array",
                                                      "repeat",
                                                      "struct",
                                                      "closure",
                                                      "block",
                                                      "if",
                                                      "let",
                                                      "match",
                                                      "loop",
                                                      "break",
                                                      "continue",
                                                      "return"};
static_assert(kExprNames.size() == static_cast<std::size_t>(typed::Expr::Kind::kReturn) + 1);

class TreePrinter {
 public:
  explicit TreePrinter(World& world) : world_(&world) {}

  void body(const typed::Body& body) {
    text_ += fmt::format("{}:\n", resolve::path_of(*body.owner));
    for (const typed::Pattern* param : body.params) bindings(param, 1);
    expression(*body.value, 1);
  }

  std::string take() { return std::move(text_); }

 private:
  void line(std::size_t depth, std::string_view what, Ty type) {
    text_ += fmt::format("{:{}}{}: {}\n", "", depth * 2, what, to_string(type));
  }

  void bindings(const typed::Pattern* pattern, std::size_t depth) {
    if (pattern == nullptr) return;
    typed::for_each_binding(*pattern, [&](const typed::Pattern& binding) {
      line(depth, fmt::format("bind {}", binding.variable->name.text()), binding.variable->type);
    });
  }

  void optional(const typed::Expr* expr, std::size_t depth) {
    if (expr != nullptr) expression(*expr, depth);
  }

  static std::string label(const typed::Expr& expr) {
    std::string text = expr.is_implicit ? "implicit " : "";
    text += kExprNames.at(static_cast<std::size_t>(expr.kind));
    if (expr.variable != nullptr) text += fmt::format(" {}", expr.variable->name.text());
    if (expr.def != nullptr) text += fmt::format(" {}", resolve::path_of(*expr.def));
    if (expr.is(typed::Expr::Kind::kField)) text += fmt::format(" {}", expr.index);
    return text;
  }

  void expression(const typed::Expr& expr, std::size_t depth) {
    world_->guard_stack(expr.span);
    line(depth++, label(expr), expr.type);
    for (const typed::Stmt& statement : expr.statements) {
      bindings(statement.pattern, depth);
      optional(statement.value, statement.pattern != nullptr ? depth + 1 : depth);
      optional(statement.otherwise, depth + 1);
    }
    bindings(expr.pattern, depth);
    for (const typed::Expr* operand : expr.operands) expression(*operand, depth);
    optional(expr.base, depth);
    for (const typed::Arm& arm : expr.arms) {
      bindings(arm.pattern, depth);
      optional(arm.guard, depth);
      optional(arm.body, depth);
    }
    if (expr.closure == nullptr) return;
    for (const typed::Pattern* param : expr.closure->params) bindings(param, depth);
    expression(*expr.closure->value, depth);
  }

  World* world_;
  std::string text_;
};

}  // namespace

std::string dump_types(World& world, const Crate& crate) {
  TreePrinter printer(world);
  for (const Def* def : crate.defs) {
    if (def->typed_body != nullptr) printer.body(*def->typed_body);
  }
  return printer.take();
}

}  // namespace fieldspec::types

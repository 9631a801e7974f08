// `async fn` and `.await`. A future is checked, but never polled, so `.await` need only have the
// types and the moves of the real thing.
#include "oracle/base/context.h"
#include "oracle/expand/desugar.h"
#include "oracle/specs/stable.h"

#include <unordered_map>

namespace fieldspec::expand {
namespace {

bool is_plain_name(const ast::Pattern& pattern) {
  const auto* binding = std::get_if<ast::BindingPattern>(&pattern.node);
  return binding != nullptr && !binding->is_ref && binding->subpattern == nullptr;
}

// impl Future<Output = output>
ast::Type* future_of(World& world, const Builder& build, ast::Type* output) {
  auto* args = world.arena.make<ast::GenericArgs>();
  args->constraints.push_back({build.ident("Output"), output, {}});
  args->span = build.span();
  ast::Bound* future = build.bound({"future", "Future"});
  future->trait.segments.back().args = args;
  return build.make<ast::Type>(ast::ImplType{.bounds = {future}, .captures = {}});
}

// In the future each parameter has a `let` of its own, where a repeated name would only shadow.
class RepeatedNames : public syntax::Visitor {
 public:
  using Visitor::Visitor;

  void visit_param(ast::Param& param) override {
    param_ = &param;
    visit_pattern(*param.pattern);
  }

  void visit_pattern(ast::Pattern& pattern) override {
    const auto* binding = std::get_if<ast::BindingPattern>(&pattern.node);
    if (binding != nullptr) {
      const ast::Param* first = params_.try_emplace(binding->name.name, param_).first->second;
      // Resolution reports two plain names.
      if (first != param_ &&
          (!is_plain_name(*first->pattern) || !is_plain_name(*param_->pattern))) {
        unsupported(pattern.span, "a name in the patterns of two parameters of an `async fn`");
      }
    }
    walk(pattern);
  }

 private:
  const ast::Param* param_ = nullptr;
  std::unordered_map<Symbol, const ast::Param*> params_;
};

// Gives the parameter a plain name, and appends what moves it into the future and binds it there.
void move_into_future(ast::Param& param, const Builder& build, std::vector<ast::Stmt>& statements) {
  const auto let = [&](ast::Pattern* pattern, ast::Expr* value) {
    statements.push_back({ast::LetStmt{pattern, nullptr, value}, {}, build.span()});
  };
  ast::Pattern* written = param.pattern;
  if (is_plain_name(*written)) {
    const ast::Ident name = std::get<ast::BindingPattern>(written->node).name;
    param.pattern = build.make<ast::Pattern>(ast::BindingPattern{.name = name});
    return let(written, build.expr(ast::PathExpr{build.path({name})}));
  }
  const std::string name = fmt::format("parameter {}", statements.size());
  param.pattern = build.binding(name);
  let(build.binding(name, true), build.variable(name));
  let(written, build.variable(name));
}

}  // namespace

// fn name(a: A) -> impl Future<Output = R> { async move { let pattern = a; return body; } }
//
// The `return` drops the temporaries of the body's last expression before the parameters.
void Desugarer::desugar_async_function(ast::Function& function) {
  const Builder build(world(), Mark::Kind::kDestructuring,
                      function.result != nullptr ? function.result->span : function.signature_span);
  function.result = future_of(
      world(), build,
      function.result != nullptr ? function.result : build.make<ast::Type>(ast::TupleType{}));
  if (function.body == nullptr) return;
  RepeatedNames names(world());
  for (ast::Param& param : function.params) names.visit_param(param);
  std::vector<ast::Stmt> statements;
  for (ast::Param& param : function.params)
    move_into_future(param, build.at(param.pattern->span), statements);
  const Builder body = build.at(function.body->span);
  statements.push_back(body.statement(body.expr(ast::Return{function.body})));
  ast::Closure future;
  future.is_async = true;
  future.is_move = true;
  future.body = body.block(std::move(statements));
  future.head_span = body.span();
  function.body = body.block({}, body.expr(std::move(future)));
}

// await_future(operand)
ast::Expr* Desugarer::desugar_await(const ast::Await& await, Span span) {
  const Span keyword{span.hi - 1, span.hi, span.mark};
  if (!in_async_) {
    world().context().fail(stable::kControlTarget,
                           {keyword, kAwaitOutsideAsync,
                            "`.await` is allowed only in an `async` function or block", span});
  }
  return Builder(world(), Mark::Kind::kMacro, span).call({"rt", "await_future"}, {await.operand});
}

}  // namespace fieldspec::expand

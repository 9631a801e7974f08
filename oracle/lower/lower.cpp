// Takes a program through the steps of lowering, and refuses a result that could behave otherwise.
#include "oracle/lower/lower.h"

#include <algorithm>
#include <utility>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/flow/constness.h"
#include "oracle/flow/flow.h"
#include "oracle/lower/rewriter.h"
#include "oracle/specs/hooks.h"
#include "oracle/syntax/visitor.h"
#include "oracle/types/types.h"

namespace fieldspec::lower {
namespace {

constexpr std::string_view kFeature = "default_field_values";

// The referee needs whatever other features the program turns on.
void remove_features(Rewriter& rewriter, const ast::Meta& meta) {
  if (meta.name == "feature" && !rewriter.is_for_referee) return remove_meta(rewriter, meta.span);
  for (const ast::Meta& part : meta.list) {
    if (meta.name == "cfg_attr") remove_features(rewriter, part);
    if (meta.name == "feature" && part.name == kFeature) remove_meta(rewriter, part.span);
  }
}

bool calls_macro(const Token& token, std::string_view name) {
  return token.kind == Tok::kIdent && token.text == name && (&token)[1].kind == Tok::kBang;
}

// The program's macros that may turn their arguments into strings: those that use `stringify!`, or
// that call a macro which does.
std::unordered_set<Symbol> quoting_macros(World& world) {
  std::unordered_set<Symbol> quoting = {world.intern("stringify")};
  for (std::size_t known = 0; std::exchange(known, quoting.size()) != quoting.size();) {
    for (const Crate* crate : world.crates) {
      for (const Def* def : crate->defs) {
        if (def->kind != DefKind::kMacro) continue;
        const ast::Tokens rules = std::get<ast::MacroRules>(def->item->node).rules;
        const auto quotes = [&](const Token& token) { return quoting.contains(token.text); };
        if (std::any_of(rules.first, rules.last, quotes)) quoting.insert(def->name);
      }
    }
  }
  return quoting;
}

// A program that looks at its own text would see the changes.
void refuse_reflection(Rewriter& rewriter) {
  const Original& original = rewriter.original;
  const std::vector<Span> changes = rewriter.editor.changes();
  if (changes.empty()) return;
  for (const Token& token : original.tokens()) {
    if (calls_macro(token, "line") || calls_macro(token, "column")) {
      rewriter.behaves_otherwise(token.span, "a program that reads its own line or column numbers");
    }
  }
  if (!original.uses_word("stringify")) return;
  const std::unordered_set<Symbol> quoting = quoting_macros(rewriter.world);
  for (const Span change : changes) {
    const ast::MacroCall* call = original.call_around({change.lo, change.hi});
    if (call == nullptr || change.hi == call->span.hi) continue;
    for (const Token* token = original.first_of(call->span); token->span.lo < change.lo; ++token) {
      if (quoting.contains(token->text) && token[1].kind == Tok::kBang &&
          change.lo < skip_tree(token + 2)[-1].span.lo) {
        unsupported(change, "a construct among the arguments of a macro that may quote them");
      }
    }
  }
}

// Through a macro, the text of one literal may also be a pattern, which must stay as it is.
class PatternGuard : public syntax::Visitor {
 public:
  explicit PatternGuard(const Rewriter& rewriter)
      : Visitor(rewriter.world), literals_(rewriter.changed_literals) {}

 private:
  void visit_pattern(ast::Pattern& pattern) override {
    const auto* record = std::get_if<ast::StructPattern>(&pattern.node);
    if (record != nullptr && literals_.contains(record->rest.value_or(pattern.span).lo)) {
      unsupported(pattern.span, "text that a macro uses both as a literal and as a pattern");
    }
    walk(pattern);
  }

  // Rustc cannot even parse one that is left, as in a body whose names have errors.
  void visit_expr(ast::Expr& expr) override {
    const auto* literal = std::get_if<ast::StructLiteral>(&expr.node);
    if (literal != nullptr && literal->is_inferred && !literals_.contains(literal->path.span.lo)) {
      unsupported(expr.span, "a literal whose type was never inferred");
    }
    walk(expr);
  }

  const std::unordered_set<std::uint32_t>& literals_;
};

// A body with a type error is left as it is. Rustc would not get as far as that error if it had to
// infer the type of a piecemeal variable on the way.
class InferenceGuard : public syntax::Visitor {
 public:
  using Visitor::Visitor;

 private:
  void visit_stmt(ast::Stmt& statement) override {
    const auto* let = std::get_if<ast::LetStmt>(&statement.node);
    if (let != nullptr && let->type == nullptr && let->init == nullptr) {
      unsupported(statement.span,
                  "a variable with no type or value, in a body with an earlier error");
    }
    walk(statement);
  }
};

void require_editable(const Crate* crate, Purpose purpose) {
  if (crate->defs.empty()) unsupported({}, "a program with an error before its names are resolved");
  const Span span = crate->syntax->name.span;
  if (!crate->source->modules.empty()) unsupported(span, "a crate of several files");
  if (purpose == Purpose::kReferee && crate->source->is_feature_gated &&
      !crate->has_feature(kFeature)) {
    unsupported(span, "a crate whose feature gate is closed");
  }
}

void lower_body(Rewriter& rewriter, const Def& owner) {
  World& world = rewriter.world;
  const typed::Body* body = types::typed_body(world, owner);
  if (body != nullptr) lower_piecemeal(rewriter, *body);
  if (owner.item == nullptr || !world.context().hooks().flow.initialises_by_field) return;
  // An operation that is not constant also ends the check of a body before its moves.
  const mir::Body* graph = body != nullptr ? flow::graph_of(world, owner) : nullptr;
  if (graph == nullptr || (flow::is_const_context(*graph) && !flow::check_body(world, owner) &&
                           flow::piecemeal_values(world, *graph).empty())) {
    InferenceGuard(world).walk(*owner.item);
  }
}

}  // namespace

Rewritten rewrite(World& world, const Program& program, Purpose purpose, bool has_bodies) {
  for (const Crate* crate : world.crates) require_editable(crate, purpose);
  Rewriter rewriter(world, purpose, has_bodies);
  for (const ast::Item* root : rewriter.original.roots()) {
    for (const ast::Attribute& attribute : root->attributes)
      remove_features(rewriter, attribute.meta);
  }
  lower_defaults(rewriter);
  lower_derives(rewriter);
  lower_literals(rewriter);
  for (const Crate* crate : world.crates) {
    for (const Def* def : crate->defs) {
      if (has_bodies && types::owns_body(*def)) lower_body(rewriter, *def);
    }
  }
  refuse_reflection(rewriter);
  for (const Crate* crate : world.crates) PatternGuard(rewriter).walk(*crate->syntax);

  Rewritten result{program, std::vector<LineOrigins>(program.dependencies.size() + 1),
                   rewriter.not_runnable, rewriter.frees_parts};
  for (std::size_t index = 0; index < world.crates.size(); ++index) {
    const bool is_root = index == program.dependencies.size();
    Editor::Output output = rewriter.editor.edited(*world.crates[index]->file);
    (is_root ? result.program.root : result.program.dependencies[index]).text =
        std::move(output.text);
    result.origins[index] = std::move(output.origins);
  }
  return result;
}

}  // namespace fieldspec::lower

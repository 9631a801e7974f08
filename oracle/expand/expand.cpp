// The entry to expansion, and the calling of one macro.
#include "oracle/expand/expand.h"

#include "oracle/base/limits.h"
#include "oracle/expand/attributes.h"
#include "oracle/expand/cfg.h"
#include "oracle/expand/desugar.h"
#include "oracle/expand/expander.h"
#include "oracle/expand/validate.h"

namespace fieldspec::expand {

Expander::Expander(World& world, const Crate& crate)
    : Visitor(world), crate_(&crate), scopes_(world, crate), site_{&scopes_.root()} {}

bool Expander::expand_root(ast::Item& root) {
  expand_items(std::get<ast::Module>(root.node).items, syntax::ItemPlace::kFree);
  const std::size_t before = world().context().fault_count();
  scopes_.report_missing();
  return failures_ == 0 && world().context().fault_count() == before;
}

void Expander::expand_library_items(std::vector<ast::Item*>& items) {
  site_.textual = world().kept<Library>().last_macro;
  expand_items(items, syntax::ItemPlace::kFree);
  scopes_.report_missing();
}

void Expander::expand_library_body(ast::Expr& body) {
  site_.textual = world().kept<Library>().last_macro;
  expand_expr(body);
  scopes_.report_missing();
}

// Enters the call's expansion.
MacroOutput Expander::invoke(const ast::MacroCall& call) {
  const Macro* macro = scopes_.find(call.path, site_);
  if (macro == nullptr) {
    ++failures_;
    return {};
  }
  const std::uint32_t depth = site_.expansion == nullptr ? 1 : site_.expansion->depth + 1;
  enforce(kMacroDepthLimit, depth, call.span);
  site_.expansion = world().arena.make<Expansion>(Expansion{site_.expansion, depth});
  world().context().hold(stable::kMacroExpansion, call.span);
  if (macro->is_builtin) {
    const auto expand_now = [this](ast::Expr& argument) {
      const std::size_t before = failures_;
      expand_expr(argument);
      return failures_ == before;
    };
    return expand_builtin(macro->item->name.name.text(),
                          {&world(), &call, site_.module, expand_now});
  }
  if (macro->rules.empty() && macro->crate->is_prelude)
    macro->rules = parse_rules(world(), *macro->item);
  // The error in the definition has been reported.
  if (macro->rules.empty()) return {};
  return transcribe(world(), match_rules(world(), macro->rules, call),
                    {Mark::Kind::kMacro, 0, call.span, macro->crate, macro->item});
}

bool Expander::keeps(ast::Attributes& attributes) {
  if (!configure(world(), *crate_, attributes)) return false;
  for (ast::Attribute& attribute : attributes) {
    if (attribute.meta.name == "doc" && attribute.meta.form == ast::Meta::Form::kOther)
      expand_value(attribute);
  }
  return true;
}

// As in `#[doc = concat!(..)]`.
void Expander::expand_value(ast::Attribute& attribute) {
  const auto [first, last] = attribute.tokens;
  if (last - first < 3 || first[1].kind != syntax::Tok::kEq) return;
  ast::Expr* value = syntax::Parser(world(), {first + 2, last}).parse_expr();
  expand_expr(*value);
  const auto* literal = std::get_if<ast::Literal>(&value->node);
  if (literal != nullptr && literal->kind == ast::Literal::Kind::kStr) {
    attribute.meta.form = ast::Meta::Form::kValue;
    attribute.meta.value = literal->text;
  }
}

// A call's attributes go no further than this.
bool Expander::keeps_call(ast::Attributes& attributes) {
  if (!keeps(attributes)) return false;
  if (!crate_->is_prelude) check_attributes(world(), attributes, {Target::kMacroCall});
  return true;
}

void Expander::report(syntax::SyntaxError& error) {
  ++failures_;
  world().context().fail(stable::kMacroExpansion, std::move(error.fault));
}

bool expand_crate(World& world, Crate& crate) {
  ast::Item& root = *crate.syntax;
  if (!configure(world, crate, root.attributes))
    unsupported(root.span, "a crate that `cfg` removes");
  if (!crate.is_prelude) apply_crate_attributes(world, crate);
  if (!Expander(world, crate).expand_root(root)) return false;
  const bool is_sound = Desugarer(world).desugar(root);
  return crate.is_prelude || (validate(world, root) && is_sound);
}

void expand_library_items(World& world, std::vector<ast::Item*>& items) {
  Expander(world, *world.kept<Library>().root->crate).expand_library_items(items);
  Desugarer desugarer(world);
  for (ast::Item* item : items) desugarer.visit_item(*item);
}

void expand_deferred_body(World& world, ast::Item& function) {
  auto& definition = std::get<ast::Function>(function.node);
  ast::Expr* body = nullptr;
  try {
    const ast::Tokens braces = definition.deferred_body;
    const Span whole{braces.first->span.lo, braces.last[-1].span.hi};
    body = syntax::Parser(world, syntax::lex_body(world, whole)).parse_block();
  } catch (syntax::SyntaxError& error) {
    world.context().fail(stable::kGrammar, std::move(error.fault));
    return;
  }
  Expander(world, *world.kept<Library>().root->crate).expand_library_body(*body);
  Desugarer(world).visit_expr(*body);
  definition.body = body;
  definition.deferred_body = {};
}

}  // namespace fieldspec::expand

// The entry to expansion, and the calling of one macro.
#include "oracle/expand/expand.h"

#include <unordered_map>

#include "oracle/base/limits.h"
#include "oracle/expand/attributes.h"
#include "oracle/expand/cfg.h"
#include "oracle/expand/desugar.h"
#include "oracle/expand/expander.h"
#include "oracle/expand/validate.h"
#include "oracle/resolve/features.h"
#include "oracle/resolve/library.h"

namespace fieldspec::expand {
namespace {

struct ParsedRules {
  std::unordered_map<const Def*, std::vector<MacroRule>> by_macro;
};

// In the real library it gives a literal, and here a call.
bool is_file_macro(const Mark& mark) {
  return mark.macro != nullptr && mark.crate->is_std && mark.macro->name.name == "file";
}

}  // namespace

Expander::Expander(World& world, Crate& crate, Def* scope)
    : Visitor(world),
      crate_(&crate),
      collector_(world, crate),
      macros_(world, crate),
      module_files_(world, crate),
      site_{scope} {}

bool Expander::expand_root(ast::Item& root) {
  collector_.declare_root();
  site_ = {scopes_.emplace_back(crate_->root)};
  expand_items(std::get<ast::Module>(root.node).items, syntax::ItemPlace::kFree);
  const std::size_t before = world().context().fault_count();
  for (ast::Attribute& attribute : root.attributes) {
    if (!is_computed_doc(attribute)) continue;
    expand_value(attribute);
    if (failures_ == 0) check_attributes(world(), {attribute}, {Target::kCrate});
  }
  check_calls();
  crate_->has_clashes = !is_sound_;
  return failures_ == 0 && world().context().fault_count() == before;
}

// Empty if the definition has an error, which is reported once.
const std::vector<MacroRule>& Expander::rules_of(const Def& macro) {
  auto& parsed = macro.crate->is_std ? world().kept<ParsedRules>() : world().scratch<ParsedRules>();
  const auto [place, is_new] = parsed.by_macro.try_emplace(&macro);
  try {
    if (is_new) place->second = parse_rules(world(), *macro.item);
  } catch (syntax::SyntaxError& error) {
    report(error);
  }
  return place->second;
}

// Enters the call's expansion.
MacroOutput Expander::invoke(const ast::MacroCall& call) {
  const Def* macro = macros_.take(call.path, site_, resolve::MacroKind::kBang);
  if (macro == nullptr) {
    ++failures_;
    return {};
  }
  const std::uint32_t depth = site_.expansion == nullptr ? 1 : site_.expansion->depth + 1;
  enforce(kMacroDepthLimit, depth, call.span);
  site_.expansion =
      world().arena.make<resolve::Expansion>(resolve::Expansion{site_.expansion, depth});
  world().context().hold(stable::kMacroExpansion, call.span);
  if (resolve::has_library_attribute(*macro, "builtin")) {
    const auto expand_now = [this](ast::Expr& argument) {
      const std::size_t before = failures_;
      expand_expr(argument);
      if (argument.span.mark != 0 && is_file_macro(world().sources.mark(argument.span.mark))) {
        unsupported(argument.span, "`file!` where its text is needed");
      }
      return failures_ == before;
    };
    return expand_builtin(macro->name.text(),
                          {&world(), &call, site_.scope, expand_now, &module_files_});
  }
  const std::vector<MacroRule>& rules = rules_of(*macro);
  if (rules.empty()) return {};
  return transcribe(world(), match_rules(world(), rules, call),
                    {Mark::Kind::kMacro, 0, call.span, macro->crate, macro->item});
}

bool Expander::keeps(ast::Attributes& attributes) {
  if (!configure(world(), *crate_, attributes)) return false;
  for (ast::Attribute& attribute : attributes) {
    unwrap_unsafe(attribute);
    if (attribute.meta.name == "derive_const" && crate_->has_feature("derive_const")) {
      attribute.meta.name = world().intern("derive");
      attribute.is_const_derive = true;
    }
    if (is_computed_doc(attribute)) expand_value(attribute);
  }
  return true;
}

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
  if (!crate_->is_std) check_attributes(world(), attributes, {Target::kMacroCall});
  return true;
}

void Expander::report(syntax::SyntaxError& error) {
  ++failures_;
  world().context().fail(stable::kMacroExpansion, std::move(error.fault));
}

bool configure_crate(World& world, Crate& crate, ast::Item& root) {
  const Stage stage = world.context().set_stage(Stage::kCheck);
  if (!configure(world, crate, root.attributes))
    unsupported(root.span, "a crate that `cfg` removes");
  resolve::read_features(world, crate, root.attributes);
  apply_crate_attributes(world, crate, root.attributes);
  world.context().set_stage(stage);
  return crate.has_feature("default_field_values");
}

bool expand_crate(World& world, Crate& crate) {
  ast::Item& root = *crate.syntax;
  if (!Expander(world, crate, nullptr).expand_root(root)) return false;
  const bool is_sound = Desugarer(world).desugar(root);
  return validate(world, root) && is_sound;
}

void declare_library_item(World& world, Def& module, ast::Item& item) {
  resolve::Site site{&module};
  Expander(world, *world.std_crate, &module).declare(item, site);
}

void expand_library_item(World& world, ast::Item& item) {
  Expander expander(world, *world.std_crate, item.def->parent);
  expander.walk(item);
  expander.check_calls();
  Desugarer(world).visit_item(item);
}

ast::Item& derive_library_impl(World& world, Def& module, ast::Item& adt) {
  Expander expander(world, *world.std_crate, &module);
  std::vector<ast::Item*> derived;
  expander.configure_adt(adt);
  expander.finish_item(adt, derived);
  expander.check_calls();
  Desugarer(world).visit_item(*derived.at(0));
  return *derived.at(0);
}

void expand_deferred_body(World& world, ast::Item& function) {
  auto& definition = std::get<ast::Function>(function.node);
  ast::Expr* body = nullptr;
  try {
    body = syntax::Parser(world, definition.deferred_body).parse_block();
  } catch (syntax::SyntaxError& error) {
    world.context().fail(stable::kGrammar, std::move(error.fault));
    return;
  }
  Def* scope = function.def;
  while (scope->scope == nullptr) scope = scope->parent;
  Expander expander(world, *world.std_crate, scope);
  expander.expand_expr(*body);
  expander.check_calls();
  Desugarer(world).visit_expr(*body);
  definition.body = body;
  definition.deferred_body = {};
}

}  // namespace fieldspec::expand

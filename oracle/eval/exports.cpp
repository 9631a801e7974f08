#include "oracle/eval/exports.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "oracle/eval/constants.h"
#include "oracle/eval/instances.h"
#include "oracle/eval/interface.h"
#include "oracle/resolve/def.h"
#include "oracle/specs/hooks.h"
#include "oracle/specs/stable.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/types/instance.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"
#include "oracle/types/typed.h"
#include "oracle/types/types.h"

namespace fieldspec::eval {
namespace {

const ast::Attribute* attribute_of(const Def& def, std::string_view name) {
  return def.attributes != nullptr ? ast::find_attribute(*def.attributes, name) : nullptr;
}

// Empty unless an attribute names it.
Symbol symbol_of(World& world, const Def& def) {
  const bool is_code = def.kind == DefKind::kFunction || def.kind == DefKind::kStatic;
  if (!is_code || !types::owns_body(def)) return {};
  Symbol symbol = attribute_of(def, "no_mangle") != nullptr ? def.name : Symbol();
  if (const ast::Attribute* named = attribute_of(def, "export_name")) symbol = named->meta.value;
  return symbol.empty() || is_generic(world, def) ? Symbol() : symbol;
}

// Whether each crate that uses the function or closure compiles a copy of its own.
bool is_inline(World& world, const Def& def) {
  if (def.kind == DefKind::kClosure) return true;
  const Def* impl = types::container_of(def);
  if (impl != nullptr && impl->kind == DefKind::kImpl &&
      std::get<ast::Impl>(impl->item->node).is_derived) {
    return true;
  }
  const ast::Attribute* hint = attribute_of(def, "inline");
  return hint != nullptr && symbol_of(world, def).empty() &&
         (hint->meta.list.empty() || hint->meta.list[0].name != "never");
}

// A library exports its interface, its impls of traits and its named symbols. It also exports what
// other crates meet in those: in the bodies that they compile, and in the values of constants and
// statics. rustc does not look into a field's default, even where such a body takes it.
class Exports {
 public:
  Exports(World& world, const Crate& crate) : world_(world), crate_(crate) {
    for (const Def* def : interface_of(world, crate)) add(*def);
    for (const Def* def : crate.defs) {
      if (!symbol_of(world, *def).empty() || attribute_of(*def, "used") != nullptr) add(*def);
      const Def* trait = def->kind == DefKind::kImpl ? types::trait_of_impl(*def) : nullptr;
      if (trait == nullptr) continue;
      for (const Def* member : def->members) add(*member);
      for (const Def* member : trait->members) {
        if (member->kind == DefKind::kFunction) add(*member);
      }
    }
    while (!unread_.empty()) {
      const Def& def = *unread_.back();
      unread_.pop_back();
      read(def);
    }
  }

  [[nodiscard]] bool contains(const Def& def) const { return exported_.contains(&def); }

 private:
  void add(const Def& def) {
    if (def.crate == &crate_ && exported_.insert(&def).second) unread_.push_back(&def);
  }

  void read(const Def& def) {
    if (def.kind == DefKind::kClosure || def.kind == DefKind::kConstBlock) return read_closure(def);
    if (def.item == nullptr || !types::owns_body(def)) return;
    if (def.kind != DefKind::kFunction && types::container_of(def) == nullptr)
      return read_value(def);
    if (def.kind != DefKind::kFunction || is_generic(world_, def) || types::is_const_fn(def) ||
        is_inline(world_, def)) {
      if (const typed::Body* body = types::typed_body(world_, def)) read(*body->value);
    }
  }

  void read_closure(const Def& def) {
    const Def* owner = &def;
    while (owner->kind == DefKind::kClosure || owner->kind == DefKind::kConstBlock ||
           owner->kind == DefKind::kBlock) {
      owner = owner->parent;
    }
    const typed::Body* body = types::typed_body(world_, *owner);
    if (body == nullptr) return;
    const auto closure = std::ranges::find(body->closures, &def, &typed::Closure::def);
    if (closure != body->closures.end()) read(*(*closure)->value);
  }

  void read_value(const Def& def) {
    const Ty type = types::monomorphise(world_, types::type_of(world_, def), {});
    const CodeInValue code =
        validate(world_, def, layout_of(world_, type), value_of(world_, def, {}).data());
    const auto add_part = [&](Ty part) {
      if (part->def != nullptr) add(*part->def);
      return false;
    };
    for (const Def* variable : code.statics) add(*variable);
    for (const Ty callable : code.callables) types::any_part(callable, add_part);
    for (const auto& [concrete, object] : code.vtables) types::any_part(concrete, add_part);
  }

  void read(const typed::Expr& expr) {
    using Kind = typed::Expr::Kind;
    world_.guard_stack(expr.span);
    if (expr.is(Kind::kFunction)) add(*expr.type->def);
    if (expr.is(Kind::kStatic) || expr.is(Kind::kConstant)) add(*expr.def);
    if (expr.is(Kind::kClosure)) add(*expr.closure->def);
    typed::for_each_child(expr, [&](const typed::Expr& part) { read(part); });
  }

  World& world_;
  const Crate& crate_;
  std::unordered_set<const Def*> exported_;
  std::vector<const Def*> unread_;
};

struct Builds {
  std::unordered_map<const Crate*, Exports> exports;
  std::unordered_map<Ty, const Crate*> first_to_compile;  // Of each instance that is not inline.
  std::unordered_map<Symbol, const Def*> symbols;
};

bool is_exported_by_its_crate(World& world, const Def& def) {
  auto& exports = world.scratch<Builds>().exports;
  return exports.try_emplace(def.crate, world, *def.crate).first->second.contains(def);
}

}  // namespace

bool CrateBuild::is_own(const Def& def) const { return def.crate == crate_; }

bool CrateBuild::starts_at(const Def& def) const {
  if (!types::owns_body(def)) return false;
  if (def.kind == DefKind::kStatic || &def == crate_->main || !symbol_of(*world_, def).empty())
    return true;
  return crate_->is_library && def.kind == DefKind::kFunction && !is_generic(*world_, def) &&
         !is_inline(*world_, def) && is_exported_by_its_crate(*world_, def);
}

bool CrateBuild::compiles(const Def& def, types::Args args) {
  if (def.crate->is_std || def.kind == DefKind::kFieldDefault) return def.crate->is_std;
  if (!link_to(def)) return false;
  if (is_inline(*world_, def)) return true;
  if (!is_generic(*world_, def)) return is_own(def);
  // A build with no optimisation shares the instances that its dependencies have compiled.
  const Ty instance = types::make(*world_, types::TyKind::kFnDef, def, args);
  auto& first_to_compile = world_->scratch<Builds>().first_to_compile;
  return first_to_compile.try_emplace(instance, crate_).first->second == crate_;
}

bool CrateBuild::link_to(const Def& def) {
  if (def.crate->is_std || is_own(def) || (def.item != nullptr && !types::owns_body(def)) ||
      is_exported_by_its_crate(*world_, def)) {
    return true;
  }
  // rustc stops at the first.
  const bool is_static = def.kind == DefKind::kStatic;
  if (has_failed_) return false;
  has_failed_ = !is_static;
  Context& context = world_->context();
  context.hooks().default_points_into_crate(context, place, def.crate->name, is_static);
  return false;
}

void check_symbols(World& world, const Crate& crate) {
  for (const Def* def : crate.defs) {
    const Symbol symbol = symbol_of(world, *def);
    if (symbol.empty()) continue;
    const Def* first = world.scratch<Builds>().symbols.try_emplace(symbol, def).first->second;
    if (first->crate != &crate) unsupported(def->span, "a symbol that two crates define");
    if (first == def) continue;
    world.context().fail(stable::kAttributeValid, def->item->span, {},
                         "the symbol `{}` is defined twice", symbol);
  }
}

}  // namespace fieldspec::eval

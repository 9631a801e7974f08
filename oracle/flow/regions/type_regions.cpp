// Walks over the lifetimes in a type.
#include "oracle/flow/regions/type_regions.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "oracle/base/crate.h"
#include "oracle/base/limits.h"
#include "oracle/base/world.h"
#include "oracle/resolve/resolve.h"
#include "oracle/syntax/ast.h"
#include "oracle/types/impls.h"
#include "oracle/types/queries.h"

namespace fieldspec::flow {
namespace {

bool is_free_region(Ty term) { return term->is_region() && !term->is(TyKind::kRegionBound); }

// For each opaque type, whether it captures each of its arguments.
struct OpaqueCaptures {
  std::unordered_map<const Def*, std::vector<bool>> of;
};

bool is_listed(const std::vector<ast::GenericArg>& list, const types::ParamInfo& param) {
  return std::ranges::any_of(list, [&](const ast::GenericArg& entry) {
    const auto* lifetime = std::get_if<ast::Lifetime>(&entry);
    return lifetime != nullptr && lifetime->def == param.def && lifetime->name.name != "'static";
  });
}

// Before the 2024 edition, an opaque type captures just the lifetimes that its bounds name.
void mark_named_lifetimes(World& world, const Def& opaque, Ty term, std::vector<bool>& captured) {
  if (term->is(TyKind::kRegionParam) && term->param_index() < captured.size())
    captured[term->param_index()] = true;
  if (term->is(TyKind::kOpaque) && term->def == &opaque) return;
  for (std::size_t i = 0; i < term->args.size(); ++i) {
    if (is_significant(world, term, i))
      mark_named_lifetimes(world, opaque, term->args[i], captured);
  }
}

const std::vector<bool>& captures_of(World& world, const Def& opaque) {
  const auto [entry, is_new] = world.scratch<OpaqueCaptures>().of.try_emplace(&opaque);
  std::vector<bool>& captured = entry->second;
  if (!is_new) return captured;
  const auto& list = std::get<ast::ImplType>(opaque.impl_type->node).captures;
  const bool captures_all = types::captures_all_lifetimes(world, opaque);
  for (const types::ParamInfo& param : types::generics_of(world, opaque).params) {
    captured.push_back(param.kind != types::ParamInfo::Kind::kLifetime ||
                       (list ? is_listed(*list, param) : captures_all));
  }
  for (const types::Clause& bound : types::item_bounds_of(world, opaque)) {
    mark_named_lifetimes(world, opaque, bound.predicate, captured);
  }
  return captured;
}

template <class Visit>
void visit_significant(World& world, Ty type, const Visit& visit) {
  for (std::size_t i = 0; i < type->args.size(); ++i) {
    if (is_significant(world, type, i)) visit(type->args[i]);
  }
}

// rustc's drop check: a destructor may use all of its type's arguments but those that it promises
// to leave alone, and whatever the type owns is dropped in turn.
class DropWalk {
 public:
  DropWalk(World& world, const types::ParamEnv& env, TermVisitor visit)
      : world_(world), env_(env), visit_(visit) {}

  void walk(Ty type, std::uint32_t depth) {
    if (!has_regions(type) || !seen_.insert(type).second) return;
    enforce(kInstantiationDepthLimit, depth, type->def != nullptr ? type->def->span : Span{});
    switch (type->kind) {
      case TyKind::kArray:
        if (type->args[1]->is(TyKind::kConstValue) && type->args[1]->value == 0) return;
        [[fallthrough]];
      case TyKind::kSlice:
        return walk(type->args[0], depth);
      case TyKind::kTuple:
        for (const Ty element : type->args) walk(element, depth);
        return;
      case TyKind::kClosure:
        // A future that has anything to drop keeps all that it captures alive.
        if (types::is_coroutine(*type->def) &&
            types::needs_drop(world_, env_, types::erase_regions(world_, type))) {
          return visit_regions(world_, closure_captures(type), visit_);
        }
        return walk(closure_captures(type), depth);
      case TyKind::kAdt:
        return walk_adt(type, depth);
      case TyKind::kProjection:
        if (!types::needs_drop(world_, env_, types::normalise_erased(world_, env_, type))) return;
        [[fallthrough]];
      case TyKind::kDyn:
      case TyKind::kOpaque:
        return visit_regions(world_, type, visit_);
      default:
        return;
    }
  }

 private:
  void walk_adt(Ty type, std::uint32_t depth) {
    const Def& adt = *type->def;
    if (&adt == &resolve::lang_item(world_, "manually_drop")) return;
    if (&adt == &resolve::lang_item(world_, "phantom_data")) return walk(type->args[0], depth);
    if (adt.lang == "box") return walk(type->args[0], depth);
    if (const Def* impl = types::destructor_of(world_, adt)) {
      const types::Args pattern = types::type_of(world_, *impl)->args;
      const auto& params = types::generics_of(world_, *impl).params;
      for (std::size_t i = 0; i < type->args.size(); ++i) {
        if (!params[pattern[i]->param_index()].may_dangle)
          visit_regions(world_, type->args[i], visit_);
      }
    }
    for (const Def* variant : adt.variants) {
      for (const Def* field : variant->fields) {
        walk(types::substitute(world_, types::type_of(world_, *field), type->args), depth + 1);
      }
    }
  }

  World& world_;
  const types::ParamEnv& env_;
  TermVisitor visit_;
  std::unordered_set<Ty> seen_;
};

}  // namespace

bool is_significant(World& world, Ty type, std::size_t argument) {
  if (!type->args[argument]->is_region()) return true;
  switch (type->kind) {
    case TyKind::kFnDef:
      return !types::generics_of(world, *type->def).params[argument].is_late_bound;
    case TyKind::kOpaque:
      return captures_of(world, *type->def)[argument];
    default:
      return !type->is(TyKind::kClosure);
  }
}

std::vector<Ty> declared_bounds(World& world, Ty alias) {
  std::vector<Ty> bounds;
  for (const types::Predicate bound : types::bounds_of_alias(world, alias)) {
    if (bound->is(TyKind::kOutlives) && bound->args[0] == alias && is_free_region(bound->args[1])) {
      bounds.push_back(bound->args[1]);
    }
  }
  return bounds;
}

Ty erase_insignificant(World& world, Ty type) {
  if (!has_regions(type) || type->is_region()) return type;
  std::vector<Ty> args(type->args.begin(), type->args.end());
  for (std::size_t i = 0; i < args.size(); ++i) {
    args[i] = is_significant(world, type, i) ? erase_insignificant(world, args[i])
                                             : types::common(world).erased;
  }
  return types::with_args(world, type, args);
}

void visit_regions(World& world, Ty type, TermVisitor visit) {
  if (!has_regions(type)) return;
  if (is_free_region(type)) return visit(type);
  if (type->is(TyKind::kOpaque) || type->is(TyKind::kProjection)) {
    // Whatever it hides outlives its bound, so nothing shorter can be in it.
    const std::vector<Ty> bounds = declared_bounds(world, type);
    if (std::ranges::count(bounds, types::common(world).static_region) > 0) return;
    if (bounds.size() == 1) return visit(bounds.front());
  }
  visit_significant(world, type, [&](Ty part) { visit_regions(world, part, visit); });
}

void visit_drop_regions(World& world, const types::ParamEnv& env, Ty type, TermVisitor visit) {
  DropWalk(world, env, visit).walk(type, 0);
}

void visit_components(World& world, Ty type, TermVisitor visit) {
  const bool is_alias = type->is(TyKind::kProjection) || type->is(TyKind::kOpaque);
  if (is_free_region(type) || (is_alias && type->escaping == 0)) return visit(type);
  if (type->is(TyKind::kParam)) {
    if (type->def == nullptr || type->def->kind != DefKind::kConstParam) visit(type);
  } else if (type->is(TyKind::kClosure)) {
    visit_components(world, closure_captures(type), visit);
  } else if (type->is(TyKind::kFnDef)) {
    // rustc passes over a function item's own lifetime arguments, early-bound ones too.
    for (const Ty part : type->args) {
      if (!part->is_region()) visit_components(world, part, visit);
    }
  } else {
    visit_significant(world, type, [&](Ty part) { visit_components(world, part, visit); });
  }
}

void visit_implied_bounds(World& world, Ty type, TermVisitor visit) {
  if (!has_regions(type) && !type->has(types::Term::kParams)) return;
  if (type->is(TyKind::kClosure)) return visit_implied_bounds(world, closure_captures(type), visit);
  if (type->is(TyKind::kFnDef)) return;
  if (type->escaping == 0 && type->is(TyKind::kRef)) {
    visit(types::make_outlives(world, type->pointee(), type->args[0]));
  } else if (type->escaping == 0 && (type->is(TyKind::kAdt) || type->is(TyKind::kProjection))) {
    for (const types::Clause& clause : types::predicates_of(world, *type->def)) {
      if (!clause.predicate->is(TyKind::kOutlives)) continue;
      visit(types::substitute(world, clause.predicate, type->args));
    }
  } else if (type->escaping == 0 && type->is(TyKind::kDyn)) {
    // The object's own lifetime is no shorter than what its trait promises.
    for (const types::Predicate bound : types::predicates_of_dyn(world, type)) {
      if (bound->is(TyKind::kOutlives) && bound->args[0] == type && bound->escaping == 0)
        visit(types::make_outlives(world, type->args[0], bound->args[1]));
    }
  }
  for (const Ty part : type->args) visit_implied_bounds(world, part, visit);
}

}  // namespace fieldspec::flow

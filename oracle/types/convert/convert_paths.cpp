// Converting paths that name types, and finding the trait behind `T::Name`.
#include <algorithm>
#include <array>
#include <utility>

#include "oracle/base/crate.h"
#include "oracle/resolve/resolve.h"
#include "oracle/specs/stable.h"
#include "oracle/types/convert/convert.h"
#include "oracle/types/facts.h"
#include "oracle/types/terms.h"
#include "oracle/types/written.h"

namespace fieldspec::types {
namespace {

// The bounds whose arguments are being converted in search of an associated type.
struct BoundsInSearch {
  std::vector<const ast::Bound*> bounds;
};

bool may_define(const Def& trait, Symbol name) {
  return std::ranges::any_of(supertrait_defs(trait), [&](const Def* super) {
    return find_member(*super, name, true) != nullptr;
  });
}

// The path that the first `count` segments make, if it is a lone name such as `T` or `Self`.
const ast::Path* lone_name(const ast::Path& path, std::size_t count) {
  if (path.self_type == nullptr) return count == 1 ? &path : nullptr;
  const ast::Path* inner = count == 0 ? path_in(path.self_type) : nullptr;
  return inner != nullptr ? lone_name(*inner, inner->segments.size()) : nullptr;
}

}  // namespace

// Only the bounds that could lead to the name are converted, so that other bounds may use it.
struct Converter::AssociatedSearch {
  World& world;
  ast::Ident name;
  std::vector<Predicate> found = {};
  bool has_failed = false;

  // `for<'a> Trait<'a>` and `for<'b> Trait<'b>` are one bound.
  [[nodiscard]] Predicate anonymised(Predicate trait_ref) const {
    return bind_regions(world, trait_ref, [](Ty region) { return region->is_open; });
  }

  void in_trait(Predicate trait_ref) {
    world.guard_stack(name.span);
    const Def& trait = *trait_ref->def;
    if (find_member(trait, name.name, true) != nullptr &&
        std::ranges::count(found, anonymised(trait_ref),
                           [&](Predicate other) { return anonymised(other); }) == 0) {
      found.push_back(trait_ref);
    }
    in_bounds(trait, written_bounds_on(trait, trait), identity_args(world, trait)[0],
              trait_ref->args);
  }

  // `bounds` are written on `subject` in `item`, whose arguments are `args`.
  void in_bounds(const Def& item, const std::vector<ast::Bound*>& bounds, Ty subject, Args args) {
    for (const ast::Bound* bound : bounds) {
      const Def* trait = trait_named_by(*bound);
      if (trait == nullptr || trait == &item || !may_define(*trait, name.name)) continue;
      if (const Predicate trait_ref = convert(item, *bound, subject)) {
        in_trait(substitute(world, trait_ref, args));
      }
    }
  }

  Predicate convert(const Def& item, const ast::Bound& bound, Ty subject) {
    Converter converter(world, item);
    converter.elide(Elision::kForbidden);
    std::vector<const ast::Bound*>& busy = world.scratch<BoundsInSearch>().bounds;
    if (std::ranges::count(busy, &bound) > 0) {
      converter.error(name.span, kCycle, "the bound that defines `{}` depends on it", name.name);
      has_failed = true;
      return nullptr;
    }
    busy.push_back(&bound);
    try {
      const Predicate trait_ref = converter.open_trait_ref(subject, bound);
      busy.pop_back();
      return trait_ref;
    } catch (...) {
      busy.pop_back();
      throw;
    }
  }

  void in_param(const Def& owner, Ty param) {
    if (param->def->kind == DefKind::kTrait) {
      in_trait(make(world, TyKind::kImplements, *param->def, identity_args(world, *param->def)));
    }
    for (const Def* item = &generics_owner(owner); item != nullptr; item = container_of(*item)) {
      if (item != param->def) in_bounds(*item, written_bounds_on(*item, *param->def), param, {});
    }
  }
};

std::vector<Predicate> Converter::traits_defining(Predicate trait_ref, const ast::Ident& name) {
  AssociatedSearch search{*world_, name};
  search.in_trait(trait_ref);
  return std::move(search.found);
}

Ty Converter::path_type(const ast::Path& path, std::size_t count, bool infers_omitted) {
  std::size_t next = path.res.segments;
  Ty base = nullptr;
  if (path.self_type == nullptr) {
    base = resolved_type(path, infers_omitted);
  } else if (base = type(*path.self_type); path.trait_segments > 0) {
    next = path.trait_segments;
    if (count == next) return base;
    const Predicate trait = trait_ref(path, next, base, false);
    if (!trait->is(TyKind::kImplements)) return trait;
    const ast::PathSegment& segment = path.segments[next++];
    const Def* alias = find_member(*trait->def, segment.name.name, true);
    if (alias == nullptr) {
      return error(segment.name.span, kUnknownAssociatedItem, "`{}` has no type `{}`",
                   trait->def->name, segment.name.name);
    }
    base = projection(trait, *alias, segment, infers_omitted);
  }
  for (; next < count; ++next) base = associated_type(base, path, next, infers_omitted);
  return base;
}

Ty Converter::resolved_type(const ast::Path& path, bool infers_omitted) {
  const ast::Res& res = path.res;
  if (res.kind == ast::Res::Kind::kNone || res.segments == 0) return common(*world_).error;
  for (std::size_t i = 0; i + 1 < res.segments; ++i) forbid_args(path.segments[i]);
  if (res.kind == ast::Res::Kind::kDef) return defined_type(path, infers_omitted);
  forbid_args(path.segments[res.segments - 1]);
  if (res.kind == ast::Res::Kind::kPrimitive) {
    const Ty primitive = make_primitive(*world_, res.primitive.text());
    if (primitive == nullptr) unsupported(path.span, fmt::format("the type `{}`", res.primitive));
    return primitive;
  }
  if (res.def == nullptr) return common(*world_).error;
  if (res.def->kind == DefKind::kTrait) return parameter(*res.def, path.span);
  if (res.def == owner_ && facts_of(*world_, *owner_).type.is_busy()) {
    return error(path.span, {}, "`Self` is not valid in the self type of an impl");
  }
  return type_of(*world_, *res.def);
}

Ty Converter::defined_type(const ast::Path& path, bool infers_omitted) {
  const Def& def = *path.res.def;
  const ast::PathSegment& segment = path.segments[path.res.segments - 1];
  const Ty object_default = std::exchange(object_default_, nullptr);
  const bool needs_dyn = world_->sources.edition_of(path.span) >= Edition::k2021;
  if (def.kind == DefKind::kStruct || def.kind == DefKind::kEnum || def.kind == DefKind::kUnion) {
    return make(*world_, TyKind::kAdt, def, args_for(def, segment, {}, infers_omitted));
  }
  if (def.kind == DefKind::kTypeParam) {
    forbid_args(segment);
    return parameter(def, path.span);
  }
  if (def.kind == DefKind::kAlias && container_of(def) == nullptr) {
    return expand_alias(def, segment, infers_omitted);
  }
  if (def.kind != DefKind::kTrait && def.kind != DefKind::kAlias) {
    return error(path.span, kNotAType, "`{}` is not a type", def.name);
  }
  const bool names_member =
      path.res.segments < path.segments.size() && !infers_omitted &&
      find_member(def, path.segments[path.res.segments].name.name, true) != nullptr;
  if (needs_dyn && !names_member)
    return error(path.span, kMissingDyn, "a trait is not a type without `dyn`");
  if (def.kind == DefKind::kAlias ||
      (path.res.segments < path.segments.size() && !infers_omitted)) {
    return error(path.span, kUnqualifiedAssociatedType, "this associated type needs a self type");
  }
  if (infers_omitted && !def.params.empty() && segment.args == nullptr) {
    unsupported(path.span, "a path through a generic trait object without `dyn`");
  }
  ast::Bound bound;
  bound.trait = path;
  bound.trait.segments.resize(path.res.segments);
  bound.span = path.span;
  return object_type(std::array{&bound}, path.span, object_default);
}

Ty Converter::expand_alias(const Def& alias, const ast::PathSegment& segment, bool infers_omitted) {
  const std::size_t first_written = written_.size();
  const Args args = args_for(alias, segment, {}, infers_omitted);
  if (facts_of(*world_, alias).type.is_busy()) {
    if (&generics_owner(*owner_) != owner_ || owner_->kind != DefKind::kAlias) {
      unsupported(segment.name.span, "a type alias that depends on itself through a constant");
    }
    const ast::Path* first_use = path_in(syntax_of<ast::Alias>(alias).type);
    return error(first_use != nullptr && &alias != owner_ ? first_use->span : segment.name.span,
                 kCycle, "the alias `{}` expands to itself", alias.name);
  }
  const Ty type = substitute(*world_, type_of(*world_, alias), args);
  // An argument that the alias throws away need not be well formed.
  const auto dropped =
      std::remove_if(written_.begin() + static_cast<std::ptrdiff_t>(first_written), written_.end(),
                     [&](const WrittenType& written) { return !mentions(type, written.type); });
  written_.erase(dropped, written_.end());
  return type;
}

Ty Converter::projection(Predicate trait_ref, const Def& alias, const ast::PathSegment& segment,
                         bool infers_omitted) {
  const bool hides_lifetimes = segment.args == nullptr && lifetime_param_count(alias) > 0;
  if (hides_lifetimes && inference_ == nullptr) {
    return error(segment.name.span, kGenericArgumentCount, "`{}` needs its lifetime arguments",
                 alias.name);
  }
  return make(*world_, TyKind::kProjection, alias,
              args_for(alias, segment, trait_ref->args, infers_omitted));
}

Ty Converter::associated_type(Ty base, const ast::Path& path, std::size_t segment,
                              bool infers_omitted) {
  if (base->has(Term::kErrors)) return common(*world_).error;
  const ast::Ident& name = path.segments[segment].name;
  const ast::Path* lone = lone_name(path, segment);
  const Def* named = lone != nullptr ? lone->res.def : nullptr;
  AssociatedSearch search{*world_, name};
  if (named != nullptr && named->kind == DefKind::kImpl && trait_of_impl(*named) != nullptr) {
    if (facts_of(*world_, *named).header.is_busy()) {
      return error(path.span, kCycle, "the header of this impl depends on itself");
    }
    search.in_trait(trait_ref_of(*world_, *named));
  } else if (named != nullptr && base->is(TyKind::kParam) && base->def == named) {
    search.in_param(*owner_, base);
  } else if (base->is(TyKind::kAdt) && base->def->kind == DefKind::kEnum &&
             std::ranges::count(base->def->variants, name.name, &Def::name) > 0) {
    return error(path.span, {}, "the variant `{}` is not a type", name.name);
  } else {
    const bool is_enum = base->is(TyKind::kAdt) && base->def->kind == DefKind::kEnum;
    return error(path.span, is_enum && infers_omitted ? kUnknownMethod : kUnqualifiedAssociatedType,
                 "it is not clear which trait's `{}` is meant", name.name);
  }
  if (search.has_failed) return common(*world_).error;
  Predicate trait_ref = only_trait(search.found, name, path.span);
  if (trait_ref == nullptr) return common(*world_).error;
  if (!resolve::is_visible(*trait_ref->def, *owner_)) {
    world_->context().fail(stable::kNamePrivacy, name.span, kPrivateMember,
                           "the associated type `{}` is private", name.name);
  }
  if (has_open_regions(trait_ref)) {
    if (inference_ == nullptr) {
      return error(path.span, kHigherRankedProjection,
                   "the trait of this associated type is higher-ranked");
    }
    trait_ref = erase_regions(*world_, trait_ref);
  }
  return projection(trait_ref, *find_member(*trait_ref->def, name.name, true),
                    path.segments[segment], infers_omitted);
}

Predicate Converter::only_trait(std::span<const Predicate> found, const ast::Ident& name,
                                Span span) {
  if (found.size() == 1) return found[0];
  if (found.empty()) {
    error(name.span, kUnknownAssociatedType, "no bound has an associated type `{}`", name.name);
  } else {
    error(span, span == name.span ? kAmbiguousConstraint : kAmbiguousAssociatedType,
          "more than one bound has an associated type `{}`", name.name);
  }
  return nullptr;
}

}  // namespace fieldspec::types

// Finding the code that a use of a generic item runs.
#include "oracle/types/instance.h"

#include <algorithm>

#include "oracle/base/world.h"
#include "oracle/types/queries.h"
#include "oracle/types/solver/solver.h"
#include "oracle/types/terms.h"

namespace fieldspec::types {
namespace {

// The impl's arguments, then the member's own. The two versions of a method may differ in their
// lifetimes, but not in their other parameters.
Args args_in_impl(World& world, const Def& member, Args impl_args, Args own) {
  std::vector<Ty> args(impl_args.begin(), impl_args.end());
  auto next = own.begin();
  for (const Ty param : identity_args(world, member).subspan(impl_args.size())) {
    if (param->is_region()) {
      args.push_back(common(world).erased);
      continue;
    }
    next = std::find_if(next, own.end(), [](Ty arg) { return !arg->is_region(); });
    args.push_back(next != own.end() ? *next++ : common(world).error);
  }
  return make_tuple(world, args)->args;
}

}  // namespace

Ty monomorphise(World& world, Ty term, Args args) {
  constexpr unsigned kChanging =
      Term::kParams | Term::kFreeRegions | Term::kProjections | Term::kOpaques;
  if ((term->contains & kChanging) == 0) return term;
  return normalise_erased(world, revealing_env(world), substitute(world, term, args));
}

Args monomorphise(World& world, Args terms, Args args) {
  return terms.empty() ? terms : monomorphise(world, make_tuple(world, terms), args)->args;
}

std::optional<Instance> resolve_instance(World& world, const Def& def, Args args, Span span) {
  const Def* trait = container_of(def);
  if (trait == nullptr || trait->kind != DefKind::kTrait)
    return Instance{.def = &def, .args = args};
  const std::size_t count = trait->params.size() + 1;
  const Predicate goal = make(world, TyKind::kImplements, *trait, args.first(count));
  const std::optional<ImplSource> source = select(world, revealing_env(world), goal);
  if (goal->has(Term::kParams) && (!source || goal->args[0]->is(TyKind::kParam)))
    return std::nullopt;
  if (!source || goal->has(Term::kErrors)) {
    unsupported(span, fmt::format("a use of `{}` with no impl behind it", to_string(goal)));
  }
  Instance instance{.def = &def, .args = args};
  if (source->kind == ImplSource::Kind::kImpl) {
    if (const Def* member = implementation_in(*source->impl, def)) {
      return Instance{.def = member,
                      .args = args_in_impl(world, *member, source->args, args.subspan(count))};
    }
  } else if (source->kind == ImplSource::Kind::kObject) {
    instance.kind = Instance::Kind::kVirtual;
  } else if (source->kind != ImplSource::Kind::kBuiltin) {
    return std::nullopt;
  } else if (call_kind_of(*trait)) {
    instance.kind = Instance::Kind::kCall;
  } else if (def.name == "clone") {
    instance.kind = Instance::Kind::kClone;
  }
  return instance;
}

}  // namespace fieldspec::types

// Converting written types, lifetimes and function signatures.
#include "oracle/types/convert/convert.h"

#include <algorithm>
#include <utility>

#include "oracle/base/crate.h"
#include "oracle/specs/stable.h"
#include "oracle/types/facts.h"
#include "oracle/types/inference/inference.h"
#include "oracle/types/return_position.h"
#include "oracle/types/terms.h"
#include "oracle/types/written.h"

namespace fieldspec::types {
namespace {

// The lifetimes of the references in a receiver's type that lead to `Self`.
void add_receiver_regions(Ty type, Ty self, std::vector<Ty>& regions) {
  // The type's own name counts as `Self`, whatever its arguments.
  const auto is_self = [&](Ty part) {
    return part == self || (self->is(TyKind::kAdt) && part->def == self->def);
  };
  if (type == self) return;
  if (type->is(TyKind::kRef) && any_part(type->pointee(), is_self) &&
      std::ranges::count(regions, type->args[0]) == 0) {
    regions.push_back(type->args[0]);
  }
  for (const Ty arg : type->args) add_receiver_regions(arg, self, regions);
}

// Elision goes by what is written: `Self` or the type's own name, behind a `&`. No alias will do.
bool borrows_self(const ast::Type& written, const Def& container, bool is_borrowed) {
  if (const auto* reference = std::get_if<ast::RefType>(&written.node))
    return borrows_self(*reference->pointee, container, true);
  const ast::Path* path = path_in(&written);
  if (path == nullptr) return false;
  const ast::Path* own = container.kind == DefKind::kImpl
                             ? path_in(syntax_of<ast::Impl>(container).self_type)
                             : nullptr;
  const ast::Res& res = path->res;
  const bool is_own_name = own != nullptr && own->res.kind == res.kind && own->res.def == res.def &&
                           (res.def == nullptr || is_adt(*res.def));
  if (is_borrowed && (res.kind == ast::Res::Kind::kSelf || is_own_name)) return true;
  const ast::GenericArgs* args = path->segments.back().args;
  return args != nullptr && std::ranges::any_of(args->args, [&](const ast::GenericArg& arg) {
           const auto* type = std::get_if<ast::Type*>(&arg);
           return type != nullptr && borrows_self(**type, container, is_borrowed);
         });
}

bool constrains(Ty term, Ty region) {
  return term == region ||
         (!term->is(TyKind::kProjection) &&
          std::ranges::any_of(term->args, [&](Ty arg) { return constrains(arg, region); }));
}

// Validation has refused any other name.
std::uint32_t abi_index(Symbol abi) {
  const auto* found = std::ranges::find(kAbiNames, abi.text());
  return found != kAbiNames.end() ? static_cast<std::uint32_t>(found - kAbiNames.begin()) : 0;
}

bool is_named_in(Ty region, std::span<const ast::GenericParam> binder) {
  return region->def != nullptr &&
         std::ranges::count(binder, region->def, &ast::GenericParam::def) > 0;
}

}  // namespace

struct Converter::Nodes {
  Converter& self;
  World& world;
  Span span;
  Ty object_default;

  // Only a reference or a path changes the lifetime that a `dyn` within it has by default.
  [[nodiscard]] Ty part(const ast::Type& written) const {
    return self.type_with_object_default(written, object_default);
  }

  Ty operator()(const ast::InferType& /*node*/) const { return self.infer(span, false); }
  Ty operator()(const ast::NeverType& /*node*/) const { return common(world).never; }
  Ty operator()(const ast::MacroCall& /*node*/) const { return common(world).error; }

  Ty operator()(const ast::PathType& node) const {
    self.object_default_ = object_default;
    const Ty type = self.path_type(node.path, node.path.segments.size(), false);
    self.object_default_ = nullptr;
    return type;
  }

  Ty operator()(const ast::RefType& node) const {
    if (node.lifetime.name.name.empty() && self.scope_.elision == Elision::kForbidden &&
        self.owner_->kind == DefKind::kAlias && self.owner_->parent->kind == DefKind::kImpl) {
      return self.error(span, self.owner_->params.empty() ? kUncoded : kElisionForbidden,
                        "a reference in an associated type must name its lifetime");
    }
    const Ty region = is_elided(node.lifetime) && node.lifetime.name.span.lo == 0
                          ? self.elided_region(&node.lifetime, 0, span, false)
                          : self.region(node.lifetime);
    return make_ref(world, region, self.type_with_object_default(*node.pointee, region),
                    node.is_mut);
  }

  Ty operator()(const ast::PointerType& node) const {
    return make_pointer(world, part(*node.pointee), node.is_mut);
  }

  Ty operator()(const ast::TupleType& node) const {
    std::vector<Ty> elements;
    elements.reserve(node.elements.size());
    for (const ast::Type* element : node.elements) elements.push_back(part(*element));
    return make_tuple(world, elements);
  }

  Ty operator()(const ast::ArrayType& node) const {
    const Ty element = part(*node.element);
    return make_array(world, element, self.constant(node.length, common(world).usize));
  }

  Ty operator()(const ast::SliceType& node) const { return make_slice(world, part(*node.element)); }

  Ty operator()(const ast::FnType& node) const {
    const std::uint32_t binder = self.binders_ + 1;
    const std::vector<Ty> types = self.callable(node.params, node.result, object_default);
    const Args params = Args(types).first(node.params.size());
    if (node.result != nullptr) {
      self.check_constrained(params, types.back(), node.binder, node.result->span,
                             kLifetimeOnlyInResult);
    }
    const Ty pointer = intern(world, {.kind = TyKind::kFnPtr,
                                      .is_unsafe = node.is_unsafe,
                                      .is_variadic = node.is_variadic,
                                      .index = abi_index(node.abi),
                                      .args = types});
    return self.close(pointer, node.binder, binder);
  }

  Ty operator()(const ast::DynType& node) const {
    if (!node.has_keyword && world.sources.edition_of(span) >= Edition::k2021) {
      return self.error(span, kMissingDyn, "a trait object type needs `dyn`");
    }
    return self.object_type(node.bounds, span, object_default);
  }

  Ty operator()(const ast::ImplType& node) const {
    if (is_foreign(*self.owner_))
      return self.error(span, kMisplacedImplTrait, "a foreign function cannot use `impl Trait`");
    if (node.def != nullptr && node.def->kind == DefKind::kTypeParam) {
      return self.parameter(*node.def, span);
    }
    if (node.def != nullptr && self.in_result_) return self.opaque_type(node, span);
    return self.error(span, kMisplacedImplTrait, "`impl Trait` is not allowed here");
  }
};

Converter::Converter(World& world, const Def& owner) : world_(&world), owner_(&owner) {}

Converter::Converter(Inference& inference, const Def& owner)
    : world_(&inference.world()), owner_(&owner), inference_(&inference) {
  elide_to(common(*world_).erased);
}

Ty Converter::type(const ast::Type& written) { return type_with_object_default(written, nullptr); }

Ty Converter::type_with_object_default(const ast::Type& written, Ty region) {
  world_->guard_stack(written.span);
  const std::size_t faults = world_->context().fault_count();
  const Ty type = std::visit(Nodes{*this, *world_, written.span, region}, written.node);
  // No further error should follow from a lifetime that is missing or an argument too many.
  if (faults != world_->context().fault_count() && !type->has(Term::kErrors))
    return common(*world_).error;
  if (!type->args.empty() || type->has(Term::kUserDefs)) written_.push_back({type, written.span});
  return type;
}

Ty Converter::error(Span span, ErrorKind kind, std::string message) {
  world_->context().fail(stable::kItemWellFormed, span, kind, std::move(message));
  return common(*world_).error;
}

Ty Converter::infer(Span span, bool is_const) {
  if (inference_ == nullptr)
    return error(span, kInferredInSignature, "`_` is not allowed in a signature");
  return inference_->fresh(is_const ? VarKind::kConst : VarKind::kGeneral);
}

Ty Converter::parameter(const Def& param, Span span) {
  const Generics& generics = generics_of(*world_, *owner_);
  const auto found = std::ranges::find(generics.params, &param, &ParamInfo::def);
  if (found != generics.params.end()) {
    return generics.identity[static_cast<std::size_t>(found - generics.params.begin())];
  }
  if (param.kind == DefKind::kLifetimeParam) return make_open_region(*world_, &param);
  unsupported(span, "a generic parameter outside its item");
}

void Converter::elide_to(Ty region) {
  scope_.elision = Elision::kFixed;
  scope_.fixed = region;
}

Ty Converter::region(const ast::Lifetime& written) {
  if (is_elided(written)) return elided_region(&written, 0, written.name.span, false);
  if (written.def != nullptr) {
    return scope_.seen.emplace_back(parameter(*written.def, written.name.span));
  }
  const bool is_static = written.name.name == "'static";
  return scope_.seen.emplace_back(is_static ? common(*world_).static_region
                                            : common(*world_).erased);
}

Ty Converter::elided_region(const void* site, std::size_t ordinal, Span span, bool is_hidden) {
  switch (scope_.elision) {
    case Elision::kFixed:
      if (is_hidden && owner_->kind == DefKind::kConst && container_of(*owner_) != nullptr &&
          scope_.binder == 0 && inference_ == nullptr) {
        error(span, kLifetimeLeftOutOfPath, "a lifetime cannot be left out of a path here");
      }
      return scope_.fixed;
    case Elision::kBound:
      return scope_.seen.emplace_back(
          make_open_region(*world_, nullptr, scope_.binder, bound_regions_++));
    case Elision::kParameter: {
      if (is_hidden &&
          (owner_->kind == DefKind::kImpl || syntax_of<ast::Function>(*owner_).is_async)) {
        error(span, kLifetimeLeftOutOfPath, "a lifetime cannot be left out of a path here");
      }
      const Args identity = identity_args(*world_, *owner_);
      const std::vector<const void*>& sites = facts_of(*world_, *owner_).elision_sites;
      const auto from_end = static_cast<std::size_t>(sites.end() - std::ranges::find(sites, site));
      if (from_end <= ordinal) unsupported(span, "an elided lifetime in this place");
      return scope_.seen.emplace_back(identity[identity.size() - from_end + ordinal]);
    }
    case Elision::kUnstable:
      if (syntax_of<ast::Function>(*owner_).is_async) {
        unsupported(span, "an elided lifetime in an `impl Trait` parameter of an `async fn`");
      }
      error(span, kUnstableFeature, "a lifetime cannot be elided in an `impl Trait` parameter");
      break;
    case Elision::kForbidden:
    case Elision::kMissing:
      error(span,
            scope_.elision == Elision::kForbidden && !is_hidden ? kElisionForbidden
                                                                : kMissingLifetime,
            "a lifetime must be named here");
      break;
  }
  return common(*world_).erased;
}

// An elided lifetime in the result is the receiver's, or else the only one in the parameters.
std::vector<Ty> Converter::params_and_result(std::span<const ast::Type* const> params,
                                             const ast::Type* result, bool has_self,
                                             Ty object_default) {
  std::vector<Ty> types;
  std::vector<Ty> candidates;
  bool receiver_decides = false;
  for (const ast::Type* param : params) {
    scope_.seen.clear();
    types.push_back(param != nullptr ? type_with_object_default(*param, object_default)
                                     : infer(owner_->span, false));
    if (has_self && types.size() == 1) {
      const Def& container = *owner_->parent;
      if (borrows_self(*param, container, false)) {
        add_receiver_regions(types[0],
                             container.kind == DefKind::kImpl ? type_of(*world_, container)
                                                              : parameter(container, param->span),
                             candidates);
      }
      receiver_decides = !candidates.empty();
    } else if (!receiver_decides && !scope_.seen.empty()) {
      candidates.push_back(scope_.seen[0]);
      if (!std::ranges::all_of(scope_.seen, [&](Ty seen) { return seen == scope_.seen[0]; })) {
        candidates.push_back(nullptr);
      }
    }
  }
  in_result_ = scope_.elision == Elision::kParameter;
  elide(Elision::kMissing);
  if (candidates.size() == 1) elide_to(candidates[0]);
  types.push_back(result != nullptr ? type_with_object_default(*result, object_default)
                                    : common(*world_).unit);
  return types;
}

std::vector<Ty> Converter::callable(std::span<const ast::Type* const> params,
                                    const ast::Type* result, Ty object_default) {
  Scope outer = std::exchange(scope_, {.elision = Elision::kBound, .binder = ++binders_});
  const bool was_in_result = std::exchange(in_result_, false);
  std::vector<Ty> types = params_and_result(params, result, false, object_default);
  scope_ = std::move(outer);
  in_result_ = was_in_result;
  return types;
}

// Binders within have been closed already, so any later number is this one's.
Ty Converter::close(Ty binder, std::span<const ast::GenericParam> named,
                    std::uint32_t first_binder) {
  if (!binder->has(Term::kFreeRegions)) return binder;
  // Nothing outside can be elided to what is bound here.
  std::erase_if(scope_.seen, [&](Ty region) { return is_named_in(region, named); });
  return bind_regions(*world_, binder, [&](Ty region) {
    return region->is_open && (region->value >= first_binder || is_named_in(region, named));
  });
}

void Converter::check_constrained(Args inputs, Ty output, std::span<const ast::GenericParam> named,
                                  Span span, ErrorKind kind) {
  any_part(output, [&](Ty part) {
    if (!part->is_open || !is_named_in(part, named)) return false;
    if (std::ranges::any_of(inputs, [&](Ty input) { return constrains(input, part); }))
      return false;
    error(span, kind, "`{}` occurs in the result but in no input", part->def->name);
    return true;
  });
}

Ty Converter::function_signature(const Def& function) {
  const auto& written = syntax_of<ast::Function>(function);
  std::vector<const ast::Type*> params;
  params.reserve(written.params.size());
  for (const ast::Param& param : written.params) params.push_back(param.type);
  elide(Elision::kParameter);
  const std::vector<Ty> types = params_and_result(
      params, written.result, written.has_self && container_of(function) != nullptr);
  const ast::ExternBlock* block = function.item->extern_block;
  const Ty signature =
      intern(*world_, {.kind = TyKind::kFnPtr,
                       .is_unsafe = block != nullptr ? !written.is_safe : written.is_unsafe,
                       .is_variadic = written.is_variadic,
                       .index = abi_index(block != nullptr ? block->abi : written.abi),
                       .args = types});
  const bool is_in_trait = function.parent->kind == DefKind::kTrait;
  return is_in_trait ? opaques_as_projections(*world_, signature, function) : signature;
}

Ty Converter::closure_signature(std::span<const ast::Type* const> params, const ast::Type* result) {
  const std::uint32_t binder = ++binders_;
  Scope outer = std::exchange(scope_, {.elision = Elision::kBound, .binder = binder});
  const auto convert = [&](const ast::Type* written) {
    return written != nullptr ? type(*written) : infer(owner_->span, false);
  };
  std::vector<Ty> types;
  types.reserve(params.size());
  for (const ast::Type* param : params) types.push_back(convert(param));
  scope_ = std::move(outer);
  return close(make_fn_pointer(*world_, types, convert(result)), {}, binder);
}

// A lifetime that the type does not capture has `'static` in its place.
Ty Converter::opaque_type(const ast::ImplType& written, Span span) {
  const Args identity = identity_args(*world_, *owner_);
  const Ty subject = make(*world_, TyKind::kOpaque, *written.def, identity);
  std::vector<Clause> clauses;
  const std::size_t written_before = written_.size();
  sized_bounds(subject, written.bounds, span, clauses);
  // Outside a trait, rustc asks only that the hidden type meet the bounds.
  if (owner_->parent->kind != DefKind::kTrait && !is_async_result(*written.def))
    written_.resize(written_before);
  std::vector<Ty> named;
  for (const Clause& clause : clauses) {
    if (has_open_regions(clause.predicate)) unsupported(span, "`impl Trait` under `for<..>`");
    named.insert(named.end(), clause.predicate->args.begin() + 1, clause.predicate->args.end());
  }
  facts_of(*world_, *written.def).bounds.set(world_->arena.copy(Clauses(clauses)));
  const Ty mentioned = make_tuple(*world_, named);
  const Ty captured =
      written.captures ? listed_captures(*written.captures, mentioned, span) : mentioned;
  if (!written.captures && captures_all_lifetimes(*world_, *written.def)) return subject;
  return map_args(*world_, subject, [&](Ty param) {
    return !param->is_region() || mentions(captured, param) ? param : common(*world_).static_region;
  });
}

// The parameters in `use<..>`, as a tuple.
Ty Converter::listed_captures(std::span<const ast::GenericArg> written, Ty mentioned, Span span) {
  std::vector<Ty> listed;
  bool is_valid = true;
  for (const ast::GenericArg& arg : written) {
    const auto* lifetime = std::get_if<ast::Lifetime>(&arg);
    const auto* named = std::get_if<ast::Type*>(&arg);
    const ast::Path* path = named != nullptr ? path_in(*named) : nullptr;
    const bool names_param = path != nullptr && path->res.def != nullptr &&
                             (path->res.def->param != nullptr || param_named_by(*named) != nullptr);
    if (lifetime == nullptr && !names_param) unsupported(span, "this `use<..>` bound");
    const Ty param = lifetime != nullptr ? region(*lifetime) : parameter(*path->res.def, span);
    is_valid = is_valid && !param->is(TyKind::kStatic) && std::ranges::count(listed, param) == 0 &&
               (listed.empty() || listed.back()->is_region() || !param->is_region());
    listed.push_back(param);
  }
  for (const Ty param : identity_args(*world_, *owner_)) {
    const bool is_of_trait = owner_->parent->kind == DefKind::kTrait &&
                             param->index < generics_of(*world_, *owner_).parent_count;
    const bool is_needed = is_of_trait || !param->is_region() || mentions(mentioned, param);
    is_valid = is_valid && (!is_needed || std::ranges::count(listed, param) > 0);
  }
  if (!is_valid) {
    error(span, {},
          "`use<..>` must list each type and const parameter and each lifetime that the bounds "
          "name, once, with the lifetimes first");
  }
  return make_tuple(*world_, listed);
}

}  // namespace fieldspec::types

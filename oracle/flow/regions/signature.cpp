// Where lifetimes enter a body: its signature, the types written in it, and its closures.
#include <utility>
#include "oracle/base/world.h"
#include "oracle/flow/regions/typing.h"

namespace fieldspec::flow {
namespace {

// A member of an impl may rely on what the impl's header needs in order to be well formed.
void assume_impl_header(World& world, Regions& regions, const Def& member) {
  const Def* container = types::container_of(member);
  if (container == nullptr || container->kind != DefKind::kImpl) return;
  const types::Predicate header = types::trait_ref_of(world, *container);
  regions.assume_well_formed(header != nullptr ? header : types::type_of(world, *container));
}

}  // namespace

void Typing::enter_function(const Def& function) {
  const Ty signature = types::signature_of(world_, function);
  for (const Ty part : signature->args) regions_.assume_well_formed(part);
  assume_impl_header(world_, regions_, function);
  for (const Ty part : signature->args) {
    interface.inputs.push_back(regions_.normalise(part));
    if (interface.inputs.back() != part) regions_.assume_well_formed(interface.inputs.back());
  }
  interface.output = interface.inputs.back();
  interface.inputs.pop_back();
}

void Typing::enter_closure(const typed::Closure& closure) {
  const Ty type = regions_.renumber(closure.type, RegionKind::kFree);
  interface.outer_regions = regions_.graph.size();
  if (closure.def->kind == DefKind::kConstBlock) {
    interface.output = type;
    return;
  }
  const auto own_region = [&](Ty) { return regions_.fresh(RegionKind::kFree); };
  const Ty self = body_.locals[1].type;
  interface.inputs.push_back(self->is(TyKind::kRef)
                                 ? types::make_ref(world_, own_region(self), type, self->is_mut)
                                 : type);
  const Ty signature = types::instantiate(world_, closure_signature(type), own_region);
  for (const Ty part : signature->args) interface.inputs.push_back(regions_.normalise(part));
  for (const Ty part : interface.inputs) regions_.assume_well_formed(part);
  interface.output = interface.inputs.back();
  interface.inputs.pop_back();
  if (closure.annotation == nullptr) return;
  // What the signature needs to be well formed is assumed, as for a function.
  const Ty written = types::instantiate(world_, regions_.renumber(closure.annotation),
                                        [&](Ty) { return regions_.fresh_region(); });
  for (std::size_t i = 0; i < written->args.size(); ++i) {
    const bool is_result = i + 1 == written->args.size();
    regions_.equate(regions_.normalise(written->args[i]),
                    is_result ? interface.output : interface.inputs[i + 1]);
  }
}

void Typing::bind_interface() {
  const Def& item = regions_.item();
  regions_.origin = {Cause::kBoring, body_.locals[mir::kResult].span};
  if (body_.closure != nullptr) {
    enter_closure(*body_.closure);
  } else if (item.kind == DefKind::kFunction) {
    enter_function(item);
  } else {
    if (item.kind == DefKind::kFieldDefault) {
      regions_.assume_well_formed(types::type_of(world_, types::adt_of(item)));
    } else if (item.kind == DefKind::kConst) {
      assume_impl_header(world_, regions_, item);
    }
    interface.output = regions_.renumber(regions_.normalise(types::type_of(world_, item)));
  }
  locals.reserve(body_.locals.size());
  for (const mir::Local& local : body_.locals) locals.push_back(regions_.renumber(local.type));
  regions_.origin.cause = Cause::kInternal;
  regions_.equate(body_.closure != nullptr ? interface.output : regions_.reveal(interface.output),
                  locals[mir::kResult]);
  for (mir::LocalId local = 1; local < locals.size(); ++local) {
    regions_.origin = {Cause::kInternal, body_.locals[local].span};
    if (local <= interface.inputs.size())
      regions_.equate(interface.inputs[local - 1], locals[local]);
    for (const mir::WrittenPart& annotation : body_.locals[local].annotations) {
      regions_.origin.cause = Cause::kUse;
      Ty written = written_type(annotation.type);
      for (const mir::Projection& step : annotation.path) written = project(written, step);
      regions_.equate(locals[local], written);
    }
  }
}

// What is written must be well formed even where no value ever has that type.
void Typing::check_unreached_annotations() {
  const auto check = [&](Ty written, Span span) {
    regions_.origin = {Cause::kUse, span};
    if (written != nullptr) written_type(written);
  };
  for (const auto& [written, span] : body_.unplaced_types) check(written, span);
  std::vector<bool> is_reached(body_.blocks.size());
  for (const Run& run : subject_.points.blocks())
    is_reached[static_cast<std::size_t>(run.block - body_.blocks.data())] = true;
  for (std::size_t block = 0; block < body_.blocks.size(); ++block) {
    if (is_reached[block]) continue;
    for (const mir::Statement& statement : body_.blocks[block].statements) {
      const mir::Rvalue& value = statement.value;
      if (statement.kind == mir::Statement::Kind::kAscribe) check(value.type, statement.span);
      if (value.origin != nullptr) check(value.origin->annotation.type, statement.span);
      for (const mir::Operand& operand : value.operands) {
        if (operand.constant != nullptr && operand.constant->annotation.names_arguments())
          type_of(operand);
      }
    }
  }
}

Ty Typing::written_type(Ty annotation) {
  const Ty type = regions_.renumber(annotation);
  regions_.require_well_formed(type);
  return regions_.normalise(type);
}

void Typing::annotate_args(const typed::Annotation& annotation, const Def& def, types::Args args) {
  const Cause cause = std::exchange(regions_.origin.cause, Cause::kGenericArgument);
  if (annotation.args != nullptr) {
    const types::Args written = written_type(annotation.args)->args;
    for (std::size_t i = 0; i < std::min(written.size(), args.size()); ++i) {
      regions_.equate(args[i], written[i]);
    }
  }
  if (annotation.self != nullptr) {
    const Def* impl = types::container_of(def);
    const Ty self = types::type_of(world_, impl != nullptr ? *impl : types::adt_of(def));
    regions_.equate(regions_.instantiate(self, args), written_type(annotation.self));
  }
  regions_.origin.cause = cause;
}

void Typing::apply_requirements(const Def& closure, RegionId first_region) {
  const auto found = requirements_.find(&closure);
  if (found == requirements_.end()) return;
  const Origin origin = regions_.origin;
  for (const Requirement& requirement : found->second) {
    const Ty outlives = types::map_regions(world_, requirement.outlives, [&](Ty region) {
      if (!region->is(TyKind::kRegionVar)) return region;
      return regions_.term_of(region->var_id() - regions_.param_count() + first_region);
    });
    regions_.origin = requirement.origin;
    regions_.origin.is_in_closure = true;
    regions_.outlives(outlives->args[0], outlives->args[1]);
  }
  regions_.origin = origin;
}

Ty Typing::closure_type(const Def& closure, Ty erased) {
  const RegionId first_region = regions_.graph.size();
  const Ty type = regions_.renumber(erased);
  apply_requirements(closure, first_region);
  return type;
}

}  // namespace fieldspec::flow

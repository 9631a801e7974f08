// Questions about places.
#include "oracle/flow/places.h"

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/resolve/def.h"
#include "oracle/types/env.h"

namespace fieldspec::flow {
namespace {

using StepKind = mir::Projection::Kind;

bool is_outside(const mir::Projection& element, const mir::Projection& subslice) {
  return element.from_end ? element.index <= subslice.trailing : element.index < subslice.index;
}

// Within an array, whose length is known, every element is counted from the start.
mir::Projection from_start(Ty base, mir::Projection step) {
  if (step.kind == StepKind::kElement && step.from_end && base->is(TyKind::kArray)) {
    step.index = static_cast<std::uint32_t>(base->args[1]->value) - step.index;
    step.from_end = false;
  }
  return step;
}

bool are_disjoint_in_array(Ty array, const mir::Projection& first, const mir::Projection& second) {
  const auto range = [&](const mir::Projection& step) {
    const std::uint32_t begin = from_start(array, step).index;
    const auto length = static_cast<std::uint32_t>(array->args[1]->value);
    return std::pair(begin, step.kind == StepKind::kElement ? begin + 1 : length - step.trailing);
  };
  return range(first).second <= range(second).first || range(second).second <= range(first).first;
}

std::string field_name(const Def* variant, std::uint32_t index) {
  return variant == nullptr ? std::to_string(index)
                            : std::string(variant->fields[index]->name.text());
}

std::string capture_name(const typed::Capture& capture) {
  std::string name(capture.variable->name.text());
  Ty type = capture.variable->type;
  for (const std::uint32_t step : capture.path) {
    if (step == typed::Capture::kDeref) {
      if (type != nullptr) type = is_box(type) ? type->args[0] : type->pointee();
      continue;
    }
    const bool is_adt = type != nullptr && type->is(TyKind::kAdt);
    if (type == nullptr) return name + "._";
    name += "." + field_name(is_adt ? type->def : nullptr, step);
    type = is_adt ? nullptr : type->args[step];
  }
  return name;
}

}  // namespace

bool is_box(Ty type) { return type->is(TyKind::kAdt) && type->def->lang == "box"; }

bool has_own_destructor(World& world, Ty type) {
  return type->is(TyKind::kAdt) && !is_box(type) && types::has_destructor(world, type);
}

bool is_same_step(const mir::Projection& first, const mir::Projection& second) {
  return first.kind == second.kind && first.index == second.index &&
         first.from_end == second.from_end && first.trailing == second.trailing &&
         first.variant == second.variant;
}

bool are_disjoint(Ty base, const mir::Projection& first, const mir::Projection& second) {
  if (is_field(first)) return !is_union(base) && !is_same_step(first, second);
  if (is_deref(first) || first.kind == StepKind::kIndex || second.kind == StepKind::kIndex) {
    return false;
  }
  if (base->is(TyKind::kArray)) return are_disjoint_in_array(base, first, second);
  if (first.kind != second.kind) {
    return first.kind == StepKind::kElement ? is_outside(first, second) : is_outside(second, first);
  }
  if (first.kind == StepKind::kSubslice) return false;
  if (first.from_end == second.from_end) return first.index != second.index;
  // An element's `trailing`, where it is set, is the least length that its pattern allows.
  const mir::Projection& front = first.from_end ? second : first;
  const mir::Projection& back = first.from_end ? first : second;
  return front.index + back.index < std::max(front.trailing, back.trailing);
}

bool is_prefix(PlaceView prefix, PlaceView place) {
  return prefix.local == place.local && prefix.steps.size() <= place.steps.size() &&
         std::ranges::equal(prefix.steps, place.steps.first(prefix.steps.size()), is_same_step);
}

const typed::Capture* capture_at(const mir::Body& body, PlaceView place) {
  if (body.closure == nullptr || place.local != 1 || body.param_count == 0) return nullptr;
  const std::size_t at = body.locals[1].type->is(TyKind::kRef) ? 1 : 0;
  if (place.steps.size() <= at) return nullptr;
  const typed::Capture& capture = body.closure->captures[place.steps[at].index];
  const std::size_t length = at + (capture.mode == typed::Capture::Mode::kValue ? 1 : 2);
  return place.steps.size() == length ? &capture : nullptr;
}

std::optional<std::string> name_of(const mir::Body& body, PlaceView place) {
  if (const typed::Capture* capture = capture_at(body, place)) return capture_name(*capture);
  const mir::Local& local = body.locals[place.local];
  if (place.is_local()) {
    if (local.variable == nullptr) return std::nullopt;
    return std::string(local.variable->name.text());
  }
  if (place.steps.size() == 1 && local.static_def != nullptr) {
    return std::string(local.static_def->name.text());
  }
  const mir::Projection& step = place.steps.back();
  std::optional<std::string> base = name_of(body, place.base());
  if (!base || (place.steps.size() == 1 && local.is_guard_borrow)) return base;
  if (is_deref(step)) return "*" + *base;
  // A field or an index is reached through a pointer without a written `*`.
  const std::string plain = base->substr(base->find_first_not_of('*'));
  return is_field(step) ? plain + "." + field_name(step.variant, step.index) : plain + "[..]";
}

std::string describe(const mir::Body& body, PlaceView place) {
  const std::optional<std::string> name = name_of(body, place);
  return name ? fmt::format("`{}`", *name) : "this value";
}

}  // namespace fieldspec::flow

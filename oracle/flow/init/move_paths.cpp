// Builds the tree of move paths from what a body moves and assigns.
#include "oracle/flow/init/move_paths.h"

#include <algorithm>
#include <utility>

#include "oracle/base/limits.h"
#include "oracle/resolve/def.h"

namespace fieldspec::flow {
namespace {

std::uint32_t array_length(Ty array) { return static_cast<std::uint32_t>(array->args[1]->value); }

std::uint32_t child_number(Ty base, const mir::Projection& step) {
  return step.from_end ? array_length(base) - step.index : step.index;
}

bool is_array_part(const Subject& subject, PlaceView place) {
  return !place.is_local() && place.steps.back().kind == mir::Projection::Kind::kSubslice &&
         subject.type_of(place.base())->is(TyKind::kArray);
}

bool is_tracked_step(World& world, Ty base, const mir::Projection& step) {
  return step.kind != mir::Projection::Kind::kSubslice && !is_union(base) &&
         obstacle_to_move(world, base, step) == Obstacle::kNone;
}

}  // namespace

Obstacle obstacle_to_move(World& world, Ty base, const mir::Projection& step) {
  if (is_deref(step)) return is_box(base) ? Obstacle::kNone : Obstacle::kPointer;
  if (base->is(TyKind::kSlice)) return Obstacle::kSlice;
  if (step.kind == mir::Projection::Kind::kIndex) return Obstacle::kIndex;
  return has_own_destructor(world, base) ? Obstacle::kDestructor : Obstacle::kNone;
}

// Grows the trees in any order, then numbers them.
class MovePaths::Builder {
 public:
  explicit Builder(const Subject& subject) : subject_(subject) {
    nodes_.reserve(subject.body.locals.size());
    for (mir::LocalId local = 0; local < subject.body.locals.size(); ++local) {
      nodes_.push_back({local});
    }
  }

  PathId add(PlaceView place) {
    PathId node = place.local;
    for (std::size_t i = 0; i < place.steps.size(); ++i) {
      const Ty base = subject_.type_of(place.prefix(i));
      const mir::Projection& step = place.steps[i];
      if (is_array_part(subject_, place.prefix(i + 1))) add_elements(node, base, step);
      if (!is_tracked_step(subject_.world, base, step)) break;
      node = child(node, child_number(base, step), step);
    }
    return node;
  }

  void add_piecemeal(PlaceView place) {
    const PathId node = add(place);
    if (std::exchange(nodes_[node].is_piecemeal, true)) return;
    for (PathId up = node; up != kNoPath; up = nodes_[up].parent) {
      nodes_[up].has_piecemeal_part = true;
    }
    const Ty type = subject_.type_of(place);
    const Def* adt = type->is(TyKind::kAdt) ? type->def : nullptr;
    const std::size_t count = adt != nullptr ? adt->fields.size() : type->args.size();
    for (std::uint32_t i = 0; i < count; ++i) {
      const Ty field = adt != nullptr ? types::field_type(subject_.world, subject_.env,
                                                          *adt->fields[i], type->args)
                                      : type->args[i];
      child(node, i,
            {.kind = mir::Projection::Kind::kField, .index = i, .variant = adt, .type = field});
    }
  }

  void number(PathId node, PathId parent, MovePaths& into) const {
    const PathId path = into.size();
    into.paths_.push_back(nodes_[node]);
    into.paths_[path].parent = parent;
    for (auto entry = children_.lower_bound({node, 0, nullptr});
         entry != children_.end() && std::get<0>(entry->first) == node; ++entry) {
      into.children_.emplace(Key{path, std::get<1>(entry->first), std::get<2>(entry->first)},
                             into.size());
      number(entry->second, path, into);
    }
    into.paths_[path].end = into.size();
  }

 private:
  PathId child(PathId parent, std::uint32_t number, const mir::Projection& step) {
    const auto [entry, is_new] =
        children_.emplace(Key{parent, number, step.variant}, static_cast<PathId>(nodes_.size()));
    if (is_new) nodes_.push_back({nodes_[parent].local, parent, step});
    return entry->second;
  }

  void add_elements(PathId node, Ty array, const mir::Projection& part) {
    enforce(kTypeSizeLimit, array_length(array), subject_.body.locals[nodes_[node].local].span);
    for (std::uint32_t i = part.index; i + part.trailing < array_length(array); ++i) {
      child(node, i, {.kind = mir::Projection::Kind::kElement, .index = i, .type = array->args[0]});
    }
  }

  const Subject& subject_;
  std::vector<MovePath> nodes_;  // The first are the locals.
  std::map<Key, PathId> children_;
};

MovePaths::MovePaths(const Subject& subject, std::span<const PlaceView> piecemeal)
    : subject_(&subject), roots_(subject.body.locals.size()) {
  Builder builder(subject);
  for (const Access& access : subject.accesses()) {
    if (access.is(Access::Kind::kMove) || access.is(Access::Kind::kWrite))
      builder.add(access.place);
  }
  for (const PlaceView place : piecemeal) builder.add_piecemeal(place);
  const auto is_shared = [&](mir::LocalId local) {
    const Interval blocks{0, subject.points.blocks().back().points.end};
    const AccessList uses = within(subject.accesses_of(local), blocks);
    return subject.is_param(local) ||
           (!uses.empty() && subject.points.run_at(uses.front()->point) !=
                                 subject.points.run_at(uses.back()->point));
  };
  for (const bool shared : {true, false}) {
    shared_count_ = size();
    for (mir::LocalId local = 0; local < roots_.size(); ++local) {
      if (is_shared(local) != shared) continue;
      roots_[local] = size();
      builder.number(local, kNoPath, *this);
    }
  }
}

MovePaths::Found MovePaths::find(PlaceView place) const {
  PathId path = roots_[place.local];
  for (std::size_t i = 0; i < place.steps.size(); ++i) {
    const Ty base = subject_->type_of(place.prefix(i));
    const mir::Projection& step = place.steps[i];
    if (is_union(base)) return {path, std::ranges::all_of(place.steps.subspan(i), is_field)};
    if (paths_[path].end == path + 1 || !is_tracked_step(subject_->world, base, step)) {
      return {path, false};
    }
    const auto child = children_.find({path, child_number(base, step), step.variant});
    if (child == children_.end()) return {path, false};
    path = child->second;
  }
  return {path, true};
}

std::vector<PathId> MovePaths::find_all(PlaceView place) const {
  const bool is_part = is_array_part(*subject_, place);
  const Found found = find(is_part ? place.base() : place);
  if (!found.is_exact) return {};
  if (!is_part) return {found.path};
  const mir::Projection& part = place.steps.back();
  const std::uint32_t end = array_length(subject_->type_of(place.base())) - part.trailing;
  std::vector<PathId> elements;
  for (auto entry = children_.lower_bound({found.path, part.index, nullptr});
       entry != children_.end() && entry->first < Key{found.path, end, nullptr}; ++entry) {
    elements.push_back(entry->second);
  }
  return elements;
}

mir::Place MovePaths::place_of(PathId path) const {
  mir::Place place{paths_[path].local};
  for (; paths_[path].parent != kNoPath; path = paths_[path].parent) {
    place.projections.push_back(paths_[path].step);
  }
  std::ranges::reverse(place.projections);
  return place;
}

}  // namespace fieldspec::flow

// Resolves paths as far as they lead without types, and checks that each fits its place.
#include <algorithm>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/imports.h"
#include "oracle/resolve/other_crates.h"
#include "oracle/resolve/primitives.h"
#include "oracle/resolve/resolver.h"
#include "oracle/specs/stable.h"

namespace fieldspec::resolve {
namespace {

struct RoleInfo {
  Space space;
  std::string_view wanted;
  ErrorKind if_missing;
  ErrorKind if_unfit;
};

constexpr RoleInfo info_of(Role role) {
  switch (role) {
    case Role::kType:
      return {Space::kType, "type", kUnknownName, kNotAType};
    case Role::kTrait:
      return {Space::kType, "trait", kUnknownTrait, kNotATrait};
    case Role::kRecord:
      return {Space::kType, "struct, variant or union", kUnknownStruct, kNotAStruct};
    case Role::kValue:
      return {Space::kValue, "value", kUnknownName, kNotAValue};
    case Role::kUnitPattern:
      return {Space::kValue, "unit struct, unit variant or constant", kUnknownPatternPath,
              kNotAPattern};
    case Role::kAssignedCall:
      return {Space::kValue, "constructor, so its call cannot be assigned to", kUnknownName,
              kBadAssignee};
    case Role::kTuplePattern:
      break;
  }
  return {Space::kValue, "tuple struct or tuple variant", kUnknownPatternPath, kNotAPattern};
}

bool def_fits(const Def& def, Role role) {
  switch (def.kind) {
    case DefKind::kStruct:
    case DefKind::kVariant:
      if (role == Role::kType) return def.kind == DefKind::kStruct;
      if (role == Role::kUnitPattern) return def.shape == ast::Shape::kUnit;
      if (role >= Role::kTuplePattern) return def.shape == ast::Shape::kTuple;
      return role != Role::kTrait;
    case DefKind::kUnion:
    case DefKind::kAlias:
      return role == Role::kType || role == Role::kRecord;
    case DefKind::kEnum:
    case DefKind::kTypeParam:
      return role == Role::kType;
    case DefKind::kTrait:
      return role == Role::kType || role == Role::kTrait;
    case DefKind::kConst:
      return role == Role::kValue || role == Role::kUnitPattern;
    default:
      return role == Role::kValue && def.kind != DefKind::kModule;
  }
}

bool fits(const ast::Res& res, Role role) {
  switch (res.kind) {
    case ast::Res::Kind::kDef:
      return def_fits(*res.def, role);
    case ast::Res::Kind::kLocal:
      return role == Role::kValue;
    case ast::Res::Kind::kPrimitive:
      return role == Role::kType;
    default:
      return role != Role::kTrait;
  }
}

// Whether the trait has a member of this name, but only in the other namespace.
bool is_other_kind_of_member(const Def& trait, Symbol name, Space space) {
  bool is_found = false;
  for (const ast::Item* member : std::get<ast::Trait>(trait.item->node).items) {
    if (member->name.name != name) continue;
    if (std::holds_alternative<ast::Alias>(member->node) == (space == Space::kType)) return false;
    is_found = true;
  }
  return is_found;
}

ast::Res primitive(Symbol name) {
  return {.kind = ast::Res::Kind::kPrimitive, .primitive = name, .segments = 1};
}

}  // namespace

void Resolver::resolve_path(ast::Path& path, Role role) {
  if (path.self_type != nullptr) {
    const Setting impl_trait(impl_trait_, ImplTrait::kNothing);
    visit_type(*path.self_type);
  }
  for (const ast::PathSegment& segment : path.segments) {
    if (segment.args != nullptr) resolve_args(*segment.args);
  }
  if (path.self_type == nullptr) {
    path.res = resolve_fitting(path, path.segments, role);
  } else if (path.trait_segments > 0) {
    resolve_qualified(path, role);
  }
}

void Resolver::resolve_qualified(ast::Path& path, Role role) {
  const Segments segments = path.segments;
  const ast::Res trait = resolve_fitting(path, segments.first(path.trait_segments), Role::kTrait);
  if (trait.def == nullptr) return;
  const Symbol name = segments[path.trait_segments].name.name;
  const bool is_last = path.trait_segments + 1 == segments.size();
  if (is_other_kind_of_member(*trait.def, name, is_last ? info_of(role).space : Space::kType)) {
    fail(path.span, kWrongAssociatedKind, "`{}` is another kind of associated item", name);
  } else {
    path.res = trait;
  }
}

ast::Res Resolver::resolve_fitting(const ast::Path& path, Segments segments, Role role) {
  const ast::Res res = resolve_segments(path, segments, role);
  const bool is_whole = res.segments == segments.size();
  if (res.kind == ast::Res::Kind::kNone || (is_whole ? fits(res, role) : role != Role::kTrait))
    return res;
  const RoleInfo info = info_of(role);
  ErrorKind kind = is_whole ? info.if_unfit : info.if_missing;
  if (res.kind == ast::Res::Kind::kSelf && is_whole) kind = kMisplacedSelfType;

  fail(path.span, kind, "`{}` is not a {}", segments.back().name.name, info.wanted);
  return {};
}

// No result means that an error has been reported.
ast::Res Resolver::resolve_segments(const ast::Path& path, Segments segments, Role role) {
  const Space space = info_of(role).space;
  const ast::Ident& first = segments.front().name;
  const bool is_alone = segments.size() == 1;
  std::optional<Walk> start;
  if (!is_alone || space == Space::kType || first.name != "self") {
    start = anchor(world(), *owner_, segments, path.is_global, space);
  }
  if (!start) {
    Found found = find_name(first, is_alone ? space : Space::kType);
    if (found.res.kind != ast::Res::Kind::kNone) {
      if (!check_reach(found, first)) return {};
      if (found.res.kind == ast::Res::Kind::kLocal) found.res.def = nullptr;
      found.res.segments = 1;
      return found.res;
    }
    start = begin_with(found.binding);
  }
  return finish_walk(path, segments, advance(world(), *owner_, *start, segments, space), role);
}

ast::Res Resolver::finish_walk(const ast::Path& path, Segments segments, const Walk& walk,
                               Role role) {
  Def* def = walk.binding.def;
  if (walk.binding.is_broken) return {};
  // A module that is named like a built-in type does not hide it.
  const Symbol first = segments.front().name.name;
  const bool ends_in_module = def == nullptr || def->kind == DefKind::kModule;
  if (ends_in_module && !path.is_global && is_primitive_name(first) &&
      (segments.size() > 1 || info_of(role).space == Space::kType)) {
    return primitive(first);
  }
  check_access(world(), walk, segments);
  if (walk.ambiguous_at) is_sound_ = false;
  if (ends_in_module && walk.segments < segments.size()) {
    report_missing(path, segments, walk, role);
    return {};
  }
  return {.kind = ast::Res::Kind::kDef,
          .def = def,
          .segments = static_cast<std::uint32_t>(walk.segments)};
}

// Whether a glob import that has been reported might have supplied a name.
bool Resolver::has_failed_glob(const Def* scope) {
  return scope->scope != nullptr && std::ranges::any_of(scope->scope->globs, [&](Import* glob) {
           return target_of(world(), *glob, Space::kType).is_broken;
         });
}

void Resolver::report_missing(const ast::Path& path, Segments segments, const Walk& walk,
                              Role role) {
  const ast::Ident& name = segments[walk.segments].name;
  if (has_failed_glob(walk.binding.def != nullptr ? walk.binding.def : &module_of(*owner_))) return;
  for (const Def* scope = owner_; scope->kind != DefKind::kModule; scope = scope->parent) {
    if (has_failed_glob(scope)) return;
  }
  if (walk.segments + 1 < segments.size() ||
      (is_path_keyword(name.name) && name.name != "self" && walk.segments > 0)) {
    Fault fault{name.span, kUnresolvedPath,
                fmt::format("there is no module or type `{}` here", name.name)};
    if (walk.segments == 0) fault.help = explain_missing_crate(*crate_, name);
    fail(stable::kNameResolution, std::move(fault));
    return;
  }
  const RoleInfo info = info_of(role);
  const auto exists_in = [&](Space space) {
    if (walk.segments > 0)
      return member(world(), *walk.binding.def, name.name, space).def != nullptr;
    if (space == Space::kType && (is_primitive_name(name.name) || is_path_keyword(name.name)))
      return true;
    return !path.is_global && find_name(name, space).is_known();
  };
  const bool is_macro = walk.segments == 0 && std::ranges::count(macros_, name.name) > 0;
  const bool is_unfit = is_macro || std::ranges::any_of(kSpaces, [&](Space space) {
                          return space != info.space && exists_in(space);
                        });
  ErrorKind kind = is_unfit ? info.if_unfit : info.if_missing;
  if (name.name == "self" && info.space == Space::kValue) kind = kMisplacedSelfValue;
  if (name.name == "Self" && info.space == Space::kType) kind = kMisplacedSelfType;
  fail(is_unfit ? path.span : name.span, kind, "there is no {} `{}` here", info.wanted, name.name);
}

}  // namespace fieldspec::resolve

#include "oracle/types/impls/heads.h"

#include <fmt/format.h>

#include <set>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/library.h"
#include "oracle/resolve/resolve.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/types/inference/inference.h"
#include "oracle/types/queries.h"

namespace fieldspec::types {
namespace {

// What has been asked of the library, as a trait and the fields of a type that decide its head.
struct LoadedHeads {
  using Outline = std::tuple<TyKind, const Def*, std::size_t>;
  std::set<std::tuple<const Def*, Outline, Outline>> asked;
};

LoadedHeads::Outline outline_of(Ty type) {
  if (type == nullptr) return {TyKind::kError, nullptr, 1};
  if (type->is(TyKind::kVar))
    return {type->kind, nullptr, static_cast<std::size_t>(var_kind_of(type))};
  if (type->is(TyKind::kTuple)) return {type->kind, nullptr, type->args.size()};
  const Ty named =
      type->is(TyKind::kDyn) && principal_of(type) != nullptr ? principal_of(type) : type;
  const bool is_library = named->def != nullptr && named->def->crate->is_std;
  return {type->kind, is_library ? named->def : nullptr, named->def == nullptr ? type->index : 0};
}

std::string library_path(const Def& def) { return def.crate->is_std ? resolve::path_of(def) : ""; }

// Loads the impls whose head is `prefix` and then that of `type`.
void load_heads(resolve::Library& library, const Def& trait, const std::string& prefix, Ty type) {
  const auto load = [&](std::string_view head) {
    library.load_trait_impls(trait, prefix + std::string(head), false);
  };
  if (type == nullptr || (type->is(TyKind::kVar) && var_kind_of(type) == VarKind::kGeneral)) {
    return library.load_trait_impls(trait, prefix, true);
  }
  load("_");
  if (type->is(TyKind::kVar) && var_kind_of(type) == VarKind::kInt) {
    for (const std::string_view name : kIntNames) load(name);
  } else if (type->is(TyKind::kVar)) {
    load("f32");
    load("f64");
  } else if (!type->is(TyKind::kRef)) {
    load(head_of(type));
  } else if (prefix.empty()) {
    load_heads(library, trait, "&", type->pointee());
  } else {
    load("&");
  }
}

}  // namespace

std::string head_of(Ty type) {
  if (type->is_primitive()) return to_string(type);
  switch (type->kind) {
    case TyKind::kAdt:
      return library_path(*type->def);
    case TyKind::kRef:
      return type->pointee()->is(TyKind::kRef) ? "&&" : "&" + head_of(type->pointee());
    case TyKind::kPointer:
      return "*";
    case TyKind::kTuple:
      return fmt::format("({})", type->args.size());
    case TyKind::kArray:
      return "[;]";
    case TyKind::kSlice:
      return "[]";
    case TyKind::kFnPtr:
      return "fn";
    case TyKind::kDyn:
      return "dyn:" + (principal_of(type) != nullptr ? library_path(*principal_of(type)->def) : "");
    case TyKind::kParam:
    case TyKind::kProjection:
      return "_";
    default:
      return {};
  }
}

std::string head_of_impl(World& world, const Def& impl) {
  return is_for_fn_pointers(impl) ? "fn" : head_of(type_of(world, impl));
}

bool is_for_fn_pointers(const Def& impl) {
  const std::vector<ast::GenericParam>& params = impl.item->generics.params;
  if (!impl.crate->is_std || params.size() != 1 || params[0].bounds.empty()) return false;
  const Def* trait = params[0].bounds[0]->trait.res.def;
  return trait != nullptr && trait->lang == "fn_ptr";
}

void load_trait_impls(World& world, const Def& trait, Ty type) {
  const Ty pointee = type != nullptr && type->is(TyKind::kRef) ? type->pointee() : nullptr;
  if (world.kept<LoadedHeads>()
          .asked.emplace(&trait, outline_of(type), outline_of(pointee))
          .second) {
    load_heads(resolve::library_of(world), trait, "", type);
  }
}

}  // namespace fieldspec::types

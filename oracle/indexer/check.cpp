#include "oracle/indexer/check.h"

#include <algorithm>
#include <set>

#include "oracle/base/crate.h"
#include "oracle/indexer/shapes.h"
#include "oracle/resolve/lookup.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"

namespace fieldspec::indexer {
namespace {

using Kind = Entry::Kind;

class LibraryChecker {
 public:
  explicit LibraryChecker(Merged& merged)
      : library_(merged.index.index()), world_(library_.world) {}

  std::vector<std::string> check(const Merged& merged, const std::vector<Entry>& declared) && {
    for (const auto& [model, declaration] : merged.counterparts) {
      if (model->kind == Kind::kItem && declaration != nullptr)
        real_items_.insert(&definition_of(*model));
    }
    for (const Entry& entry : declared) attempt(entry, [&] { check_declaration(entry); });
    for (const Counterparts& pair : merged.counterparts)
      attempt(*pair.model, [&] { check_model(*pair.model, pair.declared); });
    return std::move(faults_);
  }

 private:
  template <class Work>
  void attempt(const Entry& entry, const Work& work) {
    try {
      work();
    } catch (const Unsupported& gap) {
      fail(entry, gap.construct);
    }
  }

  void fail(const Entry& entry, std::string_view message) {
    faults_.push_back(fmt::format("{}: {}", entry.place, message));
  }

  resolve::Binding binding_of(const Entry& entry, resolve::Space space) {
    const resolve::Binding binding = resolve::member(
        world_, library_.loader->module_at(entry.module), world_.intern(entry.name), space);
    library_.loader->resolve_new();
    return binding;
  }

  const Def& definition_of(const Entry& entry) {
    if (entry.kind == Kind::kItem) return *binding_of(entry, entry.space).def;
    return detached(entry);
  }

  const Def& detached(const Entry& entry) {
    const Def& def = library_.loader->load_detached(entry.module, entry.text);
    return entry.kind == Kind::kInherent ? *def.members.front() : def;
  }

  // Working out a shape converts every type and bound, and so finds what is wrong with them.
  void check_declaration(const Entry& entry) {
    if (entry.kind == Kind::kImport) {
      const auto is_public = [&](resolve::Space space) {
        const resolve::Binding binding = binding_of(entry, space);
        return binding && binding.visible_in == nullptr;
      };
      if (!entry.name.empty() && std::ranges::none_of(resolve::kSpaces, is_public))
        fail(entry, fmt::format("the import of `{}` offers nothing", entry.name));
      return;
    }
    const Def& def = definition_of(entry);
    if (entry.kind == Kind::kItem) real_items_.insert(&def);
    if (def.kind == DefKind::kModule || def.kind == DefKind::kMacro) return;
    declaration_shape(world_, def);
    if (def.kind != DefKind::kTrait) return;
    for (const Def* member : def.members) declaration_shape(world_, *member);
  }

  // Whether a program could come upon the impl, or upon its members.
  bool is_reachable(const Def& impl) {
    const types::Ty trait_ref = types::trait_ref_of(world_, impl);
    if (trait_ref != nullptr && resolve::is_unstable(*trait_ref->def)) return false;
    return !types::any_part(trait_ref != nullptr ? trait_ref : types::type_of(world_, impl),
                            [&](types::Ty part) {
                              return part->def != nullptr && part->def->item != nullptr &&
                                     !real_items_.contains(part->def);
                            });
  }

  bool is_nameable(const Def& def) {
    const Def& module = *def.parent;
    if (module.parent == nullptr) return true;
    if (real_items_.contains(&module)) return !resolve::is_unstable(module);
    const resolve::Binding exported =
        resolve::member(world_, *module.parent, def.name, resolve::Space::kType);
    return exported.def == &def && exported.visible_in == nullptr &&
           real_items_.contains(module.parent);
  }

  void check_model(const Entry& entry, const Entry* declaration) {
    const Def& def = definition_of(entry);
    if (resolve::has_library_attribute(def, "unchecked")) return;
    if (entry.kind != Kind::kTraitImpl && !entry.is_offered) {
      if (entry.kind == Kind::kInherent && declaration != nullptr)
        fail(entry, fmt::format("`{}` hides a member of the real type", entry.name));
      return;
    }
    if (entry.kind == Kind::kItem
            ? !is_nameable(def) && declaration == nullptr
            : !is_reachable(entry.kind == Kind::kInherent ? *def.parent : def))
      return;
    if (declaration == nullptr) {
      return fail(entry, fmt::format("the real library has no {}", entry.kind == Kind::kTraitImpl
                                                                       ? header_shape(world_, def)
                                                                       : entry.name));
    }
    const Def& real = detached(*declaration);
    if (resolve::is_unstable(real))
      return fail(entry, fmt::format("`{}` is not stable", entry.name));
    if (def.kind == DefKind::kModule || resolve::is_unmodelled(real)) return;
    compare(entry, def, real);
    if (def.kind == DefKind::kEnum && !std::ranges::equal(entry.members, declaration->members, {},
                                                          &Member::name, &Member::name)) {
      fail(entry, fmt::format("the real `{}` has other variants", entry.name));
    }
    if (def.kind != DefKind::kTrait) return;
    for (const Def* member : def.members) {
      if (resolve::is_unstable(*member) || resolve::is_unmodelled(*member) ||
          resolve::has_library_attribute(*member, "unchecked"))
        continue;
      const Def* real_member =
          types::find_member(real, member->name, member->kind == DefKind::kAlias);
      if (real_member == nullptr || resolve::is_unstable(*real_member)) {
        fail(entry, fmt::format("the real `{}` has no stable `{}`", entry.name, member->name));
      } else if (!names_subtrait(*real_member)) {
        compare(entry, *member, *real_member);
      }
    }
  }

  // In a detached copy of a trait, `where Self: Subtrait` brings in the original too, and so makes
  // `Self::Item` ambiguous.
  bool names_subtrait(const Def& member) {
    try {
      declaration_shape(world_, member);
      return false;
    } catch (const Unsupported&) {
      return true;
    }
  }

  void compare(const Entry& entry, const Def& model, const Def& real) {
    const std::string own = declaration_shape(world_, model);
    const std::string wanted = declaration_shape(world_, real);
    if (own != wanted)
      fail(entry, fmt::format("`{}` is declared otherwise\n  model: {}\n  real:  {}", model.name,
                              own, wanted));
  }

  LibraryWorld library_;
  World& world_;
  std::set<const Def*> real_items_;  // Those of the index that the real library has too.
  std::vector<std::string> faults_;
};

}  // namespace

std::vector<std::string> check_library(Merged& merged, const std::vector<Entry>& declared) {
  return LibraryChecker(merged).check(merged, declared);
}

}  // namespace fieldspec::indexer

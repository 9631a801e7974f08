#include "oracle/eval/interface.h"

#include <utility>
#include <vector>

#include "oracle/resolve/def.h"
#include "oracle/resolve/lookup.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"
#include "oracle/types/typed.h"
#include "oracle/types/types.h"

namespace fieldspec::eval {
namespace {

class InterfaceWalk {
 public:
  InterfaceWalk(World& world, const Crate& crate) : world_(world), crate_(crate) {}

  std::unordered_set<const Def*> run() && {
    reach(*crate_.root);
    while (!unread_.empty()) {
      while (!unread_.empty()) {
        const Def& def = *unread_.back();
        unread_.pop_back();
        read(def);
      }
      for (const Def* def : crate_.defs) {
        if (def->kind == DefKind::kImpl && is_for_reached_type(*def)) reach(*def);
      }
    }
    return std::move(reached_);
  }

 private:
  void reach(const Def& def) {
    if (def.crate == &crate_ && reached_.insert(&def).second) unread_.push_back(&def);
  }

  // A private type stays private in a public signature, but not behind an `impl Trait`.
  void reach_parts(types::Ty term, bool is_hidden = false) {
    types::any_part(term, [&](types::Ty part) {
      const Def* def = part->def;
      if (def != nullptr && (is_hidden || (def->item != nullptr && def->visible_in == nullptr)))
        reach(*def);
      return false;
    });
  }

  bool is_for_reached_type(const Def& impl) {
    const auto is_reached = [&](const Def* def) {
      return def == nullptr || def->crate != &crate_ || def->item == nullptr ||
             reached_.contains(def);
    };
    const types::Ty self = types::type_of(world_, impl);
    const types::Ty named = self->is(types::TyKind::kDyn) ? types::principal_of(self) : self;
    return is_reached(types::trait_of_impl(impl)) && (named == nullptr || is_reached(named->def));
  }

  void read_module(const Def& module) {
    std::vector<Symbol> names;
    const auto add_names = [&](const Def& scope) {
      for (const auto& [name, entry] : scope.scope->names) names.push_back(name);
    };
    add_names(module);
    for (const resolve::GlobSource& source : resolve::glob_sources(world_, module)) {
      if (source.scope->crate == &crate_) add_names(*source.scope);
    }
    for (const Symbol name : names) {
      for (const resolve::Space space : resolve::kSpaces) {
        const resolve::Binding binding = resolve::member(world_, module, name, space);
        if (binding.def != nullptr && binding.visible_in == nullptr) reach(*binding.def);
      }
    }
  }

  void read_function(const Def& function) {
    reach_parts(types::signature_of(world_, function));
    if (!types::owns_body(function)) return;
    if (const typed::Body* body = types::typed_body(world_, function)) {
      for (const auto& [opaque, hidden] : body->hidden_types) reach_parts(hidden, true);
    }
  }

  void read(const Def& def) {
    if (def.kind == DefKind::kModule) return read_module(def);
    if (def.kind == DefKind::kVariant) return reach(*def.parent);
    if (def.item == nullptr || def.kind == DefKind::kMacro) return;
    for (const types::Clause& clause : types::own_predicates_of(world_, def))
      reach_parts(clause.predicate);
    for (const Def* variant : def.variants) {
      for (const Def* field : variant->fields) {
        if (field->visible_in == nullptr) reach_parts(types::type_of(world_, *field));
      }
    }
    const bool is_inherent = def.kind == DefKind::kImpl && types::trait_of_impl(def) == nullptr;
    for (const Def* member : def.members) {
      if (!is_inherent || member->visible_in == nullptr) reach(*member);
    }
    if (def.kind == DefKind::kFunction) {
      read_function(def);
    } else if (def.kind != DefKind::kTrait && def.parent->kind != DefKind::kTrait) {
      reach_parts(types::type_of(world_, def));
    }
  }

  World& world_;
  const Crate& crate_;
  std::unordered_set<const Def*> reached_;
  std::vector<const Def*> unread_;
};

}  // namespace

std::unordered_set<const Def*> interface_of(World& world, const Crate& crate) {
  return InterfaceWalk(world, crate).run();
}

}  // namespace fieldspec::eval

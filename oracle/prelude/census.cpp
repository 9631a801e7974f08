// The gaps are worked out here, as what census.txt lists and the model has not. So adding to the
// model needs no new census.
#include "oracle/prelude/census.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/prelude/census_data.h"
#include "oracle/prelude/files.h"
#include "oracle/resolve/def.h"
#include "oracle/types/impls.h"
#include "oracle/types/queries.h"

namespace fieldspec::prelude {
namespace {

using types::Ty;
using types::TyKind;

bool has_member(const Def& container, std::string_view name) {
  return std::ranges::any_of(container.members,
                             [&](const Def* member) { return member->name.text() == name; });
}

// The traits that lack each name.
class LackingTraits {
 public:
  explicit LackingTraits(World& world) {
    for (const Def* def : world.prelude->defs) {
      if (def->kind != DefKind::kTrait) continue;
      for (std::string_view names = census_names("members", census_key(*def)).value_or("");
           !names.empty();) {
        const std::string_view name = bare_name(take_until(names, " "));
        if (!has_member(*def, name)) by_name_[name].push_back(def);
      }
    }
  }

  [[nodiscard]] std::vector<const Def*> of(Symbol name) const {
    const auto found = by_name_.find(name.text());
    return found == by_name_.end() ? std::vector<const Def*>() : found->second;
  }

 private:
  std::unordered_map<std::string_view, std::vector<const Def*>> by_name_;
};

// The real impls of a trait for one head, and what is known of each.
class RealImpls {
 public:
  bool may_lack(World& world, const Def& trait, types::Args args) {
    const Ty self = args.front();
    const bool is_open = is_undecided(self);
    const auto is_lacking = [&](Entry& entry) {
      if (entry.is_modelled || !may_fit(entry.patterns, args)) return false;
      entry.is_modelled = is_modelled(world, trait, is_open ? nullptr : self, entry.patterns);
      return !entry.is_modelled;
    };
    if (is_open) return std::ranges::any_of(group(trait, ""), is_lacking);
    const std::string head = census_head(self);
    return std::ranges::any_of(group(trait, "_"), is_lacking) ||
           (!head.empty() && std::ranges::any_of(group(trait, head), is_lacking));
  }

 private:
  struct Entry {
    std::string_view patterns;
    bool is_modelled = false;
  };

  static bool is_modelled(World& world, const Def& trait, Ty self, std::string_view patterns) {
    return std::ranges::any_of(types::impls_of(world, trait, self), [&](const Def* impl) {
      return impl->crate->is_prelude &&
             describes(patterns, types::trait_ref_of(world, *impl)->args);
    });
  }

  std::vector<Entry>& group(const Def& trait, const std::string& head) {
    const auto [place, is_new] = groups_[&trait].try_emplace(head);
    if (!is_new) return place->second;
    const std::string prefix = fmt::format("impl {} ", census_key(trait));
    for (std::string_view lines = census_lines(prefix + head); !lines.empty();) {
      place->second.push_back({take_until(lines, "\n").substr(prefix.size())});
    }
    return place->second;
  }

  std::unordered_map<const Def*, std::unordered_map<std::string, std::vector<Entry>>> groups_;
};

}  // namespace

Stability real_item(World& /*world*/, const Def& container, Symbol name) {
  const std::optional<std::string_view> names = census_names("items", census_key(container));
  if (!names) return Stability::kAbsent;
  const std::optional<Listing> listing = find_listing(*names, name.text());
  if (!listing) return Stability::kAbsent;
  return listing->is_unstable ? Stability::kUnstable : Stability::kStable;
}

bool lacks_member(World& world, const Def& trait, Symbol name) {
  return std::ranges::count(traits_lacking(world, name), &trait) > 0;
}

std::vector<const Def*> traits_lacking(World& world, Symbol name) {
  return world.kept<LackingTraits>().of(name);
}

bool may_lack_method(World& world, types::Ty type, Symbol name, bool needs_self) {
  const std::string key = type->is(TyKind::kRef) ? "" : methods_key(type);
  if (key.empty()) return false;
  const std::optional<Listing> listing =
      find_listing(census_names("methods", key).value_or(""), name.text());
  if (!listing || (needs_self && !listing->takes_self)) return false;
  return std::ranges::none_of(types::inherent_impls_of(world, type), [&](const Def* impl) {
    const Def* member = types::find_member(*impl, name);
    return member != nullptr && member->visible_in == nullptr;
  });
}

bool may_lack_method(World& world, const Def& /*scope*/, types::Ty type, Symbol name) {
  return may_lack_method(world, type, name, false);
}

bool may_lack_impl(World& world, const Def& trait, types::Args args) {
  // The solver has rules of its own for these.
  const bool is_built_in =
      (trait.lang == "copy" || trait.lang == "clone") && !args.front()->is(TyKind::kAdt);
  return !is_built_in && world.kept<RealImpls>().may_lack(world, trait, args);
}

}  // namespace fieldspec::prelude

// Which macro a call names. A call takes the first meaning that the module graph offers while it is
// still growing. Once it is whole, each is looked up again, to report those that were ambiguous.
#pragma once

#include <vector>

#include "oracle/resolve/lexical.h"

namespace fieldspec::expand {

class MacroResolver {
 public:
  MacroResolver(World& world, const Crate& crate) : world_(&world), crate_(&crate) {}

  // Null if there is no such macro so far.
  [[nodiscard]] const Def* peek(const ast::Path& path, const resolve::Site& site,
                                resolve::MacroKind kind) const;
  // The same, as the call's final answer.
  const Def* take(const ast::Path& path, const resolve::Site& site, resolve::MacroKind kind);
  // For a derive or an attribute, whose path is a part of an attribute.
  const Def* take(const ast::Meta& path, const resolve::Site& site, resolve::MacroKind kind);

  [[nodiscard]] std::size_t call_count() const { return calls_.size(); }
  // A block has just got a scope. The calls from number `first` on stand in it.
  void move_calls(std::size_t first, Def& block);

  // Reports each call whose macro is missing, private or ambiguous. `scopes` are the crate's
  // modules and blocks.
  void check_calls(const std::vector<Def*>& scopes) const;

 private:
  struct Call {
    ast::Path path;
    resolve::Site site;
    resolve::MacroKind kind;
    const Def* macro;
  };

  void check(const Call& call) const;

  World* world_;
  const Crate* crate_;
  std::vector<Call> calls_;
};

}  // namespace fieldspec::expand

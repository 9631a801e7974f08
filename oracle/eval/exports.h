// What rustc compiles with each crate, and what it lets other crates link to.
#pragma once

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/types/ty.h"

namespace fieldspec::eval {

// The build of one crate, after those of its dependencies.
class CrateBuild {
 public:
  CrateBuild(World& world, const Crate& crate) : world_(&world), crate_(&crate) {}

  [[nodiscard]] bool is_own(const Def& def) const;
  // Whether it is compiled even if nothing uses it.
  [[nodiscard]] bool starts_at(const Def& def) const;
  // The build needs this instance of a function or a closure. False if it only links to it.
  bool compiles(const Def& def, types::Args args);
  // The build needs this. Tells the spec, and gives false, if its crate does not export it.
  bool link_to(const Def& def);

  Span place;  // Where the crate's own text led to what is needed now.

 private:
  World* world_;
  const Crate* crate_;
  bool has_failed_ = false;
};

// Reports two items that `no_mangle` or `export_name` gives the same symbol.
void check_symbols(World& world, const Crate& crate);

}  // namespace fieldspec::eval

// A crate, as the phases fill it in.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <vector>

#include "oracle/base/symbol.h"
#include "oracle/program.h"

namespace fieldspec {

struct Def;
struct SourceFile;
namespace ast {
struct Item;
}

struct Crate {
  Symbol name;
  Edition edition = Edition::k2021;
  bool is_std = false;
  bool is_library = false;  // `#![crate_type]` may set it during expansion.
  bool in_extern_prelude = true;
  bool is_no_std = false;
  bool links_std = false;  // By default, or through `extern crate`.
  bool links_alloc = false;
  const CrateSource* source = nullptr;  // Null for the standard library.
  std::vector<Symbol> cfg;              // Names that are set, besides the target's.
  std::vector<Symbol> features;         // What `#![feature]` turns on.
  const SourceFile* file = nullptr;     // The root file.
  std::vector<const SourceFile*> module_files;
  std::vector<Crate*> dependencies;  // The crates that it may name, besides the standard library.

  ast::Item* syntax = nullptr;  // The root module. Its attributes are the crate's.
  Def* root = nullptr;
  std::vector<Def*> defs;  // Every definition, parents first, in source order.
  Def* main = nullptr;
  bool has_clashes = false;  // Some name could not be declared, so the graph is not to be trusted.
  // Rises whenever expansion declares a name, which may change what an import finds.
  std::uint32_t graph_version = 1;

  [[nodiscard]] bool has_feature(std::string_view feature) const {
    return std::ranges::any_of(features, [&](Symbol each) { return each == feature; });
  }
};

}  // namespace fieldspec

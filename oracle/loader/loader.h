// Reads the standard library on demand. It starts as an empty root module. When a lookup asks a
// module for a name, or the solver for the impls of a trait for a type, the loader takes their text
// from the index and puts it through the same parser, expander and resolver as a program's. So
// `Vec::new()` costs the struct `Vec` and one function, however large the library is.
#pragma once

#include <deque>
#include <string>
#include <unordered_map>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/loader/index.h"
#include "oracle/resolve/library.h"

namespace fieldspec::loader {

class Loader final : public resolve::Library {
 public:
  // Gives the world its library. The index must outlive the world.
  static Loader& install(World& world, Index index);

  Loader(World& world, Index index);

  void declare_name(Def& module, Symbol name) override;
  void resolve_new() override;
  void load_trait_impls(const Def& trait, std::string_view head, bool is_prefix) override;
  void load_inherent_impls(std::string_view head, Symbol member) override;
  resolve::LibraryCrate crate_of_member(std::string_view head, Symbol member) override;
  const std::vector<const Def*>& traits_with_member(Symbol name) override;
  const Def* lang_item(std::string_view name) override;
  void load_body(const Def& function) override;

  // For the indexer and the tests. Reads every record.
  void load_all();
  // Reads an item as if it stood in the module, but gives it no name there.
  const Def& load_detached(std::string_view module, std::string_view text);
  Def& module_at(std::string_view path);

 private:
  struct Unresolved {
    ast::Item* item;
    std::uint32_t serial;
  };

  void load(Index::Range records);
  void declare(std::size_t number, Def& module);
  ast::Item& parse(std::string_view module, std::string_view text);
  const Def* item_named_by(const Record& record, bool is_trait);

  World* world_;
  Index index_;
  std::vector<bool> is_loaded_;  // By record.
  std::deque<Unresolved> unresolved_;
  std::unordered_map<const Def*, std::string> module_paths_;
  std::unordered_map<std::string_view, const Def*> lang_items_;
  std::unordered_map<Symbol, std::vector<const Def*>> traits_by_member_;
  // A body that could not be resolved is left half done, so each request must fail as the first
  // did.
  std::unordered_map<const Def*, Unsupported> unusable_bodies_;
  std::uint32_t next_serial_;  // For what has no record of its own.
};

}  // namespace fieldspec::loader

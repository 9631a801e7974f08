// Loads the library's items, and each of its impls when it is first needed.
#include "oracle/prelude/prelude.h"

#include <algorithm>
#include <deque>
#include <optional>
#include <stdexcept>
#include <unordered_map>
#include <utility>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/expand/expand.h"
#include "oracle/prelude/files.h"
#include "oracle/prelude/outline.h"
#include "oracle/prelude/stamp.h"
#include "oracle/resolve/resolve.h"
#include "oracle/syntax/lexer.h"
#include "oracle/syntax/parser.h"

namespace fieldspec::prelude {
namespace {

constexpr Edition kLibraryEdition = Edition::k2021;

std::vector<ast::Item*> parse_library_text(World& world, const SourceFile& file) {
  try {
    return syntax::Parser(world, syntax::lex(world, file)).parse_items(syntax::ItemPlace::kFree);
  } catch (const syntax::SyntaxError& error) {
    throw std::logic_error(fmt::format("{}:{}: {}", file.name,
                                       SourceMap::position(file, error.fault.span.lo).line,
                                       error.fault.message));
  }
}

// The impls that have been cut out of the files.
class Shelf {
 public:
  explicit Shelf(World& world) : world_(&world) {}

  void add(const Cutting& cutting, const SourceFile& file, const ast::Item& module) {
    Source& source = sources_.emplace_back(Source{cutting, &file, &module});
    std::string_view trait = last_name(cutting.trait);
    if (!take_prefix(trait, "$")) return traits_[trait].unopened.push_back(&source);
    for (const std::string_view value : stamp_of(source).values_of(trait)) {
      std::vector<Source*>& sources = traits_[last_name(value)].unopened;
      if (sources.empty() || sources.back() != &source) sources.push_back(&source);
    }
  }

  // Reads the impls for any type, and those whose head is wanted.
  template <class Wanted>
  void read(std::string_view trait, Wanted is_wanted) {
    for (auto& [head, copies] : open(trait)) {
      if (!copies.empty() && (head.empty() || is_wanted(head))) read(copies);
    }
  }

  void read_all() {
    std::vector<std::string_view> names;
    for (const auto& [name, impls] : traits_) names.push_back(name);
    for (const std::string_view name : names) read(name, [](std::string_view) { return true; });
  }

 private:
  struct Source {
    Cutting cutting;
    const SourceFile* file;
    const ast::Item* module;
    std::optional<Stamp> stamp = {};
  };
  struct Copy {
    const Source* source;
    std::size_t number;
  };
  using ByHead = std::vector<std::pair<std::string, std::vector<Copy>>>;
  struct TraitImpls {
    std::vector<Source*> unopened;
    ByHead unread;
  };

  const Stamp& stamp_of(Source& source) {
    return source.stamp ? *source.stamp : source.stamp.emplace(lists_, source.cutting.attributes);
  }

  ByHead& open(std::string_view trait) {
    TraitImpls& impls = traits_[trait];
    for (Source* source : std::exchange(impls.unopened, {})) {
      const Stamp& stamp = stamp_of(*source);
      for (std::size_t i = 0; i < stamp.copies(); ++i) {
        if (last_name(stamp.apply(last_name(source->cutting.trait), i)) != trait) continue;
        const std::string head(head_of_text(stamp.apply(source->cutting.self_type, i)));
        auto group = std::ranges::find(impls.unread, head, &ByHead::value_type::first);
        if (group == impls.unread.end()) group = impls.unread.insert(group, {head, {}});
        group->second.push_back({source, i});
      }
    }
    return impls.unread;
  }

  void read(std::vector<Copy>& copies) {
    for (const auto& [source, number] : std::exchange(copies, {})) {
      const Cutting& cutting = source->cutting;
      std::string text = cutting.is_derived ? fmt::format("#[derive({})]{}{}", cutting.trait,
                                                          cutting.attributes, cutting.text)
                                            : source->stamp->apply(cutting.text, number);
      const SourceFile& file =
          world_->sources.add_file(fmt::format("{}+{}", source->file->name, cutting.line - 1),
                                   std::move(text), kLibraryEdition, true);
      std::vector<ast::Item*> items = parse_library_text(*world_, file);
      expand::expand_library_items(*world_, items);
      resolve::add_library_item(*world_, *source->module->def, *items.back());
    }
  }

  World* world_;
  Lists lists_;
  std::deque<Source> sources_;
  std::unordered_map<std::string_view, TraitImpls> traits_;  // Inherent impls have the empty name.
};

// Fills in a module from its file, and its modules from theirs. Those lie in `folder`.
const SourceFile& read_module(World& world, ast::Item& module, const std::string& path,
                              const std::string& folder) {
  Outline outline = outline_of(embedded_file(path));
  const SourceFile& file =
      world.sources.add_file("prelude/" + path, std::move(outline.rest), kLibraryEdition, true);
  auto& shelf = world.kept<Shelf>();
  for (const Cutting& cutting : outline.cuttings) shelf.add(cutting, file, module);
  std::vector<ast::Item*> items = parse_library_text(world, file);
  for (ast::Item* item : items) {
    const auto* child = std::get_if<ast::Module>(&item->node);
    if (child == nullptr || !child->items.empty()) continue;
    const std::string stem = folder + std::string(item->name.name.text());
    read_module(world, *item, stem + ".rs", stem + "/");
  }
  module.node = ast::Module{std::move(items)};
  return file;
}

}  // namespace

void load(World& world) {
  auto* crate = world.arena.make<Crate>();
  crate->name = world.intern("std");
  crate->edition = kLibraryEdition;
  crate->is_prelude = true;
  crate->is_library = true;
  crate->syntax = world.arena.make<ast::Item>();
  crate->file = &read_module(world, *crate->syntax, "lib.rs", "");
  crate->syntax->span = {crate->file->start, crate->file->start};
  crate->syntax->name = {crate->name, crate->syntax->span};
  world.prelude = crate;
  if (!expand::expand_crate(world, *crate) || !resolve::resolve_crate(world, *crate)) {
    throw std::logic_error("the modelled library does not load");
  }
}

void ensure_impls(World& world, const Def* trait, types::Ty self) {
  const std::string_view wanted = self == nullptr ? "" : head_of_type(self);
  world.kept<Shelf>().read(trait == nullptr ? "" : trait->name.text(), [&](std::string_view head) {
    return self == nullptr ||
           (wanted.empty() ? variable_may_have_head(self, head) : head == wanted);
  });
}

void ensure_all_impls(World& world) { world.kept<Shelf>().read_all(); }

}  // namespace fieldspec::prelude

#include "oracle/loader/loader.h"

#include <stdexcept>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/expand/expand.h"
#include "oracle/resolve/collect.h"
#include "oracle/resolve/lookup.h"
#include "oracle/resolve/resolve.h"
#include "oracle/syntax/lexer.h"
#include "oracle/syntax/parser.h"

namespace fieldspec::loader {
namespace {

constexpr Edition kLibraryEdition = Edition::k2021;
// Definitions are numbered by their record, so that their order does not depend on which earlier
// programs a world has seen.
constexpr std::uint32_t kSerialsForRecord = 1U << 11U;

std::uint32_t first_serial_of(std::size_t record) {
  return static_cast<std::uint32_t>(record + 1) * kSerialsForRecord;
}

}  // namespace

Loader& Loader::install(World& world, Index index) {
  auto* crate = world.arena.make<Crate>();
  crate->name = world.intern("std");
  crate->edition = kLibraryEdition;
  crate->is_std = true;
  crate->is_library = true;
  crate->file = &world.sources.add_file("std", "", kLibraryEdition, true);
  crate->syntax = world.arena.make<ast::Item>();
  crate->syntax->span = {crate->file->start, crate->file->start};
  crate->syntax->name = {crate->name, crate->syntax->span};
  world.std_crate = crate;
  resolve::Collector(world, *crate).declare_root();
  resolve::resolve_library_item(world, *crate->syntax, 0);

  auto owned = std::make_unique<Loader>(world, index);
  Loader& loader = *owned;
  resolve::set_library(world, std::move(owned));
  loader.declare_name(*crate->root, {});
  return loader;
}

Loader::Loader(World& world, Index index)
    : world_(&world),
      index_(index),
      is_loaded_(index.size()),
      next_serial_(first_serial_of(index.size())) {}

ast::Item& Loader::parse(std::string_view module, std::string_view text) {
  const SourceFile& file = world_->sources.add_file(fmt::format("std::{}", module),
                                                    std::string(text), kLibraryEdition, true);
  try {
    return *syntax::Parser(*world_, syntax::lex(*world_, file))
                .parse_item(syntax::ItemPlace::kFree);
  } catch (const syntax::SyntaxError& error) {
    throw std::logic_error(fmt::format("{}: {}, in `{}`", file.name, error.fault.message, text));
  }
}

void Loader::declare(std::size_t number, Def& module) {
  is_loaded_[number] = true;
  const Record record = index_[number];
  ast::Item& item = parse(record.module, record.text);
  if (record.key.starts_with("impl ") && !std::holds_alternative<ast::Impl>(item.node)) {
    resolve::resolve_library_item(*world_, expand::derive_library_impl(*world_, module, item),
                                  first_serial_of(number));
    return;
  }
  expand::declare_library_item(*world_, module, item);
  if (item.def == nullptr) return;
  unresolved_.push_back({&item, first_serial_of(number)});
  if (item.def->kind != DefKind::kModule) return;
  module_paths_[item.def] =
      fmt::format("{}{}{}", record.module, record.module.empty() ? "" : "::", item.name.name);
  declare_name(*item.def, {});
}

void Loader::declare_name(Def& module, Symbol name) {
  const auto [first, last] = index_.find(fmt::format("name {} {}", module_paths_[&module], name));
  for (std::size_t number = first; number < last; ++number) declare(number, module);
}

void Loader::resolve_new() {
  while (!unresolved_.empty()) {
    const auto [item, serial] = unresolved_.front();
    unresolved_.pop_front();
    expand::expand_library_item(*world_, *item);
    resolve::resolve_library_item(*world_, *item, serial);
  }
}

Def& Loader::module_at(std::string_view path) {
  Def* module = world_->std_crate->root;
  while (!path.empty()) {
    const std::string_view name = path.substr(0, path.find("::"));
    module =
        resolve::named_member(*world_, *module, world_->intern(name), resolve::Space::kType).def;
    if (module == nullptr)
      throw std::logic_error(fmt::format("the library has no module `{}`", name));
    path.remove_prefix(std::min(name.size() + 2, path.size()));
  }
  return *module;
}

void Loader::load(Index::Range records) {
  for (std::size_t number = records.first; number < records.last; ++number) {
    if (!is_loaded_[number]) declare(number, module_at(index_[number].module));
  }
  resolve_new();
}

void Loader::load_trait_impls(const Def& trait, std::string_view head, bool is_prefix) {
  load(index_.find(fmt::format("impl {} {}", resolve::path_of(trait), head), is_prefix));
}

void Loader::load_inherent_impls(std::string_view head, Symbol member) {
  load(index_.find(fmt::format("inherent {} {}", head, member)));
}

resolve::LibraryCrate Loader::crate_of_member(std::string_view head, Symbol member) {
  using resolve::LibraryCrate;
  const auto [first, last] = index_.find(fmt::format("crate {} {}", head, member));
  if (first == last) return LibraryCrate::kCore;
  return index_[first].text == "std" ? LibraryCrate::kStd : LibraryCrate::kAlloc;
}

const Def* Loader::item_named_by(const Record& record, bool is_trait) {
  const Def& module = module_at(record.module);
  const Symbol name = world_->intern(record.text);
  const Def* item = resolve::named_member(*world_, module, name, resolve::Space::kType).def;
  if (!is_trait && (item == nullptr || item->kind == DefKind::kModule)) {
    item = resolve::named_member(*world_, module, name, resolve::Space::kValue).def;
  }
  resolve_new();
  return item;
}

const std::vector<const Def*>& Loader::traits_with_member(Symbol name) {
  const auto [place, is_new] = traits_by_member_.try_emplace(name);
  if (!is_new) return place->second;
  const auto [first, last] = index_.find(fmt::format("member {}", name));
  for (std::size_t number = first; number < last; ++number)
    place->second.push_back(item_named_by(index_[number], true));
  return place->second;
}

const Def* Loader::lang_item(std::string_view name) {
  if (const auto known = lang_items_.find(name); known != lang_items_.end()) return known->second;
  const auto [first, last] = index_.find(fmt::format("lang {}", name));
  if (first == last) return nullptr;
  const Def* holder = item_named_by(index_[first], false);
  const Def* item = holder;
  for (const auto* parts : {&holder->members, &holder->variants}) {
    for (const Def* part : *parts) {
      if (part->lang == name) item = part;
    }
  }
  return lang_items_[item->lang.text()] = item;
}

void Loader::load_body(const Def& function) {
  if (const auto gap = unusable_bodies_.find(&function); gap != unusable_bodies_.end()) {
    unsupported(gap->second.span, gap->second.construct);
  }
  ast::Item& item = *function.item;
  if (std::get<ast::Function>(item.node).deferred_body.first == nullptr) return;
  try {
    expand::expand_deferred_body(*world_, item);
    resolve::resolve_library_body(*world_, *item.def, next_serial_);
  } catch (const Unsupported& gap) {
    unusable_bodies_.emplace(&function, gap);
    resolve_new();
    throw;
  }
  resolve_new();
}

void Loader::load_all() {
  const auto [first, last] = index_.find("name ", true);
  for (std::size_t number = first; number < last; ++number) {
    const Record record = index_[number];
    resolve::named_member(*world_, module_at(record.module),
                          world_->intern(record.key.substr(record.key.rfind(' ') + 1)),
                          resolve::Space::kType);
  }
  load(index_.find("impl ", true));
  load(index_.find("inherent ", true));
}

const Def& Loader::load_detached(std::string_view module, std::string_view text) {
  Def& scope = resolve::Collector(*world_, *world_->std_crate).declare_block(module_at(module), {});
  ast::Item* item = &parse(module, text);
  if (ast::find_attribute(item->attributes, "derive") != nullptr) {
    item = &expand::derive_library_impl(*world_, scope, *item);
  } else {
    expand::declare_library_item(*world_, scope, *item);
    expand::expand_library_item(*world_, *item);
  }
  resolve::resolve_library_item(*world_, *item, next_serial_ += kSerialsForRecord);
  resolve_new();
  return *item->def;
}

}  // namespace fieldspec::loader

// Expands lists of items and of statements.
#include <algorithm>
#include <utility>

#include "oracle/expand/attributes.h"
#include "oracle/expand/expander.h"

namespace fieldspec::expand {
namespace {

using resolve::MacroKind;
using resolve::Site;
using syntax::ItemPlace;

ast::Item* item_in(const ast::Stmt& statement) {
  const auto* holder = std::get_if<ast::ItemStmt>(&statement.node);
  return holder != nullptr ? holder->item : nullptr;
}

const ast::MacroCall* call_in(const ast::Stmt& statement) {
  if (const auto* macro = std::get_if<ast::MacroStmt>(&statement.node)) return macro->call;
  const ast::Item* item = item_in(statement);
  return item != nullptr ? std::get_if<ast::MacroCall>(&item->node) : nullptr;
}

std::vector<ast::Item*> declared_by(const ast::ExternBlock* block, std::vector<ast::Item*> items) {
  for (ast::Item* item : items) item->extern_block = block;
  return items;
}

// Tests are left out of every build but that of a package's test target.
bool is_test(const Crate& crate, const ast::Item& item, ItemPlace place) {
  if (crate.source != nullptr && crate.source->package &&
      std::ranges::count(crate.cfg, "test", &Symbol::text) > 0) {
    return false;
  }
  const ast::Attribute* test = ast::find_attribute(item.attributes, "test");
  return test != nullptr && test->meta.form == ast::Meta::Form::kWord && !test->is_inner &&
         place == ItemPlace::kFree && std::holds_alternative<ast::Function>(item.node);
}

}  // namespace

void Expander::visit_items(std::vector<ast::Item*>& items, ast::Item& owner) {
  // A module's items belong to the list that the module is in.
  if (std::holds_alternative<ast::Module>(owner.node)) return;
  expand_items(
      items, std::holds_alternative<ast::Trait>(owner.node) ? ItemPlace::kTrait : ItemPlace::kImpl);
}

void Expander::expand_items(std::vector<ast::Item*>& items, ItemPlace place) {
  const Site outer = site_;
  List list{place, outer.scope};
  std::vector<Entry*> entries;
  Site site = outer;
  add_items(list, items, site, entries);
  expand_calls(list);
  finish(list, entries, items);
  site_ = outer;
}

void Expander::expand_block(ast::Block& block, Span span) {
  const Site outer = site_;
  List list{ItemPlace::kFree, outer.scope, &block, span, macros_.call_count()};
  std::vector<Entry*> entries;
  Site site = outer;
  for (ast::Stmt& statement : std::exchange(block.statements, {}))
    add(list, std::move(statement), site, entries);
  expand_calls(list);
  block.statements.reserve(entries.size());
  finish(list, entries, block.statements);
  const auto* last = block.statements.empty()
                         ? nullptr
                         : std::get_if<ast::ExprStmt>(&block.statements.back().node);
  if (last != nullptr && !last->has_semicolon) {
    block.result = last->expr;
    block.statements.pop_back();
  }
  site_ = outer;
}

// A site may have been noted before the block had a scope.
Site Expander::site_in(const List& list, Site site) {
  if (list.block != nullptr && list.block->scope != nullptr && site.scope == list.outer_scope) {
    site.scope = list.block->scope;
  }
  return site;
}

void Expander::add_items(List& list, const std::vector<ast::Item*>& items, Site& site,
                         std::vector<Entry*>& entries) {
  for (ast::Item* item : items) add(list, {ast::ItemStmt{item}, {}, item->span}, site, entries);
}

bool Expander::keeps(ast::Stmt& statement, const List& list, const Site& site) {
  site_ = site_in(list, site);
  ast::Item* item = item_in(statement);
  if (call_in(statement) != nullptr)
    return keeps_call(item != nullptr ? item->attributes : statement.attributes);
  if (const auto* expr = std::get_if<ast::ExprStmt>(&statement.node))
    return keeps(expr->expr->attributes);
  if (item == nullptr) return keeps(statement.attributes);
  if (!keeps(item->attributes) || is_test(*crate_, *item, list.place)) return false;
  const auto* module = std::get_if<ast::Module>(&item->node);
  if (module == nullptr || list.place != ItemPlace::kFree) return true;
  const Def& scope =
      list.block != nullptr && site.scope == list.outer_scope && list.block->scope == nullptr
          ? collector_.declare_block(*site.scope, list.span)
          : *site_.scope;
  if (!module_files_.open(*item, scope)) ++failures_;
  return module->is_inline || keeps(item->attributes);
}

// Moves `site` past the statement.
void Expander::add(List& list, ast::Stmt statement, Site& site, std::vector<Entry*>& entries) {
  world().guard_stack(statement.span);
  // `$e;` is a macro's statement if the fragment is a call.
  const auto* expr = std::get_if<ast::ExprStmt>(&statement.node);
  if (auto* call = expr != nullptr && expr->has_semicolon
                       ? std::get_if<ast::MacroCall>(&expr->expr->node)
                       : nullptr) {
    statement = {ast::MacroStmt{call, true}, expr->expr->attributes, statement.span};
  }
  if (!keeps(statement, list, site)) return;
  Entry& entry = list.entries.emplace_back(Entry{std::move(statement), site});
  entries.push_back(&entry);
  if (call_in(entry.statement) != nullptr) {
    site.macros = entry.defines = world().arena.make<resolve::TextualMacro>(
        resolve::TextualMacro{.is_unexpanded = true, .previous = site.macros});
    ++site.scope->scope->unexpanded_calls;
    list.calls.push_back(&entry);
  } else if (item_in(entry.statement) != nullptr && list.place == ItemPlace::kFree) {
    add_item(list, entry, site);
  }
}

void Expander::add_item(List& list, Entry& entry, Site& site) {
  ast::Item& item = *item_in(entry.statement);
  if (list.block != nullptr && list.block->scope == nullptr) {
    list.block->scope =
        scopes_.emplace_back(&collector_.declare_block(*list.outer_scope, list.span));
    macros_.move_calls(list.earlier_calls, *list.block->scope);
  }
  site = site_in(list, site);
  site_ = site;
  if (auto* block = std::get_if<ast::ExternBlock>(&item.node)) {
    return add_items(list, declared_by(block, std::exchange(block->items, {})), site,
                     entry.children);
  }
  declare(item, site);
  for (const ast::Attribute& attribute : item.attributes) {
    if (!crate_->is_std && !is_builtin_attribute(attribute))
      macros_.take(attribute.meta, site, MacroKind::kAttribute);
  }
  const auto* module = std::get_if<ast::Module>(&item.node);
  if (module == nullptr) return;
  scopes_.push_back(item.def);
  Site inner{item.def, site.macros, site.expansion};
  add_items(list, module->items, inner, entry.children);
  if (ast::find_attribute(item.attributes, "macro_use") != nullptr) site.macros = inner.macros;
}

// Depth first, and otherwise in source order. A call that must wait is tried again after the rest,
// for as long as any other is expanded. After that the first of them takes what there is.
void Expander::expand_calls(List& list) {
  std::vector<Entry*> waiting = std::exchange(list.calls, {});
  for (bool is_stuck = false; !waiting.empty();) {
    std::vector<Entry*> stack(waiting.rbegin(), waiting.rend());
    waiting.clear();
    bool has_progress = false;
    while (!stack.empty()) {
      Entry& entry = *stack.back();
      stack.pop_back();
      const ast::Path& path = call_in(entry.statement)->path;
      const Site site = site_in(list, entry.site);
      const bool is_found = macros_.peek(path, site, MacroKind::kBang) != nullptr;
      if (!is_found ||
          (resolve::may_change(world(), site, path) && !std::exchange(is_stuck, false))) {
        waiting.push_back(&entry);
        continue;
      }
      has_progress = true;
      expand_entry(list, entry);
      stack.insert(stack.end(), list.calls.rbegin(), list.calls.rend());
      list.calls.clear();
    }
    if (!has_progress && std::exchange(is_stuck, true)) break;
  }
  // These name no macro.
  for (Entry* entry : waiting) expand_entry(list, *entry);
}

void Expander::expand_entry(List& list, Entry& call) {
  site_ = site_in(list, call.site);
  const ast::MacroCall& written = *call_in(call.statement);
  expand_call(written, [&](ast::Expr* expr, syntax::Parser& parser) {
    Site site = site_;
    if (item_in(call.statement) != nullptr) {
      if (expr != nullptr) syntax::Cursor::reject(written.span, "this macro makes no items");
      add_items(list,
                declared_by(item_in(call.statement)->extern_block, parser.parse_items(list.place)),
                site, call.children);
    } else {
      if (expr != nullptr)
        add(list, {ast::ExprStmt{expr}, {}, call.statement.span}, site, call.children);
      for (ast::Stmt& made : parser.parse_statements())
        add(list, std::move(made), site, call.children);
    }
    call.defines->previous = site.macros;
  });
  call.defines->is_unexpanded = false;
  --call.site.scope->scope->unexpanded_calls;
}

void Expander::finish(List& list, const std::vector<Entry*>& entries,
                      std::vector<ast::Item*>& output) {
  std::vector<ast::Stmt> statements;
  finish(list, entries, statements);
  output.clear();
  for (const ast::Stmt& statement : statements) output.push_back(item_in(statement));
}

void Expander::finish(List& list, const std::vector<Entry*>& entries,
                      std::vector<ast::Stmt>& output) {
  for (Entry* entry : entries) {
    ast::Stmt& statement = entry->statement;
    world().guard_stack(statement.span);
    site_ = site_in(list, entry->site);
    if (entry->defines != nullptr) {
      const std::size_t before = output.size();
      finish(list, entry->children, output);
      const auto* macro = std::get_if<ast::MacroStmt>(&statement.node);
      if (macro == nullptr || !macro->has_semicolon || output.size() == before) continue;
      if (auto* last = std::get_if<ast::ExprStmt>(&output.back().node)) last->has_semicolon = true;
    } else if (ast::Item* item = item_in(statement)) {
      std::vector<ast::Item*> items{item};
      finish_item(*item, items);
      if (auto* module = std::get_if<ast::Module>(&item->node))
        finish(list, entry->children, module->items);
      for (ast::Item* each : items) output.push_back({ast::ItemStmt{each}, {}, each->span});
      if (std::holds_alternative<ast::ExternBlock>(item->node))
        finish(list, entry->children, output);
    } else {
      if (const auto* expr = std::get_if<ast::ExprStmt>(&statement.node)) {
        expand_expr(*expr->expr);
      } else {
        walk(statement);
      }
      output.push_back(std::move(statement));
    }
  }
}

}  // namespace fieldspec::expand

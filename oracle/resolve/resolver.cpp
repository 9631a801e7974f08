// The resolver's entry points, and how it records definitions and errors.
#include "oracle/resolve/resolver.h"

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/imports.h"
#include "oracle/specs/stable.h"

namespace fieldspec::resolve {
namespace {

void list_scopes(Def& scope, std::vector<Def*>& scopes) {
  scopes.push_back(&scope);
  const auto descend = [&](const ast::Item& item) {
    if (item.def != nullptr && item.def->kind == DefKind::kModule) list_scopes(*item.def, scopes);
  };
  if (scope.kind == DefKind::kModule) {
    for (const ast::Item* item : std::get<ast::Module>(scope.item->node).items) descend(*item);
    return;
  }
  for (const ast::Stmt& statement : std::get<ast::Block>(scope.expr->node).statements) {
    if (const auto* nested = std::get_if<ast::ItemStmt>(&statement.node)) descend(*nested->item);
  }
}

}  // namespace

Resolver::Resolver(World& world, Crate& crate, std::uint32_t& serial)
    : Visitor(world),
      crate_(&crate),
      serial_(&serial),
      collector_(world, crate),
      hygiene_(world.sources) {}

bool Resolver::resolve_root() {
  is_sound_ = !crate_->has_clashes;
  check_imports_under(*crate_->root);
  visit_item(*crate_->syntax);
  return is_sound_;
}

void Resolver::resolve_library_item(ast::Item& item) {
  owner_ = item.def->parent;
  visit_item(item);
}

void Resolver::resolve_function_body(Def& function) {
  auto& written = std::get<ast::Function>(function.item->node);
  owner_ = &function;
  resolve_body(written.params, written.body);
}

// The library's imports are followed only when they are used.
void Resolver::check_imports_under(Def& scope) {
  if (crate_->is_std) return;
  std::vector<Def*> scopes;
  list_scopes(scope, scopes);
  is_sound_ = check_imports(world(), scopes) && is_sound_;
}

void Resolver::enlist(Def& def) {
  def.serial = (*serial_)++;
  crate_->defs.push_back(&def);
}

Def& Resolver::add_def(DefKind kind, Symbol name, Span span) {
  Def& def = collector_.make_def(kind, owner_, name, span);
  enlist(def);
  return def;
}

void Resolver::fail(Span span, ErrorKind kind, std::string message) {
  fail(stable::kNameResolution, {span, kind, std::move(message)});
}

// An error spoils each body around it, out to the item or the field.
void Resolver::fail(const Rule& rule, Fault fault) {
  is_sound_ = is_sound_ && is_in_body_;
  for (Def* def = owner_; def != nullptr; def = def->parent) {
    def->has_errors = true;
    if (def->item != nullptr || def->kind == DefKind::kFieldDefault) break;
    if (def->kind == DefKind::kAnonConst && def->parent->item == nullptr &&
        def->parent->expr == nullptr)
      break;
  }
  if (default_faults_ != nullptr && &rule == &stable::kNameResolution) {
    default_faults_->push_back(std::move(fault));
  } else {
    world().context().fail(rule, std::move(fault));
  }
}

}  // namespace fieldspec::resolve

#include "oracle/eval/exports.h"

#include <unordered_set>
#include <vector>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/eval/instances.h"
#include "oracle/resolve/def.h"
#include "oracle/types/queries.h"
#include "oracle/types/typed.h"
#include "oracle/types/types.h"

namespace fieldspec::eval {
namespace {

class Exports {
 public:
  explicit Exports(World& world) : world_(world) {
    for (const Crate* crate : world.crates) {
      for (const Def* def : crate->defs) {
        const bool is_item = def->item != nullptr && types::owns_body(*def);
        if (is_item && def->visible_in == nullptr) add(*def);
      }
    }
    while (!unread_.empty()) {
      const typed::Body* body = types::typed_body(world, *unread_.back());
      unread_.pop_back();
      if (body == nullptr) continue;
      read(*body->value);
      for (const typed::Closure* closure : body->closures) {
        linkable_.insert(closure->def);
        read(*closure->value);
      }
    }
  }

  [[nodiscard]] bool contains(const Def& def) const { return linkable_.contains(&def); }

 private:
  void add(const Def& def) {
    if (def.crate->is_std || !linkable_.insert(&def).second) return;
    if (def.item == nullptr || !types::owns_body(def)) return;
    if (def.kind != DefKind::kFunction || is_generic(world_, def) || types::is_const_fn(def) ||
        ast::find_attribute(*def.attributes, "inline") != nullptr) {
      unread_.push_back(&def);
    }
  }

  void read(const typed::Expr& expr) {
    world_.guard_stack(expr.span);
    if (expr.is(typed::Expr::Kind::kFunction)) add(*expr.type->def);
    if (expr.is(typed::Expr::Kind::kStatic) || expr.is(typed::Expr::Kind::kConstant))
      add(*expr.def);
    typed::for_each_child(expr, [&](const typed::Expr& part) { read(part); });
  }

  World& world_;
  std::unordered_set<const Def*> linkable_;
  std::vector<const Def*> unread_;
};

}  // namespace

bool is_linkable(World& world, const Def& def) {
  const bool is_constructor = def.kind == DefKind::kStruct || def.kind == DefKind::kVariant;
  return def.crate->is_std || is_constructor || world.scratch<Exports>().contains(def);
}

}  // namespace fieldspec::eval

// Writes paths and types.
#include "oracle/lower/names.h"

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/def.h"
#include "oracle/resolve/resolve.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/syntax/token.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"

namespace fieldspec::lower {
namespace {

using types::Ty;
using types::TyKind;

bool names_a_type(const Def& def) {
  switch (def.kind) {
    case DefKind::kStruct:
    case DefKind::kEnum:
    case DefKind::kUnion:
    case DefKind::kAlias:
    case DefKind::kTrait:
    case DefKind::kTypeParam:
      return true;
    default:
      return false;
  }
}

bool is_in_standard_prelude(const Def& def) {
  return def.crate->is_std && (def.name == "Option" || def.name == "Result" || def.name == "Vec" ||
                               def.name == "String" || def.name == "Box");
}

std::optional<std::string> around(std::string_view before, std::optional<std::string> text,
                                  std::string_view after = {}) {
  if (!text) return text;
  return fmt::format("{}{}{}", before, *text, after);
}

}  // namespace

Names::Names(World& world) : world_(world) {
  for (const Crate* crate : world.crates) {
    for (const Def* def : crate->defs) {
      if (names_a_type(*def)) ++type_names_[def->name];
    }
  }
}

std::string_view Names::library(const Crate& crate) {
  return ast::find_attribute(crate.syntax->attributes, "no_std") != nullptr ? "::core" : "::std";
}

std::string Names::identifier(Symbol name) {
  const bool is_keyword = syntax::keyword_kind(name.text(), Edition::k2024) != syntax::Tok::kIdent;
  return fmt::format("{}{}", is_keyword ? "r#" : "", name);
}

// Whether the bare name is sure to mean `def`.
bool Names::is_in_scope(const Def& def, const Site& site) const {
  const auto count = type_names_.find(def.name);
  if (def.crate->is_std) return is_in_standard_prelude(def) && count == type_names_.end();
  if (def.parent->kind == DefKind::kBlock) {
    return def.parent->span.mark != 0 ||
           (def.parent->span.lo <= site.span.lo && site.span.hi <= def.parent->span.hi);
  }
  const Def* module = site.owner;
  while (module->kind != DefKind::kModule) module = module->parent;
  return module == def.parent && site.span.mark == 0 && count != type_names_.end() &&
         count->second == 1;
}

std::optional<std::string> Names::crate_path(const Crate& crate, const Site& site) const {
  if (crate.is_std) return std::string(library(*site.owner->crate));
  const Mark mark = world_.sources.mark(site.span.mark);
  if (mark.macro != nullptr && mark.crate == &crate) return "$crate";
  if (&crate == site.owner->crate) return "crate";
  return fmt::format("::{}", crate.name);
}

std::optional<std::string> Names::path(const Def& def, const Site& site) const {
  if (def.parent == nullptr) return crate_path(*def.crate, site);
  if (is_in_scope(def, site)) return identifier(def.name);
  if (def.parent->kind != DefKind::kModule) return std::nullopt;
  // The standard library exports its types from the public module around their own.
  const Def* module = def.parent;
  while (def.crate->is_std && module->parent != nullptr && module->visible_in != nullptr) {
    module = module->parent;
  }
  if (!resolve::is_visible(def, *site.owner)) return std::nullopt;
  return around({}, path(*module, site), "::" + identifier(def.name));
}

std::optional<std::string> Names::list(types::Args types, const Site& site) const {
  std::string text;
  for (const Ty each : types) {
    const std::optional<std::string> written = each->is_region() ? "'_" : type(each, site);
    if (!written) return written;
    text += (text.empty() ? "" : ", ") + *written;
  }
  return text;
}

std::optional<std::string> Names::adt(Ty type, const Site& site) const {
  // A library type's defaulted parameters may not be those of the real one.
  types::Args args = type->args;
  const auto& params = types::generics_of(world_, *type->def).params;
  while (type->def->crate->is_std && !args.empty() && !args.back()->is_region() &&
         types::default_of(world_, *params[args.size() - 1].def) == args.back()) {
    args = args.first(args.size() - 1);
  }
  std::optional<std::string> name = path(*type->def, site);
  if (!name || args.empty()) return name;
  return around(*name + "<", list(args, site), ">");
}

std::optional<std::string> Names::type(Ty type, const Site& site) const {
  world_.guard_stack(site.span);
  if (type->is_primitive() && !type->is(TyKind::kNever)) return types::to_string(type);
  switch (type->kind) {
    case TyKind::kAdt:
      return adt(type, site);
    case TyKind::kRef:
      return around(type->is_mut ? "&mut " : "&", this->type(type->pointee(), site));
    case TyKind::kPointer:
      return around(type->is_mut ? "*mut " : "*const ", this->type(type->pointee(), site));
    case TyKind::kTuple:
      return around("(", list(type->args, site), type->args.size() == 1 ? ",)" : ")");
    case TyKind::kSlice:
      return around("[", this->type(type->args[0], site), "]");
    case TyKind::kArray: {
      const Ty length = type->args[1];
      const std::optional<std::string> count = length->is(TyKind::kConstValue)
                                                   ? fmt::format("{}", length->value)
                                                   : this->type(length, site);
      return count ? around("[", this->type(type->args[0], site), "; " + *count + "]") : count;
    }
    case TyKind::kParam:
      if (type->def->kind == DefKind::kTrait) return "Self";
      return type->def->param != nullptr ? std::optional(identifier(type->def->name))
                                         : std::nullopt;
    default:
      return std::nullopt;
  }
}

}  // namespace fieldspec::lower

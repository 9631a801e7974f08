#include "oracle/indexer/shapes.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <vector>

#include "oracle/resolve/resolve.h"
#include "oracle/types/env.h"
#include "oracle/types/impls/heads.h"
#include "oracle/types/queries.h"

namespace fieldspec::indexer {
namespace {

using types::Ty;
using types::TyKind;

// Numbers the parameters in the order in which it meets them.
class ShapePrinter {
 public:
  std::string print(Ty term, bool shows_lifetimes) {
    if (term->is_region()) {
      if (!shows_lifetimes) return "";
      return term->is(TyKind::kRegionParam) ? "'" + number(lifetimes_, term->index)
             : term->is(TyKind::kStatic)    ? "'static"
                                            : "'_";
    }
    if (term->is(TyKind::kParam)) return "T" + number(params_, term->index);
    if (term->is(TyKind::kConstValue)) return fmt::format("{}", term->value);
    std::string text =
        term->def != nullptr ? std::string(term->def->name.text()) : types::head_of(term);
    if (term->is(TyKind::kAdt))
      text = resolve::path_of(*term->def).substr(std::string_view("std::").size());
    if (term->is(TyKind::kRef) || term->is(TyKind::kPointer))
      text = text.substr(0, 1) + (term->is_mut ? "mut" : "");
    std::vector<std::string> args;
    for (const Ty arg : term->args) {
      if (std::string part = print(arg, shows_lifetimes); !part.empty())
        args.push_back(std::move(part));
    }
    // The auto traits of a `dyn` are in no fixed order.
    if (term->is(TyKind::kDyn)) std::ranges::sort(args);
    return args.empty() ? text : fmt::format("{}<{}>", text, fmt::join(args, ", "));
  }

 private:
  static std::string number(std::vector<std::uint32_t>& seen, std::uint32_t index) {
    if (std::ranges::count(seen, index) == 0) seen.push_back(index);
    return std::to_string(std::ranges::find(seen, index) - seen.begin());
  }

  std::vector<std::uint32_t> params_;
  std::vector<std::uint32_t> lifetimes_;
};

Ty header_of(World& world, const Def& impl) {
  const Ty trait_ref = types::trait_ref_of(world, impl);
  return trait_ref != nullptr ? trait_ref : types::type_of(world, impl);
}

// Those that supertraits imply are included, so that it does not matter which of them are written.
std::set<std::string> bound_shapes(World& world, const Def& def, ShapePrinter& printer) {
  std::vector<types::Predicate> predicates;
  for (const types::Clause& clause : types::predicates_of(world, def))
    predicates.push_back(clause.predicate);
  types::elaborate(world, predicates);
  std::set<std::string> shapes;
  for (const types::Predicate predicate : predicates) {
    // The documentation leaves out a method's `where T: Sized` on a parameter of its impl.
    const Ty subject = predicate->args[0];
    if (def.kind == DefKind::kFunction && predicate->def != nullptr &&
        predicate->def->lang == "sized" && subject->is(TyKind::kParam) &&
        subject->def->parent->kind == DefKind::kImpl)
      continue;
    if (!predicate->is(TyKind::kOutlives)) {
      shapes.insert(printer.print(predicate, false));
    } else if (predicate->args[1]->is(TyKind::kStatic)) {
      shapes.insert(printer.print(predicate->args[0], false) + ": 'static");
    }
  }
  return shapes;
}

}  // namespace

std::string header_shape(World& world, const Def& impl) {
  return (types::is_for_fn_pointers(impl) ? "fn " : "") +
         ShapePrinter().print(header_of(world, impl), false);
}

std::string declaration_shape(World& world, const Def& def) {
  ShapePrinter printer;
  const Def* impl = def.kind == DefKind::kImpl ? &def : types::container_of(def);
  std::string text = impl != nullptr && impl->kind == DefKind::kImpl
                         ? printer.print(header_of(world, *impl), true)
                         : "";
  const types::Generics& generics = types::generics_of(world, def);
  for (std::size_t i = 0; i < generics.params.size(); ++i) {
    if (generics.identity[i]->is_region() || (def.kind == DefKind::kImpl && &def == impl)) continue;
    const std::string name = printer.print(generics.identity[i], false);
    if (i >= generics.parent_count && !generics.params[i].is_synthetic) text += " " + name;
  }
  if (def.kind == DefKind::kFunction) {
    const Ty signature = types::signature_of(world, def);
    text += fmt::format(
        "{}{}{} {}", types::is_const_fn(def) ? " const" : "", signature->is_unsafe ? " unsafe" : "",
        types::has_self_param(def) ? " method" : "", printer.print(signature, true));
  } else if (def.kind == DefKind::kConst || def.kind == DefKind::kStatic ||
             (def.kind == DefKind::kAlias && impl == nullptr)) {
    text += " " + printer.print(types::type_of(world, def), true);
  } else if (def.kind == DefKind::kStruct || def.kind == DefKind::kEnum ||
             def.kind == DefKind::kUnion) {
    for (const types::Variance variance : types::variances_of(world, def))
      text += fmt::format(" {}", "*+-o"[static_cast<int>(variance)]);
  }
  std::set<std::string> parts = bound_shapes(world, def, printer);
  if (def.kind == DefKind::kImpl) {
    for (const Def* member : def.members) {
      if (member->kind != DefKind::kAlias) continue;
      Ty value = types::type_of(world, *member);
      if (value->is(TyKind::kProjection) && !value->has(types::Term::kParams))
        value = types::normalise_erased(world, types::revealing_env(world), value);
      parts.insert(fmt::format("{} = {}", member->name, printer.print(value, true)));
    }
  }
  return fmt::format("{} where {}", text, fmt::join(parts, ", "));
}

}  // namespace fieldspec::indexer

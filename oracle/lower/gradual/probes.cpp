// What the referee's rewriting adds to a piecemeal variable, so that rustc makes of the separate
// variables every demand that the spec makes of the one value.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/lower/gradual/splitter.h"
#include "oracle/resolve/resolve.h"
#include "oracle/types/queries.h"

namespace fieldspec::lower {
namespace {

// A probe is never run, but it is checked for borrows, as code that cannot be reached is not.
constexpr std::string_view kProbeStart = "#[allow(unused)] if false { ";

bool is_packed(types::Ty type) {
  return type->is(types::TyKind::kAdt) && types::has_repr(*type->def, "packed");
}

// The fields that lead to the place, as in `.a.0`, if one of them is that of a packed struct. An
// element is aligned as its array is.
std::optional<std::string> fields_if_packed(const mir::Body& body, const mir::Place& place) {
  std::string fields;
  bool has_packed = false;
  types::Ty outer = body.locals[place.local].type;
  for (const mir::Projection& step : place.projections) {
    if (step.kind == mir::Projection::Kind::kDeref) return std::nullopt;
    if (step.kind != mir::Projection::Kind::kField) break;
    if (step.variant != nullptr && step.variant->kind != DefKind::kStruct) return std::nullopt;
    has_packed |= is_packed(outer);
    fields +=
        "." + (step.variant != nullptr ? Names::identifier(step.variant->fields[step.index]->name)
                                       : std::to_string(step.index));
    outer = step.type;
  }
  return has_packed ? std::optional(fields) : std::nullopt;
}

}  // namespace

// A tuple that borrows each variable of the piece.
std::string Splitter::borrows_of(PieceId piece, bool is_mut) const {
  std::string borrows;
  for (PieceId part = piece; part < pieces_[piece].end; ++part) {
    if (pieces_[part].parts.empty()) {
      borrows += fmt::format("&{}{}, ", is_mut ? "mut " : "", leaf_place(part));
    }
  }
  return "(" + borrows + ")";
}

// `borrow`, made to keep each variable of the piece borrowed for as long as it is used.
std::string Splitter::lent(PieceId piece, const std::string& borrow) const {
  return fmt::format("fn {0}<'a, L: 'a, T>(_: L, view: &'a T) -> &'a T {{ view }} {0}({1}, {2})",
                     rewriter_.original.unused_name("lend"), borrows_of(piece, false), borrow);
}

// A place of the piece's type that does the same. It cannot be run.
std::string Splitter::borrowed_whole(PieceId piece, const Mention& mention) const {
  std::string names;
  const std::string value = gathered(piece, [&](PieceId part) {
    names += names_[part] + ", ";
    return fmt::format("{}::ptr::read({})", Names::library(*site_.owner->crate), names_[part]);
  });
  return fmt::format(
      "(*{{ const fn whole<'a, L: 'a, T>(_: L, _: fn(L) -> T) -> &'a mut T {{ loop {{}} }} "
      "whole({}, |({})| unsafe {{ {} }}) }})",
      borrows_of(piece, mention.user->type->is_mut), names, value);
}

// Whether a literal of each piece that has parts can be written here.
bool Splitter::has_literals() const {
  for (PieceId id = 0; id < pieces_.size(); ++id) {
    const Piece& piece = pieces_[id];
    const bool is_struct = !piece.parts.empty() && piece.type->is(types::TyKind::kAdt);
    if ((is_struct && !rewriter_.names.path(*piece.type->def, site_)) ||
        (piece.field != nullptr && !resolve::is_visible(*piece.field, *site_.owner))) {
      return false;
    }
  }
  return true;
}

// Ties the new variables to the old one, which keeps its written type. So that type's bounds,
// lifetimes and `repr` hold of whatever the parts are given. Empty if there is nothing to keep, and
// no way to write it.
Text Splitter::type_probe(bool assembles, bool has_value) const {
  // Such a variable cannot be assigned, by the program or by the probe.
  if (has_value && !variable_.is_mut) return {};
  if (!has_literals()) {
    for (PieceId piece = 0; piece < pieces_.size(); ++piece) {
      const types::Ty type = pieces_[piece].type;
      if (pieces_[piece].parts.empty() || (type->args.empty() && !is_packed(type))) continue;
      unsupported(variable_.span, "a piecemeal value of which no literal can be written");
    }
    return {};
  }
  const std::string any = rewriter_.original.unused_name("any_value");
  const std::string& whole = names_[Pieces::kWhole];
  Text text(kProbeStart);
  // A bound that is not met is an error at each use of the variable, and so at this one.
  for (const Mention& mention : mentions_.all) {
    text.standing_for(rewriter_.world.sources.user_site(mention.places.front()->span));
  }
  text << fmt::format("const fn {}<T>() -> T {{ loop {{}} }} ", any);
  if (assembles && has_value) {
    text << fmt::format("{}::mem::forget({}); ", Names::library(*site_.owner->crate), whole);
  }
  // Where the type has a name, that settles any parameter which no field mentions.
  if (const std::optional<std::string> type = rewriter_.names.type(variable_.type, site_)) {
    text << fmt::format("if false {{ {} = {}::<{}>(); loop {{}} }} ", whole, any, *type);
  }
  for (PieceId piece = 0; piece < (assembles ? pieces_.size() : 1); ++piece) {
    if (!pieces_[piece].parts.empty()) text << type_ties(piece, assembles);
  }
  text << fmt::format("{} = {}();", whole, any);
  return text.add(packed_borrows()) << " loop {} }";
}

// Assigns the piece from the variables just below it, and those from the piece, so that neither has
// a wider type than the other. Where destructors and borrows of siblings meet, only the first is
// done: a lifetime that two fields share does not make one hold what the other borrows.
std::string Splitter::type_ties(PieceId piece, bool assembles) const {
  const std::string any = rewriter_.original.unused_name("any_value") + "()";
  std::string given;
  std::string taken;
  const auto tie = [&](PieceId part) {
    given += fmt::format("{} = {}; ", names_[part], stored(part, any));
    taken += fmt::format("{} = {}; ", names_[part], stored(part, place_of(part, piece)));
    return leaf_place(part);
  };
  std::vector<std::string> parts;
  for (const PieceId part : pieces_[piece].parts) {
    parts.push_back(assembles ? tie(part) : gathered(part, tie));
  }
  if (has_sibling_borrow() && types::needs_drop(rewriter_.world, env_, variable_.type)) taken = {};
  return fmt::format(
      "if false {{ {1}{0} = {2}; loop {{}} }} if false {{ {0} = {3}; {4}loop {{}} }} ",
      names_[piece], given, literal(piece, parts), any, taken);
}

// Each borrow of a packed field again, of the old variable, on a line that stands for the borrow's.
Text Splitter::packed_borrows() const {
  Text text;
  for (const mir::Block& block : body_.blocks) {
    for (const mir::Statement& statement : block.statements) {
      const mir::Rvalue& value = statement.value;
      if (value.kind != mir::Rvalue::Kind::kBorrow || value.place.local != pieces_.local() ||
          value.borrow >= mir::BorrowKind::kRawConst) {
        continue;
      }
      if (const std::optional<std::string> fields = fields_if_packed(body_, value.place)) {
        text << fmt::format("\nlet _ = &{}{};", names_[Pieces::kWhole], *fields);
        text.standing_for(rewriter_.world.sources.user_site(statement.span));
      }
    }
  }
  return text;
}

// Each field gets a second variable, which is assigned here once for each assignment to the field,
// wherever that stands. Then all are read.
std::string Splitter::assignment_probe() const {
  const auto witness = [&](PieceId leaf) {
    return rewriter_.original.unused_name("written_" + names_[leaf]);
  };
  std::string declarations;
  std::string reads;
  for (PieceId piece = 0; piece < pieces_.size(); ++piece) {
    if (!pieces_[piece].parts.empty()) continue;
    declarations += fmt::format("let mut {}: (); ", witness(piece));
    reads += witness(piece) + "; ";
  }
  std::string assignments;
  for (const Mention& mention : mentions_.all) {
    if (mention.use != Mention::Use::kAssigned) continue;
    const PieceId piece = pieces_.holder(mention.path());
    for (PieceId part = piece; part < pieces_[piece].end; ++part) {
      if (pieces_[part].parts.empty()) assignments += witness(part) + " = (); ";
    }
  }
  return fmt::format("{}{}{}{}}}", kProbeStart, declarations, assignments, reads);
}

}  // namespace fieldspec::lower

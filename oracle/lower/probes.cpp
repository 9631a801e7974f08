// What the rewriting of an invalid program adds to a piecemeal variable, so that rustc's own checks
// ask the questions that the spec asks. None of it is meant to run.
#include <fmt/format.h>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/lower/splitter.h"

namespace fieldspec::lower {

// A place of the piece's type that keeps a borrow of each of its variables for as long as it is
// used.
std::string Splitter::borrowed_whole(PieceId piece, const Mention& mention) const {
  std::string borrows;
  std::string names;
  for (PieceId part = piece; part < pieces_[piece].end; ++part) {
    if (!pieces_[part].parts.empty()) continue;
    borrows += fmt::format("&{}{}, ", mention.user->type->is_mut ? "mut " : "", names_[part]);
    names += names_[part] + ", ";
  }
  const std::string value = gathered(piece, [&](PieceId part) {
    return fmt::format("{}::ptr::read({})", Names::library(*site_.owner->crate), names_[part]);
  });
  return fmt::format(
      "(*{{ const fn whole<'a, L: 'a, T>(_: L, _: fn(L) -> T) -> &'a mut T {{ loop {{}} }} "
      "whole(({}), |({})| unsafe {{ {} }}) }})",
      borrows, names, value);
}

// Each field gets a second variable with no type, which each assignment to the field assigns too.
// Rustc cannot infer the type of one that is never assigned. Returns their declarations.
std::vector<std::string> Splitter::witness_assignments() {
  std::vector<std::string> witnesses(pieces_.size());
  std::vector<std::string> declarations;
  for (PieceId piece = 0; piece < pieces_.size(); ++piece) {
    if (!pieces_[piece].parts.empty()) continue;
    witnesses[piece] = fresh_name(names_[piece] + "_written");
    declarations.push_back(fmt::format("let mut {};", witnesses[piece]));
  }
  for (const Mention& mention : mentions_.all) {
    if (mention.use != Mention::Use::kAssigned) continue;
    const PieceId piece = pieces_.holder(mention.path());
    std::string assignments = "{ ";
    for (PieceId part = piece; part < pieces_[piece].end; ++part) {
      if (!witnesses[part].empty()) assignments += witnesses[part] + " = (); ";
    }
    const Mark mark = rewriter_.world.sources.mark(mention.user->span.mark);
    if (mark.kind == Mark::Kind::kDestructuring) {
      unsupported(mention.user->span, "an unfinished value that is assigned by destructuring");
    }
    rewriter_.editor.insert_before(mention.user->span, Text(assignments));
    rewriter_.editor.insert_after(mention.user->span, Text(" }"));
  }
  return declarations;
}

}  // namespace fieldspec::lower

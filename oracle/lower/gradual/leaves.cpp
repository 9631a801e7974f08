// The variables of the innermost parts, while a piecemeal value is kept apart.
#include <fmt/format.h>

#include <algorithm>

#include "oracle/lower/gradual/splitter.h"

namespace fieldspec::lower {

// A variable that is `Copy` would survive a move of the whole, and could stay borrowed during it.
// So for the referee it holds its field in a pair, beside an empty array that is not `Copy`.
void Splitter::wrap_copy_leaves() {
  const auto may_move = [&](const Mention& mention) {
    return is_whole_use(mention) &&
           (mention.use == Mention::Use::kValue || mention.use == Mention::Use::kBase);
  };
  if (types::is_copy(rewriter_.world, env_, variable_.type) ||
      std::ranges::none_of(mentions_.all, may_move)) {
    return;
  }
  for (PieceId piece = 0; piece < pieces_.size(); ++piece) {
    is_wrapped_[piece] =
        pieces_[piece].parts.empty() && types::is_copy(rewriter_.world, env_, pieces_[piece].type);
  }
}

std::string Splitter::leaf_place(PieceId leaf) const {
  return is_wrapped_[leaf] ? names_[leaf] + ".0" : names_[leaf];
}

// What the piece's variable holds when the piece is `value`.
std::string Splitter::stored(PieceId piece, const std::string& value) const {
  return is_wrapped_[piece] ? fmt::format("({}, [])", value) : value;
}

// The piece, moved or copied as its own type says.
std::string Splitter::value_of(PieceId piece) const {
  const bool moves = !types::is_copy(rewriter_.world, env_, pieces_[piece].type);
  return gathered(piece, [&](PieceId leaf) {
    return moves && is_wrapped_[leaf] ? fmt::format("({{ {} }}).0", names_[leaf])
                                      : leaf_place(leaf);
  });
}

// The piece on the left of `=`. A leaf that is wrapped gets its value by way of another variable.
std::string Splitter::assigned(PieceId piece, const Mention& mention) {
  return gathered(piece, [&](PieceId leaf) {
    if (!is_wrapped_[leaf]) return names_[leaf];
    std::string value = rewriter_.original.unused_name("new_" + names_[leaf]);
    const std::string type = rewriter_.names.type(pieces_[leaf].type, site_).value_or("_");
    rewriter_.editor.surround(
        as_written(*mention.user), Text(fmt::format("{{ let {}: {}; ", value, type)),
        Text(fmt::format("; {} = {}; }}", names_[leaf], stored(leaf, value))));
    return value;
  });
}

}  // namespace fieldspec::lower

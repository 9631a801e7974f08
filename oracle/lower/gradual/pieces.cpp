// Builds the tree of a piecemeal variable.
#include "oracle/lower/gradual/pieces.h"

#include <algorithm>
#include <numeric>

#include "oracle/base/context.h"
#include "oracle/resolve/def.h"
#include "oracle/types/env.h"

namespace fieldspec::lower {

Pieces::Pieces(World& world, const mir::Body& body, std::span<const flow::PiecemealValue> values)
    : local_(values.front().local) {
  const types::ParamEnv& env = types::param_env_of(world, *body.typed->owner);
  const Span span = body.locals[local_].span;
  // `within` are the piecemeal values that are the piece or lie in it.
  using Values = std::vector<const flow::PiecemealValue*>;
  const auto add = [&](const auto& self, const Piece& piece, const Values& within) -> void {
    const PieceId id = pieces_.size();
    pieces_.push_back(piece);
    const bool is_tuple = piece.type->is(types::TyKind::kTuple);
    const std::size_t count =
        within.empty() ? 0 : (is_tuple ? piece.type->args.size() : piece.type->def->fields.size());
    std::vector<Values> below(count);
    for (const flow::PiecemealValue* value : within) {
      if (value->path.size() == piece.depth) {
        pieces_[id].drop_order = value->drop_order;
      } else if (value->path[piece.depth] == flow::PiecemealValue::kBoxed) {
        unsupported(span, "a value that is built a field at a time inside a `Box`");
      } else {
        below[value->path[piece.depth]].push_back(value);
      }
    }
    for (std::uint32_t index = 0; index < count; ++index) {
      const Def* field = is_tuple ? nullptr : piece.type->def->fields[index];
      const types::Ty type = is_tuple ? piece.type->args[index]
                                      : types::field_type(world, env, *field, piece.type->args);
      pieces_[id].parts.push_back(pieces_.size());
      self(self,
           {.type = type, .parent = id, .depth = piece.depth + 1, .field = field, .index = index},
           below[index]);
    }
    pieces_[id].end = pieces_.size();
  };
  Values all;
  for (const flow::PiecemealValue& value : values) all.push_back(&value);
  add(add, {.type = body.locals[local_].type}, all);
}

PieceId Pieces::holder(std::span<const std::uint32_t> path) const {
  PieceId piece = kWhole;
  for (const std::uint32_t field : path) {
    if (field >= pieces_[piece].parts.size()) break;
    piece = pieces_[piece].parts[field];
  }
  return piece;
}

std::vector<PieceId> Pieces::in_declaration_order(PieceId piece) const {
  const Piece& whole = pieces_[piece];
  std::vector<std::size_t> order = whole.drop_order;
  if (order.empty()) {
    order.resize(whole.parts.size());
    std::iota(order.begin(), order.end(), 0);
  }
  std::vector<PieceId> declared;
  for (auto index = order.rbegin(); index != order.rend(); ++index) {
    declared.push_back(whole.parts[*index]);
    std::ranges::copy(in_declaration_order(whole.parts[*index]), std::back_inserter(declared));
  }
  return declared;
}

}  // namespace fieldspec::lower

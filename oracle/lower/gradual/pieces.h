// A variable that is built a field at a time, as a tree of the values in it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "oracle/flow/flow.h"
#include "oracle/flow/mir.h"

namespace fieldspec::lower {

using PieceId = std::size_t;
using FieldPath = std::vector<std::uint32_t>;

// The variable, or a field of a piece that has parts. Each can be given a variable of its own.
struct Piece {
  types::Ty type = nullptr;
  PieceId parent = 0;
  PieceId end = 0;  // One past its last descendant: those follow it.
  std::size_t depth = 0;
  const Def* field = nullptr;                // Null for the variable itself and in a tuple.
  std::uint32_t index = 0;                   // Among its siblings.
  std::vector<PieceId> parts = {};           // In declaration order.
  std::vector<std::size_t> drop_order = {};  // Of `parts`, where one borrows another.
};

class Pieces {
 public:
  static constexpr PieceId kWhole = 0;

  // `values` are those of one local of `body`.
  Pieces(World& world, const mir::Body& body, std::span<const flow::PiecemealValue> values);

  [[nodiscard]] const Piece& operator[](PieceId piece) const { return pieces_[piece]; }
  [[nodiscard]] std::size_t size() const { return pieces_.size(); }
  [[nodiscard]] mir::LocalId local() const { return local_; }
  // The innermost piece that holds the place at `path`.
  [[nodiscard]] PieceId holder(std::span<const std::uint32_t> path) const;
  // The pieces within `piece`, in the order in which variables for them must be declared for their
  // drops to come in the right order.
  [[nodiscard]] std::vector<PieceId> in_declaration_order(PieceId piece) const;

 private:
  mir::LocalId local_;
  std::vector<Piece> pieces_;
};

// A plan by which a piece is put together as soon as its last part has been written, and is from
// then on an ordinary value.
struct Assembly {
  // For each kVariable that names the variable, and each kClosure that captures it: which pieces
  // are in their own variables there.
  std::unordered_map<const typed::Expr*, std::vector<bool>> is_whole;
  // For each assignment, the pieces that it completes, innermost first.
  std::vector<std::pair<const typed::Expr*, std::vector<PieceId>>> completions;
};

// Empty if, at some use, a piece is whole on one path and in parts on another.
std::optional<Assembly> plan_assembly(const mir::Body& body, const Pieces& pieces);

}  // namespace fieldspec::lower

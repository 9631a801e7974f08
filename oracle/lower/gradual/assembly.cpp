// Follows a piecemeal variable through its body, to find where each piece is complete.

#include "oracle/lower/gradual/pieces.h"

namespace fieldspec::lower {
namespace {

using mir::Place;
using mir::Statement;

class AssemblyPlanner {
 public:
  AssemblyPlanner(const mir::Body& body, const Pieces& pieces) : body_(body), pieces_(pieces) {}

  std::optional<Assembly> plan() && {
    std::vector<State> entries(body_.blocks.size());
    entries[0].assign(pieces_.size(), pieces_.local() <= body_.param_count ? kWhole : kEmpty);
    for (std::vector<mir::BlockId> pending = {0}; !pending.empty();) {
      const mir::Block& block = body_.blocks[pending.back()];
      state_ = entries[pending.back()];
      pending.pop_back();
      run(block);
      for (const mir::BlockId target : block.terminator.targets) {
        if (join_into(entries[target])) pending.push_back(target);
      }
    }
    is_recording_ = true;
    for (std::size_t block = 0; block < entries.size(); ++block) {
      state_ = entries[block];
      if (!state_.empty()) run(body_.blocks[block]);
    }
    return is_possible_ ? std::optional(std::move(plan_)) : std::nullopt;
  }

 private:
  // For each piece, the set of the forms that it has on the paths to here.
  using State = std::vector<std::uint8_t>;
  static constexpr std::uint8_t kEmpty = 1;
  static constexpr std::uint8_t kInParts = 2;
  static constexpr std::uint8_t kWhole = 4;

  struct Target {
    PieceId piece;
    bool is_exact;  // The place is the piece, rather than something in it.
  };

  bool join_into(State& entry) const {
    const State before = entry;
    entry.resize(state_.size());
    for (PieceId piece = 0; piece < state_.size(); ++piece) entry[piece] |= state_[piece];
    return entry != before;
  }

  void run(const mir::Block& block) {
    for (const Statement& statement : block.statements) {
      for (const mir::Operand& operand : statement.value.operands) {
        if (operand.kind == mir::Operand::Kind::kConstant || !note(operand.place)) continue;
        if (operand.kind == mir::Operand::Kind::kMove) move_out(target_of(operand.place));
      }
      note(statement.value.place);
      if (!note(statement.place)) continue;
      if (statement.kind == Statement::Kind::kLive) fill(Pieces::kWhole, kEmpty);
      if (statement.kind == Statement::Kind::kAssign) fill(Pieces::kWhole, kWhole);
      if (statement.kind == Statement::Kind::kReplace) write(statement);
    }
    note(block.terminator.place);
  }

  void give_up() { is_possible_ = is_possible_ && !is_recording_; }

  [[nodiscard]] Target target_of(const Place& place) const {
    FieldPath path;
    for (const mir::Projection& step : place.projections) {
      const bool is_field = step.kind == mir::Projection::Kind::kField;
      path.push_back(is_field ? step.index : UINT32_MAX);
    }
    const PieceId piece = pieces_.holder(path);
    return {piece, pieces_[piece].depth == path.size()};
  }

  // Whether the place is in the variable. If so, it must be clear which variable holds it.
  bool note(const Place& place) {
    if (place.local != pieces_.local()) return false;
    if (place.root == nullptr || !is_recording_) return true;
    const PieceId piece = target_of(place).piece;
    if ((state_[piece] & kInParts) != 0) give_up();
    for (PieceId outer = piece; outer != Pieces::kWhole;) {
      outer = pieces_[outer].parent;
      if ((state_[outer] & kWhole) != 0 && state_[outer] != kWhole) give_up();
      // Stable Rust cannot fill part of a field that has been moved out of a whole value.
      if (state_[outer] != kWhole && state_[pieces_[outer].parent] == kWhole) give_up();
    }
    const auto [entry, is_new] = plan_.is_whole.try_emplace(place.root);
    for (PieceId each = 0; is_new && each < state_.size(); ++each) {
      entry->second.push_back(state_[each] == kWhole);
    }
    return true;
  }

  void fill(PieceId piece, std::uint8_t form) {
    for (PieceId each = piece; each < pieces_[piece].end; ++each) state_[each] = form;
  }

  void move_out(Target target) {
    if (target.is_exact) return fill(target.piece, kEmpty);
    state_[target.piece] |= kEmpty;
  }

  [[nodiscard]] bool is_complete(PieceId piece) const {
    for (PieceId part = piece + 1; part < pieces_[piece].end; ++part) {
      if (state_[part] != kWhole) return false;
    }
    return true;
  }

  void write(const Statement& assignment) {
    const Target target = target_of(assignment.place);
    if (!target.is_exact) return;
    fill(target.piece, kWhole);
    std::vector<PieceId> completed;
    for (PieceId piece = target.piece; piece != Pieces::kWhole;) {
      piece = pieces_[piece].parent;
      if (state_[piece] == kWhole) break;
      state_[piece] = is_complete(piece) ? kWhole : kInParts;
      if (state_[piece] == kWhole) completed.push_back(piece);
    }
    if (is_recording_ && !completed.empty()) {
      plan_.completions.emplace_back(assignment.value.origin, std::move(completed));
    }
  }

  const mir::Body& body_;
  const Pieces& pieces_;
  State state_;
  Assembly plan_;
  bool is_recording_ = false;  // Only once the states have settled.
  bool is_possible_ = true;
};

}  // namespace

std::optional<Assembly> plan_assembly(const mir::Body& body, const Pieces& pieces) {
  return AssemblyPlanner(body, pieces).plan();
}

}  // namespace fieldspec::lower

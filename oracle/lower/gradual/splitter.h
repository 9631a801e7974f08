// Rewrites one piecemeal variable. Its fields get variables of their own, so that stable Rust
// tracks each and drops just those that hold a value. The whole is then had in one of two ways: it
// is assembled for good when its last field is written, or it is put together at each use.
#pragma once

#include "oracle/lower/gradual/mentions.h"
#include "oracle/lower/rewriter.h"
#include "oracle/types/env.h"

namespace fieldspec::lower {

class Splitter {
 public:
  // `taken` holds the names that other variables of the body have been given.
  Splitter(Rewriter& rewriter, const mir::Body& body, const Pieces& pieces,
           const Mentions& mentions, std::unordered_set<std::string>& taken);

  void rewrite();

 private:
  // splitter.cpp
  std::string fresh_name(const std::string& wanted);
  [[nodiscard]] bool is_whole_use(const Mention& mention) const;
  [[nodiscard]] bool needs_place(const Mention& mention) const;
  [[nodiscard]] bool has_sibling_borrow() const;
  [[nodiscard]] std::optional<Assembly> choose_assembly() const;
  void follow(const Assembly& assembly);
  [[nodiscard]] Span as_written(const typed::Expr& assignment) const;
  void complete(const typed::Expr& assignment, std::span<const PieceId> pieces);
  void keep_apart(const Mention& mention);
  [[nodiscard]] bool has_view(PieceId piece, const Mention& mention) const;
  std::string view_of(PieceId piece);
  void spread_base(PieceId piece, const Mention& mention);
  void replace(const Mention& mention, PieceId piece, const std::string& text);
  [[nodiscard]] std::string literal(PieceId piece, std::span<const std::string> parts) const;
  // The piece as a literal of its innermost parts, each written by `part`.
  template <class Part>
  std::string gathered(PieceId piece, const Part& part) const {
    if (pieces_[piece].parts.empty()) return part(piece);
    std::vector<std::string> parts;
    for (const PieceId each : pieces_[piece].parts) parts.push_back(gathered(each, part));
    return literal(piece, parts);
  }

  // fidelity.cpp: where separate variables could be told from the value.
  void require_hidden_addresses() const;
  void require_one_drop_order() const;
  void require_same_captures(const Mention& mention) const;
  [[nodiscard]] bool can_see_addresses() const;

  // leaves.cpp: how a piece with no parts is read and written while the value is kept apart.
  void wrap_copy_leaves();
  [[nodiscard]] std::string leaf_place(PieceId leaf) const;
  [[nodiscard]] std::string stored(PieceId piece, const std::string& value) const;
  [[nodiscard]] std::string value_of(PieceId piece) const;
  std::string assigned(PieceId piece, const Mention& mention);

  // probes.cpp: for the referee.
  [[nodiscard]] std::string borrows_of(PieceId piece, bool is_mut) const;
  [[nodiscard]] std::string lent(PieceId piece, const std::string& borrow) const;
  [[nodiscard]] std::string borrowed_whole(PieceId piece, const Mention& mention) const;
  [[nodiscard]] bool has_literals() const;
  [[nodiscard]] Text type_probe(bool assembles, bool has_value) const;
  [[nodiscard]] std::string type_ties(PieceId piece, bool assembles) const;
  [[nodiscard]] Text packed_borrows() const;
  [[nodiscard]] std::string assignment_probe() const;

  // declarations.cpp
  void declare(bool assembles);
  [[nodiscard]] std::string declaration_of(PieceId piece, bool takes_value) const;
  [[nodiscard]] std::string place_of(PieceId piece, PieceId from = Pieces::kWhole) const;
  [[nodiscard]] std::vector<std::string> type_links(std::span<const PieceId> untyped) const;
  void require_same_drop_order() const;
  [[nodiscard]] Span let_statement() const;
  void insert_declarations(const std::vector<std::string>& lines, const Text& probe);

  Rewriter& rewriter_;
  const mir::Body& body_;
  const Pieces& pieces_;
  const Mentions& mentions_;
  std::unordered_set<std::string>& taken_;
  const typed::Variable& variable_;
  const Site site_;
  const types::ParamEnv& env_;
  std::vector<bool> is_wrapped_;    // For each piece. See `wrap_copy_leaves`.
  std::vector<std::string> names_;  // Of each piece's variable.
  std::vector<std::string> views_;  // The variables that hold shared views of the whole.
};

// How the piece's field is written.
std::string label_of(const Piece& piece);

}  // namespace fieldspec::lower

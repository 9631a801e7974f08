// Where variables of their own would not stand in faithfully for the fields of a piecemeal value.
#include <algorithm>
#include <array>

#include "oracle/base/context.h"
#include "oracle/lower/gradual/splitter.h"

namespace fieldspec::lower {
namespace {

// Safe code comes by an address only through a raw pointer, or through one of these names.
constexpr std::array<std::string_view, 9> kAddressWords = {
    "ptr", "Ptr", "addr", "raw", "NonNull", "Pointer", "UnsafeCell", "transmute", "unsafe"};

bool may_show_address(const Token& token) {
  const std::string_view text = token.text.text();
  if (token.kind == Tok::kStar) {
    return (&token)[1].kind == Tok::kConst || (&token)[1].kind == Tok::kMut;
  }
  if (syntax::is_literal(token.kind)) return text.find("p}") != std::string_view::npos;
  return token.kind == Tok::kUnsafe ||
         (token.kind == Tok::kIdent && std::ranges::any_of(kAddressWords, [&](auto word) {
            return text.starts_with(word) || text.ends_with(word);
          }));
}

bool stays_in_local(const mir::Place& place) {
  return std::ranges::none_of(place.projections, [](const mir::Projection& step) {
    return step.kind == mir::Projection::Kind::kDeref;
  });
}

template <class Visit>
void for_each_statement(const mir::Body& body, const Visit& visit) {
  for (const mir::Block& block : body.blocks) std::ranges::for_each(block.statements, visit);
}

FieldPath fields_of(const mir::Place& place) {
  FieldPath path;
  for (const mir::Projection& step : place.projections) {
    path.push_back(step.kind == mir::Projection::Kind::kField ? step.index : UINT32_MAX);
  }
  return path;
}

}  // namespace

bool Splitter::can_see_addresses() const {
  return std::ranges::any_of(rewriter_.original.tokens(), may_show_address);
}

// The fields move when the whole is put together, and lie apart until then.
void Splitter::require_hidden_addresses() const {
  if (!can_see_addresses()) return;
  for_each_statement(body_, [&](const mir::Statement& statement) {
    const mir::Rvalue& value = statement.value;
    if (value.kind != mir::Rvalue::Kind::kBorrow || value.borrow == mir::BorrowKind::kFake ||
        value.place.local != pieces_.local() || !stays_in_local(value.place)) {
      return;
    }
    // A macro of the library that formats a number keeps its address to itself.
    const bool is_formatted_number =
        value.borrow == mir::BorrowKind::kShared &&
        body_.type_of(value.place)->kind <= types::TyKind::kFloat &&
        rewriter_.world.sources.mark(statement.span.mark).kind == Mark::Kind::kMacro &&
        rewriter_.world.sources.mark(statement.span.mark).crate == rewriter_.world.std_crate;
    if (is_formatted_number) return;
    rewriter_.behaves_otherwise(
        statement.span, "a borrow of a piecemeal value, in a program that could see its address");
  });
}

// Variables are dropped in one order, but a value that was built whole does not share the order of
// one whose fields borrow each other.
void Splitter::require_one_drop_order() const {
  const auto is_reordered = [&](PieceId top) {
    for (PieceId piece = top; piece < pieces_[top].end; ++piece) {
      if (!std::ranges::is_sorted(pieces_[piece].drop_order)) return true;
    }
    return false;
  };
  bool has_two_orders = pieces_.local() <= body_.param_count && is_reordered(Pieces::kWhole);
  for_each_statement(body_, [&](const mir::Statement& statement) {
    const bool is_write = statement.kind == mir::Statement::Kind::kAssign ||
                          statement.kind == mir::Statement::Kind::kReplace;
    has_two_orders |= is_write && statement.place.local == pieces_.local() &&
                      is_reordered(pieces_.holder(fields_of(statement.place)));
  });
  if (has_two_orders && types::needs_drop(rewriter_.world, env_, variable_.type)) {
    unsupported(variable_.span,
                "a value that is built both whole, and with a field that borrows another");
  }
}

// In an early edition, or of a packed struct, a closure captures more than it names. It would
// capture only the variables that it does name.
void Splitter::require_same_captures(const Mention& mention) const {
  if (mention.closure == nullptr || !needs_place(mention)) return;
  const auto names_whole = [&](const Mention& other) {
    return other.closure == mention.closure && is_whole_use(other);
  };
  const bool drops_more = mention.closure->closure->is_move && !is_whole_use(mention) &&
                          types::needs_drop(rewriter_.world, env_, variable_.type);
  if (drops_more ||
      (rewriter_.is_for_referee && std::ranges::none_of(mentions_.all, names_whole))) {
    unsupported(mention.places.back()->span,
                "a closure that takes all of a piecemeal value which cannot be assembled");
  }
}

}  // namespace fieldspec::lower

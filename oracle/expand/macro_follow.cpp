// What may follow a fragment in a matcher.
#include <algorithm>
#include <span>

#include "oracle/base/context.h"
#include "oracle/expand/macro_rules.h"
#include "oracle/syntax/cursor.h"

namespace fieldspec::expand {
namespace {

// A token, or a variable if it has a fragment.
struct Follower {
  const Token* token;
  Fragment fragment;
};
using Followers = std::vector<Follower>;

// Adds all that `pieces` may start with. Returns whether they may also match nothing.
bool add_first(std::span<const Piece> pieces, Followers& first) {
  for (const Piece& piece : pieces) {
    if (piece.kind != Piece::Kind::kRepetition) {
      first.push_back({&piece.token, piece.fragment});
      return false;
    }
    const bool may_be_empty = add_first(piece.children, first);
    if (may_be_empty && piece.other.kind != Tok::kEnd)
      first.push_back({&piece.other, Fragment::kNone});
    if (!may_be_empty && piece.token.kind == Tok::kPlus) return false;
  }
  return true;
}

bool may_follow(Fragment fragment, const Follower& next) {
  using enum Tok;
  const auto is_one_of = [&](std::initializer_list<Tok> kinds) {
    return next.fragment == Fragment::kNone &&
           std::ranges::find(kinds, next.token->kind) != kinds.end();
  };
  switch (fragment) {
    case Fragment::kExpr:
    case Fragment::kOldExpr:
    case Fragment::kStmt:
      return is_one_of({kFatArrow, kComma, kSemi});
    case Fragment::kPattern:
      return is_one_of({kFatArrow, kComma, kEq, kIf, kIn});
    case Fragment::kOldPattern:
      return is_one_of({kFatArrow, kComma, kEq, kIf, kIn, kOr});
    case Fragment::kPath:
    case Fragment::kType:
      return next.fragment == Fragment::kBlock ||
             is_one_of({kOpenBrace, kOpenBracket, kFatArrow, kComma, kGt, kShr, kEq, kColon, kSemi,
                        kOr, kAs, kWhere});
    case Fragment::kVisibility:
      if (next.fragment != Fragment::kNone) {
        return next.fragment == Fragment::kIdent || next.fragment == Fragment::kType ||
               next.fragment == Fragment::kPath;
      }
      if (is_word(next.token->kind)) return next.token->is_raw || next.token->text != "priv";
      return is_one_of({kComma}) || can_begin_type(*next.token);
    default:
      return true;
  }
}

void check_pieces(std::span<const Piece> pieces, const Followers& after) {
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const Piece& piece = pieces[i];
    if (piece.kind == Piece::Kind::kGroup) check_pieces(piece.children, {});
    if (piece.kind == Piece::Kind::kGroup || piece.kind == Piece::Kind::kToken) continue;
    Followers followers;
    if (add_first(pieces.subspan(i + 1), followers))
      followers.insert(followers.end(), after.begin(), after.end());
    if (piece.kind == Piece::Kind::kRepetition) {
      if (piece.other.kind != Tok::kEnd) followers.push_back({&piece.other, Fragment::kNone});
      check_pieces(piece.children, followers);
    }
    for (const Follower& next : followers) {
      if (may_follow(piece.fragment, next)) continue;
      syntax::Cursor::reject(next.token->span,
                             fmt::format("{} may not follow the fragment `${}`",
                                         describe(*next.token), piece.token.text));
    }
  }
}

}  // namespace

void check_follow_sets(const std::vector<Piece>& matcher) { check_pieces(matcher, {}); }

}  // namespace fieldspec::expand

// Tokens. A file is one flat run of them, in which each opening delimiter knows its partner.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "oracle/base/span.h"
#include "oracle/base/symbol.h"
#include "oracle/program.h"

namespace fieldspec::syntax {

// clang-format off
enum class Tok : std::uint8_t {
  kEnd,
  // Words.
  kIdent, kCrate, kDollarCrate, kSelfValue, kSelfType, kSuper,
  kAs, kBreak, kConst, kContinue, kDyn, kElse, kEnum, kExtern, kFalse, kFn, kFor, kIf, kImpl, kIn,
  kLet, kLoop, kMatch, kMod, kMove, kMut, kPub, kRef, kReturn, kStatic, kStruct, kTrait, kTrue,
  kType, kUnsafe, kUse, kWhere, kWhile,
  kReserved,  // A keyword of no construct that is modelled.
  kUnderscore, kLifetime,
  // Literals. The text of a made string is its value: a doc comment's, or a built-in macro's.
  kInt, kFloat, kChar, kByte, kStr, kByteStr, kCStr, kMadeStr,
  // Punctuation, each before those that it starts with.
  kShlEq, kShrEq, kDotDotDot, kDotDotEq,
  kPathSep, kArrow, kLeftArrow, kFatArrow, kEqEq, kNe, kLe, kGe, kAndAnd, kOrOr, kShl, kShr,
  kDotDot, kPlusEq, kMinusEq, kStarEq, kSlashEq, kPercentEq, kCaretEq, kAndEq, kOrEq,
  kComma, kSemi, kColon, kDot, kEq, kLt, kGt, kAnd, kOr, kPlus, kMinus, kStar, kSlash, kPercent,
  kCaret, kBang, kAt, kPound, kDollar, kQuestion, kTilde,
  // Delimiters. The last pair is invisible: it keeps a macro's fragment in one piece.
  kOpenParen, kOpenBracket, kOpenBrace, kOpenFragment,
  kCloseParen, kCloseBracket, kCloseBrace, kCloseFragment,
};

// What a metavariable of `macro_rules!` matches. The two `old` kinds are those of earlier editions.
enum class Fragment : std::uint8_t {
  kNone, kBlock, kExpr, kOldExpr, kIdent, kItem, kLifetime, kLiteral, kMeta, kPattern, kOldPattern,
  kPath, kStmt, kTree, kType, kVisibility,
};
// clang-format on

struct Token {
  Tok kind = Tok::kEnd;
  Fragment fragment = Fragment::kNone;  // Of an invisible delimiter.
  bool is_raw = false;                  // `r#name`
  bool starts_doc_comment = false;      // A doc comment is lexed as `#[doc = "..."]`.
  std::uint32_t extent = 0;             // Of an opening delimiter: the distance to its partner.
  Symbol text = {};                     // Of a word, a lifetime or a literal.
  Span span = {};
};

constexpr bool is_word(Tok kind) { return kind >= Tok::kIdent && kind <= Tok::kReserved; }
constexpr bool is_segment(Tok kind) { return kind >= Tok::kIdent && kind <= Tok::kSuper; }
constexpr bool is_literal(Tok kind) {
  return (kind >= Tok::kInt && kind <= Tok::kMadeStr) || kind == Tok::kTrue || kind == Tok::kFalse;
}
constexpr bool is_opening(Tok kind) {
  return kind >= Tok::kOpenParen && kind <= Tok::kOpenFragment;
}
constexpr bool is_closing(Tok kind) { return kind >= Tok::kCloseParen; }
constexpr Tok partner_of(Tok opening) {
  constexpr int kDistance = static_cast<int>(Tok::kCloseParen) - static_cast<int>(Tok::kOpenParen);
  return static_cast<Tok>(static_cast<int>(opening) + kDistance);
}

// The token after the tree that starts at `token`.
inline const Token* skip_tree(const Token* token) { return token + token->extent + 1; }

// kIdent if `word` is no keyword in that edition.
Tok keyword_kind(std::string_view word, Edition edition);
// The longest punctuation or delimiter that `text` starts with, or kEnd.
Tok punctuation_kind(std::string_view text);
// Empty for a kind whose tokens differ in their text.
std::string_view spelling(Tok kind);
// For messages: "`;`", "the end of the input".
std::string describe(const Token& token);

bool can_begin_expr(const Token& token);
bool can_begin_type(const Token& token);
bool can_begin_pattern(const Token& token);

}  // namespace fieldspec::syntax

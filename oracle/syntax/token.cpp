#include "oracle/syntax/token.h"

#include <algorithm>
#include <array>
#include <initializer_list>

namespace fieldspec::syntax {
namespace {

struct Keyword {
  std::string_view word;
  Tok kind;
  Edition since = Edition::k2015;
};

// Sorted.
constexpr auto kKeywords = std::to_array<Keyword>({
    {"Self", Tok::kSelfType},
    {"_", Tok::kUnderscore},
    {"abstract", Tok::kReserved},
    {"as", Tok::kAs},
    {"async", Tok::kReserved, Edition::k2018},
    {"await", Tok::kReserved, Edition::k2018},
    {"become", Tok::kReserved},
    {"box", Tok::kReserved},
    {"break", Tok::kBreak},
    {"const", Tok::kConst},
    {"continue", Tok::kContinue},
    {"crate", Tok::kCrate},
    {"do", Tok::kReserved},
    {"dyn", Tok::kDyn, Edition::k2018},
    {"else", Tok::kElse},
    {"enum", Tok::kEnum},
    {"extern", Tok::kExtern},
    {"false", Tok::kFalse},
    {"final", Tok::kReserved},
    {"fn", Tok::kFn},
    {"for", Tok::kFor},
    {"gen", Tok::kReserved, Edition::k2024},
    {"if", Tok::kIf},
    {"impl", Tok::kImpl},
    {"in", Tok::kIn},
    {"let", Tok::kLet},
    {"loop", Tok::kLoop},
    {"macro", Tok::kReserved},
    {"match", Tok::kMatch},
    {"mod", Tok::kMod},
    {"move", Tok::kMove},
    {"mut", Tok::kMut},
    {"override", Tok::kReserved},
    {"priv", Tok::kReserved},
    {"pub", Tok::kPub},
    {"ref", Tok::kRef},
    {"return", Tok::kReturn},
    {"self", Tok::kSelfValue},
    {"static", Tok::kStatic},
    {"struct", Tok::kStruct},
    {"super", Tok::kSuper},
    {"trait", Tok::kTrait},
    {"true", Tok::kTrue},
    {"try", Tok::kReserved, Edition::k2018},
    {"type", Tok::kType},
    {"typeof", Tok::kReserved},
    {"unsafe", Tok::kUnsafe},
    {"unsized", Tok::kReserved},
    {"use", Tok::kUse},
    {"virtual", Tok::kReserved},
    {"where", Tok::kWhere},
    {"while", Tok::kWhile},
    {"yield", Tok::kReserved},
});
static_assert(std::ranges::is_sorted(kKeywords, {}, &Keyword::word));

// In the order of Tok, from kShlEq.
// clang-format off
constexpr auto kPunctuation = std::to_array<std::string_view>({
    "<<=", ">>=", "...", "..=",
    "::", "->", "<-", "=>", "==", "!=", "<=", ">=", "&&", "||", "<<", ">>",
    "..", "+=", "-=", "*=", "/=", "%=", "^=", "&=", "|=",
    ",", ";", ":", ".", "=", "<", ">", "&", "|", "+", "-", "*", "/", "%",
    "^", "!", "@", "#", "$", "?", "~",
    "(", "[", "{", "", ")", "]", "}", "",
});
// clang-format on
constexpr auto kFirstPunctuation = static_cast<std::size_t>(Tok::kShlEq);
static_assert(kFirstPunctuation + kPunctuation.size() - 1 ==
              static_cast<std::size_t>(Tok::kCloseFragment));

// For each character, the punctuation that starts with it, longest first, and then kEnd.
constexpr auto kByFirstCharacter = [] {
  std::array<std::array<Tok, 6>, 256> table{};
  for (std::size_t i = 0; i < kPunctuation.size(); ++i) {
    if (kPunctuation[i].empty()) continue;
    auto& row = table[static_cast<unsigned char>(kPunctuation[i].front())];
    *std::ranges::find(row, Tok::kEnd) = static_cast<Tok>(kFirstPunctuation + i);
  }
  return table;
}();

// For each character, how many keywords start with an earlier one.
constexpr auto kFirstKeyword = [] {
  std::array<std::uint8_t, 257> table{};
  for (const Keyword& keyword : kKeywords) {
    for (std::size_t c = static_cast<unsigned char>(keyword.word.front()) + 1U; c < table.size();
         ++c) {
      ++table[c];
    }
  }
  return table;
}();

template <class Kind>
bool is_among(Kind kind, std::initializer_list<Kind> kinds) {
  return std::ranges::find(kinds, kind) != kinds.end();
}

bool can_begin_path(Tok kind) {
  return is_segment(kind) || kind == Tok::kPathSep || kind == Tok::kLt || kind == Tok::kShl;
}

}  // namespace

Tok keyword_kind(std::string_view word, Edition edition) {
  if (word.empty()) return Tok::kIdent;
  const auto first = static_cast<unsigned char>(word.front());
  for (std::size_t i = kFirstKeyword[first]; i < kFirstKeyword[first + 1U]; ++i) {
    const Keyword& keyword = kKeywords[i];
    if (keyword.word == word) return edition >= keyword.since ? keyword.kind : Tok::kIdent;
  }
  return Tok::kIdent;
}

Tok punctuation_kind(std::string_view text) {
  if (text.empty()) return Tok::kEnd;
  for (const Tok kind : kByFirstCharacter[static_cast<unsigned char>(text.front())]) {
    if (kind == Tok::kEnd || text.starts_with(spelling(kind))) return kind;
  }
  return Tok::kEnd;
}

std::string_view spelling(Tok kind) {
  if (kind >= Tok::kShlEq) return kPunctuation[static_cast<std::size_t>(kind) - kFirstPunctuation];
  const auto* found = std::ranges::find(kKeywords, kind, &Keyword::kind);
  return found == kKeywords.end() || kind == Tok::kReserved ? std::string_view() : found->word;
}

std::string describe(const Token& token) {
  if (token.kind == Tok::kEnd || token.kind == Tok::kCloseFragment) return "the end of the input";
  if (token.kind == Tok::kOpenFragment) return "a macro's fragment";
  if (token.starts_doc_comment) return "a doc comment";
  return "`" + std::string(token.text.empty() ? spelling(token.kind) : token.text.text()) + "`";
}

bool can_begin_expr(const Token& token) {
  using enum Tok;
  if (token.kind == kOpenFragment) {
    return is_among(token.fragment,
                    {Fragment::kBlock, Fragment::kExpr, Fragment::kLiteral, Fragment::kPath});
  }
  if (token.kind == kReserved) {
    return is_among<std::string_view>(token.text.text(),
                                      {"async", "box", "do", "gen", "try", "yield"});
  }
  return can_begin_path(token.kind) || is_literal(token.kind) ||
         is_among(token.kind, {kOpenParen, kOpenBracket, kOpenBrace, kBang,   kMinus,  kStar,
                               kOr,        kOrOr,        kAnd,       kAndAnd, kDotDot, kDotDotDot,
                               kDotDotEq,  kLifetime,    kPound,     kBreak,  kConst,  kContinue,
                               kFor,       kIf,          kLet,       kLoop,   kMatch,  kMove,
                               kReturn,    kStatic,      kUnsafe,    kWhile});
}

bool can_begin_type(const Token& token) {
  using enum Tok;
  if (token.kind == kOpenFragment) {
    return token.fragment == Fragment::kType || token.fragment == Fragment::kPath;
  }
  return can_begin_path(token.kind) || token.text == "typeof" ||
         is_among(token.kind, {kOpenParen, kOpenBracket, kBang, kStar, kAnd, kAndAnd, kQuestion,
                               kLifetime, kUnderscore, kFor, kImpl, kFn, kUnsafe, kExtern, kDyn});
}

bool can_begin_pattern(const Token& token) {
  using enum Tok;
  if (token.kind == kOpenFragment) {
    return is_among(token.fragment, {Fragment::kExpr, Fragment::kLiteral, Fragment::kMeta,
                                     Fragment::kPattern, Fragment::kPath, Fragment::kType});
  }
  return can_begin_path(token.kind) || is_literal(token.kind) || is_word(token.kind) ||
         is_among(token.kind, {kOpenParen, kOpenBracket, kAnd, kAndAnd, kMinus, kDotDot, kDotDotDot,
                               kDotDotEq, kUnderscore});
}

}  // namespace fieldspec::syntax

#include "oracle/syntax/lexer.h"

#include <algorithm>
#include <vector>

#include "oracle/base/limits.h"
#include "oracle/base/world.h"
#include "oracle/syntax/characters.h"
#include "oracle/syntax/literal.h"
#include "oracle/syntax/token.h"

namespace fieldspec::syntax {
namespace {

class Lexer {
 public:
  Lexer(World& world, const SourceFile& file) : world_(&world), file_(&file), text_(file.text) {
    tokens_.reserve(text_.size() / 4);
  }

  ast::Tokens run() {
    skip_shebang();
    while (at_ < text_.size()) {
      start_ = at_;
      step();
    }
    if (!open_.empty()) {
      start_ = at_ = text_.find_last_not_of('\n') + 1;
      throw SyntaxError{{span(), {}, "a delimiter is never closed", tokens_[open_.back()].span}};
    }
    const auto kept = world_->arena.copy(std::span<const Token>(tokens_));
    return {kept.data(), kept.data() + kept.size()};
  }

 private:
  [[nodiscard]] std::string_view rest() const { return text_.substr(at_); }
  [[nodiscard]] std::string_view lexeme() const { return text_.substr(start_, at_ - start_); }
  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }
  [[nodiscard]] Span span() const {
    return {file_->start + static_cast<std::uint32_t>(start_),
            file_->start + static_cast<std::uint32_t>(at_)};
  }
  [[noreturn]] void reject(std::string message, ErrorKind kind = {}) const {
    throw SyntaxError{{span(), kind, std::move(message)}};
  }
  Token& push(Tok kind, Symbol text = {}) {
    return tokens_.emplace_back(Token{.kind = kind, .text = text, .span = span()});
  }
  void skip_line() { at_ = std::min(text_.find('\n', at_), text_.size()); }

  // `#!` starts an inner attribute instead if the next token is `[`.
  void skip_shebang() {
    if (!text_.starts_with("#!")) return;
    at_ = 2;
    while (at_ < text_.size() && !is_doc_comment() && skip_trivia()) {
    }
    const bool is_attribute = peek() == '[';
    at_ = 0;
    if (!is_attribute) skip_line();
  }

  void step() {
    const char c = text_[at_];
    if (c == ' ' || c == '\n') {
      ++at_;
    } else if (c == '/' && is_doc_comment() && !file_->is_std) {
      doc_comment();
    } else if (const std::size_t size = identifier_size(rest()); size > 0) {
      at_ += size;
      word();
    } else if (c >= '0' && c <= '9') {
      const Number number = scan_number(rest(), span());
      at_ += number.size;
      finish_literal(number.is_float ? Tok::kFloat : Tok::kInt);
    } else if (c == '"') {
      quoted(Tok::kStr);
    } else if (c == '\'') {
      lifetime_or_char();
    } else if (!skip_trivia()) {
      punctuation();
    }
  }

  // Skips one white-space character or one comment.
  bool skip_trivia() {
    if (peek() == '/' && peek(1) == '/') {
      skip_line();
    } else if (peek() == '/' && peek(1) == '*') {
      skip_block_comment();
    } else if (const Character next = first_character(rest()); is_whitespace(next.code)) {
      at_ += next.size;
    } else {
      return false;
    }
    return true;
  }

  void skip_block_comment() {
    std::size_t depth = 0;
    do {
      if (at_ >= text_.size()) reject("this comment never ends", kUnendedComment);
      const bool opens = peek() == '/' && peek(1) == '*';
      const bool closes = peek() == '*' && peek(1) == '/';
      if (opens) ++depth;
      if (closes) --depth;
      at_ += opens || closes ? 2 : 1;
    } while (depth > 0);
  }

  [[nodiscard]] bool is_doc_comment() const {
    if (peek() != '/' || (peek(1) != '/' && peek(1) != '*')) return false;
    return peek(2) == '!' || (peek(2) == peek(1) && peek(3) != peek(1) && peek(3) != '/');
  }

  void doc_comment() {
    const bool is_block = peek(1) == '*';
    const bool is_inner = peek(2) == '!';
    skip_trivia();
    const std::string_view content = lexeme().substr(3, lexeme().size() - (is_block ? 5 : 3));
    if (content.find('\r') != std::string_view::npos)
      reject("a doc comment holds a carriage return");
    push(Tok::kPound).starts_doc_comment = true;
    if (is_inner) push(Tok::kBang);
    push(Tok::kOpenBracket).extent = 4;
    push(Tok::kIdent, world_->intern("doc"));
    push(Tok::kEq);
    push(Tok::kMadeStr, world_->intern(content));
    push(Tok::kCloseBracket);
  }

  Symbol intern_name(std::string_view name) {
    const bool is_ascii = std::ranges::all_of(name, [](unsigned char c) { return c < 0x80; });
    return is_ascii ? world_->intern(name) : world_->intern(normalise(name));
  }

  void word() {
    const bool may_be_prefix = peek() == '"' || peek() == '\'' || peek() == '#';
    if (may_be_prefix && prefixed()) return;
    push(keyword_kind(lexeme(), file_->edition), intern_name(lexeme()));
  }

  // A word that touches a quote or a `#`. False if it is a token of its own.
  bool prefixed() {
    const std::string_view prefix = lexeme();
    const bool is_modern = file_->edition >= Edition::k2021;
    if (prefix == "r" && peek() == '#' && identifier_size(text_.substr(at_ + 1)) > 0) {
      raw_identifier();
    } else if (peek() != '\'' && (prefix == "r" || prefix == "br")) {
      raw_string(prefix == "r" ? Tok::kStr : Tok::kByteStr);
    } else if (peek() != '#' && prefix == "b") {
      quoted(peek() == '"' ? Tok::kByteStr : Tok::kByte);
    } else if (!is_modern) {
      return false;
    } else if (peek() == '"' && prefix == "c") {
      quoted(Tok::kCStr);
    } else if (peek() != '\'' && prefix == "cr") {
      raw_string(Tok::kCStr);
    } else {
      reject(fmt::format("`{}` is no known prefix", prefix));
    }
    return true;
  }

  void raw_identifier() {
    ++at_;
    at_ += identifier_size(rest());
    const std::string_view name = lexeme().substr(2);
    const Tok plain = keyword_kind(name, file_->edition);
    if (plain == Tok::kUnderscore || (plain != Tok::kIdent && is_segment(plain))) {
      reject(fmt::format("`{}` cannot be a raw identifier", name));
    }
    push(Tok::kIdent, intern_name(name)).is_raw = true;
  }

  void raw_string(Tok kind) {
    constexpr std::size_t kMostHashes = 255;
    std::string closer = "\"";
    for (; peek() == '#'; ++at_) closer += '#';
    if (peek() != '"') reject("a raw string must start with a quote");
    const std::size_t end = text_.find(closer, at_ + 1);
    if (end == std::string_view::npos) reject("this raw string never ends", kUnendedRawString);
    at_ = end + closer.size();
    if (closer.size() > kMostHashes + 1) reject("a raw string has at most 255 `#` on each side");
    finish_literal(kind);
  }

  void quoted(Tok kind) {
    const char quote = text_[at_++];
    if (quote == '\'' && peek() == '\'' && peek(1) == '\'') ++at_;
    for (; peek() != quote; at_ += peek() == '\\' ? 2U : 1U) {
      if (at_ < text_.size() && (quote == '"' || peek() != '\n' || peek(1) == '\'')) continue;
      at_ = std::min(at_, text_.size());
      if (quote == '"')
        reject("this string never ends", kind == Tok::kStr ? kUnendedString : kUnendedByteString);
      reject("this character literal never ends",
             kind == Tok::kChar ? kUnendedCharacter : kUnendedByte);
    }
    ++at_;
    finish_literal(kind);
  }

  void finish_literal(Tok kind) {
    if (kind != Tok::kInt && kind != Tok::kFloat) unquote(kind, lexeme(), span());
    const std::size_t suffix = identifier_size(rest());
    at_ += suffix;
    if (suffix == 1 && lexeme().ends_with('_')) reject("`_` is no suffix");
    push(kind, world_->intern(lexeme()));
  }

  void lifetime_or_char() {
    const std::size_t size = identifier_size(text_.substr(at_ + 1));
    if (size == 0 || peek(size + 1) == '\'') {
      quoted(Tok::kChar);
      return;
    }
    at_ += size + 1;
    if (peek() == '#' && file_->edition >= Edition::k2021) {
      if (lexeme() == "'r") unsupported(span(), "a raw lifetime");
      reject(fmt::format("`{}` is no known prefix", lexeme()));
    }
    push(Tok::kLifetime, intern_name(lexeme()));
  }

  void punctuation() {
    const Tok kind = punctuation_kind(rest());
    if (kind == Tok::kEnd) {
      const Character stray = first_character(rest());
      at_ += stray.size;
      if (is_unassigned(stray.code)) unsupported(span(), "a character of a recent Unicode version");
      reject(fmt::format("no token starts with U+{:04X}", static_cast<std::uint32_t>(stray.code)));
    }
    at_ += spelling(kind).size();
    if (kind == Tok::kPound && file_->edition >= Edition::k2024 &&
        (peek() == '"' || peek() == '#')) {
      reject("`#` before a string or another `#` is reserved");
    }
    if (is_opening(kind)) {
      open_.push_back(tokens_.size());
      enforce(kNestingLimit, open_.size(), span());
    } else if (is_closing(kind)) {
      close(kind);
    }
    push(kind);
  }

  void close(Tok kind) {
    if (open_.empty()) reject(fmt::format("`{}` closes nothing", lexeme()));
    Token& opening = tokens_[open_.back()];
    if (partner_of(opening.kind) != kind) {
      throw SyntaxError{{span(),
                         {},
                         fmt::format("{} is closed by `{}`", describe(opening), lexeme()),
                         {opening.span.lo, span().hi}}};
    }
    opening.extent = static_cast<std::uint32_t>(tokens_.size() - open_.back());
    open_.pop_back();
  }

  World* world_;
  const SourceFile* file_;
  std::string_view text_;
  std::size_t start_ = 0;  // Of the token in hand.
  std::size_t at_ = 0;
  std::vector<Token> tokens_;
  std::vector<std::size_t> open_;  // The delimiters that are not yet closed.
};

}  // namespace

ast::Tokens lex(World& world, const SourceFile& file) { return Lexer(world, file).run(); }

}  // namespace fieldspec::syntax

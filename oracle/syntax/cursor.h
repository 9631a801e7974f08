// A position in a run of tokens, with the steps that every reader of tokens takes.
#pragma once

#include <string>
#include <string_view>

#include "oracle/base/context.h"
#include "oracle/syntax/ast.h"
#include "oracle/syntax/token.h"

namespace fieldspec {
class World;
}

namespace fieldspec::syntax {

// What stands between an opening delimiter and its partner.
inline ast::Tokens inside(const Token* opening) { return {opening + 1, opening + opening->extent}; }

class Cursor {
 public:
  // `end` is where an error at the end of the tokens is reported, if there are none.
  Cursor(World& world, ast::Tokens tokens, Span end = {});

  [[nodiscard]] const Token& token() const { return token_; }
  [[nodiscard]] const Token* position() const { return at_; }
  [[nodiscard]] bool at(Tok kind) const { return token_.kind == kind; }
  [[nodiscard]] bool at(Fragment fragment) const {
    return at(Tok::kOpenFragment) && token_.fragment == fragment;
  }
  // A word that is a keyword only in some places, or of no modelled construct.
  [[nodiscard]] bool at_word(std::string_view word) const {
    return is_word(token_.kind) && !token_.is_raw && token_.text == word;
  }
  // Whether the token is `kind`, or starts with it as `>>=` starts with `>`.
  [[nodiscard]] bool at_prefix(Tok kind) const;
  // Whether only the start of the token at `position()` has been read.
  [[nodiscard]] bool is_mid_token() const { return at_ != last_ && token_.kind != at_->kind; }
  [[nodiscard]] const Token& peek(std::ptrdiff_t ahead = 1) const {
    return last_ - at_ > ahead ? at_[ahead] : end_;
  }

  Token bump();
  bool eat(Tok kind);
  bool eat_prefix(Tok kind);
  Span expect(Tok kind);
  ast::Ident expect_ident();
  // Steps over a delimited group, and returns what it holds.
  ast::Tokens take_group();
  // Steps over a group or a single token.
  void skip_tree();

  [[nodiscard]] Span previous_span() const { return previous_; }
  // From `start` to the last token that was read.
  [[nodiscard]] Span since(Span start) const;
  [[nodiscard]] Edition edition_at(Span span) const;

  // Each throws SyntaxError.
  [[noreturn]] void expected(std::string_view what) const;
  // For a separator. One that is missing at the end of a line is reported there.
  [[noreturn]] void missing(std::string_view what) const;
  [[noreturn]] static void reject(Span span, std::string message, ErrorKind kind = {});

 protected:
  [[nodiscard]] World& world() const { return *world_; }

 private:
  void load() { token_ = at_ == last_ ? end_ : *at_; }

  World* world_;
  const Token* at_;
  const Token* last_;
  Token end_;
  Token token_;
  Span previous_;
};

}  // namespace fieldspec::syntax

#include "oracle/syntax/cursor.h"

#include "oracle/base/world.h"
#include "oracle/syntax/lexer.h"

namespace fieldspec::syntax {

Cursor::Cursor(World& world, ast::Tokens tokens, Span end)
    : world_(&world),
      at_(tokens.first),
      last_(tokens.last),
      end_{.span = tokens.first == tokens.last ? end : tokens.last[-1].span} {
  load();
  previous_ = token_.span;
}

bool Cursor::at_prefix(Tok kind) const {
  return at(kind) || (token_.kind >= Tok::kShlEq && token_.kind < Tok::kComma &&
                      spelling(token_.kind).starts_with(spelling(kind)));
}

Token Cursor::bump() {
  const Token read = token_;
  previous_ = read.span;
  if (at_ != last_) ++at_;
  load();
  return read;
}

bool Cursor::eat(Tok kind) {
  if (!at(kind)) return false;
  bump();
  return true;
}

bool Cursor::eat_prefix(Tok kind) {
  if (eat(kind)) return true;
  if (!at_prefix(kind)) return false;
  previous_ = {token_.span.lo, token_.span.lo + 1, token_.span.mark};
  token_.kind = punctuation_kind(spelling(token_.kind).substr(1));
  ++token_.span.lo;
  return true;
}

Span Cursor::expect(Tok kind) {
  if (kind == Tok::kSemi && !at(kind)) missing("`;`");
  if (!at(kind)) expected(describe({.kind = kind}));
  return bump().span;
}

ast::Ident Cursor::expect_ident() {
  if (!at(Tok::kIdent)) expected("an identifier");
  const Token name = bump();
  return {name.text, name.span};
}

ast::Tokens Cursor::take_group() {
  const ast::Tokens content = inside(at_);
  at_ = content.last;
  load();
  bump();
  return content;
}

void Cursor::skip_tree() {
  if (is_opening(token_.kind)) {
    take_group();
  } else {
    bump();
  }
}

Span Cursor::since(Span start) const { return world_->sources.join(start, previous_); }

Edition Cursor::edition_at(Span span) const { return world_->sources.edition_of(span); }

void Cursor::expected(std::string_view what) const {
  // Compilers let a fragment of one kind stand for another in more places than the grammar says.
  if (at(Tok::kOpenFragment)) {
    unsupported(token_.span, fmt::format("a macro's fragment where {} belongs", what));
  }
  // What is missing is missing just after the token before, which may be on an earlier line.
  throw SyntaxError{{token_.span, token_.starts_doc_comment ? kDanglingDocComment : kUncoded,
                     fmt::format("expected {}, found {}", what, describe(token_)), previous_}};
}

void Cursor::missing(std::string_view what) const {
  const Span next = token_.span;
  const bool starts_line =
      next.mark == previous_.mark && previous_.hi < next.lo &&
      world_->sources.file_of(next) == world_->sources.file_of(previous_) &&
      world_->sources.text_of({previous_.hi, next.lo}).find('\n') != std::string_view::npos;
  if (!starts_line || at(Tok::kOpenFragment) || token_.starts_doc_comment) expected(what);
  throw SyntaxError{{{previous_.hi, previous_.hi, previous_.mark},
                     {},
                     fmt::format("expected {} before {}", what, describe(token_)),
                     next}};
}

void Cursor::reject(Span span, std::string message, ErrorKind kind) {
  throw SyntaxError{{span, kind, std::move(message)}};
}

}  // namespace fieldspec::syntax

// The program as it was written, before `cfg` and macros: its tokens and its unexpanded syntax.
#pragma once

#include <optional>
#include <string>
#include <unordered_set>
#include <vector>

#include "oracle/lower/editor.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/syntax/token.h"

namespace fieldspec {
class World;
struct Crate;
}  // namespace fieldspec

namespace fieldspec::lower {

using syntax::Tok;
using syntax::Token;

class Original {
 public:
  explicit Original(World& world);

  // The token that holds the first byte of `span`, or else the next. Every token has a neighbour on
  // each side, which at the end of a file is a kEnd.
  [[nodiscard]] const Token* first_of(Span span) const;
  [[nodiscard]] const Token* last_of(Span span) const;
  [[nodiscard]] const std::vector<Token>& tokens() const { return tokens_; }
  // Whether `span` is whole token trees, with no metavariable among them.
  [[nodiscard]] bool is_plain(Span span) const;
  // The white space at the start of the line on which `span` starts.
  [[nodiscard]] std::string_view indentation_of(Span span) const;
  // The whole line, if `span` has one to itself; else `span` and the spaces after it.
  [[nodiscard]] Span with_its_space(Span span) const;

  // Tokens, wherever macros have gathered them from, as text for a place in `crate`.
  [[nodiscard]] Text spell(ast::Tokens tokens, const Crate& crate) const;

  // The written call of a macro that holds `span` among its arguments or that produced it.
  [[nodiscard]] const ast::MacroCall* call_around(Span span) const;
  // Outside macros, whether `cfg` keeps them or not.
  [[nodiscard]] const std::vector<const ast::FieldDecl*>& defaults() const { return defaults_; }
  [[nodiscard]] const std::vector<const ast::Item*>& roots() const { return roots_; }

  // A name like `wanted` that the program does not use.
  [[nodiscard]] std::string unused_name(std::string wanted) const;
  [[nodiscard]] bool uses_word(std::string_view word) const { return words_.contains(word); }

 private:
  class Survey;

  World& world_;
  std::vector<Token> tokens_ = {Token{}};
  std::unordered_set<std::string_view> words_;
  std::vector<const ast::Item*> roots_;
  std::vector<const ast::MacroCall*> calls_;  // In source order.
  std::vector<const ast::FieldDecl*> defaults_;
};

// From the start of one to the end of the other, in the same file.
inline Span between(Span first, Span last) { return {first.lo, last.hi}; }
inline bool contains(Span outer, Span inner) {
  return outer.lo <= inner.lo && inner.hi <= outer.hi;
}

}  // namespace fieldspec::lower

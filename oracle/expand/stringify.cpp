// `stringify!`: tokens as text, spaced as rustc spaces them.
#include "oracle/base/context.h"
#include "oracle/expand/builder.h"
#include "oracle/expand/builtins.h"
#include "oracle/syntax/characters.h"
#include "oracle/syntax/cursor.h"

namespace fieldspec::expand {
namespace {

using syntax::Tok;
using syntax::Token;

bool is_punctuation(const Token& token) {
  return token.kind >= Tok::kShlEq && !is_opening(token.kind);
}

// Pairs that are never set apart.
bool clings(const Token& left, const Token& right) {
  if (left.kind == Tok::kDot) return !is_punctuation(right);
  if (left.kind == Tok::kDollar) return is_word(right.kind);
  if (left.kind == Tok::kPound) return right.kind == Tok::kOpenBracket;
  if (right.kind == Tok::kComma || right.kind == Tok::kSemi || right.kind == Tok::kDot)
    return !is_punctuation(left);
  return right.kind == Tok::kOpenParen && (left.kind == Tok::kIdent || left.kind == Tok::kFn ||
                                           left.kind == Tok::kSelfType || left.kind == Tok::kPub);
}

// The text of a doc comment, with as few `#` as it can have.
std::string raw_string(std::string_view text) {
  std::string hashes;
  while (text.find('"' + hashes) != std::string_view::npos) hashes += '#';
  return fmt::format("r{0}\"{1}\"{0}", hashes, text);
}

class TokenPrinter {
 public:
  explicit TokenPrinter(World& world) : world_(&world) {}

  [[nodiscard]] const std::string& text() const { return text_; }
  // Whether rustc's layout of these tokens is known. It breaks long lines, for one.
  [[nodiscard]] bool is_exact() const {
    constexpr std::size_t kMargin = 76;
    return is_exact_ && text_.size() < kMargin;
  }

  void print(ast::Tokens tokens) {
    for (const Token* tree = tokens.first; tree != tokens.last; tree = skip_tree(tree)) {
      print_tree(tree);
      const Token* next = skip_tree(tree);
      if (next != tokens.last && is_spaced(next[-1]) && !clings(*tree, *next)) text_ += ' ';
    }
  }

 private:
  // A token from a macro's body has lost its spacing.
  [[nodiscard]] bool is_spaced(const Token& token) const {
    if (token.span.mark != 0) return true;
    const std::string_view after = world_->sources.text_of({token.span.hi, token.span.hi + 2});
    return after.starts_with("//") || after.starts_with("/*") ||
           syntax::is_whitespace(syntax::first_character(after).code);
  }

  void print_tree(const Token* tree) {
    world_->guard_stack(tree->span);
    const bool is_empty_fragment = tree->kind == Tok::kOpenFragment && tree->extent == 1;
    if (tree->starts_doc_comment || tree->kind == Tok::kDollarCrate || is_empty_fragment ||
        (tree->kind == Tok::kOpenBrace && tree->span.mark != 0)) {
      is_exact_ = false;
    }
    if (tree->kind == Tok::kMadeStr) {
      text_ += raw_string(tree->text.text());
      return;
    }
    if (tree->is_raw) text_ += "r#";
    text_ += tree->text.empty() ? spelling(tree->kind) : tree->text.text();
    if (!is_opening(tree->kind)) return;
    const bool is_padded = tree->kind == Tok::kOpenBrace && tree->extent > 1 && is_spaced(*tree);
    if (is_padded) text_ += ' ';
    print(syntax::inside(tree));
    if (is_padded) text_ += ' ';
    text_ += spelling(partner_of(tree->kind));
  }

  World* world_;
  std::string text_;
  bool is_exact_ = true;
};

}  // namespace

MacroOutput expand_stringify(const BuiltinCall& call) {
  World& world = *call.world;
  const Span span = call.call->span;
  TokenPrinter printer(world);
  printer.print(call.call->tokens);
  // The library quotes code only in messages for standard error, which is not compared.
  if (!printer.is_exact() && !world.sources.file_of(span)->is_std) {
    unsupported(span, "the layout that `stringify!` gives these tokens");
  }
  return Builder(world, Mark::Kind::kMacro, span).string(printer.text());
}

}  // namespace fieldspec::expand

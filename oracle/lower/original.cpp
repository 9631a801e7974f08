// Reads the program's files again, and finds places in them.
#include "oracle/lower/original.h"

#include <algorithm>
#include <utility>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/syntax/lexer.h"
#include "oracle/syntax/parse.h"
#include "oracle/syntax/visitor.h"

namespace fieldspec::lower {

class Original::Survey : public syntax::Visitor {
 public:
  explicit Survey(Original& original) : Visitor(original.world_), original_(original) {}

  void visit_item(ast::Item& item) override { note_and_walk(item); }
  void visit_type(ast::Type& type) override { note_and_walk(type); }
  void visit_pattern(ast::Pattern& pattern) override { note_and_walk(pattern); }
  void visit_expr(ast::Expr& expr) override { note_and_walk(expr); }
  void visit_stmt(ast::Stmt& statement) override {
    if (const auto* macro = std::get_if<ast::MacroStmt>(&statement.node)) {
      original_.calls_.push_back(macro->call);
    }
    walk(statement);
  }
  void visit_field(ast::FieldDecl& field) override {
    if (field.default_value.value != nullptr) original_.defaults_.push_back(&field);
    walk(field);
  }

 private:
  template <class Node>
  void note_and_walk(Node& node) {
    if (const auto* call = std::get_if<ast::MacroCall>(&node.node))
      original_.calls_.push_back(call);
    walk(node);
  }

  Original& original_;
};

Original::Original(World& world) : world_(world) {
  for (const Crate* crate : world.crates) {
    const ast::Tokens file = syntax::lex(world, *crate->file);
    tokens_.insert(tokens_.end(), file.first, file.last);
    const std::uint32_t end = tokens_.back().span.hi;
    tokens_.push_back({.span = {end, end}});

    Crate unexpanded = {.name = crate->name, .edition = crate->edition, .file = crate->file};
    syntax::parse_crate(world, unexpanded, [](ast::Item&) {});
    roots_.push_back(unexpanded.syntax);
    Survey(*this).visit_item(*unexpanded.syntax);
  }
  for (const Token& token : tokens_) {
    if (syntax::is_word(token.kind)) words_.insert(token.text.text());
  }
  std::ranges::sort(calls_, {}, [](const ast::MacroCall* call) { return call->span.lo; });
}

const Token* Original::first_of(Span span) const {
  const auto found = std::ranges::upper_bound(tokens_, span.lo, {},
                                              [](const Token& token) { return token.span.hi; });
  if (found == tokens_.end() || world_.sources.file_of(span) == nullptr ||
      world_.sources.file_of(span)->is_std) {
    unsupported(span, "a construct that a macro of the standard library generates");
  }
  return &*found;
}

const Token* Original::last_of(Span span) const { return first_of({span.hi - 1, span.hi}); }

bool Original::is_plain(Span span) const {
  const Token* const end = last_of(span) + 1;
  const Token* token = first_of(span);
  if (std::any_of(token, end, [](const Token& each) { return each.kind == Tok::kDollar; })) {
    return false;
  }
  while (token < end && !syntax::is_closing(token->kind)) token = skip_tree(token);
  return token == end;
}

std::string_view Original::indentation_of(Span span) const {
  const SourceFile& file = *world_.sources.file_of(span);
  const std::string_view before = std::string_view(file.text).substr(0, span.lo - file.start);
  const std::string_view line = before.substr(before.rfind('\n') + 1);
  return line.substr(0, line.find_first_not_of(" \t"));
}

Span Original::with_its_space(Span span) const {
  const SourceFile& file = *world_.sources.file_of(span);
  const std::string& text = file.text;
  const std::size_t next =
      std::min(text.find_first_not_of(" \t", span.hi - file.start), text.size());
  const auto end = file.start + static_cast<std::uint32_t>(next);
  const std::uint32_t start = span.lo - static_cast<std::uint32_t>(indentation_of(span).size());
  const bool starts_line = start == file.start || text[start - file.start - 1] == '\n';
  return starts_line && text[next] == '\n' ? Span{start, end + 1} : Span{span.lo, end};
}

Text Original::spell(ast::Tokens tokens, const Crate& crate) const {
  Text text;
  Span run;  // Neighbours in a file are copied in one piece, with their layout and their edits.
  const auto end_run = [&] { text << std::exchange(run, {}); };
  for (const Token* token = tokens.first; token != tokens.last;) {
    const bool is_made = token->kind == Tok::kOpenFragment || token->kind == Tok::kDollarCrate;
    if (!is_made && run != Span{} && first_of(token->span) - last_of(run) <= 1 &&
        token->span.lo >= last_of(run)->span.lo && token->span.mark == run.mark) {
      run.hi = (token++)->span.hi;
      continue;
    }
    end_run();
    if (!text.empty()) text << " ";
    if (token->kind == Tok::kOpenFragment) {
      const bool needs_brackets = token->fragment == syntax::Fragment::kExpr &&
                                  skip_tree(token + 1) != token + token->extent &&
                                  skip_tree(tokens.first) != tokens.last;
      text << (needs_brackets ? "(" : "");
      text.add(spell({token + 1, token + token->extent}, crate)) << (needs_brackets ? ")" : "");
      token = skip_tree(token);
    } else if (token->kind == Tok::kDollarCrate) {
      const Crate* named = world_.sources.mark((token++)->span.mark).crate;
      text << (named == &crate ? "crate" : fmt::format("::{}", named->name));
    } else {
      run = (token++)->span;
    }
  }
  end_run();
  return text;
}

const ast::MacroCall* Original::call_around(Span span) const {
  span = world_.sources.outermost_call(span);
  const auto after = std::ranges::upper_bound(
      calls_, span.lo, {}, [](const ast::MacroCall* call) { return call->span.lo; });
  return after != calls_.begin() && span.lo < after[-1]->span.hi ? after[-1] : nullptr;
}

std::string Original::unused_name(std::string wanted) const {
  while (words_.contains(wanted)) wanted += '_';
  return wanted;
}

}  // namespace fieldspec::lower

// Reads the rules of a `macro_rules!` definition.
#include <algorithm>
#include <array>
#include <utility>

#include "oracle/base/context.h"
#include "oracle/base/world.h"
#include "oracle/expand/macro_rules.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/syntax/cursor.h"

namespace fieldspec::expand {
namespace {

using syntax::Cursor;

using Specifier = std::pair<std::string_view, Fragment>;
constexpr auto kSpecifiers = std::to_array<Specifier>({
    {"block", Fragment::kBlock},
    {"expr", Fragment::kExpr},
    {"expr_2021", Fragment::kOldExpr},
    {"ident", Fragment::kIdent},
    {"item", Fragment::kItem},
    {"lifetime", Fragment::kLifetime},
    {"literal", Fragment::kLiteral},
    {"meta", Fragment::kMeta},
    {"pat", Fragment::kPattern},
    {"pat_param", Fragment::kOldPattern},
    {"path", Fragment::kPath},
    {"stmt", Fragment::kStmt},
    {"tt", Fragment::kTree},
    {"ty", Fragment::kType},
    {"vis", Fragment::kVisibility},
});

bool is_repetition_operator(Tok kind) {
  return kind == Tok::kStar || kind == Tok::kPlus || kind == Tok::kQuestion;
}

// A repetition of such pieces would never end.
bool may_match_nothing(const Piece& piece) {
  return piece.fragment == Fragment::kVisibility ||
         (piece.kind == Piece::Kind::kRepetition && piece.token.kind != Tok::kPlus);
}

class RuleReader {
 public:
  explicit RuleReader(World& world) : world_(&world) {}

  // Rule: DelimitedTokens `=>` DelimitedTokens
  MacroRule read(Cursor& cursor) {
    if (cursor.at_word("attr") || cursor.at_word("derive") || cursor.at(Tok::kUnsafe)) {
      unsupported(cursor.token().span, "a rule for an attribute or a derive");
    }
    MacroRule rule;
    rule.matcher = read_side(cursor);
    cursor.expect(Tok::kFatArrow);
    in_matcher_ = false;
    rule.transcriber = read_side(cursor);
    rule.variable_count = static_cast<std::uint32_t>(variables_.size());
    check_follow_sets(rule.matcher);
    rule.steps = compile_matcher(rule.matcher);
    return rule;
  }

 private:
  std::vector<Piece> read_side(Cursor& cursor) {
    if (!is_opening(cursor.token().kind) || cursor.at(Tok::kOpenFragment))
      cursor.expected("`(`, `[` or `{`");
    return std::move(read_group(cursor).children);
  }

  Piece read_group(Cursor& cursor) {
    Piece group{.kind = Piece::Kind::kGroup, .token = cursor.bump()};
    world_->guard_stack(group.token.span);
    while (!is_closing(cursor.token().kind)) {
      if (in_matcher_ && cursor.token().starts_doc_comment) {
        while (cursor.bump().kind != Tok::kCloseBracket) {
        }
      } else {
        group.children.push_back(read_piece(cursor));
      }
    }
    group.other = cursor.bump();
    return group;
  }

  Piece read_piece(Cursor& cursor) {
    if (in_matcher_ && cursor.at(Tok::kOpenFragment)) {
      unsupported(cursor.token().span, "one macro's fragment in another's matcher");
    }
    if (is_opening(cursor.token().kind)) return read_group(cursor);
    const Token first = cursor.bump();
    if (first.kind != Tok::kDollar || is_closing(cursor.token().kind)) return {.token = first};
    if (cursor.at(Tok::kOpenParen)) return read_repetition(cursor);
    if (cursor.at(Tok::kDollar) || cursor.at(Tok::kOpenBrace))
      unsupported(first.span, "a metavariable expression");
    if (cursor.eat(Tok::kCrate)) {
      return {.token = {.kind = Tok::kDollarCrate,
                        .text = world_->intern("$crate"),
                        .span = cursor.since(first.span)}};
    }
    if (!is_word(cursor.token().kind) && !cursor.at(Tok::kUnderscore))
      cursor.expected("a metavariable's name");
    return read_variable(cursor, first);
  }

  // Variable: `$` Name (`:` Specifier)?
  Piece read_variable(Cursor& cursor, const Token& dollar) {
    Piece piece{.kind = Piece::Kind::kVariable, .token = cursor.bump(), .other = dollar};
    const auto known = std::ranges::find_if(variables_, [&](const ast::Ident& name) {
      return name.name == piece.token.text && name.span.mark == piece.token.span.mark;
    });
    if (in_matcher_ || known != variables_.end())
      piece.variable = static_cast<std::uint32_t>(known - variables_.begin());
    if (!in_matcher_) return piece;
    if (known != variables_.end())
      Cursor::reject(piece.token.span, "this metavariable is bound twice");
    variables_.push_back({piece.token.text, piece.token.span});
    piece.fragment = read_specifier(cursor, dollar.span);
    return piece;
  }

  static Fragment read_specifier(Cursor& cursor, Span start) {
    if (!cursor.eat(Tok::kColon))
      Cursor::reject(cursor.since(start), "this metavariable does not say what it matches");
    const auto* found =
        std::ranges::find(kSpecifiers, cursor.token().text.text(), &Specifier::first);
    if (!cursor.at(Tok::kIdent) || found == kSpecifiers.end())
      cursor.expected("a kind of fragment");
    const Edition edition = cursor.edition_at(cursor.bump().span);
    if (found->second == Fragment::kExpr && edition < Edition::k2024) return Fragment::kOldExpr;
    if (found->second == Fragment::kPattern && edition < Edition::k2021)
      return Fragment::kOldPattern;
    return found->second;
  }

  // Repetition: `$` `(` Piece* `)` (Separator? (`*` | `+`) | `?`)
  Piece read_repetition(Cursor& cursor) {
    Piece piece = read_group(cursor);
    const Span start = piece.token.span;
    piece.kind = Piece::Kind::kRepetition;
    piece.other = {};
    const Tok next = cursor.token().kind;
    if (!is_repetition_operator(next) && !is_opening(next) && !is_closing(next))
      piece.other = cursor.bump();
    if (!is_repetition_operator(cursor.token().kind)) cursor.expected("`*`, `+` or `?`");
    piece.token = cursor.bump();
    const bool has_separator = piece.other.kind != Tok::kEnd;
    if (has_separator && piece.token.kind == Tok::kQuestion)
      Cursor::reject(piece.other.span, "`?` takes no separator");
    if (in_matcher_ && !has_separator && std::ranges::all_of(piece.children, may_match_nothing)) {
      Cursor::reject(start, "this repetition matches an empty sequence");
    }
    return piece;
  }

  World* world_;
  bool in_matcher_ = true;
  std::vector<ast::Ident> variables_;
};

}  // namespace

// Rules: Rule (`;` Rule)* `;`?
std::vector<MacroRule> parse_rules(World& world, const ast::Item& definition) {
  Cursor cursor(world, std::get<ast::MacroRules>(definition.node).rules, definition.span);
  std::vector<MacroRule> rules;
  do {
    rules.push_back(RuleReader(world).read(cursor));
    if (!cursor.at(Tok::kEnd)) cursor.expect(Tok::kSemi);
  } while (!cursor.at(Tok::kEnd));
  return rules;
}

}  // namespace fieldspec::expand

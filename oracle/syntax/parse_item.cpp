// Items, but for ADTs and functions.
#include "oracle/syntax/parser.h"

namespace fieldspec::syntax {

std::vector<ast::Item*> Parser::parse_items(ItemPlace place) {
  std::vector<ast::Item*> items;
  while (!at(Tok::kEnd) && !at(Tok::kCloseBrace)) items.push_back(parse_item(place));
  return items;
}

// Item: OuterAttribute* Visibility ItemKind
ast::Item* Parser::parse_item(ItemPlace place) {
  const bool was_conditional = is_conditional_;
  ast::Attributes attributes = parse_outer_attributes();
  reject_dangling(attributes, place == ItemPlace::kFree ? kUncoded : kDanglingItemDocComment);
  ast::Item* item = parse_attributed_item(std::move(attributes), place);
  is_conditional_ = was_conditional;
  return item;
}

ast::Item* Parser::parse_attributed_item(ast::Attributes attributes, ItemPlace place) {
  world().guard_stack(token().span);
  if (at(Fragment::kItem)) {
    ast::Item* item = parse_fragment([&] { return parse_item(place); });
    item->attributes.insert(item->attributes.begin(), attributes.begin(), attributes.end());
    return item;
  }
  auto* item = world().arena.make<ast::Item>();
  item->attributes = std::move(attributes);
  const Span start = token().span;
  item->visibility = parse_visibility(false);
  item->name.span = token().span;
  parse_item_kind(*item, place);
  item->span = since(start);
  return item;
}

// Visibility: (`pub` (`(` (`crate` | `self` | `super` | `in` SimplePath) `)`)?)?
ast::Visibility Parser::parse_visibility(bool type_follows) {
  if (at(Fragment::kVisibility)) return parse_fragment([&] { return parse_visibility(true); });
  const Span start = token().span;
  if (!eat(Tok::kPub)) return {.span = {start.lo, start.lo, start.mark}};
  if (!at(Tok::kOpenParen)) return {ast::Visibility::Kind::kPublic, nullptr, start};
  const Tok scope = peek().kind;
  const bool is_short =
      (scope == Tok::kCrate || scope == Tok::kSelfValue || scope == Tok::kSuper) &&
      peek(2).kind == Tok::kCloseParen;
  if (!is_short && scope != Tok::kIn) {
    if (!type_follows)
      reject(peek().span, "a visibility's path comes after `in`", kMalformedVisibility);
    return {ast::Visibility::Kind::kPublic, nullptr, start};
  }
  bump();
  eat(Tok::kIn);
  auto* path = world().arena.make<ast::Path>(parse_path(PathStyle::kModule));
  expect(Tok::kCloseParen);
  return {ast::Visibility::Kind::kRestricted, path, since(start)};
}

// Among statements, where a macro call is no item.
bool Parser::at_item() const {
  const Tok next = peek().kind;
  switch (token().kind) {
    case Tok::kPub:
    case Tok::kUse:
    case Tok::kFn:
    case Tok::kMod:
    case Tok::kType:
    case Tok::kStruct:
    case Tok::kEnum:
    case Tok::kTrait:
    case Tok::kImpl:
    case Tok::kExtern:
      return true;
    case Tok::kConst:
    case Tok::kStatic:
    case Tok::kUnsafe:
      return next != Tok::kOpenBrace && next != Tok::kOr && next != Tok::kOrOr &&
             next != Tok::kMove && peek().fragment != Fragment::kBlock;
    case Tok::kOpenFragment:
      return at(Fragment::kItem) || at(Fragment::kVisibility);
    default:
      return (next == Tok::kIdent && (at_word("union") || at_word("macro"))) ||
             (next == Tok::kTrait && at_word("auto")) || at_function() ||
             (next == Tok::kBang && at_word("macro_rules") && is_word(peek(2).kind));
  }
}

void Parser::parse_item_kind(ast::Item& item, ItemPlace place) {
  const Tok next = peek().kind;
  std::ptrdiff_t qualifiers = at(Tok::kConst) ? 1 : 0;
  if (peek(qualifiers).kind == Tok::kUnsafe) ++qualifiers;
  const Tok keyword = peek(qualifiers).kind;
  if (at_function()) {
    parse_function(item, place);
  } else if (at(Tok::kStruct) || (at_word("union") && next == Tok::kIdent)) {
    parse_struct(item);
  } else if (at(Tok::kEnum)) {
    parse_enum(item);
  } else if (keyword == Tok::kImpl) {
    parse_impl(item);
  } else if (keyword == Tok::kTrait || (at_word("auto") && next == Tok::kTrait) ||
             (at(Tok::kUnsafe) && peek().text == "auto")) {
    parse_trait(item);
  } else if (eat(Tok::kUse)) {
    item.node = ast::Use{parse_use_tree()};
    expect(Tok::kSemi);
  } else if (at(Tok::kConst) || keyword == Tok::kStatic ||
             (at_word("safe") && next == Tok::kStatic)) {
    parse_const_or_static(item);
  } else if (at(Tok::kType)) {
    parse_alias(item);
  } else if (at(Tok::kMod)) {
    parse_module(item);
  } else if (at(Tok::kExtern) && next == Tok::kCrate) {
    parse_extern_crate(item);
  } else if (keyword == Tok::kExtern) {
    parse_extern_block(item);
  } else if (at(Tok::kUnsafe) || at_word("macro") || at_word("final") ||
             (is_word(next) && (at_word("default") || at_word("reuse") || at_word("safe")))) {
    unsupported(token().span, "an item that starts with " + describe(token()));
  } else {
    parse_macro_item(item);
  }
}

// ItemBlock: `{` InnerAttribute* Item* `}`
std::vector<ast::Item*> Parser::parse_item_block(ast::Item& owner, ItemPlace place) {
  expect(Tok::kOpenBrace);
  parse_inner_attributes(owner.attributes);
  std::vector<ast::Item*> items = parse_items(place);
  expect(Tok::kCloseBrace);
  return items;
}

// Module: `mod` Identifier (ItemBlock | `;`)
void Parser::parse_module(ast::Item& item) {
  bump();
  item.name = expect_ident();
  item.node = eat(Tok::kSemi) ? ast::Module{.is_inline = false}
                              : ast::Module{parse_item_block(item, ItemPlace::kFree)};
}

// ExternCrate: `extern` `crate` (Identifier | `self`) (`as` (Identifier | `_`))? `;`
void Parser::parse_extern_crate(ast::Item& item) {
  const Span start = bump().span;
  bump();
  if (!at(Tok::kSelfValue) && !at(Tok::kIdent)) expected("a crate's name");
  const Token name = bump();
  item.node = ast::ExternCrate{{name.text, name.span}};
  item.name = eat(Tok::kAs) ? parse_name_or_underscore() : ast::Ident{name.text, name.span};
  expect(Tok::kSemi);
  if (item.name.name == "self") refuse(since(start), "`extern crate self` needs a new name");
}

// ExternBlock: `unsafe`? Abi ItemBlock
void Parser::parse_extern_block(ast::Item& item) {
  ast::ExternBlock block;
  block.is_unsafe = eat(Tok::kUnsafe);
  block.abi = parse_abi();
  block.items = parse_item_block(item, ItemPlace::kFree);
  item.node = std::move(block);
}

// UseTree: (SimplePath? `::`)? (`*` | `{` (UseTree `,`?)* `}`) | SimplePath (`as` (Identifier |
// `_`))?
ast::UseTree Parser::parse_use_tree() {
  const Span start = token().span;
  world().guard_stack(start);
  ast::UseTree tree;
  const Tok first = at(Tok::kPathSep) ? peek().kind : token().kind;
  bool has_children = first == Tok::kStar || first == Tok::kOpenBrace;
  if (has_children) {
    tree.prefix.is_global = eat(Tok::kPathSep);
    tree.prefix.span = start;
  } else {
    tree.prefix = parse_path(PathStyle::kModule);
    has_children = eat(Tok::kPathSep);
  }
  if (!has_children) {
    if (eat(Tok::kAs)) tree.rename = parse_name_or_underscore();
  } else if (eat(Tok::kStar)) {
    tree.kind = ast::UseTree::Kind::kGlob;
  } else {
    tree.kind = ast::UseTree::Kind::kList;
    expect(Tok::kOpenBrace);
    parse_list(Tok::kCloseBrace, [&] { tree.children.push_back(parse_use_tree()); });
  }
  tree.span = since(start);
  return tree;
}

ast::Ident Parser::parse_name_or_underscore() {
  if (!at(Tok::kUnderscore)) return expect_ident();
  const Token underscore = bump();
  return {underscore.text, underscore.span};
}

// (`const` (Identifier | `_`) | (`safe` | `unsafe`)? `static` `mut`? Identifier) `:` Type (`=`
// Expr)? `;`
void Parser::parse_const_or_static(ast::Item& item) {
  const bool is_safe = eat(Tok::kIdent);
  const bool is_unsafe = eat(Tok::kUnsafe);
  const bool is_const = bump().kind == Tok::kConst;
  if (at(Tok::kOpenBrace)) unsupported(previous_span(), "a `const` block as an item");

  const bool is_mut = !is_const && eat(Tok::kMut);
  item.name = is_const ? parse_name_or_underscore() : expect_ident();
  if (at(Tok::kLt)) unsupported(token().span, "a generic constant");
  ast::Type* type = nullptr;
  if (eat(Tok::kColon)) {
    type = parse_type();
  } else {
    refuse(item.name.span, "a constant or a static must state its type");
  }
  ast::Expr* value = eat(Tok::kEq) ? parse_expr() : nullptr;
  if (at(Tok::kWhere)) unsupported(token().span, "a generic constant");
  expect(Tok::kSemi);
  if (is_const) {
    item.node = ast::Const{type, value};
  } else {
    item.node = ast::Static{is_mut, type, value, is_safe, is_unsafe};
  }
}

// Alias: `type` Identifier Generics (`:` Bounds)? WhereClause (`=` Type WhereClause)? `;`
void Parser::parse_alias(ast::Item& item) {
  bump();
  item.name = expect_ident();
  parse_generics(item.generics);
  ast::Alias alias;
  if (eat(Tok::kColon)) alias.bounds = parse_bounds();
  parse_where_clause(item.generics);
  if (eat(Tok::kEq)) {
    alias.type = parse_type();
    parse_where_clause(item.generics);
  }
  expect(Tok::kSemi);
  item.node = std::move(alias);
}

// Trait: `const`? `unsafe`? `auto`? `trait` Identifier Generics (`:` Bounds)? WhereClause ItemBlock
void Parser::parse_trait(ast::Item& item) {
  const Span start = token().span;
  ast::Trait trait;
  trait.is_const = eat(Tok::kConst);
  if (trait.is_const) require_feature(start, "const_trait_impl");
  trait.is_unsafe = eat(Tok::kUnsafe);
  trait.is_auto = eat(Tok::kIdent);
  if (trait.is_auto && !world().sources.in_std(start)) unsupported(start, "an `auto` trait");
  expect(Tok::kTrait);
  item.name = expect_ident();
  parse_generics(item.generics);
  if (eat(Tok::kColon)) trait.supertraits = parse_bounds();
  if (at(Tok::kEq)) unsupported(start, "a trait alias");
  parse_where_clause(item.generics);
  trait.items = parse_item_block(item, ItemPlace::kTrait);
  item.node = std::move(trait);
}

// After `impl`, a `<` may also start a qualified path.
bool Parser::at_impl_generics() const {
  const Tok first = peek().kind;
  const Tok second = peek(2).kind;
  if (first == Tok::kGt || first == Tok::kPound || first == Tok::kConst) return true;
  return (first == Tok::kIdent || first == Tok::kLifetime) &&
         (second == Tok::kGt || second == Tok::kComma || second == Tok::kColon ||
          second == Tok::kEq);
}

// Impl: `const`? `unsafe`? `impl` Generics `const`? (`!`? Path `for`)? Type WhereClause ItemBlock
void Parser::parse_impl(ast::Item& item) {
  const Span start = token().span;
  ast::Impl impl;
  impl.is_const = eat(Tok::kConst);
  impl.is_unsafe = eat(Tok::kUnsafe);
  bump();
  if (!at(Tok::kLt) || at_impl_generics()) parse_generics(item.generics);
  impl.is_const = impl.is_const || eat(Tok::kConst);
  if (impl.is_const) require_feature(start, "const_trait_impl");
  impl.is_negative = at(Tok::kBang) && can_begin_type(peek());
  if (impl.is_negative && !world().sources.in_std(start)) {
    unsupported(token().span, "a negative impl");
  }
  if (impl.is_negative) bump();
  impl.self_type = parse_type();
  if (at(Tok::kFor)) {
    auto* trait = std::get_if<ast::PathType>(&impl.self_type->node);
    if (trait == nullptr || trait->path.self_type != nullptr || position()[-1].kind == Tok::kPlus) {
      reject(impl.self_type->span, "expected a trait, found a type");
    }
    bump();
    impl.trait = std::move(trait->path);
    impl.self_type = parse_type();
  }
  impl.header_span = since(start);
  if (impl.is_const && !impl.trait) unsupported(start, "an inherent `const` impl");
  parse_where_clause(item.generics);
  impl.items = parse_item_block(item, ItemPlace::kImpl);
  item.node = std::move(impl);
}

// (MacroCall | `macro_rules` `!` Identifier DelimitedTokens), with a `;` unless it is in braces
void Parser::parse_macro_item(ast::Item& item) {
  if (at_word("macro_rules") && peek().kind == Tok::kBang && is_word(peek(2).kind)) {
    bump();
    bump();
    item.name = expect_ident();
    if (!is_opening(token().kind) || at(Tok::kOpenFragment)) expected("`(`, `[` or `{`");
    item.node = ast::MacroRules{take_group()};
  } else {
    if (!at_path()) expected("an item");
    item.node = parse_macro_call(parse_path(PathStyle::kModule));
  }
  if (position()[-1].kind != Tok::kCloseBrace) expect(Tok::kSemi);
  if (item.visibility.kind != ast::Visibility::Kind::kInherited) {
    reject(item.visibility.span, "a macro takes no visibility");
  }
}

}  // namespace fieldspec::syntax

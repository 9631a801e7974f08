// Adds impls beside the program's types, and removes attributes from them.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>
#include "oracle/lower/rewriter.h"
#include "oracle/types/queries.h"

namespace fieldspec::lower {
namespace {

int angle_depth_change(Tok kind) {
  switch (kind) {
    case Tok::kLt:
      return 1;
    case Tok::kShl:
      return 2;
    case Tok::kGt:
      return -1;
    case Tok::kShr:
      return -2;
    default:
      return 0;
  }
}

// The type's parameters with their bounds, but without the defaults that an impl may not have.
Text impl_parameters(const Rewriter& rewriter, const Def& adt) {
  const ast::Tokens written = adt.item->generics.params_tokens;
  if (written.first == written.last) return {};
  Text text;
  const Token* kept = written.first;  // Null within a default.
  int depth = 0;
  for (const Token* token = written.first; token != written.last; token = skip_tree(token)) {
    const bool closes_bound = token->kind == Tok::kGe || token->kind == Tok::kShrEq;
    if (closes_bound) depth -= token->kind == Tok::kGe ? 1 : 2;
    if (depth == 1 && kept != nullptr && (token->kind == Tok::kEq || closes_bound)) {
      text.add(rewriter.original.spell({std::exchange(kept, nullptr), token}, *adt.crate));
      if (closes_bound) text << Span{token->span.lo, token->span.hi - 1};
    }
    if (depth == 1 && kept == nullptr && token->kind == Tok::kComma) kept = token;
    depth += angle_depth_change(token->kind);
  }
  if (kept == nullptr) return text << ">";
  return text.add(rewriter.original.spell({kept, written.last}, *adt.crate));
}

std::string self_type_of(const Def& adt) {
  std::vector<std::string> args;
  for (const ast::GenericParam& param : adt.item->generics.params) {
    const bool is_lifetime = param.kind == ast::GenericParam::Kind::kLifetime;
    args.push_back(is_lifetime ? std::string(param.name.name.text())
                               : Names::identifier(param.name.name));
  }
  const std::string name = Names::identifier(adt.name);
  return args.empty() ? name : fmt::format("{}<{}>", name, fmt::join(args, ", "));
}

Text where_clause(const Rewriter& rewriter, const Def& adt,
                  const std::vector<std::string>& bounds) {
  const ast::Tokens written = adt.item->generics.where_tokens;
  const bool has_own = written.last - written.first > 1;
  if (bounds.empty() && !has_own) return {};
  Text text(fmt::format(" where {}", fmt::join(bounds, ", ")));
  if (!has_own) return text;
  text << (bounds.empty() ? "" : ", ");
  return text.add(rewriter.original.spell({written.first + 1, written.last}, *adt.crate));
}

// The text after which an item can be added to the scope that `adt` is in.
Span end_of_definition(const Rewriter& rewriter, const Def& adt) {
  const Original& original = rewriter.original;
  const ast::MacroCall* call = original.call_around(adt.item->span);
  if (call == nullptr ||
      (adt.parent->parent != nullptr && original.call_around(adt.parent->span) == call)) {
    return adt.item->span;
  }
  const Token* next = original.last_of(call->span) + 1;
  return between(call->span, next->kind == Tok::kSemi ? next->span : call->span);
}

}  // namespace

Text type_text(const Rewriter& rewriter, const Def& field) {
  const ast::FieldDecl& written = *field.field;
  // The type's last `>` may be one token with the `=`.
  ast::Tokens type = written.type_tokens;
  const Span last = type.last[-1].span;
  const bool is_glued = contains(last, written.equals_span);
  if (is_glued) --type.last;
  Text text = rewriter.original.spell(type, *field.crate);
  if (is_glued) text << Span{last.lo, written.equals_span.lo};
  return text;
}

void add_impl(Rewriter& rewriter, const Def& adt, std::string_view trait,
              const std::vector<std::string>& bounds, const std::vector<Text>& members) {
  const Span anchor = end_of_definition(rewriter, adt);
  const std::string new_line = fmt::format("\n{}", rewriter.original.indentation_of(anchor));
  Text text("\n" + new_line);
  for (const Text& level : lint_levels(adt.item->attributes)) text.add(level) << new_line;
  text << "impl";
  text.add(impl_parameters(rewriter, adt)) << " " << trait << (trait.empty() ? "" : " for ");
  text << self_type_of(adt);
  text.add(where_clause(rewriter, adt, bounds)) << " {";
  for (const Text& member : members) (text << new_line << "    ").add(member);
  text << new_line << "}";
  rewriter.editor.insert_after(rewriter.original.last_of(anchor)->span, text);
}

std::string add_constructor(Rewriter& rewriter, const Def& variant,
                            const std::vector<const Def*>& fields) {
  std::string name = fmt::format("build_{}", variant.name);
  Text params;
  std::string inits;
  for (const Def* field : fields) {
    const std::string param = rewriter.original.unused_name(fmt::format("field{}", field->index));
    name += fmt::format("_{}", field->index);
    (params << param << ": ").add(type_text(rewriter, *field)) << ", ";
    inits += fmt::format("{}: {}, ", Names::identifier(field->name), param);
  }
  name = rewriter.original.unused_name(name);
  Text text(fmt::format("#[allow(non_snake_case)] pub const fn {}(", name));
  text.add(params) << ") -> Self";
  if (!fields.empty()) {
    (text << " where (").add(type_text(rewriter, *variant.fields.back())) << "): Sized";
  }
  const bool is_variant = variant.kind == DefKind::kVariant;
  text << " { Self" << (is_variant ? "::" + Names::identifier(variant.name) : "");
  add_impl(rewriter, types::adt_of(variant), {}, {}, {text << " { " << inits << "} }"});
  return name;
}

std::vector<Text> lint_levels(const ast::Attributes& attributes) {
  std::vector<Text> levels;
  for (const ast::Attribute& attribute : attributes) {
    if (!ast::sets_lint_level(attribute)) continue;
    std::vector<std::string> lints;
    for (const ast::Meta& lint : attribute.meta.list) {
      if (lint.form == ast::Meta::Form::kWord) lints.emplace_back(lint.name.text());
    }
    // An expectation may be met by only one of the places that the attribute now stands on.
    const Symbol level = attribute.meta.name;
    levels.emplace_back(fmt::format("#[{}({})]", level == "expect" ? "allow" : level.text(),
                                    fmt::join(lints, ", ")));
  }
  return levels;
}

void remove_meta(Rewriter& rewriter, Span meta) {
  const Original& original = rewriter.original;
  const Token* before = original.first_of(meta) - 1;
  const Token* after = original.last_of(meta) + 1;
  if (before->kind == Tok::kOpenBracket && after->kind == Tok::kCloseBracket) {
    const Token* start = before - (before[-1].kind == Tok::kBang ? 2 : 1);
    if (start->kind == Tok::kPound) {
      return rewriter.editor.remove(original.with_its_space(between(start->span, after->span)));
    }
  }
  const Token* closing = after->kind == Tok::kComma ? after + 1 : after;
  if (before->kind == Tok::kOpenParen && closing->kind == Tok::kCloseParen &&
      before[-1].kind == Tok::kIdent) {
    return remove_meta(rewriter, between(before[-1].span, closing->span));
  }
  if (after->kind == Tok::kComma) {
    rewriter.editor.remove(original.with_its_space(between(meta, after->span)));
  } else if (before->kind == Tok::kComma) {
    // `cfg_attr` keeps the comma after its condition.
    const bool is_in_cfg_attr = closing->kind == Tok::kCloseParen && [&] {
      const Token* opening = before;
      while (opening + opening->extent != closing) --opening;
      return opening[-1].text == "cfg_attr";
    }();
    rewriter.editor.remove(is_in_cfg_attr ? meta : between(before->span, meta));
  } else {
    rewriter.editor.remove(meta);
  }
}

}  // namespace fieldspec::lower

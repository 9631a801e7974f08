// A default becomes an associated constant of its type. Such a constant sees the same generics,
// `Self` and names, and is evaluated only where it is used.
#include <algorithm>
#include <set>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/lower/rewriter.h"

namespace fieldspec::lower {
namespace {

// Capitals and digits, with an underscore where a new word starts.
std::string in_capitals(std::string_view name) {
  std::string capitals;
  bool in_word = false;
  for (const char letter : name) {
    const bool is_small = letter >= 'a' && letter <= 'z';
    if (letter >= 'A' && letter <= 'Z' && in_word) capitals += '_';
    capitals += is_small ? static_cast<char>(letter - 'a' + 'A') : letter;
    in_word = is_small;
  }
  return capitals;
}

std::string name_for(const Rewriter& rewriter, const Def& field, std::set<std::string>& taken) {
  const Def& variant = *field.parent;
  std::string name = "DEFAULT_";
  if (variant.kind == DefKind::kVariant) name += in_capitals(variant.name.text()) + "_";
  name = rewriter.original.unused_name(name + in_capitals(field.name.text()));
  while (!taken.insert(name).second) name = rewriter.original.unused_name(name + "_");
  return name;
}

void remove_default(Rewriter& rewriter, const ast::FieldDecl& field) {
  const Original& original = rewriter.original;
  const Token* equals = original.first_of(field.equals_span);
  const Span end = field.default_tokens.last[-1].span;
  const Token* last = equals;
  if (end.mark == field.equals_span.mark && end.lo > equals->span.lo &&
      original.is_plain(between(equals->span, end))) {
    last = original.last_of(end);
  } else {
    while (last[1].kind != Tok::kComma && last[1].kind != Tok::kEnd && !is_closing(last[1].kind)) {
      last = skip_tree(last + 1) - 1;
    }
  }
  // In a macro, `$(= $value)?` goes whole.
  if (equals[-1].kind == Tok::kOpenParen && equals[-2].kind == Tok::kDollar) {
    return rewriter.editor.remove({equals[-3].span.hi, last[2].span.hi});
  }
  const std::string_view gap =
      rewriter.world.sources.text_of({equals[-1].span.hi, equals->span.lo});
  const bool takes_gap = equals->kind == Tok::kEq && gap.find('/') == std::string_view::npos;
  rewriter.editor.remove({takes_gap ? equals[-1].span.hi : field.equals_span.lo, last->span.hi});
}

Text constant_for(const Rewriter& rewriter, const Def& field) {
  const ast::FieldDecl& written = *field.field;
  Text text(fmt::format("pub const {}: ", rewriter.constants.at(&field)));
  // The type's last `>` may be one token with the `=`.
  ast::Tokens type = written.type_tokens;
  const Span last = type.last[-1].span;
  const bool is_glued = contains(last, written.equals_span);
  if (is_glued) --type.last;
  text.add(rewriter.original.spell(type, *field.crate));
  if (is_glued) text << Span{last.lo, written.equals_span.lo};
  text << " = ";
  return text.add(rewriter.original.spell(written.default_tokens, *field.crate)) << ";";
}

void lower_defaults_of(Rewriter& rewriter, const Def& adt) {
  std::set<std::string> taken;
  std::vector<Text> members;
  for (const Def* variant : adt.variants) {
    for (const Def* field : variant->fields) {
      if (field->default_value == nullptr) continue;
      rewriter.constants[field] = name_for(rewriter, *field, taken);
      remove_default(rewriter, *field->field);
      if (variant != &adt) {
        std::ranges::move(lint_levels(variant->variant->attributes), std::back_inserter(members));
      }
      std::ranges::move(lint_levels(field->field->attributes), std::back_inserter(members));
      members.push_back(constant_for(rewriter, *field));
    }
  }
  if (!members.empty()) add_impl(rewriter, adt, {}, {}, members);
}

}  // namespace

void lower_defaults(Rewriter& rewriter) {
  for (const Crate* crate : rewriter.world.crates) {
    for (const Def* def : crate->defs) {
      if (def->kind == DefKind::kStruct || def->kind == DefKind::kEnum) {
        lower_defaults_of(rewriter, *def);
      }
    }
  }
  // Stable Rust refuses a default even where `cfg` removes it.
  for (const ast::FieldDecl* field : rewriter.original.defaults()) remove_default(rewriter, *field);
}

}  // namespace fieldspec::lower

// A default becomes an associated constant of its type. Such a constant sees the same generics,
// `Self` and names, and is evaluated only where it is used. One that the spec evaluates at run time
// becomes an associated function, where the difference could show.
#include <algorithm>
#include <set>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/eval/constants.h"
#include "oracle/flow/constness.h"
#include "oracle/lower/rewriter.h"
#include "oracle/specs/hooks.h"
#include "oracle/types/types.h"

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

Text value_text(const Rewriter& rewriter, const Def& field) {
  return rewriter.original.spell(field.field->default_tokens, *field.crate);
}

Text constant_for(const Rewriter& rewriter, const Def& field, const std::string& name) {
  Text text(fmt::format("pub const {}: ", name));
  text.add(type_text(rewriter, field)) << " = ";
  return text.add(value_text(rewriter, field)) << ";";
}

// With the variable, a borrow that ends too soon gets the error that it would in a constant.
Text function_for(const Rewriter& rewriter, const Def& field, const std::string& name) {
  const std::string value = rewriter.original.unused_name("value");
  Text text(fmt::format("#[allow(non_snake_case)] pub fn {}() -> ", name));
  text.add(type_text(rewriter, field)) << " { let " << value << ": ";
  text.add(type_text(rewriter, field)) << " = (";
  return text.add(value_text(rewriter, field)) << "); " << value << " }";
}

// A function whose types agree only if the default needs no coercion. Nothing is coerced behind a
// pointer, where the parts of a value still know what is expected of them. A block would coerce its
// result to that, so it goes into a tuple instead, of which nothing is expected.
Text exact_type_probe(const Rewriter& rewriter, const Def& field, const std::string& name) {
  const ast::Expr* written = field.default_value->expr;
  while (const auto* paren = std::get_if<ast::Paren>(&written->node)) written = paren->inner;
  const typed::Body* body =
      rewriter.has_bodies ? types::typed_body(rewriter.world, *field.default_value) : nullptr;
  const bool is_block = std::holds_alternative<ast::Block>(written->node) ||
                        std::holds_alternative<ast::ConstBlock>(written->node) ||
                        std::holds_alternative<ast::If>(written->node) ||
                        std::holds_alternative<ast::Match>(written->node) ||
                        (body != nullptr && body->value->is(typed::Expr::Kind::kNever));
  Text text(fmt::format("#[allow(non_snake_case, unused)] fn {}() {{ loop {{}} ",
                        rewriter.original.unused_name("exact_" + name)));
  if (!is_block) {
    (text << "let _: *const ").add(type_text(rewriter, field)) << " = &(";
    return text.add(value_text(rewriter, field)) << "); }";
  }
  (text << "let value = ({ (").add(value_text(rewriter, field)) << ") },); let _: (";
  return text.add(type_text(rewriter, field)) << ",) = value; }";
}

LoweredDefault plan_default(const Rewriter& rewriter, const Def& field, const std::string& name) {
  World& world = rewriter.world;
  const Def& value = *field.default_value;
  Context& context = world.context();
  if (context.hooks().default_timing(context, {DefaultSite::Kind::kRunTimeCode, value.span}) !=
      Timing::kRunTime) {
    return {name};
  }
  const std::string function = rewriter.original.unused_name("make_" + name);
  if (!rewriter.has_bodies || !flow::is_constant_default(world, value)) return {{}, function};
  return {name, eval::never_fails(world, value) ? "" : function};
}

void lower_defaults_of(Rewriter& rewriter, const Def& adt) {
  std::set<std::string> taken;
  std::vector<Text> members;
  for (const Def* variant : adt.variants) {
    for (const Def* field : variant->fields) {
      if (field->default_value == nullptr) continue;
      const LoweredDefault& lowered = rewriter.defaults[field] =
          plan_default(rewriter, *field, name_for(rewriter, *field, taken));
      remove_default(rewriter, *field->field);
      const auto add = [&](Text member) {
        if (variant != &adt) {
          std::ranges::move(lint_levels(variant->variant->attributes), std::back_inserter(members));
        }
        std::ranges::move(lint_levels(field->field->attributes), std::back_inserter(members));
        members.push_back(std::move(member));
      };
      if (!lowered.constant.empty()) add(constant_for(rewriter, *field, lowered.constant));
      if (!lowered.function.empty()) add(function_for(rewriter, *field, lowered.function));
      if (rewriter.is_for_referee && rewriter.constructs.uncoerced_defaults) {
        add(exact_type_probe(rewriter, *field, lowered.constant));
      }
    }
  }
  if (!members.empty()) add_impl(rewriter, adt, {}, {}, members);
}

}  // namespace

void lower_defaults(Rewriter& rewriter) {
  if (!rewriter.constructs.defaults) return;
  std::set<std::uint32_t> of_unions;  // No spec gives these a meaning, so they stay.
  for (const Crate* crate : rewriter.world.crates) {
    for (const Def* def : crate->defs) {
      if (def->kind == DefKind::kStruct || def->kind == DefKind::kEnum) {
        lower_defaults_of(rewriter, *def);
      } else if (def->kind == DefKind::kUnion) {
        for (const Def* field : def->fields) of_unions.insert(field->field->equals_span.lo);
      }
    }
  }
  // Stable Rust refuses a default even where `cfg` removes it.
  for (const ast::FieldDecl* field : rewriter.original.defaults()) {
    if (!of_unions.contains(field->equals_span.lo)) remove_default(rewriter, *field);
  }
}

}  // namespace fieldspec::lower

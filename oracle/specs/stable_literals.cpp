// Stable Rust: fields and struct literals.
#include "oracle/specs/defaults.h"
#include "oracle/specs/stable.h"
#include "oracle/specs/stable_answers.h"

namespace fieldspec::stable {

using defaults::is_omitted;
using defaults::list_fields;

const Rule kNoFieldDefault{
    .id = "stable.field.no-default",
    .section = "Fields",
    .statement = "A field is a name and a type, with no value after it.",
};

void refuse_default(Context& context, const DefaultSyntax& syntax) {
  context.fail(kNoFieldDefault, syntax.span, {}, "this field may not have a default value");
}

const Rule kLiteralDuplicateField{
    .id = "stable.literal.duplicate-field",
    .section = "Struct literals",
    .statement = "A literal writes each field at most once.",
    .code = "E0062",
};

const Rule kLiteralUnknownField{
    .id = "stable.literal.unknown-field",
    .section = "Struct literals",
    .statement = "A literal writes only fields that its struct or variant has.",
    .note = "The code is E0560 for a struct and E0559 for a variant.",
};

const Rule kLiteralNonExhaustive{
    .id = "stable.literal.non-exhaustive",
    .section = "Privacy",
    .statement = "No literal builds a `#[non_exhaustive]` struct or variant of another crate.",
    .code = "E0639",
};

const Rule kLiteralFieldPrivacy{
    .id = "stable.literal.field-privacy",
    .section = "Privacy",
    .statement = "Each field that a literal writes is visible there.",
    .code = "E0451",
    .keeps_meaning = true,
};

const Rule kLiteralOrder{
    .id = "stable.literal.order",
    .section = "Struct literals",
    .statement =
        "A literal evaluates its fields in the order in which they are written, and then "
        "its base.",
};

bool take_written(Context& context, LiteralView& literal) {
  if (!context.require(kLiteralNonExhaustive, !literal.is_foreign_non_exhaustive, literal.span,
                       "`{}` is non-exhaustive, so only its own crate can build it",
                       literal.type_name)) {
    return false;
  }
  int written = 0;
  for (LiteralView::Field& field : literal.fields) {
    if (is_omitted(field)) continue;
    ++written;
    field.source = LiteralView::Source::kWritten;
    if (field.is_visible) {
      context.hold(kLiteralFieldPrivacy, field.written_at);
    } else {
      context.fail(kLiteralFieldPrivacy,
                   {field.written_at,
                    {},
                    fmt::format("field `{}` of `{}` is private", field.name, literal.type_name),
                    literal.span});
    }
  }
  literal.keeps_written_order = written < 2 || context.applies(kLiteralOrder, literal.span);
  return true;
}

const Rule kLiteralHiddenField{
    .id = "stable.literal.hidden-field",
    .section = "Privacy",
    .statement = "Where a field is not visible, leaving fields out does not make a literal valid.",
};

const Rule kLiteralMissingField{
    .id = "stable.literal.missing-field",
    .section = "Struct literals",
    .statement = "A literal with no base writes every field.",
    .code = "E0063",
};

void refuse_omitted(Context& context, const LiteralView& literal) {
  const std::string missing = list_fields(literal, is_omitted);
  const std::string hidden =
      list_fields(literal, [](const auto& field) { return !field.is_visible; });
  if (!context.require(kLiteralHiddenField, missing.empty() || hidden.empty(), literal.path_span,
                       "no literal can build `{}` here, because of its private {}",
                       literal.type_name, hidden)) {
    return;
  }
  context.require(kLiteralMissingField, missing.empty(), literal.path_span,
                  "this literal of `{}` lacks the {}", literal.type_name, missing);
}

const Rule kBaseLast{
    .id = "stable.base.last",
    .section = "Base expressions",
    .statement = "`..base` ends a literal, with no comma after it.",
};

void literal_tail(Context& context, Span span, bool /*has_base*/, bool is_last) {
  context.require(kBaseLast, is_last, span,
                  "nothing may follow this in a literal, not even a comma");
}

const Rule kBaseType{
    .id = "stable.base.type",
    .section = "Base expressions",
    .statement = "A base has exactly the type of its literal, generic arguments included.",
    .code = "E0308",
};

const Rule kBaseDropType{
    .id = "stable.base.drop-type",
    .section = "Base expressions",
    .statement = "A base whose type implements `Drop` supplies only fields that are `Copy`.",
    .code = "E0509",
};

const Rule kBaseStructOnly{
    .id = "stable.base.struct-only",
    .section = "Base expressions",
    .statement = "Only a struct's literal has a base: a variant's has none.",
    .code = "E0436",
};

const Rule kBasePrivacy{
    .id = "stable.base.privacy",
    .section = "Privacy",
    .statement = "Each field that a base supplies is visible at the literal.",
    .code = "E0451",
    .keeps_meaning = true,
};

const Rule kBaseFills{
    .id = "stable.base.fills",
    .section = "Base expressions",
    .statement =
        "Each field that is not written is copied or moved out of the base. The base keeps "
        "its other fields, and drops them when it ends.",
};

void take_from_base(Context& context, LiteralView& literal) {
  if (!context.require(kBaseStructOnly, !literal.is_variant, literal.tail_span,
                       "`{}` is a variant, so it cannot take fields from a base",
                       literal.type_name)) {
    return;
  }
  for (LiteralView::Field& field : literal.fields) {
    if (!is_omitted(field)) continue;
    context.require(kBasePrivacy, field.is_visible, literal.tail_span,
                    "field `{}` of `{}` is private", field.name, literal.type_name);
    if (context.permit(kBaseFills, literal.tail_span)) field.source = LiteralView::Source::kBase;
  }
}

const Rule kLiteralBareRest{
    .id = "stable.literal.bare-rest",
    .section = "Base expressions",
    .statement = "In a literal, `..` is followed by a base.",
    .code = "E0797",
};

void complete_literal(Context& context, LiteralView& literal) {
  if (!take_written(context, literal)) return;
  if (literal.tail == LiteralView::Tail::kNone) {
    refuse_omitted(context, literal);
  } else if (context.require(kLiteralBareRest, literal.tail == LiteralView::Tail::kBase,
                             literal.tail_span, "`..` needs a base expression after it")) {
    take_from_base(context, literal);
  }
}

}  // namespace fieldspec::stable

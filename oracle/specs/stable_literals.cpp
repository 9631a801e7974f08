// Stable Rust: fields and struct literals.

#include "oracle/specs/messages.h"
#include "oracle/specs/stable.h"
#include "oracle/specs/stable_answers.h"

namespace fieldspec::stable {

const Rule kNoFieldDefault{
    .id = "stable.field.no-default",
    .section = "Fields",
    .statement = "A field is a name and a type, with no value after it.",
    .code = code_of(kUnstableFeature),
};

void refuse_default(Context& context, const DefaultSyntax& syntax) {
  context.fail(kNoFieldDefault,
               messages::needless_default(syntax, "this field may not have a default value"));
}

const Rule kLiteralDuplicateField{
    .id = "stable.literal.duplicate-field",
    .section = "Struct literals",
    .statement = "A literal writes each field at most once.",
    .code = code_of(kFieldWrittenTwice),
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
    .code = code_of(kNonExhaustiveLiteral),
};

const Rule kLiteralFieldPrivacy{
    .id = "stable.literal.field-privacy",
    .section = "Privacy",
    .statement = "Each field that a literal writes is visible there.",
    .code = code_of(kPrivateField),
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
  const Fields given = written(literal);
  if (!given.is_empty()) {
    context.require(kLiteralFieldPrivacy, given.all(is_visible), messages::private_written,
                    literal);
  }
  for (LiteralView::Field& field : literal.fields) {
    if (field.is_written) field.source = LiteralView::Source::kWritten;
  }
  literal.keeps_written_order =
      given.each.size() < 2 || context.applies(kLiteralOrder, literal.span);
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
    .code = code_of(kMissingField),
};

void refuse_omitted(Context& context, const LiteralView& literal) {
  const bool is_complete = omitted(literal).is_empty();
  if (context.require(kLiteralHiddenField, is_complete || fields(literal).all(is_visible),
                      messages::hidden_fields, literal)) {
    context.require(kLiteralMissingField, is_complete, messages::missing_fields, literal);
  }
}

const Rule kBaseLast{
    .id = "stable.base.last",
    .section = "Base expressions",
    .statement = "`..base` ends a literal, with no comma after it.",
    .error = kAfterRest,
};

bool omission(Context& context, const Omission& omission) {
  if (omission.kind == Omission::Kind::kBase || omission.kind == Omission::Kind::kRest) {
    context.require(kBaseLast, omission.is_last, messages::not_last, omission,
                    "nothing may follow this in a literal, not even a comma");
  }
  return false;
}

const Rule kBaseType{
    .id = "stable.base.type",
    .section = "Base expressions",
    .statement = "A base has exactly the type of its literal, generic arguments included.",
    .code = code_of(kMismatchedTypes),
};

const Rule kBaseDropType{
    .id = "stable.base.drop-type",
    .section = "Base expressions",
    .statement = "A base whose type implements `Drop` supplies only fields that are `Copy`.",
    .code = code_of(kMoveOutOfDropType),
};

const Rule kBaseStructOnly{
    .id = "stable.base.struct-only",
    .section = "Base expressions",
    .statement = "Only a struct's literal has a base: a variant's has none.",
    .code = code_of(kBaseOfNonStruct),
};

const Rule kBasePrivacy{
    .id = "stable.base.privacy",
    .section = "Privacy",
    .statement = "Each field that a base supplies is visible at the literal.",
    .code = code_of(kPrivateField),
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
  if (omitted(literal).is_empty()) return;
  // To write a private field is an error already, and that one error covers the others.
  const bool is_met = omitted(literal).all(is_visible) || !written(literal).all(is_visible);
  context.require(kBasePrivacy, is_met, messages::private_in_base, literal);
  if (!context.permit(kBaseFills, literal.tail_span)) return;
  for (LiteralView::Field& field : literal.fields) {
    if (!field.is_written) field.source = LiteralView::Source::kBase;
  }
}

const Rule kLiteralBareRest{
    .id = "stable.literal.bare-rest",
    .section = "Base expressions",
    .statement = "In a literal, `..` is followed by a base.",
    .code = code_of(kBareRest),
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

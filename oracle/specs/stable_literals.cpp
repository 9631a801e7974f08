// Stable Rust: fields and struct literals.
#include <algorithm>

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
    .code = code_of(kUnstableFeature),
};

void refuse_default(Context& context, const DefaultSyntax& syntax) {
  defaults::require_allowed(context, kNoFieldDefault, false, syntax,
                            "this field may not have a default value");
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
    .refereeing = Refereeing::kWithPrivacy,
};

const Rule kLiteralFieldPrivacy{
    .id = "stable.literal.field-privacy",
    .section = "Privacy",
    .statement = "Each field that a literal writes is visible there.",
    .code = code_of(kPrivateField),
    .keeps_meaning = true,
    .refereeing = Refereeing::kWithPrivacy,
};

const Rule kLiteralOrder{
    .id = "stable.literal.order",
    .section = "Struct literals",
    .statement =
        "A literal evaluates its fields in the order in which they are written, and then "
        "its base.",
};

namespace {

// A literal has one error for all of its private fields, at the first that it writes.
void refuse_private(Context& context, const LiteralView& literal) {
  std::vector<const LiteralView::Field*> written;
  for (const LiteralView::Field& field : literal.fields) {
    if (field.is_written && !field.is_visible) written.push_back(&field);
  }
  if (written.empty()) return;
  std::ranges::sort(written, {}, [](const auto* field) { return field->written_at.lo; });
  Fault fault = defaults::private_fields(
      literal, written.front()->written_at,
      [](const auto& field) { return field.is_written && !field.is_visible; });
  for (const LiteralView::Field* field : std::span(written).subspan(1)) {
    fault.labels.push_back({field->written_at, "this field is private too"});
  }
  if (literal.tail != LiteralView::Tail::kNone &&
      std::ranges::any_of(literal.fields, defaults::is_omitted_and_private)) {
    fault.labels.push_back({literal.tail_span, "this leaves out a private field too"});
  }
  context.fail(kLiteralFieldPrivacy, std::move(fault));
}

}  // namespace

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
    if (field.is_visible) context.hold(kLiteralFieldPrivacy, field.written_at);
  }
  refuse_private(context, literal);
  literal.keeps_written_order = written < 2 || context.applies(kLiteralOrder, literal.span);
  return true;
}

const Rule kLiteralHiddenField{
    .id = "stable.literal.hidden-field",
    .section = "Privacy",
    .statement = "Where a field is not visible, leaving fields out does not make a literal valid.",
    .refereeing = Refereeing::kWithPrivacy,
};

const Rule kLiteralMissingField{
    .id = "stable.literal.missing-field",
    .section = "Struct literals",
    .statement = "A literal with no base writes every field.",
    .code = code_of(kMissingField),
};

void refuse_omitted(Context& context, const LiteralView& literal) {
  const std::string missing = list_fields(literal, is_omitted);
  const auto is_hidden = [](const LiteralView::Field& field) { return !field.is_visible; };
  if (!missing.empty() && std::ranges::any_of(literal.fields, is_hidden)) {
    Fault fault = defaults::private_fields(literal, literal.path_span, is_hidden);
    fault.message = fmt::format("no literal can build `{}` here, because of its private {}",
                                literal.type_name, list_fields(literal, is_hidden));
    fault.construct = {};
    context.fail(kLiteralHiddenField, std::move(fault));
    return;
  }
  context.hold(kLiteralHiddenField, literal.path_span);
  if (missing.empty()) {
    context.hold(kLiteralMissingField, literal.path_span);
    return;
  }
  context.fail(
      kLiteralMissingField,
      {.span = literal.path_span,
       .message = fmt::format("this literal of `{}` lacks the {}", literal.type_name, missing),
       .labels = defaults::definitions_of(literal, is_omitted),
       .help = {fmt::format("write the {} in the literal", missing)}});
}

const Rule kBaseLast{
    .id = "stable.base.last",
    .section = "Base expressions",
    .statement = "`..base` ends a literal, with no comma after it.",
    .error = kAfterRest,
};

bool omission(Context& context, const Omission& omission) {
  if (omission.kind == Omission::Kind::kBase || omission.kind == Omission::Kind::kRest) {
    defaults::require_last(context, kBaseLast, omission,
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
    .refereeing = Refereeing::kWithPrivacy,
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
    if (field.is_visible) context.hold(kBasePrivacy, literal.tail_span);
    if (context.permit(kBaseFills, literal.tail_span)) field.source = LiteralView::Source::kBase;
  }
  if (defaults::hides_only_omitted(literal)) {
    context.fail(kBasePrivacy, defaults::private_fields(literal, literal.tail_span,
                                                        defaults::is_omitted_and_private));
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

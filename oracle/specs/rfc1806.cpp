// RFC 1806, default struct fields: omitted fields are filled with no marker, private ones too.
#include <array>

#include "oracle/specs/defaults.h"
#include "oracle/specs/messages.h"
#include "oracle/specs/proposals.h"
#include "oracle/specs/remarks.h"
#include "oracle/specs/stable_answers.h"

namespace fieldspec {
namespace rfc1806 {
namespace {

const Rule kFieldNamed{
    .id = "rfc1806.field.named",
    .section = "Grammar",
    .statement = "A named field of a struct may end in `= value`, its default.",
};

const Rule kFieldNoTuple{
    .id = "rfc1806.field.no-tuple",
    .section = "Grammar",
    .statement = "A tuple field has no default.",
};

const Rule kFieldStructOnly{
    .id = "rfc1806.field.struct-only",
    .section = "Grammar",
    .statement = "A field of an enum variant or of a union has no default.",
    .note = "The text changes the definition of a `struct` alone.",
};

void check_grammar(Context& context, const DefaultSyntax& syntax) {
  const bool is_in_struct = syntax.owner == DefaultSyntax::Owner::kStruct;
  if (context.require(kFieldNoTuple, !syntax.is_positional, messages::needless_default, syntax,
                      "a tuple field may not have a default") &&
      context.require(kFieldStructOnly, is_in_struct, messages::needless_default, syntax,
                      "only a struct's field may have a default")) {
    context.permit(kFieldNamed, syntax.span);
  }
}

const Rule kDefaultConst{
    .id = "rfc1806.default.const",
    .section = "Interpretation",
    .statement = "A default is an expression that a `const` could hold.",
    .note =
        "By today's measure, as the text foresees: `Vec::new()` is valid, though its example is of "
        "an error.",
    .refereeing = Refereeing::kPlain,
    .error = kBadFlow,
};

void check_constant(Context& context, Span span, std::span<const Fault> faults) {
  context.require_none(kDefaultConst, span, messages::not_constant(faults));
}

const Rule kDefaultType{
    .id = "rfc1806.default.type",
    .section = "Interpretation",
    .statement = "A default coerces to the type of its field, as a written value does.",
    .code = code_of(kMismatchedTypes),
    .refereeing = Refereeing::kPlain,
};

void check_type(Context& context, const TypedDefault& typed) {
  context.require_none(kDefaultType, typed.span, messages::mismatches(typed));
}

const Rule kDefaultLintLevel{
    .id = "rfc1806.default.lint-level",
    .section = "Interpretation",
    .statement = "A lint level on a field covers its default.",
    .note = "The text is silent. In stable Rust a level covers all that is written in its field.",
    .refereeing = Refereeing::kPlain,
};

bool cover_default(Context& context, Span span) {
  context.rest_on(kDefaultLintLevel, span);
  return context.applies(kDefaultLintLevel, span);
}

const Rule kDefaultEvaluated{
    .id = "rfc1806.default.evaluated",
    .section = "Interpretation",
    .statement =
        "A default that a literal or a derive takes is evaluated at compile time, and must not "
        "fail.",
    .refereeing = Refereeing::kPlain,
};

void check_evaluates(Context& context, const TakenDefault& taken) {
  context.require(kDefaultEvaluated, !taken.failure, messages::failed_default, taken);
}

const Rule kDefaultUntaken{
    .id = "rfc1806.default.untaken",
    .section = "Interpretation",
    .statement = "Whether a failing default is an error while nothing takes it is left open.",
};

void leave_untaken_open(Context& context, const UntakenDefault& untaken) {
  defaults::leave_failure_open(context, kDefaultUntaken, untaken);
}

const Rule kLiteralFills{
    .id = "rfc1806.literal.fills",
    .section = "Interpretation",
    .statement = "A literal with no base gives each omitted field its default, with no marker.",
};

const Rule kLiteralNeedsDefault{
    .id = "rfc1806.literal.needs-default",
    .section = "Interpretation",
    .statement = "Each field that a literal with no base omits has a default.",
    .code = code_of(kMissingField),
    .refereeing = Refereeing::kPlain,
};

const Rule kPrivacyOmitted{
    .id = "rfc1806.privacy.omitted",
    .section = "Field Privacy",
    .statement = "A field with a default may be omitted where it is not visible.",
    .note = "Writing it there, or taking it from a base, is an error as in stable Rust.",
};

void fill_omitted(Context& context, LiteralView& literal) {
  context.require(kLiteralNeedsDefault, omitted(literal).all(has_default),
                  messages::missing_without_default, literal);
  if (!omitted(literal).with(has_default).all(is_visible)) {
    context.permit(kPrivacyOmitted, literal.path_span);
  }
  defaults::fill_omitted(context, kLiteralFills, literal);
}

const Rule kLiteralNoRest{
    .id = "rfc1806.literal.no-rest",
    .section = "Explicit syntax for opting into field defaults",
    .statement = "A literal does not end in a bare `..`: defaults need no marker, and have none.",
    .code = code_of(kBareRest),
    .refereeing = Refereeing::kPlain,
};

const Rule kPrecedenceWritten{
    .id = "rfc1806.precedence.written",
    .section = "Order of precedence",
    .statement = "A field that is written takes that value, and its default is not used.",
};

const Rule kPrecedenceBase{
    .id = "rfc1806.precedence.base",
    .section = "Order of precedence",
    .statement = "A base supplies every omitted field, and no default is used.",
};

void complete_literal(Context& context, LiteralView& literal) {
  if (!fields(literal).any(has_default)) {
    stable::complete_literal(context, literal);
    return;
  }
  if (!stable::take_written(context, literal)) return;
  const bool has_rest = literal.tail == LiteralView::Tail::kRest;
  if (!context.require(kLiteralNoRest, !has_rest, messages::needless_rest, literal)) return;
  if (literal.tail == LiteralView::Tail::kBase) {
    stable::take_from_base(context, literal);
  } else {
    fill_omitted(context, literal);
  }
  defaults::prefer_over_default(context, kPrecedenceWritten, literal,
                                LiteralView::Source::kWritten);
  defaults::prefer_over_default(context, kPrecedenceBase, literal, LiteralView::Source::kBase);
}

const Rule kDeriveUsesDefaults{
    .id = "rfc1806.derive.uses-defaults",
    .section = "Deriving `Default`",
    .statement = "The derive uses each default, so the type of that field needs no `Default`.",
};

void derive_with_defaults(Context& context, const DeriveInput& input, DerivePlan& plan) {
  defaults::fill_derived(context, kDeriveUsesDefaults, input, plan);
}

const Rule kDeriveBounds{
    .id = "rfc1806.derive.bounds",
    .section = "Deriving `Default`",
    .statement =
        "The derive still bounds a type parameter that occurs only in fields with defaults.",
    .note = "The text does not mention bounds, so they are those of stable Rust.",
};

void keep_bounds(Context& context, const DeriveInput& input, DerivePlan& plan) {
  defaults::keep_bounds(context, kDeriveBounds, input, plan);
}

void amend(Hooks& hooks) {
  hooks.constructs = {.defaults = true, .unmarked_omission = true, .private_omission = true};
  hooks.parsed_default = check_grammar;
  hooks.default_constness = check_constant;
  hooks.default_typed = check_type;
  hooks.field_lints_cover_default = cover_default;
  hooks.default_taken = check_evaluates;
  hooks.default_untaken = leave_untaken_open;
  hooks.complete_literal = complete_literal;
  hooks.derive_fills = derive_with_defaults;
  hooks.derive_relaxes = keep_bounds;
}

constexpr std::array kRules = {
    &kFieldNamed,          &kFieldNoTuple,       &kFieldStructOnly, &kDefaultConst,
    &kDefaultType,         &kDefaultEvaluated,   &kDefaultUntaken,  &kLiteralFills,
    &kLiteralNeedsDefault, &kPrivacyOmitted,     &kLiteralNoRest,   &kPrecedenceWritten,
    &kPrecedenceBase,      &kDeriveUsesDefaults, &kDeriveBounds,    &kDefaultLintLevel};

constexpr Section kSections[] = {
    {"Summary", "Sums up the detailed design."},
    {"Motivation", remarks::kMotivation},
    {"Detailed design", remarks::kHeading},
    {"Grammar"},
    {"Interpretation"},
    {"Order of precedence"},
    {"Deriving `Default`"},
    {"Enabling backwards compatibility",
     "Shows what follows from filling with no marker, private fields included."},
    {"Field Privacy"},
    {"Drawbacks", remarks::kDrawbacks},
    {"Alternatives", remarks::kHeading},
    {"Allow arbitrary expressions instead of just constant expressions", remarks::kAlternative},
    {"Allow `Default::default()` instead of just constant expressions", remarks::kAlternative},
    {"Type inference for fields with defaults", remarks::kAlternative},
    {"Explicit syntax for opting into field defaults"},
    {"Unresolved questions", "Empty."},
};

constexpr Question kQuestions[] = {
    {
        .kind = Question::Kind::kOpen,
        .section = "Interpretation",
        .question =
            "A default is likened both to a `const`, which is evaluated where it is defined, and "
            "to a value written in the literal. Is one that fails an error while nothing takes it?",
        .reading = "The program is `unspecified`.",
        .rule = &kDefaultUntaken,
    },
    {
        .kind = Question::Kind::kContradiction,
        .section = "Interpretation",
        .question = "Any constant expression is allowed, yet `Vec::new()` is shown as an error.",
        .reading = "It was not constant when the text was written. It is now, so it is valid.",
        .rule = &kDefaultConst,
    },
    {
        .kind = Question::Kind::kContradiction,
        .section = "Grammar",
        .question = "The production allows only a path as the field's type, yet the examples give "
                    "defaults to references.",
        .reading = "Any type is allowed.",
        .rule = &kFieldNamed,
    },
    {
        .kind = Question::Kind::kOpen,
        .section = "Interpretation",
        .question = "A default is likened to a value written in the literal. Which lint levels "
                    "cover it: the field's, or those around the literal?",
        .reading = "The field's, since that is where its text stands.",
        .rule = &kDefaultLintLevel,
    },
};

}  // namespace
}  // namespace rfc1806

const Proposal kRfc1806{
    .name = "rfc1806",
    .title = "RFC 1806: default struct fields",
    .rules = rfc1806::kRules,
    .sections = rfc1806::kSections,
    .questions = rfc1806::kQuestions,
    .amend = rfc1806::amend,
    .rivalry = kMeaningOfDefaults,
};

}  // namespace fieldspec

// The derive-manual-default draft: defaults that only `#[derive(Default)]` uses.
#include <array>

#include "oracle/specs/defaults.h"
#include "oracle/specs/messages.h"
#include "oracle/specs/proposals.h"
#include "oracle/specs/remarks.h"
#include "oracle/specs/stable_answers.h"

namespace fieldspec {
namespace derive_manual_default {
namespace {

const Rule kFieldStruct{
    .id = "derive-manual-default.field.struct",
    .section = "Grammar",
    .statement = "A field of a struct, named or positional, may end in `= value`, its default.",
    .note = "Without the derive a default is checked, and has no effect.",
};

const Rule kFieldVariant{
    .id = "derive-manual-default.field.variant",
    .section = "Future possibilities",
    .statement = "Whether a field of an enum variant may have a default is left open.",
};

void check_grammar(Context& context, const DefaultSyntax& syntax) {
  switch (syntax.owner) {
    case DefaultSyntax::Owner::kStruct:
      context.permit(kFieldStruct, syntax.span);
      break;
    case DefaultSyntax::Owner::kVariant:
      context.leave_open(kFieldVariant, syntax.span, "may a variant's field have a default?");
      break;
    case DefaultSyntax::Owner::kUnion:
      stable::refuse_default(context, syntax);
      break;
  }
}

const Rule kDefaultConst{
    .id = "derive-manual-default.default.const",
    .section = "Default fields values are `const` contexts",
    .statement = "A default is a constant expression, with or without the derive.",
    .refereeing = Refereeing::kPlain,
    .error = kBadFlow,
};

void check_constant(Context& context, Span span, std::span<const Fault> faults) {
  context.require_none(kDefaultConst, span, messages::not_constant(faults));
}

const Rule kDefaultUnifies{
    .id = "derive-manual-default.default.unifies",
    .section = "Defining defaults",
    .statement =
        "The type of a default unifies with the type of its field. Coercing to it is not enough.",
    .code = code_of(kMismatchedTypes),
    .note =
        "So an array does not become a slice, nor a function a pointer. An expression that never "
        "returns still has any type.",
    .refereeing = Refereeing::kPlain,
};

void check_unifies(Context& context, const TypedDefault& typed) {
  if (typed.mismatches.empty()) {
    context.require(kDefaultUnifies, !typed.changes_type(), messages::coerced_default, typed);
  } else {
    context.require_none(kDefaultUnifies, typed.span, messages::mismatches(typed));
  }
}

const Rule kDefaultLintLevel{
    .id = "derive-manual-default.default.lint-level",
    .section = "Defining defaults",
    .statement = "A lint level on a field covers its default.",
    .refereeing = Refereeing::kPlain,
};

bool cover_default(Context& context, Span span) { return context.applies(kDefaultLintLevel, span); }

const Rule kDefaultEvaluated{
    .id = "derive-manual-default.default.evaluated",
    .section = "Default fields values are `const` contexts",
    .statement = "A default that the derive takes is evaluated at compile time, and must not fail.",
    .refereeing = Refereeing::kPlain,
};

void check_evaluates(Context& context, const TakenDefault& taken) {
  context.require(kDefaultEvaluated, !taken.failure, messages::failed_default, taken);
}

const Rule kDefaultUntaken{
    .id = "derive-manual-default.default.untaken",
    .section = "Defining defaults",
    .statement = "Whether a failing default is an error while no derive takes it is left open.",
};

void leave_untaken_open(Context& context, const UntakenDefault& untaken) {
  defaults::leave_failure_open(context, kDefaultUntaken, untaken);
}

const Rule kLiteralNoDefaults{
    .id = "derive-manual-default.literal.no-defaults",
    .section = "Summary",
    .statement = "A literal never uses a default: it writes every field or has a base.",
    .note =
        "The codes are those of stable Rust: E0063 for an omitted field, E0797 for a bare `..`.",
    .refereeing = Refereeing::kPlain,
};

void complete_literal(Context& context, LiteralView& literal) {
  // An omission that defaults would not mend is an error of stable Rust.
  const bool needs_defaults = literal.tail != LiteralView::Tail::kBase &&
                              !omitted(literal).is_empty() && omitted(literal).all(has_default) &&
                              fields(literal).all(is_visible);
  if (needs_defaults && !stable::take_written(context, literal)) return;
  if (fields(literal).any(has_default)) {
    context.require(kLiteralNoDefaults, !needs_defaults, messages::only_the_derive, literal);
  }
  if (!needs_defaults) stable::complete_literal(context, literal);
}

const Rule kDeriveUsesDefaults{
    .id = "derive-manual-default.derive.uses-defaults",
    .section = "`#[derive(Default)]`",
    .statement =
        "The derive uses each default, and fills the other fields with `Default::default()`.",
};

void derive_with_defaults(Context& context, const DeriveInput& input, DerivePlan& plan) {
  defaults::fill_derived(context, kDeriveUsesDefaults, input, plan);
}

const Rule kDeriveBounds{
    .id = "derive-manual-default.derive.bounds",
    .section = "Bounds",
    .statement =
        "The derive still bounds a type parameter that occurs only in fields with defaults.",
};

void keep_bounds(Context& context, const DeriveInput& input, DerivePlan& plan) {
  defaults::keep_bounds(context, kDeriveBounds, input, plan);
}

void amend(Hooks& hooks) {
  hooks.constructs = {.defaults = true, .uncoerced_defaults = true};
  hooks.parsed_default = check_grammar;
  hooks.default_constness = check_constant;
  hooks.default_typed = check_unifies;
  hooks.field_lints_cover_default = cover_default;
  hooks.default_taken = check_evaluates;
  hooks.default_untaken = leave_untaken_open;
  hooks.complete_literal = complete_literal;
  hooks.derive_fills = derive_with_defaults;
  hooks.derive_relaxes = keep_bounds;
}

constexpr std::array kRules = {&kFieldStruct,    &kFieldVariant,      &kDefaultConst,
                               &kDefaultUnifies, &kDefaultLintLevel,  &kDefaultEvaluated,
                               &kDefaultUntaken, &kLiteralNoDefaults, &kDeriveUsesDefaults,
                               &kDeriveBounds};

constexpr Section kSections[] = {
    {"Summary"},
    {"Motivation", remarks::kHeading},
    {"Boilerplate reduction", remarks::kMotivation},
    {"Usage by other `#[derive(..)]` macros", remarks::kMotivation},
    {"`serde`", remarks::kMotivation},
    {"`structopt`", remarks::kMotivation},
    {"`derive_builder`", remarks::kMotivation},
    {"Conclusion", remarks::kMotivation},
    {"Guide-level explanation", remarks::kHeading},
    {"Deriving `Default`", "Introduces what the reference section on the derive states."},
    {"Default fields values are `const` contexts"},
    {"Reference-level explanation", remarks::kHeading},
    {"Grammar"},
    {"Defining defaults"},
    {"`#[derive(Default)]`"},
    {"Bounds"},
    {"Drawbacks", remarks::kDrawbacks},
    {"Rationale and alternatives", remarks::kAlternative},
    {"Provided associated items as precedent", remarks::kRationale},
    {"Prior art", "Empty."},
    {"Unresolved questions", "Lists none."},
    {"Future possibilities"},
};

constexpr Question kQuestions[] = {
    {
        .kind = Question::Kind::kOpen,
        .section = "Future possibilities",
        .question = "The grammar extends productions that variants share, but support for variants "
                    "is put off. May their fields have defaults?",
        .reading = "The program is `unspecified`.",
        .rule = &kFieldVariant,
    },
    {
        .kind = Question::Kind::kOpen,
        .section = "Defining defaults",
        .question = "Is a default that fails an error while no derive takes it?",
        .reading = "The program is `unspecified`.",
        .rule = &kDefaultUntaken,
    },
    {
        .kind = Question::Kind::kContradiction,
        .section = "`structopt`",
        .question = "Its example gives an `f64` field an integer default, which does not unify.",
        .reading = "A slip in the example: the types must unify.",
        .rule = &kDefaultUnifies,
    },
};

}  // namespace
}  // namespace derive_manual_default

const Proposal kDeriveManualDefault{
    .name = "derive-manual-default",
    .title = "Draft: manual defaults for the derive",
    .rules = derive_manual_default::kRules,
    .sections = derive_manual_default::kSections,
    .questions = derive_manual_default::kQuestions,
    .amend = derive_manual_default::amend,
    .rivalry = kMeaningOfDefaults,
};

}  // namespace fieldspec

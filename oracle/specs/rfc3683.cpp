// RFC 3683, `#[derive(Default)]` on enum variants with data.
#include <algorithm>
#include <array>

#include "oracle/specs/proposals.h"
#include "oracle/specs/remarks.h"
#include "oracle/specs/stable.h"
#include "oracle/specs/stable_answers.h"

namespace fieldspec {
namespace rfc3683 {
namespace {

const Rule kVariantWithFields{
    .id = "rfc3683.variant.with-fields",
    .section = "Guide-level explanation",
    .statement =
        "`#[default]` may mark a tuple or struct variant, which the derive then fills as it would "
        "a struct.",
    .note =
        "As in stable Rust, exactly one variant is marked, and not a `#[non_exhaustive]` one. "
        "Joined with rfc3681, a field with a default takes it.",
};

const Rule kVariantEmpty{
    .id = "rfc3683.variant.empty",
    .section = "Summary",
    .statement = "`#[default]` may mark a tuple or struct variant that has no fields.",
    .note = "The summary says so, although the unresolved questions ask it again.",
};

bool admit_variant(Context& context, const DeriveInput::Variant& variant) {
  if (variant.is_unit) return true;
  if (!variant.fields.empty()) return context.permit(kVariantWithFields, variant.name_span);
  context.rest_on(kVariantEmpty, variant.name_span);
  return context.permit(kVariantEmpty, variant.name_span);
}

const Rule kFieldsDefault{
    .id = "rfc3683.fields.default",
    .section = "Guide-level explanation",
    .statement =
        "The type of each field of the marked variant implements `Default`; the error is at the "
        "field. Other variants' fields need not.",
    .code = code_of(kUnmetBound),
    .refereeing = Refereeing::kPlain,
};

const Rule kBoundsWithFields{
    .id = "rfc3683.bounds.with-fields",
    .section = "Drawbacks",
    .statement =
        "If the marked variant has fields, the impl bounds every type parameter by `Default`, as a "
        "struct's does.",
    .note =
        "Joined with rfc3681, only those in a field filled with `Default::default()` stay bounded.",
};

const Rule kBoundsFieldless{
    .id = "rfc3683.bounds.fieldless",
    .section = "Reference-level explanation",
    .statement = "If the marked variant has no fields, the impl bounds no type parameter.",
    .note = "That is so for a unit variant in stable Rust, and an empty variant is read alike.",
};

void demand_of_variant(Context& context, const DeriveInput& input, DerivePlan& plan) {
  if (!input.is_enum) {
    stable::derive_demands(context, input, plan);
    return;
  }
  if (std::ranges::count(plan.fills, DeriveFill::kTrait) > 0) {
    context.require_of_expansion(kFieldsDefault, input.derive_span, stable::kTraitBounds,
                                 std::string(stable::kDeriveHelp));
  }
  if (input.type_param_count == 0) return;
  if (plan.fills.empty() && !input.variants[plan.variant].is_unit) {
    context.rest_on(kBoundsFieldless, input.derive_span);
  }
  const bool bounded = plan.fills.empty() ? !context.applies(kBoundsFieldless, input.derive_span)
                                          : context.applies(kBoundsWithFields, input.derive_span);
  plan.bounded.assign(input.type_param_count, bounded);
}

void amend(Hooks& hooks) {
  hooks.constructs.any_default_variant = true;
  hooks.admits_default_variant = admit_variant;
  hooks.derive_demands = demand_of_variant;
}

constexpr std::array kRules = {&kVariantWithFields, &kVariantEmpty, &kFieldsDefault,
                               &kBoundsWithFields, &kBoundsFieldless};

constexpr Section kSections[] = {
    {"Summary"},
    {"Motivation", remarks::kMotivation},
    {"Guide-level explanation"},
    {"Reference-level explanation"},
    {"Drawbacks"},
    {"Rationale and alternatives", remarks::kRationale},
    {"Prior art", remarks::kPriorArt},
    {"Procedural macros", remarks::kPriorArt},
    {"`#[derive(Derivative)]`", remarks::kPriorArt},
    {"`#[derive(SmartDefault)]`", remarks::kPriorArt},
    {"Unresolved questions", "Two questions, which the summary and the drawbacks answer for now."},
    {"Future possibilities", remarks::kHeading},
    {"Overriding default values",
     "Describes the join with rfc3681, whose rules for the derive then apply."},
};

constexpr Question kQuestions[] = {
    {
        .kind = Question::Kind::kContradiction,
        .section = "Unresolved questions",
        .question = "May `#[default]` mark a tuple or struct variant with no fields? The summary "
                    "says so; this section asks.",
        .reading = "It may.",
        .rule = &kVariantEmpty,
    },
    {
        .kind = Question::Kind::kOpen,
        .section = "Unresolved questions",
        .question = "Should this wait for derives that bound only what they need?",
        .reading = "It does not: the bounds are as imperfect as a struct's.",
        .rule = &kBoundsWithFields,
    },
    {
        .kind = Question::Kind::kOpen,
        .section = "Reference-level explanation",
        .question = "Does an empty `V()` or `V {}` bound the type parameters, as a variant with "
                    "fields does, or bound none, as a unit variant does?",
        .reading = "It bounds none.",
        .rule = &kBoundsFieldless,
    },
};

}  // namespace
}  // namespace rfc3683

const Proposal kRfc3683{
    .name = "rfc3683",
    .title = "RFC 3683: deriving Default for variants with data",
    .rules = rfc3683::kRules,
    .sections = rfc3683::kSections,
    .questions = rfc3683::kQuestions,
    .amend = rfc3683::amend,
};

}  // namespace fieldspec

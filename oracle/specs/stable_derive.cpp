// Stable Rust: `#[derive(Default)]` and `#[default]`.
#include <algorithm>

#include "oracle/specs/messages.h"
#include "oracle/specs/stable.h"
#include "oracle/specs/stable_answers.h"

namespace fieldspec {
namespace stable {

const Rule kDeriveUnitVariant{
    .id = "stable.derive.unit-variant",
    .section = "Deriving Default",
    .statement = "`#[default]` marks a unit variant: one with no parentheses and no braces.",
};

bool admits_default_variant(Context& context, const DeriveInput::Variant& variant) {
  return context.require(kDeriveUnitVariant, variant.is_unit, messages::unfit_variant, variant);
}

const Rule kDeriveFields{
    .id = "stable.derive.fields",
    .section = "Deriving Default",
    .statement =
        "The derive fills a struct's fields with `Default::default()`, in declaration "
        "order, so the type of each field that it fills implements `Default`.",
    .code = code_of(kUnmetBound),
};

const Rule kDeriveBounds{
    .id = "stable.derive.bounds",
    .section = "Deriving Default",
    .statement =
        "The impl for a struct bounds every type parameter by `Default`, needed or not. "
        "The impl for an enum with a unit default bounds none.",
};

// A default has been refused already. Demanding `Default` of its field would only add a false
// error.
void derive_fills(Context& /*context*/, const DeriveInput& input, DerivePlan& plan) {
  const std::vector<DeriveInput::Field>& fields = input.variants[plan.variant].fields;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (fields[i].has_default) plan.fills[i] = DeriveFill::kConstant;
  }
}

void derive_demands(Context& context, const DeriveInput& input, DerivePlan& plan) {
  if (std::ranges::count(plan.fills, DeriveFill::kTrait) > 0) {
    context.require_of_expansion(kDeriveFields, input.derive_span, kTraitBounds,
                                 std::string(kDeriveHelp));
  }
  if (input.type_param_count > 0 && context.applies(kDeriveBounds, input.derive_span)) {
    plan.bounded.assign(input.type_param_count, !input.is_enum);
  }
}

const Rule kDeriveNeedsVariant{
    .id = "stable.derive.needs-variant",
    .section = "Deriving Default",
    .statement = "An enum that derives `Default` marks a variant with `#[default]`.",
    .code = code_of(kNoDefaultVariant),
};

const Rule kDeriveOneVariant{
    .id = "stable.derive.one-variant",
    .section = "Deriving Default",
    .statement = "No more than one variant has `#[default]`.",
};

const Rule kDeriveExhaustiveVariant{
    .id = "stable.derive.exhaustive-variant",
    .section = "Deriving Default",
    .statement = "The variant with `#[default]` is not `#[non_exhaustive]`.",
};

namespace {

std::optional<std::size_t> choose_variant(Context& context, const DeriveInput& input) {
  const auto marks = std::ranges::count(input.variants, true, &DeriveInput::Variant::is_marked);
  if (!context.require(kDeriveNeedsVariant, marks > 0, messages::at_derive, input,
                       "no variant of this enum has `#[default]`") ||
      !context.require(kDeriveOneVariant, marks == 1, messages::at_derive, input,
                       "more than one variant has `#[default]`")) {
    return std::nullopt;
  }
  const auto marked = std::ranges::find(input.variants, true, &DeriveInput::Variant::is_marked);
  if (!context.hooks().admits_default_variant(context, *marked) ||
      !context.require(kDeriveExhaustiveVariant, !marked->is_non_exhaustive, messages::at_variant,
                       *marked, "the default variant may not be `#[non_exhaustive]`")) {
    return std::nullopt;
  }
  return marked - input.variants.begin();
}

}  // namespace
}  // namespace stable

std::optional<DerivePlan> plan_derive(Context& context, const DeriveInput& input) {
  const std::optional<std::size_t> variant =
      input.is_enum ? stable::choose_variant(context, input) : 0;
  if (!variant) return std::nullopt;
  DerivePlan plan{
      .variant = *variant,
      .fills = std::vector(input.variants[*variant].fields.size(), DeriveFill::kTrait),
      .bounded = std::vector(input.type_param_count, false),
  };
  context.hooks().derive_fills(context, input, plan);
  context.hooks().derive_demands(context, input, plan);
  context.hooks().derive_relaxes(context, input, plan);
  return plan;
}

}  // namespace fieldspec

#include "oracle/specs/defaults.h"

#include <utility>

namespace fieldspec::defaults {

void prefer_over_default(Context& context, const Rule& rule, LiteralView& literal,
                         LiteralView::Source source) {
  for (LiteralView::Field& field : literal.fields) {
    if (field.has_default && field.source == source && !context.applies(rule, literal.span)) {
      field.source = LiteralView::Source::kDefault;
    }
  }
}

void fill_omitted(Context& context, const Rule& rule, LiteralView& literal) {
  for (LiteralView::Field& field : literal.fields) {
    if (!field.is_written && field.has_default && context.permit(rule, literal.span)) {
      field.source = LiteralView::Source::kDefault;
    }
  }
}

void fill_derived(Context& context, const Rule& rule, const DeriveInput& input, DerivePlan& plan) {
  const std::vector<DeriveInput::Field>& fields = input.variants[plan.variant].fields;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (fields[i].has_default && context.applies(rule, fields[i].span)) {
      plan.fills[i] = DeriveFill::kConstant;
    }
  }
}

std::vector<bool> params_needing_default(const DeriveInput& input, const DerivePlan& plan) {
  std::vector<bool> needed(input.type_param_count, false);
  const std::vector<DeriveInput::Field>& fields = input.variants[plan.variant].fields;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (plan.fills[i] != DeriveFill::kTrait) continue;
    for (const std::size_t param : fields[i].type_params) needed[param] = true;
  }
  return needed;
}

void keep_bounds(Context& context, const Rule& rule, const DeriveInput& input, DerivePlan& plan) {
  if (input.is_enum) return;
  std::vector<bool> needed = params_needing_default(input, plan);
  if (needed != plan.bounded && !context.applies(rule, input.derive_span)) {
    plan.bounded = std::move(needed);
  }
}

void leave_failure_open(Context& context, const Rule& rule, const UntakenDefault& untaken) {
  if (const std::optional<Fault> failure = untaken.failure()) {
    context.leave_open(
        rule, failure->span,
        "is a default that fails an error while nothing takes it? (" + failure->message + ")");
  }
}

}  // namespace fieldspec::defaults

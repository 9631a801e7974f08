#include "oracle/specs/defaults.h"

#include <algorithm>

namespace fieldspec::defaults {

bool is_omitted(const LiteralView::Field& field) { return !field.is_written; }

bool is_omitted_without_default(const LiteralView::Field& field) {
  return !field.is_written && !field.has_default;
}

bool has_any_default(const LiteralView& literal) {
  return std::ranges::any_of(literal.fields, &LiteralView::Field::has_default);
}

bool relies_on_defaults(const LiteralView& literal) {
  return literal.tail != LiteralView::Tail::kBase &&
         std::ranges::any_of(literal.fields, is_omitted) &&
         std::ranges::all_of(literal.fields, [](const LiteralView::Field& field) {
           return field.is_visible && (field.is_written || field.has_default);
         });
}

std::string list_fields(const LiteralView& literal, const FieldTest& test) {
  constexpr std::size_t kMostNamed = 4;
  std::string names;
  std::size_t count = 0;
  for (const LiteralView::Field& field : literal.fields) {
    if (!test(field) || ++count > kMostNamed) continue;
    names += fmt::format("{}`{}`", count == 1 ? "" : ", ", field.name);
  }
  if (count == 0) return {};
  if (count > kMostNamed) names += fmt::format(" and {} more", count - kMostNamed);
  return (count == 1 ? "field " : "fields ") + names;
}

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
    if (is_omitted(field) && field.has_default && context.permit(rule, literal.span)) {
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

void require_evaluates(Context& context, const Rule& rule, Span literal,
                       const std::optional<Fault>& failure) {
  if (failure) {
    context.fail(rule, *failure);
  } else {
    context.hold(rule, literal);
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

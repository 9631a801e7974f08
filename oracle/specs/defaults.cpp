#include "oracle/specs/defaults.h"

#include <algorithm>

namespace fieldspec::defaults {

namespace {

constexpr std::size_t kMostNamed = 4;

}  // namespace

bool is_omitted(const LiteralView::Field& field) { return !field.is_written; }

bool is_omitted_without_default(const LiteralView::Field& field) {
  return !field.is_written && !field.has_default;
}

bool is_omitted_and_private(const LiteralView::Field& field) {
  return !field.is_written && !field.is_visible;
}

bool hides_only_omitted(const LiteralView& literal) {
  return std::ranges::any_of(literal.fields, is_omitted_and_private) &&
         std::ranges::none_of(literal.fields, [](const LiteralView::Field& field) {
           return field.is_written && !field.is_visible;
         });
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

std::vector<SpanLabel> definitions_of(const LiteralView& literal, const FieldTest& test) {
  std::vector<SpanLabel> labels;
  for (const LiteralView::Field& field : literal.fields) {
    if (!test(field) || labels.size() == kMostNamed) continue;
    labels.push_back({field.defined_at, fmt::format("`{}` is defined here", field.name)});
  }
  return labels;
}

Fault private_fields(const LiteralView& literal, Span span, const FieldTest& test) {
  const std::string fields = list_fields(literal, test);
  return {.span = span,
          .message = fmt::format("{} of `{}` {} private", fields, literal.type_name,
                                 std::ranges::count_if(literal.fields, test) == 1 ? "is" : "are"),
          .construct = literal.span,
          .labels = definitions_of(literal, test),
          .help = {fmt::format("add `pub` to the {}", fields)}};
}

bool require_allowed(Context& context, const Rule& rule, bool is_allowed,
                     const DefaultSyntax& syntax, const char* message) {
  if (is_allowed) return context.hold(rule, syntax.span);
  return context.fail(
      rule, {.span = syntax.span, .message = message, .help = {"remove the default and its `=`"}});
}

void require_last(Context& context, const Rule& rule, const Omission& rest, const char* message) {
  if (rest.is_last) {
    context.hold(rule, rest.span);
  } else {
    context.fail(rule, {.span = rest.span,
                        .message = message,
                        .help = {"put it last in the literal, and remove the comma after it"}});
  }
}

void require_none(Context& context, const Rule& rule, Span span, std::span<const Fault> faults,
                  const std::string& help, const std::vector<SpanLabel>& labels) {
  std::vector<Fault> helped(faults.begin(), faults.end());
  for (Fault& fault : helped) {
    fault.help.push_back(help);
    fault.labels.insert(fault.labels.end(), labels.begin(), labels.end());
  }
  context.require_none(rule, span, helped);
}

void require_constant(Context& context, const Rule& rule, Span span,
                      std::span<const Fault> not_constant) {
  require_none(context, rule, span, not_constant,
               "use only what a `const` item could hold, or compute the value in a constructor");
}

void require_type(Context& context, const Rule& rule, const TypedDefault& typed) {
  require_none(context, rule, typed.span, typed.mismatches,
               fmt::format("give the default the type `{}`", typed.type_name),
               {{typed.type_span, "the field's type"}});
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
    Fault fault = *failure;
    fault.labels.push_back({literal, "the default is evaluated for this"});
    fault.help.emplace_back("change the default so that it evaluates");
    context.fail(rule, std::move(fault));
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

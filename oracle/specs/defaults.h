// Steps that the proposals for field defaults have in common. Each takes the rule that orders it.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "oracle/specs/hooks.h"

namespace fieldspec::defaults {

using FieldTest = std::function<bool(const LiteralView::Field&)>;

bool is_omitted(const LiteralView::Field& field);
bool is_omitted_without_default(const LiteralView::Field& field);
bool is_omitted_and_private(const LiteralView::Field& field);
// Whether the literal has private fields and writes none, for which it would already have an error.
bool hides_only_omitted(const LiteralView& literal);
bool has_any_default(const LiteralView& literal);
// Whether the literal has no base and omits fields, all of them visible and with defaults.
bool relies_on_defaults(const LiteralView& literal);

// "field `a`" or "fields `a`, `b`", for those that pass the test. Empty if none does.
std::string list_fields(const LiteralView& literal, const FieldTest& test);

// A label at the definition of each of the first few fields that pass the test.
std::vector<SpanLabel> definitions_of(const LiteralView& literal, const FieldTest& test);

// An error at `span`, that the fields which pass the test are private.
Fault private_fields(const LiteralView& literal, Span span, const FieldTest& test);

// `rule` allows a default on such a field only if `is_allowed`. Returns whether it is met or
// waived.
bool require_allowed(Context& context, const Rule& rule, bool is_allowed,
                     const DefaultSyntax& syntax, const char* message);

// `rule` demands that nothing follows a `..`.
void require_last(Context& context, const Rule& rule, const Omission& rest, const char* message);

// As `Context::require_none`, with help for each fault.
void require_none(Context& context, const Rule& rule, Span span, std::span<const Fault> faults,
                  const std::string& help, const std::vector<SpanLabel>& labels = {});

// `rule` demands that a default is a constant expression.
void require_constant(Context& context, const Rule& rule, Span span,
                      std::span<const Fault> not_constant);

// `rule` demands that a default has, or coerces to, the type of its field.
void require_type(Context& context, const Rule& rule, const TypedDefault& typed);

// `rule` lets each value from `source` win over the field's default.
void prefer_over_default(Context& context, const Rule& rule, LiteralView& literal,
                         LiteralView::Source source);

// `rule` fills each omitted field that has a default.
void fill_omitted(Context& context, const Rule& rule, LiteralView& literal);

// `rule` has the derive use each default of the chosen variant.
void fill_derived(Context& context, const Rule& rule, const DeriveInput& input, DerivePlan& plan);

// The type parameters that occur in a field which the derive fills with `Default::default()`.
std::vector<bool> params_needing_default(const DeriveInput& input, const DerivePlan& plan);

// `rule` keeps the bounds that defaults have made needless.
void keep_bounds(Context& context, const Rule& rule, const DeriveInput& input, DerivePlan& plan);

// `rule` demands that a default which is taken evaluates.
void require_evaluates(Context& context, const Rule& rule, Span literal,
                       const std::optional<Fault>& failure);

// `rule` leaves open whether a failing default is an error while nothing takes it.
void leave_failure_open(Context& context, const Rule& rule, const UntakenDefault& untaken);

}  // namespace fieldspec::defaults

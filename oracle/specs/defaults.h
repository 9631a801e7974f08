// Steps that the proposals for field defaults have in common. Each takes the rule that orders it.
#pragma once

#include <vector>

#include "oracle/specs/hooks.h"

namespace fieldspec::defaults {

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

// `rule` leaves open whether a failing default is an error while nothing takes it.
void leave_failure_open(Context& context, const Rule& rule, const UntakenDefault& untaken);

}  // namespace fieldspec::defaults

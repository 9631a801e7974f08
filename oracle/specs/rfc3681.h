// The parts of RFC 3681 that its list of sections and its overlays refer to.
#pragma once

#include <array>

#include "oracle/specs/hooks.h"

namespace fieldspec::rfc3681 {

extern const Rule kFieldNoTuple;
extern const Rule kRestPrivacy;
extern const Rule kRestNoFields;
extern const Rule kRestNoDefaults;
extern const Rule kRestExplicit;
extern const Rule kDefaultCoerces;
extern const Rule kNonExhaustiveStruct;
extern const Rule kNonExhaustiveVariant;
extern const Rule kDeriveBounds;
extern const Rule kDeriveVariant;
extern const Rule kDeriveMixedVariant;

void check_grammar(Context& context, const DefaultSyntax& syntax);
void check_non_exhaustive(Context& context, const DefaultedType& type);
void skip_untaken(Context& context, const UntakenDefault& untaken);
void derive_with_defaults(Context& context, const DeriveInput& input, DerivePlan& plan);
bool may_relax_bounds(const DeriveInput& input);
void drop_needless_bounds(Context& context, const DeriveInput& input, DerivePlan& plan);

// rfc3681_text.cpp
extern const std::array<Section, 64> kSections;
extern const std::array<Question, 10> kQuestions;

}  // namespace fieldspec::rfc3681

// The rules of stable Rust that the phases apply themselves. The stable_*.cpp files state them.
#pragma once

#include "oracle/base/context.h"

namespace fieldspec::stable {

// The language at large. Each of these has many kinds of error, so a fault brings its own.
extern const Rule kGrammar;
extern const Rule kMacroExpansion;
extern const Rule kAttributeValid;
extern const Rule kNameResolution;
extern const Rule kNamePrivacy;
extern const Rule kItemWellFormed;
extern const Rule kItemCoherence;
extern const Rule kTypeAgreement;
extern const Rule kTraitBounds;
extern const Rule kPatternValid;
extern const Rule kPatternExhaustive;
extern const Rule kControlTarget;
extern const Rule kUnsafeRequired;
extern const Rule kOverflowingLiterals;

// Fields, in literals, patterns and places.
extern const Rule kLiteralDuplicateField;
extern const Rule kLiteralUnknownField;
extern const Rule kBaseType;
extern const Rule kBaseDropType;
extern const Rule kFieldPrivacy;
extern const Rule kPatternFieldPrivacy;
extern const Rule kPatternNonExhaustive;

// Constants.
extern const Rule kConstExpression;
extern const Rule kConstEvaluation;

// Flow.
extern const Rule kInitDefinite;
extern const Rule kMoveUseAfter;
extern const Rule kMoveOutOf;
extern const Rule kAssignOnce;
extern const Rule kMutablePlace;
extern const Rule kBorrowConflict;
extern const Rule kBorrowOutlives;
extern const Rule kLifetimeBounds;
extern const Rule kDropFieldOrder;

}  // namespace fieldspec::stable

// What stable Rust answers at the named points, in pieces that a proposal can keep.
#pragma once

#include "oracle/specs/hooks.h"

namespace fieldspec::stable {

// stable_literals.cpp
extern const Rule kNoFieldDefault;
extern const Rule kBaseLast;
extern const Rule kLiteralNonExhaustive;
extern const Rule kLiteralFieldPrivacy;
extern const Rule kLiteralOrder;
extern const Rule kLiteralMissingField;
extern const Rule kLiteralHiddenField;
extern const Rule kLiteralBareRest;
extern const Rule kBaseStructOnly;
extern const Rule kBasePrivacy;
extern const Rule kBaseFills;

void refuse_default(Context& context, const DefaultSyntax& syntax);
bool omission(Context& context, const Omission& omission);
// What every literal needs, however it ends. False if the type cannot be built here at all.
bool take_written(Context& context, LiteralView& literal);
void take_from_base(Context& context, LiteralView& literal);
void refuse_omitted(Context& context, const LiteralView& literal);
void complete_literal(Context& context, LiteralView& literal);

// stable_derive.cpp
extern const Rule kDeriveNeedsVariant;
extern const Rule kDeriveOneVariant;
extern const Rule kDeriveUnitVariant;
extern const Rule kDeriveExhaustiveVariant;
extern const Rule kDeriveFields;
extern const Rule kDeriveBounds;

inline constexpr std::string_view kDeriveHelp =
    "add `#[derive(Default)]` to the field's type, or implement `Default` for it";

bool admits_default_variant(Context& context, const DeriveInput::Variant& variant);
void derive_fills(Context& context, const DeriveInput& input, DerivePlan& plan);
void derive_demands(Context& context, const DeriveInput& input, DerivePlan& plan);

}  // namespace fieldspec::stable

// Stable Rust as a proposal: the ground that the others amend.
#include "oracle/specs/stable.h"

#include <array>

#include "oracle/specs/messages.h"
#include "oracle/specs/proposals.h"
#include "oracle/specs/stable_answers.h"

namespace fieldspec {
namespace stable {
namespace {

// Stable Rust has no defaults. Where a proposal adds them and says no more, a default is held to
// the rules for any other constant.
void treat_defaults_as_constants(Hooks& hooks) {
  hooks.defaulted_type = [](Context&, const DefaultedType&) {};
  hooks.default_names = [](Context& context, Span span, std::span<const Fault> unresolved) {
    context.require_none(kNameResolution, span, unresolved);
  };
  hooks.default_uses_generics = [](Context&, Span) {};
  hooks.default_typed = [](Context& context, const TypedDefault& typed) {
    context.require_none(kTypeAgreement, typed.span, typed.mismatches);
  };
  hooks.default_constness = [](Context& context, Span span, std::span<const Fault> not_constant) {
    context.require_none(kConstExpression, span, not_constant);
  };
  hooks.field_lints_cover_default = [](Context&, Span) { return true; };
  hooks.default_taken = [](Context& context, const TakenDefault& taken) {
    context.require(kConstEvaluation, !taken.failure, messages::failed_default, taken);
  };
  hooks.default_timing = [](Context&, const DefaultSite& site) {
    return site.kind == DefaultSite::Kind::kGenericCode ? Timing::kNotHere : Timing::kCompileTime;
  };
  hooks.default_points_into_crate = [](Context&, Span, Symbol, bool) {};
  hooks.default_untaken = [](Context&, const UntakenDefault&) {};
}

void amend(Hooks& hooks) {
  hooks.parsed_default = refuse_default;
  hooks.omission = omission;
  hooks.infers_literal_type = [](Context&, const ExpectedType&) { return false; };
  hooks.complete_literal = complete_literal;
  hooks.admits_default_variant = admits_default_variant;
  hooks.derive_fills = derive_fills;
  hooks.derive_demands = derive_demands;
  hooks.derive_relaxes = [](Context&, const DeriveInput&, DerivePlan&) {};
  hooks.flow = flow_hooks();
  treat_defaults_as_constants(hooks);
}

constexpr std::array kRules = {&kNoFieldDefault,
                               &kLiteralMissingField,
                               &kLiteralDuplicateField,
                               &kLiteralUnknownField,
                               &kLiteralOrder,
                               &kBaseLast,
                               &kLiteralBareRest,
                               &kBaseType,
                               &kBaseStructOnly,
                               &kBaseFills,
                               &kBaseDropType,
                               &kLiteralFieldPrivacy,
                               &kLiteralHiddenField,
                               &kBasePrivacy,
                               &kFieldPrivacy,
                               &kPatternFieldPrivacy,
                               &kLiteralNonExhaustive,
                               &kPatternNonExhaustive,
                               &kDeriveFields,
                               &kDeriveBounds,
                               &kDeriveNeedsVariant,
                               &kDeriveOneVariant,
                               &kDeriveUnitVariant,
                               &kDeriveExhaustiveVariant,
                               &kConstExpression,
                               &kConstEvaluation,
                               &kInitDefinite,
                               &kInitWhole,
                               &kMoveUseAfter,
                               &kMoveOutOf,
                               &kAssignOnce,
                               &kMutablePlace,
                               &kBorrowConflict,
                               &kBorrowOutlives,
                               &kLifetimeBounds,
                               &kDropFieldOrder,
                               &kOverflowingLiterals,
                               &kGrammar,
                               &kMacroExpansion,
                               &kAttributeValid,
                               &kNameResolution,
                               &kNamePrivacy,
                               &kItemWellFormed,
                               &kItemCoherence,
                               &kTypeAgreement,
                               &kTraitBounds,
                               &kPatternValid,
                               &kPatternExhaustive,
                               &kControlTarget,
                               &kUnsafeRequired};

// Stable Rust has no one text, so these headings are the project's own.
constexpr Section kSections[] = {
    {"Fields"},
    {"Struct literals"},
    {"Base expressions"},
    {"Privacy"},
    {"Deriving Default"},
    {"Constants"},
    {"Initialisation and moves"},
    {"Mutability"},
    {"Borrows"},
    {"Drops"},
    {"Lints"},
    {"The language at large"},
};

}  // namespace
}  // namespace stable

const Proposal kStable{
    .name = "stable",
    .title = "Stable Rust",
    .rules = stable::kRules,
    .sections = stable::kSections,
    .amend = stable::amend,
};

}  // namespace fieldspec

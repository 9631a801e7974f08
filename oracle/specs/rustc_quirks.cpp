// The ways in which current rustc departs from RFC 3681. Joined with it, they predict rustc.
#include <array>

#include "oracle/specs/defaults.h"
#include "oracle/specs/messages.h"
#include "oracle/specs/proposals.h"
#include "oracle/specs/rfc3681.h"

namespace fieldspec {
namespace rustc_quirks {
namespace {

const Rule kRestWithoutDefaults{
    .id = "rustc-quirks.rest.without-defaults",
    .section = "Literals",
    .statement = "`..` is allowed on any type that has fields, even if none has a default.",
    .waives = &rfc3681::kRestNoDefaults,
    .seen_on = "1.85 1.95 1.96 1.97",
};

const Rule kNonExhaustiveVariant{
    .id = "rustc-quirks.non-exhaustive.variant",
    .section = "Definitions",
    .statement = "A `#[non_exhaustive]` variant may have defaults, although such a struct may not.",
    .waives = &rfc3681::kNonExhaustiveVariant,
    .seen_on = "1.85 1.95 1.96 1.97",
};

const Rule kGrammarAfterCfg{
    .id = "rustc-quirks.grammar.after-cfg",
    .section = "Definitions",
    .statement =
        "A default on a tuple field or a union's field is parsed, and is refused only if it "
        "survives `cfg`.",
    .seen_on = "1.85 1.95 1.96 1.97",
};

bool is_refused_late(Context& context, const DefaultSyntax& syntax) {
  return (syntax.is_positional || syntax.owner == DefaultSyntax::Owner::kUnion) &&
         context.applies(kGrammarAfterCfg, syntax.span);
}

void parse_any_default(Context& context, const DefaultSyntax& syntax) {
  if (!is_refused_late(context, syntax)) rfc3681::check_grammar(context, syntax);
}

void refuse_after_cfg(Context& context, const DefaultedType& type) {
  for (const DefaultSyntax& syntax : type.defaults) {
    if (is_refused_late(context, syntax)) rfc3681::check_grammar(context, syntax);
  }
  rfc3681::check_non_exhaustive(context, type);
}

const Rule kDefaultEager{
    .id = "rustc-quirks.default.eager",
    .section = "Definitions",
    .statement =
        "A default is evaluated where it is defined, and a failure there is an error, unless the "
        "field's type mentions a parameter or the evaluation touches one.",
    .seen_on = "1.85 1.95 1.96 1.97",
    .issue = "rust-lang/rust#146496",
};

void evaluate_untaken(Context& context, const UntakenDefault& untaken) {
  if (untaken.type_mentions_params) {
    rfc3681::skip_untaken(context, untaken);
  } else {
    const TakenDefault taken{untaken.span, untaken.failure()};
    context.require(kDefaultEager, !taken.failure, messages::failed_default, taken);
  }
}

const Rule kRestSkipsDeadCode{
    .id = "rustc-quirks.rest.skips-dead-code",
    .section = "Literals",
    .statement =
        "A literal evaluates no default if it follows a `return`, a panic or the like, nor if a "
        "constant condition rules it out in a function that is never called.",
    .seen_on = "1.95 1.96 1.97",
};

const Rule kRestBeforeInstance{
    .id = "rustc-quirks.rest.before-instance",
    .section = "Literals",
    .statement =
        "In a generic body, a literal whose own type has no parameter evaluates its defaults even "
        "if the body is never instantiated.",
    .seen_on = "1.95 1.96 1.97",
};

Timing time_default(Context& context, const DefaultSite& site) {
  const bool is_skipped = (site.kind == DefaultSite::Kind::kDeadCode &&
                           context.applies(kRestSkipsDeadCode, site.span)) ||
                          (site.kind == DefaultSite::Kind::kGenericCode &&
                           !context.applies(kRestBeforeInstance, site.span));
  return is_skipped ? Timing::kNotHere : Timing::kCompileTime;
}

const Rule kLintOverridesDefault{
    .id = "rustc-quirks.lint.overrides-default",
    .section = "Literals",
    .statement =
        "A hand-written `impl Default` for a struct does not end in a literal with no base that "
        "writes a field which has a default, unless the level of "
        "`default_overrides_default_fields` is lowered for the impl.",
    .note = "The lint is no part of the RFC, whose guide writes just such an impl.",
    .keeps_meaning = true,
    .seen_on = "1.85 1.95 1.96 1.97",
    .error = kDefaultOverridden,
};

void lint_overridden_default(Context& context, const LiteralView& literal) {
  if (!literal.manual_default || literal.tail == LiteralView::Tail::kBase) return;
  const Fields overridden = written(literal).with(has_default).without(is_elided);
  if (overridden.is_empty()) return;
  const bool is_denied = literal.manual_default->denies("default_overrides_default_fields");
  context.require(kLintOverridesDefault, !is_denied, messages::overridden, literal, overridden);
}

const Rule kRestAcrossCrates{
    .id = "rustc-quirks.rest.across-crates",
    .section = "Literals",
    .statement =
        "A crate does not export a closure or a function that only its defaults mention. So "
        "another crate does not build if it compiles a literal that takes such a default, whether "
        "the literal is its own or stands in an inline or generic function that it calls.",
    .note =
        "Rustc gives this error no place in the crate that fails. With a private `static` it is "
        "the linker that fails, unless the pointer has been optimised away, which is not modelled.",
    .seen_on = "1.85 1.95 1.96 1.97",
};

void refuse_unexported(Context& context, Span use, Symbol crate, bool is_static) {
  if (!context.applies(kRestAcrossCrates, use)) return;
  if (is_static) unsupported(use, "a default that points at a private static of another crate");
  context.fail(kRestAcrossCrates, messages::unexported(use, crate));
}

const Rule kDeriveCopiesDefault{
    .id = "rustc-quirks.derive.copies-default",
    .section = "The derive",
    .statement =
        "The derive copies the text of each default into a `const` block of its own. An item in "
        "it, such as a `static`, then exists twice.",
    .seen_on = "1.85 1.95 1.96 1.97",
};

const Rule kDeriveLosesLintLevel{
    .id = "rustc-quirks.derive.loses-lint-level",
    .section = "The derive",
    .statement = "The lint levels on a field do not cover the derive's copy of its default.",
    .seen_on = "1.85 1.95 1.96 1.97",
};

void copy_defaults(Context& context, const DeriveInput& input, DerivePlan& plan) {
  rfc3681::derive_with_defaults(context, input, plan);
  for (DeriveFill& fill : plan.fills) {
    if (fill != DeriveFill::kConstant || !context.applies(kDeriveCopiesDefault, input.span))
      continue;
    fill = context.applies(kDeriveLosesLintLevel, input.span) ? DeriveFill::kCopyWithoutLints
                                                              : DeriveFill::kCopy;
  }
}

const Rule kDeriveKeepsBounds{
    .id = "rustc-quirks.derive.keeps-bounds",
    .section = "The derive",
    .statement =
        "The derive for a struct bounds every type parameter by `Default`, whatever its defaults.",
    .seen_on = "1.85 1.95 1.96 1.97",
};

void keep_struct_bounds(Context& context, const DeriveInput& input, DerivePlan& plan) {
  const bool keeps = !input.is_enum && rfc3681::may_relax_bounds(input) &&
                     defaults::params_needing_default(input, plan) != plan.bounded &&
                     context.applies(kDeriveKeepsBounds, input.derive_span);
  if (!keeps) rfc3681::drop_needless_bounds(context, input, plan);
}

const Rule kDeriveMixedVariant{
    .id = "rustc-quirks.derive.mixed-variant",
    .section = "The derive",
    .statement = "`#[default]` may not mark a variant in which only some fields have defaults.",
    .note = "No departure: RFC 3681 leaves this open, and rustc keeps the error of stable Rust.",
    .waives = &rfc3681::kDeriveMixedVariant,
    .seen_on = "1.85 1.95 1.96 1.97",
};

void amend(Hooks& hooks) {
  hooks.parsed_default = parse_any_default;
  hooks.defaulted_type = refuse_after_cfg;
  hooks.default_untaken = evaluate_untaken;
  hooks.default_timing = time_default;
  hooks.complete_literal = [complete = hooks.complete_literal](Context& context,
                                                               LiteralView& literal) {
    complete(context, literal);
    lint_overridden_default(context, literal);
  };
  hooks.default_points_into_crate = refuse_unexported;
  hooks.derive_fills = copy_defaults;
  hooks.derive_relaxes = keep_struct_bounds;
}

constexpr std::array kRules = {
    &kRestWithoutDefaults,  &kNonExhaustiveVariant, &kGrammarAfterCfg,    &kDefaultEager,
    &kRestSkipsDeadCode,    &kRestBeforeInstance,   &kRestAcrossCrates,   &kDeriveCopiesDefault,
    &kDeriveLosesLintLevel, &kDeriveKeepsBounds,    &kDeriveMixedVariant, &kLintOverridesDefault};

constexpr Section kSections[] = {
    {"Definitions"},
    {"Literals"},
    {"The derive"},
};

}  // namespace
}  // namespace rustc_quirks

const Proposal kRustcQuirks{
    .name = "rustc-quirks",
    .title = "Where rustc departs from RFC 3681",
    .rules = rustc_quirks::kRules,
    .sections = rustc_quirks::kSections,
    .amend = rustc_quirks::amend,
    .builds_on = &kRfc3681,
};

}  // namespace fieldspec

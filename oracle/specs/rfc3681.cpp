// RFC 3681, default field values. Each rule stands above the function that applies it.
#include "oracle/specs/rfc3681.h"

#include <algorithm>
#include <array>

#include "oracle/specs/defaults.h"
#include "oracle/specs/messages.h"
#include "oracle/specs/proposals.h"
#include "oracle/specs/stable_answers.h"

namespace fieldspec {
namespace rfc3681 {

// Grammar

const Rule kFieldNamed{
    .id = "rfc3681.field.named",
    .section = "Grammar",
    .statement =
        "A named field of a struct or of an enum variant may end in `= value`, its default.",
};

const Rule kFieldNoTuple{
    .id = "rfc3681.field.no-tuple",
    .section = "Defaults on tuple structs and tuple enum variants",
    .statement = "A field of a tuple struct or a tuple variant has no default.",
    .note = "The syntax does not exist, so a false `cfg` does not hide it.",
};

const Rule kFieldNoUnion{
    .id = "rfc3681.field.no-union",
    .section = "Grammar",
    .statement = "A field of a union has no default.",
    .note = "The text extends the fields of structs and variants, and never mentions unions.",
};

void check_grammar(Context& context, const DefaultSyntax& syntax) {
  const bool is_named = !syntax.is_positional;
  const bool is_in_union = syntax.owner == DefaultSyntax::Owner::kUnion;
  if (context.require(kFieldNoTuple, is_named, messages::needless_default, syntax,
                      "a tuple field may not have a default") &&
      context.require(kFieldNoUnion, !is_in_union, messages::needless_default, syntax,
                      "a union's field may not have a default") &&
      is_named) {
    context.permit(kFieldNamed, syntax.span);
  }
}

const Rule kRestLast{
    .id = "rfc3681.rest.last",
    .section = "Grammar",
    .statement = "A bare `..` ends a literal, with no comma after it.",
    .error = kAfterRest,
};

const Rule kRestPatterns{
    .id = "rfc3681.rest.patterns",
    .section = "Pattern matching follows construction",
    .statement =
        "In a pattern, and on the left of `=`, `..` still ignores the other fields, "
        "whatever their defaults.",
    .note = "`S(..)` also keeps its meaning: it calls `S` with a range.",
    .refereeing = Refereeing::kPlain,
};

bool check_rest(Context& context, const Omission& omission) {
  if (omission.kind == Omission::Kind::kPatternRest) {
    context.permit(kRestPatterns, omission.span);
    return true;
  }
  if (omission.kind != Omission::Kind::kRest) return stable::omission(context, omission);
  context.require(kRestLast, omission.is_last, messages::not_last, omission,
                  "nothing may follow `..` in a literal, not even a comma");
  return true;
}

// `#[non_exhaustive]`

const Rule kNonExhaustiveStruct{
    .id = "rfc3681.non-exhaustive.struct",
    .section = "#[non_exhaustive] interactions",
    .statement = "A struct that has a default is not `#[non_exhaustive]`.",
};

const Rule kNonExhaustiveVariant{
    .id = "rfc3681.non-exhaustive.variant",
    .section = "Defaults for enums",
    .statement = "A variant that has a default is not `#[non_exhaustive]`.",
    .note = "The text has such a variant behave as a struct with the same fields does.",
};

const Rule kNonExhaustiveEnum{
    .id = "rfc3681.non-exhaustive.enum",
    .section = "Defaults for enums",
    .statement = "`#[non_exhaustive]` on an enum has no bearing on the defaults of its variants.",
};

void check_non_exhaustive(Context& context, const DefaultedType& type) {
  const DefaultSyntax& first = type.defaults.front();
  if (first.owner == DefaultSyntax::Owner::kUnion) return;
  if (type.enum_is_non_exhaustive) context.permit(kNonExhaustiveEnum, first.span);
  const bool is_variant = first.owner == DefaultSyntax::Owner::kVariant;
  context.require(is_variant ? kNonExhaustiveVariant : kNonExhaustiveStruct, !type.non_exhaustive,
                  messages::non_exhaustive_default, type);
}

// The expression of a default

const Rule kDefaultConst{
    .id = "rfc3681.default.const",
    .section = "Default fields values are const contexts",
    .statement = "A default is a constant expression, whether or not anything takes it.",
    .note = "The error code is the one that the same fault has in a `const` item.",
    .refereeing = Refereeing::kPlain,
    .error = kBadFlow,
};

void check_constant(Context& context, Span span, std::span<const Fault> faults) {
  context.require_none(kDefaultConst, span, messages::not_constant(faults));
}

const Rule kDefaultCoerces{
    .id = "rfc3681.default.coerces",
    .section = "Defining defaults",
    .statement = "A default coerces to the type of its field.",
    .code = code_of(kMismatchedTypes),
    .refereeing = Refereeing::kPlain,
};

void check_coerces(Context& context, const TypedDefault& typed) {
  context.require_none(kDefaultCoerces, typed.span, messages::mismatches(typed));
}

const Rule kDefaultGenerics{
    .id = "rfc3681.default.generics",
    .section = "Defining defaults",
    .statement =
        "A default may use the generic parameters of its item, and `Self`. They stand for "
        "the arguments of the literal that takes it.",
    .refereeing = Refereeing::kPlain,
};

void allow_generics(Context& context, Span use) { context.permit(kDefaultGenerics, use); }

const Rule kDefaultScope{
    .id = "rfc3681.default.scope",
    .section = "Defining defaults",
    .statement =
        "The names in a default are resolved where it is defined. Its sibling fields are "
        "not among them.",
    .note = "The text brings only generic parameters into scope; the rest is as for any constant.",
    .refereeing = Refereeing::kPlain,
};

void check_scope(Context& context, Span span, std::span<const Fault> unresolved) {
  context.require_none(kDefaultScope, span, messages::out_of_scope(unresolved));
}

const Rule kDefaultLintLevel{
    .id = "rfc3681.default.lint-level",
    .section = "Defining defaults",
    .statement = "A lint level on a field covers its default.",
    .refereeing = Refereeing::kPlain,
};

bool cover_default(Context& context, Span span) { return context.applies(kDefaultLintLevel, span); }

const Rule kDefaultEvaluated{
    .id = "rfc3681.default.evaluated",
    .section = "Defining defaults",
    .statement =
        "A default is evaluated at compile time for each literal that takes it, and must "
        "not fail there.",
    .note =
        "That is each literal of a non-generic body and of a reachable instance of a generic "
        "one, whether or not it is executed. A derived `Default` holds such a literal.",
    .refereeing = Refereeing::kPlain,
};

void check_evaluates(Context& context, const TakenDefault& taken) {
  context.require(kDefaultEvaluated, !taken.failure, messages::failed_default, taken);
}

const Rule kDefaultLazy{
    .id = "rfc3681.default.lazy",
    .section = "Defining defaults",
    .statement =
        "A default is not evaluated where it is defined, so one that would fail is no "
        "error while nothing takes it.",
    .note = "An implementation may lint on it, but may not refuse the program.",
    .refereeing = Refereeing::kPlain,
};

void skip_untaken(Context& context, const UntakenDefault& untaken) {
  if (!context.applies(kDefaultLazy, untaken.span)) {
    check_evaluates(context, {untaken.span, untaken.failure()});
  }
}

// Literals

const Rule kRestNeedsDefault{
    .id = "rfc3681.rest.needs-default",
    .section = "Summary",
    .statement = "Each field that a literal leaves to `..` has a default.",
    .refereeing = Refereeing::kPlain,
};

bool check_rest_needs_default(Context& context, const LiteralView& literal) {
  return context.require(kRestNeedsDefault, omitted(literal).all(has_default),
                         messages::rest_without_default, literal);
}

const Rule kRestNoFields{
    .id = "rfc3681.rest.no-fields",
    .section = "“Empty” types and types without default field values",
    .statement = "A literal of a type with no fields does not end in `..`.",
    .strength = Strength::kProposed,
};

const Rule kRestNoDefaults{
    .id = "rfc3681.rest.no-defaults",
    .section = "“Empty” types and types without default field values",
    .statement = "A literal of a type that has fields, but no default, does not end in `..`.",
    .strength = Strength::kProposed,
    .note = "The ban is on the type: one that has a default may use `..` with every field written.",
};

void check_rest_has_use(Context& context, const LiteralView& literal) {
  const bool has_fields = !fields(literal).is_empty();
  if (!context.require(kRestNoFields, has_fields, messages::useless_rest, literal,
                       "`{1}` has no fields for `..` to fill")) {
    context.rest_on(kRestNoFields, literal.span);
  }
  if (has_fields &&
      !context.require(kRestNoDefaults, fields(literal).any(has_default), messages::useless_rest,
                       literal, "no field of `{1}` has a default for `..` to use")) {
    context.rest_on(kRestNoDefaults, literal.span);
  }
}

const Rule kRestPrivacy{
    .id = "rfc3681.rest.privacy",
    .section = "Privacy interactions",
    .statement = "A literal may end in `..` only where every field of its type is visible.",
    .code = code_of(kPrivateField),
    .note = "That is as for a base, although a remark under Java says otherwise.",
    .keeps_meaning = true,
    .refereeing = Refereeing::kPlain,
};

void check_rest_privacy(Context& context, const LiteralView& literal) {
  // To write a private field is an error of stable Rust, and that one error covers the others.
  const bool is_met = omitted(literal).all(is_visible) || !written(literal).all(is_visible);
  if (!context.require(kRestPrivacy, is_met, messages::private_in_rest, literal) &&
      literal.is_foreign) {
    context.rest_on(kRestPrivacy, literal.span);
  }
}

const Rule kRestFills{
    .id = "rfc3681.rest.fills",
    .section = "Providing field defaults",
    .statement = "`..` gives each omitted field a fresh value of its default.",
    .note =
        "Fresh as each use of a constant is: two literals share no state, and each value is "
        "dropped on its own.",
};

const Rule kRestVariant{
    .id = "rfc3681.rest.variant",
    .section = "Defaults for enums",
    .statement = "A literal of an enum variant may end in `..`, although it may not have a base.",
    .note = "It takes the defaults of that variant, and of no other.",
};

const Rule kRestConst{
    .id = "rfc3681.rest.const",
    .section = "Initialization expressions",
    .statement = "A literal that ends in `..` may stand in a constant context.",
    .refereeing = Refereeing::kPlain,
};

void fill_rest(Context& context, LiteralView& literal) {
  if (check_rest_needs_default(context, literal)) check_rest_has_use(context, literal);
  check_rest_privacy(context, literal);
  if (literal.is_variant) context.permit(kRestVariant, literal.tail_span);
  if (literal.in_const_context) context.permit(kRestConst, literal.tail_span);
  defaults::fill_omitted(context, kRestFills, literal);
}

const Rule kRestExplicit{
    .id = "rfc3681.rest.explicit",
    .section = ".. is useful as a marker",
    .statement = "Without `..` no default is used: a field that has one is still missing.",
    .code = code_of(kMissingField),
    .refereeing = Refereeing::kPlain,
};

void check_rest_explicit(Context& context, const LiteralView& literal) {
  // An omission that `..` would not mend is an error of stable Rust.
  const bool needs_rest = !omitted(literal).is_empty() && omitted(literal).all(has_default) &&
                          fields(literal).all(is_visible);
  if (fields(literal).any(has_default)) {
    context.require(kRestExplicit, !needs_rest, messages::missing_rest, literal);
  }
  if (!needs_rest) stable::refuse_omitted(context, literal);
}

const Rule kPrecedenceWritten{
    .id = "rfc3681.precedence.written",
    .section = "More fields",
    .statement = "A field that is written takes that value, and its default is not used.",
};

const Rule kPrecedenceBase{
    .id = "rfc3681.precedence.base",
    .section = "Grammar",
    .statement = "`..base` supplies every omitted field, and never uses a default.",
    .note = "The grammar adds the bare `..` beside `..base`, whose meaning it leaves alone.",
};

void complete_literal(Context& context, LiteralView& literal) {
  if (!stable::take_written(context, literal)) return;
  switch (literal.tail) {
    case LiteralView::Tail::kNone:
      check_rest_explicit(context, literal);
      break;
    case LiteralView::Tail::kBase:
      stable::take_from_base(context, literal);
      break;
    case LiteralView::Tail::kRest:
      fill_rest(context, literal);
      break;
  }
  defaults::prefer_over_default(context, kPrecedenceWritten, literal,
                                LiteralView::Source::kWritten);
  defaults::prefer_over_default(context, kPrecedenceBase, literal, LiteralView::Source::kBase);
}

// `#[derive(Default)]`

const Rule kDeriveUsesDefaults{
    .id = "rfc3681.derive.uses-defaults",
    .section = "#[derive(Default)]",
    .statement =
        "The derive takes each default as `..` would, and fills the other fields with "
        "`Default::default()`. The type of a field with a default needs no `Default`.",
};

void derive_with_defaults(Context& context, const DeriveInput& input, DerivePlan& plan) {
  defaults::fill_derived(context, kDeriveUsesDefaults, input, plan);
}

const Rule kDeriveBounds{
    .id = "rfc3681.derive.bounds",
    .section = "Imperfect derives",
    .statement =
        "The derive bounds a type parameter by `Default` only if it occurs in a field that "
        "is filled with `Default::default()`.",
    .strength = Strength::kProposed,
    .note = "A struct with no default at all derives as in stable Rust.",
};

bool may_relax_bounds(const DeriveInput& input) {
  return input.type_param_count > 0 &&
         (input.is_enum ||
          std::ranges::any_of(input.variants.front().fields, &DeriveInput::Field::has_default));
}

void drop_needless_bounds(Context& context, const DeriveInput& input, DerivePlan& plan) {
  if (!may_relax_bounds(input) || !context.applies(kDeriveBounds, input.derive_span)) return;
  const std::vector<bool> needed = defaults::params_needing_default(input, plan);
  for (std::size_t i = 0; i < needed.size(); ++i) {
    if (!plan.bounded[i] || needed[i]) continue;
    plan.bounded[i] = false;
    context.rest_on(kDeriveBounds, input.derive_span);
  }
}

const Rule kDeriveVariant{
    .id = "rfc3681.derive.variant",
    .section = "Interaction with #[default]",
    .statement = "`#[default]` may mark a variant that has fields, if every one has a default.",
};

const Rule kDeriveMixedVariant{
    .id = "rfc3681.derive.mixed-variant",
    .section = "enum variants",
    .statement =
        "Whether `#[default]` may mark a variant in which only some fields have defaults "
        "is left open.",
    .note = "Joined with rfc3683 it may. A variant with no default at all is as in stable Rust.",
};

bool admit_defaulted_variant(Context& context, const DeriveInput::Variant& variant) {
  const auto defaulted = std::ranges::count(variant.fields, true, &DeriveInput::Field::has_default);
  if (defaulted == 0) return stable::admits_default_variant(context, variant);
  if (defaulted == std::ssize(variant.fields))
    return context.permit(kDeriveVariant, variant.name_span);
  const bool is_settled = context.leave_open(
      kDeriveMixedVariant, variant.name_span,
      "may `#[default]` mark a variant in which only some fields have defaults?");
  return is_settled && stable::admits_default_variant(context, variant);
}

void amend(Hooks& hooks) {
  hooks.constructs = {.defaults = true, .rest = true};
  hooks.parsed_default = check_grammar;
  hooks.omission = check_rest;
  hooks.defaulted_type = check_non_exhaustive;
  hooks.default_constness = check_constant;
  hooks.default_typed = check_coerces;
  hooks.default_uses_generics = allow_generics;
  hooks.default_names = check_scope;
  hooks.field_lints_cover_default = cover_default;
  hooks.default_taken = check_evaluates;
  hooks.default_untaken = skip_untaken;
  hooks.complete_literal = complete_literal;
  hooks.derive_fills = derive_with_defaults;
  hooks.derive_relaxes = drop_needless_bounds;
  hooks.admits_default_variant = admit_defaulted_variant;
}

constexpr std::array kRules = {
    &kFieldNamed,        &kFieldNoTuple,       &kFieldNoUnion,        &kRestLast,
    &kRestPatterns,      &kRestFills,          &kRestVariant,         &kRestNeedsDefault,
    &kRestExplicit,      &kRestPrivacy,        &kRestNoFields,        &kRestNoDefaults,
    &kRestConst,         &kPrecedenceWritten,  &kPrecedenceBase,      &kDefaultConst,
    &kDefaultCoerces,    &kDefaultGenerics,    &kDefaultScope,        &kDefaultLintLevel,
    &kDefaultLazy,       &kDefaultEvaluated,   &kNonExhaustiveStruct, &kNonExhaustiveVariant,
    &kNonExhaustiveEnum, &kDeriveUsesDefaults, &kDeriveBounds,        &kDeriveVariant,
    &kDeriveMixedVariant};

}  // namespace rfc3681

const Proposal kRfc3681{
    .name = "rfc3681",
    .title = "RFC 3681: default field values",
    .rules = rfc3681::kRules,
    .sections = rfc3681::kSections,
    .questions = rfc3681::kQuestions,
    .amend = rfc3681::amend,
    .rivalry = kMeaningOfDefaults,
};

}  // namespace fieldspec

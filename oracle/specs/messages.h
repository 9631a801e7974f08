// How the errors of fields, literals and derives are worded: their places, labels and help. Whether
// there is an error is never decided here.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <initializer_list>
#include <span>
#include <string>
#include <vector>

#include "oracle/specs/fields.h"

namespace fieldspec::messages {

inline constexpr std::size_t kMostNamed = 4;

// "field `a`" or "fields `a`, `b`".
inline std::string listed(const Fields& fields) {
  const std::size_t count = fields.each.size();
  std::string text = count == 1 ? "field" : "fields";
  for (std::size_t i = 0; i < std::min(count, kMostNamed); ++i) {
    text += fmt::format("{} `{}`", i == 0 ? "" : ",", fields.each[i]->name);
  }
  return count > kMostNamed ? fmt::format("{} and {} more", text, count - kMostNamed) : text;
}

// An error about some fields of a literal. In the texts, {0} lists them and {1} names the type.
inline Fault about(const Fields& fields, const LiteralView& literal, Span span, const char* message,
                   std::initializer_list<const char*> help, Span construct = {}) {
  const auto fill = [&](const char* text) {
    return fmt::format(fmt::runtime(text), listed(fields), literal.type_name);
  };
  Fault fault{.span = span, .message = fill(message), .construct = construct};
  for (const char* text : help) fault.help.push_back(fill(text));
  for (const LiteralView::Field* field : fields.each) {
    if (fault.labels.size() == kMostNamed) break;
    fault.labels.push_back({field->defined_at, fmt::format("`{}` is defined here", field->name)});
  }
  return fault;
}

inline std::vector<Fault> with_help(std::span<const Fault> faults, const std::string& help) {
  std::vector<Fault> helped(faults.begin(), faults.end());
  for (Fault& fault : helped) fault.help.push_back(help);
  return helped;
}

// Definitions

inline Fault needless_default(const DefaultSyntax& syntax, const char* message) {
  return {.span = syntax.span, .message = message, .help = {"remove the default and its `=`"}};
}

// A struct's error is where rustc puts it. Rustc has none for a variant.
inline Fault non_exhaustive_default(const DefaultedType& type) {
  const DefaultSyntax& first = type.defaults.front();
  const bool is_variant = first.owner == DefaultSyntax::Owner::kVariant;
  return {.span = is_variant ? first.span : *type.non_exhaustive,
          .message = "a `#[non_exhaustive]` type may not have a default",
          .construct = type.span,
          .labels = {is_variant ? SpanLabel{*type.non_exhaustive, "the attribute"}
                                : SpanLabel{first.span, "this field has a default"}},
          .help = {"remove `#[non_exhaustive]`, or the defaults"}};
}

inline std::vector<Fault> out_of_scope(std::span<const Fault> faults) {
  return with_help(faults,
                   "a default can name items and generic parameters, but no field or variable");
}

inline std::vector<Fault> not_constant(std::span<const Fault> faults) {
  return with_help(
      faults, "use only what a `const` item could hold, or compute the value in a constructor");
}

inline std::vector<Fault> mismatches(const TypedDefault& typed) {
  auto faults =
      with_help(typed.mismatches, fmt::format("give the default the type `{}`", typed.type_name));
  for (Fault& fault : faults) fault.labels.push_back({typed.type_span, "the field's type"});
  return faults;
}

inline Fault coerced_default(const TypedDefault& typed) {
  return {.span = typed.span,
          .message = "this default has the field's type only after a coercion",
          .labels = {{typed.type_span, "the field's type"}},
          .help = {fmt::format("coerce it yourself, as in `{{ let value: {} = …; value }}`",
                               typed.type_name)}};
}

inline Fault failed_default(const TakenDefault& taken) {
  Fault fault = *taken.failure;
  fault.labels.push_back({taken.span, "the default is evaluated for this"});
  fault.help.emplace_back("change the default so that it evaluates");
  return fault;
}

inline Fault non_constant_taken(const DefaultSite& site) {
  return {.span = site.span,
          .message = "a default that is not constant is taken at compile time",
          .labels = {{site.definition, "the default"}},
          .help = {"write a constant value for that field in the literal"}};
}

inline Fault unexported(Span use, Symbol crate) {
  return {.span = use,
          .message = fmt::format("a default points at code that `{}` does not export", crate),
          .help = {"make the default point at a `pub` function"}};
}

// Literals

inline constexpr const char* kWriteIt = "write the {0} in the literal";
inline constexpr const char* kDefaultIt = "add a default to the {0}";
inline constexpr const char* kPublishIt = "add `pub` to the {0}";

inline Fault not_last(const Omission& rest, const char* message) {
  return {.span = rest.span,
          .message = message,
          .help = {"put it last in the literal, and remove the comma after it"}};
}

inline Fault missing_fields(const LiteralView& literal) {
  return about(omitted(literal), literal, literal.path_span, "this literal of `{1}` lacks the {0}",
               {kWriteIt});
}

inline Fault missing_rest(const LiteralView& literal) {
  return about(omitted(literal), literal, literal.path_span, "this literal of `{1}` lacks the {0}",
               {"add `..` at the end of the literal to use the defaults"});
}

inline Fault missing_without_default(const LiteralView& literal) {
  return about(omitted(literal).without(has_default), literal, literal.path_span,
               "this literal of `{1}` lacks the {0}, for which there is no default",
               {kWriteIt, kDefaultIt});
}

inline Fault only_the_derive(const LiteralView& literal) {
  const bool has_rest = literal.tail == LiteralView::Tail::kRest;
  Fault fault = about(omitted(literal), literal, has_rest ? literal.tail_span : literal.path_span,
                      "this literal lacks the {0}: only the derive uses defaults",
                      {"derive `Default`, and end the literal with `..Default::default()`"});
  fault.kind = has_rest ? kBareRest : kMissingField;
  return fault;
}

inline Fault rest_without_default(const LiteralView& literal) {
  return about(omitted(literal).without(has_default), literal, literal.tail_span,
               "`{1}` has no default for the {0}", {kWriteIt, kDefaultIt}, literal.span);
}

inline Fault useless_rest(const LiteralView& literal, const char* message) {
  Fault fault = about({}, literal, literal.span, message, {"remove the `..`"});
  fault.labels = {{literal.defined_at, "defined here"}};
  return fault;
}

inline Fault needless_rest(const LiteralView& literal) {
  return about({}, literal, literal.tail_span, "`..` needs a base, and defaults need no `..`",
               {"remove the `..`"});
}

inline Fault elided_without_default(const LiteralView& literal, const LiteralView::Field& field) {
  return about({{&field}}, literal, field.written_at, "{0} has no default for `_` to take",
               {"write a value in place of `_`", kDefaultIt}, literal.span);
}

inline Fault overridden(const LiteralView& literal, const Fields& fields) {
  return about(fields, literal, literal.manual_default->span,
               "this `Default` overrides the default of the {0}",
               {"leave such fields to `..`, or add `#[allow(default_overrides_default_fields)]` to "
                "the impl"});
}

inline Fault unnamed_literal(const ExpectedType& expected) {
  return {.span = expected.span,
          .message = expected.name
                         ? fmt::format("a `{}` is expected, which is no struct", *expected.name)
                         : "nothing here says which type this literal has",
          .help = {"write the name of the type in place of `_`"}};
}

// Privacy

inline Fault are_private(const Fields& fields, const LiteralView& literal, Span span) {
  const bool is_one = fields.each.size() == 1;
  return about(fields, literal, span,
               is_one ? "{0} of `{1}` is private" : "{0} of `{1}` are private", {kPublishIt},
               literal.span);
}

// A literal has one error for all of its private fields, at the first that it writes.
inline Fault private_written(const LiteralView& literal) {
  const Fields hidden = written(literal).without(is_visible);
  std::vector<Span> places;
  for (const LiteralView::Field* field : hidden.each) places.push_back(field->written_at);
  std::ranges::sort(places, {}, &Span::lo);
  Fault fault = are_private(hidden, literal, places.front());
  for (const Span place : std::span(places).subspan(1)) {
    fault.labels.push_back({place, "this field is private too"});
  }
  if (literal.tail != LiteralView::Tail::kNone && !omitted(literal).all(is_visible)) {
    fault.labels.push_back({literal.tail_span, "this leaves out a private field too"});
  }
  return fault;
}

inline Fault private_in_base(const LiteralView& literal) {
  return are_private(omitted(literal).without(is_visible), literal, literal.tail_span);
}

inline Fault private_in_rest(const LiteralView& literal) {
  return about(omitted(literal).without(is_visible), literal, literal.tail_span,
               "`..` cannot fill the private {0} of `{1}`", {kPublishIt}, literal.span);
}

inline Fault hidden_fields(const LiteralView& literal) {
  return about(fields(literal).without(is_visible), literal, literal.path_span,
               "no literal can build `{1}` here, because of its private {0}", {kPublishIt});
}

// The derive

inline Fault at_derive(const DeriveInput& input, const char* message) {
  return {.span = input.derive_span, .message = message, .construct = input.span};
}

inline Fault at_variant(const DeriveInput::Variant& variant, const char* message) {
  return {.span = variant.name_span, .message = message, .construct = variant.span};
}

inline Fault unfit_variant(const DeriveInput::Variant& variant) {
  Fault fault = at_variant(variant, "`#[default]` cannot mark this variant");
  fault.help = {"mark a unit variant, or write `impl Default` by hand"};
  return fault;
}

}  // namespace fieldspec::messages

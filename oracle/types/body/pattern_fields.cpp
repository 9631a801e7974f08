// The fields that a struct pattern names, and those that it leaves out.
#include <algorithm>

#include "oracle/resolve/resolve.h"
#include "oracle/specs/stable.h"
#include "oracle/types/body/typer.h"

namespace fieldspec::types {

std::vector<const Def*> Typer::check_pattern_fields(const ast::StructPattern& node,
                                                    const Def& variant, Span span) {
  const auto report = [&](Span at, ErrorKind kind, std::string message) {
    context_.fail(stable::kPatternValid, {at, kind, std::move(message), span});
  };
  std::vector<const Def*> named;
  std::vector<bool> is_named(variant.fields.size());
  for (const ast::FieldPattern& part : node.fields) {
    const Def* field = named.emplace_back(field_named(variant, part.name.name));
    if (field == nullptr) {
      const bool is_tuple =
          variant.shape == ast::Shape::kTuple && variant.kind == DefKind::kVariant;
      report(is_tuple ? span : part.name.span,
             is_tuple ? kTupleVariantAsStruct : kUnknownPatternField,
             fmt::format("`{}` has no field `{}`", variant.name, part.name.name));
    } else if (is_named[field->index]) {
      report(part.name.span, kFieldBoundTwice,
             fmt::format("field `{}` is named twice", part.name.name));
    } else if (is_named[field->index] = true; resolve::is_visible(*field, owner_)) {
      context_.hold(stable::kPatternFieldPrivacy, part.name.span);
    } else {
      context_.fail(stable::kPatternFieldPrivacy,
                    {part.name.span,
                     {},
                     fmt::format("field `{}` of `{}` is private", field->name, variant.name),
                     span});
    }
  }
  if (variant.kind == DefKind::kUnion) {
    if (node.fields.size() != 1 || node.rest)
      report(span, kUnionFieldCount, "a union's pattern names exactly one field");
    return named;
  }
  if (is_foreign_non_exhaustive(variant)) {
    context_.require(stable::kPatternNonExhaustive, node.rest.has_value(), span,
                     "`{}` is non-exhaustive, so its pattern needs `..`", variant.name);
  }
  if (node.rest || std::ranges::count(named, nullptr) > 0) return named;
  const Def* missing = nullptr;
  for (const Def* field : variant.fields) {
    if (!is_named[field->index] && (missing == nullptr || !resolve::is_visible(*missing, owner_)))
      missing = field;
  }
  if (missing != nullptr) {
    report(span, resolve::is_visible(*missing, owner_) ? kMissingPatternField : kUncoded,
           fmt::format("this pattern neither names field `{}` nor ends in `..`", missing->name));
  }
  return named;
}

}  // namespace fieldspec::types

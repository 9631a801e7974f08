// What if `#[non_exhaustive]` went with defaults? An unresolved question of RFC 3681.
#include <array>

#include "oracle/specs/proposals.h"
#include "oracle/specs/rfc3681.h"

namespace fieldspec {
namespace future_non_exhaustive {
namespace {

constexpr std::string_view kHeading = "#[non_exhaustive]";

const Rule kStruct{
    .id = "future-non-exhaustive.type.struct",
    .section = kHeading,
    .statement = "A `#[non_exhaustive]` struct may have defaults.",
    .waives = &rfc3681::kNonExhaustiveStruct,
};

const Rule kVariant{
    .id = "future-non-exhaustive.type.variant",
    .section = kHeading,
    .statement = "A `#[non_exhaustive]` variant may have defaults.",
    .waives = &rfc3681::kNonExhaustiveVariant,
};

const Rule kLiteralRest{
    .id = "future-non-exhaustive.literal.rest",
    .section = kHeading,
    .statement =
        "Another crate may build a `#[non_exhaustive]` struct or variant with a literal that ends "
        "in `..`, and only so.",
    .note =
        "The other rules for `..` still hold, so a type with no default needs future-empty-rest "
        "as well.",
};

void admit_foreign_literal(Context& context, LiteralView& literal) {
  if (literal.is_foreign_non_exhaustive && literal.tail == LiteralView::Tail::kRest &&
      context.applies(kLiteralRest, literal.span)) {
    literal.is_foreign_non_exhaustive = false;
  }
}

void amend(Hooks& hooks) {
  hooks.constructs.non_exhaustive_rest = true;
  hooks.complete_literal = [complete = hooks.complete_literal](Context& context,
                                                               LiteralView& literal) {
    admit_foreign_literal(context, literal);
    complete(context, literal);
  };
}

constexpr std::array kRules = {&kStruct, &kVariant, &kLiteralRest};
constexpr std::array kSections = {Section{kHeading}};

}  // namespace
}  // namespace future_non_exhaustive

const Proposal kFutureNonExhaustive{
    .name = "future-non-exhaustive",
    .title = "What if: `#[non_exhaustive]` types have defaults",
    .rules = future_non_exhaustive::kRules,
    .sections = future_non_exhaustive::kSections,
    .amend = future_non_exhaustive::amend,
    .builds_on = &kRfc3681,
    .is_future = true,
};

}  // namespace fieldspec

// What if `..` were allowed where it has nothing to fill? A future possibility of RFC 3681.
#include <array>

#include "oracle/specs/proposals.h"
#include "oracle/specs/rfc3681.h"

namespace fieldspec {
namespace future_empty_rest {
namespace {

constexpr std::string_view kHeading = "“Empty” types and types without default field values";

const Rule kNoFields{
    .id = "future-empty-rest.rest.no-fields",
    .section = kHeading,
    .statement = "A literal of a type with no fields may end in `..`.",
    .waives = &rfc3681::kRestNoFields,
};

const Rule kNoDefaults{
    .id = "future-empty-rest.rest.no-defaults",
    .section = kHeading,
    .statement = "A literal that writes every field may end in `..`, though none has a default.",
    .waives = &rfc3681::kRestNoDefaults,
};

constexpr std::array kRules = {&kNoFields, &kNoDefaults};
constexpr std::array kSections = {Section{kHeading}};

}  // namespace
}  // namespace future_empty_rest

const Proposal kFutureEmptyRest{
    .name = "future-empty-rest",
    .title = "What if: `..` needs no default",
    .rules = future_empty_rest::kRules,
    .sections = future_empty_rest::kSections,
    .amend = [](Hooks&) {},
    .builds_on = &kRfc3681,
    .is_future = true,
};

}  // namespace fieldspec

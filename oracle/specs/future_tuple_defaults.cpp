// What if positional fields could have defaults? A future possibility of RFC 3681.
#include <array>

#include "oracle/specs/proposals.h"
#include "oracle/specs/rfc3681.h"

namespace fieldspec {
namespace future_tuple_defaults {
namespace {

constexpr std::string_view kHeading = "Tuple structs and tuple variants";

const Rule kFieldPositional{
    .id = "future-tuple-defaults.field.positional",
    .section = kHeading,
    .statement =
        "Any field of a tuple struct or a tuple variant may have a default, which the derive and "
        "`S { 0: x, .. }` take.",
    .note = "The defaults need not come last. `S(..)` still calls `S` with a range.",
    .waives = &rfc3681::kFieldNoTuple,
};

constexpr std::array kRules = {&kFieldPositional};
constexpr std::array kSections = {Section{kHeading}};

}  // namespace
}  // namespace future_tuple_defaults

const Proposal kFutureTupleDefaults{
    .name = "future-tuple-defaults",
    .title = "What if: tuple fields have defaults",
    .rules = future_tuple_defaults::kRules,
    .sections = future_tuple_defaults::kSections,
    .amend = [](Hooks&) {},
    .builds_on = &kRfc3681,
    .is_future = true,
};

}  // namespace fieldspec

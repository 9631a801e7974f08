// What if `..` could fill a private field? A future possibility of RFC 3681.
#include <array>

#include "oracle/specs/proposals.h"
#include "oracle/specs/rfc3681.h"

namespace fieldspec {
namespace future_private_defaults {
namespace {

constexpr std::string_view kHeading = "Privacy: building structs with private defaulted fields";

const Rule kRestFills{
    .id = "future-private-defaults.rest.fills",
    .section = kHeading,
    .statement = "`..` may fill a field from its default where that field is not visible.",
    .note =
        "Naming such a field, taking it from a base, or leaving out one with no default is still "
        "an error.",
    .waives = &rfc3681::kRestPrivacy,
};

constexpr std::array kRules = {&kRestFills};
constexpr std::array kSections = {Section{kHeading}};

}  // namespace
}  // namespace future_private_defaults

const Proposal kFuturePrivateDefaults{
    .name = "future-private-defaults",
    .title = "What if: private fields take their defaults",
    .rules = future_private_defaults::kRules,
    .sections = future_private_defaults::kSections,
    .amend = [](Hooks& hooks) { hooks.constructs.private_omission = true; },
    .builds_on = &kRfc3681,
    .is_future = true,
};

}  // namespace fieldspec

// What if a literal could leave its type to inference? A future possibility of RFC 3681.
#include <array>

#include "oracle/specs/messages.h"
#include "oracle/specs/proposals.h"
#include "oracle/specs/rfc3681.h"

namespace fieldspec {
namespace future_inferred_literal {
namespace {

constexpr std::string_view kHeading = "Integration with struct literal type inference";

const Rule kLiteral{
    .id = "future-inferred-literal.literal.unnamed",
    .section = kHeading,
    .statement = "`_ { … }` is a literal of the struct that its context expects.",
    .note = "It is no pattern, and does not stand on the left of `=`.",
};

bool admit_unnamed(Context& context, const Omission& omission) {
  return omission.kind == Omission::Kind::kTypeName && context.applies(kLiteral, omission.span);
}

const Rule kTypeKnown{
    .id = "future-inferred-literal.type.known",
    .section = kHeading,
    .statement = "The type that is expected of `_ { … }` is known where the literal stands.",
    .code = code_of(kUnknownType),
    .note = "Neither a later use nor the names of the fields settle it.",
};

const Rule kTypeStruct{
    .id = "future-inferred-literal.type.struct",
    .section = kHeading,
    .statement = "The type that is expected of `_ { … }` is a struct.",
    .code = code_of(kLiteralOfNonStruct),
};

bool check_expected(Context& context, const ExpectedType& expected) {
  return context.require(kTypeKnown, expected.name.has_value(), messages::unnamed_literal,
                         expected) &&
         context.require(kTypeStruct, expected.is_struct, messages::unnamed_literal, expected);
}

void amend(Hooks& hooks) {
  hooks.omission = [admit = hooks.omission](Context& context, const Omission& omission) {
    return admit_unnamed(context, omission) || admit(context, omission);
  };
  hooks.infers_literal_type = check_expected;
}

constexpr std::array kRules = {&kLiteral, &kTypeKnown, &kTypeStruct};
constexpr std::array kSections = {Section{kHeading}};

}  // namespace
}  // namespace future_inferred_literal

const Proposal kFutureInferredLiteral{
    .name = "future-inferred-literal",
    .title = "What if: a literal infers its type",
    .rules = future_inferred_literal::kRules,
    .sections = future_inferred_literal::kSections,
    .amend = future_inferred_literal::amend,
    .builds_on = &kRfc3681,
    .is_future = true,
};

}  // namespace fieldspec

// What if `field: _` took that field's default? A future possibility of RFC 3681.
#include <array>

#include "oracle/specs/messages.h"
#include "oracle/specs/proposals.h"
#include "oracle/specs/rfc3681.h"

namespace fieldspec {
namespace future_underscore {
namespace {

constexpr std::string_view kHeading = "Use of _ on struct literals";
constexpr std::string_view kTuples = "Tuple structs and tuple variants";

const Rule kFieldValue{
    .id = "future-underscore.value.field",
    .section = kHeading,
    .statement = "In a literal, `field: _` takes the default of that field, and of no other.",
    .note =
        "The field is named, so it must be visible, and a base does not supply it. On the left of "
        "`=`, `_` still ignores the field.",
};

const Rule kArgument{
    .id = "future-underscore.value.argument",
    .section = kTuples,
    .statement = "In the call of a tuple constructor, `_` takes the default of that position.",
    .note = "A positional field has a default only where future-tuple-defaults is joined.",
};

bool admit_underscore(Context& context, const Omission& omission) {
  return (omission.kind == Omission::Kind::kFieldValue &&
          context.applies(kFieldValue, omission.span)) ||
         (omission.kind == Omission::Kind::kArgument && context.applies(kArgument, omission.span));
}

const Rule kNeedsDefault{
    .id = "future-underscore.value.needs-default",
    .section = kHeading,
    .statement = "A field whose value is `_` has a default.",
    .refereeing = Refereeing::kPlain,
};

void fill_elided(Context& context, LiteralView& literal) {
  for (LiteralView::Field& field : literal.fields) {
    if (field.is_elided && context.require(kNeedsDefault, field.has_default,
                                           messages::elided_without_default, literal, field)) {
      field.source = LiteralView::Source::kDefault;
    }
  }
}

void amend(Hooks& hooks) {
  hooks.omission = [admit = hooks.omission](Context& context, const Omission& omission) {
    return admit_underscore(context, omission) || admit(context, omission);
  };
  hooks.complete_literal = [complete = hooks.complete_literal](Context& context,
                                                               LiteralView& literal) {
    complete(context, literal);
    fill_elided(context, literal);
  };
}

constexpr std::array kRules = {&kFieldValue, &kArgument, &kNeedsDefault};
constexpr std::array kSections = {Section{kHeading}, Section{kTuples}};

}  // namespace
}  // namespace future_underscore

const Proposal kFutureUnderscore{
    .name = "future-underscore",
    .title = "What if: `_` takes one field's default",
    .rules = future_underscore::kRules,
    .sections = future_underscore::kSections,
    .amend = future_underscore::amend,
    .builds_on = &kRfc3681,
    .is_future = true,
};

}  // namespace fieldspec

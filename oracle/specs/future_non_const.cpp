// What if a default could be any expression? A future possibility of RFC 3681.
#include <array>

#include "oracle/specs/messages.h"
#include "oracle/specs/proposals.h"
#include "oracle/specs/rfc3681.h"

namespace fieldspec {
namespace future_non_const {
namespace {

constexpr std::string_view kHeading = "Non-const values";

const Rule kAnyExpression{
    .id = "future-non-const.default.any",
    .section = kHeading,
    .statement = "A default may be any expression, constant or not.",
};

const Rule kTemporary{
    .id = "future-non-const.default.temporary",
    .section = kHeading,
    .statement =
        "How long a temporary lives that a default borrows, if the default is not constant, is "
        "left open.",
    .note =
        "A constant keeps it for good, a `let` until its scope ends, and a function not at all.",
};

bool admit_non_constant(Context& context, const DefaultSite& site) {
  if (!context.applies(kAnyExpression, site.span)) return false;
  if (site.keeps_temporary) {
    context.leave_open(kTemporary, site.span,
                       "how long does the temporary live that this default borrows?");
  }
  return true;
}

const Rule kEachTime{
    .id = "future-non-const.default.each-time",
    .section = kHeading,
    .statement =
        "Outside constant contexts a default is evaluated each time it is taken, after the "
        "written fields and in the order of declaration.",
    .note = "So one that fails is a panic there, and no error of compilation.",
};

const Rule kConstantOnly{
    .id = "future-non-const.const.constant-only",
    .section = kHeading,
    .statement = "A constant context takes only defaults that are constant expressions.",
    .code = code_of(kNonConstCall),
    .refereeing = Refereeing::kPlain,
};

void check_constant_context(Context& context, const DefaultSite& site) {
  context.require(kConstantOnly, site.is_constant, messages::non_constant_taken, site);
}

bool runs_at_run_time(Context& context, const DefaultSite& site) {
  using Kind = DefaultSite::Kind;
  if (site.kind == Kind::kConstantCode) check_constant_context(context, site);
  return (site.kind == Kind::kDefinition && admit_non_constant(context, site)) ||
         (site.kind == Kind::kRunTimeCode && context.applies(kEachTime, site.span));
}

void amend(Hooks& hooks) {
  hooks.default_timing = [timing = hooks.default_timing](Context& context,
                                                         const DefaultSite& site) {
    return runs_at_run_time(context, site) ? Timing::kRunTime : timing(context, site);
  };
  // Two of rustc's quirks take every default for a constant, so they give way.
  hooks.default_untaken = [](Context&, const UntakenDefault&) {};
  hooks.derive_fills = rfc3681::derive_with_defaults;
}

constexpr std::array kRules = {&kAnyExpression, &kTemporary, &kEachTime, &kConstantOnly};
constexpr std::array kSections = {Section{kHeading}};
constexpr std::array kQuestions = {
    Question{Question::Kind::kOpen, kHeading,
             "How long does a temporary live that a non-constant default borrows?",
             "The program is `unspecified`.", &kTemporary},
};

}  // namespace
}  // namespace future_non_const

const Proposal kFutureNonConst{
    .name = "future-non-const",
    .title = "What if: a default is any expression",
    .rules = future_non_const::kRules,
    .sections = future_non_const::kSections,
    .questions = future_non_const::kQuestions,
    .amend = future_non_const::amend,
    .builds_on = &kRfc3681,
    .is_future = true,
};

}  // namespace fieldspec

#include "runner/implementations/rustc_tools.h"

#include "runner/implementations/rustc_errors.h"

namespace fieldspec {

std::variant<Request, Declined> RustcTool::adapt(Request request, Oracle& oracle) const {
  if (!request.is_valid) return Declined{kOnlyValid, true};
  if (request.spec.includes("rfc3681")) {
    // These tools all allow the feature's lint.
    const CheckOptions as_rustc{Spec::parse("rfc3681+rustc-quirks"), false, {kOverridesLintRule}};
    if (oracle.check(request.program, as_rustc).verdict == Verdict::kReject) {
      return Declined{"rustc itself rejects the program, by a known departure", true};
    }
  }
  request.action = Request::Action::kCheck;
  request.wants_stderr = false;
  return request;
}

Profile as_rustc_tool(Profile profile, std::string family, Depth depth) {
  profile.record.family = std::move(family);
  profile.record.depth = depth;
  profile.record.specs = {"rfc3681"};
  profile.batching = Batching::kNever;
  return profile;
}

Observation failed_compilation(Completion completion, std::string_view what) {
  RustcMessages messages = read_rustc_messages(completion.err);
  if (messages.has_crashed || !completion.exited_with(1)) {
    completion.err = std::move(messages.other_text);
    return crash_or_timeout(completion, what);
  }
  return {.kind = Observation::Kind::kRejected,
          .errors = std::move(messages.errors),
          .log = std::move(messages.other_text)};
}

}  // namespace fieldspec

// What an implementation does unless it says otherwise.
#include "runner/implementations/implementation.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace fieldspec {

std::string_view kind_of(const Profile& profile) {
  switch (profile.role) {
    case Role::kRewriter:
      return "rewriter";
    case Role::kEditor:
      return "editor";
    case Role::kMacro:
      return "macro";
    case Role::kDocumenter:
      return "documenter";
    case Role::kFrontEnd:
      break;
  }
  if (profile.is_valid_only) return "valid-only";
  if (profile.record.depth == Depth::kParse) return "parser";
  if (profile.record.depth == Depth::kRun) return "compiler";
  if (!profile.has_lines) return "verdict-checker";
  return profile.checks_bodies ? "checker" : "item-checker";
}

Implementation::Implementation(Profile profile) : profile_(std::move(profile)) {
  profile_.record.kind = kind_of(profile_);
}

std::string_view Implementation::unclaimed_part(const Spec& spec) const {
  for (const Proposal* proposal : std::span(spec.proposals()).subspan(1)) {
    if (std::ranges::count(profile_.record.specs, proposal->name) == 0) return proposal->name;
  }
  return "";
}

std::variant<Request, Declined> Implementation::adapt(Request request, Oracle& oracle) const {
  if (profile_.has_switch || profile_.record.specs.empty()) return request;
  // It reads every program under all that it claims, which is fair where that changes nothing.
  const Spec own = Spec::parse(fmt::format("{}", fmt::join(profile_.record.specs, "+")));
  if (own == request.spec) return request;
  const auto answer_under = [&](const Spec& spec) {
    const bool run = request.action == Request::Action::kRun;
    const Judgement judgement = oracle.check(request.program, {spec, run});
    std::vector<std::tuple<int, std::string, Stage>> errors;
    for (const Diagnostic& d : judgement.diagnostics) errors.emplace_back(d.line, d.code, d.stage);
    return std::tuple(judgement.verdict, errors, judgement.output, judgement.exit_code);
  };
  if (answer_under(own) == answer_under(request.spec)) return request;
  return Declined{fmt::format("it cannot turn {} off", own.name()), true};
}

std::string Implementation::direct_command(const Request& /*request*/) const { return ""; }

std::optional<std::string> Implementation::batch_key(const Request& /*request*/) const {
  return std::nullopt;
}

std::vector<std::optional<Observation>> Implementation::observe_together(
    std::span<const Request* const> requests, const Bounds& /*bounds*/) const {
  return std::vector<std::optional<Observation>>(requests.size());
}

}  // namespace fieldspec

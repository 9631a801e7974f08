// `lowered`: stable rustc on the oracle's rewriting of a program. It is the second opinion on
// proposals that no compiler implements.
#include "runner/implementations/lowered.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>

#include "reports/text.h"
#include "runner/implementations/rustc.h"

namespace fieldspec {
namespace {

// A rewritten file ends in a comment that gives the original lines of each of its lines, as in
// `1 2 2,5`. So a request holds all that its observation depends on, which the cache relies on.
constexpr std::string_view kOriginsComment = "\n// Original lines:";

void append_origins(const LineOrigins& origins, std::string& text) {
  if (origins.empty()) return;
  text += kOriginsComment;
  for (const std::vector<int>& lines : origins) {
    text += lines.empty() ? " 0" : fmt::format(" {}", fmt::join(lines, ","));
  }
  text += '\n';
}

// The latest first: text that was copied into a line says more than the place where it was put.
std::vector<int> original_lines(const CrateSource& crate, int line) {
  const std::size_t comment = crate.text.rfind(kOriginsComment);
  if (comment == std::string::npos) return {line};
  const std::vector<std::string_view> entries =
      split_words(std::string_view(crate.text).substr(comment + kOriginsComment.size()), " \n");
  if (line < 1 || line > std::ssize(entries)) return {line};
  std::vector<int> lines;
  for (const std::string_view number :
       split_words(entries[static_cast<std::size_t>(line - 1)], ",")) {
    int original = 0;
    std::from_chars(number.data(), number.data() + number.size(), original);
    lines.insert(lines.begin(), original);
  }
  return lines;
}

void restore_lines(const Program& program, Observation& observed) {
  for (ObservedError& error : observed.errors) {
    const auto dependency = std::ranges::find(program.dependencies, error.file, &CrateSource::file);
    const CrateSource& crate =
        dependency != program.dependencies.end() ? *dependency : program.root;
    if (crate.file != error.file) continue;
    std::vector<int> lines = original_lines(crate, error.line);
    for (const int other : error.other_lines) {
      std::ranges::copy(original_lines(crate, other), std::back_inserter(lines));
    }
    if (lines.empty()) continue;
    error.line = lines.front();
    error.other_lines.assign(std::next(lines.begin()), lines.end());
  }
}

class Lowered : public Rustc {
 public:
  using Rustc::Rustc;

  [[nodiscard]] std::variant<Request, Declined> adapt(Request request,
                                                      Oracle& oracle) const override {
    RefereeInput input = oracle.lower_for_referee(request.program, request.spec);
    if (!input.program) return Declined{std::move(input.obstacle), !request.is_valid};
    if (request.action == Request::Action::kRun && !input.not_runnable.empty()) {
      return Declined{"no faithful lowering: " + input.not_runnable};
    }
    return lowered_request(std::move(request), std::move(input));
  }

  [[nodiscard]] Observation observe(const Request& request, const Bounds& bounds) const override {
    Observation observed = Rustc::observe(request, bounds);
    restore_lines(request.program, observed);
    return observed;
  }

  [[nodiscard]] std::vector<std::optional<Observation>> observe_together(
      std::span<const Request* const> requests, const Bounds& bounds) const override {
    std::vector<std::optional<Observation>> observations =
        Rustc::observe_together(requests, bounds);
    for (std::size_t i = 0; i < requests.size(); ++i) {
      if (std::optional<Observation>& observed = observations[i]) {
        restore_lines(requests[i]->program, *observed);
      }
    }
    return observations;
  }
};

}  // namespace

Request lowered_request(Request request, RefereeInput input) {
  request.program = std::move(input.program.value());
  std::vector<CrateSource>& dependencies = request.program.dependencies;
  for (std::size_t i = 0; i < input.origins.size(); ++i) {
    append_origins(input.origins[i],
                   (i < dependencies.size() ? dependencies[i] : request.program.root).text);
  }
  request.spec = Spec::parse("stable");
  return request;
}

std::unique_ptr<Implementation> open_lowered(const Selector& selector, const Bounds& bounds) {
  const std::filesystem::path program = locate_rustc(selector, "rustc", bounds);
  Profile profile = describe_rustc(program, bounds, selector);
  profile.record.family = "lowered";
  // Its observations name the original lines, which those of a plain rustc on the same text do not.
  if (!profile.identity.empty()) profile.identity += "lowered";
  profile.has_quirks = false;
  for (const Proposal* proposal : all_proposals().subspan(1)) {
    profile.record.specs.emplace_back(proposal->name);
  }
  return std::make_unique<Lowered>(program, std::move(profile));
}

}  // namespace fieldspec

#include "runner/gate/rewrites.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "reports/summary.h"
#include "reports/text.h"
#include "runner/gate/expectation.h"
#include "runner/gate/judge.h"
#include "runner/implementations/rewriter.h"
#include "runner/referee/referee.h"
#include "runner/rewriting/difference.h"
#include "runner/rewriting/original.h"
#include "runner/rewriting/untidy.h"

namespace fieldspec {
namespace {

constexpr std::size_t kHarmsShown = 4;
constexpr const char* kFailedRequest = "a request that fails";

// What a tool wrote, and the harm in it.
struct Charge {
  std::string name;
  Program given;
  Program written;
  Harms harms;
};

using Charges = std::vector<Charge>;

std::vector<Rewrite> rewrites_in(const Observation& observed) {
  if (observed.rewritten) return {{"", *observed.rewritten}};
  return observed.rewrites;
}

// Most adapters turn the feature on themselves, and give the tool a text that does not ask for it.
Program as_given(Program program, const Rewrite& rewrite) {
  if (!contains(rewrite.text, "default_field_values"))
    program.root.text = text_for_tool(program.root);
  return program;
}

// The first harmful rewrite of each name, in the tool's order.
Charges charges_for(const std::vector<Rewrite>& rewrites, Original& original) {
  Charges charges;
  for (const Rewrite& rewrite : rewrites) {
    if (std::ranges::count(charges, rewrite.name, &Charge::name) > 0) continue;
    Program given = as_given(original.program(), rewrite);
    if (!changes(rewrite, given.root)) continue;
    Program written = given;
    apply(rewrite, written.root);
    Harms harms = original.harms_in(written);
    if (!harms.empty())
      charges.push_back({rewrite.name, std::move(given), std::move(written), std::move(harms)});
  }
  return charges;
}

Result gave_no_answer(const Observation& observed, std::string_view where) {
  const bool is_late = observed.kind == Observation::Kind::kTimedOut;
  Result result = departure(is_late ? Outcome::kTimeout : Outcome::kCrash, std::string(where));
  result.observed = observed;
  return result;
}

// A request that a server fails on, and outlives, stands for the action that it would have offered.
void add_failed_request(const Observation& observed, const Program& program, Charges& charges) {
  if (observed.log.empty()) return;
  charges.push_back({kFailedRequest, program, program, {{Harm::Kind::kNoAnswer, observed.log}}});
}

// Many of an editor's actions break any program. The result, if the editor fails altogether.
std::optional<Result> excuse_by_control(const RewriteTrial& trial, Charges& charges) {
  if (charges.empty() || !trial.request.control) return std::nullopt;
  Request request = trial.request;
  std::swap(request.program, *request.control);
  request.spec = Spec::parse("stable");
  const Observation observed = trial.ask(request);
  if (observed.kind != Observation::Kind::kAccepted)
    return gave_no_answer(observed, "on the program in stable Rust");
  std::vector<Rewrite> rewrites = observed.rewrites;
  std::erase_if(rewrites, [&](const Rewrite& each) {
    return std::ranges::count(charges, each.name, &Charge::name) == 0;
  });
  Original lowered(request.program, {request.spec, check_options(trial.subject).run}, true,
                   trial.oracle, trial.rustc);
  Charges excuses = charges_for(rewrites, lowered);
  add_failed_request(observed, request.program, excuses);
  std::erase_if(charges, [&](const Charge& each) {
    return std::ranges::count(excuses, each.name, &Charge::name) > 0;
  });
  return std::nullopt;
}

std::string detail_of(const Charge& charge) {
  std::vector<std::string> details;
  for (const Harm& harm : charge.harms) details.push_back(harm.detail);
  if (details.size() > kHarmsShown) {
    details[kHarmsShown - 1] = fmt::format("and {} more", details.size() - kHarmsShown + 1);
    details.resize(kHarmsShown);
  }
  return fmt::format("{}: {}", charge.name.empty() ? "in what it wrote" : "after " + charge.name,
                     fmt::join(details, "; "));
}

// A lint or an action is a cause in itself. A printer has none but what it does to the program.
void add_causes(const Charge& charge, const Profile& profile, std::vector<std::string>& causes) {
  const auto add = [&](std::string_view cause) {
    if (std::ranges::count(causes, cause) == 0) causes.emplace_back(cause);
  };
  if (!charge.name.empty() && profile.record.depth != Depth::kParse) return add(charge.name);
  for (const Harm& harm : charge.harms) {
    if (harm.kind < Harm::Kind::kDoesNotParse || &harm == &charge.harms.front())
      add(to_string(harm.kind));
  }
}

void record_charges(const Charges& charges, const Profile& profile, Result& result) {
  std::vector<std::string> details;
  std::vector<std::string> extents;
  for (const Charge& charge : charges) {
    details.push_back(detail_of(charge));
    extents.push_back((charge.name.empty() ? "" : charge.name + ": ") + extent_of(charge.harms));
    add_causes(charge, profile, result.causes);
  }
  const Charge& first = charges.front();
  result.outcome = first.name == kFailedRequest ? Outcome::kCrash : Outcome::kChangedMeaning;
  result.status = Status::kFailed;
  result.detail = fmt::format("{}", fmt::join(details, "\n"));
  result.seen = first.name;
  result.extent = fmt::format("{}", fmt::join(extents, "; "));
  result.difference = difference_between(first.given.root, first.written.root);
  result.observed->rewritten = first.written.root.text;
}

// What is in doubt fails the gate, but is not held against the tool.
void charge(const Charges& charges, Original& original, const Profile& profile, Result& result) {
  Charges certain = charges;
  std::erase_if(certain, [&](const Charge& each) {
    const Harm::Kind first = each.harms.front().kind;
    return first == Harm::Kind::kUndecided ||
           (first == Harm::Kind::kChangesVerdict && original.is_oracle_in_doubt(each.written));
  });
  record_charges(certain.empty() ? charges : certain, profile, result);
  if (!certain.empty()) return;
  result.outcome = Outcome::kOracleInDoubt;
  result.status = Status::kError;
  if (charges.front().harms.front().kind != Harm::Kind::kUndecided)
    result.detail += fmt::format("\nBut rustc accepts it.\n{}", kHowToReportDoubt);
}

void mark_unformatted(std::string cause, std::string_view how, Result& result) {
  result.formatted = false;
  result.outcome = Outcome::kUnformatted;
  result.status = Status::kFailed;
  result.detail = fmt::format("{}. That is fieldspec's expectation, and not the RFC's", how);
  result.extent = cause;
  result.causes = {std::move(cause)};
}

Result judge_formatting(const RewriteTrial& trial, Original& original, Result result) {
  const auto copies = untidy_copies(trial.request.program.root, trial.request.spec);
  if (!copies) return result;
  Request request = trial.request;
  request.program.root.text = copies->without_defaults;
  const std::vector<Rewrite> plain = rewrites_in(trial.ask(request));
  if (plain.empty()) return result;
  if (!changes(plain.front(), as_given(request.program, plain.front()).root)) {
    mark_unformatted("tidies nothing",
                     "it says that it formats, but leaves an untidy program as it is", result);
    return result;
  }
  request.program.root.text = copies->with_defaults;
  const Observation observed = trial.ask(request);
  const std::vector<Rewrite> rewrites = rewrites_in(observed);
  if (rewrites.empty()) return gave_no_answer(observed, "on an untidy copy of the program");
  if (const Charges charges = charges_for(rewrites, original); !charges.empty()) {
    charge(charges, original, trial.profile, result);
    return result;
  }
  const std::ptrdiff_t due = gaps_closed(copies->without_defaults, plain.front().text);
  const std::ptrdiff_t closed = gaps_closed(copies->with_defaults, rewrites.front().text);
  if (due > 0) result.formatted = true;
  if (due <= 0 || closed >= due) return result;
  mark_unformatted("leaves code with defaults untidy",
                   fmt::format("of the runs of spaces that were put into the program, it tidies {} "
                               "once the defaults are removed, but {} with them",
                               due, closed),
                   result);
  result.difference = lines_with_gaps(rewrites.front().text);
  result.observed->rewritten = rewrites.front().text;
  return result;
}

}  // namespace

Result judge_rewrites(const RewriteTrial& trial, const Observation& observed, Result result) {
  const bool rewrites =
      trial.profile.role == Role::kRewriter || trial.profile.role == Role::kEditor;
  if (!rewrites || result.outcome != Outcome::kPass ||
      observed.kind != Observation::Kind::kAccepted) {
    return result;
  }
  const Program& program = trial.request.program;
  const std::vector<Rewrite> written = rewrites_in(observed);
  result.is_unchanged = std::ranges::none_of(
      written, [&](const Rewrite& each) { return changes(each, as_given(program, each).root); });
  const bool formats = trial.profile.formats && trial.request.is_valid;
  if (result.is_unchanged && !formats) return result;

  Original original(program, check_options(trial.subject), trial.profile.role == Role::kEditor,
                    trial.oracle, trial.rustc);
  Charges charges = charges_for(written, original);
  if (trial.profile.role == Role::kEditor) {
    const bool is_all_harm = std::ranges::all_of(written, [&](const Rewrite& each) {
      return std::ranges::count(charges, each.name, &Charge::name) > 0;
    });
    add_failed_request(observed, program, charges);
    if (std::optional<Result> failure = excuse_by_control(trial, charges)) return *failure;
    // An editor that breaks every program shows nothing of how it treats a default.
    if (is_all_harm && charges.empty()) result.evidence.emplace();
  }
  if (!charges.empty()) {
    charge(charges, original, trial.profile, result);
    return result;
  }
  return formats ? judge_formatting(trial, original, std::move(result)) : result;
}

}  // namespace fieldspec

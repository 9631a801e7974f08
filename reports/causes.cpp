#include "reports/causes.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <map>
#include <optional>
#include <tuple>

#include "reports/summary.h"
#include "reports/text.h"

namespace fieldspec {
namespace {

// A failure that is charged to more rules than this says little by them.
constexpr std::size_t kTellingRules = 3;
constexpr std::size_t kOthersNamed = 3;
constexpr std::size_t kGistLimit = 120;

std::string without_particulars(std::string_view message) {
  std::string gist;
  bool is_quoted = false;
  for (const char letter : message.substr(0, message.find('\n'))) {
    if (letter == '`') is_quoted = !is_quoted;
    const bool is_particular =
        is_quoted || letter == '`' || std::isdigit(static_cast<unsigned char>(letter)) != 0;
    if (!is_particular) {
      gist += letter;
    } else if (!gist.ends_with("…")) {
      gist += "…";
    }
  }
  return clip(gist, kGistLimit);
}

std::optional<Standing> standing_of(const Result& result) {
  if (result.status == Status::kError) return Standing::kBadCase;
  if (result.outcome == Outcome::kNotTheFeature) return Standing::kNotTheFeature;
  if (result.status == Status::kKnown) return Standing::kKnown;
  if (fails_gate(result.status)) return Standing::kAgainstGate;
  return std::nullopt;
}

// The best guess at a cause, where the judge has named none.
std::string symptom_of(const CaseRecord& record, const Result& result) {
  const Observation observed = result.observed.value_or(Observation());
  if (result.outcome == Outcome::kNoFeature || result.outcome == Outcome::kSkipped)
    return result.detail;
  if (result.outcome == Outcome::kTimeout || result.outcome == Outcome::kMissingDefault) return "";
  if (observed.kind == Observation::Kind::kCrashed) return without_particulars(trim(observed.log));
  if (result.outcome == Outcome::kFalseError || result.outcome == Outcome::kNotTheFeature)
    return observed.errors.empty() ? "" : gist_of(observed.errors.front());
  const std::vector<std::string>& rules = charged_rules(record, result);
  return rules.size() > kTellingRules ? "" : fmt::format("{}", fmt::join(rules, ", "));
}

std::vector<std::string> phrases_of(const CaseRecord& record, const Result& result) {
  const bool is_as_listed = result.status == Status::kKnown || result.status == Status::kFixed;
  if (is_as_listed && !result.reason.empty() && result.reason != kUnexplained)
    return {result.reason};
  if (result.status == Status::kFixed || result.status == Status::kError) return {""};
  return result.causes.empty() ? std::vector{symptom_of(record, result)} : result.causes;
}

std::size_t size_of(const CaseRecord& record) {
  std::size_t size = 0;
  for (const SourceText& source : record.sources) size += source.text.size();
  return size;
}

// A case that shows this cause alone comes before any that shows others too.
void put_smallest_first(Cause& cause) {
  std::ranges::stable_sort(cause.cases, {}, [&](const CaseRecord* record) {
    return std::pair(record->results[cause.implementation].causes.size() > 1, size_of(*record));
  });
}

}  // namespace

std::string gist_of(const ObservedError& error) {
  return error.code.empty() ? without_particulars(error.message) : error.code;
}

std::vector<Cause> find_causes(const RunRecord& run, Standing standing) {
  using Key = std::tuple<std::size_t, Status, Outcome, std::string_view, std::string>;
  std::map<Key, Cause> by_key;
  for (const CaseRecord& record : run.cases) {
    for (std::size_t i = 0; i < record.results.size(); ++i) {
      const Result& result = record.results[i];
      if (standing_of(result) != standing) continue;
      const std::string_view apart =
          standing == Standing::kBadCase ? record.id : result.case_change;
      for (const std::string& phrase : phrases_of(record, result)) {
        const Key key{i, result.status, result.outcome, apart, phrase};
        by_key.try_emplace(key, Cause{i, phrase}).first->second.cases.push_back(&record);
      }
      if (result.outcome == Outcome::kBadCase) break;
    }
  }
  std::vector<Cause> causes;
  causes.reserve(by_key.size());
  for (auto& entry : by_key) put_smallest_first(causes.emplace_back(std::move(entry.second)));
  std::ranges::stable_sort(causes, {}, [](const Cause& each) {
    return std::tuple(each.implementation, -std::ssize(each.cases),
                      std::string_view(each.smallest().id));
  });
  return causes;
}

std::string title_of(const Cause& cause, const RunRecord& run) {
  const Result& result = cause.result();
  const std::string tool = result.outcome == Outcome::kBadCase
                               ? ""
                               : " [" + run.implementations.at(cause.implementation).name + "]";
  if (cause.cases.size() == 1)
    return fmt::format("{}{}: {}", cause.smallest().id, tool, headline(result));
  return fmt::format("{}{}: {}{}{}", counted(cause.cases.size(), "case"), tool, headline(result),
                     cause.phrase.empty() ? "" : ": ", clip(cause.phrase, kGistLimit));
}

std::string explain(const Cause& cause) {
  std::string text = explain(cause.smallest(), cause.result());
  if (cause.cases.size() == 1) return text;
  std::vector<std::string> others;
  for (std::size_t i = 1; i < cause.cases.size() && i <= kOthersNamed; ++i)
    others.push_back(cause.cases[i]->id);
  if (const std::size_t more = cause.cases.size() - 1 - others.size(); more > 0)
    others.push_back(fmt::format("and {} more", more));
  return labelled("smallest:", cause.smallest().id) + text +
         labelled("others:", fmt::format("{}", fmt::join(others, ", ")));
}

std::string reason_of(const Cause& cause) {
  const std::string& reason = cause.result().reason;
  if (cause.phrase.empty() || cause.phrase == reason) return reason;
  return fmt::format("{} ({})", reason, cause.phrase);
}

}  // namespace fieldspec

// What the script of the HTML report needs to show any rule or case.
#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "reports/html/parts.h"
#include "reports/json.h"
#include "reports/summary.h"
#include "reports/text.h"

namespace fieldspec::html {
namespace {

constexpr std::size_t kShownBytes = std::size_t{64} << 10U;

std::string shown(std::string_view text) {
  return printable(replace_all(clip(text, kShownBytes), "\r\n", "\n"));
}

// Empty texts are left out, which keeps a page of many results small.
void put(Json& object, const char* key, std::string_view text) {
  if (!text.empty()) object[key] = shown(text);
}

template <class Error>
Json error_data(const Error& error) {
  Json data{{"file", shown(error.file)}, {"line", error.line}, {"message", shown(error.message)}};
  put(data, "code", error.code);
  return data;
}

Json expectation_data(const Expectation& expected) {
  Json data{{"mode", to_string(expected.mode)}, {"summary", shown(describe(expected))}};
  for (const Diagnostic& error : expected.diagnostics) {
    Json& entry = data["errors"].emplace_back(error_data(error));
    entry["rule"] = error.rule;
    for (const Label& label : error.labels) {
      entry["labels"].push_back({{"line", label.line}, {"message", shown(label.message)}});
    }
    for (const std::string& help : error.help) entry["help"].push_back(shown(help));
  }
  put(data, "output", expected.output.value_or(""));
  return data;
}

Json result_data(const CaseRecord& record, const Result& result) {
  Json data{{"status", to_string(result.status)}, {"headline", shown(headline(result))}};
  if (is_departure(result.outcome)) data["departs"] = true;
  data["counts"] = counted_rules(record, result);
  put(data, "difference", result.difference);
  put(data, "detail", result.detail);
  put(data, "reason", result.reason);
  put(data, "repeat", result.repeat);
  if (!result.observed) return data;
  put(data, "summary", describe(*result.observed));
  if (result.outcome == Outcome::kPass) return data;
  for (const ObservedError& error : result.observed->errors)
    data["errors"].push_back(error_data(error));
  put(data, "output", result.observed->output.value_or(""));
  put(data, "rewritten", result.observed->rewritten.value_or(""));
  put(data, "log", result.observed->log);
  return data;
}

Json record_data(const CaseRecord& record) {
  Json data{{"id", shown(record.id)},      {"spec", shown(record.spec)},
            {"subjects", record.subjects}, {"scored", scored_rules(record)},
            {"sources", Json::array()},    {"results", Json::array()}};
  for (const auto& [file, text] : record.sources) {
    data["sources"].push_back({{"file", shown(file)}, {"text", shown(text)}});
  }
  if (record.expected) data["expected"] = expectation_data(*record.expected);
  for (const Result& result : record.results)
    data["results"].push_back(result_data(record, result));
  return data;
}

using CaseIndex = std::map<std::string_view, std::size_t>;

Json rule_data(const Rule& rule, const Coverage* coverage, const CaseIndex& index) {
  Json data{{"id", rule.id},
            {"section", rule.section},
            {"statement", rule.statement},
            {"strength", to_string(rule.strength)}};
  put(data, "code", rule.code);
  put(data, "note", rule.note);
  if (coverage == nullptr) return data;
  const auto put_cases = [&](const char* list, const std::vector<std::string>& ids) {
    Json& positions = data["lists"][list] = Json::array();
    for (const std::string& id : ids) positions.push_back(index.at(id));
  };
  const RuleCoverage& cases = coverage->of(rule);
  put_cases("pinned", cases.pinned_by);
  put_cases("holds", cases.holds_in);
  put_cases("broken", cases.broken_in);
  return data;
}

}  // namespace

std::string case_data(const Subject& subject) {
  Json cases = Json::array();
  CaseIndex index;
  for (const CaseRecord& record : subject.run->cases) {
    index.emplace(record.id, cases.size());
    cases.push_back(record_data(record));
  }
  if (subject.coverage != nullptr) {
    for (const auto& [id, reason] : subject.coverage->left_out)
      put(cases[index.at(id)], "leftOut", reason);
  }
  Json rules = Json::array();
  for (const Proposal* proposal : subject.proposals) {
    for (const Rule* rule : proposal->rules)
      rules.push_back(rule_data(*rule, subject.coverage, index));
  }
  Json names = Json::array();
  for (const ImplementationRecord& column : subject.run->implementations)
    names.push_back(printable(column.name));
  const Json data{{"implementations", std::move(names)},
                  {"rules", std::move(rules)},
                  {"cases", std::move(cases)}};
  return data.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace fieldspec::html

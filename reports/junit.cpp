// JUnit XML, in the strict dialect that Jenkins' xUnit plugin reads.
#include "reports/junit.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <pugixml.hpp>
#include <sstream>

#include "reports/summary.h"
#include "reports/text.h"

namespace fieldspec {
namespace {

// CI servers refuse large reports, so no one test may take much room.
constexpr std::size_t kMessageLimit = 400;
constexpr std::size_t kBodyLimit = 4000;

void set(pugi::xml_node node, const char* name, std::string_view value) {
  node.append_attribute(name) = printable(value).c_str();
}

void set_time(pugi::xml_node node, double seconds) {
  set(node, "time", fmt::format("{:.3f}", seconds));
}

void set_counts(pugi::xml_node node, const Tally& sum) {
  node.append_attribute("tests") = sum.total();
  node.append_attribute("failures") = sum.against_gate() - sum.errors;
  node.append_attribute("errors") = sum.errors;
}

// JUnit has no word for a known failure. Like pytest's expected failures, it is told as a skip.
const char* element_for(Status status) {
  if (status == Status::kError) return "error";
  return fails_gate(status) ? "failure" : "skipped";
}

std::string message_for(const CaseRecord& record, const Result& result) {
  std::string message = headline(result);
  const std::vector<std::string>& rules = charged_rules(record, result);
  if (result.status != Status::kSkipped && rules.size() == 1) {
    message += fmt::format(" [{}]", rules.front());
  }
  const std::string& why = result.status == Status::kKnown ? result.reason : result.detail;
  if (!why.empty()) message += ": " + why.substr(0, why.find('\n'));
  return clip(message, kMessageLimit);
}

pugi::xml_node add_test(pugi::xml_node suite, const std::string& implementation,
                        const CaseRecord& record, const Result& result) {
  pugi::xml_node test = suite.append_child("testcase");
  set(test, "name", fmt::format("{} [{}]", record.id, implementation));
  set(test, "classname", fmt::format("{}.{}", implementation, record.spec));
  set_time(test, result.seconds);
  if (result.status == Status::kPassed) return test;
  pugi::xml_node verdict = test.append_child(element_for(result.status));
  set(verdict, "type", to_string(result.outcome));
  set(verdict, "message", message_for(record, result));
  if (result.status != Status::kSkipped) {
    verdict.text() = clip(explain(record, result), kBodyLimit).c_str();
  }
  return test;
}

void add_properties(pugi::xml_node suite, const RunRecord& run, std::size_t index) {
  const ImplementationRecord& implementation = run.implementations[index];
  pugi::xml_node properties = suite.append_child("properties");
  const auto add = [&](std::string_view name, std::string_view value) {
    const pugi::xml_node property = properties.append_child("property");
    set(property, "name", name);
    set(property, "value", value);
  };
  add("version", implementation.banner);
  add("depth", to_string(implementation.depth));
  add("shard", fmt::format("{}/{}", run.shard.index, run.shard.count));
  add("complete", run.complete ? "true" : "false");
  add("cached", std::to_string(count_cached(run, index)));
  for (const std::string& note : all_notes(run)) add("note", note);
}

void add_suite(pugi::xml_node root, const RunRecord& run, std::size_t index, bool names_files) {
  const ImplementationRecord& implementation = run.implementations[index];
  const Tally sum = tally(run, index);
  pugi::xml_node suite = root.append_child("testsuite");
  set(suite, "name", implementation.name);
  set_counts(suite, sum);
  suite.append_attribute("skipped") = sum.skipped + sum.known;
  set(suite, "timestamp", run.started);
  add_properties(suite, run, index);
  double seconds = 0;
  for (const CaseRecord& record : run.cases) {
    const pugi::xml_node test = add_test(suite, implementation.name, record, record.results[index]);
    if (names_files && !record.sources.empty()) set(test, "file", record.sources.front().file);
    seconds += record.results[index].seconds;
  }
  set_time(suite, seconds);
}

// What is wrong with the run as a whole. Readers ignore properties, so without a test for each the
// run would show as green.
struct RunFault {
  const char* test;
  Status status;
  std::string message;
};

std::vector<RunFault> faults_of(const RunRecord& run) {
  std::vector<RunFault> faults;
  if (!run.error.empty()) faults.push_back({"the job could be done", Status::kError, run.error});
  if (!run.complete) {
    faults.push_back(
        {"the run is complete", Status::kError, "incomplete: the run was interrupted"});
  }
  if (const std::vector<std::string> skips = excess_skips(run); !skips.empty()) {
    faults.push_back({"few enough cases are skipped", Status::kFailed,
                      fmt::format("{}", fmt::join(skips, "; "))});
  }
  return faults;
}

void add_faults(pugi::xml_node root, const std::vector<RunFault>& faults) {
  pugi::xml_node suite = root.append_child("testsuite");
  set(suite, "name", "fieldspec");
  Tally sum;
  for (const auto& [name, status, message] : faults) {
    sum.add({.status = status});
    pugi::xml_node test = suite.append_child("testcase");
    set(test, "name", name);
    set(test, "classname", "fieldspec");
    set(test.append_child(element_for(status)), "message", clip(message, kBodyLimit));
  }
  set_counts(suite, sum);
}

}  // namespace

std::string render_junit(const RunRecord& run, bool names_files) {
  pugi::xml_document document;
  pugi::xml_node declaration = document.append_child(pugi::node_declaration);
  set(declaration, "version", "1.0");
  set(declaration, "encoding", "UTF-8");
  const pugi::xml_node root = document.append_child("testsuites");
  Tally sum = tally(run);
  const std::vector<RunFault> faults = faults_of(run);
  for (const RunFault& fault : faults) sum.add({.status = fault.status});
  set(root, "name", "fieldspec");
  set_counts(root, sum);
  set_time(root, run.seconds);
  for (std::size_t i = 0; i < run.implementations.size(); ++i) add_suite(root, run, i, names_files);
  if (!faults.empty()) add_faults(root, faults);
  std::ostringstream text;
  document.save(text, "  ");
  return std::move(text).str();
}

}  // namespace fieldspec

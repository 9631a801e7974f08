// JUnit XML, in the strict dialect that Jenkins' xUnit plugin reads.
#include "reports/junit.h"

#include <fmt/core.h>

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
  node.append_attribute("tests") = sum.judged() + sum.skipped + sum.errors;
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

void add_test(pugi::xml_node suite, const std::string& implementation, const CaseRecord& record,
              const Result& result) {
  pugi::xml_node test = suite.append_child("testcase");
  set(test, "name", fmt::format("{} [{}]", record.id, implementation));
  set(test, "classname", fmt::format("{}.{}", implementation, record.spec));
  set_time(test, result.seconds);
  if (result.status == Status::kPassed) return;
  pugi::xml_node verdict = test.append_child(element_for(result.status));
  set(verdict, "type", to_string(result.outcome));
  set(verdict, "message", message_for(record, result));
  if (result.status != Status::kSkipped) {
    verdict.text() = clip(explain(record, result), kBodyLimit).c_str();
  }
}

void add_properties(pugi::xml_node suite, const RunRecord& run,
                    const ImplementationRecord& implementation) {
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
  for (const std::string& note : run.notes) add("note", note);
}

void add_suite(pugi::xml_node root, const RunRecord& run, std::size_t index) {
  const ImplementationRecord& implementation = run.implementations[index];
  const Tally sum = tally(run, index);
  pugi::xml_node suite = root.append_child("testsuite");
  set(suite, "name", implementation.name);
  set_counts(suite, sum);
  suite.append_attribute("skipped") = sum.skipped + sum.known;
  set(suite, "timestamp", run.started);
  add_properties(suite, run, implementation);
  double seconds = 0;
  for (const CaseRecord& record : run.cases) {
    add_test(suite, implementation.name, record, record.results[index]);
    seconds += record.results[index].seconds;
  }
  set_time(suite, seconds);
}

// Readers ignore properties, so without an error an interrupted run would show as green.
void add_interruption(pugi::xml_node root) {
  pugi::xml_node suite = root.append_child("testsuite");
  set(suite, "name", "fieldspec");
  set_counts(suite, {.errors = 1});
  pugi::xml_node test = suite.append_child("testcase");
  set(test, "name", "the run is complete");
  set(test, "classname", "fieldspec");
  set(test.append_child("error"), "message", "incomplete: the run was interrupted");
}

}  // namespace

std::string render_junit(const RunRecord& run) {
  pugi::xml_document document;
  pugi::xml_node declaration = document.append_child(pugi::node_declaration);
  set(declaration, "version", "1.0");
  set(declaration, "encoding", "UTF-8");
  const pugi::xml_node root = document.append_child("testsuites");
  Tally sum = tally(run);
  if (!run.complete) ++sum.errors;
  set(root, "name", "fieldspec");
  set_counts(root, sum);
  set_time(root, run.seconds);
  for (std::size_t i = 0; i < run.implementations.size(); ++i) add_suite(root, run, i);
  if (!run.complete) add_interruption(root);
  std::ostringstream text;
  document.save(text, "  ");
  return std::move(text).str();
}

}  // namespace fieldspec

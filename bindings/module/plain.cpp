#include "bindings/module/plain.h"

#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

#include <optional>
#include <string>

#include "reports/json.h"
#include "reports/summary.h"

namespace fieldspec::python {
namespace {

namespace py = pybind11;
using namespace py::literals;

// A compiler or a file may hold any bytes.
py::object text(std::string_view bytes) {
  return py::bytes(bytes).attr("decode")("utf-8", "replace");
}

py::list texts(const std::vector<std::string>& all) {
  py::list list;
  for (const std::string& each : all) list.append(text(each));
  return list;
}

py::object text_or_none(std::string_view bytes) { return bytes.empty() ? py::none() : text(bytes); }

py::object output_or_none(const std::optional<std::string>& output) {
  return output ? text(*output) : py::none();
}

std::vector<std::string> rule_ids(const std::vector<RuleUse>& uses) {
  std::vector<std::string> ids;
  for (const RuleUse& use : uses) ids.push_back(use.rule);
  return ids;
}

Verdict verdict_of(const Expectation& expected) {
  if (expected.is_rejection()) return Verdict::kReject;
  return expected.is_acceptance() ? Verdict::kAccept : Verdict::kUnspecified;
}

py::dict plain_result(const CaseRecord& record, const ImplementationRecord& implementation,
                      const Result& result) {
  const bool needs_explaining =
      result.status != Status::kPassed && result.status != Status::kSkipped;
  return py::dict(
      "case"_a = text(record.id), "implementation"_a = text(implementation.name),
      "outcome"_a = to_string(result.outcome), "status"_a = to_string(result.status),
      "rules"_a = charged_rules(record, result), "detail"_a = text(result.detail),
      "reason"_a = text(result.reason), "seconds"_a = result.seconds, "cached"_a = result.cached,
      "explanation"_a =
          text(needs_explaining ? headline(result) + "\n" + explain(record, result) : ""));
}

}  // namespace

py::dict plain(const Diagnostic& diagnostic) {
  py::list labels;
  for (const Label& label : diagnostic.labels) {
    labels.append(py::dict("line"_a = label.line, "column"_a = label.column,
                           "message"_a = text(label.message)));
  }
  return py::dict("rule"_a = text_or_none(diagnostic.rule),
                  "code"_a = text_or_none(diagnostic.code), "file"_a = text(diagnostic.file),
                  "line"_a = diagnostic.line, "column"_a = diagnostic.column,
                  "message"_a = text(diagnostic.message), "stage"_a = to_string(diagnostic.stage),
                  "labels"_a = labels, "help"_a = texts(diagnostic.help));
}

py::dict plain(const Judgement& judgement, std::string_view spec) {
  return py::dict("spec"_a = spec, "verdict"_a = to_string(judgement.verdict),
                  "diagnostics"_a = plain_list(judgement.diagnostics),
                  "stdout"_a = output_or_none(judgement.output),
                  "exit_code"_a = judgement.exit_code, "rules"_a = rule_ids(judgement.rules),
                  "not_run"_a = output_or_none(judgement.not_run),
                  "readings"_a = judgement.readings);
}

py::dict plain(const CrateSource& crate) {
  return py::dict("name"_a = text(crate.name), "file"_a = text(crate.file),
                  "source"_a = text(crate.text), "edition"_a = static_cast<int>(crate.edition));
}

py::dict plain(const Rule* rule) {
  return py::dict("id"_a = rule->id, "spec"_a = rule->spec(), "section"_a = rule->section,
                  "statement"_a = rule->statement, "strength"_a = to_string(rule->strength),
                  "code"_a = text_or_none(rule->code), "note"_a = text_or_none(rule->note));
}

py::dict plain(const Case& subject, const Assessment& assessment) {
  const std::optional<Expectation>& expected = assessment.record.expected;
  py::object judgement = py::none();
  if (expected) {
    judgement = plain(
        Judgement{verdict_of(*expected), expected->diagnostics, expected->output,
                  expected->exit_code, assessment.record.rules,
                  expected->not_run.empty() ? std::nullopt : std::optional(expected->not_run)},
        subject.spec.name());
  }
  return py::dict("id"_a = text(subject.id), "path"_a = std::filesystem::absolute(subject.file),
                  "revision"_a = text_or_none(subject.revision), "spec"_a = subject.spec.name(),
                  "edition"_a = static_cast<int>(subject.program.root.edition),
                  "source"_a = text(subject.program.root.text),
                  "dependencies"_a = plain_list(subject.program.dependencies),
                  "mode"_a = expected ? text(to_string(expected->mode)) : py::none(),
                  "expected"_a = judgement, "dialect"_a = to_string(subject.dialect),
                  "problem"_a = text_or_none(expected ? "" : assessment.result.detail));
}

py::dict plain(const Coverage& coverage) {
  py::list rules;
  for (const RuleCoverage& entry : coverage.rules) {
    rules.append(py::dict(
        "id"_a = entry.rule->id, "spec"_a = entry.rule->spec(), "section"_a = entry.rule->section,
        "holds_in"_a = texts(entry.holds_in), "broken_in"_a = texts(entry.broken_in),
        "pinned_by"_a = texts(entry.pinned_by), "refereed"_a = has_referee(*entry.rule)));
  }
  py::dict left_out;
  for (const LeftOut& entry : coverage.left_out) left_out[text(entry.id)] = text(entry.reason);
  return py::dict("rules"_a = rules, "percent"_a = coverage.count().percent(),
                  "left_out"_a = left_out);
}

py::dict plain(const RunRecord& run) {
  py::list results;
  for (const CaseRecord& record : run.cases) {
    for (std::size_t i = 0; i < record.results.size(); ++i) {
      results.append(plain_result(record, run.implementations[i], record.results[i]));
    }
  }
  py::dict versions;
  for (const ImplementationRecord& implementation : run.implementations) {
    versions[text(implementation.name)] = text(implementation.version);
  }
  return py::dict("passed"_a = gate_holds(run), "implementations"_a = versions,
                  "results"_a = results, "notes"_a = texts(all_notes(run)),
                  "error"_a = text_or_none(run.error), "record"_a = render_json(run));
}

}  // namespace fieldspec::python

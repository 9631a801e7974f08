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

py::list texts(const std::vector<std::string>& all) {
  py::list list;
  for (const std::string& each : all) list.append(decoded(each));
  return list;
}

py::object text_or_none(std::string_view bytes) {
  return bytes.empty() ? py::none() : decoded(bytes);
}

py::object output_or_none(const std::optional<std::string>& output) {
  return output ? decoded(*output) : py::none();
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
  return py::dict("case"_a = decoded(record.id), "implementation"_a = decoded(implementation.name),
                  "outcome"_a = to_string(result.outcome), "status"_a = to_string(result.status),
                  "rules"_a = charged_rules(record, result), "detail"_a = decoded(result.detail),
                  "reason"_a = decoded(result.reason), "seconds"_a = result.seconds,
                  "cached"_a = result.cached, "case_change"_a = text_or_none(result.case_change),
                  "explanation"_a = decoded(
                      needs_explaining ? headline(result) + "\n" + explain(record, result) : ""));
}

}  // namespace

py::object decoded(std::string_view bytes) {
  return py::bytes(bytes).attr("decode")("utf-8", "replace");
}

py::dict plain(const Diagnostic& diagnostic) {
  py::list labels;
  for (const Label& label : diagnostic.labels) {
    labels.append(py::dict("line"_a = label.line, "column"_a = label.column,
                           "message"_a = decoded(label.message)));
  }
  return py::dict("rule"_a = text_or_none(diagnostic.rule),
                  "code"_a = text_or_none(diagnostic.code), "file"_a = decoded(diagnostic.file),
                  "line"_a = diagnostic.line, "column"_a = diagnostic.column,
                  "message"_a = decoded(diagnostic.message),
                  "stage"_a = to_string(diagnostic.stage), "phase"_a = to_string(diagnostic.phase),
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
  py::dict modules;
  for (const ModuleFile& module : crate.modules) {
    modules[decoded(module_file_name(crate, module))] = decoded(module.text);
  }
  return py::dict("cfg"_a = texts(crate.cfg), "modules"_a = modules, "name"_a = decoded(crate.name),
                  "file"_a = decoded(crate.file), "source"_a = decoded(crate.text),
                  "edition"_a = static_cast<int>(crate.edition));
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
  return py::dict("id"_a = decoded(subject.id), "path"_a = std::filesystem::absolute(subject.file),
                  "revision"_a = text_or_none(subject.revision), "spec"_a = subject.spec.name(),
                  "edition"_a = static_cast<int>(subject.program.root.edition),
                  "source"_a = decoded(subject.program.root.text),
                  "dependencies"_a = plain_list(subject.program.dependencies),
                  "mode"_a = expected ? decoded(to_string(expected->mode)) : py::none(),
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
  for (const LeftOut& entry : coverage.left_out)
    left_out[decoded(entry.id)] = decoded(entry.reason);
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
    versions[decoded(implementation.name)] = decoded(implementation.version);
  }
  return py::dict("passed"_a = gate_holds(run), "implementations"_a = versions,
                  "results"_a = results, "notes"_a = texts(all_notes(run)),
                  "error"_a = text_or_none(run.error), "record"_a = render_json(run));
}

py::dict plain(const Availability& entry) {
  py::dict result("name"_a = decoded(entry.name), "problem"_a = text_or_none(entry.problem));
  if (!entry.profile) return result;
  const ImplementationRecord& record = entry.profile->record;
  result["version"] = decoded(record.version);
  result["depth"] = to_string(record.depth);
  result["specs"] = entry.profile->has_feature ? texts(record.specs) : py::list();
  return result;
}

py::dict plain(const SpecDiff& diff) {
  py::list differences;
  for (const SpecDifference& each : diff.differences) {
    py::list judgements;
    for (const ComparisonRow& row : each.results) judgements.append(plain(row.judgement, row.spec));
    differences.append(py::dict(
        "kind"_a = each.kind, "count"_a = each.count,
        "behaves_differently"_a = each.behaves_differently(), "source"_a = decoded(each.source),
        "dependencies"_a = plain_list(each.program.dependencies), "judgements"_a = judgements));
  }
  return py::dict("specs"_a = py::make_tuple(diff.first, diff.second), "programs"_a = diff.programs,
                  "undecided"_a = diff.undecided, "differences"_a = differences,
                  "markdown"_a = decoded(render_spec_diff_markdown(diff)));
}

py::dict plain(const ExportSummary& summary) {
  py::dict left_out;
  for (const auto& [reason, ids] : summary.left_out) {
    for (const std::string& id : ids) left_out[decoded(id)] = decoded(reason);
  }
  return py::dict("written"_a = texts(summary.written), "known_bugs"_a = texts(summary.known_bugs),
                  "left_out"_a = left_out, "missing_rules"_a = summary.missing_rules,
                  "uncovered_rules"_a = summary.uncovered_rules,
                  "added_departures"_a = summary.added_departures, "removed"_a = summary.removed);
}

}  // namespace fieldspec::python

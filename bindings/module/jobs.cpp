#include "bindings/module/jobs.h"

#include "bindings/module/arguments.h"
#include "bindings/module/function_tool.h"
#include "bindings/module/plain.h"
#include "reports/json.h"
#include "runner/cases/corpus.h"
#include "runner/coverage/measure.h"
#include "runner/export/export.h"
#include "runner/gate/run.h"
#include "runner/search/bug_report.h"
#include "runner/search/case_files.h"
#include "runner/search/jobs.h"
#include "runner/search/reduce.h"
#include "runner/system/files.h"
#include "runner/system/locations.h"

namespace fieldspec::python {
namespace {

namespace py = pybind11;
using namespace py::literals;

Selection selection_from(const py::dict& given) {
  Selection selection;
  OptionalText spec;
  OptionalText dialect;
  std::string shard = "1/1";
  take(given, "paths", selection.paths);
  take(given, "filters", selection.filters);
  take(given, "rules", selection.rules);
  take(given, "loaded", selection.loaded);
  take(given, "spec", spec);
  take(given, "dialect", dialect);
  take(given, "shard", shard);
  selection.spec = optional_spec(spec);
  selection.dialect = optional_dialect(dialect);
  selection.shard = parse_shard(shard);
  return selection;
}

ExamOptions exam_from(const py::dict& given, const Caller& caller) {
  ExamOptions exam;
  double timeout = exam.bounds.timeout.count();
  bool caches = false;
  take(given, "jobs", exam.jobs);
  take(given, "batch", exam.batch);
  take(given, "without", exam.disabled_rules);
  take(given, "timeout", timeout);
  take(given, "cache", caches);
  exam.bounds = {Seconds(timeout), caller.stop()};
  if (caches) exam.cache = default_cache_folder();
  return exam;
}

RunOptions run_options(const py::dict& given, Caller& caller) {
  RunOptions options{.selection = selection_from(given), .exam = exam_from(given, caller)};
  take(given, "implementations", options.implementations);
  take(given, "config", options.config);
  take(given, "use_baseline", options.use_baseline);
  take(given, "baseline", options.baseline);
  take(given, "bless", options.bless);
  take(given, "max_skips", options.max_skips);
  take(given, "referee", options.referee);
  take(given, "finds_pins", options.finds_pins);
  options.supplied = function_tools(given["functions"], caller);
  return options;
}

Implementations open_all(const RunOptions& options) {
  return open_implementations(options.implementations, options.config, options.exam.bounds,
                              options.supplied);
}

ReportPaths report_paths(const py::dict& given) {
  ReportPaths paths;
  take(given, "junit", paths.junit);
  take(given, "json", paths.json);
  take(given, "html", paths.html);
  take(given, "markdown", paths.markdown);
  take(given, "junit_files", paths.junit_names_files);
  take(given, "hides_local_paths", paths.hides_local_paths);
  return paths;
}

py::dict run_gate(const py::dict& given, const py::dict& reports) {
  const ReportPaths paths = report_paths(reports);
  bool has_record = false;
  try {
    Caller caller;
    const RunOptions options = run_options(given, caller);
    return plain(caller.run([&] {
      for (const Path& path : paths.all()) require_writable(path);
      mark_reports_unfinished(paths);
      RunRecord record = run(options);
      has_record = true;
      write_reports(record, paths);
      return record;
    }));
  } catch (const std::exception& error) {
    if (!has_record) write_failure_reports(error.what(), paths);
    throw;
  }
}

void write_record(const std::string& record, const py::dict& reports) {
  const ReportPaths paths = report_paths(reports);
  const py::gil_scoped_release released;
  write_reports(parse_record(record, "the run's record"), paths);
}

py::dict merge(const std::vector<Path>& files, std::optional<int> max_skips) {
  RunRecord record = Caller().run([&] { return merge_records(files); });
  if (max_skips) record.max_skips = max_skips;
  return plain(record);
}

void require_implementations(const py::dict& given) {
  Caller caller;
  const RunOptions options = run_options(given, caller);
  caller.run([&] { return open_all(options); });
}

py::list list_implementations(const std::optional<Path>& config) {
  Caller caller;
  return plain_list(
      caller.run([&] { return survey_implementations(config, {.stop = caller.stop()}); }));
}

py::dict cover(const std::vector<Path>& paths, const OptionalText& spec,
               const OptionalText& dialect) {
  const CoverageOptions options{
      .paths = paths, .spec = optional_spec(spec), .dialect = optional_dialect(dialect)};
  return plain([&] {
    const py::gil_scoped_release released;
    return measure_coverage(options);
  }());
}

std::vector<Path> generate_files(const Path& folder, const OptionalText& spec,
                                 const py::dict& given) {
  search::SeriesOptions options;
  take(given, "seed", options.seed);
  take(given, "count", options.count);
  take(given, "exhaustive", options.is_exhaustive);
  take(given, "bound", options.bound);
  Caller caller;
  return caller.run([&] {
    const search::Series series =
        search::choose_series(optional_spec(spec).value_or(Spec()), options);
    return search::write_series(series, folder, caller.stop());
  });
}

py::dict diff_two(const std::string& first, const std::string& second, const py::dict& given) {
  Caller caller;
  search::DiffOptions options{Spec::parse(first), Spec::parse(second)};
  options.stop = caller.stop();
  take(given, "reduce", options.reduces);
  take(given, "jobs", options.jobs);
  const auto paths = given["paths"].cast<std::vector<Path>>();
  const auto seed = given["seed"].cast<std::uint64_t>();
  const auto count = given["count"].cast<std::uint64_t>();
  return plain(caller.run([&] { return search::diff_on_cases(paths, seed, count, options); }));
}

struct Reduction {
  search::Disagreement smallest;
  std::string report;
  std::optional<Path> file;
};

py::object reduce_case(const Case& subject, const py::dict& given) {
  Caller caller;
  RunOptions options = run_options(given, caller);
  if (options.implementations.empty()) {
    options.implementations = {search::default_implementation(subject.spec)};
  }
  const auto out = given["out"].cast<std::optional<Path>>();
  const std::optional<Reduction> reduced = caller.run([&]() -> std::optional<Reduction> {
    search::require_rules_of(subject.spec, options.exam.disabled_rules);
    search::Arbiter arbiter = search::arbiter_for(open_all(options), subject.spec, options.exam);
    std::optional<search::Disagreement> found = search::find_disagreement(subject, arbiter);
    if (!found) return std::nullopt;
    Reduction result{search::reduce(std::move(*found), arbiter)};
    const search::Disagreement& smallest = result.smallest;
    result.report = search::bug_report(smallest, arbiter);
    if (out) result.file = search::write_case(*out, smallest.subject, &smallest.expected);
    return result;
  });
  if (!reduced) return py::none();
  const search::Disagreement& smallest = reduced->smallest;
  return py::dict("source"_a = decoded(search::case_text(smallest.subject, &smallest.expected)),
                  "dependencies"_a = plain_list(smallest.subject.program.dependencies),
                  "outcome"_a = to_string(smallest.result.outcome),
                  "detail"_a = decoded(smallest.result.detail),
                  "report"_a = decoded(reduced->report), "path"_a = reduced->file);
}

py::dict export_files(const Path& folder, const py::dict& given) {
  Caller caller;
  ExportOptions options{.folder = folder, .selection = selection_from(given)};
  options.exam = exam_from(given, caller);
  take(given, "rustc", options.rustc);
  take(given, "missing_from", options.missing_from);
  take(given, "force", options.force);
  if (given["to"].cast<std::string>() == "data") options.target = ExportTarget::kData;
  return plain(caller.run([&] { return export_cases(options); }));
}

}  // namespace

void define_jobs(py::module_& module) {
  module.def("run", run_gate);
  module.def("write_reports", write_record);
  module.def("merge", merge);
  module.def("require_implementations", require_implementations);
  module.def("implementations", list_implementations);
  module.def("coverage", cover);
  module.def("generate", generate_files);
  module.def("diff", diff_two);
  module.def("reduce", reduce_case);
  module.def("export", export_files);
}

}  // namespace fieldspec::python

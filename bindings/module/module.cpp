// `fieldspec._core`: the C++ entry points, called without the GIL. fieldspec/_core.pyi types them.
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

#include <algorithm>
#include <chrono>
#include <future>
#include <mutex>
#include <set>

#include "bindings/module/plain.h"
#include "oracle/oracle.h"
#include "reports/json.h"
#include "reports/text.h"
#include "runner/cases/corpus.h"
#include "runner/compare.h"
#include "runner/coverage/measure.h"
#include "runner/error.h"
#include "runner/gate/run.h"
#include "runner/referee/referee.h"
#include "runner/system/files.h"
#include "runner/system/locations.h"

namespace fieldspec::python {
namespace {

namespace py = pybind11;
using namespace py::literals;
using Path = std::filesystem::path;
using OptionalText = std::optional<std::string>;

// Lends each calling thread an oracle that no other is using.
class OraclePool {
 public:
  template <class Work>
  auto with_oracle(Work work) {
    const py::gil_scoped_release released;
    Oracle oracle = take();
    auto result = work(oracle);
    const std::scoped_lock lock(mutex_);
    idle_.push_back(std::move(oracle));
    return result;
  }

 private:
  Oracle take() {
    const std::scoped_lock lock(mutex_);
    if (idle_.empty()) return {};
    Oracle oracle = std::move(idle_.back());
    idle_.pop_back();
    return oracle;
  }

  std::mutex mutex_;
  std::vector<Oracle> idle_;
};

// Runs `work` on another thread while this one watches for signals. When a handler raises, as it
// does for Ctrl-C, the work is told to stop, and has cleaned up before the exception is passed on.
template <class Work>
auto interruptibly(Work work) {
  StopFlag stop = false;
  auto running = std::async(std::launch::async, [&] { return work(&stop); });
  const auto finishes_soon = [&] {
    const py::gil_scoped_release released;
    return running.wait_for(std::chrono::milliseconds(50)) == std::future_status::ready;
  };
  while (!finishes_soon()) {
    if (PyErr_CheckSignals() == 0) continue;
    stop = true;
    {
      const py::gil_scoped_release released;
      running.wait();
    }
    throw py::error_already_set();
  }
  return running.get();
}

std::optional<Spec> optional_spec(const OptionalText& name) {
  return name ? std::optional(Spec::parse(*name)) : std::nullopt;
}

std::optional<Dialect> optional_dialect(const OptionalText& name) {
  return name ? std::optional(parse_dialect(*name)) : std::nullopt;
}

Case read_program(const std::string& bytes, const Path& file, const OptionalText& spec,
                  const OptionalText& edition, const OptionalText& revision,
                  const OptionalText& dialect) {
  ProgramOptions options{.spec = optional_spec(spec),
                         .revision = revision,
                         .dialect = optional_dialect(dialect).value_or(Dialect::kFieldspec)};
  if (edition) {
    options.edition = parse_edition(*edition);
    if (!options.edition) {
      throw py::value_error("unknown edition " + *edition + "; use 2015, 2018, 2021 or 2024");
    }
  }
  return parse_program(bytes, file, options);
}

py::dict check_program(OraclePool& pool, const Case& subject, bool run) {
  const Judgement judgement = pool.with_oracle([&](Oracle& oracle) {
    return oracle.check(subject.program, {.spec = subject.spec, .run = run});
  });
  return plain(judgement, subject.spec.name());
}

py::dict confirm_program(OraclePool& pool, const Case& subject, bool run,
                         const OptionalText& program) {
  const auto [judgement, opinion] = pool.with_oracle([&](Oracle& oracle) {
    const Referee referee(program);
    const Judgement own = oracle.check(subject.program, {.spec = subject.spec, .run = run});
    return std::pair(own, referee.confirm(subject.program, subject.spec, own, oracle));
  });
  py::dict result = plain(judgement, subject.spec.name());
  result["second_opinion"] =
      py::dict("result"_a = to_string(opinion.result), "detail"_a = printable(opinion.detail));
  return result;
}

py::list compare_program(OraclePool& pool, const Case& subject,
                         const std::vector<std::string>& also) {
  std::vector<Spec> more;
  if (subject.names_spec) more.push_back(subject.spec);
  for (const std::string& name : also) more.push_back(Spec::parse(name));
  py::list rows;
  for (const ComparisonRow& row :
       pool.with_oracle([&](Oracle& oracle) { return compare(oracle, subject.program, more); })) {
    rows.append(plain(row.judgement, row.spec));
  }
  return rows;
}

py::dict lower_program(OraclePool& pool, const Case& subject) {
  const Lowering lowering =
      pool.with_oracle([&](Oracle& oracle) { return oracle.lower(subject.program, subject.spec); });
  py::dict result("judgement"_a = plain(lowering.judgement, subject.spec.name()));
  if (lowering.obstacle) result["obstacle"] = plain(*lowering.obstacle);
  if (lowering.program) {
    result["root"] = plain(lowering.program->root);
    result["dependencies"] = plain_list(lowering.program->dependencies);
  }
  return result;
}

py::list list_cases(OraclePool& pool, const std::vector<Path>& paths, const OptionalText& spec,
                    const std::vector<std::string>& filters, const OptionalText& dialect) {
  const auto assessed = pool.with_oracle([&](Oracle& oracle) {
    std::vector<std::pair<Case, Assessment>> chosen;
    for (const Case& subject : load_cases(paths, optional_spec(spec), optional_dialect(dialect))) {
      const auto matches = [&](const std::string& glob) { return matches_filter(subject, glob); };
      if (filters.empty() || std::ranges::any_of(filters, matches)) {
        chosen.emplace_back(subject, assess(subject, oracle));
      }
    }
    return chosen;
  });
  py::list cases;
  for (const auto& [subject, assessment] : assessed) cases.append(plain(subject, assessment));
  return cases;
}

std::set<Path> list_case_files(const std::vector<Path>& paths, const OptionalText& dialect) {
  const py::gil_scoped_release released;
  std::set<Path> files;
  for (const Case& subject : load_cases(paths, {}, optional_dialect(dialect)))
    files.insert(subject.file);
  return files;
}

RunOptions run_options(const py::dict& given) {
  RunOptions options;
  const auto take = [&]<class T>(const char* key, T& target) {
    if (!given[key].is_none()) target = given[key].cast<T>();
  };
  take("paths", options.selection.paths);
  take("filters", options.selection.filters);
  take("rules", options.selection.rules);
  take("implementations", options.implementations);
  take("config", options.config);
  take("use_baseline", options.use_baseline);
  take("baseline", options.baseline);
  take("bless", options.bless);
  take("jobs", options.exam.jobs);
  take("batch", options.exam.batch);
  take("max_skips", options.max_skips);
  take("referee", options.referee);
  take("finds_pins", options.finds_pins);
  options.selection.dialect = optional_dialect(given["dialect"].cast<OptionalText>());
  options.selection.spec = optional_spec(given["spec"].cast<OptionalText>());
  if (const auto shard = given["shard"].cast<OptionalText>())
    options.selection.shard = parse_shard(*shard);
  if (const auto timeout = given["timeout"].cast<std::optional<double>>()) {
    options.exam.bounds.timeout = Seconds(*timeout);
  }
  if (given["cache"].cast<bool>()) options.exam.cache = default_cache_folder();
  return options;
}

ReportPaths report_paths(const py::dict& given) {
  const auto path = [&](const char* key) { return given[key].cast<std::optional<Path>>(); };
  return {path("junit"), path("json"), path("html"), path("markdown"),
          given["junit_files"].cast<bool>()};
}

py::dict run_gate(const py::dict& given, const py::dict& reports) {
  const ReportPaths paths = report_paths(reports);
  bool has_record = false;
  try {
    RunOptions options = run_options(given);
    return plain(interruptibly([&](const StopFlag* stop) {
      for (const Path& path : paths.all()) require_writable(path);
      options.exam.bounds.stop = stop;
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

py::dict cover(const std::vector<Path>& paths, const OptionalText& spec,
               const OptionalText& dialect) {
  const CoverageOptions options{
      .paths = paths, .spec = optional_spec(spec), .dialect = optional_dialect(dialect)};
  return plain([&] {
    const py::gil_scoped_release released;
    return measure_coverage(options);
  }());
}

void write_record(const std::string& record, const py::dict& reports) {
  const ReportPaths paths = report_paths(reports);
  const py::gil_scoped_release released;
  write_reports(parse_record(record, "the run's record"), paths);
}

void require_implementations(const std::vector<std::string>& selectors,
                             const std::optional<Path>& config) {
  interruptibly([&](const StopFlag* stop) {
    return open_implementations(selectors, config, {.stop = stop});
  });
}

// The classes are Python's own, so that they are typed and can be pickled.
void raise_as(const char* name, const std::exception& error) {
  const py::object message = py::bytes(error.what()).attr("decode")("utf-8", "replace");
  PyErr_SetObject(py::module_::import("fieldspec._errors").attr(name).ptr(), message.ptr());
}

void translate(std::exception_ptr thrown) {  // NOLINT(performance-unnecessary-value-param)
  try {
    if (thrown) std::rethrow_exception(thrown);
  } catch (const LimitError& error) {
    raise_as("LimitError", error);
  } catch (const InputError& error) {
    raise_as("InputError", error);
  } catch (const SpecError& error) {
    raise_as("SpecError", error);
  } catch (const RunnerError& error) {
    raise_as("RunnerError", error);
  }
}

void define(py::module_& module) {
  py::register_local_exception_translator(translate);
  module.attr("version") = FIELDSPEC_VERSION;
  py::class_<Case>(module, "Program", py::is_final()).def(py::init(&read_program));
  py::class_<OraclePool>(module, "OraclePool", py::is_final())
      .def(py::init<>())
      .def("check", check_program)
      .def("confirm", confirm_program)
      .def("compare", compare_program)
      .def("lower", lower_program)
      .def("cases", list_cases);
  module.def("rules", [](const OptionalText& spec) {
    return plain_list(spec ? Spec::parse(*spec).rules() : all_rules());
  });
  module.def("case_files", list_case_files);
  module.def("configured_dialect", [](const Path& config) -> OptionalText {
    const std::optional<Dialect> dialect = configured_dialect(config);
    return dialect ? OptionalText(to_string(*dialect)) : std::nullopt;
  });
  module.def("corpus", bundled_corpus);
  module.def("coverage", cover);
  module.def("run", run_gate);
  module.def("write_reports", write_record);
  module.def("require_implementations", require_implementations);
}

}  // namespace
}  // namespace fieldspec::python

PYBIND11_MODULE(_core, module) { fieldspec::python::define(module); }

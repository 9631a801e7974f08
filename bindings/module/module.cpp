// `fieldspec._core`: the C++ entry points, called without the GIL. fieldspec/_core.pyi types them.
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

#include <algorithm>
#include <mutex>
#include <tuple>
#include <utility>

#include "bindings/module/arguments.h"
#include "bindings/module/jobs.h"
#include "bindings/module/plain.h"
#include "oracle/oracle.h"
#include "reports/text.h"
#include "runner/cases/corpus.h"
#include "runner/cases/crates.h"
#include "runner/cases/package.h"
#include "runner/compare.h"
#include "runner/error.h"
#include "runner/referee/referee.h"
#include "runner/search/jobs.h"
#include "runner/system/files.h"
#include "runner/system/locations.h"

namespace fieldspec::python {
namespace {

namespace py = pybind11;
using namespace py::literals;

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

std::optional<Edition> optional_edition(const OptionalText& name) {
  if (!name) return std::nullopt;
  if (const std::optional<Edition> edition = parse_edition(*name)) return edition;
  throw py::value_error("unknown edition " + *name + "; use 2015, 2018, 2021 or 2024");
}

Case read_program(const std::optional<std::string>& bytes, const Path& file,
                  const OptionalText& spec, const OptionalText& edition,
                  const OptionalText& dialect) {
  const ProgramOptions options{.spec = optional_spec(spec),
                               .edition = optional_edition(edition),
                               .dialect = optional_dialect(dialect).value_or(Dialect::kFieldspec)};
  if (bytes) return parse_program(*bytes, file, options);
  const Path root = root_file_of(file);
  return parse_program(read_file(root), root, options);
}

// As a run reads it. A fault in its expectation does not keep the program from being judged.
Case read_revision(const Path& file, const OptionalText& revision, const std::string& dialect) {
  const std::string bytes = read_file(file);
  for (Case& subject : parse_cases(bytes, file, parse_dialect(dialect))) {
    if (subject.revision == revision.value_or("") && subject.problem.empty()) {
      return std::move(subject);
    }
  }
  return parse_program(bytes, file, {.revision = revision, .dialect = parse_dialect(dialect)});
}

Case with_text(Case subject, const std::string& bytes, const OptionalText& spec,
               const OptionalText& edition) {
  CrateSource& root = subject.program.root;
  root.text = decode_source(bytes, root.file);
  root.edition = optional_edition(edition).value_or(root.edition);
  subject.spec = optional_spec(spec).value_or(subject.spec);
  return subject;
}

// A crate keeps what its namesake had beside its text and edition.
Case with_crates(Case subject,
                 const std::vector<std::tuple<std::string, std::string, std::string>>& crates) {
  const std::vector<CrateSource> earlier = std::exchange(subject.program.dependencies, {});
  for (const auto& [name, bytes, edition] : crates) {
    const auto namesake = std::ranges::find(earlier, name, &CrateSource::name);
    CrateSource& crate = subject.program.dependencies.emplace_back(
        namesake != earlier.end()
            ? *namesake
            : CrateSource{.file = name + ".rs", .name = name, .is_library = true});
    crate.text = decode_source(bytes, crate.file);
    crate.edition = optional_edition(edition).value_or(crate.edition);
  }
  return subject;
}

py::dict check_program(OraclePool& pool, const Case& subject, bool run,
                       const std::vector<std::string>& without, bool confirms,
                       const OptionalText& referee) {
  search::require_rules_of(subject.spec, without);
  const auto [judgement, opinion] = pool.with_oracle([&](Oracle& oracle) {
    Judgement own = oracle.check(subject.program, {subject.spec, run, without});
    add_edition_help(own, oracle, subject.program, subject.spec);
    std::optional<SecondOpinion> second;
    if (confirms)
      second = Referee(referee).confirm(subject.program, subject.spec, own, oracle, without);
    return std::pair(own, second);
  });
  py::dict result = plain(judgement, subject.spec.name());
  if (opinion) {
    result["second_opinion"] =
        py::dict("result"_a = to_string(opinion->result), "detail"_a = printable(opinion->detail));
  }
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

std::vector<Case> load(const std::vector<Path>& paths, const OptionalText& spec,
                       const std::vector<std::string>& filters, const OptionalText& dialect) {
  const py::gil_scoped_release released;
  std::vector<Case> cases = load_cases(paths, optional_spec(spec), optional_dialect(dialect));
  std::erase_if(cases, [&](const Case& subject) {
    const auto matches = [&](const std::string& glob) { return matches_filter(subject, glob); };
    return !filters.empty() && std::ranges::none_of(filters, matches);
  });
  return cases;
}

py::dict assess_case(OraclePool& pool, const Case& subject) {
  return plain(subject, pool.with_oracle([&](Oracle& oracle) { return assess(subject, oracle); }));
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
  py::class_<Case>(module, "Program", py::is_final())
      .def(py::init(&read_program))
      .def_readonly("file", &Case::file)
      .def("with_text", with_text)
      .def("with_crates", with_crates);
  py::class_<OraclePool>(module, "OraclePool", py::is_final())
      .def(py::init<>())
      .def("check", check_program)
      .def("compare", compare_program)
      .def("lower", lower_program)
      .def("assess", assess_case);
  module.def("read_revision", read_revision);
  module.def("load_cases", load);
  module.def("rules", [](const OptionalText& spec) {
    return plain_list(spec ? Spec::parse(*spec).rules() : all_rules());
  });
  module.def("configured_dialect", [](const Path& config) -> OptionalText {
    const std::optional<Dialect> dialect = configured_dialect(config);
    return dialect ? OptionalText(to_string(*dialect)) : std::nullopt;
  });
  module.def("corpus", bundled_corpus);
  define_jobs(module);
}

}  // namespace
}  // namespace fieldspec::python

PYBIND11_MODULE(_core, module) { fieldspec::python::define(module); }

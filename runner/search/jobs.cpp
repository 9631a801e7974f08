// `generate`, `diff` and `reduce` from end to end, for the command line and for Python.
#include "runner/search/jobs.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "oracle/text.h"
#include "reports/text.h"
#include "runner/cases/corpus.h"
#include "runner/error.h"
#include "runner/search/case_files.h"

namespace fieldspec::search {
namespace {

// Revisions that differ only in their spec are one program.
std::vector<Case> distinct_programs(const std::vector<std::filesystem::path>& paths) {
  std::vector<Case> cases;
  std::set<std::string> seen;
  for (Case& subject : load_cases(paths)) {
    if (!subject.problem.empty()) throw RunnerError(subject.problem);
    CrateSource& root = subject.program.root;
    root.text = without_markup(decode_text(root.text, root.file));
    if (root.text.find("cfg") == std::string::npos) root.cfg.clear();
    for (CrateSource& crate : subject.program.dependencies) {
      crate.text = without_markup(decode_text(crate.text, crate.file));
    }
    subject.spec = {};
    if (subject.skip.empty() && seen.insert(case_text(subject)).second) {
      cases.push_back(std::move(subject));
    }
  }
  return cases;
}

}  // namespace

Series choose_series(const Spec& spec, const SeriesOptions& options) {
  if (options.count == 0) throw RunnerError("--count must be at least 1");
  if (options.bound > kLargestBound) {
    throw RunnerError(fmt::format("--bound must be at most {}", kLargestBound));
  }
  return options.is_exhaustive ? exhaustive_series(spec, options.bound)
                               : random_series(spec, options.seed, options.count);
}

std::vector<std::filesystem::path> write_series(const Series& series,
                                                const std::filesystem::path& folder,
                                                const StopFlag* stop,
                                                const std::function<void(std::size_t)>& on_file) {
  std::vector<std::filesystem::path> files;
  while (files.size() < series.size && !is_set(stop)) {
    files.push_back(write_case(folder, series.at(files.size())));
    if (on_file) on_file(files.size());
  }
  return files;
}

SpecDiff diff_on_cases(const std::vector<std::filesystem::path>& paths, std::uint64_t seed,
                       std::uint64_t count, const DiffOptions& options) {
  const std::vector<Case> cases = distinct_programs(paths);
  const std::vector<Series> programs = {
      {cases.size(), [&](std::size_t index) { return cases[index]; }},
      random_series(options.first, seed, count),
      random_series(options.second, seed, count)};
  SpecDiff diff = diff_specs(programs, options);
  if (diff.programs == diff.undecided) throw RunnerError("no program could be compared");
  return diff;
}

void require_rules_of(const Spec& spec, const std::vector<std::string>& ids) {
  std::vector<std::string_view> known;
  for (const Rule* rule : spec.rules()) known.push_back(rule->id);
  for (const std::string& id : ids) {
    if (std::ranges::count(known, id) > 0) continue;
    throw RunnerError(fmt::format("{} has no rule `{}`{}", spec.name(), id, suggestion(id, known)));
  }
}

Arbiter arbiter_for(Implementations opened, const Spec& spec, const ExamOptions& options) {
  if (const std::string_view part = opened.front()->unclaimed_part(spec); !part.empty()) {
    throw RunnerError(fmt::format("{} does not claim {}; try `--impl lowered`",
                                  opened.front()->profile().record.name, part));
  }
  return {std::move(opened), options};
}

std::optional<Disagreement> find_disagreement(const Case& read, Arbiter& arbiter) {
  const bool has_file = !read.program.root.file.starts_with('<');
  Case subject{.id = has_file ? read.file.stem().string() + "-reduced" : "reduced",
               .program = read.program,
               .spec = read.spec};
  CrateSource& root = subject.program.root;
  root.text = without_markup(decode_text(root.text, root.file));
  const CaseRecord record = arbiter.examine({&subject, 1}).front();
  std::optional<Disagreement> found = Arbiter::disagreement_in(subject, record);
  if (!found && record.results.front().outcome != Outcome::kPass) {
    throw RunnerError(fmt::format("{} cannot be compared: {}", read.file.string(),
                                  record.results.front().detail));
  }
  return found;
}

}  // namespace fieldspec::search

// The baselines of one run: which serves each result, and what it makes of it.
#include "runner/baselines/apply.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "reports/summary.h"
#include "reports/text.h"
#include "runner/error.h"
#include "runner/system/files.h"

namespace fieldspec {
namespace {

namespace fs = std::filesystem;

bool names_a_folder(const fs::path& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored) || !path.has_filename();
}

fs::path baseline_file(const Case& subject, const ImplementationRecord& implementation,
                       const RunOptions& options) {
  if (options.baseline && !names_a_folder(*options.baseline)) return *options.baseline;
  return options.baseline.value_or(subject.root / "baselines") / (implementation.family + ".toml");
}

Baseline read_baseline(const fs::path& file, const RunOptions& options) {
  if (options.bless) require_writable(file);
  const bool must_exist = options.baseline == file && !options.bless;
  std::error_code ignored;
  if (!must_exist && !fs::exists(file, ignored)) return {};
  return parse_baseline(read_file(file), display_path(file));
}

void refuse_sharing(const std::vector<ImplementationRecord>& implementations,
                    const RunOptions& options) {
  for (auto one = implementations.begin(); one != implementations.end(); ++one) {
    for (auto other = implementations.begin(); other != one; ++other) {
      if (one->family != other->family && options.baseline && !names_a_folder(*options.baseline)) {
        throw RunnerError(
            fmt::format("one baseline cannot serve both {} and {}; give --baseline a folder",
                        other->name, one->name));
      }
      if (options.bless && one->family == other->family && one->version == other->version) {
        throw RunnerError(fmt::format("{} and {} are both {} {}, so only one can be blessed",
                                      other->name, one->name, one->family, one->version));
      }
    }
  }
}

bool was_judged(const Result& result) {
  return result.outcome == Outcome::kPass || is_departure(result.outcome);
}

void hold_against(const KnownFailure& entry, Result& result) {
  result.known_as = with_seen(entry.outcome, entry.seen.value_or(""));
  result.reason = entry.reason;
  if (result.outcome == Outcome::kPass) {
    result.status = Status::kFixed;
  } else {
    result.status = entry.matches(result) ? Status::kKnown : Status::kChanged;
  }
}

void add_note(RunRecord& record, std::string note) {
  if (std::ranges::count(record.notes, note) == 0) record.notes.push_back(std::move(note));
}

std::optional<std::string> version_note(const Baseline& baseline, const fs::path& file,
                                        const ImplementationRecord& implementation) {
  const std::string& version = implementation.version;
  const std::optional<std::string> stand_in = baseline.stand_in_for(version);
  if (baseline.versions.empty() || stand_in == version) return std::nullopt;
  return fmt::format(
      "{} {} is {} {}; {}", implementation.family, version,
      stand_in == baseline.versions.back() ? "newer than any version in" : "not named in",
      display_path(file),
      stand_in ? "using the entries for " + *stand_in : "no version's entries are used");
}

}  // namespace

Baselines::Baselines(std::span<const Case> cases,
                     const std::vector<ImplementationRecord>& implementations,
                     const RunOptions& options)
    : cases_(cases), options_(options) {
  if (!options.use_baseline) return;
  refuse_sharing(implementations, options);
  for (std::size_t i = 0; i < implementations.size(); ++i) {
    std::map<fs::path, std::vector<std::size_t>> served;
    for (std::size_t j = 0; j < cases.size(); ++j) {
      served[baseline_file(cases[j], implementations[i], options)].push_back(j);
    }
    for (auto& [file, indices] : served) {
      if (!files_.contains(file)) files_.emplace(file, read_baseline(file, options));
      uses_.push_back({file, i, std::move(indices)});
    }
  }
}

ResultPlaces Baselines::known_failures(
    const std::vector<ImplementationRecord>& implementations) const {
  ResultPlaces places;
  for (const Use& use : uses_) {
    const auto entries =
        files_.at(use.file).entries_for(implementations[use.implementation].version);
    for (const std::size_t index : use.cases) {
      if (entries.contains(cases_[index].id)) places.emplace(index, use.implementation);
    }
  }
  return places;
}

void Baselines::apply(RunRecord& record) {
  if (options_.bless && record.complete) bless(record);
  if (options_.bless && !record.complete) add_note(record, "an interrupted run blesses nothing");
  for (const Use& use : uses_) classify(use, record);
}

void Baselines::bless(RunRecord& record) {
  std::map<fs::path, int> changes;
  for (const Use& use : uses_) {
    std::map<std::string, const Result*> results;
    for (const std::string& id : vanished_cases(use)) results.emplace(id, nullptr);
    for (const std::size_t index : use.cases) {
      const Result& result = record.cases[index].results[use.implementation];
      if (was_judged(result)) results.emplace(record.cases[index].id, &result);
    }
    Baseline& baseline = files_.at(use.file);
    const std::size_t versions = baseline.versions.size();
    const int count = baseline.bless(record.implementations[use.implementation].version, results);
    if (count > 0 || baseline.versions.size() > versions) changes[use.file] += count;
  }
  for (const auto& [file, count] : changes) {
    const Baseline& baseline = files_.at(file);
    write_file(file, render_baseline(baseline));
    const bool lacks_reason =
        std::ranges::count(baseline.known, kUnexplained, &KnownFailure::reason) > 0;
    add_note(record, fmt::format("blessed {}: {}{}", display_path(file),
                                 counted(static_cast<std::size_t>(count), "change"),
                                 lacks_reason ? "; now write the reasons that it lacks" : ""));
  }
}

void Baselines::classify(const Use& use, RunRecord& record) const {
  const Baseline& baseline = files_.at(use.file);
  const ImplementationRecord& implementation = record.implementations[use.implementation];
  if (const auto note = version_note(baseline, use.file, implementation)) add_note(record, *note);
  const auto entries = baseline.entries_for(implementation.version);
  for (const std::size_t index : use.cases) {
    Result& result = record.cases[index].results[use.implementation];
    const auto entry = entries.find(record.cases[index].id);
    if (entry != entries.end() && was_judged(result)) hold_against(*entry->second, result);
  }
  for (const std::string& id : vanished_cases(use)) {
    if (!entries.contains(id)) continue;
    add_note(record, fmt::format("{} lists {}, which is no longer a case; --bless drops it",
                                 display_path(use.file), id));
  }
}

// Only a run of a whole corpus against its own baseline can tell that a case is gone.
std::vector<std::string> Baselines::vanished_cases(const Use& use) const {
  const Selection& selection = options_.selection;
  const auto is_root = [&](const fs::path& path) {
    std::error_code ignored;
    return fs::equivalent(path, cases_[use.cases.front()].root, ignored);
  };
  if (options_.baseline || selection.spec || !selection.filters.empty() ||
      !selection.rules.empty() || selection.shard.count > 1 ||
      !(selection.paths.empty() || std::ranges::any_of(selection.paths, is_root))) {
    return {};
  }
  std::set<std::string> present;
  for (const std::size_t index : use.cases) present.insert(cases_[index].id);
  std::vector<std::string> vanished;
  for (const KnownFailure& entry : files_.at(use.file).known) {
    for (const std::string& id : entry.cases) {
      // A file that cannot be read has no revisions, and another spec adds `@` and its name.
      const bool is_there = present.contains(id) || present.contains(id.substr(0, id.rfind('#'))) ||
                            present.contains(id.substr(0, id.rfind('@')));
      if (!is_there) vanished.push_back(id);
    }
  }
  return vanished;
}

}  // namespace fieldspec

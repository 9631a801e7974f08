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

Baseline read_baseline(const fs::path& file, const BaselineOptions& options) {
  const bool must_exist = options.path == file && !options.bless;
  std::error_code ignored;
  if (!must_exist && !fs::exists(file, ignored)) return {};
  return parse_baseline(read_file(file), display_path(file));
}

void refuse_sharing(const std::vector<ImplementationRecord>& implementations,
                    const BaselineOptions& options) {
  for (auto one = implementations.begin(); one != implementations.end(); ++one) {
    for (auto other = implementations.begin(); other != one; ++other) {
      if (one->family != other->family && options.path && !names_a_folder(*options.path)) {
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

// An error says nothing of the tool, and nor does a case that an interrupted run did not reach.
bool says_something(const Result& result, const RunRecord& record) {
  return result.status != Status::kError &&
         (result.outcome != Outcome::kSkipped || record.complete);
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
                     BaselineOptions options)
    : options_(std::move(options)) {
  if (!options_.is_used) return;
  refuse_sharing(implementations, options_);
  for (std::size_t i = 0; i < implementations.size(); ++i) {
    std::map<fs::path, Use> served;
    for (std::size_t j = 0; j < cases.size(); ++j) {
      const auto [root, file, id] = find_listing(cases[j], implementations[i].family);
      served.try_emplace(file, Use{root, file, i}).first->second.cases.emplace(j, id);
    }
    for (auto& [file, use] : served) {
      if (options_.bless) require_writable(file);
      uses_.push_back(std::move(use));
    }
  }
}

fs::path Baselines::file_for(const fs::path& root, const std::string& family) const {
  if (options_.path && !names_a_folder(*options_.path)) return *options_.path;
  return options_.path.value_or(root / "baselines") / (family + ".toml");
}

const Baseline& Baselines::read(const fs::path& file) {
  if (!files_.contains(file)) files_.emplace(file, read_baseline(file, options_));
  return files_.at(file);
}

bool Baselines::is_listed(const Listing& listing) {
  if (!listed_.contains(listing.file)) {
    std::set<std::string>& ids = listed_[listing.file];
    for (const KnownFailure& entry : read(listing.file).known) {
      ids.insert(entry.cases.begin(), entry.cases.end());
    }
  }
  return listed_.at(listing.file).contains(listing.id);
}

// A baseline may have been blessed while the corpus began at a folder further up, or while another
// corpus had a case of the same name. Its entries still count, and are kept up where they are.
Baselines::Listing Baselines::find_listing(const Case& subject, const std::string& family) {
  Listing own{subject.root, file_for(subject.root, family),
              options_.path ? subject.id : subject.local_id};
  if (is_listed(own)) return own;
  if (Listing shared{own.root, own.file, subject.id}; is_listed(shared)) return shared;
  for (Listing outer{own.root, {}, subject.local_id}; outer.root.has_relative_path();) {
    outer.id = printable(outer.root.filename().string()) + "/" + outer.id;
    outer.root = outer.root.parent_path();
    outer.file = file_for(outer.root, family);
    std::error_code ignored;
    const auto is_another_case = [&] {
      return options_.path &&
             fs::exists(own.root / (outer.id.substr(0, outer.id.find_first_of("#@")) + ".rs"),
                        ignored);
    };
    if (is_listed(outer) && !is_another_case()) return outer;
  }
  return own;
}

ResultPlaces Baselines::known_failures(
    const std::vector<ImplementationRecord>& implementations) const {
  ResultPlaces places;
  for (const Use& use : uses_) {
    const auto entries =
        files_.at(use.file).entries_for(implementations[use.implementation].version);
    for (const auto& [index, id] : use.cases) {
      if (entries.contains(id)) places.emplace(index, use.implementation);
    }
  }
  return places;
}

void Baselines::apply(RunRecord& record) {
  if (!options_.is_used) {
    // Not even the departures that a case itself expects are let pass.
    for (CaseRecord& each : record.cases) {
      for (Result& result : each.results) {
        if (result.status == Status::kKnown) result.status = Status::kFailed;
      }
    }
  }
  if (options_.bless && !record.complete) add_note(record, "an interrupted run blesses nothing");
  std::set<fs::path> blessed;
  for (const Use& use : uses_) {
    if (options_.bless && record.complete && blessed.insert(use.file).second)
      bless(use.file, record);
    classify(use, record);
  }
}

// Another run may have blessed the file since this one read it, so it is read again under a lock.
void Baselines::bless(const fs::path& file, RunRecord& record) {
  const Descriptor lock = lock_folder_of(file);
  Baseline& baseline = files_[file] = read_baseline(file, options_);
  const std::size_t versions = baseline.versions.size();
  int count = 0;
  for (const Use& use : uses_) {
    if (use.file != file) continue;
    const std::string& version = record.implementations[use.implementation].version;
    const auto entries = baseline.entries_for(version);
    std::map<std::string, const Result*> results;
    for (const std::string& id : vanished_cases(use)) results.emplace(id, nullptr);
    for (const auto& [index, id] : use.cases) {
      const Result& result = record.cases[index].results[use.implementation];
      // A departure that the case itself expects needs no entry.
      const bool needs_entry = result.status != Status::kKnown || entries.contains(id);
      if (says_something(result, record) && needs_entry) results.emplace(id, &result);
    }
    count += baseline.bless(version, results);
  }
  if (count == 0 && baseline.versions.size() == versions) return;
  write_file(file, render_baseline(baseline));
  const bool lacks_reason =
      std::ranges::count(baseline.known, kUnexplained, &KnownFailure::reason) > 0;
  add_note(record, fmt::format("blessed {}: {}{}", display_path(file),
                               counted(static_cast<std::size_t>(count), "change"),
                               lacks_reason ? "; now write the reasons that it lacks" : ""));
}

void Baselines::classify(const Use& use, RunRecord& record) const {
  const Baseline& baseline = files_.at(use.file);
  const ImplementationRecord& implementation = record.implementations[use.implementation];
  if (const auto note = version_note(baseline, use.file, implementation)) add_note(record, *note);
  const auto entries = baseline.entries_for(implementation.version);
  for (const auto& [index, id] : use.cases) {
    Result& result = record.cases[index].results[use.implementation];
    const auto entry = entries.find(id);
    if (entry != entries.end() && says_something(result, record))
      hold_against(*entry->second, result);
  }
  for (const std::string& id : vanished_cases(use)) {
    if (!entries.contains(id)) continue;
    add_note(record, fmt::format("{} lists {}, which is no longer a case; --bless drops it",
                                 display_path(use.file), id));
  }
}

// Only a run of a whole corpus against its own baseline can tell that a case is gone.
std::vector<std::string> Baselines::vanished_cases(const Use& use) const {
  const auto is_root = [&](const fs::path& path) {
    std::error_code ignored;
    return fs::equivalent(path, use.root, ignored);
  };
  if (options_.path || std::ranges::none_of(options_.whole_folders, is_root)) return {};
  std::set<std::string> present;
  for (const auto& entry : use.cases) present.insert(entry.second);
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

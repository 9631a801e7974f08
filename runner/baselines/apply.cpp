// The baselines of one run: which serves each result, and what it makes of it.
#include "runner/baselines/apply.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "reports/summary.h"
#include "reports/text.h"
#include "runner/baselines/blessed_on.h"
#include "runner/baselines/places.h"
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
  if (result.status == Status::kChanged && entry.extent &&
      result.known_as == with_seen(result.outcome, entry.seen ? result.seen : "")) {
    result.known_as += fmt::format(" to the extent `{}`", *entry.extent);
    result.detail += fmt::format("\nIts extent is now `{}`.", result.extent);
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
  users_folder_ = users_folder(options_.config);
  for (std::size_t i = 0; i < implementations.size(); ++i) {
    add_uses(cases, implementations[i].family, i);
  }
  for (Use& use : uses_) {
    follow_renames(use);
    if (!options_.bless) continue;
    refuse_installation(use.file);
    require_writable(use.file);
  }
}

bool Baselines::is_bundled_root(const fs::path& root) {
  if (!bundled_.contains(root)) bundled_.emplace(root, is_bundled(root));
  return bundled_.at(root);
}

void Baselines::add_uses(std::span<const Case> cases, const std::string& family,
                         std::size_t implementation) {
  std::map<std::pair<fs::path, std::string>, Use> served;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    const auto [root, file, id] = find_listing(cases[i], family);
    const char* corpus = is_bundled_root(cases[i].root) ? kBundledCorpus : kOwnCorpus;
    Use& use =
        served.try_emplace({file, corpus}, Use{root, file, implementation, corpus}).first->second;
    use.cases.emplace(i, id);
    use.digests.emplace(id, program_digest(cases[i]));
  }
  for (auto& [key, use] : served) {
    read(use.file);
    if (use.corpus == kBundledCorpus && !options_.path) {
      read(use.installed.emplace(installed_baseline(use.root, family)));
    }
    uses_.push_back(std::move(use));
  }
}

void Baselines::follow_renames(Use& use) {
  Baseline& baseline = files_.at(use.file);
  if (!baseline.corpora.contains(use.corpus)) return;
  std::map<std::string, std::string> former =
      find_renames(baseline.corpora.at(use.corpus), use.digests, use.root);
  // Someone may have listed the new id already.
  std::erase_if(former,
                [&](const auto& ids) { return is_listed({use.root, use.file, ids.first}); });
  baseline.rename(use.corpus, former);
  use.former_ids = std::move(former);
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
  if (!options_.path && is_bundled_root(subject.root)) {
    return {subject.root, file_for(users_folder_, family), subject.local_id};
  }
  Listing own{subject.root, file_for(subject.root, family),
              options_.path ? subject.id : subject.local_id};
  if (is_listed(own)) return own;
  if (Listing shared{own.root, own.file, subject.id}; is_listed(shared)) return shared;
  for (Listing outer{own.root, {}, subject.local_id}; outer.root.has_relative_path();) {
    outer.id = printable(outer.root.filename().string()) + "/" + outer.id;
    outer.root = outer.root.parent_path();
    outer.file = file_for(outer.root, family);
    if (is_listed(outer) && !(options_.path && has_case_file(own.root, outer.id))) return outer;
  }
  return own;
}

std::vector<std::string> Baselines::left_to_installation(const Use& use,
                                                         const std::string& version) const {
  if (!use.installed) return {};
  const Baseline& own = files_.at(use.file);
  const auto met = own.corpora.find(use.corpus);
  const bool speaks = met != own.corpora.end() && own.stand_in_for(version);
  std::vector<std::string> ids;
  for (const auto& [index, id] : use.cases) {
    if (!speaks || !met->second.contains(id)) ids.push_back(id);
  }
  return ids;
}

EntriesByCase Baselines::inherited_entries(const Use& use, const std::string& version) const {
  if (!use.installed) return {};
  EntriesByCase installed = files_.at(*use.installed).entries_for(version);
  EntriesByCase inherited;
  for (const std::string& id : left_to_installation(use, version)) {
    inherited.insert(installed.extract(id));
  }
  return inherited;
}

EntriesByCase Baselines::entries_of(const Use& use, const std::string& version) const {
  EntriesByCase entries = files_.at(use.file).entries_for(version);
  entries.merge(inherited_entries(use, version));
  return entries;
}

ResultPlaces Baselines::known_failures(
    const std::vector<ImplementationRecord>& implementations) const {
  ResultPlaces places;
  for (const Use& use : uses_) {
    const EntriesByCase entries = entries_of(use, implementations[use.implementation].version);
    for (const auto& [index, id] : use.cases) {
      if (entries.contains(id)) places[{index, use.implementation}] = entries.at(id)->outcome;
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

int Baselines::bless_entries(const Use& use, const RunRecord& record) {
  const std::string& version = record.implementations[use.implementation].version;
  const EntriesByCase entries = entries_of(use, version);
  std::map<std::string, const Result*> results;
  for (const std::string& id : vanished_cases(use)) results.emplace(id, nullptr);
  for (const auto& [index, id] : use.cases) {
    const Result& result = record.cases[index].results[use.implementation];
    // A departure that the case itself expects needs no entry.
    const bool needs_entry = result.status != Status::kKnown || entries.contains(id);
    if (says_something(result, record) && needs_entry) results.emplace(id, &result);
  }
  return files_.at(use.file).bless(
      version, results,
      use.installed ? files_.at(*use.installed).entries_for(version) : EntriesByCase());
}

void Baselines::remember_cases(const Use& use, const RunRecord& record) {
  CaseDigests& met = files_.at(use.file).corpora[use.corpus];
  for (const std::string& id : vanished_cases(use)) met.erase(id);
  for (const auto& [index, id] : use.cases) {
    if (says_something(record.cases[index].results[use.implementation], record)) {
      met[id] = use.digests.at(id);
    }
  }
}

// Another run may have blessed the file since this one read it, so it is read again under a lock.
void Baselines::bless(const fs::path& file, RunRecord& record) {
  const Descriptor lock = lock_folder_of(file);
  Baseline& baseline = files_[file] = read_baseline(file, options_);
  const std::string before = render_baseline(baseline);
  const bool is_new = baseline.versions.empty() && baseline.known.empty();
  int count = 0;
  for (Use& use : uses_) {
    if (use.file != file) continue;
    follow_renames(use);
    const int changes = bless_entries(use, record);
    count += changes + static_cast<int>(use.former_ids.size());
    use.former_ids.clear();
    // A list that began with a part of the corpus would call the other cases new. The baselines
    // that ship with the corpus need none.
    const bool keeps_list = is_new || use.installed || baseline.corpora.contains(use.corpus) ||
                            (is_whole(use) && changes > 0);
    if (keeps_list && !is_in_bundled_corpus(file)) remember_cases(use, record);
  }
  const std::string after = render_baseline(baseline);
  if (after == before) return;
  write_file(file, after);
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
  if (!left_to_installation(use, implementation.version).empty()) {
    const auto note = version_note(files_.at(*use.installed), *use.installed, implementation);
    if (note) add_note(record, *note);
  }
  const EntriesByCase entries = entries_of(use, implementation.version);
  for (const auto& [index, id] : use.cases) {
    Result& result = record.cases[index].results[use.implementation];
    const auto entry = entries.find(id);
    if (entry != entries.end() && says_something(result, record))
      hold_against(*entry->second, result);
  }
  name_unmet_cases(use, record);
  for (const auto& [id, former] : use.former_ids) {
    if (!entries.contains(id)) continue;
    add_note(record, fmt::format("{} lists {}, which was renamed to {}; --bless follows that",
                                 display_path(use.file), former, id));
  }
  for (const std::string& id : vanished_cases(use)) {
    if (!entries.contains(id)) continue;
    add_note(record, fmt::format("{} lists {}, which is no longer a case; --bless drops it",
                                 display_path(use.file), id));
  }
}

void Baselines::name_unmet_cases(const Use& use, RunRecord& record) const {
  const Baseline& baseline = files_.at(use.file);
  const auto met = baseline.corpora.find(use.corpus);
  std::size_t count = 0;
  for (const auto& [index, id] : use.cases) {
    Result& result = record.cases[index].results[use.implementation];
    if (result.status != Status::kFailed) continue;
    if (met == baseline.corpora.end()) {
      if (use.corpus != kBundledCorpus || use.installed || is_in_bundled_corpus(use.file)) return;
      add_note(record,
               fmt::format("{} does not say which cases it was blessed on, so a new failure "
                           "may be on a new case",
                           display_path(use.file)));
      return;
    }
    if (!met->second.contains(id)) {
      result.case_change = "new";
    } else if (use.former_ids.contains(id)) {
      result.case_change = "renamed";
    } else if (met->second.at(id) != use.digests.at(id)) {
      result.case_change = "changed";
    }
    if (!result.case_change.empty()) ++count;
  }
  if (count == 0) return;
  add_note(record,
           fmt::format("{} of {} on cases that are new, renamed or changed since {} was "
                       "blessed; look at each, then bless again",
                       counted(count, "failure"), record.implementations[use.implementation].name,
                       display_path(use.file)));
}

bool Baselines::is_whole(const Use& use) const {
  return std::ranges::any_of(options_.whole_folders, [&](const fs::path& path) {
    std::error_code ignored;
    return fs::equivalent(path, use.root, ignored);
  });
}

// Only a run of a whole corpus against its own baseline can tell that a case is gone.
std::vector<std::string> Baselines::vanished_cases(const Use& use) const {
  if (options_.path || !is_whole(use)) return {};
  const Baseline& baseline = files_.at(use.file);
  std::set<std::string> ids;
  if (use.corpus == kOwnCorpus) {
    for (const KnownFailure& entry : baseline.known) {
      ids.insert(entry.cases.begin(), entry.cases.end());
    }
  }
  // The other corpus that the file serves is not for this run to judge.
  for (const auto& [corpus, digests] : baseline.corpora) {
    for (const auto& [id, digest] : digests) {
      if (corpus == use.corpus) {
        ids.insert(id);
      } else {
        ids.erase(id);
      }
    }
  }
  const CaseDigests& present = use.digests;
  // A file that cannot be read has no revisions, and another spec adds `@` and its name.
  std::erase_if(ids, [&](const std::string& id) {
    return present.contains(id) || present.contains(id.substr(0, id.rfind('#'))) ||
           present.contains(id.substr(0, id.rfind('@')));
  });
  return {ids.begin(), ids.end()};
}

}  // namespace fieldspec

// What a baseline says of a version, and how blessing changes it.
#include "runner/baselines/baseline.h"

#include <algorithm>
#include <cstring>
#include <set>
#include <tuple>

namespace fieldspec {
namespace {

void add_version(std::vector<std::string>& versions, const std::string& version) {
  if (std::ranges::count(versions, version) > 0) return;
  versions.insert(std::ranges::upper_bound(versions, version, is_older), version);
}

// A new version starts with the entries that have served it so far, so that blessing some of its
// cases changes nothing for the others.
void adopt_version(Baseline& baseline, const std::string& version) {
  const std::optional<std::string> stand_in = baseline.stand_in_for(version);
  if (stand_in == version) return;
  for (KnownFailure& entry : baseline.known) {
    if (!stand_in || entry.versions.empty() || !entry.holds_for(*stand_in)) continue;
    add_version(entry.versions, version);
    entry.is_changed = true;
  }
  add_version(baseline.versions, version);
}

// Takes the cases out of the entries for one version, and leaves them there for the others.
void withdraw(Baseline& baseline, const std::string& version, const std::set<std::string>& cases) {
  std::vector<KnownFailure> entries;
  for (KnownFailure& entry : baseline.known) {
    KnownFailure others = entry;
    std::erase_if(others.cases, [&](const std::string& id) { return !cases.contains(id); });
    if (!entry.holds_for(version) || others.cases.empty()) {
      entries.push_back(std::move(entry));
      continue;
    }
    entry.is_changed = others.is_changed = true;
    std::erase_if(entry.cases, [&](const std::string& id) { return cases.contains(id); });
    if (!entry.cases.empty()) entries.push_back(std::move(entry));
    if (others.versions.empty()) others.versions = baseline.versions;
    std::erase(others.versions, version);
    if (!others.versions.empty()) entries.push_back(std::move(others));
  }
  baseline.known = std::move(entries);
}

// Joins each changed entry with an earlier one that differs only in its cases, or only in its
// versions.
void coalesce(std::vector<KnownFailure>& known) {
  std::vector<KnownFailure> kept;
  std::set<std::size_t> grown;
  using Text = std::optional<std::string>;
  std::map<std::tuple<std::string, Outcome, Text, Text>, std::vector<std::size_t>> by_failure;
  for (KnownFailure& entry : known) {
    std::vector<std::size_t>& alike =
        by_failure[{entry.reason, entry.outcome, entry.seen, entry.extent}];
    const auto found = std::ranges::find_if(alike, [&](std::size_t index) {
      const KnownFailure& other = kept[index];
      return (entry.is_changed || other.is_changed) &&
             (entry.versions == other.versions ||
              (entry.cases == other.cases && !entry.versions.empty() && !other.versions.empty()));
    });
    if (found == alike.end()) {
      alike.push_back(kept.size());
      kept.push_back(std::move(entry));
      continue;
    }
    KnownFailure* twin = &kept[*found];
    if (entry.versions == twin->versions) {
      twin->cases.insert(twin->cases.end(), entry.cases.begin(), entry.cases.end());
      grown.insert(*found);
    }
    for (const std::string& version : entry.versions) add_version(twin->versions, version);
    if (entry.text != twin->text) twin->text += entry.text;
    twin->is_changed = true;
  }
  for (const std::size_t index : grown) std::ranges::sort(kept[index].cases);
  const bool has_joined = kept.size() < known.size();
  known = std::move(kept);
  if (has_joined) coalesce(known);
}

}  // namespace

bool KnownFailure::holds_for(std::string_view version) const {
  return versions.empty() || std::ranges::count(versions, version) > 0;
}

bool KnownFailure::matches(const Result& result) const {
  return result.outcome == outcome && result.seen == seen.value_or(result.seen) &&
         result.extent == extent.value_or(result.extent);
}

std::optional<std::string> Baseline::stand_in_for(std::string_view version) const {
  std::optional<std::string> newest;
  const bool is_number = !version.empty() && version.front() >= '0' && version.front() <= '9';
  for (const std::string& named : versions) {
    if (named == version) return named;
    if (is_number && is_older(named, version)) newest = named;
  }
  return newest;
}

EntriesByCase Baseline::entries_for(std::string_view version) const {
  const std::string served = stand_in_for(version).value_or(std::string(version));
  EntriesByCase entries;
  for (const KnownFailure& entry : known) {
    if (!entry.holds_for(served)) continue;
    for (const std::string& id : entry.cases) entries.emplace(id, &entry);
  }
  return entries;
}

int Baseline::bless(const std::string& version, const std::map<std::string, const Result*>& results,
                    const EntriesByCase& inherited) {
  const bool is_new_version = std::ranges::count(versions, version) == 0;
  adopt_version(*this, version);
  const auto before = entries_for(version);
  // A case that fails as it does under another version does so for the reason given there.
  std::multimap<std::string_view, const KnownFailure*> elsewhere(inherited.begin(),
                                                                 inherited.end());
  for (const KnownFailure& entry : known) {
    for (const std::string& id : entry.cases) elsewhere.emplace(id, &entry);
  }
  std::set<std::string> changed;
  std::map<std::tuple<std::string, Outcome, std::string, std::string>, std::vector<std::string>>
      added;
  for (const auto& [id, result] : results) {
    const auto found = before.find(id);
    const KnownFailure* listed = found == before.end() ? nullptr : found->second;
    const bool fails = result != nullptr && is_departure(result->outcome);
    if (listed == nullptr ? !fails : fails && listed->matches(*result)) continue;
    changed.insert(id);
    if (!fails) continue;
    // Why another version fails in another way says nothing of this one.
    if (is_new_version && listed != nullptr && listed->outcome != result->outcome) listed = nullptr;
    for (auto [it, end] = elsewhere.equal_range(id); it != end; ++it) {
      if (it->second->matches(*result)) listed = it->second;
    }
    const std::string_view fresh =
        result->outcome == Outcome::kNoFeature ? result->detail : kUnexplained;
    added[{std::string(listed != nullptr ? listed->reason : fresh), result->outcome, result->seen,
           result->extent}]
        .push_back(id);
  }
  withdraw(*this, version, changed);
  for (auto& [failure, cases] : added) {
    const auto& [reason, outcome, seen, extent] = failure;
    known.push_back({.reason = reason,
                     .outcome = outcome,
                     .seen = seen.empty() ? std::nullopt : std::optional(seen),
                     .versions = {version},
                     .cases = std::move(cases),
                     .extent = extent.empty() ? std::nullopt : std::optional(extent)});
  }
  coalesce(known);
  return static_cast<int>(changed.size());
}

void Baseline::rename(const std::string& corpus, const std::map<std::string, std::string>& former) {
  std::map<std::string, std::string> new_ids;
  for (const auto& [id, old_id] : former) {
    auto node = corpora.at(corpus).extract(old_id);
    node.key() = new_ids[old_id] = id;
    corpora.at(corpus).insert(std::move(node));
  }
  for (KnownFailure& entry : known) {
    for (std::string& id : entry.cases) {
      if (!new_ids.contains(id)) continue;
      id = new_ids.at(id);
      entry.is_changed = true;
    }
  }
}

bool is_older(std::string_view version, std::string_view other) {
  return strverscmp(std::string(version).c_str(), std::string(other).c_str()) < 0;
}

}  // namespace fieldspec

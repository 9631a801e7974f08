// A baseline: the known failures of one implementation, by version. docs/gate.md gives the format.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reports/causes.h"
#include "reports/record.h"

namespace fieldspec {

// Cases that fail in one way, for one reason.
struct KnownFailure {
  std::string reason;
  Outcome outcome = Outcome::kFalseError;
  std::optional<std::string> seen = {};    // If absent, any failure with the outcome matches.
  std::vector<std::string> versions = {};  // If empty, it holds for all.
  std::vector<std::string> cases = {};
  std::string text =
      {};  // As it was written. Kept until the entry changes; then only its comments.
  bool is_changed = true;
  std::optional<std::string> extent = {};  // If absent, a failure of any extent matches.

  [[nodiscard]] bool holds_for(std::string_view version) const;
  [[nodiscard]] bool matches(const Result& result) const;
};

// The digest of each case's program, by its id.
using CaseDigests = std::map<std::string, std::string>;
using EntriesByCase = std::map<std::string, const KnownFailure*>;

// One file may serve both fieldspec's corpus and the user's.
inline constexpr const char* kBundledCorpus = "bundled";
inline constexpr const char* kOwnCorpus = "own";

struct Baseline {
  std::vector<std::string> versions = {};  // Those that were blessed, oldest first.
  std::vector<KnownFailure> known = {};
  std::string preamble = {};  // The comments above the first entry.
  // The cases that it was blessed on, by corpus. It says nothing of a corpus that is absent.
  std::map<std::string, CaseDigests> corpora = {};

  // The version whose entries serve `version`: itself if it is named, or else the newest one
  // before it. Absent if there is none, and then only the entries for all versions hold.
  [[nodiscard]] std::optional<std::string> stand_in_for(std::string_view version) const;

  // By case. The pointers last until the baseline changes.
  [[nodiscard]] EntriesByCase entries_for(std::string_view version) const;

  // Makes the baseline say, for this version and these cases only, what the results say. A null
  // result stands for a case that no longer exists. Gives the number of cases that this changed.
  // A failure that matches its entry in `inherited`, from another baseline, takes the reason.
  int bless(const std::string& version, const std::map<std::string, const Result*>& results,
            const EntriesByCase& inherited = {});

  // Gives cases of the corpus their new ids, for every version. `former` holds the old by the new.
  void rename(const std::string& corpus, const std::map<std::string, std::string>& former);
};

// Compares the numbers in two versions: 1.9 is older than 1.10.
bool is_older(std::string_view version, std::string_view other);

// Throws InputError, naming the file, the place and the cause.
Baseline parse_baseline(std::string_view bytes, const std::string& file);
std::string render_baseline(const Baseline& baseline);

}  // namespace fieldspec

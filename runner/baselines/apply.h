// The baselines of one run: which serves each result, and what it makes of it.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "runner/baselines/baseline.h"
#include "runner/cases/case.h"

namespace fieldspec {

struct BaselineOptions {
  bool is_used = true;
  // A file, or a folder of them. By default `baselines` at the root of each case's corpus, or for
  // the bundled one beside the user's fieldspec.toml.
  std::optional<std::filesystem::path> path = {};
  bool bless = false;
  // The folders of which every case is run. Only then can a run tell that a case is gone.
  std::vector<std::filesystem::path> whole_folders = {};
  std::optional<std::filesystem::path> config = {};  // By default the nearest fieldspec.toml.
};

// By the index of a case and that of an implementation, the outcome that its baseline lists. A
// failure with that outcome needs no further inquiry.
using ResultPlaces = std::map<std::pair<std::size_t, std::size_t>, Outcome>;

class Baselines {
 public:
  // Reads them all. Throws InputError or RunnerError.
  Baselines(std::span<const Case> cases, const std::vector<ImplementationRecord>& implementations,
            BaselineOptions options);

  [[nodiscard]] ResultPlaces known_failures(
      const std::vector<ImplementationRecord>& implementations) const;

  // Gives each result its status. With `bless`, first rewrites the files to agree with the run.
  void apply(RunRecord& record);

 private:
  // Where a case is, or would be, listed.
  struct Listing {
    std::filesystem::path root;
    std::filesystem::path file;
    std::string id;
  };

  // One implementation's results on one corpus that one file serves.
  struct Use {
    std::filesystem::path root;
    std::filesystem::path file;
    std::size_t implementation;
    std::string corpus;                             // `kBundledCorpus` or `kOwnCorpus`.
    std::map<std::size_t, std::string> cases = {};  // The id in the file, by the case's index.
    CaseDigests digests = {};
    std::map<std::string, std::string> former_ids = {};  // Of the cases that were renamed.
    // The installation's baseline, which speaks for the cases that `file` has not met.
    std::optional<std::filesystem::path> installed = {};
  };

  [[nodiscard]] std::filesystem::path file_for(const std::filesystem::path& root,
                                               const std::string& family) const;
  const Baseline& read(const std::filesystem::path& file);
  bool is_listed(const Listing& listing);
  Listing find_listing(const Case& subject, const std::string& family);
  bool is_bundled_root(const std::filesystem::path& root);
  void add_uses(std::span<const Case> cases, const std::string& family, std::size_t implementation);
  void follow_renames(Use& use);
  [[nodiscard]] std::vector<std::string> left_to_installation(const Use& use,
                                                              const std::string& version) const;
  [[nodiscard]] EntriesByCase inherited_entries(const Use& use, const std::string& version) const;
  [[nodiscard]] EntriesByCase entries_of(const Use& use, const std::string& version) const;
  int bless_entries(const Use& use, const RunRecord& record);
  void remember_cases(const Use& use, const RunRecord& record);
  void bless(const std::filesystem::path& file, RunRecord& record);
  void classify(const Use& use, RunRecord& record) const;
  void name_unmet_cases(const Use& use, RunRecord& record) const;
  [[nodiscard]] bool is_whole(const Use& use) const;
  [[nodiscard]] std::vector<std::string> vanished_cases(const Use& use) const;

  BaselineOptions options_;
  std::map<std::filesystem::path, Baseline> files_;
  std::map<std::filesystem::path, std::set<std::string>> listed_;  // The ids in each file.
  std::map<std::filesystem::path, bool> bundled_;                  // By root.
  std::filesystem::path users_folder_;
  std::vector<Use> uses_;
};

}  // namespace fieldspec

// The baselines of one run: which serves each result, and what it makes of it.
#pragma once

#include <filesystem>
#include <map>
#include <span>
#include <vector>

#include "runner/baselines/baseline.h"
#include "runner/gate/run.h"

namespace fieldspec {

class Baselines {
 public:
  // Reads them all. Throws InputError or RunnerError. The arguments must outlive this object.
  Baselines(std::span<const Case> cases, const std::vector<ImplementationRecord>& implementations,
            const RunOptions& options);

  [[nodiscard]] ResultPlaces known_failures(
      const std::vector<ImplementationRecord>& implementations) const;

  // Gives each result its status. With `bless`, first rewrites the files to agree with the run.
  void apply(RunRecord& record);

 private:
  // One implementation's results that one file serves.
  struct Use {
    std::filesystem::path file;
    std::size_t implementation;
    std::vector<std::size_t> cases;
  };

  void bless(RunRecord& record);
  void classify(const Use& use, RunRecord& record) const;
  [[nodiscard]] std::vector<std::string> vanished_cases(const Use& use) const;

  std::span<const Case> cases_;
  const RunOptions& options_;
  std::map<std::filesystem::path, Baseline> files_;
  std::vector<Use> uses_;
};

}  // namespace fieldspec

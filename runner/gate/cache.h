// Observations kept on disk between runs. Judging is never cached, so a changed oracle, expectation
// or baseline always takes effect.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "runner/implementations/implementation.h"

namespace fieldspec {

// Any number of threads and processes may share one folder. Nothing here fails: what cannot be read
// is a miss, and what cannot be written is left out.
class Cache {
 public:
  explicit Cache(std::optional<std::filesystem::path> folder) : folder_(std::move(folder)) {}

  [[nodiscard]] std::optional<Observation> find(const std::string& key) const;

  // Leaves out what may come from the state of the machine, such as a crash or a time-out.
  void store(const std::string& key, const Observation& observed) const;

 private:
  [[nodiscard]] std::filesystem::path file_for(const std::string& key) const;

  std::optional<std::filesystem::path> folder_;
};

std::string cache_key(const Profile& profile, const Request& request);

}  // namespace fieldspec

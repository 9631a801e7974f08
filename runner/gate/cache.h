// Observations kept on disk between runs. Judging is never cached, so a changed oracle, expectation
// or baseline always takes effect.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "runner/implementations/implementation.h"

namespace fieldspec {

// Any number of threads and processes may share one folder. Nothing here fails: what cannot be read
// is a miss, and what cannot be written is left out. Nothing is kept under an empty key.
class Cache {
 public:
  explicit Cache(std::optional<std::filesystem::path> folder) : folder_(std::move(folder)) {}

  [[nodiscard]] std::optional<Observation> find(const std::string& key) const;

  // Leaves out what may come from the state of the machine, such as a crash or a time-out.
  void store(const std::string& key, const Observation& observed) const;

  [[nodiscard]] std::optional<std::string> find_text(const std::string& key) const;
  void store_text(const std::string& key, const std::string& text) const;

 private:
  [[nodiscard]] std::filesystem::path file_for(const std::string& key) const;

  std::optional<std::filesystem::path> folder_;
};

// Empty for a tool that cannot be identified.
std::string cache_key(const Profile& profile, const Request& request);

}  // namespace fieldspec

// From the names that `--impl` takes to implementations.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "runner/implementations/implementation.h"

namespace fieldspec {

using Implementations = std::vector<std::unique_ptr<Implementation>>;

// Implementations that the caller makes, such as Python's, by name. They hide any others.
using SuppliedImplementations =
    std::map<std::string, std::function<std::unique_ptr<Implementation>()>>;

// The tools that need no entry in fieldspec.toml, and that one may name as its `base`.
std::vector<std::string_view> built_in_names();

// Opens each `NAME` or `NAME=PROGRAM`, once. `config` is a fieldspec.toml; by default the nearest
// one in or above the working folder. Throws RunnerError, saying how to get one that is missing.
Implementations open_implementations(const std::vector<std::string>& selectors,
                                     const std::optional<std::filesystem::path>& config = {},
                                     const Bounds& bounds = {},
                                     const SuppliedImplementations& supplied = {});

struct Availability {
  std::string name;
  std::optional<Profile> profile;  // Absent if it is missing.
  std::string problem = {};        // Then why, and how to get it.
};

// Every implementation that has a name on this machine, found or not.
std::vector<Availability> survey_implementations(
    const std::optional<std::filesystem::path>& config = {}, const Bounds& bounds = {});

}  // namespace fieldspec

// Compiling and running programs as the modules of one crate, and telling what became of each.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "runner/implementations/implementation.h"
#include "runner/system/files.h"

namespace fieldspec {

// How one tool takes the whole crate, which is in the folder.
struct BatchSteps {
  std::function<Observation(const Request& whole, const ScratchFolder&, const Bounds&)> compile;
  // Runs what was built, with these variables set.
  std::function<Observation(const Request& whole, const ScratchFolder&, Environment)> execute;
};

// As `Implementation::observe_together`. Each program must be one that `fits_in_module`.
std::vector<std::optional<Observation>> observe_as_modules(std::span<const Request* const> requests,
                                                           const BatchSteps& steps,
                                                           const Bounds& bounds);

}  // namespace fieldspec

// rustc, asked about a rewritten program that the oracle cannot judge or run.
#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <utility>

#include "runner/implementations/implementation.h"

namespace fieldspec {

// The values of defaults as `Debug` prints them, each by its field's line and name.
using PrintedDefaults = std::map<std::pair<int, std::string>, std::string>;

// It is opened when it is first needed, so a run that the oracle can judge alone needs no rustc.
// Any thread may use it.
class LazyCompiler {
 public:
  // By default it is the rustc on the PATH.
  LazyCompiler(std::optional<std::string> program, const Bounds& bounds)
      : program_(std::move(program)), bounds_(bounds) {}

  // Absent if there is no rustc. The program's files must be named as those of a request.
  [[nodiscard]] std::optional<Observation> observe(const Program& program, const Spec& spec,
                                                   Request::Action action) const;

  // Those that are `Debug`, of the types that are not generic and that no macro writes. It does not
  // run the program's `main`.
  [[nodiscard]] PrintedDefaults defaults_of(Program program, const Spec& spec) const;

 private:
  [[nodiscard]] const Implementation* open() const;

  std::optional<std::string> program_;
  Bounds bounds_;
  mutable std::mutex mutex_;
  mutable std::optional<std::unique_ptr<Implementation>> compiler_;
};

}  // namespace fieldspec

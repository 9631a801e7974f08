// A failure on a valid program is the feature's only if the tool copes with the same program
// rewritten into stable Rust.
#pragma once

#include <functional>
#include <map>
#include <mutex>

#include "runner/cases/case.h"
#include "runner/implementations/implementation.h"

namespace fieldspec {

class StableRetry {
 public:
  using Observer = std::function<Observation(const Implementation&, const Request&)>;

  explicit StableRetry(Observer observe) : observe_(std::move(observe)) {}

  // Makes the result `not-the-feature` if the tool fails on the lowered program too. Any thread may
  // call it.
  void review(const Case& subject, const Expectation& expected, const Implementation& tool,
              Result& result, Oracle& oracle) const;

 private:
  [[nodiscard]] bool fails(const Case& subject, const Expectation& expected,
                           const Implementation& tool, Oracle& oracle) const;
  [[nodiscard]] bool fails_on_anything(const Implementation& tool, Oracle& oracle) const;

  Observer observe_;
  mutable std::mutex mutex_;
  mutable std::map<const Implementation*, bool> fails_on_anything_;
};

// The failure, as one that has nothing to do with the feature.
Result as_not_the_feature(Result result);

}  // namespace fieldspec

// A fault of the oracle's must not be charged to someone else's tool. Where a case does not itself
// say what the tool has failed to do, the referee is asked first.
#pragma once

#include <mutex>
#include <optional>
#include <string>

#include "runner/cases/case.h"
#include "runner/referee/referee.h"

namespace fieldspec {

// The default referee is opened only when it is needed, so a run with no such failure needs no
// rustc.
class LazyReferee {
 public:
  // Throws MissingError if `program` is named and missing.
  LazyReferee(const std::optional<std::string>& program, const Bounds& bounds);

  // Makes the result a pass if it lacks just lines or codes that only the oracle names, and an
  // error if the referee contradicts the oracle on the rest. Any thread may call it.
  void review(const Case& subject, const CaseRecord& record, const Profile& profile, Result& result,
              Oracle& oracle) const;

 private:
  [[nodiscard]] const std::optional<Referee>& open() const;

  Bounds bounds_;
  mutable std::mutex mutex_;
  mutable bool is_opened_ = false;
  mutable std::optional<Referee> referee_;
};

}  // namespace fieldspec

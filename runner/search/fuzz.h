// The search itself: a series of programs against the laws and one implementation, tallied as it
// goes.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <set>
#include <string>

#include "runner/search/arbiter.h"
#include "runner/search/generate.h"
#include "runner/search/laws.h"

namespace fieldspec::search {

// The unexplained disagreements that share a cause.
struct Group {
  Disagreement smallest;
  std::size_t count = 0;
};

// The breaches of a law that share a cause.
struct BreachGroup {
  Case smallest;
  Breach breach;
  std::size_t count = 0;
};

struct Tally {
  std::size_t programs = 0;
  std::size_t valid = 0;
  std::size_t invalid = 0;
  std::size_t unspecified = 0;
  std::size_t unsupported = 0;
  std::size_t plain = 0;    // Those that use nothing of the proposals.
  std::size_t twinned = 0;  // Those that were compared with their full literals.
  std::size_t agreed = 0;
  std::size_t explained = 0;
  std::size_t unexplained = 0;
  std::map<std::string, std::size_t> skips;     // By reason, of those that were not compared.
  std::map<std::string, std::size_t> quirks;    // How many disagreements each helps to explain.
  std::map<std::string, Group> groups;          // By cause.
  std::map<std::string, BreachGroup> breaches;  // By cause.
  std::set<std::string> rules;                  // That the oracle applied.
};

// Holds each program to the laws, and to the arbiter's implementation unless that is null. Adds to
// the tally after each part of the series, and calls `on_progress`. If it is stopped it throws
// Interrupted, and the tally holds the parts that were finished.
void fuzz(const Series& series, const ExamOptions& options, Arbiter* arbiter, Tally& tally,
          const std::function<void()>& on_progress);

// The rules of the spec that no program reached.
std::vector<std::string> unreached_rules(const Tally& tally, const Spec& spec);

}  // namespace fieldspec::search

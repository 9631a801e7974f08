// The ways in which a rewritten program can mean something other than the original.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace fieldspec {

struct Harm {
  // What a tool did comes before what follows from that.
  enum class Kind : std::uint8_t {
    kDropsDefault,
    kDropsRest,
    kChangesDefault,
    kAddsDefault,
    kChangesVisibility,
    kRemovesPublicItem,
    kChangesType,
    kDoesNotParse,
    kChangesVerdict,
    kChangesValue,
    kChangesBehaviour,
    kNoAnswer,
    kUndecided,  // Neither the oracle nor rustc can tell whether there is any.
  };

  Kind kind;
  std::string detail;
};

using Harms = std::vector<Harm>;

// A phrase that names nothing of the program: "drops a default".
std::string_view to_string(Harm::Kind kind);

// Each kind, with how often it occurs: "drops a default (2), changes the verdict".
std::string extent_of(const Harms& harms);

}  // namespace fieldspec

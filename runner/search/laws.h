// The three laws that every proposal must keep. Checking them needs no compiler.
//
// Conservative: a program that uses nothing of the proposal keeps its stable verdict and output.
// Sound: an accepted program with no `unsafe` never reads what is uninitialised or dropped, and
// drops nothing twice.
// Like a literal: a value that is built piecemeal, or from defaults, meets every demand on its type
// that a full literal meets.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "oracle/oracle.h"

namespace fieldspec::search {

struct Breach {
  std::string cause;  // The law, and how it is broken. The same for like breaches.
  std::string detail;
};

struct LawCheck {
  Judgement judgement;    // Under the spec. An unsound program counts as accepted.
  bool is_plain = false;  // It uses nothing of the proposals, so the first law applies.
  std::optional<Breach> breach = {};
  bool has_twin =
      false;  // It is valid and can be written with full literals, so the third applies.
};

LawCheck check_laws(const Program& program, const Spec& spec,
                    const std::vector<std::string>& disabled_rules, Oracle& oracle);

}  // namespace fieldspec::search

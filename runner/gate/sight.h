// What a kind of tool can show of a program.
#pragma once

#include <vector>

#include "runner/cases/case.h"
#include "runner/implementations/implementation.h"

namespace fieldspec {

// Whether the error is one that the implementation claims to find.
bool is_due(const Diagnostic& diagnostic, const Profile& profile);

// For a tool that does not check bodies, an error in one is like one that only a build finds: it
// may be reported, and need not be.
void excuse_errors_in_bodies(const Case& subject, std::vector<Diagnostic>& errors);

// The part of a profile that decides what can be observed of the tool.
struct Sight {
  Depth depth = Depth::kRun;
  bool has_codes = true;
  bool has_lines = true;
  bool checks_bodies = true;
  bool reads_only_defaults = false;  // As a macro does, which is given a type and no function.
};

Sight sight_of(const Profile& profile);

// A front end with that sight, and with none of rustc's wording.
Profile plain_profile(const Sight& sight);

// What would be observed of a tool that judged the program so, when it is put a case that expects
// `expected`.
Observation observation_of(const Judgement& judgement, const Case& subject,
                           const Expectation& expected, const Sight& sight);

}  // namespace fieldspec

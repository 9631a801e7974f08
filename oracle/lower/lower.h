// Rewrites what a proposal adds into stable Rust.
//
// The rewriting edits the program's text: a default becomes an associated constant, a derive
// becomes an impl, and each field of a piecemeal variable becomes a variable. For a valid program
// the result behaves the same. For an invalid one it keeps the mistake, so that rustc's own checks
// can find it: `let p: (u8, u8); p.0 = 1; drop(p);` becomes `let p_0: u8; let p_1: u8; p_0 = 1;
// drop((p_0, p_1));`.
//
// The rewriting depends on the program and on the constructs that the spec adds. It never reads
// which errors were found, or rustc would confirm a mistake that the oracle had missed.
#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "oracle/oracle.h"

namespace fieldspec::lower {

enum class Purpose : std::uint8_t {
  kReading,  // The plainest text that behaves as a valid program does.
  kReferee,  // A text that makes every demand of the original, and so is no easier to compile.
};

struct Rewritten {
  Program program;
  std::vector<LineOrigins> origins = {};  // These two are as in RefereeInput.
  std::string not_runnable = {};
  // Some fields have become variables that are borrowed more freely than one value would be.
  bool frees_parts = false;
};

// `program` is the one that `world` has just checked, as far as its bodies if `has_bodies`. Throws
// Unsupported at a construct that has no faithful rewriting.
Rewritten rewrite(World& world, const Program& program, Purpose purpose, bool has_bodies = true);

// The rewriting for the referee; or else why rustc can have no say on the verdict.
std::variant<Rewritten, std::string> rewrite_for_referee(World& world, const Program& program,
                                                         bool has_bodies);

// Whether freeing the parts of a value may have removed an error of this judgement.
bool may_lose_errors(const Rewritten& rewritten, const Judgement& original);

// Whether each such error of the original is among those of its rewriting, by line and code.
bool keeps_errors(const Rewritten& rewritten, const Judgement& original,
                  const Judgement& of_rewriting);

}  // namespace fieldspec::lower

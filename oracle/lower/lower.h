// Rewrites what a proposal adds into stable Rust.
//
// The rewriting edits the program's text: a default becomes an associated constant, a derive
// becomes an impl, and each field of a piecemeal variable becomes a variable. For a valid program
// the result behaves the same. For an invalid one it keeps the mistake, so that rustc's own checks
// can find it: `let p: (u8, u8); p.0 = 1; drop(p);` becomes `let p_0: u8; let p_1: u8; p_0 = 1;
// drop((p_0, p_1));`.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "oracle/oracle.h"

namespace fieldspec::lower {

// What the rewriting of an invalid program must take care to keep. It comes from which rules are
// to be checked, and never from where or whether they hold. The default is for a valid program.
struct Errors {
  bool exist = false;
  bool has_bodies = true;   // They did not keep the check from reaching the bodies.
  bool of_privacy = false;  // See Refereeing for these three.
  bool of_coercion = false;
  bool of_unwritten_parts = false;
  bool of_closed_type = false;  // It may come from `#[non_exhaustive]`, so that stays.
  bool of_bare_rest = false;    // The spec refuses `..` as stable Rust does, so it stays.
  bool of_missing_field = false;
  bool of_evaluation = false;
  bool of_moves_or_borrows = false;
};

struct Rewritten {
  Program program;
  std::vector<LineOrigins> origins = {};  // As in RefereeInput.
  // It may be valid, or have its errors elsewhere, although the oracle is right about the original.
  bool may_lose_errors = false;
};

// `program` is the one that `world` has just checked. Throws Unsupported at a construct that has no
// faithful rewriting.
Rewritten rewrite(World& world, const Program& program, const Errors& errors);

// The same for a program with any verdict; or else why rustc can have no say on that verdict.
std::variant<Rewritten, std::string> rewrite_for_referee(World& world, const Program& program,
                                                         bool has_bodies);

// Whether each error of the original is among those of its rewriting, by line and code.
bool keeps_errors(const Rewritten& rewritten, const Judgement& original,
                  const Judgement& of_rewriting);

}  // namespace fieldspec::lower

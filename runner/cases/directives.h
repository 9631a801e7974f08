// The `//@` lines of a case.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "runner/cases/comment.h"

namespace fieldspec {

struct Directive : Comment {
  enum class Kind : std::uint8_t {
    kMode,
    kSpec,
    kEdition,
    kRevisions,
    kAuxBuild,
    kAuxCrate,
    kCompileFlags,
    kFailureStatus,
    kRule,
    kCrashMode,  // `run-crash` and `run-fail-or-crash`.
    kKnownBug,
    kUnusedRevisions,
    kOptionalAnnotations,  // `dont-require-annotations`.
    kAuxiliary,            // `ignore-auxiliary`: the file is a part of another case.
    kCondition,            // See conditions.h.
    kEnvironment,
    kOutputCheck,  // See output_checks.h.
    kHarmless,     // One of rustc's that has no bearing on a verdict.
    kUnhonoured,   // One of rustc's that asks for something that cannot be given.
  };

  Kind kind = Kind::kHarmless;
  std::string_view name = {};
  std::string_view value = {};
};

enum class Strictness : std::uint8_t {
  kCase,       // Every `//@` line must be a directive.
  kRustcTest,  // The same, but a plain comment may look like one.
  kProgram,    // One that resembles no directive is just a comment.
};

// Throws CaseError for a malformed or unknown directive.
std::vector<Directive> read_directives(std::string_view text, std::string_view file,
                                       Strictness strictness);

// The names that `revisions` declares. Throws CaseError if a directive is for an unknown one.
std::vector<std::string_view> declared_revisions(const std::vector<Directive>& directives);

// Those, and the names that `unused-revision-names` allows. `*` among them allows any.
std::vector<std::string_view> allowed_revisions(const std::vector<Directive>& directives);

}  // namespace fieldspec

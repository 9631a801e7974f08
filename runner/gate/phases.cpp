// The order in which a compiler meets errors, told from rustc's codes.
#include "runner/gate/phases.h"

#include <string_view>

namespace fieldspec {
namespace {

constexpr std::string_view kNameCodes =
    "E0128 E0252 E0254 E0255 E0259 E0260 E0364 E0365 E0401 E0403 E0404 E0405 E0407 E0408 E0411 "
    "E0412 E0415 E0416 E0422 E0423 E0424 E0425 E0426 E0428 E0429 E0430 E0431 E0432 E0433 E0434 "
    "E0435 E0437 E0438 E0463 E0530 E0531 E0532 E0573 E0574 E0575 E0576 E0577 E0603 E0659 E0665";

// Patterns, unsafety, moves, borrows and constants, which are checked only in well-typed bodies.
constexpr std::string_view kBodyCodes =
    "E0004 E0005 E0010 E0015 E0080 E0133 E0373 E0381 E0382 E0384 E0492 E0493 E0499 E0500 E0501 "
    "E0502 E0503 E0505 E0506 E0507 E0508 E0509 E0510 E0515 E0521 E0594 E0596 E0597 E0621 E0658 "
    "E0712 E0713 E0716 E0764";

// Privacy in literals and interfaces, which like lints is checked only in a crate with no error.
constexpr std::string_view kLateCodes = "E0446 E0451";

constexpr std::string_view kAbsenceCodes = "E0381 E0382";

bool is_among(std::string_view codes, const Diagnostic& diagnostic) {
  return !diagnostic.code.empty() && codes.find(diagnostic.code) != std::string_view::npos;
}

// Faults in one struct literal, of which the second is there only because of the first, or is
// reported along with it.
bool follows_from(const Diagnostic& first, const Diagnostic& later) {
  if (first.file != later.file) return false;
  // One error may list all the private fields.
  if (first.code == "E0451" && later.code == "E0451") {
    return first.construct_first_line == later.construct_first_line &&
           first.construct_last_line == later.construct_last_line;
  }
  // Without its comma, `S { a: 1 ..base }` lacks fields, and has a range where `1` was meant.
  return first.code == "E0063" && later.code == "E0308" && later.line >= first.line &&
         later.message.find("Range") != std::string::npos;
}

}  // namespace

Phase phase_of(const Diagnostic& diagnostic) {
  if (diagnostic.stage == Stage::kParse) return Phase::kParsing;
  // These are errors of grammar too, though in a macro's arguments they are met only on expansion.
  if (diagnostic.rule == "stable.base.last" || diagnostic.rule == "rfc3681.rest.last")
    return Phase::kParsing;
  if (diagnostic.stage == Stage::kBuild) return Phase::kInstantiation;
  if (is_among(kNameCodes, diagnostic)) return Phase::kNames;
  if (is_among(kBodyCodes, diagnostic)) return Phase::kBodies;
  if (is_among(kLateCodes, diagnostic) || diagnostic.rule.find("lint") != std::string::npos) {
    return Phase::kLateChecks;
  }
  return Phase::kTypes;
}

bool may_hide(const Diagnostic& first, const Diagnostic& later) {
  const Phase phase = phase_of(first);
  if (follows_from(first, later)) return true;
  // A constant may be evaluated long before it must be.
  if (first.code == "E0080" && phase_of(later) == Phase::kLateChecks) return true;
  // Of the uses of a value that is not there, any one may stand for the others.
  if (is_among(kAbsenceCodes, first) && is_among(kAbsenceCodes, later)) return true;
  // A parser need not recover, and instantiation may stop at the first constant that fails.
  if (phase == phase_of(later)) return phase == Phase::kParsing || phase == Phase::kInstantiation;
  return phase < phase_of(later);
}

}  // namespace fieldspec

#include "runner/gate/phases.h"

namespace fieldspec {
namespace {

using enum ErrorKind;

bool is_absent_value(const Diagnostic& error) {
  return error.kind == kUninitialised || error.kind == kUseAfterMove;
}

// Faults in one struct literal or pattern, of which the second is there only because of the first,
// or is reported along with it.
bool follows_from(const Diagnostic& first, const Diagnostic& later) {
  if (first.file != later.file) return false;
  // One error may list all the private fields.
  if (first.kind == kPrivateField || first.kind == kPrivateFieldInPattern) {
    return later.kind == first.kind && first.construct_first_line == later.construct_first_line &&
           first.construct_last_line == later.construct_last_line;
  }
  // Without its comma, `S { a: 1 ..base }` lacks fields, and has a range where `1` was meant.
  return first.kind == kMissingField && later.kind == kUnexpectedRange && later.line >= first.line;
}

}  // namespace

bool may_hide(const Diagnostic& first, const Diagnostic& later) {
  if (follows_from(first, later)) return true;
  // A constant may be evaluated long before it must be.
  if (first.kind == kEvaluationFailed && later.phase == Phase::kLateChecks) return true;
  // Of the uses of a value that is not there, any one may stand for the others.
  if (is_absent_value(first) && is_absent_value(later)) return true;
  if (first.phase != later.phase) return first.phase < later.phase;
  // A parser need not recover, and instantiation may stop at the first constant that fails.
  return first.phase == Phase::kParsing || first.phase == Phase::kInstantiation;
}

}  // namespace fieldspec

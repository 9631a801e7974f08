// The kinds of error, as data. error_kinds.def is the one table of them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace fieldspec {

// The order in which a compiler meets errors. It may stop after any phase that found one.
enum class Phase : std::uint8_t { kParsing, kNames, kTypes, kBodies, kLateChecks, kInstantiation };

// The numbers of the kinds may change between releases, so do not store them.
enum class ErrorKind : std::uint16_t {
#define FIELDSPEC_ERROR(kind, ...) kind,
#include "oracle/error_kinds.def"
#undef FIELDSPEC_ERROR
};

struct ErrorKindRow {
  ErrorKind kind;
  std::string_view name;
  std::string_view code;  // Empty where rustc has none.
  Phase phase;
  std::array<ErrorKind, 2> stand_ins;  // Filled up with kUncoded.
};

inline constexpr auto kErrorKinds = [] {
  using enum ErrorKind;
  return std::to_array<ErrorKindRow>({
#define FIELDSPEC_ERROR(kind, code, phase, ...) {kind, #kind, code, Phase::phase, {__VA_ARGS__}},
#include "oracle/error_kinds.def"
#undef FIELDSPEC_ERROR
  });
}();

constexpr const ErrorKindRow& row_of(ErrorKind kind) {
  return kErrorKinds[static_cast<std::size_t>(kind)];
}

constexpr std::string_view code_of(ErrorKind kind) { return row_of(kind).code; }

// The general kind that has this code, or kUncoded if none has.
constexpr ErrorKind kind_with_code(std::string_view code) {
  for (const ErrorKindRow& row : kErrorKinds) {
    if (row.code == code) return row.kind;
  }
  return ErrorKind::kUncoded;
}

// Whether a compiler may report an error of this kind under `code`. Any will do if it has none.
constexpr bool admits_code(ErrorKind kind, std::string_view code) {
  for (const ErrorKind other : row_of(kind).stand_ins) {
    if (other != ErrorKind::kUncoded && code_of(other) == code) return true;
  }
  return code_of(kind).empty() || code_of(kind) == code;
}

}  // namespace fieldspec

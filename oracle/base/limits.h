// The limits on a program, each well above real use. docs/limits.md lists them.
#pragma once

#include <cstdint>
#include <string_view>

#include "oracle/base/span.h"

namespace fieldspec {

struct Limit {
  std::string_view name;
  std::uint64_t value;
  std::string_view unit;
};

inline constexpr Limit kFileSizeLimit{"file size", 4U << 20U, "bytes"};
inline constexpr Limit kModuleFilesLimit{"module files", 10'000, "files"};
inline constexpr Limit kModuleTextLimit{"module text", 16U << 20U, "bytes"};
inline constexpr Limit kNestingLimit{"nesting", 1024, "levels"};
inline constexpr Limit kMacroDepthLimit{"macro expansion depth", 128, "levels"};
inline constexpr Limit kMacroOutputLimit{"macro expansion size", 4'000'000, "tokens"};
inline constexpr Limit kInstantiationDepthLimit{"instantiation depth", 128, "levels"};
inline constexpr Limit kTypeSizeLimit{"type size", 100'000, "parts"};
inline constexpr Limit kAnalysisStepsLimit{"analysis steps", 20'000'000, "steps"};
inline constexpr Limit kEvaluationStepsLimit{"evaluation steps", 200'000'000, "steps"};
inline constexpr Limit kCallDepthLimit{"call depth", 20'000, "calls"};
inline constexpr Limit kMemoryLimit{"interpreter memory", 512U << 20U, "bytes"};
inline constexpr Limit kOutputLimit{"program output", 16U << 20U, "bytes"};
inline constexpr Limit kStackLimit{"analysis stack", 24U << 20U, "bytes"};

// Ends the check. Callers of the oracle see it as a LimitError.
struct LimitExceeded {
  Limit limit;
  Span span;
};

inline void enforce(const Limit& limit, std::uint64_t used, Span span) {
  if (used > limit.value) throw LimitExceeded{limit, span};
}

}  // namespace fieldspec

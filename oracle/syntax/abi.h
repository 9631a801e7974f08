// The calling conventions that `extern` can name on the modelled target.
#pragma once

#include <array>
#include <string_view>

namespace fieldspec::syntax {

// The first is the default.
inline constexpr std::array<std::string_view, 12> kAbiNames{
    "Rust",         "C",      "C-unwind",      "system", "system-unwind", "cdecl",
    "cdecl-unwind", "sysv64", "sysv64-unwind", "win64",  "win64-unwind",  "efiapi"};

}  // namespace fieldspec::syntax

// The model is one crate under three names, of which `core` and `alloc` show only a part.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "oracle/base/symbol.h"

namespace fieldspec {
struct Def;
}

namespace fieldspec::prelude {

enum class Facade : std::uint8_t {
  kStd,
  kCore,
  kAlloc,
  kSeveral,  // A module that two globs bring in from different crates: it may or may not be one.
};

// Absent unless that is the name of the library.
std::optional<Facade> facade_named(Symbol crate);

// Whether the facade shows this item of the library's root, or of another of its modules or enums.
bool shows(Facade facade, Symbol name);
bool shows(Facade facade, const Def& scope, Symbol name);

}  // namespace fieldspec::prelude

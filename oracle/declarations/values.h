// The value of a definition, as text that depends on what it is and not on how it was written.
#pragma once

#include <optional>
#include <string>

namespace fieldspec {
class World;
struct Def;
}  // namespace fieldspec

namespace fieldspec::declarations {

// Of a default, a constant, a static or a function. See `Declaration::value`.
std::optional<std::string> describe_value(World& world, const Def& def);

}  // namespace fieldspec::declarations

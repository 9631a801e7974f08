// The modelled standard library.
#pragma once

namespace fieldspec {
class World;
}

namespace fieldspec::prelude {

// Parses, expands and resolves the library's items into `world.prelude`.
void load(World& world);

}  // namespace fieldspec::prelude

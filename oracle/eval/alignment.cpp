// The alignments that the type checker asks for.
#include "oracle/eval/byte_layout.h"
#include "oracle/types/from_bodies.h"
#include "oracle/types/instance.h"

namespace fieldspec::types {

std::uint64_t alignment_of(World& world, Ty type) {
  return eval::byte_layout_of(world, monomorphise(world, type, {})).align;
}

}  // namespace fieldspec::types

// The alignments that the type checker asks for.
#include "oracle/eval/byte_layout.h"
#include "oracle/eval/failure.h"
#include "oracle/types/from_bodies.h"
#include "oracle/types/instance.h"

namespace fieldspec::types {

std::uint64_t alignment_of(World& world, Ty type) {
  try {
    return eval::byte_layout_of(world, monomorphise(world, type, {})).align;
  } catch (const eval::AlreadyReported&) {
    return 1;
  }
}

}  // namespace fieldspec::types

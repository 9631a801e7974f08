#include "oracle/base/arena.h"

namespace fieldspec {

Arena::~Arena() {
  for (const Owned& owned : owned_) owned.destroy(owned.object);
}

void* Arena::allocate(std::size_t size, std::size_t alignment) {
  bytes_used_ += size;
  return memory_.allocate(size, alignment);
}

}  // namespace fieldspec

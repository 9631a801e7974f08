#include "oracle/base/arena.h"

#include <algorithm>

namespace fieldspec {
namespace {

constexpr std::size_t kChunkSize = std::size_t{64} << 10U;

}  // namespace

Arena::~Arena() {
  for (const Owned& owned : owned_) owned.destroy(owned.object);
}

// Chunks do not grow, so that little lies unused, and a freed one serves the next world.
void* Arena::allocate(std::size_t size, std::size_t alignment) {
  bytes_used_ += size;
  if (std::align(alignment, size, next_, room_) == nullptr) {
    room_ = std::max(size + alignment, kChunkSize);
    next_ = chunks_.emplace_back(std::make_unique_for_overwrite<std::byte[]>(room_)).get();
    std::align(alignment, size, next_, room_);
  }
  room_ -= size;
  return std::exchange(next_, static_cast<std::byte*>(next_) + size);
}

}  // namespace fieldspec

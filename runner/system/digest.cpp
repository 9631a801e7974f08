// Digests through xxHash, compiled in so that it is not needed at run time.
#include "runner/system/digest.h"

#include <fmt/format.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace fieldspec {

Digest& Digest::add(std::string_view part) {
  // Each part is hashed apart, so no two sequences differ only in where their parts end.
  const XXH128_hash_t hash = XXH3_128bits(part.data(), part.size());
  const std::string chained = fmt::format("{} {} {} {}", high_, low_, hash.high64, hash.low64);
  const XXH128_hash_t next = XXH3_128bits(chained.data(), chained.size());
  low_ = next.low64;
  high_ = next.high64;
  return *this;
}

std::string Digest::hex() const { return fmt::format("{:016x}{:016x}", high_, low_); }

}  // namespace fieldspec

// Digests for cache keys, shards and the identity of a corpus.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace fieldspec {

// A digest of a sequence of strings. It is the same on every machine.
class Digest {
 public:
  Digest& add(std::string_view part);

  [[nodiscard]] std::string hex() const;  // 32 digits.
  [[nodiscard]] std::uint64_t number() const { return low_; }

 private:
  std::uint64_t low_ = 0;
  std::uint64_t high_ = 0;
};

}  // namespace fieldspec

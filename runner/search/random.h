// Random choices that are the same on every machine, which the standard distributions are not.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <random>
#include <utility>
#include <vector>

namespace fieldspec::search {

// C++ does not fix the order of a call's arguments, so make at most one choice among them.
class Random {
 public:
  // Each stream of a seed is independent of the others.
  Random(std::uint64_t seed, std::uint64_t stream) : engine_(std::mt19937_64(seed)() + stream) {}

  std::size_t below(std::size_t bound) { return static_cast<std::size_t>(engine_() % bound); }
  bool percent(std::size_t chance) { return below(100) < chance; }

  template <class List>
  auto& among(List& list) {
    return list[below(std::size(list))];
  }
  template <class T>
  T one_of(std::initializer_list<T> list) {
    return std::data(list)[below(list.size())];
  }

  template <class T>
  void shuffle(std::vector<T>& list) {
    for (std::size_t size = list.size(); size > 1; --size)
      std::swap(list[size - 1], list[below(size)]);
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace fieldspec::search

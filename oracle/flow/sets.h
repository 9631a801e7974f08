// Sets of small integers: dense ones as bits, and ones that come in runs as intervals.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace fieldspec::flow {

// The numbers from `begin` up to, but without, `end`.
struct Interval {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  [[nodiscard]] bool contains(std::uint32_t number) const {
    return begin <= number && number < end;
  }
};

class BitSet {
 public:
  static constexpr std::uint32_t kWordBits = 64;

  BitSet() = default;
  explicit BitSet(std::size_t size) : words_((size + kWordBits - 1) / kWordBits) {}

  [[nodiscard]] bool contains(std::uint32_t bit) const {
    return ((words_[bit / kWordBits] >> (bit % kWordBits)) & 1U) != 0;
  }
  void set(std::uint32_t bit, bool value = true) { set(Interval{bit, bit + 1}, value); }
  void set(Interval bits, bool value);
  // These two pass over the numbers that the smaller set has no room for. `unite` returns whether
  // this set grew.
  bool unite(const BitSet& other);
  void copy_from(const BitSet& other);

 private:
  std::vector<std::uint64_t> words_;
};

class IntervalSet {
 public:
  IntervalSet() = default;
  // The intervals may overlap, and may come in any order.
  explicit IntervalSet(std::vector<Interval> intervals);

  [[nodiscard]] std::span<const Interval> intervals() const { return intervals_; }
  // The run of members from `number` on, which is empty if that is no member.
  [[nodiscard]] Interval run_from(std::uint32_t number) const;
  [[nodiscard]] bool contains(std::uint32_t number) const { return run_from(number).end > number; }
  [[nodiscard]] IntervalSet united(const IntervalSet& other) const;
  [[nodiscard]] IntervalSet intersection(const IntervalSet& other) const;

 private:
  std::vector<Interval> intervals_;  // Sorted, with a gap between any two.
};

}  // namespace fieldspec::flow

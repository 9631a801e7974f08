// Bit sets and interval sets.
#include "oracle/flow/sets.h"

#include <algorithm>
#include <utility>

namespace fieldspec::flow {

void BitSet::set(Interval bits, bool value) {
  for (std::uint32_t bit = bits.begin; bit < bits.end;) {
    const std::uint32_t offset = bit % kWordBits;
    const std::uint32_t count = std::min(kWordBits - offset, bits.end - bit);
    const std::uint64_t mask = (~std::uint64_t{0} >> (kWordBits - count)) << offset;
    std::uint64_t& word = words_[bit / kWordBits];
    word = value ? word | mask : word & ~mask;
    bit += count;
  }
}

bool BitSet::unite(const BitSet& other) {
  std::uint64_t added = 0;
  for (std::size_t i = 0; i < std::min(words_.size(), other.words_.size()); ++i) {
    added |= other.words_[i] & ~words_[i];
    words_[i] |= other.words_[i];
  }
  return added != 0;
}

void BitSet::copy_from(const BitSet& other) {
  std::copy_n(other.words_.begin(), std::min(words_.size(), other.words_.size()), words_.begin());
}

IntervalSet::IntervalSet(std::vector<Interval> intervals) : intervals_(std::move(intervals)) {
  std::ranges::sort(intervals_, {}, &Interval::begin);
  std::size_t kept = 0;
  for (const Interval next : intervals_) {
    if (kept > 0 && next.begin <= intervals_[kept - 1].end) {
      intervals_[kept - 1].end = std::max(intervals_[kept - 1].end, next.end);
    } else if (next.begin < next.end) {
      intervals_[kept++] = next;
    }
  }
  intervals_.resize(kept);
}

Interval IntervalSet::run_from(std::uint32_t number) const {
  const auto run = std::ranges::upper_bound(intervals_, number, {}, &Interval::end);
  return {number, run != intervals_.end() && run->contains(number) ? run->end : number};
}

IntervalSet IntervalSet::united(const IntervalSet& other) const {
  std::vector<Interval> both = intervals_;
  both.insert(both.end(), other.intervals_.begin(), other.intervals_.end());
  return IntervalSet(std::move(both));
}

IntervalSet IntervalSet::intersection(const IntervalSet& other) const {
  IntervalSet common;
  auto mine = intervals_.begin();
  auto theirs = other.intervals_.begin();
  while (mine != intervals_.end() && theirs != other.intervals_.end()) {
    const Interval shared{std::max(mine->begin, theirs->begin), std::min(mine->end, theirs->end)};
    if (shared.begin < shared.end) common.intervals_.push_back(shared);
    ++(mine->end < theirs->end ? mine : theirs);
  }
  return common;
}

}  // namespace fieldspec::flow

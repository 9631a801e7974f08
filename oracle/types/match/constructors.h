// The values of a type, divided into constructors that each pattern of a column either takes whole
// or leaves whole. Constructors are numbered: a variant by its index, a number by its rank, and a
// slice by its length.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "oracle/types/env.h"
#include "oracle/types/typed.h"

namespace fieldspec::types {

// A part of the value that is matched.
struct MatchedPart {
  Ty type = nullptr;
  // Behind a pointer or in a union, the bytes may be no value of the type, so an arm is needed even
  // for a constructor that has no values.
  bool is_valid = true;
};

// Both ends are included.
struct Interval {
  u128 low = 0;
  u128 high = 0;
};

class Constructors {
 public:
  // `heads` are the patterns of the column that are not wildcards. `place` is where they stand.
  Constructors(World& world, const ParamEnv& env, const Def& place, MatchedPart part,
               std::span<const typed::Pattern* const> heads);

  // In rising order. Empty if the type has no value, or if `is_open`.
  [[nodiscard]] const std::vector<Interval>& all() const { return all_; }
  // Whether only a wildcard can cover the type: a string, say, or an enum that may grow.
  [[nodiscard]] bool is_open() const { return is_open_; }

  [[nodiscard]] Interval taken_by(const typed::Pattern& head) const;
  [[nodiscard]] std::vector<MatchedPart> parts_of(Interval constructor) const;
  // Which of a constructor's `count` parts the head's part number `part` matches.
  [[nodiscard]] static std::size_t position(const typed::Pattern& head, std::size_t part,
                                            std::size_t count);
  // As a pattern, given the same of its parts.
  [[nodiscard]] std::string show(Interval constructor, std::span<const std::string> parts) const;

 private:
  void list_variants();
  void list_lengths(std::span<const typed::Pattern* const> heads);
  void split_numbers(std::span<const Interval> domain,
                     std::span<const typed::Pattern* const> heads);
  [[nodiscard]] bool has_wider_targets() const;
  [[nodiscard]] Interval numbers() const;
  [[nodiscard]] u128 number_of(const typed::Expr& literal) const;
  [[nodiscard]] std::string show_number(u128 number) const;
  [[nodiscard]] std::string show_range(Interval range) const;

  World& world_;
  const ParamEnv& env_;
  const Def& place_;
  MatchedPart part_;
  std::vector<Interval> all_;
  bool is_open_ = false;
  // Of an array or a slice: no pattern tells a longer one from one of this length.
  std::size_t longest_ = 0;
  std::size_t prefix_ = 0;  // The most elements that a pattern has before its `..`.
};

}  // namespace fieldspec::types

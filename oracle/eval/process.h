// The state that all evaluation within one check shares, at compile time and at run time.
#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "oracle/eval/memory.h"

namespace fieldspec::eval {

struct Op;

struct Process {
  Memory memory;
  std::uint64_t steps = 0;
  std::string output;
  std::size_t flushed = 0;  // How much of it the program has asked to be written out.
  std::unordered_map<Symbol, Cell> literals;     // A pointer to each text.
  std::unordered_map<const Op*, Cell> promoted;  // A pointer to the value of each kPromote.
  Cell last_text = {};                           // The result of the latest intrinsic for text.
  std::vector<Cell> panics;                      // The payload of each that is unwinding.
  Cell caught = {};

  Cell literal(Symbol text) {
    const auto known = literals.find(text);
    if (known != literals.end()) return known->second;
    return literals[text] = memory.allocate_text(text.text());
  }
};

}  // namespace fieldspec::eval

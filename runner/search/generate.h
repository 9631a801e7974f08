// Programs to search with. They end, and print every field and every drop. Nothing here says what
// their verdicts are.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>

#include "runner/cases/case.h"

namespace fieldspec::search {

// A numbered series of programs. The same index always gives the same one.
struct Series {
  std::size_t size;
  std::function<Case(std::size_t index)> at;
};

// A program depends only on the seed, its index and the spec, so a longer series extends a shorter.
Series random_series(const Spec& spec, std::uint64_t seed, std::size_t count);

inline constexpr int kLargestBound = 3;
// Every combination of the main dimensions for types of up to `bound` fields, and every sequence of
// up to `bound + 1` steps on a variable of two fields.
Series exhaustive_series(const Spec& spec, int bound);

// A case with no expectation of its own. Unless it is empty, `library` is the crate `remote`.
Case make_case(std::string id, const Spec& spec, std::string text, std::string library = {});

}  // namespace fieldspec::search

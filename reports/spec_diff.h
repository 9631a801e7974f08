// Where two specs differ: one small program for each kind of difference.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "reports/comparison.h"
#include "reports/style.h"

namespace fieldspec {

struct SpecDifference {
  std::string kind;  // As in "reject by rfc3681.rest.privacy, accept".
  std::size_t count = 0;
  Program program = {};
  std::string source = {};  // The root crate, under the directives that it needs.
  Comparison results = {};  // One row for each of the two specs.

  // Whether the program is valid under both, but prints or ends differently.
  [[nodiscard]] bool behaves_differently() const;
};

struct SpecDiff {
  std::string first;
  std::string second;
  std::size_t programs = 0;
  std::size_t undecided = 0;  // Those that one of the specs could not judge or run.
  std::vector<SpecDifference> differences = {};  // Those that behave differently come first.
};

std::string render_spec_diff(const SpecDiff& diff, Style style);
std::string render_spec_diff_json(const SpecDiff& diff);
std::string render_spec_diff_markdown(const SpecDiff& diff);

}  // namespace fieldspec

// The ways in which a program can be made smaller.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "oracle/program.h"
#include "oracle/rule.h"

namespace fieldspec::search {

struct Cut {
  std::size_t from;
  std::size_t to;
  std::string replacement = {};
};

// Cuts that are made together, such as a field and each place that writes it.
using Edit = std::vector<Cut>;

// Removals of the nodes of the syntax tree, and of the nodes around a child, largest first. Text
// that does not parse is cut by lines.
std::vector<Edit> shrinking_edits(const CrateSource& crate, const Spec& spec);

// Edits that put a short bracketed group on one line.
std::vector<Edit> folding_edits(const std::string& text);

// The text after the edit. The lines that it empties are dropped.
std::string edited(const std::string& text, Edit edit);

// Indents each line by the brackets that are open before it.
std::string reindented(const std::string& text);

}  // namespace fieldspec::search

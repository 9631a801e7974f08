// What the phases make of a program, as text for those who work on the oracle. The text is no part
// of the released interface.
#pragma once

#include <cstdint>
#include <string>

#include "oracle/program.h"
#include "oracle/rule.h"

namespace fieldspec {

enum class Dump : std::uint8_t {
  kExpanded,  // The syntax tree after expansion.
  kTypes,     // Each body's typed tree.
  kCfg,       // Each body's control-flow graph.
};

// Of the root crate. Empty if an error stops it before that phase.
std::string dump(const Program& program, const Spec& spec, Dump what);

}  // namespace fieldspec

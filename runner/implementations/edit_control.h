// The program in stable Rust on which an editor's action must be harmless before it can be charged.
#pragma once

#include <optional>
#include <string_view>

#include "oracle/oracle.h"

namespace fieldspec {

// Lowering gives a type an impl and takes `#[derive(Default)]` off it, which changes the actions
// that are offered. So the control also has a bare copy of each such type, and a type with that
// derive. Their names start with this.
inline constexpr std::string_view kPlainType = "FieldspecPlain";

// The program lowered, with its modules in one file. Absent if it cannot be.
std::optional<Program> control_for_edits(Program program, const Spec& spec, Oracle& oracle);

}  // namespace fieldspec

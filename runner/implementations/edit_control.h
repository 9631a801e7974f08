// The program in stable Rust on which an editor's action must be harmless before it can be charged.
#pragma once

#include <optional>
#include <string_view>

#include "oracle/oracle.h"

namespace fieldspec {

// Lowering takes `#[derive(Default)]` off a type, and with it the actions on that attribute. So the
// control of a program that has one ends in a plain type of this name, which derives it.
inline constexpr std::string_view kPlainType = "FieldspecPlain";

// The program lowered, with its modules in one file. Absent if it cannot be.
std::optional<Program> control_for_edits(Program program, const Spec& spec, Oracle& oracle);

}  // namespace fieldspec

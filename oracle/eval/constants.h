// The values of constants, defaults and statics, each worked out once for a check.
#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/eval/code.h"

namespace fieldspec::eval {

// These throw AlreadyReported if the constant has an error, and TooGeneric if it needs a parameter
// that is left in the arguments.

// Of a kConstant or a kDefault, in a body that has the generic arguments `args`.
std::span<const Cell> value_of(World& world, const typed::Expr& use, Args args);
std::span<const Cell> value_of(World& world, const Def& constant, Args args);
// Evaluates it, and tells the spec if it is a default.
void require_constant(World& world, const typed::Expr& use, Args args);
// Each that an instance of the body needs.
void require_constants(World& world, const mir::Body& body, Args args);
void initialise_static(World& world, const Def& def);

// Whether the use mentions a parameter that is left in `args`.
bool is_open(World& world, const typed::Expr& use, Args args);
// Whether it has been evaluated, to whatever end.
bool is_evaluated(World& world, const typed::Expr& use, Args args);

// Its value may not be there yet.
Cell address_of_static(World& world, const Def& def);
bool is_mutable_static(World& world, const Def& def);

bool is_taken(World& world, const Def& field_default);
// Evaluates it with its parameters left open, and reports nothing of its own.
std::optional<Fault> failure_of(World& world, const Def& field_default);
// Whether it has a value with its parameters left open, and so for all arguments.
bool never_fails(World& world, const Def& field_default);

// The discriminant of the variant that `head` numbers, in the enum's own integer type.
Cell discriminant_value(World& world, Ty enumeration, const Cell& head);

// Each parameter of `def` as itself, with lifetimes erased.
Args open_args(World& world, const Def& def);

struct CodeInValue {
  std::vector<Ty> callables;               // What its function pointers call.
  std::vector<std::pair<Ty, Ty>> vtables;  // The concrete type behind each `dyn`, and that `dyn`.
  std::vector<const Def*> statics;         // Those that it points into.
};
// validate.cpp: throws ConstantFailed if a finished constant is no valid value of its type.
CodeInValue validate(World& world, const Def& constant, const Layout& layout, const Cell* value);

}  // namespace fieldspec::eval

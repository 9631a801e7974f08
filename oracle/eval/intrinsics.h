// The functions of library/model/intrinsics.rs.
#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "oracle/eval/code.h"

namespace fieldspec::eval {

class Machine;

struct IntrinsicCall {
  Machine& machine;
  Args types;             // Its generic arguments.
  const Layout* subject;  // Of the first of them, if the intrinsic asks for that.
  const Cell* in;         // The arguments.
  Cell* out;
};

using Call = const IntrinsicCall&;

struct Intrinsic {
  std::string_view name;
  void (*run)(Call);
  bool needs_layout = false;
};

std::span<const Intrinsic> memory_intrinsics();
std::span<const Intrinsic> number_intrinsics();

std::unique_ptr<Function> make_intrinsic(World& world, const Def& def, Args args);

}  // namespace fieldspec::eval

// The intrinsics for types and for the process, and the lookup of them all.
#include "oracle/eval/intrinsics.h"

#include <string>

#include "oracle/eval/arithmetic.h"
#include "oracle/eval/byte_layout.h"
#include "oracle/eval/constants.h"
#include "oracle/eval/failure.h"
#include "oracle/eval/machine.h"
#include "oracle/eval/type_name.h"
#include "oracle/resolve/def.h"
#include "oracle/types/env.h"

namespace fieldspec::eval {
namespace {

Ty closed_subject(Call call) {
  if (call.types[0]->has(types::Term::kParams)) throw TooGeneric();
  return call.types[0];
}

ByteLayout bytes_of_type(Call call) { return byte_layout_of(call.machine.world(), call.types[0]); }

ByteLayout bytes_of_value(Call call) {
  return byte_layout_of_value(call.machine.world(), call.types[0], call.in[0]);
}

void ask_needs_drop(Call call) {
  World& world = call.machine.world();
  *call.out =
      Cell::boolean(types::needs_drop(world, types::revealing_env(world), closed_subject(call)));
}

void name_type(Call call) {
  World& world = call.machine.world();
  *call.out = call.machine.process().literal(world.intern(type_name(closed_subject(call))));
}

void identify_type(Call call) {
  *call.out = Cell::scalar(Tag::kU64, Cell::function(closed_subject(call)).high);
}

void read_discriminant(Call call) {
  Cell value = Cell::scalar(Tag::kI128, 0);
  if (call.subject->kind == Layout::Kind::kEnum) {
    const Cell head = *call.machine.cells_at(call.in[0], 1, false);
    value = discriminant_value(call.machine.world(), call.subject->type, head);
  }
  *call.out = convert(value, Tag::kI128);
}

void print_output(Call call) {
  std::string& output = call.machine.process().output;
  enforce(kOutputLimit, output.size() + call.in[0].length(), {});
  output += call.machine.text_at(call.in[0]);
}

void exit_process(Call call) {
  throw ProcessExit{static_cast<std::uint8_t>(expect(call.in[0], Tag::kI32).low)};
}

void abort_process(Call call) {
  if (call.machine.is_compile_time()) unsupported({}, "an abort at compile time");
  throw ProcessExit{kAbortExitCode, true};
}

constexpr Intrinsic kGeneralIntrinsics[] = {
    {"size_of", [](Call call) { *call.out = Cell::usize(bytes_of_type(call).size); }},
    {"align_of", [](Call call) { *call.out = Cell::usize(bytes_of_type(call).align); }},
    {"size_of_val", [](Call call) { *call.out = Cell::usize(bytes_of_value(call).size); }},
    {"align_of_val", [](Call call) { *call.out = Cell::usize(bytes_of_value(call).align); }},
    {"needs_drop", ask_needs_drop},
    {"type_name", name_type},
    {"type_id", identify_type},
    {"discriminant", read_discriminant, true},
    {"print_stdout", print_output},
    {"flush_stdout",
     [](Call call) { call.machine.process().flushed = call.machine.process().output.size(); }},
    {"print_stderr", [](Call) {}},
    {"begin_panic", [](Call call) { call.machine.begin_panic(call.in[0], call.in[1]); }},
    {"caught_payload", [](Call call) { *call.out = call.machine.process().caught; }},
    {"panicking",
     [](Call call) { *call.out = Cell::boolean(!call.machine.process().panics.empty()); }},
    {"is_compile_time",
     [](Call call) { *call.out = Cell::boolean(call.machine.is_compile_time()); }},
    {"abort", abort_process},
    {"exit", exit_process},
    {"undefined", [](Call call) { undefined(call.machine.text_at(call.in[0]).c_str()); }},
    {"unsupported", [](Call call) { unsupported({}, call.machine.text_at(call.in[0])); }},
};

const Intrinsic& intrinsic_named(Symbol name) {
  for (const std::span<const Intrinsic> group :
       {memory_intrinsics(), number_intrinsics(), std::span<const Intrinsic>(kGeneralIntrinsics)}) {
    for (const Intrinsic& intrinsic : group) {
      if (name == intrinsic.name) return intrinsic;
    }
  }
  unsupported({}, fmt::format("the intrinsic `{}`", name));
}

}  // namespace

std::unique_ptr<Function> make_intrinsic(World& world, const Def& def, Args args) {
  const Intrinsic& intrinsic = intrinsic_named(def.name);
  auto function = std::make_unique<Function>();
  function->args = args;
  function->intrinsic = intrinsic.run;
  if (intrinsic.needs_layout) function->subject = &layout_of(world, args[0]);
  return function;
}

}  // namespace fieldspec::eval

// Runs a program's `main`.
#include <array>
#include <utility>

#include "oracle/base/crate.h"
#include "oracle/eval/eval.h"
#include "oracle/eval/failure.h"
#include "oracle/eval/functions.h"
#include "oracle/eval/machine.h"
#include "oracle/resolve/resolve.h"
#include "oracle/types/instance.h"
#include "oracle/types/queries.h"

namespace fieldspec::eval {
namespace {

int exit_code_of(World& world, const Def& main) {
  Ty item = item_type(world, main, {});
  Ty result = types::monomorphise(world, types::signature_of(world, main)->args.back(), item->args);
  Machine machine(world, nullptr);
  if (result->is_unit()) return machine.run(function_of(world, item), {}) ? 0 : kPanicExitCode;
  Ty start = item_type(world, resolve::lang_item(world, "start"), std::array{result});
  const auto code = machine.run(function_of(world, start), std::array{Cell::function(item)});
  return code ? static_cast<std::uint8_t>(code->front().low) : kPanicExitCode;
}

}  // namespace

Execution run_main(World& world, const Crate& crate) {
  int exit_code = 0;
  try {
    exit_code = exit_code_of(world, *crate.main);
  } catch (const ProcessExit& exit) {
    exit_code = exit.code;
  } catch (const AlreadyReported&) {
    // The judgement has the error.
    if (world.context().is_clean())
      unsupported(crate.main->span, "code that could not be compiled");
  } catch (const TooGeneric&) {
    unsupported(crate.main->span, "a call whose impl could not be chosen");
  }
  return {std::move(world.scratch<Process>().output), exit_code};
}

}  // namespace fieldspec::eval

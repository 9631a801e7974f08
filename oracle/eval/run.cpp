// Runs a program's `main`.
#include <algorithm>
#include <array>
#include <utility>

#include "oracle/base/crate.h"
#include "oracle/eval/eval.h"
#include "oracle/eval/failure.h"
#include "oracle/eval/functions.h"
#include "oracle/eval/machine.h"
#include "oracle/resolve/resolve.h"
#include "oracle/syntax/lexer.h"
#include "oracle/syntax/token.h"
#include "oracle/types/instance.h"
#include "oracle/types/queries.h"

namespace fieldspec::eval {
namespace {

constexpr std::size_t kLineBufferBytes = 1024;

// An abort loses the unfinished line that standard output holds back.
void lose_buffered_output(Process& process, const Def& main) {
  const std::size_t written = std::max(process.flushed, process.output.rfind('\n') + 1);
  if (process.output.size() - written >= kLineBufferBytes) {
    unsupported(main.span, "an abort in the middle of a long line of output");
  }
  process.output.resize(written);
}

// The runtime catches a panic that leaves `main`, and drops what was thrown.
int end_after_panic(World& world) {
  const Cell payload = std::exchange(world.scratch<Process>().panics, {}).back();
  const Layout& thrown = layout_of(world, payload.type());
  if (thrown.type->has(types::Term::kUserDefs) &&
      !Machine(world, nullptr).run(glue_of(world, thrown), std::array{payload})) {
    throw ProcessExit{kAbortExitCode, true};
  }
  return kPanicExitCode;
}

int exit_code_of(World& world, const Def& main) {
  Ty item = item_type(world, main, {});
  Ty result = types::monomorphise(world, types::signature_of(world, main)->args.back(), item->args);
  Machine machine(world, nullptr);
  if (result->is_unit())
    return machine.run(function_of(world, item), {}) ? 0 : end_after_panic(world);
  Ty start = item_type(world, resolve::lang_item(world, "start"), std::array{result});
  const auto code = machine.run(function_of(world, start), std::array{Cell::function(item)});
  return code ? static_cast<std::uint8_t>(code->front().low) : end_after_panic(world);
}

Execution run_to_end(World& world, const Def& main) {
  Process& process = world.scratch<Process>();
  int exit_code = 0;
  try {
    exit_code = exit_code_of(world, main);
  } catch (const ProcessExit& exit) {
    exit_code = exit.code;
    if (exit.is_abort) lose_buffered_output(process, main);
  }
  return {std::move(process.output), exit_code};
}

}  // namespace

bool uses_unsafe(World& world) {
  const auto in_file = [&](const SourceFile* file) {
    const ast::Tokens tokens = syntax::lex(world, *file);
    return std::ranges::count(tokens.first, tokens.last, syntax::Tok::kUnsafe,
                              &syntax::Token::kind) > 0;
  };
  return std::ranges::any_of(world.crates, [&](const Crate* crate) {
    return in_file(crate->file) || std::ranges::any_of(crate->module_files, in_file);
  });
}

bool is_programs_fault(World& world, const Unsupported& gap) {
  return gap.is_undefined_behaviour && uses_unsafe(world);
}

// The check has evaluated every constant that can fail, so nothing here can change the verdict.
Execution run_main(World& world, const Crate& crate) {
  try {
    return run_to_end(world, *crate.main);
  } catch (const Unsupported& gap) {
    const Diagnostic at = world.context().describe(nullptr, {gap.span});
    return {.not_run =
                at.line == 0 ? gap.construct : fmt::format("{} (line {})", gap.construct, at.line),
            .undefined_behaviour = gap.is_undefined_behaviour ? std::optional(gap) : std::nullopt};
  } catch (const AlreadyReported&) {
    if (!world.context().is_clean()) return {};
    unsupported(crate.main->span, "code that could not be compiled (an internal error)");
  } catch (const TooGeneric&) {
    return {.not_run = "a call whose impl could not be chosen"};
  }
}

}  // namespace fieldspec::eval

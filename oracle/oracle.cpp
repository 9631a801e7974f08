// The driver: takes a program through the phases, in order.
#include "oracle/oracle.h"

#include <new>
#include <utility>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/large_stack.h"
#include "oracle/base/limits.h"
#include "oracle/base/world.h"
#include "oracle/eval/eval.h"
#include "oracle/expand/expand.h"
#include "oracle/flow/flow.h"
#include "oracle/lower/lower.h"
#include "oracle/prelude/prelude.h"
#include "oracle/resolve/resolve.h"
#include "oracle/specs/hooks.h"
#include "oracle/specs/proposals.h"
#include "oracle/syntax/parse.h"
#include "oracle/text.h"
#include "oracle/types/types.h"

namespace fieldspec {
namespace {

// A world keeps the nodes of every program that it has seen, so past this size it is replaced.
constexpr std::size_t kWorldLifetimeBytes = std::size_t{48} << 20U;

std::vector<const Rule*> rules_named(const std::vector<std::string>& ids) {
  std::vector<const Rule*> rules;
  for (const std::string& id : ids) {
    rules.push_back(find_rule(id));
    if (rules.back() == nullptr) throw SpecError(fmt::format("unknown rule `{}`", id));
  }
  return rules;
}

[[noreturn]] void refuse_past_limit(const Limit& limit, std::string_view place) {
  throw LimitError(
      fmt::format("{}: past the limit on {} ({} {})", place, limit.name, limit.value, limit.unit));
}

Crate& add_crate(World& world, const CrateSource& source, bool is_dependency) {
  if (source.text.size() > kFileSizeLimit.value) refuse_past_limit(kFileSizeLimit, source.file);
  Crate& crate = *world.arena.make<Crate>();
  crate.name = world.intern(source.name);
  crate.edition = source.edition;
  crate.is_library = is_dependency || source.is_library;
  crate.in_extern_prelude = source.in_extern_prelude;
  for (const std::string& name : source.cfg) crate.cfg.push_back(world.intern(name));
  crate.file = &world.sources.add_file(source.file, decode_text(source.text, source.file),
                                       source.edition, false);
  crate.dependencies = world.crates;
  world.crates.push_back(&crate);
  return crate;
}

void check_crate(World& world, Crate& crate) {
  Context& context = world.context();
  context.set_stage(Stage::kParse);
  syntax::parse_crate(world, crate);
  context.set_stage(Stage::kCheck);
  if (crate.syntax == nullptr || !expand::expand_crate(world, crate) ||
      !resolve::resolve_crate(world, crate) || !types::check_items(world, crate)) {
    return;
  }
  for (const Def* def : crate.defs) {
    if (types::owns_body(*def)) context.attempt([&] { flow::check_body(world, *def); });
  }
  eval::check_constants(world, crate);
}

void check_program(World& world, const Program& program) {
  const Context& context = world.context();
  for (const CrateSource& dependency : program.dependencies) {
    check_crate(world, add_crate(world, dependency, true));
    if (!context.is_clean()) return;
  }
  check_crate(world, add_crate(world, program.root, false));
  if (context.has_meaning()) eval::check_instances(world);
}

// Checks the program and, if it is valid, calls `then` with the world that holds it. A check that
// ends in an exception may leave the world's tables half filled, so the world is then not kept.
Judgement judge(std::unique_ptr<World>& kept, const Program& program, const CheckOptions& options,
                const std::function<void(World&)>& then) {
  std::vector<const Rule*> disabled = rules_named(options.disabled_rules);
  std::unique_ptr<World> world = kept ? std::move(kept) : std::make_unique<World>();
  const Hooks hooks = hooks_of(options.spec);
  Context context(world->sources, options.spec, hooks, std::move(disabled));
  try {
    run_on_large_stack([&] {
      world->begin_check(context);
      context.attempt([&] {
        if (world->prelude == nullptr) prelude::load(*world);
        check_program(*world, program);
        if (context.is_clean()) then(*world);
      });
      world->end_check();
    });
  } catch (const LimitExceeded& exceeded) {
    const Diagnostic at = context.describe(nullptr, {exceeded.span});
    refuse_past_limit(exceeded.limit, at.line == 0
                                          ? program.root.file
                                          : fmt::format("{}:{}:{}", at.file, at.line, at.column));
  } catch (const std::bad_alloc&) {
    world.reset();
    throw LimitError(fmt::format("{}: past the limit on this process's memory", program.root.file));
  }
  Judgement judgement = context.judgement();
  if (world->arena.bytes_used() < kWorldLifetimeBytes) kept = std::move(world);
  return judgement;
}

}  // namespace

Oracle::Oracle() = default;
Oracle::Oracle(Oracle&&) noexcept = default;
Oracle& Oracle::operator=(Oracle&&) noexcept = default;
Oracle::~Oracle() = default;

Judgement Oracle::check(const Program& program, const CheckOptions& options) {
  std::optional<eval::Execution> execution;
  Judgement judgement = judge(world_, program, options, [&](World& world) {
    const Crate& root = *world.crates.back();
    if (options.run && !root.is_library) execution = eval::run_main(world, root);
  });
  if (execution && judgement.verdict == Verdict::kAccept) {
    judgement.output = std::move(execution->output);
    judgement.exit_code = execution->exit_code;
    judgement.not_run = std::move(execution->not_run);
  }
  return judgement;
}

Lowering Oracle::lower(const Program& program, const Spec& spec) {
  Lowering lowering;
  lowering.judgement = judge(world_, program, {.spec = spec}, [&](World& world) {
    try {
      lowering.program = lower::rewrite(world, program);
    } catch (const Unsupported& obstacle) {
      lowering.obstacle =
          world.context().describe(nullptr, {obstacle.span, {}, obstacle.construct});
    }
  });
  if (!lowering.program) return lowering;
  // Editing text cannot foresee everything, such as a name that comes to be shadowed.
  const Judgement result = check(*lowering.program, {.spec = Spec::parse("stable"), .run = false});
  if (result.verdict == Verdict::kReject) {
    lowering.program.reset();
    lowering.obstacle = {
        .file = program.root.file,
        .message = fmt::format("a construct whose rewriting stable Rust would not accept ({})",
                               result.diagnostics.front().message)};
  }
  return lowering;
}

}  // namespace fieldspec

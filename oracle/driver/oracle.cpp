// The driver: takes a program through the phases, in order.
#include "oracle/oracle.h"

#include <algorithm>
#include <new>
#include <utility>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/large_stack.h"
#include "oracle/base/limits.h"
#include "oracle/base/world.h"
#include "oracle/declarations/list.h"
#include "oracle/dump.h"
#include "oracle/eval/eval.h"
#include "oracle/expand/expand.h"
#include "oracle/expand/module_files.h"
#include "oracle/flow/dump.h"
#include "oracle/flow/flow.h"
#include "oracle/loader/loader.h"
#include "oracle/lower/lower.h"
#include "oracle/modules.h"
#include "oracle/resolve/resolve.h"
#include "oracle/specs/hooks.h"
#include "oracle/specs/proposals.h"
#include "oracle/syntax/dump.h"
#include "oracle/syntax/parse.h"
#include "oracle/text.h"
#include "oracle/types/body/dump.h"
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
  if (source.text.size() > kFileSizeLimit.value) {
    const auto line = std::ranges::count(source.text.substr(0, kFileSizeLimit.value), '\n') + 1;
    refuse_past_limit(kFileSizeLimit, fmt::format("{}:{}", source.file, line));
  }
  Crate& crate = *world.arena.make<Crate>();
  crate.name = world.intern(source.name);
  crate.source = &source;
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

struct StableHooks {
  Hooks hooks = hooks_of(Spec::parse("stable"));
};

// A crate whose feature gate is closed is stable Rust, whatever the spec, so this may change the
// context's hooks.
void parse_crate(World& world, Crate& crate) {
  syntax::parse_crate(world, crate, [&](ast::Item& root) {
    const bool has_feature = expand::configure_crate(world, crate, root);
    if (crate.source->is_feature_gated && !has_feature)
      world.context().set_hooks(world.kept<StableHooks>().hooks);
  });
}

// False if an error kept it from reaching the bodies.
bool check_crate(World& world, Crate& crate) {
  Context& context = world.context();
  parse_crate(world, crate);
  if (crate.syntax == nullptr || !expand::expand_crate(world, crate) ||
      !resolve::resolve_crate(world, crate) || !types::check_items(world, crate)) {
    return false;
  }
  for (const Def* def : crate.defs) {
    if (types::owns_body(*def)) context.attempt([&] { flow::check_body(world, *def); });
  }
  eval::check_constants(world, crate);
  return true;
}

// The same, of the last crate that is checked. It stops at the first that is not valid.
bool check_dependencies(World& world, const Program& program) {
  Context& context = world.context();
  const Hooks& hooks = context.hooks();
  bool has_bodies = true;
  for (const CrateSource& dependency : program.dependencies) {
    has_bodies = check_crate(world, add_crate(world, dependency, true));
    context.set_hooks(hooks);
    if (!context.is_clean()) break;
  }
  return has_bodies;
}

bool check_program(World& world, const Program& program) {
  Context& context = world.context();
  const Hooks& hooks = context.hooks();
  bool has_bodies = check_dependencies(world, program);
  if (!context.is_clean()) return has_bodies;
  has_bodies = check_crate(world, add_crate(world, program.root, false));
  context.set_hooks(hooks);
  if (context.has_meaning()) eval::check_instances(world);
  return has_bodies;
}

// Safe code that breaks no rule has no undefined behaviour, unless the rules are wrong.
void require_soundness(World& world) {
  const std::optional<Diagnostic>& breach = world.context().undefined_behaviour();
  if (!breach || world.context().fault_count() > 0 || eval::uses_unsafe(world)) return;
  throw SoundnessError(
      fmt::format("{}:{}:{}: the oracle accepted a program with no `unsafe` that has {}. This is a "
                  "fault of fieldspec, not of the program; please report it",
                  breach->file, breach->line, breach->column, breach->message),
      breach->message);
}

// Calls `work` with a world in which a check has begun. A check that ends in an exception may leave
// the world's tables half filled, so the world is then not kept.
Judgement in_world(std::unique_ptr<World>& kept, const Program& program,
                   const CheckOptions& options, const std::function<void(World&)>& work) {
  std::vector<const Rule*> disabled = rules_named(options.disabled_rules);
  std::unique_ptr<World> world = kept ? std::move(kept) : std::make_unique<World>();
  const Hooks hooks = hooks_of(options.spec);
  Context context(world->sources, options.spec, hooks, std::move(disabled));
  if (options.runs_unguarded) context.run_unguarded();
  try {
    run_on_large_stack([&] {
      world->begin_check(context);
      context.attempt([&] {
        if (world->std_crate == nullptr) loader::Loader::install(*world, loader::built_in_index());
        work(*world);
      });
      require_soundness(*world);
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

// Called with the world that holds a checked program, and with whether its bodies were reached.
using AfterCheck = std::function<void(World&, bool has_bodies)>;

Judgement judge(std::unique_ptr<World>& kept, const Program& program, const CheckOptions& options,
                const AfterCheck& then) {
  return in_world(kept, program, options,
                  [&](World& world) { then(world, check_program(world, program)); });
}

// Spares nearly all programs an expansion. A comment may stand anywhere in `mod name;`.
bool may_have_module_files(std::string_view text) {
  for (std::size_t at = text.find("mod"); at != std::string_view::npos;
       at = text.find("mod", at + 1)) {
    const std::size_t end = text.find_first_of(";{(=:,/", at);
    if (end != std::string_view::npos && (text[end] == ';' || text[end] == '/')) return true;
  }
  return text.find("include_str") != std::string_view::npos;
}

}  // namespace

void find_modules(Program& program, const Spec& spec, const ModuleReader& read) {
  std::vector<CrateSource*> sources;
  for (CrateSource& dependency : program.dependencies) sources.push_back(&dependency);
  sources.push_back(&program.root);
  for (CrateSource* source : sources) source->has_all_modules = true;
  if (std::ranges::none_of(sources, may_have_module_files, &CrateSource::text)) return;
  std::unique_ptr<World> world;
  in_world(world, program, {.spec = spec}, [&](World& expanding) {
    for (CrateSource* source : sources) {
      expanding.scratch<expand::ModuleSearch>().read = [&](const std::string& path) {
        std::optional<std::string> text = read(*source, path);
        if (text && std::ranges::count(source->modules, path, &ModuleFile::path) == 0)
          source->modules.push_back({path, *text});
        return text;
      };
      Crate& crate = add_crate(expanding, *source, source != &program.root);
      parse_crate(expanding, crate);
      if (crate.syntax == nullptr || !expand::expand_crate(expanding, crate)) return;
    }
  });
}

std::string dump(const Program& program, const Spec& spec, Dump what) {
  std::string text;
  std::unique_ptr<World> kept;
  in_world(kept, program, {.spec = spec}, [&](World& world) {
    check_dependencies(world, program);
    if (!world.context().is_clean()) return;
    Crate& crate = add_crate(world, program.root, false);
    parse_crate(world, crate);
    if (crate.syntax == nullptr || !expand::expand_crate(world, crate)) return;
    if (what == Dump::kExpanded) {
      text = syntax::dump_syntax(world, *crate.syntax);
    } else if (resolve::resolve_crate(world, crate) && types::check_items(world, crate)) {
      for (const Def* def : crate.defs) {
        if (types::owns_body(*def))
          world.context().attempt([&] { types::typed_body(world, *def); });
      }
      text = what == Dump::kTypes ? types::dump_types(world, crate) : flow::dump_cfg(world, crate);
    }
  });
  return text;
}

Oracle::Oracle() = default;
Oracle::Oracle(Oracle&&) noexcept = default;
Oracle& Oracle::operator=(Oracle&&) noexcept = default;
Oracle::~Oracle() = default;

Judgement Oracle::check(const Program& program, const CheckOptions& options) {
  std::optional<eval::Execution> execution;
  Judgement judgement = judge(world_, program, options, [&](World& world, bool) {
    const Crate& root = *world.crates.back();
    if (!world.context().is_clean() || !options.run || root.is_library) return;
    execution = eval::run_main(world, root);
    if (execution->undefined_behaviour && !eval::uses_unsafe(world)) {
      throw Unsupported(*execution->undefined_behaviour);
    }
    if (execution->output) world.context().note_run(execution->exit_code != 0);
  });
  if (execution && judgement.verdict == Verdict::kAccept) {
    judgement.output = std::move(execution->output);
    judgement.exit_code = execution->exit_code;
    judgement.not_run = std::move(execution->not_run);
  }
  return judgement;
}

std::optional<std::vector<Declaration>> Oracle::declarations(const Program& program,
                                                             const Spec& spec) {
  std::optional<std::vector<Declaration>> list;
  judge(world_, program, {.spec = spec}, [&](World& world, bool has_bodies) {
    const Crate& last = *world.crates.back();
    if (has_bodies && last.source == &program.root && world.context().fault_count() == 0)
      list = declarations::list_checked(world, last);
  });
  return list;
}

Lowering Oracle::lower(const Program& program, const Spec& spec) {
  Lowering lowering;
  lowering.judgement = judge(world_, program, {.spec = spec}, [&](World& world, bool) {
    if (!world.context().is_clean()) return;
    try {
      lowering.program = lower::rewrite(world, program, lower::Purpose::kReading).program;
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

RefereeInput Oracle::lower_for_referee(const Program& program, const Spec& spec,
                                       const std::vector<std::string>& disabled_rules) {
  std::variant<lower::Rewritten, std::string> result = "the oracle gives no verdict";
  const Judgement judgement =
      judge(world_, program, {.spec = spec, .disabled_rules = disabled_rules},
            [&](World& world, bool has_bodies) {
              result = lower::rewrite_for_referee(world, program, has_bodies);
            });
  auto* rewritten = std::get_if<lower::Rewritten>(&result);
  if (rewritten == nullptr) return {.obstacle = std::get<std::string>(result)};
  if (lower::may_lose_errors(*rewritten, judgement) &&
      !lower::keeps_errors(
          *rewritten, judgement,
          check(rewritten->program, {.spec = Spec::parse("stable"), .run = false}))) {
    return {.obstacle = "no faithful lowering: an error that separate variables would not have"};
  }
  return {.program = std::move(rewritten->program),
          .origins = std::move(rewritten->origins),
          .not_runnable = std::move(rewritten->not_runnable)};
}

}  // namespace fieldspec

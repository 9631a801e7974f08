// Many programs as modules of one crate, each in a file of its own so that no line moves.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <map>

#include "reports/text.h"
#include "runner/implementations/rustc.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

// An error in one module stops the build for all, so the rest are compiled again without it.
constexpr int kBatchRounds = 6;
constexpr double kModulesPerTimeout = 32;
constexpr const char* kChoiceVariable = "FIELDSPEC_MODULE";

// Text that means something else in a module, or that reaches the other modules.
constexpr std::array<std::string_view, 16> kCrateMarks = {
    "crate::",          "crate ::",    "extern",      "#![",
    "macro_export",     "no_mangle",   "export_name", "link_name",
    "global_allocator", "module_path", "type_name",   "file!",
    "Location",         "include",     "env",         "fieldspec"};

bool fits_in_module(const CrateSource& crate) {
  // In the first edition, paths in `use` start at the crate's root.
  if (crate.is_library || crate.edition == Edition::k2015) return false;
  const std::string code = without_comment_lines(crate.text);
  const auto has = [&](std::string_view mark) { return code.find(mark) != std::string::npos; };
  return has("fn main") && std::ranges::none_of(kCrateMarks, has) && !tests_own_cfg(crate);
}

std::string module_file(std::size_t index) { return fmt::format("case{}.rs", index); }

// The items that the modules have in common, each in a module of its own.
class CommonItems {
 public:
  // The request's text, with an import of as many lines in the place of each.
  std::string take_from(const Request& request) {
    std::string text = request.program.root.text;
    for (const std::string_view item : request.common_items) {
      const std::size_t at = text.find(item);
      if (at == std::string::npos || (at > 0 && text[at - 1] != '\n')) continue;
      const std::size_t number = numbers_.try_emplace(item, numbers_.size()).first->second;
      const auto lines = static_cast<std::size_t>(std::ranges::count(item, '\n'));
      text.replace(at, item.size(),
                   fmt::format("pub use crate::common{}::*;{}", number, std::string(lines, '\n')));
    }
    return text;
  }

  [[nodiscard]] std::string declarations() const {
    std::string text;
    for (const auto& [item, number] : numbers_)
      text += fmt::format("mod common{} {{\n{}}}\n", number, item);
    return text;
  }

 private:
  std::map<std::string_view, std::size_t> numbers_;
};

// `main` is private to its module. This edits the text to give the root a way in, and names that.
std::string_view open_entry(std::string& text) {
  // One function fewer to compile, where no column that could have an error moves.
  if (const std::size_t at = text.find("\nfn main() {\n"); at != std::string::npos) {
    text.insert(at + 1, "pub ");
    return "main";
  }
  text += "\npub fn fieldspec_main() { crate::finish(main()) }\n";
  return "fieldspec_main";
}

// The program runs the modules that the variable lists. If they are several, it prints the mark and
// the exit code after each.
constexpr std::string_view kMain = R"(
use std::process::{ExitCode, Termination};
thread_local!(static STATUS: std::cell::Cell<ExitCode> = std::cell::Cell::new(ExitCode::SUCCESS));
fn finish<T: Termination>(result: T) { STATUS.with(|status| status.set(result.report())) }
fn run(number: &str) -> ExitCode {
    ENTRIES[number.parse::<usize>().unwrap()]();
    STATUS.with(|status| status.replace(ExitCode::SUCCESS))
}
fn main() -> ExitCode {
    let wanted = std::env::var("FIELDSPEC_MODULE").unwrap();
    if !wanted.contains(' ') { return run(&wanted) }
    for number in wanted.split(' ') {
        let status = format!("{:?}", std::panic::catch_unwind(|| run(number)).unwrap_or(101.into()));
        let code = (0..=255).find(|&code: &u8| format!("{:?}", ExitCode::from(code)) == status);
        println!("\x01fieldspec {}", code.unwrap());
    }
    ExitCode::SUCCESS
}
)";
constexpr std::string_view kEndMark = "\001fieldspec ";

std::string root_text(const std::map<std::string, std::size_t>& modules,
                      std::span<const std::string_view> entries) {
  std::string declarations;
  std::vector<std::string> table(entries.size(), "absent");
  for (const auto& [file, index] : modules) {
    declarations += fmt::format("mod case{};\n", index);
    table[index] = fmt::format("case{}::{}", index, entries[index]);
  }
  return fmt::format("{}fn absent() {{ unreachable!() }}\nstatic ENTRIES: [fn(); {}] = [{}];\n{}",
                     declarations, table.size(), fmt::join(table, ", "), kMain);
}

// Gives each module that came to its end what it printed. The first that did not, because it ended
// the process, and those after it, get nothing.
void share_out_output(std::string_view output, std::span<const std::size_t> order,
                      std::vector<std::optional<Observation>>& observations) {
  for (const std::size_t index : order) {
    const std::size_t mark = output.find(kEndMark);
    const std::size_t end = output.find('\n', mark);
    if (end == std::string_view::npos) return;
    int code = 0;
    std::from_chars(&output[mark + kEndMark.size()], &output[end], code);
    observations[index] =
        Observation{.output = std::string(output.substr(0, mark)), .exit_code = code};
    output.remove_prefix(end + 1);
  }
}

// Gives each module its own errors, and takes it out of `modules`. Says whether any had one.
bool share_out(std::vector<ObservedError> errors, std::span<const Request* const> requests,
               std::map<std::string, std::size_t>& modules,
               std::vector<std::optional<Observation>>& observations) {
  for (ObservedError& error : errors) {
    const auto module = modules.find(error.file);
    if (module == modules.end()) continue;
    std::optional<Observation>& observed = observations[module->second];
    if (!observed) observed = Observation{.kind = Observation::Kind::kRejected};
    error.file = requests[module->second]->program.root.file;
    observed->errors.push_back(std::move(error));
  }
  return std::erase_if(modules,
                       [&](const auto& each) { return observations[each.second].has_value(); }) > 0;
}

}  // namespace

// On a large crate rustc spends a quarter of its time on page faults. So its allocator, jemalloc,
// is asked to use large pages and to keep them, unless the user has set it up. A small crate gains
// nothing.
void Rustc::tune_for_batch(Invocation& invocation) {
  constexpr const char* kVariable = "MALLOC_CONF";
  if (environment_variable(kVariable)) return;
  invocation.environment[kVariable] = "thp:always,dirty_decay_ms:-1,narenas:1";
}

Observation Rustc::share_library(Invocation invocation, std::span<const CrateSource> crates,
                                 const Bounds& bounds) const {
  const std::filesystem::path file =
      invocation.folder / fmt::format("lib{}.rlib", crates.back().name);
  const std::string key =
      fmt::format("{} {}", fmt::join(invocation.arguments, " "), digest_of(crates));
  {
    const std::lock_guard lock(mutex_);
    if (const auto known = built_libraries_.find(key); known != built_libraries_.end()) {
      write_file(file, known->second, Durability::kDisposable);
      return {};
    }
  }
  // Otherwise an error in its code would name a file in this folder.
  invocation.arguments.push_back(
      fmt::format("--remap-path-prefix={}=", invocation.folder.string()));
  Observation built = compile_crate(std::move(invocation), bounds);
  if (built.kind == Observation::Kind::kAccepted && std::filesystem::exists(file)) {
    const std::lock_guard lock(mutex_);
    // If two batches have built it at once, both use the first, on which others may come to depend.
    write_file(file, built_libraries_.emplace(key, read_file(file)).first->second,
               Durability::kDisposable);
  }
  return built;
}

std::optional<std::string> Rustc::batch_key(const Request& request) const {
  if (!fits_in_module(request.program.root)) return std::nullopt;
  return fmt::format(
      "{} {} {} {}", request.needs_feature(), request.action == Request::Action::kCheck,
      edition_name(request.program.root.edition), digest_of(request.program.dependencies));
}

std::vector<std::optional<Observation>> Rustc::observe_together(
    std::span<const Request* const> requests, const Bounds& bounds) const {
  const ScratchFolder folder;
  std::map<std::string, std::size_t> modules;
  std::vector<std::string_view> entries;
  CommonItems common;
  for (std::size_t i = 0; i < requests.size(); ++i) {
    std::string text = common.take_from(*requests[i]);
    entries.push_back(open_entry(text));
    folder.write(module_file(i), text);
    modules.emplace(module_file(i), i);
  }
  Request whole = *requests.front();
  whole.program.root.cfg.clear();
  const Bounds wider{
      bounds.timeout * (1 + static_cast<double>(requests.size()) / kModulesPerTimeout),
      bounds.stop};

  std::vector<std::optional<Observation>> observations(requests.size());
  for (int round = 0; round < kBatchRounds && !modules.empty(); ++round) {
    whole.program.root.text = root_text(modules, entries) + common.declarations();
    Observation compiled = compile(whole, folder, wider, true);
    if (compiled.kind != Observation::Kind::kAccepted) {
      if (share_out(std::move(compiled.errors), requests, modules, observations)) continue;
      break;
    }
    std::vector<std::size_t> runnable;
    for (const auto& [file, index] : modules) {
      if (requests[index]->action == Request::Action::kRun) {
        runnable.push_back(index);
      } else {
        observations[index].emplace();
      }
    }
    const auto run = [&](std::string choice) {
      return execute(folder, {{kChoiceVariable, std::move(choice)}}, bounds);
    };
    if (runnable.size() > 1) {
      const Observation all = run(fmt::format("{}", fmt::join(runnable, " ")));
      share_out_output(all.output.value_or(""), runnable, observations);
    }
    for (const std::size_t index : runnable) {
      if (!observations[index]) observations[index] = run(std::to_string(index));
    }
    break;
  }
  return observations;
}

}  // namespace fieldspec

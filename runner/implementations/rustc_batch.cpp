// rustc's part in a batch: which programs may share one, and the libraries that batches share.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "runner/implementations/batch_crate.h"
#include "runner/implementations/module_batch.h"
#include "runner/implementations/rustc.h"
#include "runner/system/locations.h"

namespace fieldspec {

Observation Rustc::share_library(Invocation invocation, std::span<const CrateSource> crates,
                                 const Request& request, const Bounds& bounds) const {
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
  Observation built = compile_crate(std::move(invocation), request, bounds);
  if (built.kind == Observation::Kind::kAccepted && std::filesystem::exists(file)) {
    const std::lock_guard lock(mutex_);
    // If two batches have built it at once, both use the first, on which others may come to depend.
    write_file(file, built_libraries_.emplace(key, read_file(file)).first->second,
               Durability::kDisposable);
  }
  return built;
}

std::optional<std::string> Rustc::batch_key(const Request& request) const {
  if (!fits_in_module(request.program.root) || request.wants_stderr) return std::nullopt;
  return fmt::format(
      "{} {} {} {} {}", request.needs_feature(), request.spec.includes("rustc-quirks"),
      request.action == Request::Action::kCheck, edition_name(request.program.root.edition),
      digest_of(request.program.dependencies));
}

std::vector<std::optional<Observation>> Rustc::observe_together(
    std::span<const Request* const> requests, const Bounds& bounds) const {
  const BatchSteps steps{
      [&](const Request& whole, const ScratchFolder& folder, const Bounds& wider) {
        return compile(whole, folder, wider, true);
      },
      [&](const Request& /*whole*/, const ScratchFolder& folder, Environment variables) {
        return execute(folder, std::move(variables), bounds);
      }};
  return observe_as_modules(requests, steps, bounds);
}

}  // namespace fieldspec

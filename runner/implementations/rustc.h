// rustc, of any version, and whatever takes its command line.
#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "runner/implementations/implementation.h"
#include "runner/implementations/tool.h"
#include "runner/system/files.h"

namespace fieldspec {

class Rustc : public Implementation {
 public:
  Rustc(std::filesystem::path program, Profile profile)
      : Implementation(std::move(profile)), program_(std::move(program)) {}

  [[nodiscard]] const std::filesystem::path& program() const { return program_; }

  [[nodiscard]] Observation observe(const Request& request, const Bounds& bounds) const override;

  [[nodiscard]] std::string direct_command(const Request& request) const override;

  // These two are in rustc_batch.cpp.
  [[nodiscard]] std::optional<std::string> batch_key(const Request& request) const override;
  [[nodiscard]] std::vector<std::optional<Observation>> observe_together(
      std::span<const Request* const> requests, const Bounds& bounds) const override;

 protected:
  // How one of the request's crates is compiled in the folder, once those before it are built.
  [[nodiscard]] Invocation invocation_for(const CrateSource& crate, const Request& request,
                                          const std::filesystem::path& folder) const;
  // Writes all the crates into the folder, and builds those that the root uses.
  [[nodiscard]] Observation build_dependencies(const Request& request, const ScratchFolder& folder,
                                               const Bounds& bounds, bool is_batch) const;
  // The commands that build those, for `direct_command`.
  [[nodiscard]] std::string dependency_commands(const Request& request) const;

 private:
  // Writes the crates into the folder, and checks or builds them there.
  [[nodiscard]] Observation compile(const Request& request, const ScratchFolder& folder,
                                    const Bounds& bounds, bool is_batch) const;
  [[nodiscard]] Observation compile_crate(Invocation invocation, const Request& request,
                                          const Bounds& bounds) const;
  // These two are in rustc_batch.cpp. The first builds the last of `crates` as `compile_crate`
  // does, or copies what an earlier batch built.
  [[nodiscard]] Observation share_library(Invocation invocation,
                                          std::span<const CrateSource> crates,
                                          const Request& request, const Bounds& bounds) const;
  [[nodiscard]] Observation execute(const ScratchFolder& folder, Environment environment,
                                    const Bounds& bounds, bool wants_stderr = false) const;
  // The folder of the shared standard library, which links faster. Empty if there is none.
  [[nodiscard]] const std::filesystem::path& shared_library_folder(const Bounds& bounds) const;

  std::filesystem::path program_;
  mutable std::mutex mutex_;
  mutable std::optional<std::filesystem::path> shared_library_folder_;
  // Their bytes, by how they are made.
  mutable std::map<std::string, std::string> built_libraries_;
};

// The rule that models the lint `default_overrides_default_fields`.
inline constexpr const char* kOverridesLintRule = "rustc-quirks.lint.overrides-default";

// The compiler that the selector names, or else the one called `usual`. Throws MissingError.
std::filesystem::path locate_rustc(const Selector& selector, std::string_view usual,
                                   const Bounds& bounds);

// Asks the compiler about itself. One that does not answer is still judged, but cannot hold a gate.
Profile describe_rustc(const std::filesystem::path& program, const Bounds& bounds,
                       const Selector& selector = {});

std::unique_ptr<Implementation> open_rustc(const Selector& selector, const Bounds& bounds);

// Stable rustc on the oracle's rewriting of each valid program.
std::unique_ptr<Implementation> open_lowered(const Selector& selector, const Bounds& bounds);

}  // namespace fieldspec

// Which defaults a case is read with.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string_view>

namespace fieldspec {

enum class Dialect : std::uint8_t {
  kFieldspec,  // Edition 2021, the oracle supplies a missing mode, and the feature is always on.
  kRustc,      // As in compiletest: edition 2015, `check-fail`, and the feature must be asked for.
};

// Reads `fieldspec` or `rustc`. Throws RunnerError.
Dialect parse_dialect(std::string_view name);

std::string_view to_string(Dialect dialect);

// The key `dialect` of a fieldspec.toml, if it has one. Throws InputError.
std::optional<Dialect> configured_dialect(const std::filesystem::path& file);

}  // namespace fieldspec

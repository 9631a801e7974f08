#include "runner/cases/dialect.h"

#include <fmt/format.h>

#include "oracle/text.h"
#include "runner/error.h"
#include "runner/system/files.h"
#include "runner/system/toml_table.h"

namespace fieldspec {

Dialect parse_dialect(std::string_view name) {
  if (name == "fieldspec") return Dialect::kFieldspec;
  if (name == "rustc") return Dialect::kRustc;
  throw RunnerError(fmt::format("unknown dialect `{}`; it may be fieldspec or rustc", name));
}

std::string_view to_string(Dialect dialect) {
  return dialect == Dialect::kRustc ? "rustc" : "fieldspec";
}

std::optional<Dialect> configured_dialect(const std::filesystem::path& file) {
  const std::string label = display_path(file);
  const TomlTable top = TomlTable::parse(decode_text(read_file(file), label), label, 1);
  top.allow_only({"format", "dialect", "implementation"});
  if (!top.has("dialect")) return std::nullopt;
  return parse_dialect(top.choice("dialect", {"fieldspec", "rustc"}));
}

}  // namespace fieldspec

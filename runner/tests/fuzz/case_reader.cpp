// A libFuzzer target: any text is read as a case, a baseline and a configuration, or is refused.
#include <cstdlib>

#include "runner/baselines/baseline.h"
#include "runner/cases/case.h"
#include "runner/implementations/config.h"

namespace fieldspec {
namespace {

void read_or_refuse(const auto& read) {
  try {
    read();
  } catch (const InputError&) {
    return;
  }
}

void read_every_way(std::string_view bytes) {
  // No path below a device exists, so no `aux-build` opens anything.
  const char* file = "/dev/null/case.rs";
  for (const Dialect dialect : {Dialect::kFieldspec, Dialect::kRustc}) {
    const bool is_no_case = bytes.find("ignore-auxiliary") != std::string_view::npos;
    if (parse_cases(bytes, file, dialect).empty() && !is_no_case) std::abort();
  }
  read_or_refuse([&] { parse_program(bytes, file); });
  read_or_refuse([&] { parse_config(bytes, "fieldspec.toml"); });
  read_or_refuse([&] { render_baseline(parse_baseline(bytes, "baseline.toml")); });
}

}  // namespace
}  // namespace fieldspec

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  fieldspec::read_every_way({reinterpret_cast<const char*>(data), size});
  return 0;
}

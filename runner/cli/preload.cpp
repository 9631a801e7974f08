#include "runner/cli/preload.h"

#include <fmt/core.h>

#include <memory>
#include <span>
#include <stdexcept>
#include <string_view>
#include <utility>

#include "runner/cli/heap_image.h"
#include "runner/system/files.h"
#include "runner/system/heap.h"

namespace fieldspec {
// The build generates this.
std::span<const std::pair<std::string_view, std::string_view>> warm_up_programs();
}  // namespace fieldspec

namespace fieldspec::cli {
namespace {

void* make_warm_oracle() {
  auto oracle = std::make_unique<Oracle>();
  for (const auto& [file, text] : warm_up_programs()) {
    const Judgement judgement = oracle->check({{std::string(file), std::string(text)}});
    if (judgement.verdict == Verdict::kAccept) continue;
    const Diagnostic& cause = judgement.diagnostics.at(0);
    throw std::logic_error(fmt::format("{}:{}: {}", file, cause.line, cause.message));
  }
  return oracle.release();
}

}  // namespace

Oracle& preloaded_oracle() {
  // Never destroyed: the process is about to end.
  static Oracle* const oracle = [] {
    prefer_large_pages();
    void* const stored = map_image();
    return stored != nullptr ? static_cast<Oracle*>(stored) : new Oracle;
  }();
  return *oracle;
}

void preload(const std::filesystem::path& path) {
  std::string program = read_file(path);
  append_image(program, make_warm_oracle);
  write_file(path, program, Durability::kDisposable);
}

}  // namespace fieldspec::cli

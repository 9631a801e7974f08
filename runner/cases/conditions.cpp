// The host is taken to be the Linux machine that fieldspec was built for, and the compiler a
// released one with the LLVM backend and unstable features allowed.
#include "runner/cases/conditions.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <optional>

#include "reports/text.h"

namespace fieldspec {
namespace {

#if defined(__x86_64__)
constexpr std::string_view kHostArchitecture = "x86_64";
#elif defined(__aarch64__)
constexpr std::string_view kHostArchitecture = "aarch64";
#elif defined(__riscv) && __riscv_xlen == 64
constexpr std::string_view kHostArchitecture = "riscv64";
#elif defined(__powerpc64__)
constexpr std::string_view kHostArchitecture = "powerpc64";
#elif defined(__s390x__)
constexpr std::string_view kHostArchitecture = "s390x";
#elif defined(__i386__)
constexpr std::string_view kHostArchitecture = "x86";
#else
constexpr std::string_view kHostArchitecture = "unknown";
#endif

#if defined(__GLIBC__)
constexpr std::string_view kHostLibrary = "gnu";
#else
constexpr std::string_view kHostLibrary = "musl";
#endif

constexpr std::string_view kArchitectures =
    "aarch64 amdgpu arm arm64ec avr bpf csky hexagon loongarch32 loongarch64 m68k mips mips32r6 "
    "mips64 mips64r6 msp430 nvptx64 powerpc powerpc64 riscv32 riscv64 s390x sparc sparc64 spirv "
    "thumb wasm wasm32 wasm64 x86 x86_64 xtensa";

// What may follow `only-` or `ignore-`, beside an architecture or a target triple.
constexpr std::string_view kHostTraits = "elf linux nightly stage2 test unix";
constexpr std::string_view kOtherTraits =
    "16bit 32bit 64bit aix android apple beta cdb compare-mode-next-solver "
    "compare-mode-next-solver-coherence compare-mode-polonius compare-mode-split-dwarf "
    "compare-mode-split-dwarf-single coverage-map coverage-run cross-compile cygwin debug dist "
    "dragonfly eabi eabihf emscripten endian-big enzyme espidf freebsd fuchsia gdb gnu haiku "
    "hermit horizon hurd i586 illumos ios l4re linux-gnu linux-musl lldb macabi macos msvc musl "
    "netbsd none "
    "nto ohos openbsd parallel-frontend qnx redox remote rustc-debug-assertions sgx solaris "
    "stable stage0 stage1 std-debug-assertions std-remap-debuginfo tvos uefi unknown uwp visionos "
    "vita "
    "vxworks wasi wasip1 wasip2 wasm32-bare watchos win7 windows windows-gnu windows-msvc x32";

// What may follow `needs-`.
constexpr std::string_view kNeedsMet =
    "asm-mnemonic asm-ret asm-support crate-type deterministic-layouts dynamic-linking "
    "relocation-model-pic run-enabled subprocess symlink target-std threads unwind";
constexpr std::string_view kNeedsUnmet =
    "dlltool enzyme force-clang-based-tests forced-clang-based-tests git-hash llvm-components "
    "llvm-zstd offload profiler-runtime profiler-support rust-lld rustc-debug-assertions "
    "sanitizer-address sanitizer-cfi sanitizer-dataflow sanitizer-hwaddress sanitizer-kasan "
    "sanitizer-kcfi sanitizer-kernel-hwaddress sanitizer-khwasan sanitizer-leak sanitizer-memory "
    "sanitizer-memtag "
    "sanitizer-realtime sanitizer-safestack sanitizer-shadow-call-stack sanitizer-support "
    "sanitizer-thread std-debug-assertions std-remap-debuginfo std-remap-debugino wasmtime xray";

constexpr std::string_view kVersionConditions =
    "exact-llvm-major-version ignore-gdb-version ignore-llvm-version max-llvm-major-version "
    "min-apple-lldb-version min-cdb-version min-gdb-version min-lldb-version min-llvm-lldb-version "
    "min-llvm-version min-system-llvm-version";

// `i686-pc-windows-msvc`: some variant of an architecture, and later a system.
bool is_triple(std::string_view name) {
  const std::vector<std::string_view> parts = split_words(name, "-");
  const auto is_start = [&](std::string_view each) { return name.starts_with(each); };
  const auto is_system = [](std::string_view part) {
    return has_word(kOtherTraits, part) || has_word("cuda darwin linux", part);
  };
  return parts.size() > 1 &&
         (is_start("i586") || is_start("i686") ||
          std::ranges::any_of(split_words(kArchitectures), is_start)) &&
         (std::ranges::any_of(parts, is_system) || name.ends_with("-unknown-unknown"));
}

// Whether the host has what follows `only-` or `ignore-`. Absent if there is no such thing.
std::optional<bool> host_has(std::string_view trait) {
  const std::string system = fmt::format("linux-{}", kHostLibrary);
  if (has_word(kHostTraits, trait) || trait == kHostArchitecture || trait == kHostLibrary ||
      trait == system || trait == fmt::format("{}-unknown-{}", kHostArchitecture, system) ||
      trait == fmt::format("{}bit", 8 * sizeof(void*)) ||
      (trait == "endian-big" && std::endian::native == std::endian::big)) {
    return true;
  }
  if (has_word(kOtherTraits, trait) || has_word(kArchitectures, trait) || is_triple(trait) ||
      trait.starts_with("rustc_abi-")) {
    return false;
  }
  return std::nullopt;
}

// Whether a case with the directive is run. Absent if there is no such directive.
std::optional<bool> lets_run(std::string_view name, std::string_view value) {
  const std::vector<std::string_view> listed = split_words(value, ", \t");
  if (name == "ignore-backends") return std::ranges::count(listed, "llvm") == 0;
  if (name == "needs-backends") return std::ranges::count(listed, "llvm") > 0;
  if (name == "needs-target-has-atomic") {
    return std::ranges::count(listed, "128") == 0 || kHostArchitecture == "aarch64";
  }
  if (has_word(kVersionConditions, name)) return false;
  const std::string_view trait = name.substr(name.find('-') + 1);
  if (name.starts_with("only-")) return host_has(trait);
  if (name.starts_with("ignore-") && host_has(trait)) return !*host_has(trait);
  if (name.starts_with("needs-") && has_word(kNeedsMet, trait)) return true;
  if (name.starts_with("needs-") && has_word(kNeedsUnmet, trait)) return false;
  return std::nullopt;
}

}  // namespace

bool is_condition(std::string_view name) { return lets_run(name, "").has_value(); }

std::vector<std::string> condition_names() {
  std::vector<std::string> names;
  const auto add = [&](std::string_view prefix, std::string_view words) {
    for (const std::string_view word : split_words(words)) {
      names.push_back(fmt::format("{}{}", prefix, word));
    }
  };
  for (const std::string_view traits : {kHostTraits, kOtherTraits, kArchitectures}) {
    add("only-", traits);
    add("ignore-", traits);
  }
  add("needs-", kNeedsMet);
  add("needs-", kNeedsUnmet);
  add("", kVersionConditions);
  add("", "ignore-backends needs-backends needs-target-has-atomic");
  return names;
}

std::string unmet_condition(std::string_view name, std::string_view value) {
  if (lets_run(name, value).value_or(false)) return "";
  const bool is_about_build = has_word(kVersionConditions, name) || name.starts_with("needs-");
  return fmt::format(
      fmt::runtime(is_about_build ? "`{}` asks for a particular build of the compiler"
                                  : "`{}` rules it out on this machine"),
      name);
}

}  // namespace fieldspec

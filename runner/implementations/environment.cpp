#include "runner/implementations/environment.h"

#include <fmt/format.h>
#include <sys/statvfs.h>

#include <algorithm>
#include <csignal>

#include "reports/text.h"
#include "runner/system/files.h"

namespace fieldspec {
namespace {

// How the system, the loader and rustc word such faults.
constexpr std::string_view kSymptoms[] = {"No space left on device",
                                          "Disk quota exceeded",
                                          "File too large",
                                          "File size limit exceeded",
                                          "Read-only file system",
                                          "Too many open files",
                                          "Cannot allocate memory",
                                          "Resource temporarily unavailable",
                                          "error while loading shared libraries",
                                          "could not exec the linker",
                                          "couldn't create a temp dir",
                                          "' is not installed",
                                          "Unable to locate crate 'std'",
                                          "can't find crate for `std`",
                                          "can't find crate for `core`"};

// What a tool said that has no place in the program. An error with one may quote any text.
std::string unplaced_text(const Observation& observed) {
  std::string text;
  for (const ObservedError& error : observed.errors) {
    if (error.line == 0 || error.code == code_of(ErrorKind::kUnknownCrate))
      text += error.message + '\n';
  }
  return text + observed.log;
}

bool shows_symptom(std::string_view line) {
  return std::ranges::any_of(kSymptoms, [&](auto symptom) { return contains(line, symptom); }) ||
         (contains(line, "linker `") && contains(line, "not found")) ||
         line.ends_with(fmt::format("killed by signal {}", SIGXFSZ));
}

bool is_link_failure(const Observation& observed) {
  return contains(unplaced_text(observed), "linking with `");
}

[[noreturn]] void refuse_environment(const Implementation& implementation, std::string_view cause) {
  constexpr std::size_t kCauseShown = 1000;
  throw EnvironmentError(fmt::format("{} cannot be judged, because this machine is at fault: {}",
                                     implementation.profile().record.name,
                                     clip(trim(cause), kCauseShown)));
}

// A linker that runs out of space may die of a signal, and say nothing.
void require_usable_scratch(const Implementation& implementation, const Observation& observed) {
  constexpr std::uintmax_t kLeastSpace = std::uintmax_t{1} << 20U;
  const ScratchFolder folder;
  const std::string parent = folder.path().parent_path();
  struct statvfs system = {};
  if (::statvfs(folder.path().c_str(), &system) != 0) return;
  if (system.f_blocks > 0 && system.f_bavail * system.f_frsize < kLeastSpace) {
    refuse_environment(implementation, fmt::format("there is no space left in {}", parent));
  }
  if ((system.f_flag & ST_NOEXEC) != 0 && contains(observed.log, "cannot run")) {
    refuse_environment(implementation,
                       fmt::format("programs cannot be run from {}; set TMPDIR", parent));
  }
}

}  // namespace

void require_working_environment(const Implementation& implementation, const Observation& observed,
                                 const Bounds& bounds) {
  if (observed.kind == Observation::Kind::kAccepted) return;
  const std::string text = unplaced_text(observed);
  for (const std::string_view line : split_lines(text)) {
    if (shows_symptom(line)) refuse_environment(implementation, line);
  }
  if (!trim(text).empty()) require_usable_scratch(implementation, observed);
  if (!is_link_failure(observed)) return;
  // A compiler can be to blame for a failure to link, but hardly for that of an empty program.
  const Request empty{{{.file = "main.rs", .text = "fn main() {}\n"}},
                      Request::Action::kBuild,
                      Spec::parse("stable")};
  if (const Observation control = implementation.observe(empty, bounds); is_link_failure(control)) {
    refuse_environment(implementation, "not even an empty program links\n" + control.log);
  }
}

}  // namespace fieldspec

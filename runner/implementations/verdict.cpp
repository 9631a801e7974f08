#include "runner/implementations/verdict.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <csignal>
#include <stdexcept>

#include "reports/text.h"
#include "runner/implementations/rustc_errors.h"

namespace fieldspec {
namespace {

constexpr int kShellSignalBase = 128;
constexpr int kLargestExitCode = 255;

struct NamedSignal {
  std::string_view name;
  int number;
};

// Those by which a program ends itself. KILL and TERM are the system's doing, or a person's.
constexpr NamedSignal kNamedSignals[] = {{"ABRT", SIGABRT}, {"BUS", SIGBUS},   {"FPE", SIGFPE},
                                         {"ILL", SIGILL},   {"SEGV", SIGSEGV}, {"TRAP", SIGTRAP},
                                         {"USR1", SIGUSR1}, {"USR2", SIGUSR2}};

std::vector<int> read_reject_signals(const TomlTable& table) {
  std::vector<int> numbers;
  for (const std::string& text : table.texts("reject_signals")) {
    const std::string_view name = std::string_view(text).substr(text.starts_with("SIG") ? 3 : 0);
    const auto* found = std::ranges::find(kNamedSignals, name, &NamedSignal::name);
    if (found == std::end(kNamedSignals)) {
      std::vector<std::string_view> names;
      for (const NamedSignal& each : kNamedSignals) names.push_back(each.name);
      table.refuse("reject_signals",
                   fmt::format("`{}` is not a signal that a tool can reject with; it may be {}",
                               text, fmt::join(names, ", ")));
    }
    numbers.push_back(found->number);
  }
  return numbers;
}

std::vector<int> read_reject_codes(const TomlTable& table) {
  if (!table.has("reject_codes")) return {1};
  std::vector<int> codes = table.numbers("reject_codes");
  for (const int code : codes) {
    if (code >= 0 && code <= kLargestExitCode) continue;
    table.refuse("reject_codes",
                 fmt::format("{} can never match, because an exit code is from 0 to 255; name a "
                             "signal in `reject_signals`, as in [\"ABRT\"]",
                             code));
  }
  return codes;
}

std::vector<ErrorPattern> read_pattern_list(const TomlTable& table, std::string_view key) {
  const std::vector<std::string> texts = table.texts(key);
  try {
    return {texts.begin(), texts.end()};
  } catch (const std::invalid_argument& error) {
    table.refuse(key, error.what());
  }
}

// Behind a script, 134 may really be how an abort shows. So only a run can tell that it is not.
void refuse_signal_as_code(const ConfigEntry& entry, int signal) {
  const auto* named = std::ranges::find(kNamedSignals, signal, &NamedSignal::number);
  if (named == std::end(kNamedSignals) ||
      std::ranges::count(entry.reject_codes, kShellSignalBase + signal) == 0) {
    return;
  }
  throw RunnerError(
      fmt::format("{0}: `reject_codes` has {1}, but the tool is killed by the signal {2}, which "
                  "only a shell turns into that code; write `reject_signals = [\"{2}\"]`",
                  entry.place, kShellSignalBase + signal, named->name));
}

bool ends_as_rejection(const ConfigEntry& entry, const Completion& completion) {
  if (completion.end == Completion::End::kExited)
    return std::ranges::count(entry.reject_codes, completion.code) > 0;
  if (completion.end != Completion::End::kSignalled) return false;
  if (std::ranges::count(entry.reject_signals, completion.code) > 0) return true;
  refuse_signal_as_code(entry, completion.code);
  return false;
}

std::vector<ObservedError> errors_in(const std::string& output, const ConfigEntry& entry,
                                     const CrateSource& crate) {
  std::vector<ObservedError> errors = entry.errors ? find_errors(output, *entry.errors, entry.notes)
                                                   : read_rustc_messages(output).errors;
  for (ObservedError& error : errors) {
    if (error.file.empty() && error.line > 0) error.file = crate.file;
  }
  return errors;
}

// A pattern such as `{file}:{line}: {message}` matches a tool's warnings too.
bool is_mere_remark(const ObservedError& error) {
  const std::vector<std::string_view> words = split_words(error.message, " :[");
  return !words.empty() && has_word("warning warn note help", words.front());
}

// Reports group crashes by the first line of their logs.
Observation crash_saying(const ObservedError& fault, const Completion& completion) {
  Observation observed = crash_or_timeout(completion, "it");
  const std::string said = fault.message.empty() ? "it reports a fault of its own" : fault.message;
  observed.log.insert(0, said + '\n');
  return observed;
}

}  // namespace

void read_verdict_keys(const TomlTable& table, ConfigEntry& entry) {
  if (!entry.is_verdict_only && table.texts("errors").empty()) {
    table.refuse(
        "errors",
        R"(this entry needs `errors`, as in ["{file}:{line}: {message}"], or `verdict_only = true`)");
  }
  if (table.texts("errors") != std::vector<std::string>{"rustc-json"})
    entry.errors = read_pattern_list(table, "errors");
  entry.notes = read_pattern_list(table, "notes");
  if (!entry.notes.empty() && (!entry.errors || entry.errors->empty()))
    table.refuse("notes", "`notes` goes with patterns in `errors`");
  if (!std::ranges::all_of(entry.notes, &ErrorPattern::has_line))
    table.refuse("notes", "a pattern for a note needs `{line}`");
  entry.crashes = read_pattern_list(table, "crashes");
  entry.reject_codes = read_reject_codes(table);
  entry.reject_signals = read_reject_signals(table);
}

Observation read_verdict(const ConfigEntry& entry, const Completion& completion,
                         const CrateSource& crate) {
  const std::string output =
      completion.err + '\n' +
      (entry.rewrites_to_stdout && completion.exited_with(0) ? "" : completion.out);
  if (const auto faults = find_errors(output, entry.crashes); !faults.empty())
    return crash_saying(faults.front(), completion);
  const bool may_reject = ends_as_rejection(entry, completion);
  if (!may_reject && !completion.exited_with(0)) return crash_or_timeout(completion, "it");

  std::vector<ObservedError> errors = errors_in(output, entry, crate);
  if (!may_reject) {
    if (std::ranges::all_of(errors, is_mere_remark)) return {};
    Observation observed = crash_or_timeout(completion, "it printed an error, but");
    observed.errors = std::move(errors);
    return observed;
  }
  // A tool that always exits with 0 rejects by printing errors.
  if (errors.empty() && completion.exited_with(0)) return {};
  // A failed assertion raises the same signal as the tool's rejections do.
  if (errors.empty() && completion.end == Completion::End::kSignalled && !entry.is_verdict_only)
    return crash_or_timeout(completion, "it printed no error, and");
  const bool is_placed =
      std::ranges::any_of(errors, [](const ObservedError& error) { return error.line > 0; });
  return {.kind = Observation::Kind::kRejected,
          .errors = std::move(errors),
          .log = is_placed ? "" : output};
}

}  // namespace fieldspec

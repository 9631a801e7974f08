// One check in progress: the active spec, the errors so far and the trace of rules.
#pragma once

#include <fmt/format.h>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "oracle/base/span.h"
#include "oracle/base/symbol.h"
#include "oracle/program.h"
#include "oracle/rule.h"

template <>
struct fmt::formatter<fieldspec::Symbol> {
  static constexpr auto parse(format_parse_context& context) { return context.begin(); }
  static auto format(fieldspec::Symbol symbol, format_context& context) {
    return fmt::format_to(context.out(), "{}", symbol.text());
  }
};

namespace fieldspec {

using enum ErrorKind;

class SourceMap;

// Thrown at a construct that the oracle does not model. All work that depends on it is abandoned,
// so an error that has been reported never rests on a guess.
struct Unsupported {
  Span span;
  std::string construct;  // A noun phrase: "the method `Vec::drain`".
  // The program did what Rust leaves undefined. With no `unsafe`, the oracle is itself at fault.
  bool is_undefined_behaviour = false;
  // The construct may declare or change anything, so not even the errors so far are certain.
  bool voids_errors = false;
  std::vector<std::string> help = {};
};

[[noreturn]] void unsupported(Span span, std::string construct);

// Another place that explains an error.
struct SpanLabel {
  Span span;
  std::string message;
};

// One error, before a rule has been named for it.
struct Fault {
  Span span;
  ErrorKind kind;  // kUncoded for the rule's own kind.
  std::string message;
  Span construct = {};  // The whole construct, where an implementation may point elsewhere in it.
  std::vector<SpanLabel> labels = {};
  std::vector<std::string> help = {};
};

// Which part of a judgement rests on the reading of a silent text.
enum class Reliance : std::uint8_t {
  kVerdict,
  kOutput,     // So only if the program is run.
  kUnwinding,  // So only if it is run and panics.
};

// The only place where rules are recorded, broken, waived and switched off. The modelled library is
// outside all of that: its spans leave no trace, and every rule is in force there.
class Context {
 public:
  Context(const SourceMap& sources, const Spec& spec, const Hooks& hooks,
          std::vector<const Rule*> disabled);

  [[nodiscard]] const Hooks& hooks() const { return *hooks_; }
  void set_hooks(const Hooks& hooks) { hooks_ = &hooks; }

  // A demand on the program. Returns whether it is met, or waived.
  template <class... Args>
  bool require(const Rule& rule, bool met, Span span, fmt::format_string<Args...> message,
               Args&&... args) {
    if (met) return hold(rule, span);
    return fail(rule, span, {}, fmt::format(message, std::forward<Args>(args)...));
  }

  // The same, for an error with labels and help. `explain(view, more...)` words it, and is called
  // only if the demand is not met.
  template <class View, class... More>
  bool require(const Rule& rule, bool met, std::invocable<const View&, const More&...> auto explain,
               const View& view, const More&... more) {
    return met ? hold(rule, view.span) : fail(rule, explain(view, more...));
  }

  // The two halves of `require`. `fail` returns true only if the rule is waived. A rule that is
  // switched off reports nothing, but still counts as a fault so that no later phase meets the
  // ill-formed code.
  bool hold(const Rule& rule, Span span);
  bool fail(const Rule& rule, Span span, ErrorKind kind, std::string message);
  template <class... Args>
    requires(sizeof...(Args) > 0)
  bool fail(const Rule& rule, Span span, ErrorKind kind, fmt::format_string<Args...> message,
            Args&&... args) {
    return fail(rule, span, kind, fmt::format(message, std::forward<Args>(args)...));
  }
  bool fail(const Rule& rule, Fault fault);

  // A demand that a phase has already checked: each of its `faults` breaks the rule.
  void require_none(const Rule& rule, Span span, std::span<const Fault> faults);
  // A demand that a later phase will check under the rule `general`, in the code that the macro or
  // derive at `call_site` generates. `help` is added to each of its errors.
  void require_of_expansion(const Rule& rule, Span call_site, const Rule& general,
                            std::string help = {});

  // A rule that gives a construct its meaning. False if it is switched off.
  bool applies(const Rule& rule, Span span);
  // A rule that makes a construct legal. Switched off, the construct is an error.
  bool permit(const Rule& rule, Span span);
  // The text does not settle this. Returns true if another rule settles it by waiving this one.
  bool leave_open(const Rule& rule, Span span, std::string question);
  // The text is silent here, and the judgement rests on the reading that `rule` carries.
  void rest_on(const Rule& rule, Span span, Reliance reliance = Reliance::kVerdict);
  void note_run(bool has_panicked) {
    reached_ = has_panicked ? Reliance::kUnwinding : Reliance::kOutput;
  }
  // From now on, a rule that guards memory and is switched off does not keep a program from
  // running.
  void run_unguarded() { runs_unguarded_ = true; }

  // The crate turns on an unstable feature that is not modelled. A program that is valid without
  // it is still accepted, but an error that a feature could lift then gives no verdict.
  void note_feature(Span span, Symbol name) { features_.emplace_back(span, name); }
  [[nodiscard]] bool has_unmodelled_features() const { return !features_.empty(); }

  // Runs `work`, which no other work depends on. False if it met something unsupported.
  template <class Work>
  bool attempt(Work&& work) {
    try {
      std::forward<Work>(work)();
      return true;
    } catch (Unsupported& gap) {
      record(std::move(gap));
      return false;
    }
  }

  // Grows with every error that leaves code without a meaning. Compare it before and after a piece
  // of work to see if that failed.
  [[nodiscard]] std::size_t fault_count() const { return fault_count_; }
  // Whether there has been no such error, nothing unsupported and nothing left open.
  [[nodiscard]] bool has_meaning() const;
  // The same, with no error of any kind.
  [[nodiscard]] bool is_clean() const { return has_meaning() && !is_refused_; }
  // Whether nothing has been unsupported or left open, whatever errors there are.
  [[nodiscard]] bool is_decided() const { return !gap_ && questions_.empty(); }
  [[nodiscard]] const std::optional<Diagnostic>& undefined_behaviour() const { return undefined_; }

  // Sets the stage of the errors that follow, and returns the one before.
  Stage set_stage(Stage stage) { return std::exchange(stage_, stage); }

  [[nodiscard]] Diagnostic describe(const Rule* rule, Fault fault) const;
  [[nodiscard]] Judgement judgement() const;

 private:
  struct Use {
    const Rule* rule;
    bool held = false;
    bool broken = false;
  };

  struct Claim {
    const Rule* rule;
    Span call_site;
    const Rule* general;
    std::string help;
    bool broken = false;
  };

  const Rule& claimant(const Rule& general, Fault& fault);
  void record(Unsupported gap);
  [[nodiscard]] std::optional<Diagnostic> obstacle() const;
  Use& use_of(const Rule& rule);
  [[nodiscard]] bool is_disabled(const Rule& rule) const;
  bool is_waived(const Rule& rule, Span span);

  const SourceMap* sources_;
  const Hooks* hooks_;
  std::vector<const Rule*> waivers_;
  std::vector<const Rule*> disabled_;
  std::vector<Use> uses_;
  std::vector<Claim> claims_;
  std::vector<Diagnostic> errors_;
  std::vector<Diagnostic> questions_;
  std::optional<Diagnostic> gap_;
  std::optional<Diagnostic> undefined_;
  std::vector<std::pair<Span, Symbol>> features_;
  bool are_errors_void_ = false;
  bool has_liftable_error_ = false;
  std::vector<std::pair<const Rule*, Reliance>> readings_;
  Reliance reached_ = Reliance::kVerdict;
  bool runs_unguarded_ = false;
  std::size_t fault_count_ = 0;
  bool is_refused_ = false;
  Stage stage_ = Stage::kCheck;
};

}  // namespace fieldspec

// The reference semantics: text in, judgement out.
#pragma once

#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "oracle/program.h"
#include "oracle/rule.h"

namespace fieldspec {

class World;
struct Declaration;

struct CheckOptions {
  Spec spec = {};
  bool run = true;  // Whether a valid program's `main` is interpreted.
  // Rules to switch off, by id. Coverage uses this to find the cases that pin a rule.
  std::vector<std::string> disabled_rules = {};
  // Whether a program is run although it breaks a rule that guards memory and is switched off. That
  // shows what the rule is for: the run then ends in a SoundnessError.
  bool runs_unguarded = false;
};

// The oracle accepted a program with no `unsafe`, which then used a value that was not there. The
// fault is the oracle's own, or its proposal's.
class SoundnessError : public std::logic_error {
 public:
  SoundnessError(const std::string& message, std::string what_happened)
      : std::logic_error(message), breach(std::move(what_happened)) {}

  std::string breach;  // With no place in it.
};

// A program rewritten into stable Rust.
struct Lowering {
  Judgement judgement;             // Of the original, which is not run.
  std::optional<Program> program;  // Absent unless it is accepted and can be rewritten faithfully.
  std::optional<Diagnostic> obstacle;  // Why an accepted program has no faithful rewriting.
};

// For each line of a rewritten file, the lines of the original that it stands for.
using LineOrigins = std::vector<std::vector<int>>;

// A program, valid or not, rewritten so that stable rustc can check the oracle's judgement of it.
struct RefereeInput {
  std::optional<Program> program;
  std::string obstacle;  // Why there is none.
  std::vector<LineOrigins>
      origins;                    // Of each dependency and then the root; empty for one unchanged.
  std::string not_runnable = {};  // Why it may be built but not run, if it would behave otherwise.
};

// Keeps the modelled standard library between checks, so reuse one for many programs. No answer
// depends on an earlier one. An oracle serves one thread at a time.
class Oracle {
 public:
  Oracle();
  Oracle(Oracle&&) noexcept;
  Oracle& operator=(Oracle&&) noexcept;
  ~Oracle();

  // Each throws InputError (or its LimitError) for text that cannot be judged, and SoundnessError.
  Judgement check(const Program& program, const CheckOptions& options = {});
  Lowering lower(const Program& program, const Spec& spec);
  // Unlike `lower`, this does not hold back a rewriting that the oracle's own `stable` refuses.
  RefereeInput lower_for_referee(const Program& program, const Spec& spec,
                                 const std::vector<std::string>& disabled_rules = {});
  // Those of the root crate, as in declarations.h. Absent if the program has an error, or if more
  // of it than some bodies is unsupported.
  std::optional<std::vector<Declaration>> declarations(const Program& program, const Spec& spec);

 private:
  std::unique_ptr<World> world_;
};

}  // namespace fieldspec

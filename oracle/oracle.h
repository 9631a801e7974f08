// The reference semantics: text in, judgement out.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "oracle/program.h"
#include "oracle/rule.h"

namespace fieldspec {

class World;

struct CheckOptions {
  Spec spec = {};
  bool run = true;  // Whether a valid program's `main` is interpreted.
  // Rules to switch off, by id. Coverage uses this to find the cases that pin a rule.
  std::vector<std::string> disabled_rules = {};
};

// A program rewritten into stable Rust.
struct Lowering {
  Judgement judgement;             // Of the original, which is not run.
  std::optional<Program> program;  // Absent unless it is accepted and can be rewritten faithfully.
  std::optional<Diagnostic> obstacle;  // Why an accepted program has no faithful rewriting.
};

// Keeps the modelled standard library between checks, so reuse one for many programs. No answer
// depends on an earlier one. An oracle serves one thread at a time.
class Oracle {
 public:
  Oracle();
  Oracle(Oracle&&) noexcept;
  Oracle& operator=(Oracle&&) noexcept;
  ~Oracle();

  // Both throw InputError (or its LimitError) for text that cannot be judged.
  Judgement check(const Program& program, const CheckOptions& options = {});
  Lowering lower(const Program& program, const Spec& spec);

 private:
  std::unique_ptr<World> world_;
};

}  // namespace fieldspec

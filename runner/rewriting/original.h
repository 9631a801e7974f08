// A program, against which each rewriting of it is held.
#pragma once

#include <optional>
#include <vector>

#include "oracle/declarations.h"
#include "oracle/oracle.h"
#include "runner/rewriting/compiler.h"
#include "runner/rewriting/declared.h"

namespace fieldspec {

// The two must get the same verdict, do the same if they are run, and declare the same: see
// `Declaration`. The oracle is asked first, and rustc about whatever the oracle cannot tell.
class Original {
 public:
  // The program's files are named as those of a request. It is run only if the options say so.
  Original(Program program, CheckOptions options, bool may_rename, Oracle& oracle,
           const LazyCompiler& rustc);

  [[nodiscard]] const Program& program() const { return program_; }

  // Empty if the rewriting is harmless. The most telling comes first.
  [[nodiscard]] Harms harms_in(const Program& rewritten);

  // Whether rustc accepts a rewriting that the oracle rejects for a fault in stable Rust alone.
  [[nodiscard]] bool is_oracle_in_doubt(const Program& rewritten);

 private:
  using Declarations = std::vector<Declaration>;

  [[nodiscard]] Judgement judgement_of(const Program& program);
  [[nodiscard]] std::optional<Declarations> checked_declarations(const Program& program);
  [[nodiscard]] Harms harms_in_invalid(const Program& rewritten, const Judgement& after);
  [[nodiscard]] Harms harms_in_valid(const Program& rewritten, const Judgement& after);
  [[nodiscard]] Harms harms_under_cfg(const Program& rewritten, const Declarations& checked);
  [[nodiscard]] Harms harms_seen_by_rustc(const Program& rewritten, const DeclarationPairs& pairs);

  Program program_;
  CheckOptions options_;
  Oracle& oracle_;
  const LazyCompiler& rustc_;
  Judgement judgement_;
  std::optional<Declarations> checked_;
  Declarations written_;
  Leeway leeway_;
  std::optional<PrintedDefaults> printed_;
};

}  // namespace fieldspec

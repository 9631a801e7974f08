// The referee: stable rustc, asked whether the oracle is right about one program.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "oracle/oracle.h"
#include "reports/record.h"
#include "runner/implementations/implementation.h"

namespace fieldspec {

struct SecondOpinion {
  enum class Result : std::uint8_t { kAgrees, kDisagrees, kNone };

  Result result = Result::kNone;
  std::string detail = {};  // What the referee saw, or why it has no say.
  // What it made of the rewriting, with each error at its file and line in the original.
  std::optional<Observation> observed = {};
};

// `agrees`, `disagrees` or `none`.
std::string_view to_string(SecondOpinion::Result result);

// What to tell a user when the referee contradicts the oracle.
inline constexpr std::string_view kHowToReportDoubt =
    "The oracle is in doubt. Please report the program, with the output of `fieldspec check "
    "--confirm`, as CONTRIBUTING.md describes.";

class Referee {
 public:
  // `program` takes rustc's command line; by default it is the rustc on the PATH. Throws
  // MissingError.
  explicit Referee(const std::optional<std::string>& program = {}, const Bounds& bounds = {});

  // `judgement` is the oracle's, of which the verdict, diagnostics, output and exit code are read.
  // The program is run only if the judgement has output. Several threads may ask at once, each
  // with its own oracle. If it was made with rules switched off, so is the rewriting.
  [[nodiscard]] SecondOpinion confirm(const Program& program, const Spec& spec,
                                      const Judgement& judgement, Oracle& oracle,
                                      const std::vector<std::string>& disabled_rules = {}) const;

 private:
  std::unique_ptr<Implementation> compiler_;
  Bounds bounds_;
};

}  // namespace fieldspec

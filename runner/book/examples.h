// Chooses each rule's examples from the bundled cases.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "oracle/oracle.h"
#include "reports/book/chapter.h"
#include "runner/cases/case.h"

namespace fieldspec::book {

class ExampleFinder {
 public:
  explicit ExampleFinder(const Spec& spec);

  // The smallest valid, invalid and unspecified cases that are about the rule, where there are any.
  std::vector<Example> examples_of(const Rule& rule);

 private:
  struct Candidate {
    Case subject;  // Its program has no markup.
    std::string purpose;
    Spec purpose_spec;  // That of the file's first revision, of which the purpose speaks.
    Spec spec;          // The chapter's, unless the case needs a proposal that the chapter lacks.
    std::optional<Judgement> judgement = {};
  };

  // How a case shows that it is about a rule, from the strongest sign to the weakest.
  enum class Sign : std::uint8_t { kNamed, kDecided, kHeldNearby, kHeld };

  const Judgement& judged(Candidate& candidate);
  bool shows(Candidate& candidate, const Rule& rule, Verdict verdict, Sign sign);
  Candidate* smallest(const Rule& rule, Verdict verdict, bool is_own, const Candidate* neighbour);
  bool rustc_agrees(Candidate& candidate);
  Example example_from(Candidate& candidate);

  Spec spec_;
  Oracle oracle_;
  std::vector<Candidate> candidates_;  // Those that are simplest to show come first.
};

}  // namespace fieldspec::book

// Proves what an item's signature needs, and reports what does not hold.
#pragma once

#include <span>
#include <vector>

#include "oracle/types/convert/convert.h"
#include "oracle/types/items/lifetimes.h"

namespace fieldspec::types::items {

class Prover {
 public:
  using Kind = Lifetimes::Origin::Kind;

  Prover(World& world, const ParamEnv& env);
  // Within `item`, whose impl's header and whose parameters and result are taken as well formed.
  Prover(World& world, const Def& item);

  void assume_well_formed(Ty type);
  // A projection that has no value is reported.
  Ty normalise(Ty term, Span span);
  void prove(Predicate predicate, Span span, Kind kind = Kind::kBound);
  // The types come inner ones first, and each fault is reported at the innermost.
  void prove_well_formed(std::span<const WrittenType> written);
  // What the trait of a bound asks of its arguments.
  void prove_well_formed(const Clause& clause);

  Lifetimes lifetimes;
  Inference inference;

 private:
  void prove_part(Ty part, Span span);
  void solve(Kind kind);

  World* world_;
  std::vector<Span> reported_;
};

}  // namespace fieldspec::types::items

// Inference variables, and the obligations that wait on them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/types/env.h"
#include "oracle/types/ty.h"

namespace fieldspec::types {

enum class VarKind : std::uint8_t { kGeneral, kInt, kFloat, kConst };
enum class Answer : std::uint8_t { kNo, kMaybe, kYes };

// Receives what solving demands of lifetimes. It hears nothing from within a probe.
class RegionSink {
 public:
  RegionSink() = default;
  RegionSink(const RegionSink&) = delete;
  RegionSink& operator=(const RegionSink&) = delete;
  virtual ~RegionSink() = default;

  virtual Ty fresh_region() = 0;
  // Stands for any lifetime at all, in a higher-ranked goal.
  virtual Ty fresh_placeholder() = 0;
  // Either may be a bound lifetime, where two binders differ.
  virtual void equate(Ty first, Ty second) = 0;
  virtual void outlives(Ty type_or_region, Ty region) = 0;
};

struct Obligation {
  Predicate predicate;
  Span span;
  Predicate root = nullptr;  // What was first required, if this follows from that.
  std::uint32_t depth = 0;
};

// Without a sink, lifetimes play no part: what comes out has them erased if what goes in has.
class Inference {
 public:
  struct Snapshot {
    std::size_t trail;
    std::size_t pending;
    std::size_t failures;
  };

  Inference(World& world, const ParamEnv& env, RegionSink* sink = nullptr);

  [[nodiscard]] World& world() const { return *world_; }
  [[nodiscard]] const ParamEnv& env() const { return *env_; }
  // Null within a probe.
  [[nodiscard]] RegionSink* sink() const { return probes_ == 0 ? sink_ : nullptr; }

  Ty fresh(VarKind kind = VarKind::kGeneral);
  Ty fresh_region();
  // A variable for each parameter of `def` after those that `first` supplies.
  Args fresh_args(const Def& def, Args first = {});

  // Follows a variable to its value, or to the variable that stands for all that equal it.
  [[nodiscard]] Ty shallow(Ty term) const;
  [[nodiscard]] Ty resolve(Ty term) const;
  [[nodiscard]] Args resolve(Args terms) const;
  // Empty unless `term` is a variable with no value yet.
  [[nodiscard]] std::optional<VarKind> var_kind(Ty term) const;
  // The variables of that kind with no value yet, oldest first.
  [[nodiscard]] std::vector<Ty> unbound(VarKind kind) const;

  // Both must be normalised. A failure binds nothing. The error type equals anything.
  bool unify(Ty first, Ty second);
  bool can_unify(Ty first, Ty second);

  // A rollback forgets the bindings and the obligations since. Do not `solve` in between.
  [[nodiscard]] Snapshot snapshot() const;
  void rollback(const Snapshot& snapshot);
  // Runs `work`, which may `solve` the obligations that it adds, and undoes it.
  template <class Work>
  auto probe(Work&& work) {
    const Probe guard(*this);
    return work();
  }

  void require(Predicate predicate, Span span);
  void require(const Obligation& obligation);
  void require_trait(const Def& trait, Args args, Span span);
  // The predicates of `def` for these arguments.
  void require_bounds(const Def& def, Args args, Span span);
  // All that makes `type` well formed, but for its lifetimes. What is not yet known is passed over.
  void require_well_formed(Ty type, Span span);

  // Replaces each projection that has a value. One that is not yet known becomes a variable and an
  // obligation.
  Ty normalise(Ty term, Span span, std::uint32_t depth = 0);
  // Substitutes, erases lifetimes unless there is a sink, and normalises.
  Ty instantiate(Ty term, Args args, Span span);

  // Whether it holds, binding nothing.
  Answer evaluate(Predicate predicate, Span span);
  // Works off the obligations as far as the variables allow. No if any has ever failed.
  Answer solve();
  // Those that still wait, not resolved.
  [[nodiscard]] std::vector<Obligation> pending() const;
  // Those that have failed since the last call.
  std::vector<Obligation> take_failures();
  // The error for one that failed, or that still waits at the end: E0277, E0271, E0283 and so on.
  Fault describe_failure(const Obligation& failure);
  Fault describe_ambiguity(const Obligation& obligation);

 private:
  struct Variable {
    Ty term;
    Ty value;
    VarKind kind;
  };
  struct Waiting {
    Obligation obligation;
    bool is_stalled = false;  // It has been tried as it stands.
  };
  class Probe {
   public:
    explicit Probe(Inference& inference);
    Probe(const Probe&) = delete;
    Probe& operator=(const Probe&) = delete;
    ~Probe();

   private:
    Inference* inference_;
    Snapshot start_;
    std::size_t variables_;
    Snapshot outer_floor_;
  };
  friend class Solver;

  bool unify_parts(Ty first, Ty second);
  bool bind(Ty variable, Ty value);
  [[nodiscard]] bool occurs(Ty variable, Ty term) const;
  [[nodiscard]] bool has_news(Ty term) const;

  World* world_;
  const ParamEnv* env_;
  RegionSink* sink_;
  std::vector<Variable> variables_;
  std::vector<std::uint32_t> trail_;
  std::vector<Waiting> waiting_;
  std::vector<Obligation> failures_;
  std::vector<Predicate> stack_;  // The goals being proved, outermost first.
  Snapshot floor_ = {};           // What belongs to the work around the innermost probe.
  std::size_t solved_at_ = 0;     // The length of the trail when `solve` last ended.
  std::uint32_t probes_ = 0;
};

}  // namespace fieldspec::types

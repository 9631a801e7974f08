// Inference variables, and the obligations that wait on them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/types/env.h"
#include "oracle/types/inference/obligation_cache.h"
#include "oracle/types/ty.h"

namespace fieldspec::types {

enum class VarKind : std::uint8_t { kGeneral, kInt, kFloat, kConst };
// Of a kVar, whether or not it has a value.
inline VarKind var_kind_of(Ty variable) { return static_cast<VarKind>(variable->value); }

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
  Predicate predicate;  // Or a kDyn, which must be dyn compatible.
  Span span;
  Predicate root = nullptr;  // What was first required, if this follows from that.
  std::uint32_t depth = 0;
  ObligationCache::Id parent = 0;  // The goal that this one is a condition of.
};

// Without a sink, lifetimes play no part: what comes out has them erased if what goes in has.
class Inference {
 public:
  struct Snapshot {
    std::size_t variables, trail, waiting, watches, woken, failures, stalled;
    std::size_t next_waiting, next_trail;
    ObligationCache::Snapshot cache;
  };

  Inference(World& world, const ParamEnv& env, RegionSink* sink = nullptr);

  [[nodiscard]] World& world() const { return *world_; }
  [[nodiscard]] const ParamEnv& env() const { return *env_; }
  [[nodiscard]] bool keeps_regions() const { return sink_ != nullptr; }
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

  // A rollback forgets the variables, the bindings and the obligations since.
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
  // Those of them that may mention `variable`, oldest first.
  [[nodiscard]] std::vector<Predicate> pending_on(Ty variable) const;
  // Lets a goal that is required again tell the sink its demands again.
  void forget_solved() { cache_.forget(); }
  // Those that have failed since the last call.
  std::vector<Obligation> take_failures();
  // The error for one that failed, or that still waits at the end: E0277, E0271, E0283 and so on.
  Fault describe_failure(const Obligation& failure);
  Fault describe_ambiguity(const Obligation& obligation);

 private:
  struct Variable {
    Ty term;
    Ty value = nullptr;
    std::uint32_t last_watch = 0;  // Counts from 1.
  };
  struct PendingObligation {
    Obligation obligation;
    std::size_t rank = 0;     // Its place when it was first required.
    bool is_stalled = false;  // It has been tried, and waits for one of its variables.
  };
  // A link in a variable's list of the obligations that wait for it.
  struct Watch {
    std::uint32_t variable;
    std::uint32_t waiting;
    std::uint32_t previous;
  };
  struct Binding {
    std::uint32_t variable;
    std::uint64_t serial;  // Tells it from one that has its place in the trail after a rollback.
  };
  // What a large term resolved to when the trail had this length and this last binding.
  struct Resolution {
    Ty value;
    std::size_t trail;
    std::uint64_t serial;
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
    Snapshot outer_floor_;
  };
  friend class Solver;

  [[nodiscard]] bool is_current(const Resolution& resolution) const;
  bool unify_parts(Ty first, Ty second);
  bool bind(Ty variable, Ty value);
  void unbind_to(std::size_t trail);
  void stall(std::size_t waiting, Predicate predicate);
  void wake(std::uint32_t variable);
  void work_on(std::size_t waiting);
  void add_failure(const Obligation& obligation);

  World* world_;
  const ParamEnv* env_;
  RegionSink* sink_;
  std::vector<Variable> variables_;
  std::vector<Binding> trail_;              // The variables that have values, as they got them.
  std::vector<PendingObligation> waiting_;  // One that is woken joins the end again.
  std::vector<Watch> watches_;
  std::vector<std::uint32_t> woken_;
  std::vector<Obligation> failures_;
  ObligationCache cache_;
  mutable std::unordered_map<Ty, Resolution> resolutions_;
  std::vector<Predicate> stack_;       // The goals being evaluated, outermost first.
  std::size_t cycle_head_ = SIZE_MAX;  // The outermost of those that an inner goal has relied on.
  std::size_t stalled_ = 0;
  std::uint64_t bindings_ = 0;
  std::size_t next_waiting_ = 0;
  std::size_t next_trail_ = 0;
  std::size_t failures_taken_ = 0;
  Snapshot floor_ = {};  // What belongs to the work around the innermost probe.
  std::uint32_t probes_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace fieldspec::types

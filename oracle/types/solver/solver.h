// The trait solver's inner workings: one step on a goal, and a goal's evaluation to the end.
// It follows rustc in which candidate wins, since that decides what inference learns.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "oracle/resolve/def.h"
#include "oracle/types/from_bodies.h"
#include "oracle/types/inference/inference.h"

namespace fieldspec::types {

// Rustc's default `recursion_limit`.
inline constexpr std::uint32_t kRecursionLimit = 128;

// Empty unless the trait is `Fn`, `FnMut` or `FnOnce`.
std::optional<ClosureKind> call_kind_of(const Def& trait);
// `FnOnce::Output`.
const Def& call_output(World& world);
// `type: Sized`.
Predicate make_sized(World& world, Ty type);
// Whether that holds on the face of it.
bool is_trivially_sized(World& world, Ty type);
// What the outermost part of a type needs in order to be well formed, as obligations.
std::vector<Predicate> well_formed_obligations(World& world, Ty type);
// Whether the trait is `Future`.
bool is_future(const Def& trait);
// The kFnPtr of a closure, a function item or a function pointer, else null.
Ty callable_signature(World& world, Ty type);

// Finds what stands in `actual` where `pattern` has a lifetime of kind `wanted`. Taking that, and
// not a new variable, lets a higher-ranked lifetime come out of a projection as it went in.
void match_regions(Ty pattern, Ty actual, TyKind wanted, std::vector<Ty>& matched, u128 depth = 0);

// Whether two terms that unify but for their lifetimes also bind those alike: `fn(T)` is never
// `for<'a> fn(&'a u8)`, whatever `T` is. This is rustc's leak check.
bool bind_alike(Ty first, Ty second);

// Lets lifetimes through normalisation, and demands nothing of them.
class RegionEraser final : public RegionSink {
 public:
  explicit RegionEraser(World& world);
  Ty fresh_region() override { return erased_; }
  Ty fresh_placeholder() override { return erased_; }
  void equate(Ty /*first*/, Ty /*second*/) override {}
  void outlives(Ty /*type_or_region*/, Ty /*region*/) override {}

 private:
  Ty erased_;
};

struct Selection {
  Answer answer = Answer::kNo;  // Yes if `source` is the one way that the goal could hold.
  ImplSource source = {};
};

// What is known of a goal, or of a projection with no variables.
struct CachedResult {
  std::optional<Answer> answer;
  Ty value = nullptr;
};

class Solver {
 public:
  Solver(Inference& inference, const Obligation& cause)
      : inference_(inference), world_(inference.world()), cause_(cause) {}

  // Reduces the obligation to others, which it requires. Maybe if it must wait.
  Answer step();
  // Whether the obligation holds, binding nothing.
  Answer evaluate();

  // `goal` is a resolved kImplements with nothing bound.
  Selection select(Predicate goal);
  // Unifies the goal with its source, fills in an impl's arguments and requires its conditions.
  Answer confirm(Predicate goal, ImplSource& source, bool with_conditions = true);

  Ty normalise(Ty term);

 private:
  struct Projected {
    Answer answer = Answer::kNo;
    Ty value = nullptr;
  };
  class Frame;

  // solver.cpp
  [[nodiscard]] Obligation nested(Predicate predicate) const;
  Ty instantiate(Ty term, Args args);
  Ty without_regions(Ty term);
  Predicate open_goal(Predicate predicate);
  Answer step_trait(Predicate goal);
  Answer evaluate_uncached(Predicate goal);
  std::optional<Answer> cycle_answer(Predicate goal);
  Answer evaluate_since(std::size_t first);
  [[noreturn]] void overflow();
  Answer step_once(Predicate goal);
  CachedResult* cached(Ty goal);

  // select.cpp
  void add_clause_candidates(Predicate goal, std::vector<ImplSource>& candidates);
  void add_impl_candidates(Predicate goal, std::vector<ImplSource>& candidates);
  Selection choose(Predicate goal, std::vector<ImplSource>& candidates);
  Answer evaluate_candidate(Predicate goal, ImplSource candidate);
  Predicate open_clause(Predicate clause, Predicate goal, bool needs_normalising);
  bool match_impl(const Def& impl, Predicate goal, Args& args);
  void require_object_bounds(Predicate goal);
  [[nodiscard]] const std::vector<Predicate>& env_clauses() const;

  // const_traits.cpp
  Answer step_const(Predicate goal);

  // builtin.cpp
  bool has_builtin_impl(Predicate goal);
  Answer confirm_builtin(Predicate goal);
  Answer confirm_coroutine(Predicate goal);
  Answer confirm_call(Predicate goal, ClosureKind needed);
  std::vector<Ty> constituents(Ty type);
  Ty open_signature(Predicate goal);

  // project.cpp
  Answer step_projects(Predicate goal);
  Ty normalise_projection(Ty alias);
  Ty try_project(Ty alias);
  Projected project(Ty alias);
  Projected project_once(Ty alias);
  std::optional<Projected> project_by_clauses(Ty alias, const std::vector<Predicate>& clauses,
                                              bool is_env);
  Ty value_in_impl(Ty alias, const ImplSource& source);

  // return_position.cpp
  Ty result_in_impl(Ty alias, const ImplSource& source);
  Ty find_in_result(const Def& wanted, Ty declared, Ty actual);

  Inference& inference_;
  World& world_;
  Obligation cause_;
};

// Keeps a goal on the stack of those in progress.
class Solver::Frame {
 public:
  Frame(Inference& inference, Ty goal) : stack_(&inference.stack_) { stack_->push_back(goal); }
  Frame(const Frame&) = delete;
  Frame& operator=(const Frame&) = delete;
  ~Frame() { stack_->pop_back(); }

 private:
  std::vector<Predicate>* stack_;
};

}  // namespace fieldspec::types

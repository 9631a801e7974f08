// Turns one typed body into a graph. Each group of members names the file that defines it.
#pragma once

#include <optional>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

#include "oracle/flow/build/cfg_builder.h"
#include "oracle/flow/build/promotion.h"
#include "oracle/types/env.h"
#include "oracle/types/match/bindings.h"

namespace fieldspec::flow::build {

using typed::Expr;
using typed::Pattern;
using typed::Variable;

class Builder : CfgBuilder {
 public:
  // `closure` is null for the body itself.
  Builder(World& world, const typed::Body& source, const typed::Closure* closure);

  mir::Body build() &&;

 private:
  // The destination of a `()` that nothing reads.
  static constexpr LocalId kNowhere = UINT32_MAX;
  // Marks a place that starts at a variable outside the closure and has not yet reached a capture.
  // The other bits are the variable's index.
  static constexpr LocalId kOutside = 1U << 31U;
  // The scope of a temporary that outlives a constant's body.
  static constexpr ScopeId kForever = SIZE_MAX;

  struct Breakable {
    Exit exit;
    BlockId again;  // Where `continue` goes.
    LocalId destination;
  };

  struct Binding {
    const Pattern* pattern;
    Place place;
    Span scrutinee = {};
  };

  // One way in which a pattern can match: one choice of alternatives.
  struct Match {
    BlockId block;      // Where it has matched, with nothing bound yet.
    BlockId otherwise;  // Where the next way is tried.
    std::vector<Binding> bindings;
  };

  // The search for the ways in which one pattern can match.
  struct Search {
    Span span;       // Of the scrutinee.
    bool has_guard;  // A guard runs once for each way, even if they bind the same.
    std::vector<Binding> bindings = {};
    std::vector<Match> matches = {};
  };

  // body.cpp
  void take_parameters(std::span<Pattern* const> params, ScopeId scope);
  Ty closure_self_type();
  Ty result_type(const Expr& value);

  // temporaries.cpp
  bool needs_drop(Ty type);
  void schedule_drop(ScopeId scope, LocalId local);
  LocalId operand_local(Ty type, Span span);
  LocalId temporary(const Expr& expr);
  void extend_borrows(const Expr& expr, ScopeId scope);
  void extend_place(const Expr& expr, ScopeId scope);
  void extend_for_let(const typed::Stmt& let, ScopeId scope);
  [[nodiscard]] bool is_2024(Span span) const;

  // Runs `work` in a scope at whose end its temporaries are dropped.
  template <class Work>
  void with_temporaries(Span span, Work&& work) {
    const ScopeId outer = std::exchange(temporary_scope_, open_scope(span));
    std::forward<Work>(work)();
    close_scope(std::exchange(temporary_scope_, outer));
  }

  // places.cpp
  Place place(const Expr& expr);
  Place variable_place(const Variable& variable);
  Place static_place(const Expr& expr);
  Place element_place(const Expr& expr);
  std::vector<Place> fake_borrow_bounds(Place base, Span span);
  Place scrutinee_place(const Expr& expr, std::span<const Pattern* const> patterns);
  Place captured_place(const typed::Capture& capture);
  Place project(Place base, const Projection& projection);
  Place deref(Place base);
  Place field(Place base, const Def* variant, std::uint32_t index, Ty type);
  Place reach_capture(Place outside);
  [[nodiscard]] Ty type_of(const Place& place);
  static bool is_outside(const Place& place) { return (place.local & kOutside) != 0; }
  static Place accessed(Place place, Span span);
  void note(Statement::Kind kind, const Place& place, Span span);
  void ascribe(const Place& place, Ty written, Span span);

  // values.cpp
  void evaluate(const Expr& expr, LocalId destination);
  void evaluate_alone(const Expr& expr, LocalId destination);
  void compute(const Expr& expr, LocalId destination);
  void store(LocalId destination, Rvalue value, Span span);
  void store_unit(LocalId destination, Span span);
  Operand operand(const Expr& expr);
  Operand last_operand(const Expr& expr);
  Operand as_temporary(Rvalue value, Span span);
  Operand consume(Place place, Span span);
  Operand constant(const Expr& expr);
  Operand literal(Ty type, u128 bits, Span span);
  Rvalue rvalue(const Expr& expr);
  Rvalue as_written(Rvalue value, const Expr& cast);
  Rvalue borrow(const Expr& expr);
  Rvalue borrow_of(Place place, mir::BorrowKind kind, Span span);
  Rvalue promote(const Expr& value, bool is_mut);
  static Rvalue use(Operand operand);
  static bool is_constant(const Expr& expr);
  static bool has_no_effect(const Expr& expr);

  // aggregates.cpp
  Rvalue adt(const Expr& expr);
  Rvalue closure(const Expr& expr);
  Rvalue repeat(const Expr& expr);

  // statements.cpp
  void block(const Expr& expr, LocalId destination);
  void discard(const Expr& expr);
  void let(const typed::Stmt& let);
  void let_variable(const typed::Stmt& let, ScopeId scope);
  void let_pattern(const typed::Stmt& let, ScopeId scope, std::optional<Exit> otherwise);
  void assignment(const Expr& expr);

  // control.cpp
  void condition(const Expr& expr, Exit otherwise);
  void test_value(const Expr& expr, bool wanted, Exit otherwise);
  void branch(const Expr& expr, LocalId destination);
  void lazy_boolean(const Expr& expr, LocalId destination);
  void loop(const Expr& expr, LocalId destination);
  void false_unwind(Span span);
  void jump_away(const Expr& expr);

  // tests.cpp
  std::vector<Match> find_matches(const Pattern& pattern, const Place& place, Search search,
                                  BlockId otherwise);
  void search_candidates(std::span<const Binding> choices, Search& search, BlockId otherwise);
  void test(const Pattern& pattern, const Place& place, Search& search,
            std::vector<Binding>& choices, BlockId otherwise);
  void ascribe_paths(const Pattern& pattern, const Place& place);
  void test_alternatives(const Pattern& pattern, const Place& place, Search& search,
                         BlockId otherwise);
  void test_own(const Pattern& pattern, const Place& place, Span span, BlockId otherwise);
  void test_length(const Pattern& pattern, const Place& place, Span span, BlockId otherwise);
  void compare(BinaryOp op, Operand left, Operand right, BlockId otherwise);
  Place part_place(const Pattern& pattern, std::size_t part, const Place& whole);
  const Pattern& expanded(const Pattern& pattern);
  static bool is_tested(const Pattern& pattern);

  // bindings.cpp
  LocalId local_of(const Variable& variable);
  void begin_variables(const Pattern& pattern);
  void schedule_variables(const Pattern& pattern, ScopeId scope);
  void declare_unset(const Pattern& pattern, ScopeId scope);
  void annotate(const Pattern& pattern, const Place& path, Ty written);
  void annotate_unset(const Pattern& pattern, Ty written);
  void bind(const Binding& binding, mir::BorrowKind mutable_kind = mir::BorrowKind::kMutable);
  void bind_any(const Pattern& pattern, std::span<const Match> matches, ScopeId scope);
  void destructure(const Pattern& pattern, const Place& place, Span span, ScopeId scope,
                   std::optional<Exit> otherwise);

  // arms.cpp
  void match(const Expr& expr, LocalId destination);
  void guarded(const typed::Arm& arm, std::span<const Match> matches,
               std::span<const Place> fake_borrowed, ScopeId scope);
  void bind_for_guard(const Binding& binding);
  void run_guard(const Expr& guard, std::span<const Place> fake_borrowed, Exit otherwise);
  void dispatch(LocalId way, std::vector<BlockId> targets, Span span);
  std::vector<Place> fake_borrowed_places(const Expr& expr, const Place& scrutinee);

  World& world_;
  const typed::Body& source_;
  const typed::Closure* closure_;
  const Def& owner_;
  const types::ParamEnv& env_;
  Promotion promotion_;

  ScopeId temporary_scope_ = 0;
  Exit return_ = {};
  std::unordered_map<const Variable*, LocalId> locals_;
  std::unordered_map<const Variable*, LocalId> guard_borrows_;  // While their guard is built.
  std::unordered_multimap<const Variable*, std::uint32_t> captures_;
  std::unordered_map<const Expr*, ScopeId> extended_;
  std::unordered_map<const Expr*, Breakable> breakables_;
  const Expr* promoted_ = nullptr;  // The value at the root of the place that is being borrowed.
};

}  // namespace fieldspec::flow::build

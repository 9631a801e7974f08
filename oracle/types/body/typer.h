// Infers the types of one body, in source order, and builds its typed tree on the way. Which
// programs are valid depends on what is known when, so the order of steps is stable Rust's.
#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/base/world.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/types/body/lint_level.h"
#include "oracle/types/body/state.h"
#include "oracle/types/convert/convert.h"
#include "oracle/types/from_bodies.h"
#include "oracle/types/inference/inference.h"
#include "oracle/types/terms.h"
#include "oracle/types/typed.h"

namespace fieldspec::types {

// What the surroundings of an expression suggest of its type. It guides, and is not enforced.
struct Expect {
  enum class Kind : std::uint8_t {
    kType,
    kCastTo,
    kUnsized,  // Behind a pointer to this unsized type.
  };
  Ty type = nullptr;
  Kind kind = Kind::kType;

  [[nodiscard]] Ty exact() const { return kind == Kind::kType ? type : nullptr; }
};

// One type on the way that repeated dereferencing takes.
struct DerefStep {
  Ty type;
  bool is_overloaded = false;  // It was reached through `Deref`.
};

// The function or constant that a name stands for in a type.
struct Pick {
  const Def* item = nullptr;
  Predicate bound = nullptr;  // The `where` clause or trait object that offers a trait's item.
  std::size_t derefs = 0;
  bool unsizes = false;
  bool drops_mut = false;                    // A `*mut` receiver is taken as a `*const`.
  std::optional<bool> borrows_mutably = {};  // Empty if the receiver is taken as it is.
};

class Typer {
 public:
  Typer(World& world, const Def& owner);
  // Null if the body has errors.
  typed::Body* run();
  [[nodiscard]] bool has_constant_patterns() const { return has_constant_patterns_; }

 private:
  friend class Coercion;
  friend class MethodProbe;
  friend class PatternTyper;
  friend class CaptureFinder;
  friend class Writeback;

  struct VariantPath {
    const Def* variant = nullptr;  // Null after an error.
    Ty type = nullptr;
    Ty annotation = nullptr;
  };

  // typer.cpp
  Expr* make(ExprKind kind, Ty type, Span span, std::vector<Expr*> operands = {});
  Expr* implicit(ExprKind kind, Ty type, Expr* operand);
  Expr* implicit_borrow(Expr* place, bool is_mut);
  Expr* implicit_cast(typed::CastKind cast, Ty type, Expr* operand);
  Expr* error_expr(Span span);
  Expr* error(Span span, ErrorKind kind, std::string message);
  template <class... Values>
    requires(sizeof...(Values) > 0)
  Expr* error(Span span, ErrorKind kind, fmt::format_string<Values...> message,
              Values&&... values) {
    return error(span, kind, fmt::format(message, std::forward<Values>(values)...));
  }
  void mismatch(Span span, Ty expected, Ty found);
  bool demand(Span span, Ty expected, Ty found);
  [[nodiscard]] bool references_error(Ty type) const;
  [[nodiscard]] bool is_tainted() const;
  [[nodiscard]] std::string show(Ty type) const;
  [[nodiscard]] bool is_type_var(Ty type) const;
  [[nodiscard]] bool is_integer(Ty type) const;
  [[nodiscard]] bool is_float(Ty type) const;
  [[nodiscard]] Edition edition(Span span) const;
  [[nodiscard]] const Def& lang(std::string_view name) const;
  [[nodiscard]] bool is_lang_type(Ty type, std::string_view name) const;
  void solve();
  Ty resolve_with_obligations(Ty type);
  Ty structurally_resolve(Ty type, Span span);
  Ty normalise_written(Ty written, Span span);
  Ty instantiate(Ty term, Args args, Span span);
  [[nodiscard]] static Ty user_annotation(Ty written);
  bool may_implement(const Def& trait, Args args, Span span);

  // blame.cpp
  void blame_closure_result(Fault& fault, Predicate unmet) const;
  void report_unmet(const Obligation& failure);
  void blame_argument(Fault& fault, Ty subject) const;

  // infer_body.cpp
  void infer_function();
  void infer_constant();
  Ty replace_opaques_with_vars(Ty type, Span span);
  Ty reveal_own_opaques(Ty type);
  bool unify(Ty expected, Ty found);
  void finish();
  void fall_back();
  void check_sized();

  // infer_default.cpp
  void infer_default(Ty field_type);

  // infer_expr.cpp
  Expr* infer(const ast::Expr& expr, Expect expect = {});
  Expr* infer_coerced(const ast::Expr& expr, Ty target);
  Expr* infer_exactly(const ast::Expr& expr, Ty target);
  Expect rvalue_hint(Ty type);
  Expr* infer_literal(const ast::Literal& literal, Span span, Expect expect, bool is_negated);
  Expr* infer_node(const ast::Literal& node, const ast::Expr& expr, Expect expect);
  Expr* infer_node(const ast::Paren& node, const ast::Expr& expr, Expect expect);
  Expr* infer_node(const ast::Borrow& node, const ast::Expr& expr, Expect expect);
  Expr* infer_node(const ast::Tuple& node, const ast::Expr& expr, Expect expect);
  Expr* infer_node(const ast::Array& node, const ast::Expr& expr, Expect expect);
  Expr* infer_node(const ast::Repeat& node, const ast::Expr& expr, Expect expect);
  Ty expected_element(Expect expect);
  void check_repeats();

  // infer_control.cpp
  Expr* infer_node(const ast::Block& node, const ast::Expr& expr, Expect expect);
  Expr* infer_node(const ast::Let& node, const ast::Expr& expr, Expect expect);
  Expr* infer_node(const ast::If& node, const ast::Expr& expr, Expect expect);
  Expr* infer_node(const ast::Match& node, const ast::Expr& expr, Expect expect);
  Expr* infer_node(const ast::Loop& node, const ast::Expr& expr, Expect expect);
  Expr* infer_node(const ast::Break& node, const ast::Expr& expr, Expect expect);
  Expr* infer_node(const ast::Continue& node, const ast::Expr& expr, Expect expect);
  Expr* infer_node(const ast::Return& node, const ast::Expr& expr, Expect expect);
  void infer_statement(const ast::Stmt& statement, Expr& block);
  void infer_let(const ast::LetStmt& let, typed::Stmt& result);
  Expect adjust_for_branches(Expect expect);
  CoerceMany coerce_many_for(Expect expect);
  Breakable& breakable(const ast::Expr* source, Span span);

  // infer_path.cpp
  Expr* infer_node(const ast::PathExpr& node, const ast::Expr& expr, Expect expect);
  Expr* value_path(const ast::Path& path, const Def* scope);
  Expr* defined_value(const ast::Path& path);
  Expr* trait_value(const ast::Path& path, const Def& trait, std::size_t trait_segments);
  Expr* relative_value(const ast::Path& path, const Def* scope);
  Expr* constructor(const VariantPath& named, Span span);
  Expr* item_value(const Def& item, Args written, Span span);
  Args container_args(const Pick& pick, Ty self_type, Span span);
  [[nodiscard]] bool is_foreign_non_exhaustive(const Def& variant) const;
  VariantPath variant_path(const ast::Path& path);
  VariantPath enum_variant(const ast::Path& path);
  VariantPath instantiate_variant(const Def& variant, Ty written, Span span);

  // infer_place.cpp
  Expr* infer_node(const ast::Field& node, const ast::Expr& expr, Expect expect);
  Expr* infer_node(const ast::Index& node, const ast::Expr& expr, Expect expect);
  Expr* infer_node(const ast::Assign& node, const ast::Expr& expr, Expect expect);
  Expr* select_field(Expr* base, const ast::Ident& name, Span span);
  Expr* no_such_field(Ty type, const ast::Ident& name);
  Expr* overloaded_index(Expr* base, Expr* index, bool unsizes, Span span);
  std::optional<DerefStep> deref_step(Ty type, Span span);
  bool deref_guides_inference(Ty type, Span span);
  std::vector<DerefStep> deref_steps(Ty type, Span span, bool may_guide = true);
  void use_builtin_indexing();
  Expr* assign_to_unit(Expr* unit, const ast::Assign& node, Span span);
  Expr* apply_deref(Expr* pointer, const DerefStep& step);
  Expr* apply_derefs(Expr* value, std::span<const DerefStep> steps, std::size_t count);
  void use_mutably(Expr* place);
  const Def* field_named(const Def& variant, Symbol name);

  // postponed.cpp
  Expr* postpone_field(Expr* base, const ast::Ident& name, Span span);
  bool postpone_assignment(Expr* assignment);
  void settle_postponed();
  void guess_postponed(Ty variable);

  // infer_operator.cpp
  Expr* infer_node(const ast::Unary& node, const ast::Expr& expr, Expect expect);
  Expr* infer_node(const ast::Binary& node, const ast::Expr& expr, Expect expect);
  Expr* infer_operator(BinaryOp op, Span op_span, Expr* node, const ast::Expr& right);
  Ty primitive_result(BinaryOp op, Ty left, Ty right);
  Expr* trait_method(const Def& trait, std::string_view name, Args args, Span span);
  Expr* call_of(Expr* function, std::vector<Expr*> args, Span span);
  void resolve_operators();

  // infer_call.cpp
  Expr* infer_node(const ast::Call& node, const ast::Expr& expr, Expect expect);
  Expr* infer_node(const ast::MethodCall& node, const ast::Expr& expr, Expect expect);
  Ty callable_signature(Ty callee, Span span);
  Expr* overloaded_call(Expr* callee, const ast::Call& node, Span span, Expect expect);
  void call_through(Expr& call, ClosureKind kind);
  void infer_arguments(Expr& call, Args params, std::span<ast::Expr* const> args, Expect expect,
                       ErrorKind count_kind, bool is_variadic = false);
  Expr* infer_variadic_argument(const ast::Expr& argument);
  Expr* error_call(std::span<ast::Expr* const> args, Span span);
  Expr* adjust_receiver(Expr* receiver, std::span<const DerefStep> steps, const Pick& pick);

  // lookup.cpp. These report their own failure, and then give no item.
  Pick find_method(std::span<const DerefStep> steps, const ast::Ident& name, const Def* scope);
  Pick find_associated(Ty type, const ast::Ident& name, const Def* scope);
  bool has_method(Ty type, const ast::Ident& name);
  bool finds_method(std::span<const DerefStep> steps, const ast::Ident& name, const Def* scope);

  // infer_closure.cpp
  Expr* infer_node(const ast::Closure& node, const ast::Expr& expr, Expect expect);
  Expr* infer_node(const ast::ConstBlock& node, const ast::Expr& expr, Expect expect);
  std::vector<Predicate> bounds_expected(Ty expected);
  Ty async_signature(const ast::Expr& block, std::span<const Predicate> bounds);
  Ty closure_signature(const ast::Closure& node, Ty expected, typed::Closure& closure);
  void infer_inner_body(typed::Closure& closure, const ast::Expr& value, Ty result);

  // infer_struct.cpp
  Expr* infer_node(const ast::StructLiteral& node, const ast::Expr& expr, Expect expect);
  bool infer_written_fields(const ast::StructLiteral& node, Expr& literal);
  void complete_literal(const ast::StructLiteral& node, Expr& literal);
  Expr* take_default(const Def& field, const Expr& literal);

  // infer_cast.cpp
  Expr* infer_node(const ast::Cast& node, const ast::Expr& expr, Expect expect);
  void check_cast(Expr& cast);
  void check_pointer_cast(Expr& cast, Ty from, Ty to);
  std::optional<ErrorKind> object_cast_error(Ty from, Ty to);

  // infer_pattern.cpp. A `ref mut` in the pattern makes a mutable use of `scrutinee`.
  typed::Pattern* infer_pattern(const ast::Pattern& pattern, Ty type, Expr* scrutinee = nullptr,
                                bool is_irrefutable = false);

  // pattern_fields.cpp. The field that each part names, or null after an error.
  std::vector<const Def*> check_pattern_fields(const ast::StructPattern& node, const Def& variant,
                                               Span span);

  // coerce.cpp
  bool try_coerce(Expr*& value, Ty target, bool allows_two_phase = false);
  void coerce(Expr*& value, Ty target, bool allows_two_phase = false);
  void join(CoerceMany& merge, Expr*& value);
  void join_unit(CoerceMany& merge, Span span);
  bool join_as_pointers(CoerceMany& merge, Expr*& value);
  Ty pointer_for(Ty function, Span span);

  // captures.cpp, witness.cpp, writeback.cpp, literal_values.cpp
  void find_captures(typed::Closure& closure);
  void find_witness(const typed::Closure& coroutine);
  void write_back();
  void check_literals();

  World& world_;
  Context& context_;
  const Def& owner_;
  const Common& common_;
  Inference inference_;
  Converter converter_;
  typed::Body& body_;
  std::size_t faults_before_;
  bool has_error_type_ = false;
  bool has_constant_patterns_ = false;

  // Where the walk is.
  EnclosingBody enclosing_;
  bool in_tuple_pattern_ = false;
  const ast::Expr* callee_ = nullptr;  // Of the call that was entered last.
  bool diverges_ = false;
  LintLevel lint_level_;
  std::unordered_map<const ast::BindingPattern*, typed::Variable*> variables_;
  std::unordered_map<const Def*, std::unordered_map<Symbol, const Def*>> field_tables_;

  DeferredChecks deferred_;
  BlameHints blame_;
  PostponedFields postponed_;
  FieldDefaultState default_;
};

void set_coroutine_witness(World& world, const Def& coroutine, Ty types);
void set_closure_kind(World& world, const Def& closure, ClosureKind kind);

}  // namespace fieldspec::types

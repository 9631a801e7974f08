// The pass that gives each path, lifetime and label its meaning. The scopes that it searches are
// the chain of definitions around the point that it has reached.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/resolve/collect.h"
#include "oracle/resolve/locals.h"
#include "oracle/resolve/lookup.h"
#include "oracle/syntax/visitor.h"

namespace fieldspec::resolve {

// The place in which a path stands, which decides what it may name.
enum class Role : std::uint8_t {
  kType,
  kTrait,
  kRecord,  // Before the braces of a struct literal or pattern.
  kValue,
  kUnitPattern,
  kTuplePattern,
  kAssignedCall,  // A tuple pattern that was written on the left of `=`.
};

inline bool is_lone_name(const ast::Path& path) {
  return path.segments.size() == 1 && path.self_type == nullptr && !path.is_global &&
         path.segments[0].args == nullptr;
}

class Resolver final : public syntax::Visitor {
 public:
  // `serial` is the number of the next definition, and is counted up.
  Resolver(World& world, Crate& crate, std::uint32_t& serial);

  // False if an error outside any body leaves too little to trust.
  bool resolve_root();
  void resolve_library_item(ast::Item& item);
  void resolve_function_body(Def& function);

  void visit_item(ast::Item& item) override;
  void visit_bound(ast::Bound& bound) override;
  void visit_type(ast::Type& type) override;
  void visit_expr(ast::Expr& expr) override;
  void visit_stmt(ast::Stmt& statement) override;
  void visit_arm(ast::Arm& arm) override;

 private:
  // Sets a member until the end of a C++ scope.
  template <class T>
  class Setting {
   public:
    Setting(T& slot, std::type_identity_t<T> value)
        : slot_(&slot), old_(std::exchange(slot, value)) {}
    Setting(const Setting&) = delete;
    Setting& operator=(const Setting&) = delete;
    ~Setting() { *slot_ = old_; }

   private:
    T* slot_;
    T old_;
  };

  // What `impl Trait` stands for here.
  enum class ImplTrait : std::uint8_t { kNothing, kParameter, kOpaque };

  // A construct that `break` can leave, or one that it cannot cross.
  struct Exit {
    enum class Kind : std::uint8_t { kLoop, kCondition, kBlock, kClosure, kBody };
    Kind kind;
    const ast::Expr* expr = nullptr;
    const ast::Lifetime* label = nullptr;
    std::size_t time = 0;
  };

  // What the first name of a path means, and the innermost boundaries that lie in between.
  struct Found {
    ast::Res res;
    Binding binding;
    bool is_value = false;
    const Def* outside_item = nullptr;
    const Def* outside_constant = nullptr;
    const Def* outside_default = nullptr;

    [[nodiscard]] bool is_known() const { return res.kind != ast::Res::Kind::kNone || binding; }
  };

  struct Variables;

  // resolver.cpp
  void fail(Span span, ErrorKind kind, std::string message);
  template <class... Values>
    requires(sizeof...(Values) > 0)
  void fail(Span span, ErrorKind kind, fmt::format_string<Values...> message, Values&&... values) {
    fail(span, kind, fmt::format(message, std::forward<Values>(values)...));
  }
  void fail(const Rule& rule, Fault fault);
  void enlist(Def& def);
  Def& add_def(DefKind kind, Symbol name, Span span);
  void check_imports_under(Def& scope);

  // resolve_items.cpp
  void resolve_item(ast::Item& item);
  void resolve_members(const std::vector<ast::Item*>& items);
  void resolve_fields(Def& variant);
  void resolve_default(Def& field);
  void resolve_function(ast::Function& function);
  void resolve_body(std::span<ast::Param> params, ast::Expr* body);
  Def& resolve_constant(ast::AnonConst& constant, DefKind kind, bool is_repeat_count = false);

  // resolve_generics.cpp
  Def& define_param(ast::GenericParam& param, std::span<Def* const> earlier);
  void resolve_generics(ast::Generics& generics);
  void resolve_param(ast::GenericParam& param);
  void open_binder(std::vector<ast::GenericParam>& binder);
  void resolve_lifetime(ast::Lifetime& lifetime);
  void resolve_args(ast::GenericArgs& args);
  void resolve_argument(ast::GenericArg& arg);
  void resolve_capture(ast::GenericArg& captured);
  void resolve_impl_trait(ast::Type& type, ast::ImplType& node);

  // resolve_names.cpp
  Found find_name(const ast::Ident& name, Space space, bool may_be_new = false);
  Found find_lifetime(Symbol name);
  static void note_boundary(const Def& left, Found& found);
  bool check_reach(const Found& found, const ast::Ident& name);
  bool check_param_use(const Found& found, const ast::Ident& name);
  bool check_use_in_constant(const Found& found, const ast::Ident& name);

  // resolve_paths.cpp
  void resolve_path(ast::Path& path, Role role);
  void resolve_qualified(ast::Path& path, Role role);
  ast::Res resolve_fitting(const ast::Path& path, Segments segments, Role role);
  ast::Res resolve_segments(const ast::Path& path, Segments segments, Role role);
  ast::Res finish_walk(const ast::Path& path, Segments segments, const Walk& walk, Role role);
  void report_missing(const ast::Path& path, Segments segments, const Walk& walk, Role role);
  [[nodiscard]] bool has_failed_glob(const Def* scope);

  // resolve_patterns.cpp
  void declare_pattern(ast::Pattern& pattern);
  void declare_params(std::span<ast::Param> params);
  void declare(const Variables& variables);
  void gather(ast::Pattern& pattern, Variables& variables);
  void gather_binding(ast::Pattern& pattern, Variables& variables);
  void gather_alternatives(ast::OrPattern& pattern, Variables& variables);
  void merge(Variables& into, const Variables& from, ErrorKind kind);

  // resolve_exprs.cpp
  void resolve_control(ast::Expr& expr);
  void enter_scope(ast::Expr& block, Def& scope);
  void resolve_block(ast::Expr& expr, ast::Block& block);
  void resolve_loop(ast::Expr& expr, ast::Loop& loop);
  void resolve_closure(ast::Expr& expr, ast::Closure& closure);
  const ast::Expr* jump_target(const std::optional<ast::Lifetime>& label, Span span);
  const ast::Expr* labelled_target(const ast::Ident& label);

  Crate* crate_;
  std::uint32_t* serial_;
  Collector collector_;
  std::vector<Symbol> macros_;  // Those in textual scope, to choose the code of an error.
  Hygiene hygiene_;
  Locals locals_;
  std::vector<Exit> exits_;
  std::vector<Def*> binders_;  // The lifetimes of the `for<..>`s around.
  std::vector<const Def*> repeat_counts_;

  Def* owner_ = nullptr;  // The innermost definition.
  bool is_in_body_ = false;
  ImplTrait impl_trait_ = ImplTrait::kNothing;
  const Def* current_param_ = nullptr;            // Whose default or type is being resolved.
  std::vector<Fault>* default_faults_ = nullptr;  // Within a field's default, the spec names them.
  bool is_sound_ = true;
};

}  // namespace fieldspec::resolve

// Which borrowed values are constant enough to be given the `'static` lifetime.
#pragma once

#include <optional>
#include <unordered_map>

#include "oracle/flow/qualifs.h"
#include "oracle/types/env.h"
#include "oracle/types/typed.h"

namespace fieldspec::flow::build {

// Whether the whole body is evaluated at compile time.
bool is_constant_body(const Def& owner);

class Promotion {
 public:
  Promotion(World& world, const types::ParamEnv& env, const Def& owner)
      : world_(world), env_(env), owner_(owner) {}

  // The value that `borrow` promotes, or null. The borrow is of it or of a part of it. A call can
  // panic, so it is promoted only where `always_runs`: before the body's first branch.
  const typed::Expr* promoted_by(const typed::Expr& borrow, bool always_runs);

  // The same for a shared borrow of `borrowed`.
  const typed::Expr* promoted_root(const typed::Expr& borrowed, bool always_runs);

 private:
  bool is_constant(const typed::Expr& expr);
  bool decide_constant(const typed::Expr& expr);
  bool is_constant_borrow(const typed::Expr& borrow);
  bool is_constant_call(const typed::Expr& call);
  bool cannot_fail(const typed::Expr& division);
  bool is_in_bounds(const typed::Expr& element);
  std::optional<u128> bits_of(const typed::Expr& operand);
  bool may_have(Qualif qualif, const typed::Expr& expr);

  World& world_;
  const types::ParamEnv& env_;
  const Def& owner_;
  std::unordered_map<const typed::Expr*, bool> known_;
  bool always_runs_ = false;
};

}  // namespace fieldspec::flow::build

// Which borrowed values are constant enough to be given the `'static` lifetime.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "oracle/types/body/typed.h"
#include "oracle/types/env.h"

namespace fieldspec::flow::build {

// Whether the whole body is evaluated at compile time.
bool is_constant_body(const Def& owner);

class Promotion {
 public:
  Promotion(World& world, const types::ParamEnv& env, const Def& owner)
      : world_(world), env_(env), owner_(owner) {}

  // The value that `borrow` promotes, or null. The borrow is of it or of a part of it.
  const typed::Expr* promoted_by(const typed::Expr& borrow);

  // The same for a shared borrow of `borrowed`.
  const typed::Expr* promoted_root(const typed::Expr& borrowed);

 private:
  // What keeps a value from being shared for ever.
  enum class Trait : std::uint8_t { kNeedsDrop, kHasCell };

  bool is_constant(const typed::Expr& expr);
  bool decide_constant(const typed::Expr& expr);
  bool is_constant_borrow(const typed::Expr& borrow);
  bool is_constant_call(const typed::Expr& call);
  bool cannot_fail(const typed::Expr& division);
  bool may_have(Trait trait, const typed::Expr& expr, const types::ParamEnv& env);
  bool constant_may_have(Trait trait, const Def& constant);

  World& world_;
  const types::ParamEnv& env_;
  const Def& owner_;
  std::unordered_map<const typed::Expr*, bool> known_;
  std::vector<const Def*> open_constants_;
};

}  // namespace fieldspec::flow::build

// A body as the list of what it does to places, which is all that most checks need to know.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "oracle/flow/places.h"
#include "oracle/flow/points.h"
#include "oracle/types/env.h"

namespace fieldspec::flow {

struct Access {
  enum class Kind : std::uint8_t {
    kCopy,
    kMove,
    kVariant,  // Reads which variant an enum is.
    kLength,
    kFakeRead,  // Must be initialised, but is not read.
    kMention,   // Only keeps its local live.
    kBorrow,
    kActivate,  // The first use of a two-phase borrow of the place.
    kWrite,
    kDrop,
    kLive,
    kDead,
  };
  Kind kind;
  Point point;
  PlaceView place;
  Span span;
  // Null in a terminator and in unwinding. For kActivate, the statement that made the borrow.
  const mir::Statement* statement = nullptr;
  // Where a closure is made that takes the place, and which of its captures this is.
  const typed::Expr* closure = nullptr;
  const typed::Capture* capture = nullptr;
  bool is_unique = false;  // A closure borrows mutably through a variable that is not `mut`.

  [[nodiscard]] bool is(Kind other) const { return kind == other; }
  [[nodiscard]] mir::BorrowKind borrow() const {
    return is_unique ? mir::BorrowKind::kUnique : statement->value.borrow;
  }
  [[nodiscard]] bool borrows_mutably() const;
  // A written assignment, which drops the old value.
  [[nodiscard]] bool replaces() const {
    return is(Kind::kWrite) && statement->kind == mir::Statement::Kind::kReplace;
  }
};

using AccessList = std::span<const Access* const>;

// Those of a list in the order of its points that lie within `points`.
AccessList within(AccessList list, Interval points);

// What every check of one graph starts from.
class Subject {
 public:
  Subject(World& owner_world, const mir::Body& graph, const Def& item);
  Subject(const Subject&) = delete;
  Subject& operator=(const Subject&) = delete;

  World& world;
  const mir::Body& body;
  const types::ParamEnv& env;
  const Points points;

  // Each in the order of their points.
  [[nodiscard]] std::span<const Access> accesses() const { return accesses_; }
  [[nodiscard]] std::span<const Access> accesses_in(Interval range) const;
  [[nodiscard]] AccessList accesses_of(mir::LocalId local) const;

  [[nodiscard]] Ty type_of(PlaceView place) const { return flow::type_of(body, place); }
  [[nodiscard]] bool needs_drop(Ty type) const { return types::needs_drop(world, env, type); }
  [[nodiscard]] bool is_param(mir::LocalId local) const {
    return local != mir::kResult && local <= body.param_count;
  }
  // Where the local may still hold what it was given just before one of `starts`.
  [[nodiscard]] IntervalSet points_holding(mir::LocalId local, std::span<const Point> starts) const;

 private:
  void index_by_local();

  std::vector<Access> accesses_;
  std::vector<const Access*> by_local_;
  std::vector<std::uint32_t> first_of_local_;
};

}  // namespace fieldspec::flow

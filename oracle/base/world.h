// Everything that the phases share. A world outlives one check: it keeps the modelled library, and
// what has been worked out about it, for the next. Nodes of earlier programs stay in the arena,
// unreachable, until the oracle replaces the world.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <type_traits>
#include <vector>

#include "oracle/base/arena.h"
#include "oracle/base/source_map.h"
#include "oracle/base/symbol.h"

namespace fieldspec {

class Context;
struct Crate;

class World {
 public:
  World();
  World(const World&) = delete;
  World& operator=(const World&) = delete;
  ~World();

  Arena arena;
  SourceMap sources;
  Crate* std_crate = nullptr;  // `core` and `alloc` are modules of it.
  std::vector<Crate*> crates;  // Of the current program: dependencies first, the root last.

  Symbol intern(std::string_view text);
  Context& context() { return *context_; }

  // A phase's own tables, made on first use from `World&` or from nothing. `kept` lives as long as
  // the world: store an entry only once it is complete, and none that a later program could make
  // untrue. `scratch` is made anew for each check.
  template <class State>
  State& kept() {
    return state<State>(kept_);
  }
  template <class State>
  State& scratch() {
    return state<State>(scratch_);
  }

  // For recursion whose depth the input decides: throws LimitExceeded before the stack runs out.
  void guard_stack(Span span) const;

  // Call it near the base of the stack that the check runs on.
  void begin_check(Context& context);
  // Forgets the program. Only what is `kept`, and the arena, then hold memory.
  void end_check();

 private:
  struct Slot {
    const void* key;
    std::shared_ptr<void> state;
  };
  class Interner;

  template <class State>
  static constexpr char kKey = 0;

  template <class State>
  State& state(std::vector<Slot>& slots) {
    for (const Slot& slot : slots) {
      if (slot.key == &kKey<State>) return *static_cast<State*>(slot.state.get());
    }
    std::shared_ptr<State> made;
    if constexpr (std::is_aggregate_v<State> || !std::is_constructible_v<State, World&>) {
      made = std::make_shared<State>();
    } else {
      made = std::make_shared<State>(*this);
    }
    slots.push_back({&kKey<State>, made});
    return *made;
  }

  std::unique_ptr<Interner> interner_;
  std::vector<Slot> kept_;
  std::vector<Slot> scratch_;
  Context* context_ = nullptr;
  std::uintptr_t stack_base_ = 0;
};

}  // namespace fieldspec

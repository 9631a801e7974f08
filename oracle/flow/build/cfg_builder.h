// A graph under construction: its blocks, and the scopes that decide what is dropped and when.
#pragma once

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "oracle/flow/mir.h"

namespace fieldspec::flow::build {

using mir::BlockId;
using mir::LocalId;
using mir::Operand;
using mir::Place;
using mir::Projection;
using mir::Rvalue;
using mir::Statement;
using types::Ty;
using types::TyKind;

// An index into the stack of open scopes.
using ScopeId = std::size_t;

// Somewhere to jump to, outside the scope `scope` and all within it.
struct Exit {
  BlockId block;
  ScopeId scope;
};

// Whether computing it can panic, in a build with overflow checks.
bool may_panic(const Rvalue& value);

class CfgBuilder {
 public:
  // What the end of a scope does to a local.
  enum class Action : std::uint8_t {
    kEndStorage,
    kDrop,
    kDropUnlessUsed,  // An operand, which only a jump or a panic can leave in its temporary.
  };

  CfgBuilder();

  mir::Body& body() { return body_; }
  LocalId add_local(const mir::Local& local);

  BlockId add_block();
  [[nodiscard]] BlockId current() const { return current_; }
  void resume(BlockId block) { current_ = block; }
  void emit(Statement statement);
  // For a statement that can panic: it gets an edge to the cleanup of all that is in scope.
  void emit_unwinding(Statement statement);
  void emit(Statement::Kind kind, Place place, Span span);
  void assign(LocalId local, Rvalue value, Span span);

  // These end the current block, and leave none until `resume`.
  void terminate(mir::Terminator terminator);
  void jump(BlockId target);
  void leave(Exit exit);
  // A block from which `exit` is taken, as if from here.
  BlockId route_to(Exit exit);
  // Goes on where `place` has the bits or the variant number `value`.
  void continue_if(Place place, u128 value, BlockId otherwise, Span span);
  // Goes on, though the flow checks must assume that `other` may be taken.
  void false_edge(BlockId other);
  // Goes on in a block that nothing reaches.
  void diverge();
  // Whether control may have taken another way than the one that leads here.
  [[nodiscard]] bool has_branched() const { return has_branched_; }
  void note_branch() { has_branched_ = true; }

  ScopeId open_scope(Span span);
  // The scope that would be opened next.
  [[nodiscard]] ScopeId next_scope() const { return scopes_.size(); }
  // Closes `scope` and all within it.
  void close_scope(ScopeId scope);
  void schedule(ScopeId scope, LocalId local, Action action);

  // What a panic here would drop.
  mir::CleanupId cleanup();

 private:
  static constexpr std::uint32_t kNoStep = UINT32_MAX;

  struct Entry {
    LocalId local;
    Action action;
    mir::CleanupId below = mir::kNoCleanup;  // What is left to drop if its own drop panics.
  };

  // A scope's part of a list that runs outwards through all scopes. Lists share their tails, so a
  // part is linked again only when an outer scope has grown.
  struct Links {
    std::uint32_t base = kNoStep;
    std::uint32_t top = kNoStep;
    std::size_t count = 0;  // How many of the scope's entries it covers.
  };

  struct Scope {
    Span end;
    std::vector<Entry> entries = {};
    Links unwinding = {};
    Links leaving = {};
  };

  // One step of a jump out of scopes.
  struct Step {
    Entry entry;
    Span span;
    std::uint32_t next;
  };

  template <class Link>
  std::uint32_t relink(Links Scope::* list, ScopeId& first_stale, Link link);

  std::uint32_t first_step();
  std::uint32_t last_step(Exit exit);
  void perform(const Entry& entry, Span span);

  mir::Body body_;
  BlockId current_ = 0;
  bool has_branched_ = false;
  std::vector<Scope> scopes_;
  ScopeId stale_unwinding_ = 0;
  ScopeId stale_leaving_ = 0;
  std::vector<Step> steps_;
  // The block that performs a step on the way to a target. Jumps share these, so that many
  // `return`s past many variables stay linear.
  std::unordered_map<std::uint64_t, BlockId> step_blocks_;
};

}  // namespace fieldspec::flow::build

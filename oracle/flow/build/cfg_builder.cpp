// Blocks, scopes, drops and cleanups.
#include "oracle/flow/build/cfg_builder.h"

#include <algorithm>
#include <utility>

namespace fieldspec::flow::build {

using mir::Terminator;

bool may_panic(const Rvalue& value) {
  switch (value.kind) {
    case Rvalue::Kind::kCall:
      return true;
    case Rvalue::Kind::kUnary:
      return value.unary == UnaryOp::kNeg && value.type->is(TyKind::kInt);
    case Rvalue::Kind::kBinary:
      // Strings are compared by a call.
      if (value.operands[0].type->is(TyKind::kRef)) return true;
      return value.type->is(TyKind::kInt) && value.binary != BinaryOp::kBitAnd &&
             value.binary != BinaryOp::kBitOr && value.binary != BinaryOp::kBitXor;
    default:
      return false;
  }
}

CfgBuilder::CfgBuilder() { add_block(); }

LocalId CfgBuilder::add_local(const mir::Local& local) {
  body_.locals.push_back(local);
  return static_cast<LocalId>(body_.locals.size() - 1);
}

BlockId CfgBuilder::add_block() {
  body_.blocks.emplace_back();
  return static_cast<BlockId>(body_.blocks.size() - 1);
}

void CfgBuilder::emit(Statement statement) {
  body_.blocks[current_].statements.push_back(std::move(statement));
}

void CfgBuilder::emit_unwinding(Statement statement) {
  statement.cleanup = cleanup();
  emit(std::move(statement));
}

void CfgBuilder::emit(Statement::Kind kind, Place place, Span span) {
  emit({.kind = kind, .span = span, .place = std::move(place)});
}

void CfgBuilder::assign(LocalId local, Rvalue value, Span span) {
  const mir::CleanupId on_panic = may_panic(value) ? cleanup() : mir::kNoCleanup;
  emit({.cleanup = on_panic, .span = span, .place = {local}, .value = std::move(value)});
}

void CfgBuilder::terminate(Terminator terminator) {
  if (terminator.targets.size() > 1) note_branch();
  body_.blocks[current_].terminator = std::move(terminator);
}

void CfgBuilder::jump(BlockId target) {
  terminate({.kind = Terminator::Kind::kGoto, .targets = {target}});
}

void CfgBuilder::continue_if(Place place, u128 value, BlockId otherwise, Span span) {
  const BlockId next = add_block();
  terminate({Terminator::Kind::kSwitch, span, std::move(place), {value}, {next, otherwise}});
  resume(next);
}

void CfgBuilder::false_edge(BlockId other) {
  const BlockId next = add_block();
  terminate({.kind = Terminator::Kind::kGoto, .targets = {next, other}});
  resume(next);
}

void CfgBuilder::diverge() { resume(add_block()); }

ScopeId CfgBuilder::open_scope(Span span) {
  if (span.hi > span.lo) span.lo = span.hi - 1;
  scopes_.push_back({span});
  return scopes_.size() - 1;
}

void CfgBuilder::close_scope(ScopeId scope) {
  while (scopes_.size() > scope) {
    const Scope& last = scopes_.back();
    if (!last.entries.empty()) cleanup();
    for (auto entry = last.entries.rbegin(); entry != last.entries.rend(); ++entry) {
      if (entry->action != Action::kDropUnlessUsed) perform(*entry, last.end);
    }
    scopes_.pop_back();
    stale_unwinding_ = std::min(stale_unwinding_, scopes_.size());
    stale_leaving_ = std::min(stale_leaving_, scopes_.size());
  }
}

void CfgBuilder::schedule(ScopeId scope, LocalId local, Action action) {
  scopes_[scope].entries.push_back({local, action});
  if (action != Action::kEndStorage) stale_unwinding_ = std::min(stale_unwinding_, scope);
  stale_leaving_ = std::min(stale_leaving_, scope);
}

void CfgBuilder::perform(const Entry& entry, Span span) {
  const bool drops = entry.action != Action::kEndStorage;
  body_.blocks[current_].statements.push_back(
      {.kind = drops ? Statement::Kind::kDrop : Statement::Kind::kDead,
       .cleanup = entry.below,
       .span = span,
       .place = {entry.local}});
}

// Brings one of the two lists up to date, and returns its head.
template <class Link>
std::uint32_t CfgBuilder::relink(Links Scope::* list, ScopeId& first_stale, Link link) {
  std::uint32_t top = first_stale == 0 ? kNoStep : (scopes_[first_stale - 1].*list).top;
  for (; first_stale < scopes_.size(); ++first_stale) {
    Scope& scope = scopes_[first_stale];
    Links& links = scope.*list;
    if (links.base != top) links = {.base = top, .top = top};
    for (; links.count < scope.entries.size(); ++links.count) {
      links.top = link(scope, scope.entries[links.count], links.top);
    }
    top = links.top;
  }
  return top;
}

mir::CleanupId CfgBuilder::cleanup() {
  static_assert(kNoStep == mir::kNoCleanup);
  return relink(&Scope::unwinding, stale_unwinding_,
                [&](const Scope&, Entry& entry, mir::CleanupId below) {
                  if (entry.action == Action::kEndStorage) return below;
                  entry.below = below;
                  body_.cleanups.push_back({entry.local, below});
                  return static_cast<mir::CleanupId>(body_.cleanups.size() - 1);
                });
}

std::uint32_t CfgBuilder::first_step() {
  cleanup();
  return relink(&Scope::leaving, stale_leaving_,
                [&](const Scope& scope, const Entry& entry, std::uint32_t next) {
                  steps_.push_back({entry, scope.end, next});
                  return static_cast<std::uint32_t>(steps_.size() - 1);
                });
}

BlockId CfgBuilder::route_to(Exit exit) {
  if (first_step() == last_step(exit)) return exit.block;
  const BlockId here = current_;
  const BlockId route = add_block();
  resume(route);
  leave(exit);
  resume(here);
  return route;
}

// The first step that is not on the way to `exit`.
std::uint32_t CfgBuilder::last_step(Exit exit) {
  const std::uint32_t first = first_step();
  return exit.scope < scopes_.size() ? scopes_[exit.scope].leaving.base : first;
}

void CfgBuilder::leave(Exit exit) {
  constexpr unsigned kStepsPerBlock = 8;
  std::uint32_t step = first_step();
  const std::uint32_t end = last_step(exit);
  // Most jumps leave little behind, and are quicker to run without a block for each step.
  for (unsigned done = 0; step != end; step = steps_[step].next, ++done) {
    if (done >= kStepsPerBlock) {
      const auto [shared, is_new] =
          step_blocks_.try_emplace(std::uint64_t{step} << 32U | exit.block);
      if (is_new) shared->second = add_block();
      jump(shared->second);
      if (!is_new) return;
      resume(shared->second);
    }
    perform(steps_[step].entry, steps_[step].span);
  }
  jump(exit.block);
}

}  // namespace fieldspec::flow::build

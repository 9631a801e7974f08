// Walks a graph from its entry.
#include "oracle/eval/reach.h"

#include <algorithm>
#include <optional>
#include <span>
#include <unordered_set>

#include "oracle/eval/constants.h"
#include "oracle/eval/failure.h"
#include "oracle/specs/hooks.h"

namespace fieldspec::eval {
namespace {

template <class Successors>
std::vector<const mir::Block*> blocks_from_entry(const mir::Body& body,
                                                 const Successors& successors) {
  std::vector<bool> is_seen(body.blocks.size(), false);
  std::vector<const mir::Block*> blocks{body.blocks.data()};
  is_seen[0] = true;
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    for (const mir::BlockId next : successors(*blocks[i])) {
      if (!is_seen[next]) blocks.push_back(&body.blocks[next]);
      is_seen[next] = true;
    }
  }
  return blocks;
}

std::vector<const typed::Expr*> constants_in(const std::vector<const mir::Block*>& blocks) {
  std::vector<const typed::Expr*> constants;
  for (const mir::Block* block : blocks) {
    for (const mir::Statement& statement : block->statements) {
      for (const mir::Operand& operand : statement.value.operands) {
        if (operand.kind == mir::Operand::Kind::kConstant &&
            (operand.constant->is(typed::Expr::Kind::kConstant) ||
             operand.constant->is(typed::Expr::Kind::kDefault))) {
          constants.push_back(operand.constant);
        }
      }
    }
  }
  return constants;
}

std::optional<u128> bits_of_constant(World& world, const typed::Expr& constant, Args args) {
  if (constant.is(typed::Expr::Kind::kLiteral)) return constant.value;
  if (!constant.is(typed::Expr::Kind::kConstant) || is_open(world, constant, args)) return {};
  try {
    return value_of(world, constant, args)[0].bits();
  } catch (const AlreadyReported&) {
    return {};
  }
}

// The value that the block's switch tests, if the block has just set it to a constant.
std::optional<u128> known_condition(World& world, const mir::Block& block, Args args) {
  const mir::Place& tested = block.terminator.place;
  if (block.terminator.kind != mir::Terminator::Kind::kSwitch || block.statements.empty())
    return {};
  const mir::Statement& last = block.statements.back();
  if (last.kind != mir::Statement::Kind::kAssign || last.place.local != tested.local ||
      !tested.projections.empty() || last.value.kind != mir::Rvalue::Kind::kUse) {
    return {};
  }
  const mir::Operand& operand = last.value.operands[0];
  if (operand.kind != mir::Operand::Kind::kConstant) return {};
  return bits_of_constant(world, *operand.constant, args);
}

}  // namespace

std::vector<const mir::Block*> reachable_blocks(const mir::Body& body) {
  return blocks_from_entry(
      body, [](const mir::Block& block) { return std::span(block.terminator.targets); });
}

std::vector<const typed::Expr*> with_dead_defaults(World& world, const mir::Body& body,
                                                   std::vector<const typed::Expr*> live) {
  const std::unordered_set<const typed::Expr*> is_live(live.begin(), live.end());
  Context& context = world.context();
  for (const typed::Expr* use : body.required_constants) {
    if (use->is(typed::Expr::Kind::kDefault) && !is_live.contains(use) &&
        context.hooks().default_timing(context, {DefaultSite::Kind::kDeadCode, use->span}) ==
            Timing::kCompileTime) {
      live.push_back(use);
    }
  }
  return live;
}

std::vector<const typed::Expr*> constants_needed(World& world, const mir::Body& body) {
  if (body.required_constants.empty()) return {};
  return with_dead_defaults(world, body, constants_in(reachable_blocks(body)));
}

bool needs_open_const_param(World& world, const mir::Body& body, Args args) {
  if (std::ranges::none_of(args, [](Ty arg) { return arg->has(types::Term::kParams); }))
    return false;
  for (const mir::Block* block : reachable_blocks(body)) {
    for (const mir::Statement& statement : block->statements) {
      for (const mir::Operand& operand : statement.value.operands) {
        const typed::Expr* use = operand.constant;
        if (use != nullptr && use->is(typed::Expr::Kind::kConstParam) && is_open(world, *use, args))
          return true;
      }
    }
  }
  return false;
}

std::vector<const typed::Expr*> constants_met(World& world, const mir::Body& body, Args args) {
  if (body.required_constants.empty()) return {};
  return constants_in(blocks_from_entry(body, [&](const mir::Block& block) {
    const mir::Terminator& terminator = block.terminator;
    const std::span targets(terminator.targets);
    if (terminator.kind == mir::Terminator::Kind::kGoto) return targets.first(1);
    const std::optional<u128> condition = known_condition(world, block, args);
    if (!condition) return targets;
    const auto taken = std::ranges::find(terminator.values, *condition) - terminator.values.begin();
    return targets.subspan(static_cast<std::size_t>(taken), 1);
  }));
}

}  // namespace fieldspec::eval

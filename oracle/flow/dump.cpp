// Writes graphs in a notation close to that of rustc's MIR.
#include "oracle/flow/dump.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <string_view>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/flow/flow.h"
#include "oracle/flow/places.h"
#include "oracle/flow/points.h"
#include "oracle/resolve/resolve.h"
#include "oracle/types/terms.h"
#include "oracle/types/types.h"

namespace fieldspec::flow {
namespace {

std::string place_text(const mir::Place& place) {
  using Kind = mir::Projection::Kind;
  std::string text = fmt::format("_{}", place.local);
  for (const mir::Projection& step : place.projections) {
    if (step.kind == Kind::kDeref) {
      text = fmt::format("(*{})", text);
    } else if (step.kind == Kind::kIndex) {
      text += fmt::format("[_{}]", step.index);
    } else if (step.kind == Kind::kElement) {
      text += fmt::format("[{}{}]", step.from_end ? "-" : "", step.index);
    } else if (step.kind == Kind::kSubslice) {
      text += fmt::format("[{}..-{}]", step.index, step.trailing);
    } else if (step.variant != nullptr && step.variant->kind == DefKind::kVariant) {
      text = fmt::format("({} as {}).{}", text, step.variant->name, step.index);
    } else {
      text += fmt::format(".{}", step.index);
    }
  }
  return text;
}

std::string operand_text(const mir::Operand& operand) {
  using Kind = typed::Expr::Kind;
  if (operand.kind == mir::Operand::Kind::kCopy) return "copy " + place_text(operand.place);
  if (operand.kind == mir::Operand::Kind::kMove) return "move " + place_text(operand.place);
  const typed::Expr& constant = *operand.constant;
  if (constant.is(Kind::kFunction)) return resolve::path_of(*constant.type->def);
  if (constant.is(Kind::kConstParam)) return "const " + types::to_string(constant.args[0]);
  if (constant.is(Kind::kDefault)) return "default of " + resolve::path_of(*constant.def->parent);
  if (!constant.is(Kind::kLiteral)) return "const " + resolve::path_of(*constant.def);
  if (constant.type->is(TyKind::kRef)) return fmt::format("const {:?}", constant.text.text());
  return fmt::format("const {}_{}", constant.value, types::to_string(constant.type));
}

std::string rvalue_text(const mir::Rvalue& value) {
  // In the orders of BinaryOp and mir::BorrowKind.
  constexpr std::array<std::string_view, 16> kOperators{
      "+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", "==", "!=", "<", "<=", ">", ">="};
  constexpr std::array<std::string_view, 7> kBorrows{
      "&", "&unique ", "&mut ", "&two-phase ", "&raw const ", "&raw mut ", "&fake "};
  std::vector<std::string> parts;
  parts.reserve(value.operands.size());
  for (const mir::Operand& operand : value.operands) parts.push_back(operand_text(operand));
  switch (value.kind) {
    case mir::Rvalue::Kind::kUse:
      return parts[0];
    case mir::Rvalue::Kind::kBorrow:
      return fmt::format("{}{}", kBorrows.at(static_cast<std::size_t>(value.borrow)),
                         place_text(value.place));
    case mir::Rvalue::Kind::kPromote:
      return "&promoted " + place_text(value.place);
    case mir::Rvalue::Kind::kUnary:
      return (value.unary == UnaryOp::kNeg ? "-" : "!") + parts[0];
    case mir::Rvalue::Kind::kBinary:
      return fmt::format("{} {} {}", parts[0],
                         kOperators.at(static_cast<std::size_t>(value.binary)), parts[1]);
    case mir::Rvalue::Kind::kCast:
      return fmt::format("{} as {}", parts[0], types::to_string(value.type));
    case mir::Rvalue::Kind::kLength:
      return fmt::format("length({})", place_text(value.place));
    case mir::Rvalue::Kind::kRepeat:
      return fmt::format("[{}; _]", parts[0]);
    case mir::Rvalue::Kind::kCall:
      return fmt::format("{}({})", parts[0], fmt::join(parts.begin() + 1, parts.end(), ", "));
    case mir::Rvalue::Kind::kAggregate:
      break;
  }
  return fmt::format("{}({})", value.variant != nullptr ? value.variant->name.text() : "",
                     fmt::join(parts, ", "));
}

std::string statement_text(const mir::Statement& statement) {
  using Kind = mir::Statement::Kind;
  const std::string place = place_text(statement.place);
  switch (statement.kind) {
    case Kind::kAssign:
      return fmt::format("{} = {}", place, rvalue_text(statement.value));
    case Kind::kReplace:
      return fmt::format("replace {} = {}", place, rvalue_text(statement.value));
    case Kind::kLive:
      return "storage live " + place;
    case Kind::kDead:
      return "storage dead " + place;
    case Kind::kDrop:
      return "drop " + place;
    case Kind::kCheckBounds:
      return fmt::format("check {} < length({})", rvalue_text(statement.value), place);
    case Kind::kFakeRead:
      return "fake read " + place;
    case Kind::kMention:
      return "mention " + place;
    case Kind::kAscribe:
      break;
  }
  return fmt::format("ascribe {}: {}", place, types::to_string(statement.value.type));
}

std::string terminator_text(const mir::Terminator& terminator) {
  if (terminator.kind == mir::Terminator::Kind::kReturn) return "return";
  if (terminator.kind == mir::Terminator::Kind::kUnreachable) return "unreachable";
  if (terminator.kind == mir::Terminator::Kind::kGoto) {
    return fmt::format("goto bb{}", fmt::join(terminator.targets, ", false edge to bb"));
  }
  std::string text = "switch " + place_text(terminator.place);
  for (std::size_t i = 0; i < terminator.values.size(); ++i) {
    text += fmt::format(", {}: bb{}", terminator.values[i], terminator.targets[i]);
  }
  return text + fmt::format(", otherwise: bb{}", terminator.targets.back());
}

std::string unwind_text(mir::CleanupId cleanup) {
  return cleanup == mir::kNoCleanup ? "" : fmt::format(", unwind to cleanup{}", cleanup);
}

std::string graph_text(const mir::Body& body) {
  std::string text = fmt::format("body {}{} {{\n", resolve::path_of(*body.typed->owner),
                                 body.closure != nullptr ? "::{nested}" : "");
  for (std::size_t i = 0; i < body.locals.size(); ++i) {
    const mir::Local& local = body.locals[i];
    text += fmt::format("  let _{}: {}", i, types::to_string(local.type));
    text += local.variable != nullptr ? fmt::format("  // {}\n", local.variable->name) : "\n";
  }
  const Points points(body);
  for (const Run& run : points.blocks()) {
    text += fmt::format("  bb{}:\n", run.block - body.blocks.data());
    for (const mir::Statement& statement : run.block->statements) {
      text += fmt::format("    {}{}\n", statement_text(statement), unwind_text(statement.cleanup));
    }
    text += fmt::format("    {}\n", terminator_text(run.block->terminator));
  }
  for (std::size_t i = 0; i < body.cleanups.size(); ++i) {
    text += fmt::format("  cleanup{}: drop _{}{}\n", i, body.cleanups[i].local,
                        unwind_text(body.cleanups[i].next));
  }
  return text + "}\n";
}

}  // namespace

std::string dump_cfg(World& world, const Crate& crate) {
  std::string text;
  for (const Def* def : crate.defs) {
    if (!types::owns_body(*def)) continue;
    world.context().attempt([&] {
      const mir::Body* body = graph_of(world, *def);
      if (body == nullptr) return;
      text += graph_text(*body);
      for (const typed::Closure* closure : body->typed->closures) {
        text += graph_text(*graph_of(world, *closure->def));
      }
    });
  }
  return text;
}

}  // namespace fieldspec::flow

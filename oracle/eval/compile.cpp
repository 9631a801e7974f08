// Compiles statements, places and control flow. A block's label is its number.
#include <algorithm>
#include <utility>

#include "oracle/base/context.h"
#include "oracle/eval/compiler.h"
#include "oracle/eval/functions.h"
#include "oracle/eval/memory.h"
#include "oracle/resolve/def.h"
#include "oracle/types/instance.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"

namespace fieldspec::eval {
namespace {

bool borrows_its_local(const mir::Rvalue& value) {
  if (value.kind != mir::Rvalue::Kind::kBorrow || value.borrow == mir::BorrowKind::kFake) {
    return false;
  }
  for (const mir::Projection& projection : value.place.projections) {
    if (projection.kind == mir::Projection::Kind::kDeref) return false;
  }
  return true;
}

bool may_unwind(World& world, const Def& owner) {
  if (owner.kind != DefKind::kFunction) return true;
  const std::string_view abi = types::kAbiNames.at(types::signature_of(world, owner)->abi());
  return abi == "Rust" || abi.ends_with("-unwind");
}

bool is_behind_raw_pointer(const mir::Body& body, const mir::Place& place) {
  Ty type = body.locals[place.local].type;
  for (const mir::Projection& projection : place.projections) {
    if (type->is(types::TyKind::kPointer)) return true;
    type = projection.type;
  }
  return false;
}

// As in flow::PiecemealValue.
std::vector<std::uint32_t> path_of(const mir::Place& place) {
  std::vector<std::uint32_t> path;
  for (const mir::Projection& step : place.projections) {
    const bool is_field = step.kind == mir::Projection::Kind::kField;
    path.push_back(is_field ? step.index : flow::PiecemealValue::kBoxed);
  }
  return path;
}

}  // namespace

std::unique_ptr<Function> compile(World& world, const mir::Body& body, Args args) {
  return Compiler(world, body, args).run();
}

Compiler::Compiler(World& world, const mir::Body& body, Args args)
    : world_(world),
      body_(body),
      args_(args),
      code_(world, args),
      cleanup_labels_(body.cleanups.size(), kNone) {
  for (const flow::PiecemealValue& value : flow::piecemeal_values(world, body)) {
    if (!value.drop_order.empty()) reordered_.emplace(value.local, &value);
  }
}

std::unique_ptr<Function> Compiler::run() {
  code_.function().body = &body_;
  code_.function().aborts_on_panic = !may_unwind(world_, *body_.owner);
  for (std::size_t i = 0; i < body_.blocks.size(); ++i) code_.new_label();
  declare_locals();
  for (mir::BlockId block = 0; block < body_.blocks.size(); ++block) {
    code_.place_label(block);
    // An open parameter stops the evaluation only if it gets as far as the step that needs it.
    try {
      for (const mir::Statement& each : body_.blocks[block].statements) statement(each);
      terminator(body_.blocks[block].terminator, block);
    } catch (const TooGeneric&) {
      code_.emit({.code = Op::Code::kTooGeneric});
    }
  }
  write_cleanups();
  return code_.finish();
}

Ty Compiler::concrete(Ty type) { return types::monomorphise(world_, type, args_); }

bool Compiler::has_layout(Ty type) {
  try {
    layout(type);
    return true;
  } catch (const TooGeneric&) {
    return false;
  }
}

// A temporary that outlives the body lies outside the frame, behind a pointer.
void Compiler::declare_locals() {
  locals_.reserve(body_.locals.size());
  for (const mir::Local& local : body_.locals) {
    Ty type = local.is_extended ? types::make_pointer(world_, local.type, true) : local.type;
    if (locals_.size() > body_.param_count && !has_layout(local.type)) {
      open_locals_.insert(static_cast<mir::LocalId>(locals_.size()));
      locals_.push_back(code_.add_local(layout(types::common(world_).unit)));
      continue;
    }
    locals_.push_back(locals_.empty() ? code_.add_result(layout(type))
                                      : code_.add_local(layout(type)));
    if (!local.is_extended) continue;
    locals_.back() = code_.deref(locals_.back());
    code_.emit({.code = Op::Code::kExtend,
                .to = locals_.back().cell(),
                .size = locals_.back().layout->size});
  }
  for (const auto& [local, value] : reordered_) {
    whole_flags_[value] = code_.add_local(layout(types::common(world_).boolean)).cell();
    code_.set(whole_flags_[value], Cell::boolean(local <= body_.param_count));
  }
  for (Access& local : locals_) {
    if (local.layout->needs_drop) code_.add_address(local);
  }
  for (const mir::Block& block : body_.blocks) {
    for (const mir::Statement& each : block.statements) {
      if (borrows_its_local(each.value)) code_.add_address(locals_[each.value.place.local]);
    }
  }
}

void Compiler::statement(const mir::Statement& statement) {
  using Kind = mir::Statement::Kind;
  if (statement.kind >= Kind::kFakeRead) return;
  if (statement.kind == Kind::kLive) return begin_storage(statement.place.local);
  if (statement.kind == Kind::kDead) return end_storage(statement.place.local);
  code_.free_temporaries();
  code_.set_span(statement.span);
  code_.set_unwind(cleanup_label(statement.cleanup));
  if (statement.kind == Kind::kDrop) return drop(statement.place);
  if (statement.kind != Kind::kCheckBounds) {
    for (const mir::Operand& operand : statement.value.operands) {
      if (operand.kind == mir::Operand::Kind::kMove) note_built_whole(operand.place, false);
    }
    assign(statement);
    return note_built_whole(statement.place, true);
  }
  const std::uint32_t index = scalar(statement.value.operands[0]);
  const std::uint32_t limit = code_.temporary(1);
  length(limit, place(statement.place));
  code_.emit({.code = Op::Code::kCheckBounds, .a = index, .b = limit});
}

void Compiler::assign(const mir::Statement& statement) {
  const mir::Rvalue& value = statement.value;
  if (value.kind == mir::Rvalue::Kind::kBorrow && value.borrow == mir::BorrowKind::kFake) return;
  Access target = place(statement.place);
  const Layout& layout = *target.layout;
  const bool replaces = statement.kind == mir::Statement::Kind::kReplace;
  // The parts of a new value may be read from the one that it replaces.
  const bool may_overlap = replaces && layout.size > 1;
  const bool drops = replaces && layout.needs_drop;
  if (target.is_direct() && !may_overlap && !drops) return compute(target.cell(), layout, value);
  const std::uint32_t computed = code_.temporary(layout.size);
  compute(computed, layout, value);
  if (drops) return replace(statement, target, computed);
  code_.store(std::move(target), computed);
}

// The new value is stored even if dropping the old one panics.
void Compiler::replace(const mir::Statement& statement, const Access& target, std::uint32_t value) {
  if (is_behind_raw_pointer(body_, statement.place)) code_.expect_whole(target);
  const std::uint32_t done = code_.new_label();
  code_.set_unwind(done);
  drop(statement.place);
  code_.place_label(done);
  code_.store(target, value);
  code_.set_unwind(cleanup_label(statement.cleanup));
  code_.emit({.code = Op::Code::kResume});
}

void Compiler::drop(const mir::Place& dropped) {
  if (!reordered_.contains(dropped.local)) return code_.drop(place(dropped));
  std::vector<std::uint32_t> path = path_of(dropped);
  const std::uint32_t on_panic = code_.unwind_label();
  drop_in_order(place(dropped), dropped.local, path);
  code_.set_unwind(on_panic);
  code_.emit({.code = Op::Code::kResume});
}

// Takes a value apart as far as the parts that have an order of their own. If one drop panics the
// others still happen.
void Compiler::drop_in_order(const Access& value, mir::LocalId local,
                             std::vector<std::uint32_t>& path) {
  bool holds_reordered = false;
  const flow::PiecemealValue* own = nullptr;
  for (auto [each, end] = reordered_.equal_range(local); each != end; ++each) {
    const flow::PiecemealValue& part = *each->second;
    holds_reordered |= std::ranges::mismatch(path, part.path).in1 == path.end();
    if (part.path == path) own = &part;
  }
  if (holds_reordered && value.layout->kind == Layout::Kind::kBox) {
    unsupported({}, "a boxed value in which one field borrows another");
  }
  if (!holds_reordered) {
    const std::uint32_t next = code_.new_label();
    code_.set_unwind(next);
    code_.drop(value);
    return code_.place_label(next);
  }
  const auto drop_fields = [&](std::span<const std::size_t> order) {
    for (std::size_t i = 0; i < value.layout->fields().size(); ++i) {
      path.push_back(static_cast<std::uint32_t>(order.empty() ? i : order[i]));
      drop_in_order(part_of(value, value.layout->fields()[path.back()]), local, path);
      path.pop_back();
    }
  };
  if (own == nullptr) return drop_fields({});
  const std::uint32_t piecemeal = code_.new_label();
  const std::uint32_t whole = code_.new_label();
  const std::uint32_t done = code_.new_label();
  code_.branch(whole_flags_.at(own), Tag::kBool, {.cases = {{0, piecemeal}}, .otherwise = whole});
  code_.place_label(piecemeal);
  drop_fields(own->drop_order);
  code_.jump(done);
  code_.place_label(whole);
  drop_fields({});
  code_.place_label(done);
}

// Sets the flag of each reordered value that is the place, or lies within it.
void Compiler::note_built_whole(const mir::Place& place, bool is_whole) {
  for (auto [each, end] = reordered_.equal_range(place.local); each != end; ++each) {
    const std::vector<std::uint32_t> path = path_of(place);
    if (std::ranges::mismatch(path, each->second->path).in1 == path.end()) {
      code_.set(whole_flags_.at(each->second), Cell::boolean(is_whole));
    }
  }
}

void Compiler::begin_storage(mir::LocalId local) {
  if (open_locals_.contains(local) && !body_.locals[local].type->is(types::TyKind::kArray))
    throw TooGeneric();
  note_built_whole({local}, false);
  const Access& storage = locals_[local];
  if (!storage.layout->needs_drop || !storage.is_direct()) return;
  code_.emit({.code = Op::Code::kClear, .to = storage.cell(), .size = storage.local_size});
}

void Compiler::end_storage(mir::LocalId local) {
  const std::uint32_t address = locals_[local].address;
  if (address != kNone) code_.emit({.code = Op::Code::kRelease, .a = address});
}

void Compiler::terminator(const mir::Terminator& terminator, mir::BlockId block) {
  code_.free_temporaries();
  code_.set_span(terminator.span);
  switch (terminator.kind) {
    case mir::Terminator::Kind::kGoto:
      if (terminator.targets[0] != block + 1) code_.jump(terminator.targets[0]);
      return;
    case mir::Terminator::Kind::kReturn:
      return code_.emit({.code = Op::Code::kReturn});
    case mir::Terminator::Kind::kUnreachable:
      return code_.emit({.code = Op::Code::kUnreachable});
    case mir::Terminator::Kind::kSwitch:
      break;
  }
  Switch cases{.cases = {}, .otherwise = terminator.targets.back()};
  for (std::size_t i = 0; i < terminator.values.size(); ++i) {
    cases.cases.emplace_back(terminator.values[i], terminator.targets[i]);
  }
  Access tested = place(terminator.place);
  const Tag tag = tested.layout->tag;
  code_.branch(code_.first_cell(std::move(tested)), tag, std::move(cases));
}

std::uint32_t Compiler::cleanup_label(mir::CleanupId cleanup) {
  if (cleanup == mir::kNoCleanup) return kNone;
  if (cleanup_labels_[cleanup] == kNone) {
    cleanup_labels_[cleanup] = code_.new_label();
    cleanups_due_.push_back(cleanup);
  }
  return cleanup_labels_[cleanup];
}

void Compiler::write_cleanups() {
  std::vector<bool> is_written(body_.cleanups.size(), false);
  for (std::size_t i = 0; i < cleanups_due_.size(); ++i) {
    mir::CleanupId step = cleanups_due_[i];
    if (is_written[step]) continue;
    for (; step != mir::kNoCleanup && !is_written[step]; step = body_.cleanups[step].next) {
      is_written[step] = true;
      code_.place_label(cleanup_label(step));
      const mir::LocalId local = body_.cleanups[step].local;
      code_.set_span(body_.locals[local].span);
      std::vector<std::uint32_t> path;
      drop_in_order(locals_[local], local, path);
    }
    if (step == mir::kNoCleanup) {
      code_.emit({.code = Op::Code::kReturn});
    } else {
      code_.jump(cleanup_label(step));
    }
  }
}

Access Compiler::place(const mir::Place& place) {
  if (open_locals_.contains(place.local)) throw TooGeneric();
  Access access = locals_[place.local];
  const bool is_raw = is_behind_raw_pointer(body_, place);
  for (const mir::Projection& projection : place.projections) {
    if (is_raw && access.layout->kind == Layout::Kind::kStruct && access.layout->has_head()) {
      access.steps.push_back({Access::Step::Kind::kMakeHead});
    }
    access = project(std::move(access), projection);
  }
  return access;
}

Access Compiler::project(Access base, const mir::Projection& projection) {
  if (projection.kind == mir::Projection::Kind::kDeref) return code_.deref(std::move(base));
  if (projection.kind != mir::Projection::Kind::kField) {
    return project_element(std::move(base), projection);
  }
  const Layout& whole = *base.layout;
  if (whole.kind == Layout::Kind::kUnion && whole.has_head()) {
    base.steps.push_back({Access::Step::Kind::kReadUnion, projection.index, 0, &whole});
  }
  const std::uint32_t variant = whole.kind == Layout::Kind::kEnum ? projection.variant->index : 0;
  return part_of(std::move(base), whole.variants[variant][projection.index]);
}

Access Compiler::project_element(Access base, const mir::Projection& projection) {
  using Step = Access::Step;
  const Layout& sequence = *base.layout;
  const Layout& element = *sequence.element;
  const bool is_slice = sequence.kind == Layout::Kind::kSlice;
  if (projection.kind == mir::Projection::Kind::kSubslice) {
    if (is_slice)
      base.steps.push_back({Step::Kind::kShorten, projection.index + projection.trailing});
    return part_of(std::move(base), projection.index * element.size, layout(projection.type));
  }
  std::uint64_t index = 0;
  if (projection.kind == mir::Projection::Kind::kIndex) {
    base.steps.push_back({Step::Kind::kIndex, locals_[projection.index].cell(), element.size});
  } else if (projection.from_end && is_slice) {
    base.steps.push_back({Step::Kind::kFromEnd, projection.index, element.size});
  } else {
    index = projection.from_end ? sequence.length - projection.index : projection.index;
  }
  return part_of(std::move(base), cells_for(index, element.size), element);
}

}  // namespace fieldspec::eval

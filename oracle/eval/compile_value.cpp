// Compiles operands and the values that are computed from them.
#include <utility>

#include "oracle/base/context.h"
#include "oracle/eval/compiler.h"
#include "oracle/eval/pointers.h"
#include "oracle/resolve/def.h"
#include "oracle/types/terms.h"

namespace fieldspec::eval {

using types::TyKind;

namespace {

// The pointer that an unsizing changes is in the one field that takes room and changes its type.
std::uint32_t offset_of_unsized_pointer(const Layout& source, const Layout& target) {
  if (source.kind == Layout::Kind::kScalar) return 0;
  for (std::size_t i = 0; i < source.fields().size(); ++i) {
    const Layout::Field& from = source.fields()[i];
    const Layout& into = *target.fields()[i].layout;
    if (from.layout->size != 0 && from.layout->type != into.type) {
      return from.offset + offset_of_unsized_pointer(*from.layout, into);
    }
  }
  unsupported({}, fmt::format("`{}` as a pointer", types::to_string(source.type)));
}

}  // namespace

void Compiler::compute(std::uint32_t to, const Layout& layout, const mir::Rvalue& value) {
  using Kind = mir::Rvalue::Kind;
  switch (value.kind) {
    case Kind::kUse:
      return operand(to, value.operands[0]);
    case Kind::kBorrow:
      return code_.borrow(to, place(value.place));
    case Kind::kPromote: {
      Access promoted = place(value.place);
      const std::uint32_t size = promoted.layout->size;
      const std::uint32_t copy = code_.temporary(size);
      code_.load(copy, std::move(promoted), true);
      return code_.emit({.code = Op::Code::kPromote, .to = to, .a = copy, .size = size});
    }
    case Kind::kUnary:
      return code_.emit({.code = Op::Code::kUnary,
                         .tag = layout.tag,
                         .unary = value.unary,
                         .to = to,
                         .a = scalar(value.operands[0])});
    case Kind::kBinary:
      return binary(to, value);
    case Kind::kCast:
      return cast(to, layout, value);
    case Kind::kLength:
      return length(to, place(value.place));
    case Kind::kAggregate:
      return aggregate(to, layout, value);
    case Kind::kRepeat:
      return repeat(to, layout, value.operands[0]);
    case Kind::kCall:
      return call({to, layout.size}, value);
  }
}

const Layout& Compiler::layout(const mir::Operand& operand) {
  const bool is_local =
      operand.kind != mir::Operand::Kind::kConstant && operand.place.projections.empty();
  return is_local ? *locals_[operand.place.local].layout : layout(operand.type);
}

void Compiler::operand(std::uint32_t to, const mir::Operand& operand) {
  if (operand.kind != mir::Operand::Kind::kConstant) {
    return code_.load(to, place(operand.place), operand.kind == mir::Operand::Kind::kMove);
  }
  const typed::Expr& constant = *operand.constant;
  if (constant.is(typed::Expr::Kind::kFunction)) return;
  if (constant.is(typed::Expr::Kind::kLiteral) && !constant.type->is(TyKind::kRef)) {
    return code_.set(to, Cell::scalar(layout(constant.type).tag, constant.value));
  }
  code_.constant(to, constant);
}

std::uint32_t Compiler::scalar(const mir::Operand& operand) {
  if (operand.kind != mir::Operand::Kind::kConstant) return code_.first_cell(place(operand.place));
  const std::uint32_t to = code_.temporary(1);
  this->operand(to, operand);
  return to;
}

void Compiler::length(std::uint32_t to, Access sequence) {
  if (sequence.layout->kind == Layout::Kind::kArray) {
    return code_.set(to, Cell::usize(sequence.layout->length));
  }
  code_.borrow(to, std::move(sequence));
  code_.emit({.code = Op::Code::kLength, .to = to, .a = to});
}

void Compiler::binary(std::uint32_t to, const mir::Rvalue& value) {
  const Layout& left = layout(value.operands[0]);
  if (left.kind != Layout::Kind::kScalar) {
    unsupported({}, fmt::format("a built-in operator on `{}`", types::to_string(left.type)));
  }
  Op op{.code = Op::Code::kBinary, .tag = left.tag, .binary = value.binary, .to = to};
  op.a = scalar(value.operands[0]);
  op.b = scalar(value.operands[1]);
  if (value.binary == BinaryOp::kShl || value.binary == BinaryOp::kShr) {
    op.code = Op::Code::kShift;
    op.result = layout(value.operands[1]).tag;
  } else if (left.type->is(TyKind::kRef)) {
    op.code = Op::Code::kCompareText;
  } else if (left.type->is(TyKind::kPointer)) {
    Ty pointee = left.type->pointee();
    op.code = Op::Code::kComparePointers;
    op.size = code_.layout(pointee).size;
    op.detail = code_.layout(pointee).is_sized ? 0 : 1;
  }
  code_.emit(op);
}

void Compiler::cast(std::uint32_t to, const Layout& target, const mir::Rvalue& value) {
  const mir::Operand& from = value.operands[0];
  const Layout& source = layout(from);
  switch (value.cast) {
    case mir::CastKind::kDiscriminant:
      return discriminant(to, target, from);
    case mir::CastKind::kReify:
    case mir::CastKind::kClosure:
      if (source.type->has(types::Term::kParams)) throw TooGeneric();
      return code_.set(to, Cell::function(source.type));
    case mir::CastKind::kUnsize:
      operand(to, from);
      return unsize(to, source, target);
    default:
      break;
  }
  if (source.tag == target.tag) {
    operand(to, from);
    if (source.tag == Tag::kPointer) retype(to, source.type->pointee(), target.type->pointee());
    return;
  }
  if (source.type->is(TyKind::kFnDef)) code_.set(to, Cell::function(source.type));
  code_.emit({.code = Op::Code::kCast,
              .tag = source.type->is(TyKind::kFnDef) ? Tag::kFunction : source.tag,
              .result = target.tag,
              .to = to,
              .a = source.type->is(TyKind::kFnDef) ? to : scalar(from)});
}

void Compiler::retype(std::uint32_t pointer, Ty from, Ty into) {
  if (from == into) return;
  Ty found = innermost_type(world_, from);
  Ty wanted = innermost_type(world_, into);
  if (found == wanted || wanted->is(TyKind::kDyn)) return;
  code_.emit({.code = Op::Code::kRetype,
              .to = pointer,
              .detail = code_.add_immediate(Cell::function(found))});
  code_.add_immediate(Cell::function(wanted));
}

// The discriminants are not asked for until the cast runs: one of them may be waiting for this
// body.
void Compiler::discriminant(std::uint32_t to, const Layout& target, const mir::Operand& source) {
  const Layout& enumeration = layout(source);
  code_.emit({.code = Op::Code::kDiscriminant,
              .result = target.tag,
              .to = to,
              .a = scalar(source),
              .detail = code_.add_immediate(Cell::function(enumeration.type))});
}

void Compiler::unsize(std::uint32_t to, const Layout& source, const Layout& target) {
  const auto [from, into] = unsized_pair(source.type, target.type);
  if (from->is(TyKind::kDyn) || from == into) return;
  if (into->is(TyKind::kDyn) && from->has(types::Term::kParams)) throw TooGeneric();
  const Cell metadata = into->is(TyKind::kSlice) ? Cell::with_length(code_.layout(from).length)
                                                 : Cell::function(from);
  code_.emit({.code = Op::Code::kUnsize,
              .to = to + offset_of_unsized_pointer(source, target),
              .detail = code_.add_immediate(metadata)});
}

void Compiler::aggregate(std::uint32_t to, const Layout& layout, const mir::Rvalue& value) {
  const std::vector<mir::Operand>& parts = value.operands;
  if (layout.kind == Layout::Kind::kArray) {
    for (std::uint32_t i = 0; i < parts.size(); ++i)
      operand(to + i * layout.element->size, parts[i]);
  } else if (layout.kind == Layout::Kind::kUnion) {
    code_.emit({.code = Op::Code::kClear, .to = to, .size = layout.size});
    code_.set_head(to, layout, value.index);
    operand(to + layout.fields()[value.index].offset, parts[0]);
  } else {
    const std::uint32_t variant = layout.kind == Layout::Kind::kEnum ? value.variant->index : 0;
    code_.set_head(to, layout, variant);
    for (std::size_t i = 0; i < parts.size(); ++i) {
      operand(to + layout.variants[variant][i].offset, parts[i]);
    }
  }
}

// A constant owns no memory, so a copy of its cells is as fresh as another evaluation.
void Compiler::repeat(std::uint32_t to, const Layout& array, const mir::Operand& element) {
  if (array.length == 0 && element.kind == mir::Operand::Kind::kMove) {
    code_.drop(place(element.place));
  }
  if (array.size == 0) return;
  operand(to, element);
  code_.emit({.code = Op::Code::kFill,
              .to = to + array.element->size,
              .a = to,
              .size = array.element->size,
              .detail = static_cast<std::uint32_t>(array.length - 1)});
}

void Compiler::call(Assembler::Run result, const mir::Rvalue& value) {
  const mir::Operand& callee = value.operands[0];
  Ty type = callee.type->is(TyKind::kFnDef) ? callee.type : concrete(callee.type);
  const bool is_pointer = type->is(TyKind::kFnPtr);
  if (is_pointer) operand(code_.temporary(1), callee);
  Assembler::Run arguments{code_.temporary(0), 0};
  for (const mir::Operand& argument : std::span(value.operands).subspan(1)) {
    const std::uint32_t size = layout(argument).size;
    operand(code_.temporary(size), argument);
    arguments.size += size;
  }
  code_.call(is_pointer ? Op::Code::kCallPointer : Op::Code::kCall, is_pointer ? nullptr : type,
             result, arguments);
}

}  // namespace fieldspec::eval

// Reads a constant's cells into a tree.
#include "oracle/eval/constants.h"
#include "oracle/eval/failure.h"
#include "oracle/eval/pointers.h"
#include "oracle/eval/process.h"
#include "oracle/resolve/def.h"
#include "oracle/types/evaluator.h"
#include "oracle/types/instance.h"
#include "oracle/types/queries.h"

namespace fieldspec::eval {
namespace {

using types::evaluator::ConstantTree;

class TreeReader {
 public:
  TreeReader(World& world, Span use)
      : world_(world), use_(use), memory_(world.scratch<Process>().memory) {}

  // `length` is that of a slice.
  ConstantTree read(const Layout& layout, const Cell* value, std::uint64_t length) {
    world_.guard_stack(use_);
    count_parts(1);
    ConstantTree tree{.type = layout.type};
    switch (layout.kind) {
      case Layout::Kind::kScalar:
        read_scalar(tree, *value);
        break;
      case Layout::Kind::kStruct:
        if (layout.type->is(types::TyKind::kAdt)) tree.variant = layout.type->def;
        read_fields(tree, layout.fields(), value, length);
        break;
      case Layout::Kind::kEnum:
        tree.variant = layout.type->def->variants[variant_in(*value, layout.variants.size())];
        read_fields(tree, layout.variants[value->low], value, 0);
        break;
      case Layout::Kind::kArray:
        read_elements(tree, *layout.element, value, layout.length);
        break;
      case Layout::Kind::kSlice:
        read_elements(tree, *layout.element, value, length);
        break;
      default:
        break;
    }
    return tree;
  }

 private:
  void count_parts(std::uint64_t parts) {
    bytes_ += parts * sizeof(ConstantTree);
    enforce(kMemoryLimit, 2 * bytes_, use_);
  }

  void read_scalar(ConstantTree& tree, const Cell& cell) {
    if (cell.is(Tag::kFunction)) return;
    if (!cell.is(Tag::kPointer)) {
      tree.bits = cell.bits();
    } else if (tree.type->is(types::TyKind::kRef)) {
      const Def* owner = memory_.allocation_of(cell).owner;
      if (owner != nullptr && is_mutable_static(world_, *owner)) {
        unsupported(use_, "a pattern whose constant refers to a static that can change");
      }
      const Layout& pointee = layout_of(world_, tree.type->pointee());
      tree.parts.push_back(read(pointee, pointee_of(memory_, cell, pointee), cell.length()));
    } else if (cell.allocation == 0) {
      tree.bits = cell.low;
    } else {
      unsupported(use_, "a pattern whose constant holds the address of a value");
    }
  }

  void read_fields(ConstantTree& tree, const Layout::Variant& fields, const Cell* value,
                   std::uint64_t length) {
    for (const Layout::Field& field : fields) {
      tree.parts.push_back(read(*field.layout, value + field.offset, length));
    }
  }

  void read_elements(ConstantTree& tree, const Layout& element, const Cell* first,
                     std::uint64_t count) {
    if (tree.type->is(types::TyKind::kStr)) {
      tree.text = text_in(first, count);
      return;
    }
    for (std::uint64_t i = 0; i < count; ++i) {
      tree.parts.push_back(read(element, first + i * element.size, 0));
    }
  }

  World& world_;
  Span use_;
  const Memory& memory_;
  std::uint64_t bytes_ = 0;
};

}  // namespace
}  // namespace fieldspec::eval

namespace fieldspec::types::evaluator {

std::optional<ConstantTree> constant_tree(World& world, const Def& constant, Args args, Span use) {
  try {
    const std::span<const eval::Cell> value = eval::value_of(world, constant, args);
    Ty type = monomorphise(world, type_of(world, constant), args);
    return eval::TreeReader(world, use).read(eval::layout_of(world, type), value.data(), 0);
  } catch (const eval::AlreadyReported&) {
    return std::nullopt;
  } catch (const eval::TooGeneric&) {
    unsupported(use, "a pattern whose constant depends on a generic parameter");
  }
}

}  // namespace fieldspec::types::evaluator

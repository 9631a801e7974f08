// Checks that a finished constant is valid, and finds the code that it refers to.
#include <set>
#include <tuple>

#include "oracle/eval/byte_layout.h"
#include "oracle/eval/constants.h"
#include "oracle/eval/failure.h"
#include "oracle/eval/functions.h"
#include "oracle/eval/pointers.h"
#include "oracle/eval/process.h"
#include "oracle/resolve/def.h"
#include "oracle/syntax/ast_item.h"

namespace fieldspec::eval {
namespace {

bool is_forbidden_zero(const Layout& layout, const Cell* value) {
  const Def* def = layout.type->def;
  return def != nullptr && (def->lang == "non_zero" || def->lang == "non_null") &&
         value->allocation == 0 && (is_pointer(value->tag) ? value->low : value->bits()) == 0;
}

class Validator {
 public:
  Validator(World& world, const Def& constant)
      : world_(world), constant_(constant), memory_(world.scratch<Process>().memory) {}

  // `length` is that of a slice at the end of the value.
  void check(const Layout& layout, const Cell* value, std::uint64_t length = 0) {
    world_.guard_stack(constant_.span);
    if (layout.type->is(types::TyKind::kNever)) undefined("a value of the type `!`");
    const bool is_raw = layout.type->is(types::TyKind::kPointer) && is_pointer(value->tag);
    // The head of a type with one variant takes no real bytes.
    const bool lacks_head =
        layout.has_head() && layout.variants.size() == 1 && value->is(Tag::kUninit);
    if (layout.tag != Tag::kUninit && value->is(Tag::kInvalid)) undefined("an invalid value");
    if (layout.tag != Tag::kUninit && !is_raw && !lacks_head) expect(*value, layout.tag);
    if (is_forbidden_zero(layout, value)) undefined("a zero where the type has none");
    switch (layout.kind) {
      case Layout::Kind::kStruct:
        return check_fields(layout.fields(), value, length);
      case Layout::Kind::kEnum:
        return check_fields(
            layout.variants[lacks_head ? 0 : variant_in(*value, layout.variants.size())], value, 0);
      case Layout::Kind::kArray:
        return check_elements(*layout.element, value, layout.length);
      case Layout::Kind::kSlice:
        return check_elements(*layout.element, value, length);
      case Layout::Kind::kScalar:
        if (layout.tag == Tag::kPointer) check_pointer(layout.type, *value);
        if (layout.tag == Tag::kFunction) code.callables.push_back(value->type());
        return;
      default:
        return;
    }
  }

  CodeInValue code;

 private:
  void check_fields(const Layout::Variant& fields, const Cell* value, std::uint64_t length) {
    for (const Layout::Field& field : fields) check(*field.layout, value + field.offset, length);
  }

  void check_elements(const Layout& element, const Cell* first, std::uint64_t count) {
    if (element.size == 0) return;
    for (std::uint64_t i = 0; i < count; ++i) check(element, first + i * element.size);
  }

  void check_pointer(Ty type, const Cell& pointer) {
    const bool is_reference = type->is(types::TyKind::kRef);
    if (!is_reference && (pointer.allocation == 0 || memory_.is_live(pointer))) return;
    // Safe code can make this one, from a temporary of the constant.
    if (!is_reference) {
      throw ConstantFailed{
          {constant_.span, {}, "this value holds a pointer to what no longer exists"}};
    }
    Ty target = type->pointee();
    // A reference to no bytes needs no allocation.
    const bool is_bare = pointer.allocation == 0
                             ? pointer.low != 0
                             : pointer.allocation == Memory::dangling().allocation;
    if (is_bare && !target->is(types::TyKind::kDyn) &&
        byte_layout_of_value(world_, target, pointer).size == 0) {
      return;
    }
    const Def* owner = memory_.allocation_of(pointer).owner;
    if (target->is(types::TyKind::kDyn)) {
      code.vtables.emplace_back(pointer.type(), target);
      target = pointer.type();
    }
    if (owner != nullptr) {
      code.statics.push_back(owner);
      // rustc looks through a constant's reference, which can close a cycle.
      if (constant_.kind != DefKind::kStatic && has_body(*owner)) initialise_static(world_, *owner);
      return;
    }
    if (!seen_.emplace(pointer.allocation, pointer.low, type).second) return;
    const Layout& pointee = layout_of(world_, target);
    check(pointee, pointee_of(memory_, pointer, pointee), pointer.length());
  }

  World& world_;
  const Def& constant_;
  const Memory& memory_;
  std::set<std::tuple<std::uint32_t, std::uint64_t, Ty>> seen_;
};

}  // namespace

CodeInValue validate(World& world, const Def& constant, const Layout& layout, const Cell* value) {
  Validator validator(world, constant);
  try {
    validator.check(layout, value);
  } catch (const Unsupported& gap) {
    if (!is_programs_fault(world, gap)) throw;
    throw ConstantFailed{{constant.item != nullptr ? constant.item->span : constant.span,
                          kEvaluationFailed, "this value is not valid: " + gap.construct}};
  }
  return std::move(validator.code);
}

}  // namespace fieldspec::eval

// Drop glue: for each type, the code that drops whichever parts of a value are initialised.
#include <algorithm>
#include <array>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/eval/assembler.h"
#include "oracle/eval/functions.h"
#include "oracle/resolve/def.h"
#include "oracle/specs/stable.h"
#include "oracle/types/terms.h"

namespace fieldspec::eval {
namespace {

class GlueWriter {
 public:
  GlueWriter(World& world, const Layout& layout)
      : world_(world),
        layout_(layout),
        code_(world, {}),
        pointer_(code_.add_local(code_.layout(types::make_pointer(world, layout.type, true)))),
        value_(code_.deref(pointer_)) {}

  std::unique_ptr<Function> write() {
    if (layout_.needs_drop) drop_value();
    code_.emit({.code = Op::Code::kReturn});
    return code_.finish();
  }

 private:
  // What is left is dropped even if a step panics, so unwinding goes on with the next step.
  template <class Step>
  void even_on_panic(const Step& step) {
    const std::uint32_t next = code_.new_label();
    code_.set_unwind(next);
    step();
    code_.place_label(next);
  }

  void drop_part(const Access& part) {
    even_on_panic([&] { code_.drop(part); });
  }

  void drop_value() {
    if (layout_.destructor != nullptr) run_destructor();
    switch (layout_.kind) {
      case Layout::Kind::kStruct:
        drop_fields(layout_.fields());
        break;
      case Layout::Kind::kEnum:
        drop_variant();
        break;
      case Layout::Kind::kBox:
        drop_box();
        break;
      case Layout::Kind::kArray:
      case Layout::Kind::kSlice:
        drop_elements();
        break;
      case Layout::Kind::kDyn:
        drop_part(value_);
        break;
      case Layout::Kind::kUnion:
      case Layout::Kind::kScalar:
        break;
    }
    // Clearing all of a value whose destructor the user wrote makes any later read of it show.
    if (layout_.destructor != nullptr && layout_.is_sized && !layout_.type->def->crate->is_std) {
      code_.load(code_.temporary(layout_.size), value_, true);
    } else if (layout_.tag != Tag::kUninit) {
      forget_first_cell();
    }
  }

  void run_destructor() {
    Ty method = method_type(world_, "drop", "drop", std::array{layout_.type});
    even_on_panic([&] { code_.call(Op::Code::kCall, method, {0, 0}, {pointer_.cell(), 1}); });
  }

  void drop_fields(const Layout::Variant& all) {
    Layout::Variant fields;
    std::ranges::copy_if(all, std::back_inserter(fields),
                         [](const Layout::Field& field) { return field.layout->needs_drop; });
    const Def* def = layout_.type->def;
    const bool is_ruled =
        fields.size() > 1 && def != nullptr && def->kind == DefKind::kStruct && !def->crate->is_std;
    if (is_ruled && !world_.context().applies(stable::kDropFieldOrder, def->span)) {
      std::ranges::reverse(fields);
    }
    for (const Layout::Field& field : fields) drop_part(part_of(value_, field));
  }

  void drop_variant() {
    const std::uint32_t end = code_.new_label();
    Switch cases{.cases = {}, .otherwise = end};
    for (std::size_t i = 0; i < layout_.variants.size(); ++i) {
      cases.cases.emplace_back(i, code_.new_label());
    }
    code_.branch(code_.first_cell(value_), Tag::kHead, cases);
    for (std::size_t i = 0; i < layout_.variants.size(); ++i) {
      code_.place_label(cases.cases[i].second);
      drop_fields(layout_.variants[i]);
      code_.jump(end);
    }
    code_.place_label(end);
  }

  void drop_box() {
    drop_part(code_.deref(value_));
    code_.emit({.code = Op::Code::kFree, .a = code_.first_cell(value_)});
  }

  void drop_elements() {
    const Layout& element = *layout_.element;
    if (layout_.kind == Layout::Kind::kArray) {
      code_.emit({.code = Op::Code::kUnsize,
                  .to = pointer_.cell(),
                  .detail = code_.add_immediate(Cell::with_length(layout_.length))});
    }
    const Access cursor =
        code_.add_local(code_.layout(types::make_pointer(world_, element.type, true)));
    const std::uint32_t next = code_.new_label();
    const std::uint32_t end = code_.new_label();
    code_.place_label(next);
    code_.emit({.code = Op::Code::kNextElement,
                .to = cursor.cell(),
                .a = pointer_.cell(),
                .size = element.size,
                .detail = end});
    drop_part(code_.deref(cursor));
    code_.jump(next);
    code_.place_label(end);
  }

  void forget_first_cell() {
    const std::uint32_t uninitialised = code_.temporary(1);
    code_.store(part_of(value_, 0, code_.layout(types::common(world_).usize)), uninitialised);
  }

  World& world_;
  const Layout& layout_;
  Assembler code_;
  Access pointer_;
  Access value_;
};

}  // namespace

std::unique_ptr<Function> make_glue(World& world, const Layout& layout) {
  return GlueWriter(world, layout).write();
}

}  // namespace fieldspec::eval

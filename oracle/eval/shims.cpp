// The functions that have no text: constructors, built-in impls and intrinsics that make calls.
#include <array>

#include "oracle/base/context.h"
#include "oracle/base/limits.h"
#include "oracle/eval/assembler.h"
#include "oracle/eval/functions.h"
#include "oracle/types/env.h"
#include "oracle/types/instance.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"

namespace fieldspec::eval {
namespace {

struct Signature {
  Args params;
  const Layout& tuple;  // Of the parameters.
  const Layout& result;
};

Signature signature_of_callable(World& world, Ty callable) {
  Ty pointer = callable->is(TyKind::kClosure) ? signature_of_closure(callable) : callable;
  Args args = {};
  if (callable->is(TyKind::kFnDef)) {
    pointer = types::signature_of(world, *callable->def);
    args = callable->args;
  }
  const auto concrete = [&](Ty part) {
    return args.empty() ? types::normalise_erased(world, types::revealing_env(world), part)
                        : types::monomorphise(world, part, args);
  };
  const Args parts = types::instantiate_erased(world, pointer)->args;
  Ty tuple = concrete(types::make_tuple(world, parts.first(parts.size() - 1)));
  return {tuple->args, layout_of(world, tuple), layout_of(world, concrete(parts.back()))};
}

Assembler::Run run_of(const Access& local) { return {local.cell(), local.layout->size}; }

std::unique_ptr<Function> finish_shim(Assembler& code) {
  code.emit({.code = Op::Code::kReturn});
  return code.finish();
}

Ty call_once_of(World& world, Ty callable, Ty arguments) {
  return method_type(world, "fn_once", "call_once", std::array{callable, arguments});
}

}  // namespace

bool has_sizes(World& world, Ty callable, std::uint32_t arguments, std::uint32_t result) {
  const Signature signature = signature_of_callable(world, callable);
  return signature.tuple.size == arguments && signature.result.size == result;
}

std::unique_ptr<Function> make_constructor(World& world, Ty item) {
  const Signature signature = signature_of_callable(world, item);
  Assembler code(world, {});
  code.add_result(signature.result);
  const Access fields = code.add_local(signature.tuple);
  code.set_head(0, signature.result, item->def->kind == DefKind::kVariant ? item->def->index : 0);
  code.copy(signature.result.has_head() ? 1 : 0, fields.cell(), signature.tuple.size);
  return finish_shim(code);
}

std::unique_ptr<Function> make_clone(World& world, Ty type) {
  Assembler code(world, {});
  const Layout& layout = code.layout(type);
  Access result = code.add_result(layout);
  const Access original =
      code.deref(code.add_local(code.layout(types::make_ref(world, type, false))));
  // A type of the program's own may be `Copy` and still have a `clone` that does something else.
  const bool has_parts =
      type->is(TyKind::kTuple) || type->is(TyKind::kArray) || type->is(TyKind::kClosure);
  const bool holds_own_type = has_parts && type->has(types::Term::kUserDefs);
  if (!holds_own_type && types::is_copy(world, types::revealing_env(world), type)) {
    code.load(0, original, false);
    return finish_shim(code);
  }
  code.add_address(result);
  const std::uint32_t argument = code.temporary(1);
  const std::uint32_t undo = code.new_label();
  const auto clone_part = [&](const Layout::Field& part) {
    code.borrow(argument, part_of(original, part));
    code.call(Op::Code::kCall, method_type(world, "clone", "clone", std::array{part.layout->type}),
              {part.offset, part.layout->size}, {argument, 1});
  };
  code.set_unwind(undo);
  if (layout.kind == Layout::Kind::kArray) {
    for (std::uint32_t i = 0; i < layout.length; ++i) {
      enforce(kMemoryLimit, std::uint64_t{i} * (sizeof(Op) + sizeof(Access)) * 4, {});
      clone_part({i * layout.element->size, layout.element});
    }
  } else {
    for (const Layout::Field& field : layout.fields()) clone_part(field);
  }
  code.emit({.code = Op::Code::kReturn});
  code.place_label(undo);
  code.drop(result);
  return finish_shim(code);
}

std::unique_ptr<Function> make_virtual_call(World& world, Ty item) {
  const Signature signature = signature_of_callable(world, item);
  Assembler code(world, {});
  const Access result = code.add_result(signature.result);
  const Access arguments = code.add_local(signature.tuple);
  code.function().receiver = pointer_within(code.layout(signature.params[0])).offset;
  code.call(Op::Code::kCallVirtual, item, run_of(result), run_of(arguments));
  return finish_shim(code);
}

std::unique_ptr<Function> make_caller(World& world, Ty callable, bool is_by_value) {
  const Signature signature = signature_of_callable(world, callable);
  Assembler code(world, {});
  const Access result = code.add_result(signature.result);
  Access self =
      code.add_local(code.layout(is_by_value ? callable : types::make_ref(world, callable, false)));
  const Access arguments = code.add_local(signature.tuple);
  if (callable->is(TyKind::kFnDef)) {
    code.call(Op::Code::kCall, callable, run_of(result), run_of(arguments));
  } else if (callable->is(TyKind::kFnPtr)) {
    if (!is_by_value) code.load(self.cell(), code.deref(self), false);
    code.call(Op::Code::kCallPointer, nullptr, run_of(result), run_of(arguments));
  } else {
    // A closure whose body only borrows it is consumed by this call.
    code.add_address(self);
    const Assembler::Run passed{code.temporary(1 + signature.tuple.size), 1 + signature.tuple.size};
    const std::uint32_t after = code.new_label();
    code.borrow(passed.start, self);
    code.copy(passed.start + 1, arguments.cell(), signature.tuple.size);
    code.set_unwind(after);
    code.call(caller_of(world, callable, false), run_of(result), passed);
    code.place_label(after);
    code.set_unwind(kNone);
    code.drop(self);
  }
  return finish_shim(code);
}

std::unique_ptr<Function> make_drop_in_place(World& world, Ty type) {
  Assembler code(world, {});
  const Access value =
      code.deref(code.add_local(code.layout(types::make_pointer(world, type, true))));
  code.expect_whole(value);
  code.drop(value);
  code.mark_dropped(value);
  return finish_shim(code);
}

std::unique_ptr<Function> make_call_in_place(World& world, Ty item) {
  Ty callable = item->args[0];
  if (callable->is(TyKind::kDyn)) return make_virtual_call(world, item);
  Assembler code(world, {});
  const Access result = code.add_result(code.layout(item->args[2]));
  const Access callee =
      code.deref(code.add_local(code.layout(types::make_pointer(world, callable, true))));
  const Access arguments = code.add_local(code.layout(item->args[1]));
  const std::uint32_t size = callee.layout->size + arguments.layout->size;
  const std::uint32_t passed = code.temporary(size);
  code.load(passed, callee, true);
  code.load(passed + callee.layout->size, arguments, true);
  code.call(Op::Code::kCall, call_once_of(world, callable, item->args[1]), run_of(result),
            {passed, size});
  return finish_shim(code);
}

std::unique_ptr<Function> make_catch(World& world, Ty callable) {
  Assembler code(world, {});
  code.add_result(code.layout(types::common(world).boolean));
  const Access body = code.add_local(code.layout(callable));
  const std::uint32_t caught = code.new_label();
  code.set(0, Cell::boolean(false));
  code.set_unwind(caught);
  code.call(Op::Code::kCall, call_once_of(world, callable, types::common(world).unit), {0, 0},
            run_of(body));
  code.emit({.code = Op::Code::kReturn});
  code.place_label(caught);
  code.emit({.code = Op::Code::kCatch});
  code.set(0, Cell::boolean(true));
  return finish_shim(code);
}

}  // namespace fieldspec::eval

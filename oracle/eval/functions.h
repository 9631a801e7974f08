// The code of each instance, made when it is first called.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "oracle/eval/code.h"

namespace fieldspec::eval {

// Of a monomorphic kFnDef, which may name a trait's method. Here one may also name a constant.
const Function& function_of(World& world, Ty item);
// Takes a function item, closure or function pointer, by value or by reference, then its arguments.
const Function& caller_of(World& world, Ty callable, bool is_by_value);
// Takes a pointer, and drops whatever is initialised there.
const Function& glue_of(World& world, const Layout& layout);

bool is_intrinsic(const Def& def);

// The kFnDef of `function`, whose arguments after `first` are all lifetimes.
Ty item_type(World& world, const Def& function, Args first);
// The same of the method `name` of the trait that has the lang name `trait`.
Ty method_type(World& world, std::string_view trait, std::string_view name, Args first);
// The same item with `self` as its first argument.
Ty with_self(World& world, Ty item, Ty self);

// False for a foreign item, and for one of which the library has only the declaration.
bool has_body(const Def& def);
// Gives up on evaluation that needs the body of such an item.
void require_body(World& world, const Def& def);

// The graph of a body that has passed its checks. Throws AlreadyReported for one that has not.
const mir::Body& checked_graph(World& world, const Def& owner);

// compile.cpp
std::unique_ptr<Function> compile(World& world, const mir::Body& body, Args args);

// glue.cpp
std::unique_ptr<Function> make_glue(World& world, const Layout& layout);

// shims.cpp
// Whether the arguments and the result of a callable take this many cells.
bool has_sizes(World& world, Ty callable, std::uint32_t arguments, std::uint32_t result);
std::unique_ptr<Function> make_constructor(World& world, Ty item);
std::unique_ptr<Function> make_clone(World& world, Ty type);
std::unique_ptr<Function> make_virtual_call(World& world, Ty item);
std::unique_ptr<Function> make_caller(World& world, Ty callable, bool is_by_value);
std::unique_ptr<Function> make_drop_in_place(World& world, Ty type);
std::unique_ptr<Function> make_call_in_place(World& world, Ty item);
std::unique_ptr<Function> make_catch(World& world, Ty callable);

}  // namespace fieldspec::eval

// Names types by their full paths. The library's are looked up, since its modules are not std's.
#include "oracle/eval/type_name.h"

#include <string_view>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/resolve/def.h"
#include "oracle/resolve/resolve.h"
#include "oracle/types/terms.h"

namespace fieldspec::eval {
namespace {

using types::TyKind;

constexpr std::string_view kLibraryPaths[] = {
    "alloc::boxed::Box",         "alloc::rc::Rc",
    "alloc::string::String",     "alloc::sync::Arc",
    "alloc::vec::Vec",           "core::any::Any",
    "core::cell::Cell",          "core::cell::RefCell",
    "core::fmt::Debug",          "core::fmt::Display",
    "core::marker::PhantomData", "core::ops::range::Range",
    "core::option::Option",      "core::result::Result",
    "core::time::Duration",
};

[[noreturn]] void refuse_name(Ty type) {
  unsupported({}, fmt::format("the name of the type `{}`", types::to_string(type)));
}

// A path of the user's starts with the name of the crate, which comes from that of its file: the
// oracle does not look at that.
std::string full_path(Ty type) {
  const Def& def = *type->def;
  const std::string own = resolve::path_of(def);
  for (const std::string_view path : kLibraryPaths) {
    // The modelled library is one crate, so the first segment is not compared.
    if (def.crate->is_std && own.ends_with(path.substr(path.find(':')))) return std::string(path);
  }
  refuse_name(type);
}

std::string listed(Args types) {
  std::string text;
  for (Ty type : types) text += (text.empty() ? "" : ", ") + type_name(type);
  return text;
}

}  // namespace

std::string type_name(Ty type) {
  if (type->is_primitive()) return types::to_string(type);
  switch (type->kind) {
    case TyKind::kRef:
      return (type->is_mut ? "&mut " : "&") + type_name(type->pointee());
    case TyKind::kPointer:
      return (type->is_mut ? "*mut " : "*const ") + type_name(type->pointee());
    case TyKind::kTuple:
      return "(" + listed(type->args) + (type->args.size() == 1 ? ",)" : ")");
    case TyKind::kSlice:
      return "[" + type_name(type->args[0]) + "]";
    case TyKind::kArray:
      return fmt::format("[{}; {}]", type_name(type->args[0]),
                         static_cast<std::uint64_t>(type->args[1]->value));
    case TyKind::kAdt:
      return full_path(type) + (type->args.empty() ? "" : "<" + listed(type->args) + ">");
    case TyKind::kDyn:
      if (type->args.size() != 2 || !type->args[1]->args.empty()) refuse_name(type);
      return "dyn " + full_path(type->args[1]);
    default:
      refuse_name(type);
  }
}

}  // namespace fieldspec::eval

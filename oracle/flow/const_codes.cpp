// Which code rustc gives a call that is not constant. Parts of the standard library are constant
// behind a feature gate, and rustc then points at the gate. The verdict is the same either way.
#include <algorithm>
#include <array>

#include "oracle/base/crate.h"
#include "oracle/flow/constness.h"
#include "oracle/resolve/library.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"

namespace fieldspec::flow {
namespace {

template <std::size_t N>
bool is_named(const Def& def, const std::array<std::string_view, N>& names) {
  return def.crate->is_std && std::ranges::count(names, def.name.text()) > 0;
}

template <class... Names>
constexpr auto names(Names... each) {
  return std::array{std::string_view(each)...};
}

// Built from primitives, and from those of the library's types that own no memory.
bool is_plain(Ty type) {
  constexpr auto kPlain =
      names("Option", "Result", "Ordering", "Duration", "ManuallyDrop", "Range", "RangeFrom",
            "RangeTo", "RangeFull", "RangeInclusive", "Infallible");
  return !types::any_part(type, [&](Ty part) {
    return part->def != nullptr && !(part->is(TyKind::kAdt) && is_named(*part->def, kPlain));
  });
}

bool has_gated_default(Ty type) {
  if (type->is(TyKind::kAdt)) {
    return is_named(*type->def, names("String", "Vec", "Option", "Cell", "RefCell", "PhantomData"));
  }
  return type->is_unit() ||
         (is_plain(type) && !type->is(TyKind::kTuple) && !type->is(TyKind::kArray));
}

bool is_gated(World& world, Ty callee) {
  const Def& function = *callee->def;
  const Def* container = types::container_of(function);
  if (!function.crate->is_std) return false;
  if (container == nullptr) return is_named(function, names("drop", "max", "min", "take"));
  if (container->kind == DefKind::kImpl) {
    const Ty self = types::type_of(world, *container);
    return self->is(TyKind::kAdt) && is_named(*self->def, names("Option", "Result", "Range")) &&
           !is_named(function, names("unwrap", "expect", "iter", "cloned"));
  }
  if (container->lang == "default") return has_gated_default(callee->args[0]);
  constexpr auto kUngated = names("Iterator", "IntoIterator", "DoubleEndedIterator", "ToString",
                                  "ToOwned", "Display", "Debug", "Hash", "FromStr", "FromIterator");
  return !is_named(*container, kUngated) && std::ranges::all_of(callee->args, is_plain);
}

// The index files each inherent member in an impl of its own, which may carry the member's mark.
bool is_const_unstable(const Def& function) {
  const auto is_marked = [](const Def* def) {
    return def != nullptr && resolve::has_library_attribute(*def, "const_unstable");
  };
  return is_marked(&function) || is_marked(types::container_of(function));
}

}  // namespace

std::string_view code_of_non_constant_call(World& world, Ty callee) {
  if (is_gated(world, callee)) return "E0658";
  return is_const_unstable(*callee->def) ? "" : "E0015";
}

}  // namespace fieldspec::flow

#include "oracle/prelude/facade.h"

#include <string>

#include "oracle/prelude/census_data.h"
#include "oracle/resolve/def.h"

namespace fieldspec::prelude {
namespace {

bool is_shown_in(Facade facade, std::string_view module, Symbol name) {
  const auto names = census_names(facade == Facade::kCore ? "core" : "alloc", module);
  return names && find_listing(*names, name.text());
}

}  // namespace

std::optional<Facade> facade_named(Symbol crate) {
  if (crate == "std") return Facade::kStd;
  if (crate == "core") return Facade::kCore;
  if (crate == "alloc") return Facade::kAlloc;
  return std::nullopt;
}

bool shows(Facade facade, Symbol name) {
  return facade == Facade::kStd || is_shown_in(facade, "std", name);
}

bool shows(Facade facade, const Def& scope, Symbol name) {
  if (facade == Facade::kStd || facade == Facade::kSeveral || scope.kind != DefKind::kModule)
    return true;
  const std::string key = census_key(scope);
  // The documentation lists what each edition's prelude adds to the first.
  return is_shown_in(facade, key, name) ||
         (key.starts_with("prelude::") && is_shown_in(facade, "prelude::v1", name));
}

}  // namespace fieldspec::prelude

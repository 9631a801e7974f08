#include "oracle/prelude/census.h"

namespace fieldspec::prelude {

Stability real_item(World&, const Def&, Symbol) { return Stability::kAbsent; }
bool lacks_member(World&, const Def&, Symbol) { return false; }
std::vector<const Def*> traits_lacking(World&, Symbol) { return {}; }
bool may_lack_method(World&, const Def&, types::Ty, Symbol) { return false; }
bool may_lack_impl(World&, const Def&, types::Args) { return false; }

}  // namespace fieldspec::prelude

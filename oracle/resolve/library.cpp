#include "oracle/resolve/library.h"

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/resolve.h"
#include "oracle/syntax/ast.h"

namespace fieldspec::resolve {

Library& library_of(World& world) { return *world.kept<std::unique_ptr<Library>>(); }

void set_library(World& world, std::unique_ptr<Library> library) {
  world.kept<std::unique_ptr<Library>>() = std::move(library);
}

bool is_linked(const World& world, LibraryCrate crate) {
  return crate == LibraryCrate::kCore || std::ranges::any_of(world.crates, [&](const Crate* user) {
           return user->links_std || (crate == LibraryCrate::kAlloc && user->links_alloc);
         });
}

bool has_library_attribute(const Def& def, std::string_view name) {
  return def.crate->is_std && def.attributes != nullptr &&
         ast::find_attribute(*def.attributes, name) != nullptr;
}

bool is_unstable(const Def& def) {
  return has_library_attribute(def, "unstable") ||
         (def.kind == DefKind::kVariant && is_unstable(*def.parent));
}

bool is_unmodelled(const Def& def) { return has_library_attribute(def, "unmodelled"); }

bool is_library_text(const World& world, Span span) {
  const SourceFile* file = world.sources.file_of(span);
  return file == nullptr || file->is_std ||
         (span.mark != 0 && world.sources.mark(span.mark).crate->is_std);
}

void refuse_if_unusable(World& world, const Def& def, Span span) {
  if ((!is_unstable(def) && !is_unmodelled(def)) || is_library_text(world, span)) return;
  unsupported(span, fmt::format("`{}`{}",
                                def.kind == DefKind::kMacro ? fmt::format("{}!", def.name)
                                                            : written_name(world, def, span),
                                is_unstable(def) ? ", which is unstable" : ""));
}

}  // namespace fieldspec::resolve

#include "oracle/resolve/resolve.h"

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/features.h"
#include "oracle/resolve/library.h"
#include "oracle/resolve/resolver.h"
#include "oracle/specs/stable.h"

namespace fieldspec::resolve {
namespace {

// A program's definitions are numbered after all that the library could come to have.
struct Serials {
  std::uint32_t next = 1U << 30U;
};

void find_main(World& world, Crate& crate) {
  if (!is_linked(world, LibraryCrate::kStd)) {
    world.context().fail(
        stable::kNameResolution, crate.syntax->name.span, kUncoded,
        "a program needs `std` to handle its panics; only a library can do without");
  }
  const Binding main = member(world, *crate.root, world.intern("main"), Space::kValue);
  if (main.is_broken) return;
  if (main.is_ambiguous) unsupported(main.def->span, "a `main` that two glob imports bring in");
  if (main.def != nullptr && main.def->kind == DefKind::kFunction) {
    crate.main = main.def;
    return;
  }
  const std::vector<ast::Item*>& items = std::get<ast::Module>(crate.syntax->node).items;
  const std::uint32_t end =
      items.empty() ? crate.file->start : world.sources.user_site(items.back()->span).hi;
  world.context().fail(stable::kNameResolution, {end, end}, kMissingMain,
                       "the program has no `main` function");
}

}  // namespace

bool resolve_crate(World& world, Crate& crate) {
  const bool is_sound = Resolver(world, crate, world.scratch<Serials>().next).resolve_root();
  require_features_unused(crate);
  if (!crate.is_library) find_main(world, crate);
  library_of(world).resolve_new();
  return is_sound;
}

void resolve_library_item(World& world, ast::Item& item, std::uint32_t serial) {
  Resolver(world, *world.std_crate, serial).resolve_library_item(item);
}

void resolve_library_body(World& world, Def& function, std::uint32_t& serial) {
  Resolver(world, *world.std_crate, serial).resolve_function_body(function);
}

void ensure_body(World& world, const Def& function) {
  if (function.crate->is_std) library_of(world).load_body(function);
}

bool is_visible(const Def& def, const Def& place) { return is_within(&place, def.visible_in); }

const Def& lang_item(World& world, std::string_view name) {
  const Def* item = library_of(world).lang_item(name);
  if (item == nullptr) unsupported({}, fmt::format("the library's item `{}`", name));
  return *item;
}

std::string written_name(const World& world, const Def& def, Span span) {
  const ast::Item* macro = nullptr;
  for (; span.mark != 0 && world.sources.file_of(span)->is_std;
       span = world.sources.mark(span.mark).call_site) {
    if (const ast::Item* outer = world.sources.mark(span.mark).macro) macro = outer;
  }
  if (macro != nullptr && def.crate->is_std) return fmt::format("{}!", macro->name.name);
  const Def* owner = def.parent;
  if (owner != nullptr && owner->kind == DefKind::kImpl) {
    const ast::Type& self = *std::get<ast::Impl>(owner->item->node).self_type;
    const auto* named = std::get_if<ast::PathType>(&self.node);
    if (named == nullptr)
      return fmt::format("<{}>::{}", world.sources.text_of(self.span), def.name);
    return fmt::format("{}::{}", named->path.segments.back().name.name, def.name);
  }
  if (owner != nullptr && owner->kind == DefKind::kTrait)
    return fmt::format("{}::{}", owner->name, def.name);
  if (!def.crate->is_std) return path_of(def);
  // The library exports the items of a private module from the one around it.
  while (owner != nullptr && owner->visible_in != nullptr) owner = owner->parent;
  return owner == nullptr ? path_of(def) : fmt::format("{}::{}", path_of(*owner), def.name);
}

std::string path_of(const Def& def) {
  std::string path(def.name.text());
  for (const Def* outer = def.parent; outer != nullptr; outer = outer->parent) {
    const bool is_own_root =
        outer->parent == nullptr && !outer->crate->is_library && !outer->crate->is_std;
    if (outer->name.empty() || is_own_root) continue;
    path.insert(0, fmt::format("{}{}", outer->name, path.empty() ? "" : "::"));
  }
  return path;
}

}  // namespace fieldspec::resolve

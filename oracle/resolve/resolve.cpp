#include "oracle/resolve/resolve.h"

#include <unordered_map>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/expand/expand.h"
#include "oracle/resolve/imports.h"
#include "oracle/resolve/resolver.h"
#include "oracle/specs/stable.h"

namespace fieldspec::resolve {
namespace {

// The library's bodies that could not be resolved. They are left half done, so each later request
// must fail as the first did.
struct UnusableBodies {
  std::unordered_map<const Def*, Unsupported> gaps;
};

void find_main(World& world, Crate& crate) {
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
  world.context().fail(stable::kNameResolution, {end, end}, "E0601",
                       "the program has no `main` function");
}

}  // namespace

bool resolve_crate(World& world, Crate& crate) {
  const bool is_sound = Resolver(world, crate).resolve_root();
  if (!crate.is_library && !crate.is_prelude) find_main(world, crate);
  return is_sound;
}

void add_library_item(World& world, Def& module, ast::Item& item) {
  Resolver(world, *module.crate).resolve_added_item(module, item);
}

void ensure_body(World& world, const Def& function) {
  if (!function.crate->is_prelude) return;
  auto& gaps = world.kept<UnusableBodies>().gaps;
  if (const auto gap = gaps.find(&function); gap != gaps.end()) {
    unsupported(gap->second.span, gap->second.construct);
  }
  ast::Item& item = *function.item;
  if (std::get<ast::Function>(item.node).deferred_body.first == nullptr) return;
  try {
    expand::expand_deferred_body(world, item);
    Resolver(world, *function.crate).resolve_function_body(*item.def);
  } catch (const Unsupported& gap) {
    gaps.emplace(&function, gap);
    throw;
  }
}

bool is_visible(const Def& def, const Def& place) { return is_within(&place, def.visible_in); }

const Def& lang_item(World& world, std::string_view name) {
  const auto& items = world.kept<LangItems>().by_name;
  const auto found = items.find(name);
  if (found == items.end()) unsupported({}, fmt::format("the library's item `{}`", name));
  return *found->second;
}

std::string path_of(const Def& def) {
  std::string path(def.name.text());
  for (const Def* outer = def.parent; outer != nullptr; outer = outer->parent) {
    const bool is_own_root =
        outer->parent == nullptr && !outer->crate->is_library && !outer->crate->is_prelude;
    if (outer->name.empty() || is_own_root) continue;
    path.insert(0, fmt::format("{}{}", outer->name, path.empty() ? "" : "::"));
  }
  return path;
}

}  // namespace fieldspec::resolve

#include "oracle/expand/macro_facades.h"

#include "oracle/base/context.h"
#include "oracle/base/world.h"

namespace fieldspec::expand {
namespace {

// Made when a program first names one of them or calls `panic!`, by when the library is whole.
struct FacadeRoots {
  explicit FacadeRoots(World& world)
      : std_panic(world.kept<Library>().root->exported.at(world.intern("panic"))),
        core(narrowed(world, prelude::Facade::kCore)),
        alloc(narrowed(world, prelude::Facade::kAlloc)) {
    const Symbol panic = world.intern("panic");
    core.exported[panic] = &core_panic;
    MacroModule& preludes = add_module(world, core, "prelude");
    for (const char* name : {"v1", "rust_2015", "rust_2018", "rust_2021", "rust_2024"}) {
      add_module(world, preludes, name).exported[panic] = &core_panic;
    }
  }

  static MacroModule narrowed(World& world, prelude::Facade facade) {
    MacroModule root = *world.kept<Library>().root;
    const auto is_hidden = [&](const auto& each) { return !prelude::shows(facade, each.first); };
    std::erase_if(root.exported, is_hidden);
    std::erase_if(root.entries, is_hidden);
    return root;
  }

  static MacroModule& add_module(World& world, MacroModule& parent, std::string_view name) {
    auto* module =
        world.arena.make<MacroModule>(MacroModule{parent.crate, &parent, world.intern(name)});
    parent.entries[module->name] = {{.module = module}};
    return *module;
  }

  const Macro* std_panic;
  Macro core_panic = *std_panic;
  MacroModule core;
  MacroModule alloc;
};

}  // namespace

MacroModule& library_root(World& world, prelude::Facade facade) {
  if (facade == prelude::Facade::kStd) return *world.kept<Library>().root;
  auto& roots = world.kept<FacadeRoots>();
  return facade == prelude::Facade::kCore ? roots.core : roots.alloc;
}

const Macro* as_called(World& world, const Macro* macro, Span span) {
  if (macro == nullptr || macro->item == nullptr || macro->item->name.name != "panic") return macro;
  const auto& roots = world.kept<FacadeRoots>();
  if (macro != &roots.core_panic) return macro;
  if (world.sources.edition_of(span) < Edition::k2021) {
    unsupported(span, "the `panic!` of `core` before the 2021 edition");
  }
  return roots.std_panic;
}

}  // namespace fieldspec::expand

#include "oracle/tree/syntax_tree.h"

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/large_stack.h"
#include "oracle/base/limits.h"
#include "oracle/base/world.h"
#include "oracle/specs/hooks.h"
#include "oracle/specs/proposals.h"
#include "oracle/syntax/parse.h"

namespace fieldspec {
namespace {

// The parser refuses the syntax of a feature that is off.
void add_features(const ast::Item& root, Crate& crate) {
  for (const ast::Attribute& attribute : root.attributes) {
    if (attribute.meta.name != "feature") continue;
    for (const ast::Meta& feature : attribute.meta.list) crate.features.push_back(feature.name);
  }
}

}  // namespace

bool with_syntax_tree(const CrateSource& source, const Spec& spec,
                      const std::function<void(const SyntaxTree&)>& use) {
  World world;
  const Hooks hooks = hooks_of(spec);
  Context context(world.sources, spec, hooks, {});
  Crate crate;
  crate.edition = source.edition;
  crate.file = &world.sources.add_file(source.file, source.text, source.edition, false);
  try {
    run_on_large_stack([&] {
      world.begin_check(context);
      world.crates.push_back(&crate);
      context.attempt([&] {
        syntax::parse_crate(world, crate, [&](ast::Item& root) { add_features(root, crate); });
      });
      if (crate.syntax != nullptr) use({world, *crate.syntax, crate.file->text, crate.file->start});
    });
  } catch (const LimitExceeded&) {
    return false;
  }
  return crate.syntax != nullptr;
}

}  // namespace fieldspec

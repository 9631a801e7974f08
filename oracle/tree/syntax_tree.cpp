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
      context.attempt([&] { syntax::parse_crate(world, crate, [](ast::Item&) {}); });
      if (crate.syntax != nullptr) use({world, *crate.syntax, crate.file->text, crate.file->start});
    });
  } catch (const LimitExceeded&) {
    return false;
  }
  return crate.syntax != nullptr;
}

}  // namespace fieldspec

// The modelled library is read lazily, so only this test sees all of its bodies. The
// indexer's `--check` holds its signatures to the real ones.
#include <boost/test/unit_test.hpp>
#include <functional>
#include <string>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/large_stack.h"
#include "oracle/base/world.h"
#include "oracle/flow/flow.h"
#include "oracle/loader/loader.h"
#include "oracle/resolve/resolve.h"
#include "oracle/specs/hooks.h"
#include "oracle/specs/proposals.h"
#include "oracle/types/types.h"

namespace fieldspec {
namespace {

class WholeLibrary {
 public:
  WholeLibrary() {
    attempt("loading",
            [&] { loader::Loader::install(world_, loader::built_in_index()).load_all(); });
  }

  World& world() { return world_; }
  [[nodiscard]] const std::string& faults() const { return faults_; }

  void attempt(const std::string& what, const std::function<void()>& work) {
    Context context(world_.sources, spec_, hooks_, {});
    run_on_large_stack([&] {
      world_.begin_check(context);
      try {
        work();
      } catch (const Unsupported& gap) {
        faults_ += fmt::format("{}: {}: {}\n", place_of(gap.span), what, gap.construct);
      }
    });
    if (!context.is_clean()) faults_ += what + ": has errors\n";
  }

 private:
  [[nodiscard]] std::string place_of(Span span) const {
    const SourceFile* file = world_.sources.file_of(span);
    if (file == nullptr) return "nowhere";
    return fmt::format("{}, at `{:.40}`", file->name, world_.sources.text_of(span));
  }

  World world_;
  Spec spec_;
  Hooks hooks_ = hooks_of(spec_);
  std::string faults_;
};

BOOST_AUTO_TEST_CASE(every_body_of_the_library_is_well_typed) {
  WholeLibrary library;
  World& world = library.world();
  BOOST_REQUIRE_MESSAGE(library.faults().empty(), library.faults());
  const std::vector<Def*> defs = world.std_crate->defs;
  int bodies = 0;
  for (const Def* def : defs) {
    if (!types::owns_body(*def) || def->kind == DefKind::kAnonConst) continue;
    ++bodies;
    library.attempt(resolve::path_of(*def), [&] {
      if (!flow::check_body(world, *def)) unsupported(def->span, "an ill-formed body");
    });
  }
  BOOST_TEST(bodies > 1000);
  BOOST_CHECK_MESSAGE(library.faults().empty(), library.faults());
}

}  // namespace
}  // namespace fieldspec

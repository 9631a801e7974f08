// The modelled library is read lazily, so only this test sees the whole of it.
#include <boost/test/unit_test.hpp>
#include <functional>
#include <string>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/large_stack.h"
#include "oracle/base/world.h"
#include "oracle/flow/flow.h"
#include "oracle/prelude/census.h"
#include "oracle/prelude/census_data.h"
#include "oracle/prelude/files.h"
#include "oracle/prelude/prelude.h"
#include "oracle/resolve/resolve.h"
#include "oracle/specs/hooks.h"
#include "oracle/specs/proposals.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"
#include "oracle/types/types.h"

namespace fieldspec {
namespace {

class WholeLibrary {
 public:
  WholeLibrary() {
    attempt("loading", [&] {
      prelude::load(world_);
      prelude::ensure_all_impls(world_);
    });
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
    return fmt::format("{}:{}", file->name, SourceMap::position(*file, span.lo).line);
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
  const std::vector<Def*> defs = world.prelude->defs;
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

bool is_offered(const Def& def) {
  for (const Def* part = &def; part != nullptr; part = part->parent) {
    const bool is_unstable = part->attributes != nullptr &&
                             ast::find_attribute(*part->attributes, "unstable") != nullptr;
    // A private module's public items are exported by its parent.
    if (is_unstable ||
        (part->visible_in != nullptr && (part == &def || part->kind != DefKind::kModule)))
      return false;
  }
  return def.parent != nullptr && !def.name.text().starts_with("__");
}

void compare_member(World& world, const Def& member) {
  const Def& owner = *member.parent;
  const bool is_of_trait = owner.kind == DefKind::kTrait;
  if (!is_of_trait && types::trait_of_impl(owner) != nullptr) return;
  const auto names =
      is_of_trait
          ? prelude::census_names("members", prelude::census_key(owner))
          : prelude::census_names("methods", prelude::methods_key(types::type_of(world, owner)));
  // The documentation hides some members of traits, and some traits.
  if (!names) return;
  const auto listing = prelude::find_listing(*names, member.name.text());
  if (!listing || listing->is_unstable)
    unsupported(member.span, "is not a stable part of the real library");
  if (member.kind == DefKind::kFunction && (listing->is_const != types::is_const_fn(member) ||
                                            listing->takes_self != types::has_self_param(member))) {
    unsupported(member.span, "differs from the real function in `const` or `self`");
  }
}

void compare_impl(World& world, const Def& impl) {
  const Def* trait = types::trait_of_impl(impl);
  if (trait == nullptr || types::is_auto_trait(*trait)) return;
  const types::Args args = types::trait_ref_of(world, impl)->args;
  const bool is_hidden = types::any_part(args.front(), [](types::Ty part) {
    return part->is(types::TyKind::kAdt) && !is_offered(*part->def);
  });
  const std::string prefix = fmt::format("impl {} ", prelude::census_key(*trait));
  std::string_view lines = prelude::census_lines(prefix);
  if (is_hidden || lines.empty() || std::get<ast::Impl>(impl.item->node).is_negative) return;
  while (!lines.empty()) {
    if (prelude::may_fit(prelude::take_until(lines, "\n").substr(prefix.size()), args)) return;
  }
  unsupported(impl.span, "is no impl of the real library");
}

// Or else the oracle would accept what rustc rejects.
BOOST_AUTO_TEST_CASE(the_library_offers_nothing_that_the_real_one_lacks) {
  WholeLibrary library;
  World& world = library.world();
  const std::vector<Def*> defs = world.prelude->defs;
  for (const Def* def : defs) {
    if (def->kind != DefKind::kImpl && !is_offered(*def)) continue;
    library.attempt(resolve::path_of(*def), [&] {
      if (def->kind == DefKind::kImpl) {
        compare_impl(world, *def);
      } else if (def->item != nullptr && types::container_of(*def) != nullptr) {
        compare_member(world, *def);
      } else if (def->item != nullptr && def->parent->visible_in == nullptr &&
                 prelude::real_item(world, *def->parent, def->name) !=
                     prelude::Stability::kStable) {
        unsupported(def->span, "is not a stable part of the real library");
      }
    });
  }
  BOOST_CHECK_MESSAGE(library.faults().empty(), library.faults());
}

}  // namespace
}  // namespace fieldspec

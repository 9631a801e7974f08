// No two impls of a trait may apply to the same types, nor two inherent members of one name.
#include <algorithm>
#include <map>

#include "oracle/types/impls.h"
#include "oracle/types/impls/term_index.h"
#include "oracle/types/inference/inference.h"
#include "oracle/types/items/checks.h"
#include "oracle/types/solver/solver.h"

namespace fieldspec::types::items {
namespace {

// Rustc meets what macros and derives write after what the program does.
bool comes_before(const Def& first, const Def& second) {
  const auto key = [&](const Def& impl) {
    const auto& written = syntax_of<ast::Impl>(impl);
    return std::tuple(impl.crate == second.crate,
                      written.is_derived || written.header_span.mark != 0, impl.serial);
  };
  return key(first) < key(second);
}

// Whether two headers could be the same, by their shapes alone.
bool may_unify(Ty first, Ty second) {
  const auto is_open = [](Ty term) {
    return term->is(TyKind::kParam) || term->is(TyKind::kProjection) || term->is_region();
  };
  return first == second || is_open(first) || is_open(second) ||
         (first->kind == second->kind && first->def == second->def && !first->args.empty() &&
          std::ranges::equal(first->args, second->args, may_unify));
}

ParamEnv coherence_env(const Crate& crate) {
  return {.clauses = {}, .erased = {}, .mode = ParamEnv::Mode::kCoherence, .crate = &crate};
}

bool impls_overlap(World& world, const Def& impl, const Def& other) {
  const Ty header = header_of_impl(world, impl);
  const Ty other_header = header_of_impl(world, other);
  if (other_header->has(Term::kErrors) || !may_unify(header, other_header)) return false;
  const ParamEnv env = coherence_env(*impl.crate);
  Inference inference(world, env);
  const Span span = impl.span;
  const Args args = inference.fresh_args(impl);
  const Args other_args = inference.fresh_args(other);
  if (!inference.unify(inference.instantiate(header, args, span),
                       inference.instantiate(other_header, other_args, span))) {
    return false;
  }
  inference.require_bounds(impl, args, span);
  inference.require_bounds(other, other_args, span);
  if (inference.solve() == Answer::kNo) return false;
  return bind_alike(header, other_header);
}

}  // namespace

bool check_trait_overlap(World& world, const Def& impl) {
  const Predicate trait_ref = trait_ref_of(world, impl);
  const Ty self = trait_ref->args[0];
  const bool is_blanket = self->is(TyKind::kParam) || self->is(TyKind::kProjection);
  for (const Def* other :
       impls_of(world, *trait_ref->def, is_blanket ? nullptr : self, trait_ref)) {
    if (!comes_before(*other, impl) || !impls_overlap(world, impl, *other)) continue;
    incoherent(world, syntax_of<ast::Impl>(impl).header_span, kOverlappingImpls,
               "another impl of `{}` applies to the same types", trait_ref->def->name);
    return false;
  }
  if (!trait_ref->def->crate->is_std) return true;
  if (self->is(TyKind::kRef) && !self->is_mut && trait_ref->def->lang == "clone") {
    incoherent(world, syntax_of<ast::Impl>(impl).header_span, kOverlappingImpls,
               "every `&T` is already `Clone`");
    return false;
  }
  return true;
}

void check_inherent_overlap(World& world, const Crate& crate) {
  std::map<std::tuple<const Def*, std::size_t, bool>, TermIndex> by_name;
  for (const Def* impl : crate.defs) {
    if (impl->kind != DefKind::kImpl || syntax_of<ast::Impl>(*impl).trait) continue;
    const Ty self = type_of(world, *impl);
    const Ty named = self->is(TyKind::kDyn) ? principal_of(self) : self;
    if (named == nullptr || named->def == nullptr || self->has(Term::kErrors)) continue;
    for (const Def* member : impl->members) {
      TermIndex& earlier =
          by_name[{named->def, member->name.hash(), member->kind == DefKind::kAlias}];
      for (const Def* other : earlier.find(self)) {
        if (other->name != member->name ||
            (other->parent != impl && !impls_overlap(world, *impl, *other->parent)))
          continue;
        const bool blames_later = other->parent == impl || comes_before(*impl, *other->parent);
        incoherent(world, (blames_later ? member : other)->item->span, kDuplicateMethod,
                   "`{}` is defined twice for one type", member->name);
        break;
      }
      earlier.add(self, *member);
    }
  }
}

}  // namespace fieldspec::types::items

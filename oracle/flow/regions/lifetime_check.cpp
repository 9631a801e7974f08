// Errors about lifetimes that no borrow is to blame for, with the codes that rustc gives them.
#include "oracle/flow/regions/lifetime_check.h"

#include <algorithm>
#include <unordered_set>

#include "oracle/base/world.h"
#include "oracle/specs/stable.h"

namespace fieldspec::flow {
namespace {

class LifetimeCheck {
 public:
  LifetimeCheck(Regions& regions, const Interface& interface)
      : world_(regions.world()), regions_(regions), graph_(regions.graph), interface_(interface) {}

  std::vector<Requirement> run() {
    for (const TypeTest& test : regions_.type_tests) check_type(test);
    for (RegionId region = 0; region < graph_.size(); ++region) {
      if (graph_.kind(region) == RegionKind::kFree) check_free(region);
      if (graph_.kind(region) == RegionKind::kPlaceholder) check_placeholder(region);
    }
    for (const Span span : regions_.binder_mismatches) fail(span, kMismatchedTypes, kLessGeneral);
    return std::move(requirements_);
  }

 private:
  static constexpr const char* kLessGeneral =
      "this holds for some lifetimes, but must hold for all";

  void fail(Span span, ErrorKind kind, std::string message) {
    if (std::ranges::count(reported_, std::pair(span, message)) > 0) return;
    reported_.emplace_back(span, message);
    world_.context().fail(stable::kLifetimeBounds, span, kind, std::move(message));
  }

  [[nodiscard]] bool is_outer(RegionId region) const {
    return region < interface_.outer_regions.value_or(kStaticRegion + 1);
  }

  // A region of the creator that is known to outlive `region`, and is as short as can be found.
  [[nodiscard]] RegionId outer_above(RegionId region) const {
    if (is_outer(region)) return region;
    RegionId least = kStaticRegion;
    for (RegionId outer = kStaticRegion + 1; is_outer(outer); ++outer) {
      if (regions_.is_known(outer, region) && regions_.is_known(least, outer)) least = outer;
    }
    return least;
  }

  [[nodiscard]] std::optional<RegionId> outer_below(RegionId region) const {
    if (is_outer(region)) return region;
    for (RegionId outer = kStaticRegion; is_outer(outer); ++outer) {
      if (regions_.is_known(region, outer)) return outer;
    }
    return std::nullopt;
  }

  void pass_on(Ty longer, RegionId shorter, Origin origin) {
    requirements_.push_back(
        {types::make_outlives(world_, longer, regions_.term_of(outer_above(shorter))), origin});
  }

  // In a closure, what lies beyond another region of the creator is that region's to pass on.
  // Passing on every pair would square the requirements at each level of nested closures.
  [[nodiscard]] std::vector<RegionId> ends_to_check(RegionId longer) const {
    std::vector<RegionId> ends = graph_.ends(longer);
    if (!interface_.outer_regions || !is_outer(longer)) return ends;
    // The regions that equal `longer` have as many ends as it has, and one stands for them all.
    const auto height = [&](RegionId region) { return graph_.ends(region).size(); };
    const auto is_equal = [&](RegionId region) { return height(region) == height(longer); };
    std::ranges::sort(ends, [&](RegionId first, RegionId second) {
      return std::pair(height(second), first) < std::pair(height(first), second);
    });
    if (ends.front() != longer) return {ends.front()};
    std::vector<RegionId> nearest;
    std::unordered_set<RegionId> covered;
    for (const RegionId end : ends) {
      if (covered.contains(end)) continue;
      nearest.push_back(end);
      if (!is_outer(end) || is_equal(end)) continue;
      covered.insert(graph_.ends(end).begin(), graph_.ends(end).end());
    }
    return nearest;
  }

  void check_free(RegionId longer) {
    std::vector<RegionId> ends = ends_to_check(longer);
    std::ranges::sort(ends);
    for (const RegionId shorter : ends) {
      if (regions_.is_known(longer, shorter)) continue;
      const Origin origin = graph_.blame(longer, shorter);
      const auto outer = interface_.outer_regions ? outer_below(longer) : std::nullopt;
      if (outer) {
        pass_on(regions_.term_of(*outer), shorter, origin);
      } else if (graph_.kind(shorter) == RegionKind::kPlaceholder) {
        return fail(origin.span, {}, kLessGeneral);
      } else {
        return fail(origin.span, kind_for(longer, shorter, origin.cause),
                    fmt::format("lifetime may not live long enough: {} must outlive {}",
                                regions_.name_of(longer), regions_.name_of(shorter)));
      }
    }
  }

  // A placeholder stands for any lifetime, so it can be shown to outlive nothing but itself.
  void check_placeholder(RegionId placeholder) {
    for (const RegionId other : graph_.outlived_by({placeholder})) {
      if (other == placeholder) continue;
      if (other > placeholder && graph_.kind(other) == RegionKind::kVariable) continue;
      const Origin origin = graph_.blame(placeholder, other);
      const bool is_bound = origin.cause == Cause::kPredicate;
      return fail(origin.span, is_bound ? kUncoded : kMismatchedTypes, kLessGeneral);
    }
  }

  // The first input whose type mentions the region.
  [[nodiscard]] std::optional<std::size_t> input_with(RegionId region) const {
    const Ty term = regions_.term_of(region);
    for (std::size_t i = 0; i < interface_.inputs.size(); ++i) {
      if (types::any_part(interface_.inputs[i], [&](Ty part) { return part == term; })) return i;
    }
    return std::nullopt;
  }

  [[nodiscard]] bool is_named(RegionId region) const {
    const types::ParamInfo* param = regions_.param_of(region);
    return param != nullptr && param->def != nullptr;
  }

  // Whether naming the elided lifetime of a parameter would be the fix.
  [[nodiscard]] bool wants_a_name(RegionId region) const {
    const types::ParamInfo* param = regions_.param_of(region);
    if (param == nullptr || param->def != nullptr || !param->is_late_bound) return false;
    const Def& item = regions_.item();
    const types::Args inputs = types::signature_of(world_, item)->args;
    const Ty term = regions_.term_of(region);
    if (!types::any_part(inputs.front(), [&](Ty part) { return part == term; })) return true;
    const Def* container = types::container_of(item);
    const bool in_trait_impl = container != nullptr && container->kind == DefKind::kImpl &&
                               types::trait_of_impl(*container) != nullptr;
    return !in_trait_impl && !types::has_self_param(item);
  }

  [[nodiscard]] ErrorKind kind_for(RegionId longer, RegionId shorter, Cause cause) const {
    if ((is_named(shorter) && wants_a_name(longer)) ||
        (is_named(longer) && wants_a_name(shorter))) {
      return kExplicitLifetimeNeeded;
    }
    const bool escapes =
        cause == Cause::kCallArgument || (cause == Cause::kAssignment && interface_.outer_regions);
    const bool is_traceable = input_with(longer) || input_with(shorter);
    return escapes && is_traceable && !is_outer(longer) && is_outer(shorter) ? kBorrowEscapes
                                                                             : kUncoded;
  }

  [[nodiscard]] bool region_outlives(RegionId longer, RegionId shorter) const {
    return std::ranges::all_of(graph_.ends(shorter), [&](RegionId end) {
      return std::ranges::any_of(graph_.ends(longer),
                                 [&](RegionId own) { return regions_.is_known(own, end); });
    });
  }

  [[nodiscard]] bool is_same_region(RegionId first, RegionId second) const {
    return region_outlives(first, second) && region_outlives(second, first);
  }

  // Erased lifetimes in `assumed` were bound by a `for`, and match any.
  bool matches(Ty assumed, Ty subject) {
    if (assumed == subject || assumed->is(TyKind::kErased)) return true;
    if (assumed->is_region()) {
      return subject->is_region() &&
             is_same_region(regions_.id_of(assumed), regions_.id_of(subject));
    }
    return assumed->kind == subject->kind && assumed->def == subject->def &&
           !assumed->args.empty() &&
           std::ranges::equal(assumed->args, subject->args,
                              [&](Ty first, Ty second) { return matches(first, second); });
  }

  bool type_outlives(Ty subject, RegionId region) {
    const auto is_enough = [&](Ty bound) { return region_outlives(regions_.id_of(bound), region); };
    if (subject->is_region()) return is_enough(subject);
    if (graph_.ends(region).empty()) return true;
    for (const auto& [type, bound] : regions_.type_bounds()) {
      if (matches(erase_insignificant(world_, type), subject) && is_enough(bound)) return true;
    }
    if (subject->is(TyKind::kParam)) return false;
    if (std::ranges::any_of(declared_bounds(world_, subject), is_enough)) return true;
    bool holds = true;
    for (std::size_t i = 0; i < subject->args.size(); ++i) {
      if (!is_significant(world_, subject, i)) continue;
      visit_components(world_, subject->args[i],
                       [&](Ty part) { holds = holds && type_outlives(part, region); });
    }
    return holds;
  }

  // The type in terms of the creator's regions, if each of its own equals one of those.
  Ty in_outer_terms(Ty subject) {
    bool is_nameable = true;
    const Ty outer_subject =
        types::map_regions(world_, erase_insignificant(world_, subject), [&](Ty term) {
          if (term->is(TyKind::kErased)) return term;
          const RegionId region = regions_.id_of(term);
          for (const RegionId end : graph_.ends(region)) {
            if (is_outer(end) && is_same_region(region, end)) return regions_.term_of(end);
          }
          is_nameable = false;
          return term;
        });
    return is_nameable ? outer_subject : nullptr;
  }

  void check_type(const TypeTest& test) {
    if (type_outlives(test.subject, test.region)) return;
    const std::vector<RegionId> ends = graph_.ends(test.region);
    if (const Ty outer = interface_.outer_regions ? in_outer_terms(test.subject) : nullptr) {
      for (const RegionId end : ends) pass_on(outer, end, {Cause::kBoring, test.span});
      return;
    }
    RegionId needed = ends.front();
    for (const RegionId end : ends) {
      if (regions_.is_known(needed, end)) continue;
      if (regions_.is_known(end, needed) || !is_named(needed)) needed = end;
    }
    const bool is_static = needed == kStaticRegion || graph_.kind(needed) != RegionKind::kFree;
    const ErrorKind named_kind = is_named(needed) ? kParameterOutlives : kParameterOutlivesElided;
    fail(test.span, is_static ? kParameterNotStatic : named_kind,
         fmt::format("the type `{}` may not outlive {}", types::to_string(test.subject),
                     regions_.name_of(needed)));
  }

  World& world_;
  Regions& regions_;
  const RegionGraph& graph_;
  const Interface& interface_;
  std::vector<Requirement> requirements_;
  std::vector<std::pair<Span, std::string>> reported_;
};

// An inferred region that cannot name a placeholder can outlive it only by being `'static`.
void widen_past_placeholders(RegionGraph& graph) {
  for (RegionId region = 0; region < graph.size(); ++region) {
    if (graph.kind(region) != RegionKind::kVariable) continue;
    const std::vector<RegionId>& ends = graph.ends(region);
    const auto later = std::ranges::find_if(ends, [&](RegionId end) {
      return end > region && graph.kind(end) == RegionKind::kPlaceholder;
    });
    if (later != ends.end()) graph.require(region, kStaticRegion, graph.blame(region, *later));
  }
}

}  // namespace

std::vector<Requirement> check_lifetimes(Regions& regions, const Interface& interface, Span body) {
  Context& context = regions.world().context();
  const std::size_t faults = context.fault_count();
  widen_past_placeholders(regions.graph);
  infer_hidden_types(regions);
  std::vector<Requirement> requirements = LifetimeCheck(regions, interface).run();
  if (regions.param_count() > 1 && context.fault_count() == faults) {
    context.hold(stable::kLifetimeBounds, body);
  }
  return requirements;
}

}  // namespace fieldspec::flow

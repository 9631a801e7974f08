// Inference variables and unification.
#include "oracle/types/inference/inference.h"

#include <algorithm>

#include "oracle/base/world.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"

namespace fieldspec::types {
namespace {

// A smaller term is resolved anew more quickly than it is looked up.
constexpr std::uint32_t kLargeTerm = 24;

bool can_take(VarKind kind, Ty value) {
  if (kind == VarKind::kGeneral || kind == VarKind::kConst || value->is(TyKind::kError))
    return true;
  if (value->is(TyKind::kVar)) return var_kind_of(value) == kind;
  return value->is(kind == VarKind::kInt ? TyKind::kInt : TyKind::kFloat);
}

bool occurs_in(Ty variable, Ty term) {
  return term == variable ||
         (term->var_limit > variable->var_id() &&
          std::ranges::any_of(term->args, [&](Ty arg) { return occurs_in(variable, arg); }));
}

bool have_same_head(Ty first, Ty second) {
  // An impl's method and its trait's name their parameters by different definitions.
  if (first->is(TyKind::kParam))
    return second->is(TyKind::kParam) && first->param_index() == second->param_index();
  return first->has_head_of(*second) && first->args.size() == second->args.size();
}

}  // namespace

Inference::Inference(World& world, const ParamEnv& env, RegionSink* sink)
    : world_(&world), env_(&env), sink_(sink) {}

Ty Inference::fresh(VarKind kind) {
  const Ty term = intern(*world_, {.kind = TyKind::kVar,
                                   .index = static_cast<std::uint32_t>(variables_.size()),
                                   .value = static_cast<u128>(kind)});
  variables_.push_back({term});
  return term;
}

Ty Inference::fresh_region() {
  return sink() != nullptr ? sink_->fresh_region() : common(*world_).erased;
}

Args Inference::fresh_args(const Def& def, Args first) {
  const std::vector<ParamInfo>& params = generics_of(*world_, def).params;
  if (params.empty()) return {};
  std::vector<Ty> args(first.begin(), first.end());
  for (std::size_t i = first.size(); i < params.size(); ++i) {
    const ParamInfo::Kind kind = params[i].kind;
    args.push_back(
        kind == ParamInfo::Kind::kLifetime
            ? fresh_region()
            : fresh(kind == ParamInfo::Kind::kConst ? VarKind::kConst : VarKind::kGeneral));
  }
  return make_tuple(*world_, args)->args;
}

Ty Inference::shallow(Ty term) const {
  while (term->is(TyKind::kVar) && variables_[term->var_id()].value != nullptr) {
    term = variables_[term->var_id()].value;
  }
  return term;
}

Ty Inference::resolve(Ty term) const {
  term = shallow(term);
  if (!term->has(Term::kVars)) return term;
  const auto resolve_arg = [&](Ty arg) { return resolve(arg); };
  if (term->size < kLargeTerm) return map_args(*world_, term, resolve_arg);
  const auto known = resolutions_.find(term);
  if (known != resolutions_.end() && is_current(known->second)) return known->second.value;
  const Ty value = map_args(*world_, term, resolve_arg);
  resolutions_[term] = {value, trail_.size(), trail_.empty() ? 0 : trail_.back().serial};
  return value;
}

// Whether the bindings that it used still stand, and none since can be of a variable in its value.
bool Inference::is_current(const Resolution& resolution) const {
  if (resolution.trail > trail_.size() ||
      (resolution.trail > 0 && trail_[resolution.trail - 1].serial != resolution.serial)) {
    return false;
  }
  const std::span<const Binding> since = std::span(trail_).subspan(resolution.trail);
  return !resolution.value->has(Term::kVars) ||
         (since.size() < std::size_t{kLargeTerm} * resolution.value->size &&
          std::ranges::all_of(since, [&](const Binding& binding) {
            return binding.variable >= resolution.value->var_limit;
          }));
}

Args Inference::resolve(Args terms) const {
  return terms.empty() ? terms : resolve(make_tuple(*world_, terms))->args;
}

std::optional<VarKind> Inference::var_kind(Ty term) const {
  term = shallow(term);
  return term->is(TyKind::kVar) ? std::optional(var_kind_of(term)) : std::nullopt;
}

std::vector<Ty> Inference::unbound(VarKind kind) const {
  std::vector<Ty> terms;
  for (const Variable& variable : variables_) {
    if (variable.value == nullptr && var_kind_of(variable.term) == kind) {
      terms.push_back(variable.term);
    }
  }
  return terms;
}

bool Inference::unify(Ty first, Ty second) {
  const std::size_t trail = trail_.size();
  if (unify_parts(first, second)) return true;
  unbind_to(trail);
  return false;
}

bool Inference::can_unify(Ty first, Ty second) {
  return probe([&] { return unify_parts(first, second); });
}

bool Inference::unify_parts(Ty first, Ty second) {
  first = shallow(first);
  second = shallow(second);
  if (first == second) return true;
  if (first->is(TyKind::kVar) && second->is(TyKind::kVar)) {
    // The more particular one stays, and else the older, which keeps chains short.
    const bool is_alike = var_kind_of(first) == var_kind_of(second);
    const bool keeps_second =
        is_alike ? second->var_id() < first->var_id() : var_kind_of(first) == VarKind::kGeneral;
    return keeps_second ? bind(first, second) : bind(second, first);
  }
  if (first->is(TyKind::kVar)) return bind(first, second);
  if (second->is(TyKind::kVar)) return bind(second, first);
  if (first->is(TyKind::kError) || second->is(TyKind::kError)) return true;
  if (first->is_region() && second->is_region()) {
    if (sink() != nullptr) sink_->equate(first, second);
    return true;
  }
  if (!have_same_head(first, second)) return false;
  world_->guard_stack({});
  for (std::size_t i = 0; i < first->args.size(); ++i) {
    if (!unify_parts(first->args[i], second->args[i])) return false;
  }
  return true;
}

bool Inference::bind(Ty variable, Ty value) {
  if (!can_take(var_kind_of(variable), value)) return false;
  if (value->has(Term::kVars) && !value->is(TyKind::kVar) && occurs_in(variable, resolve(value))) {
    return false;
  }
  // A variable cannot name a lifetime that is bound around its place.
  Ty nameable = erase_escaping(*world_, value);
  if (nameable != value && sink() != nullptr) {
    nameable = map_regions(*world_, nameable, [&](Ty) { return fresh_region(); });
    unify_parts(nameable, value);
  }
  variables_[variable->var_id()].value = nameable;
  trail_.push_back({variable->var_id(), ++bindings_});
  return true;
}

void Inference::unbind_to(std::size_t trail) {
  for (; trail_.size() > trail; trail_.pop_back())
    variables_[trail_.back().variable].value = nullptr;
}

Inference::Snapshot Inference::snapshot() const {
  return {.variables = variables_.size(),
          .trail = trail_.size(),
          .waiting = waiting_.size(),
          .watches = watches_.size(),
          .woken = woken_.size(),
          .failures = failures_.size(),
          .stalled = stalled_,
          .next_waiting = next_waiting_,
          .next_trail = next_trail_,
          .cache = cache_.snapshot()};
}

void Inference::rollback(const Snapshot& snapshot) {
  unbind_to(snapshot.trail);
  for (; watches_.size() > snapshot.watches; watches_.pop_back()) {
    variables_[watches_.back().variable].last_watch = watches_.back().previous;
  }
  for (; woken_.size() > snapshot.woken; woken_.pop_back())
    waiting_[woken_.back()].is_stalled = true;
  variables_.resize(snapshot.variables);
  waiting_.resize(snapshot.waiting);
  // Those that were first tried since must be tried again.
  if (next_waiting_ != snapshot.next_waiting && floor_.waiting <= snapshot.next_waiting) {
    for (std::size_t i = snapshot.next_waiting; i < waiting_.size(); ++i)
      waiting_[i].is_stalled = false;
  }
  failures_.resize(snapshot.failures);
  failures_taken_ = std::min(failures_taken_, snapshot.failures);
  stalled_ = snapshot.stalled;
  cache_.rollback(snapshot.cache);
  next_waiting_ = snapshot.next_waiting;
  next_trail_ = snapshot.next_trail;
}

Inference::Probe::Probe(Inference& inference)
    : inference_(&inference), start_(inference.snapshot()), outer_floor_(inference.floor_) {
  inference.floor_ = start_;
  inference.next_waiting_ = start_.waiting;
  inference.next_trail_ = start_.trail;
  ++inference.probes_;
}

Inference::Probe::~Probe() {
  inference_->rollback(start_);
  inference_->floor_ = outer_floor_;
  --inference_->probes_;
}

}  // namespace fieldspec::types

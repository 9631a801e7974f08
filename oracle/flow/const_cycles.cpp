#include "oracle/flow/const_cycles.h"

#include <unordered_map>
#include <utility>

#include "oracle/flow/flow.h"
#include "oracle/flow/qualifs.h"
#include "oracle/types/env.h"
#include "oracle/types/queries.h"
#include "oracle/types/types.h"

namespace fieldspec::flow {
namespace {

// What a trait's constant is depends on the impl, so nothing looks into it.
bool is_looked_into(const Def& def) {
  if (def.kind == DefKind::kFieldDefault || def.kind == DefKind::kConstBlock) return true;
  return def.kind == DefKind::kConst && def.parent->kind != DefKind::kTrait &&
         types::owns_body(def);
}

class CycleSearch {
 public:
  explicit CycleSearch(World& world) : world_(world) {}

  void visit(const Def& def) {
    if (def.crate->is_std || !is_looked_into(def)) return;
    world_.guard_stack(def.span);
    const auto [entry, is_new] = is_open_.try_emplace(&def, true);
    if (!is_new) {
      if (std::exchange(entry->second, false)) starts.push_back(&def);
      return;
    }
    const mir::Body* graph = graph_of(world_, def);
    if (graph != nullptr && !graph->required_constants.empty() && follows_values(*graph)) {
      for (const typed::Expr* use : graph->required_constants) visit(*use->def);
    }
    is_open_[&def] = false;
  }

  std::vector<const Def*> starts;

 private:
  bool follows_values(const mir::Body& graph) {
    const types::ParamEnv& env = types::param_env_of(world_, *graph.typed->owner);
    const Ty result = graph.locals[mir::kResult].type;
    return type_may_have(world_, env, result, Qualif::kNeedsDrop) ||
           type_may_have(world_, env, result, Qualif::kHasCell);
  }

  World& world_;
  std::unordered_map<const Def*, bool> is_open_;
};

}  // namespace

std::vector<const Def*> find_constant_cycles(World& world, const Crate& crate) {
  CycleSearch search(world);
  for (const Def* def : crate.defs) {
    if (def->kind != DefKind::kConstBlock && is_looked_into(*def) &&
        !types::generics_of(world, *def).params.empty()) {
      search.visit(*def);
    }
  }
  return std::move(search.starts);
}

}  // namespace fieldspec::flow

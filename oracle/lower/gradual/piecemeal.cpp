// Finds the piecemeal variables of a body and of its closures.
#include <map>

#include "oracle/base/context.h"
#include "oracle/lower/gradual/splitter.h"

namespace fieldspec::lower {
namespace {

void lower_piecemeal_of(Rewriter& rewriter, const Def& owner,
                        std::unordered_set<std::string>& taken) {
  const mir::Body* graph = flow::graph_of(rewriter.world, owner);
  if (graph == nullptr) return;
  const mir::Body& body = *graph;
  std::map<mir::LocalId, std::vector<flow::PiecemealValue>> by_local;
  std::unordered_map<const typed::Variable*, Mentions> mentions;
  for (const flow::PiecemealValue& value : flow::piecemeal_values(rewriter.world, body)) {
    const mir::Local& local = body.locals[value.local];
    if (local.variable == nullptr) {
      unsupported(local.span, "a captured value that its closure builds again a field at a time");
    }
    by_local[value.local].push_back(value);
    mentions[local.variable];
  }
  if (by_local.empty()) return;
  find_mentions(rewriter.world, body, mentions);
  for (const auto& [local, values] : by_local) {
    const Pieces pieces(rewriter.world, body, values);
    Splitter(rewriter, body, pieces, mentions.at(body.locals[local].variable), taken).rewrite();
  }
}

}  // namespace

void lower_piecemeal(Rewriter& rewriter, const typed::Body& body) {
  std::unordered_set<std::string> taken;
  lower_piecemeal_of(rewriter, *body.owner, taken);
  for (const typed::Closure* closure : body.closures)
    lower_piecemeal_of(rewriter, *closure->def, taken);
}

}  // namespace fieldspec::lower

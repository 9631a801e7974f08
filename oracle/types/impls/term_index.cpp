#include "oracle/types/impls/term_index.h"

#include <algorithm>
#include <bit>

namespace fieldspec::types {
namespace {

constexpr int kIndexedDepth = 4;

bool unifies_part_by_part(Ty term) {
  constexpr TyKind kKinds[] = {TyKind::kAdt,        TyKind::kRef,   TyKind::kPointer,
                               TyKind::kTuple,      TyKind::kSlice, TyKind::kArray,
                               TyKind::kConstValue, TyKind::kStr,   TyKind::kImplements};
  return term->kind <= TyKind::kFloat || std::ranges::count(kKinds, term->kind) > 0;
}

}  // namespace

void TermIndex::flatten(Ty term, int depth, std::vector<Part>& parts) {
  const std::size_t own = parts.size();
  parts.push_back({kAnything, own + 1});
  if (depth == kIndexedDepth || !unifies_part_by_part(term)) return;
  for (const Ty arg : term->args) flatten(arg, depth + 1, parts);
  const std::uintptr_t name = term->def != nullptr
                                  ? std::bit_cast<std::uintptr_t>(term->def)
                                  : term->index + static_cast<std::uintptr_t>(term->value);
  parts[own] = {{term->args.size(), term->kind, name}, parts.size()};
}

void TermIndex::add(Ty term, const Def& def) {
  std::vector<Part> parts;
  flatten(term, 0, parts);
  std::size_t node = 0;
  for (const Part& part : parts) {
    node = nodes_[node].next.try_emplace(part.key, nodes_.size()).first->second;
    if (node == nodes_.size()) nodes_.emplace_back();
  }
  nodes_[node].defs.push_back(&def);
}

std::vector<const Def*> TermIndex::find(Ty term) const {
  std::vector<Part> parts;
  flatten(term, 0, parts);
  std::vector<const Def*> found;
  // A node, the part to match there, and how many of the tree's terms to pass over before that.
  std::vector<std::tuple<std::size_t, std::size_t, std::size_t>> pending{{0, 0, 0}};
  while (!pending.empty()) {
    const auto [index, part, skips] = pending.back();
    pending.pop_back();
    const Node& node = nodes_[index];
    if (skips > 0) {
      for (const auto& [key, next] : node.next)
        pending.emplace_back(next, part, skips - 1 + std::get<0>(key));
    } else if (part == parts.size()) {
      found.insert(found.end(), node.defs.begin(), node.defs.end());
    } else if (parts[part].key == kAnything) {
      pending.emplace_back(index, part + 1, 1);
    } else {
      if (const auto same = node.next.find(parts[part].key); same != node.next.end())
        pending.emplace_back(same->second, part + 1, 0);
      if (const auto any = node.next.find(kAnything); any != node.next.end())
        pending.emplace_back(any->second, parts[part].end, 0);
    }
  }
  std::ranges::sort(found, {}, &Def::serial);
  return found;
}

}  // namespace fieldspec::types

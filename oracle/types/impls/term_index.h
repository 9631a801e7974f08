// Finds, among many definitions, the few whose type or trait reference could unify with a given
// one. It is a discrimination tree: a trie over the outer parts of terms, in prefix order.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <tuple>
#include <vector>

#include "oracle/resolve/def.h"
#include "oracle/types/ty.h"

namespace fieldspec::types {

class TermIndex {
 public:
  void add(Ty term, const Def& def);
  // In source order. Parameters, variables and lifetimes, on either side, match anything.
  [[nodiscard]] std::vector<const Def*> find(Ty term) const;

 private:
  // A part without its arguments: their number, its kind, and its definition or its value.
  using Key = std::tuple<std::size_t, TyKind, std::uintptr_t>;
  struct Part {
    Key key;
    std::size_t end;  // The index after its arguments.
  };
  struct Node {
    std::map<Key, std::size_t> next;
    std::vector<const Def*> defs;
  };
  static constexpr Key kAnything{0, TyKind::kParam, 0};

  static void flatten(Ty term, int depth, std::vector<Part>& parts);

  std::vector<Node> nodes_ = std::vector<Node>(1);
};

}  // namespace fieldspec::types

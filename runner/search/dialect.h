// What a spec is likely to accept. This only steers the generator: the oracle gives the verdict.
#pragma once

#include "oracle/rule.h"

namespace fieldspec::search {

struct Dialect {
  bool has_rest;        // A bare `..` takes defaults.
  bool fills_silently;  // An omitted field takes its default.
  bool has_tuple_defaults;
  bool derives_any_variant;
  bool builds_piecemeal;

  explicit Dialect(const Spec& spec)
      : has_rest(spec.includes("rfc3681")),
        fills_silently(spec.includes("rfc1806")),
        has_tuple_defaults(spec.includes("derive-manual-default")),
        derives_any_variant(spec.includes("rfc3683")),
        builds_piecemeal(spec.includes("gradual-init")) {}

  [[nodiscard]] bool has_defaults() const {
    return has_rest || fills_silently || has_tuple_defaults;
  }
};

}  // namespace fieldspec::search

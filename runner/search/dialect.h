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
  // The future possibilities of RFC 3681.
  bool fills_private;
  bool opens_non_exhaustive;
  bool has_empty_rest;
  bool has_underscore;
  bool has_positional_defaults;
  bool infers_literals;
  bool has_run_time_defaults;

  explicit Dialect(const Spec& spec)
      : has_rest(spec.includes("rfc3681")),
        fills_silently(spec.includes("rfc1806")),
        has_tuple_defaults(spec.includes("derive-manual-default")),
        derives_any_variant(spec.includes("rfc3683")),
        builds_piecemeal(spec.includes("gradual-init")),
        fills_private(spec.includes("future-private-defaults")),
        opens_non_exhaustive(spec.includes("future-non-exhaustive")),
        has_empty_rest(spec.includes("future-empty-rest")),
        has_underscore(spec.includes("future-underscore")),
        has_positional_defaults(spec.includes("future-tuple-defaults")),
        infers_literals(spec.includes("future-inferred-literal")),
        has_run_time_defaults(spec.includes("future-non-const")) {}

  [[nodiscard]] bool has_defaults() const {
    return has_rest || fills_silently || has_tuple_defaults;
  }
};

}  // namespace fieldspec::search

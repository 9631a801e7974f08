// Stable Rust's answers about values that are built a field at a time: there are none.
#include "oracle/specs/flow_hooks.h"

namespace fieldspec::stable {

const Rule kInitWhole{
    .id = "stable.init.whole",
    .section = "Initialisation and moves",
    .statement =
        "A value is initialised as a whole: a part of it can be assigned only while the "
        "value itself is there.",
    .note = "The code is E0381 if the value was never initialised, and E0382 if it was moved.",
};

namespace {

bool refuse_partial_write(Context& context, const PartialWrite& write) {
  return context.fail(kInitWhole, write.span, write.code(),
                      fmt::format("assignment to a part of `{}`, which {}", write.whole,
                                  write.was_moved ? "has been moved" : "is not initialised"));
}

}  // namespace

FlowHooks flow_hooks() {
  return {
      .infers_from_later_use = [](Context&, Span) { return false; },
      .partial_write = refuse_partial_write,
      .fieldless_use = [](Context&, Span, const PartialWrite::Container&) { return false; },
  };
}

}  // namespace fieldspec::stable

// Stable Rust's answers about values that are built a field at a time: there are none.
#include "oracle/specs/flow_messages.h"

namespace fieldspec::stable {

const Rule kInitWhole{
    .id = "stable.init.whole",
    .section = "Initialisation and moves",
    .statement =
        "A value is initialised as a whole: a part of it can be assigned only while the "
        "value itself is there.",
    .note = "The code is E0381 if the value was never initialised, and E0382 if it was moved.",
};

FlowHooks flow_hooks() {
  return {
      .initialises_by_field = false,
      .infers_from_later_use = [](Context&, Span) { return false; },
      .partial_write =
          [](Context& context, const PartialWrite& write) {
            return context.fail(kInitWhole, messages::partial_write(write));
          },
      .unassigned_use = [](Context&, const UnassignedUse&) { return false; },
      .assigned = [](Context&, const PiecemealAssignment&) {},
      .used = [](Context&, const PiecemealUse&) {},
      .history = [](Context&, const VariableHistory&) {},
      .drop_order = [](Context&, std::size_t,
                       std::span<const SiblingBorrow>) { return std::vector<std::size_t>(); },
  };
}

}  // namespace fieldspec::stable

// The named points at which the analysis of control flow asks the active spec about values that are
// built a field at a time. Places are named as they are written: `config.window`.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "oracle/base/context.h"

namespace fieldspec {

// An assignment to a part of a place that may not be initialised.
struct PartialWrite {
  // One of the uninitialised values on the way from the variable to the part.
  struct Container {
    enum class Kind : std::uint8_t { kStruct, kTuple, kOther };
    Kind kind;
    bool is_positional;
    bool has_destructor;
    bool is_foreign_non_exhaustive;
    std::string type_name;
  };
  Span span;
  std::string whole;                  // The outermost container.
  bool was_moved;                     // Rather than never initialised.
  std::vector<Container> containers;  // Outermost first.

  // The code under which stable Rust refuses the write.
  [[nodiscard]] std::string_view code() const { return was_moved ? "E0382" : "E0381"; }
};

// An assignment to a piecemeal variable, or to a field of it at any depth.
struct PiecemealAssignment {
  Span span;
  std::string place;
  std::string variable;
  bool is_mutable;
  bool was_written;  // Some path to here has written the place, or a part of it.
  bool was_moved;    // Some path has since moved it.
};

// A read, move or borrow of a piecemeal variable or of a part of it, none of which has been moved.
struct PiecemealUse {
  Span span;
  std::string place;
  bool is_whole;                       // The place is itself built a field at a time.
  bool rest_is_initialised;            // All else in the variable is.
  std::optional<std::string> missing;  // A part of the place that some path leaves uninitialised.
};

// A field of a piecemeal variable, over the whole of the variable's scope.
struct FieldHistory {
  enum class Written : std::uint8_t { kNever, kOnSomePaths, kOnEveryPath };
  Span span;  // Of the variable's declaration.
  std::string place;
  Written written;  // Paths that end in a panic, or never end, do not count against it.
  bool is_needed;   // It is read, moved or borrowed somewhere, alone or within a whole.
  bool is_visible;
  bool is_uninhabited;
  bool has_default;
};

// A field of a piecemeal value holds a borrow of another, or of a part of another.
struct SiblingBorrow {
  Span span;
  std::size_t borrower;
  std::size_t lender;
};

// Asked only about a variable that `FlowHooks::partial_write` has let be written, which is called
// piecemeal. Stable Rust has none, and so has no answers.
struct PiecemealHooks {
  void (*assigned)(Context&, const PiecemealAssignment&) = nullptr;
  void (*used)(Context&, const PiecemealUse&) = nullptr;
  // Asked for each field, unless the variable already has an error.
  void (*field_history)(Context&, const FieldHistory&) = nullptr;
  // The variable can be dropped, at the end of its scope or by a panic, with only some fields set.
  void (*dropped_in_part)(Context&, Span variable) = nullptr;
  // The order in which to drop the fields of a value, some of which borrow others.
  std::vector<std::size_t> (*drop_order)(Context&, std::size_t field_count,
                                         std::span<const SiblingBorrow>) = nullptr;
  // `place` is moved while one of its fields borrows another.
  void (*moved_while_self_borrowed)(Context&, Span span, const std::string& place) = nullptr;
};

struct FlowHooks {
  // `place.field = value` where the type of `place` is not yet known: may a later use settle it?
  bool (*infers_from_later_use)(Context&, Span span);
  // May the part be written? If so, the place is tracked field by field from then on.
  bool (*partial_write)(Context&, const PartialWrite&);
  // A variable that was never assigned is used, and its type is a struct or tuple with no fields.
  // True if the spec has dealt with that; if not, it is an error like any other such use.
  bool (*fieldless_use)(Context&, Span span, const PartialWrite::Container& type);
  PiecemealHooks piecemeal = {};
};

namespace stable {

extern const Rule kInitWhole;

FlowHooks flow_hooks();

}  // namespace stable
}  // namespace fieldspec

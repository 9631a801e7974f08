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
    Span defined_at = {};  // Of the type, if it has a definition.
  };
  Span span;
  std::string whole;                  // The outermost container.
  bool was_moved;                     // Rather than never initialised.
  std::vector<Container> containers;  // Outermost first.
  bool is_boxed = false;              // The outermost container is the contents of a `Box`.
  Span emptied_at = {};               // The move, or else the variable's declaration.
};

// An assignment to a piecemeal variable, or to a field of it at any depth.
struct PiecemealAssignment {
  Span span;
  std::string place;
  std::string variable;
  bool is_mutable;
  bool was_written;  // Some path to here has written the place, or a part of it.
  bool was_moved;    // Some path has since moved it.
  Span declared_at;
  Span earlier_write;  // If it was written.
};

// A read, move or borrow of a piecemeal variable or of a part of it, none of which has been moved.
struct PiecemealUse {
  // A part of the place that some path leaves uninitialised.
  struct Gap {
    std::string place;
    bool is_fieldless;               // It holds nothing at any depth, and no path has written it.
    Span defined_at;                 // Of the field; or, in a tuple, of the variable.
    std::optional<Span> skipped_at;  // A branch, only one side of which writes it.
  };
  Span span;
  std::string place;
  bool is_whole;             // The place is itself built a field at a time.
  bool rest_is_initialised;  // All else in the variable is.
  std::optional<Gap> missing = {};
  std::optional<Span> moves_self_borrow =
      {};  // It is a move, while this borrow of a sibling lasts.
};

// A use of a variable that is not piecemeal, and that no path has assigned.
struct UnassignedUse {
  Span span;
  std::string type_name;
  bool is_fieldless;         // As in PiecemealUse::Gap.
  bool is_closure_changing;  // A closure that changes a part of it is made here.
};

// A piecemeal variable, over the whole of its scope.
struct VariableHistory {
  struct Field {
    enum class Written : std::uint8_t { kNever, kOnSomePaths, kOnEveryPath };
    std::string place;
    Written written;  // Paths that end in a panic, or never end, do not count against it.
    bool is_needed;   // It is read, moved or borrowed somewhere, alone or within a whole.
    bool is_visible;
    bool is_uninhabited;
    bool is_fieldless;
    bool has_default;
    Span defined_at;  // Empty in a tuple.
  };
  Span span;  // Of its declaration.
  std::string name;
  Span first_write;
  std::vector<Field> fields = {};
  bool some_path_writes_all = true;  // Of the fields that are written anywhere.
  // Whether it can be dropped with only some fields set: at the end of its scope, and by a panic.
  bool ends_unfinished = false;
  bool unwinds_unfinished = false;
};

// A field of a piecemeal value holds a borrow of another, or of a part of another.
struct SiblingBorrow {
  Span span;
  std::size_t borrower;
  std::size_t lender;
};

struct FlowHooks {
  // Does a struct or a tuple count as initialised field by field, rather than only as a whole?
  bool initialises_by_field;
  // `place.field = value`, where `place` was declared with no value and its type is not yet known:
  // may a later use settle the type?
  bool (*infers_from_later_use)(Context&, Span span);
  // May the part be written? If so, its variable is called piecemeal.
  bool (*partial_write)(Context&, const PartialWrite&);
  // True if the spec has dealt with the use; if not, it is an error like any other such use.
  bool (*unassigned_use)(Context&, const UnassignedUse&);

  // The rest are asked only about piecemeal variables.
  void (*assigned)(Context&, const PiecemealAssignment&);
  void (*used)(Context&, const PiecemealUse&);
  void (*history)(Context&, const VariableHistory&);  // Unless the variable already has an error.
  // The order in which to drop the fields of a value, some of which borrow others. Empty for the
  // order of their declaration.
  std::vector<std::size_t> (*drop_order)(Context&, std::size_t field_count,
                                         std::span<const SiblingBorrow>);
};

namespace stable {

extern const Rule kInitWhole;

FlowHooks flow_hooks();

}  // namespace stable
}  // namespace fieldspec

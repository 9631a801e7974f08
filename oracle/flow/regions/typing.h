// Types a graph again, this time with a region for each lifetime, and gathers the constraints.
#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "oracle/flow/accesses.h"
#include "oracle/flow/regions/lifetime_check.h"

namespace fieldspec::flow {

// What each closure or `const` block that has been checked needs of its creator. The regions of its
// type are numbered in order, following the item's lifetime parameters.
using Requirements = std::unordered_map<const Def*, std::vector<Requirement>>;

// A value that is between being computed and being stored, as at the second point of an assignment.
struct ValueInFlight {
  Point point;
  Ty type;
};

class Typing {
 public:
  Typing(const Subject& subject, Regions& regions, const Requirements& requirements);

  Interface interface;
  std::vector<Ty> locals;
  std::vector<ValueInFlight> in_flight;  // In the order of their points.
  std::unordered_map<const mir::Statement*, RegionId> borrow_regions;

  Ty type_of(PlaceView place);
  // A value that is built a field at a time must meet the bounds that a literal would.
  void require_bounds_of(PlaceView piecemeal, Span first_write);

 private:
  // signature.cpp
  void enter_function(const Def& function);
  void enter_closure(const typed::Closure& closure);
  void bind_interface();
  Ty written_type(Ty annotation);
  void check_unreached_annotations();
  void annotate_args(const typed::Annotation& annotation, const Def& def, types::Args args);
  void apply_requirements(const Def& closure, RegionId first_region);
  Ty closure_type(const Def& closure, Ty erased);

  // typing.cpp
  Ty project(Ty base, const mir::Projection& step);
  void type_statement(const mir::Statement& statement, Point point);
  [[nodiscard]] Cause cause_of_store(PlaceView target) const;
  Ty type_of(const mir::Operand& operand);
  Ty type_of_constant(const typed::Expr& constant, Ty erased);
  Ty type_of_value(const mir::Statement& statement);
  Ty type_of_borrow(const mir::Statement& statement);
  Ty type_of_aggregate(const mir::Rvalue& value);
  Ty type_of_call(const mir::Rvalue& call);
  void pass(const mir::Operand& operand, Ty wanted, Cause cause);

  const Subject& subject_;
  const mir::Body& body_;
  World& world_;
  Regions& regions_;
  const Requirements& requirements_;
};

// Relates the operand of a cast to its result.
void relate_cast(Regions& regions, mir::CastKind kind, Ty from, Ty to);

}  // namespace fieldspec::flow

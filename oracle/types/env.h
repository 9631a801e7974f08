// What may be assumed within an item, and questions about types with no variables in them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "oracle/base/span.h"
#include "oracle/types/terms.h"

namespace fieldspec {
class World;
struct Crate;
}  // namespace fieldspec

namespace fieldspec::types {

struct ParamEnv {
  enum class Mode : std::uint8_t {
    kChecking,
    kRevealing,  // Opaque types stand for their hidden types.
    kCoherence,  // What another crate could add is not known to be absent.
  };
  std::vector<Predicate> clauses;  // Elaborated and normalised, with their lifetimes.
  std::vector<Predicate> erased;   // The same, in the same order.
  Mode mode = Mode::kChecking;
  bool has_global_clauses = false;  // Some mention no parameter.
  const Crate* crate = nullptr;     // Whose coherence is in question.
};

const ParamEnv& param_env_of(World& world, const Def& def);
const ParamEnv& empty_env(World& world);
const ParamEnv& revealing_env(World& world);
// Elaborates and normalises them.
const ParamEnv& make_env(World& world, std::vector<Predicate> clauses, Span span);

// These ignore lifetimes.
bool holds(World& world, const ParamEnv& env, Predicate predicate, Span span = {});
bool is_copy(World& world, const ParamEnv& env, Ty type);
bool is_sized(World& world, const ParamEnv& env, Ty type);
// No `UnsafeCell` but behind a pointer. False where that depends on a parameter.
bool is_freeze(World& world, const ParamEnv& env, Ty type);
// True where that depends on a parameter.
bool needs_drop(World& world, const ParamEnv& env, Ty type);
// Whether `test` holds for the type or for one that is stored in it, not behind a pointer.
bool holds_by_value(World& world, const ParamEnv& env, Ty type, TermCallback<bool> test);
bool has_destructor(World& world, Ty type);
// Whether code in `place` can tell that the type has no value. Null sees through all privacy.
bool is_uninhabited(World& world, const ParamEnv& env, Ty type, const Def* place);
bool is_variant_uninhabited(World& world, const ParamEnv& env, const Def& variant, Args args,
                            const Def* place);
// Erases lifetimes and replaces each projection that has a value.
Ty normalise_erased(World& world, const ParamEnv& env, Ty term);
// The type of `field` in the ADT with these arguments, erased and normalised.
Ty field_type(World& world, const ParamEnv& env, const Def& field, Args args);
// The last field of the last field and so on, of structs and tuples.
Ty tail_of(World& world, const ParamEnv& env, Ty type);

// Why a kImplements holds.
struct ImplSource {
  enum class Kind : std::uint8_t {
    kImpl,        // `impl`, with `args` erased.
    kEnv,         // `clause`, one of the environment's, with its lifetimes.
    kAliasBound,  // `clause`, number `index` of `bounds_of_alias` for the self type.
    kObject,      // `clause`, number `index` of `predicates_of_dyn` for the self type.
    kBuiltin,
  };
  Kind kind = Kind::kBuiltin;
  const Def* impl = nullptr;
  Args args = {};
  Predicate clause = nullptr;
  std::size_t index = 0;
};
// Empty if nothing could prove it. The source's own conditions are taken to hold.
std::optional<ImplSource> select(World& world, const ParamEnv& env, Predicate trait_ref);
// The elaborated item bounds of a kProjection or kOpaque, for its arguments.
std::vector<Predicate> bounds_of_alias(World& world, Ty alias);

}  // namespace fieldspec::types

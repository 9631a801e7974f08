// The named points at which the phases ask the active spec. A phase describes what it has found in
// one of the views below; the spec applies its rules and answers. No phase knows which spec it is.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/specs/flow_hooks.h"

namespace fieldspec {

// `= value` after a field's type.
struct DefaultSyntax {
  enum class Owner : std::uint8_t { kStruct, kVariant, kUnion };
  Owner owner;
  bool is_positional;
  Span span;
};

// A struct, union or variant that survives `cfg`, with those of its defaults that do.
struct DefaultedType {
  std::vector<DefaultSyntax> defaults;  // Not empty.
  std::optional<Span> non_exhaustive;   // Its own attribute.
  bool enum_is_non_exhaustive;
  Span span;  // With its attributes.
};

// A place where a literal or a pattern leaves something unsaid.
struct Omission {
  enum class Kind : std::uint8_t {
    kBase,         // `..base` in a literal.
    kRest,         // A bare `..` in a literal.
    kPatternRest,  // `..` in a struct pattern, or in a struct on the left of `=`.
    kFieldValue,   // `field: _` in a literal.
    kArgument,     // `_` among the arguments of a call of a path.
    kTypeName,     // `_ { … }`.
  };
  Kind kind;
  Span span;
  bool is_last = true;  // No comma follows a `..`.
};

// What the surroundings of `_ { … }` expect.
struct ExpectedType {
  Span span;
  std::optional<std::string> name;  // Absent if nothing is known there.
  bool is_struct;
};

// A struct literal, once its written fields are known to exist and to be distinct.
struct LiteralView {
  enum class Tail : std::uint8_t { kNone, kBase, kRest };
  enum class Source : std::uint8_t { kNothing, kWritten, kBase, kDefault };
  struct Field {
    Symbol name;
    bool is_written;
    bool is_elided;  // What is written is `_`.
    bool is_visible;
    bool has_default;
    Span written_at;
    Span defined_at;
    Source source = Source::kNothing;  // The answer. Left so, a fault has been reported.
  };
  // A hand-written `impl Default` for the literal's struct, whose function ends in the literal.
  struct ManualDefault {
    Span span;
    std::function<bool(std::string_view lint)> denies;  // Asked of one that denies by default.
  };

  Symbol type_name;
  bool is_variant;
  bool is_foreign;  // Another crate defines the type.
  bool is_foreign_non_exhaustive;
  bool in_const_context;
  Tail tail;
  Span span;
  Span path_span;
  Span tail_span;
  Span defined_at;
  std::optional<ManualDefault> manual_default;
  std::vector<Field> fields;  // In declaration order.
  // The answer: whether written fields are evaluated as written, rather than as declared.
  bool keeps_written_order = true;
};

// `#[derive(Default)]` on a struct or an enum, after `cfg`.
struct DeriveInput {
  struct Field {
    bool has_default;
    std::vector<std::size_t> type_params;  // Those that its type mentions.
    Span span;
  };
  struct Variant {
    bool is_unit;
    bool is_marked;  // With `#[default]`.
    bool is_non_exhaustive;
    std::vector<Field> fields;
    Span name_span;
    Span span;  // With its attributes.
  };

  bool is_enum;
  std::size_t type_param_count;
  std::vector<Variant> variants;  // A struct is its own only variant.
  Span derive_span;
  Span span;  // The item, with its attributes.
};

// What the derived `default` puts in a field.
enum class DeriveFill : std::uint8_t {
  kTrait,            // `Default::default()`
  kConstant,         // The field's default: the very constant that a literal takes.
  kCopy,             // A `const` block that repeats its text, under the field's lint levels.
  kCopyWithoutLints  // The same, under the item's lint levels alone.
};

struct DerivePlan {
  std::size_t variant = 0;
  std::vector<DeriveFill> fills;  // For each field of that variant.
  std::vector<bool> bounded;      // For each type parameter: whether it must be `Default`.
};

// A field's default, once it has been typed.
struct TypedDefault {
  // The strongest coercion that it needs to reach the field's type.
  enum class Coercion : std::uint8_t { kNone, kNever, kReborrow, kDeref, kUnsize, kFnPointer };
  Span span;
  Coercion coercion;
  std::span<const Fault> mismatches;  // Where its value fails to coerce to the field's type.
  Span type_span;
  std::string type_name;

  // Whether its own type differs from the field's. A value that never arrives has any type.
  [[nodiscard]] bool changes_type() const { return coercion > Coercion::kReborrow; }
};

// A place that defines or takes a default.
struct DefaultSite {
  enum class Kind : std::uint8_t {
    kDefinition,    // Asked only about a default that is not a constant expression.
    kRunTimeCode,   // A literal outside any constant context.
    kConstantCode,  // A literal in one.
    kDeadCode,      // A literal that control cannot reach.
    kGenericCode,   // A literal with known arguments, in a generic body with no instance yet.
  };
  Kind kind;
  Span span;
  // The next three are known for kDefinition and kConstantCode.
  bool is_constant = true;
  Span definition = {};
  bool keeps_temporary = false;  // It borrows a value which a constant would keep for good.
};

enum class Timing : std::uint8_t { kCompileTime, kRunTime, kNotHere };

// A default that the literal at `span` takes, once it has been evaluated.
struct TakenDefault {
  Span span;
  std::optional<Fault> failure = {};
};

// A default that no literal of the program takes.
struct UntakenDefault {
  Span span;
  bool type_mentions_params;  // The field's type, counting lifetime parameters.
  // Evaluates it with its parameters left open. Empty if that succeeds or touches a parameter.
  std::function<std::optional<Fault>()> failure;
};

// What the spec adds to the language, said apart from its rules. Lowering rewrites just these
// constructs, so one that a faulty rule lets through is left for stable rustc to refuse.
struct Constructs {
  bool defaults = false;
  bool uncoerced_defaults = false;   // A default has its field's type with no coercion.
  bool rest = false;                 // A bare `..` takes defaults.
  bool unmarked_omission = false;    // A literal with no `..` takes them.
  bool private_omission = false;     // A literal takes the default of a field that it cannot see.
  bool non_exhaustive_rest = false;  // `..` builds a `#[non_exhaustive]` type of another crate.
  bool any_default_variant = false;  // `#[default]` marks a variant whose fields lack defaults.
};

// A proposal replaces the answers that differ from stable Rust's. Where several may have a say on
// one question, the hook is a std::function, so that each can pass on to the answer before its own.
struct Hooks {
  // Grammar. Asked for each default that is parsed, whether or not `cfg` keeps it.
  void (*parsed_default)(Context&, const DefaultSyntax&);
  // Whether the spec has dealt with it. If not, the phase treats the tokens as stable Rust does.
  std::function<bool(Context&, const Omission&)> omission;

  // Items. Asked during expansion.
  void (*defaulted_type)(Context&, const DefaultedType&);
  // May `#[default]` mark this variant? False if that is an error or is left open.
  bool (*admits_default_variant)(Context&, const DeriveInput::Variant&);
  // These complete a plan whose variant is chosen, in this order: what fills each field, what the
  // impl demands of fields and type parameters, and which of those bounds it can do without.
  void (*derive_fills)(Context&, const DeriveInput&, DerivePlan&);
  void (*derive_demands)(Context&, const DeriveInput&, DerivePlan&);
  void (*derive_relaxes)(Context&, const DeriveInput&, DerivePlan&);

  // The expression of a default. Faults that a phase finds there are the spec's to name.
  void (*default_names)(Context&, Span span, std::span<const Fault> unresolved);
  void (*default_uses_generics)(Context&, Span use);  // A parameter of the item, or `Self`.
  void (*default_typed)(Context&, const TypedDefault&);
  void (*default_constness)(Context&, Span span, std::span<const Fault> not_constant);
  // Asked when a field with a default sets the level of a lint: does the level cover the default?
  bool (*field_lints_cover_default)(Context&, Span span);
  void (*default_taken)(Context&, const TakenDefault&);
  // When is the default evaluated, as far as this place is concerned?
  std::function<Timing(Context&, const DefaultSite&)> default_timing;
  // A value in compiled code points at a function, a closure or a static that another crate
  // mentions only in its defaults.
  void (*default_points_into_crate)(Context&, Span use, Symbol crate, bool is_static);
  void (*default_untaken)(Context&, const UntakenDefault&);

  // May a literal with no name be of the type that is expected?
  bool (*infers_literal_type)(Context&, const ExpectedType&);
  // Decides where each field of a literal comes from.
  std::function<void(Context&, LiteralView&)> complete_literal;

  // Values that are built a field at a time.
  FlowHooks flow;

  Constructs constructs;
};

// The whole of `#[derive(Default)]` under the active spec. Empty if it is an error or left open.
std::optional<DerivePlan> plan_derive(Context& context, const DeriveInput& input);

}  // namespace fieldspec

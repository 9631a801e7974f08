// The draft RFC `gradual_struct_init`: a struct or a tuple may be initialised a field at a time.
// "Rule 1" to "rule 5" are the numbered rules of its section "Semantics".
#include <algorithm>
#include <array>

#include "oracle/specs/flow_messages.h"
#include "oracle/specs/hooks.h"
#include "oracle/specs/proposals.h"
#include "oracle/specs/remarks.h"

namespace fieldspec {
namespace gradual_init {
namespace {

using Container = PartialWrite::Container;
using FieldHistory = VariableHistory::Field;
using Written = FieldHistory::Written;

// Which places may be written piecemeal.

const Rule kWriteField{
    .id = "gradual-init.write.field",
    .section = "Semantics",
    .statement = "Assigning to a field of a struct that is not initialised initialises that field.",
    .note =
        "Rule 1. The value must still meet the bounds of its type, as one that a literal builds "
        "must.",
};

const Rule kWritePositional{
    .id = "gradual-init.write.positional",
    .section = "Tuples and tuple structs also work",
    .statement =
        "The numbered fields of a tuple or of a tuple struct may be initialised one by one.",
};

const Rule kWriteNested{
    .id = "gradual-init.write.nested",
    .section = "Gradual initialization in fields",
    .statement = "A field that is not initialised may itself be built piecemeal, to any depth.",
    .note = "Every uninitialised value on the way to the field must have a type that allows it.",
};

const Rule kWriteAfterMove{
    .id = "gradual-init.write.after-move",
    .section = "Reinitialization",
    .statement = "A value that has been moved away may be built again piecemeal.",
};

const Rule kTypeProduct{
    .id = "gradual-init.type.product",
    .section = "Semantics",
    .statement = "Only structs and tuples are built piecemeal: not enums, unions or arrays.",
    .note =
        "Stable Rust lets a union that has been moved away be filled again by assigning to one of "
        "its fields. That stays as it is.",
};

const Rule kTypeNoDrop{
    .id = "gradual-init.type.no-drop",
    .section = "No `Drop` types",
    .statement = "A type that implements `Drop` cannot be built piecemeal.",
    .note = "Only the type's own impl counts: its fields may have destructors.",
};

const Rule kTypeNonExhaustive{
    .id = "gradual-init.type.non-exhaustive",
    .section = "Respecting privacy",
    .statement = "A `#[non_exhaustive]` struct of another crate cannot be built piecemeal.",
};

bool admits(Context& context, const PartialWrite& write, const Container& type) {
  return context.require(kTypeProduct, type.kind != Container::Kind::kOther, messages::unfit_type,
                         write, type, "is neither a struct nor a tuple") &&
         context.require(kTypeNoDrop, !type.has_destructor, messages::unfit_type, write, type,
                         "implements `Drop`") &&
         context.require(kTypeNonExhaustive, !type.is_foreign_non_exhaustive, messages::unfit_type,
                         write, type, "is non-exhaustive and belongs to another crate") &&
         context.permit(type.is_positional ? kWritePositional : kWriteField, write.span);
}

bool partial_write(Context& context, const PartialWrite& write) {
  const auto is_admitted = [&](const Container& type) { return admits(context, write, type); };
  if (write.is_boxed) context.rest_on(kWriteAfterMove, write.span);
  return std::ranges::all_of(write.containers, is_admitted) &&
         (write.containers.size() == 1 || context.permit(kWriteNested, write.span)) &&
         (!write.was_moved || context.permit(kWriteAfterMove, write.span));
}

// The binding.

const Rule kBindingInferred{
    .id = "gradual-init.binding.inferred",
    .section = "The basics",
    .statement =
        "The type of a binding that is declared with no value, and whose fields are assigned, may "
        "be inferred from a later use.",
    .note =
        "The examples rely on this, though no rule states it. The names of the fields are never "
        "used to guess the type.",
};

const Rule kBindingOnce{
    .id = "gradual-init.binding.once",
    .section = "Immutable and mutable bindings",
    .statement = "Unless the binding is `mut`, each field is assigned at most once on any path.",
    .note = "Rule 2. Assigning a whole value assigns each of its fields.",
    .refereeing = Refereeing::kPlain,
    .error = kBadFlow,
};

const Rule kBindingRefill{
    .id = "gradual-init.binding.refill",
    .section = "Definitions, concepts, and vocabulary",
    .statement = "What has been moved away can be initialised again only in a `mut` binding.",
    .refereeing = Refereeing::kPlain,
    .error = kBadFlow,
};

bool infers_from_later_use(Context& context, Span span) {
  context.rest_on(kBindingInferred, span);
  return context.applies(kBindingInferred, span);
}

void check_assignment(Context& context, const PiecemealAssignment& assignment) {
  context.require(assignment.was_moved ? kBindingRefill : kBindingOnce,
                  assignment.is_mutable || !assignment.was_written, messages::assigned_again,
                  assignment);
}

// Uses.

const Rule kUseWhole{
    .id = "gradual-init.use.whole",
    .section = "Definitive initialization and usage",
    .statement =
        "A value may be moved, copied or borrowed once every path has initialised every one "
        "of its fields, and not before.",
    .code = code_of(kUninitialised),
    .note = "Rule 4.",
    .guards_memory = true,
    .refereeing = Refereeing::kPlain,
};

const Rule kUsePart{
    .id = "gradual-init.use.part",
    .section = "Semantics",
    .statement =
        "A field may be moved, copied or borrowed only where every path has initialised it.",
    .code = code_of(kUninitialised),
    .note = "Rule 3. Borrowing it mutably needs a `mut` binding, as in stable Rust.",
    .guards_memory = true,
    .refereeing = Refereeing::kPlain,
};

const Rule kUseBeforeWhole{
    .id = "gradual-init.use.before-whole",
    .section = "Partial initialization and referencing fields",
    .statement = "A field that is initialised may be used while other fields are not.",
    .refereeing = Refereeing::kPlain,
};

const Rule kUseFieldless{
    .id = "gradual-init.use.fieldless",
    .section = "Semantics",
    .statement =
        "Whether a binding or a field of a type with no fields counts as initialised without ever "
        "being assigned is left open.",
    .note =
        "Unit structs are listed among the types that may be built piecemeal, and rule 4 holds "
        "of them vacuously; but the guide speaks only of bindings whose fields are assigned.",
};

const Rule kSiblingImmovable{
    .id = "gradual-init.sibling.immovable",
    .section = "Immovable \"self-referential\" types",
    .statement = "While one field borrows another, the whole may be borrowed but not moved.",
    .code = code_of(kMovedWhileBorrowed),
    .guards_memory = true,
    .refereeing = Refereeing::kPlain,
};

void leave_fieldless_open(Context& context, Span span, const std::string& what) {
  context.leave_open(
      kUseFieldless, span,
      fmt::format("`{}` has no fields: is it initialised with no assignment at all?", what));
}

void check_use(Context& context, const PiecemealUse& use) {
  const Rule& rule = use.is_whole ? kUseWhole : kUsePart;
  if (use.moves_self_borrow) {
    context.fail(kSiblingImmovable, messages::immovable(use));
  } else if (use.missing && use.missing->is_fieldless) {
    leave_fieldless_open(context, use.span, use.missing->place);
  } else if (context.require(rule, !use.missing, messages::unfinished, use)) {
    if (!use.rest_is_initialised) context.permit(kUseBeforeWhole, use.span);
  }
}

bool check_unassigned(Context& context, const UnassignedUse& use) {
  if (use.is_closure_changing) context.rest_on(kWriteField, use.span);
  if (use.is_fieldless) leave_fieldless_open(context, use.span, use.type_name);
  return use.is_fieldless;
}

// Rule 5: every field is written. The first four rules differ only in why a field was left out.

const Rule kCompleteEveryField{
    .id = "gradual-init.complete.every-field",
    .section = "Semantics",
    .statement =
        "Once any field of a value is written piecemeal, each of its fields must be written "
        "somewhere, even if the whole is never used.",
    .note = "Rule 5. A binding that is never written at all stays valid, as in stable Rust.",
    .refereeing = Refereeing::kPlain,
    .error = kBadFlow,
};

const Rule kCompletePrivate{
    .id = "gradual-init.complete.private",
    .section = "Respecting privacy",
    .statement = "A struct can be built piecemeal only where all of its fields are visible.",
    .note =
        "Naming a private field is an error already, so this rule is what leaving it out breaks.",
    .refereeing = Refereeing::kPlain,
    .error = kBadFlow,
};

const Rule kCompleteUninhabited{
    .id = "gradual-init.complete.uninhabited",
    .section = "Uninhabited types",
    .statement =
        "A field of an uninhabited type must be written like any other, so such a value is "
        "never finished.",
    .note = "An expression that diverges may be assigned to the field, as it may in a literal.",
    .refereeing = Refereeing::kPlain,
    .error = kBadFlow,
};

const Rule kCompleteNoDefaults{
    .id = "gradual-init.complete.no-defaults",
    .section = "Semantics",
    .statement = "A field's default, where another proposal gives it one, does not initialise it.",
    .note = "The text knows nothing of defaults, and rule 5 makes no exception.",
    .refereeing = Refereeing::kPlain,
    .error = kBadFlow,
};

const Rule kCompleteSomePaths{
    .id = "gradual-init.complete.some-paths",
    .section = "Semantics",
    .statement =
        "It is left open whether a field that is never needed may be written on some paths only, "
        "and whether it is enough that each field is written on a path of its own.",
    .note =
        "Rule 5 asks that each field be initialised at some point, and says neither that one "
        "path is enough nor that every path must. A path that panics is not held to it.",
};

const Rule& completion_rule(const FieldHistory& field) {
  if (!field.is_visible) return kCompletePrivate;
  if (field.is_uninhabited) return kCompleteUninhabited;
  return field.has_default ? kCompleteNoDefaults : kCompleteEveryField;
}

void check_written(Context& context, const VariableHistory& variable, const FieldHistory& field) {
  const bool is_assigned = field.written != Written::kNever;
  if (field.is_visible) context.hold(kCompletePrivate, variable.span);
  if (!is_assigned && field.is_fieldless && field.is_visible) {
    leave_fieldless_open(context, variable.span, field.place);
  } else {
    context.require(completion_rule(field), is_assigned, messages::never_written, variable, field);
  }
}

void check_paths(Context& context, const VariableHistory& variable) {
  bool is_open = false;
  for (const FieldHistory& field : variable.fields) {
    if (field.written != Written::kOnSomePaths) continue;
    if (field.is_needed) {
      if (variable.some_path_writes_all) context.rest_on(kCompleteSomePaths, variable.span);
      continue;
    }
    is_open = true;
    context.leave_open(
        kCompleteSomePaths, variable.span,
        fmt::format("`{}` is initialised on some paths only: is that enough?", field.place));
  }
  if (!is_open && !variable.some_path_writes_all) {
    context.leave_open(
        kCompleteSomePaths, variable.span,
        fmt::format("no one path initialises every field of `{}`: is that enough?", variable.name));
  }
}

// Drops, and fields that borrow one another.

const Rule kDropInitialised{
    .id = "gradual-init.drop.initialised",
    .section = "Semantics",
    .statement =
        "When an unfinished value goes out of scope, or a panic passes it, just the fields "
        "that are initialised are dropped, in the order of their declaration.",
    .note =
        "The text is silent on this. It is what stable Rust does with a value that has been "
        "partly moved.",
    .refereeing = Refereeing::kPlain,
};

const Rule kSiblingDroppedFirst{
    .id = "gradual-init.sibling.dropped-first",
    .section = "Immovable \"self-referential\" types",
    .statement = "A field may borrow a sibling, and is then dropped before it.",
    .note =
        "The borrower moves up to just before the field that it borrows; the others keep their "
        "order. Fields whose destructors could each see the other have no order, and are "
        "refused as in stable Rust. A value that was built whole is dropped as in stable Rust.",
};

void check_history(Context& context, const VariableHistory& variable) {
  for (const FieldHistory& field : variable.fields) check_written(context, variable, field);
  check_paths(context, variable);
  if (!variable.ends_unfinished && !variable.unwinds_unfinished) return;
  context.permit(kDropInitialised, variable.span);
  context.rest_on(kDropInitialised, variable.span,
                  variable.ends_unfinished ? Reliance::kOutput : Reliance::kUnwinding);
}

std::vector<std::size_t> drop_order(Context& context, std::size_t field_count,
                                    std::span<const SiblingBorrow> borrows) {
  context.hold(kSiblingImmovable, borrows.front().span);
  std::vector<std::vector<std::size_t>> borrowers(field_count);
  for (const SiblingBorrow& borrow : borrows) {
    if (context.applies(kSiblingDroppedFirst, borrow.span)) {
      borrowers[borrow.lender].push_back(borrow.borrower);
    }
  }
  std::vector<std::size_t> order;
  std::vector<bool> is_placed(field_count);
  const auto place = [&](const auto& self, std::size_t field) -> void {
    if (is_placed[field]) return;
    is_placed[field] = true;
    std::ranges::sort(borrowers[field]);
    for (const std::size_t borrower : borrowers[field]) self(self, borrower);
    order.push_back(field);
  };
  for (std::size_t field = 0; field < field_count; ++field) place(place, field);
  if (!std::ranges::is_sorted(order)) {
    context.rest_on(kSiblingDroppedFirst, borrows.front().span, Reliance::kOutput);
  }
  return order;
}

void amend(Hooks& hooks) {
  hooks.flow = {
      .initialises_by_field = true,
      .infers_from_later_use = infers_from_later_use,
      .partial_write = partial_write,
      .unassigned_use = check_unassigned,
      .assigned = check_assignment,
      .used = check_use,
      .history = check_history,
      .drop_order = drop_order,
  };
}

constexpr std::array kRules{
    &kWriteField,          &kWritePositional,    &kWriteNested,        &kWriteAfterMove,
    &kTypeProduct,         &kTypeNoDrop,         &kTypeNonExhaustive,  &kBindingInferred,
    &kBindingOnce,         &kBindingRefill,      &kUseWhole,           &kUsePart,
    &kUseBeforeWhole,      &kUseFieldless,       &kCompleteEveryField, &kCompletePrivate,
    &kCompleteUninhabited, &kCompleteNoDefaults, &kCompleteSomePaths,  &kDropInitialised,
    &kSiblingDroppedFirst, &kSiblingImmovable,
};

constexpr std::string_view kUnwritten = "The draft leaves this section to be written.";

constexpr std::array kSections{
    Section{"Summary", "One example, which the later sections cover."},
    Section{"Motivation", kUnwritten},
    Section{"Guide-level explanation", remarks::kHeading},
    Section{"Definitions, concepts, and vocabulary"},
    Section{"Proposal", remarks::kHeading},
    Section{"The basics"},
    Section{"Immutable and mutable bindings"},
    Section{"Definitive initialization and usage"},
    Section{"Partial initialization and referencing fields"},
    Section{"Immovable \"self-referential\" types"},
    Section{"Reinitialization"},
    Section{"Uninhabited types"},
    Section{"Respecting privacy"},
    Section{"No `Drop` types"},
    Section{"Tuples and tuple structs also work"},
    Section{"Gradual initialization in fields"},
    Section{"Reference-level explanation", remarks::kHeading},
    Section{"Grammar", "The grammar does not change."},
    Section{"Semantics"},
    Section{"Drawbacks", kUnwritten},
    Section{"Rationale and alternatives", kUnwritten},
    Section{"Prior art", kUnwritten},
    Section{"Unresolved questions", kUnwritten},
    Section{"Future possibilities", kUnwritten},
};

constexpr std::array kQuestions{
    Question{
        Question::Kind::kOpen, "Semantics",
        "Must rule 5 hold on every path, or is one path that writes the field enough?",
        "A field that no path writes is an error. One that some paths write is accepted if the "
        "program uses it and one path writes every field, and is unspecified if not.",
        &kCompleteSomePaths},
    Question{Question::Kind::kContradiction, "Semantics",
             "Rule 5 as written refuses `let p: Point;` with no assignment, which is valid today.",
             "The rule applies only once a field is written piecemeal.", &kCompleteEveryField},
    Question{Question::Kind::kOpen, "Semantics",
             "Is a binding of a type with no fields initialised from the start?", "Unspecified.",
             &kUseFieldless},
    Question{Question::Kind::kOpen, "The basics",
             "How is a field assigned before the type of the binding is known?",
             "The assignment is typed once a later use has settled the type.", &kBindingInferred},
    Question{Question::Kind::kOpen, "Semantics", "What is dropped when a value is left unfinished?",
             "Its initialised fields, in the order of their declaration.", &kDropInitialised},
    Question{Question::Kind::kOpen, "Immovable \"self-referential\" types",
             "Where among the other fields is one that borrows a sibling dropped?",
             "Just before that sibling, if it would not come earlier anyway.",
             &kSiblingDroppedFirst},
    Question{Question::Kind::kOpen, "Reinitialization",
             "May the contents of a `Box` be built again piecemeal, once they have been moved out?",
             "Yes, since they are a place of a product type. A `Box` that is not there itself has "
             "no contents to write.",
             &kWriteAfterMove},
    Question{Question::Kind::kOpen, "Semantics",
             "May the first write of a field stand inside a closure?",
             "No. The closure would have to borrow what is not initialised, as in stable Rust.",
             &kWriteField},
};

}  // namespace
}  // namespace gradual_init

const Proposal kGradualInit{
    .name = "gradual-init",
    .title = "Gradual initialisation of structs",
    .rules = gradual_init::kRules,
    .sections = gradual_init::kSections,
    .questions = gradual_init::kQuestions,
    .amend = gradual_init::amend,
};

}  // namespace fieldspec

// Stable Rust: the rules that the phases check themselves, being the same under every proposal.
#include "oracle/specs/stable.h"

namespace fieldspec::stable {

const Rule kGrammar{
    .id = "stable.syntax.grammar",
    .section = "The language at large",
    .statement = "The text is made of Rust's tokens and follows its grammar.",
    .error = kBadSyntax,
};

const Rule kMacroExpansion{
    .id = "stable.macro.expansion",
    .section = "The language at large",
    .statement =
        "Each macro is well formed, and each call matches one of its rules and expands to what its "
        "place needs.",
    .error = kBadExpansion,
};

const Rule kAttributeValid{
    .id = "stable.attribute.valid",
    .section = "The language at large",
    .statement = "Each attribute is known, has a valid form, and stands where it is allowed.",
};

const Rule kNameResolution{
    .id = "stable.name.resolution",
    .section = "The language at large",
    .statement = "Each name has exactly one definition in scope, of the kind that its place needs.",
    .error = kBadName,
};

const Rule kNamePrivacy{
    .id = "stable.name.privacy",
    .section = "The language at large",
    .statement = "Each item, constructor, method and type that is used is visible there.",
};

const Rule kItemWellFormed{
    .id = "stable.item.well-formed",
    .section = "The language at large",
    .statement =
        "Each item's generics, types and signature are well formed, and each impl matches its "
        "trait.",
};

const Rule kItemCoherence{
    .id = "stable.item.coherence",
    .section = "The language at large",
    .statement = "No two impls overlap, and a crate implements only what is its own to implement.",
};

const Rule kTypeAgreement{
    .id = "stable.type.agreement",
    .section = "The language at large",
    .statement = "Each expression has a type that can be inferred and that suits its use.",
};

const Rule kTraitBounds{
    .id = "stable.type.bounds",
    .section = "The language at large",
    .statement = "Each trait bound that a use brings is met.",
};

const Rule kPatternValid{
    .id = "stable.pattern.valid",
    .section = "The language at large",
    .statement =
        "Each pattern fits the type that it matches, and names that type's fields correctly.",
};

const Rule kPatternExhaustive{
    .id = "stable.pattern.exhaustive",
    .section = "The language at large",
    .statement = "A `match` covers every value, and a pattern with no alternative cannot fail.",
};

const Rule kControlTarget{
    .id = "stable.control.target",
    .section = "The language at large",
    .statement = "Each `break`, `continue` and `return` has a construct to leave.",
};

const Rule kUnsafeRequired{
    .id = "stable.unsafe.required",
    .section = "The language at large",
    .statement = "An unsafe operation stands in an `unsafe` block or function.",
};

const Rule kOverflowingLiterals{
    .id = "stable.lint.overflowing-literals",
    .section = "Lints",
    .statement =
        "A literal fits its type, unless the level of `overflowing_literals` is lowered where it "
        "stands.",
    .note =
        "No other lint takes part in a proposal's verdict. This one shows how far a lint level "
        "reaches.",
    .keeps_meaning = true,
    .error = kDeniedLint,
};

const Rule kFieldPrivacy{
    .id = "stable.field.privacy",
    .section = "Privacy",
    .statement = "A field that is read, written or borrowed is visible there.",
    .code = code_of(kPrivateFieldAccess),
};

const Rule kPatternFieldPrivacy{
    .id = "stable.pattern.field-privacy",
    .section = "Privacy",
    .statement = "Each field that a pattern names is visible there.",
    .code = code_of(kPrivateField),
    .keeps_meaning = true,
    .error = kPrivateFieldInPattern,
};

const Rule kPatternNonExhaustive{
    .id = "stable.pattern.non-exhaustive",
    .section = "Privacy",
    .statement =
        "A pattern for a `#[non_exhaustive]` struct or variant of another crate ends in `..`.",
    .code = code_of(kNonExhaustivePattern),
};

const Rule kConstExpression{
    .id = "stable.const.expression",
    .section = "Constants",
    .statement =
        "A constant context does only what can be done at compile time: it calls only `const fn`s, "
        "runs no destructor and lets no mutable borrow escape.",
    .error = kBadFlow,
};

const Rule kConstEvaluation{
    .id = "stable.const.evaluation",
    .section = "Constants",
    .statement = "A constant evaluates to a valid value, with no panic and no cycle.",
};

const Rule kInitDefinite{
    .id = "stable.init.definite",
    .section = "Initialisation and moves",
    .statement = "A place is used only where every path to the use has initialised it.",
    .code = code_of(kUninitialised),
    .guards_memory = true,
};

const Rule kMoveUseAfter{
    .id = "stable.move.use-after",
    .section = "Initialisation and moves",
    .statement = "A place is not used after its value, or a part of it, has been moved out.",
    .code = code_of(kUseAfterMove),
    .guards_memory = true,
};

const Rule kMoveOutOf{
    .id = "stable.move.out-of",
    .section = "Initialisation and moves",
    .statement =
        "Nothing is moved from behind a reference, or out of a static, an indexed element or a "
        "type with a destructor.",
};

const Rule kAssignOnce{
    .id = "stable.mutability.assign-once",
    .section = "Mutability",
    .statement = "A variable without `mut` is assigned at most once on any path.",
    .code = code_of(kAssignedTwice),
};

const Rule kMutablePlace{
    .id = "stable.mutability.place",
    .section = "Mutability",
    .statement = "Only a mutable place is changed or borrowed mutably.",
};

const Rule kBorrowConflict{
    .id = "stable.borrow.conflict",
    .section = "Borrows",
    .statement = "While a borrow is live, its place is used only in ways that the borrow allows.",
    .guards_memory = true,
};

const Rule kBorrowOutlives{
    .id = "stable.borrow.outlives",
    .section = "Borrows",
    .statement = "A borrowed value lives as long as the borrow does.",
    .guards_memory = true,
};

const Rule kLifetimeBounds{
    .id = "stable.borrow.lifetimes",
    .section = "Borrows",
    .statement =
        "A body relies on no relation between lifetimes beyond those that its signature gives.",
    .error = kBadFlow,
};

const Rule kDropFieldOrder{
    .id = "stable.drop.field-order",
    .section = "Drops",
    .statement = "A struct's fields are dropped in declaration order, whatever order filled them.",
};

}  // namespace fieldspec::stable

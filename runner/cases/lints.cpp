#include "runner/cases/lints.h"

#include <algorithm>
#include <set>

#include "reports/text.h"

namespace fieldspec {
namespace {

struct Lint {
  std::string_view name;
  // The groups that hold it. `warnings` is for a lint that warns by default, and `deny` for one
  // that is an error by default.
  std::string_view groups;
  std::string_view phrases;  // Parts of its messages, with `|` between them.
};

constexpr std::string_view kUnused = "warnings unused";
constexpr std::string_view kStyle = "warnings nonstandard_style bad_style";

// The lints that a test of structs or of initialisation is likely to meet. Any other is told by the
// words of its name.
constexpr Lint kLints[] = {
    {"default_overrides_default_fields", "deny",
     "`Default` impl doesn't use the declared default field values"},
    {"arithmetic_overflow", "deny", "this arithmetic operation will overflow"},
    {"unconditional_panic", "deny", "this operation will panic at runtime"},
    {"invalid_reference_casting", "deny", "is undefined behavior"},
    {"mutable_transmutes", "deny", "is undefined behavior"},
    {"let_underscore_lock", "deny", "non-binding let on a synchronization lock"},
    {"never_type_fallback_flowing_into_unsafe", "deny", "never type fallback affects this"},
    {"static_mut_refs", "deny", "reference to mutable static"},
    {"undropped_manually_drops", "deny", "with `std::mem::ManuallyDrop` instead of the inner"},
    {"useless_deprecated", "deny", "`#[deprecated]` annotation has no effect"},
    {"dead_code", kUnused, "never used|never read|never constructed|multiple fields are"},
    {"unused_variables", kUnused, "unused variable|is assigned to, but never used"},
    {"unused_assignments", kUnused,
     "value assigned to|value passed to|value captured by|never read"},
    {"unused_mut", kUnused, "variable does not need to be mutable"},
    {"unused_imports", kUnused, "unused imports|doesn't reexport anything"},
    {"unused_must_use", kUnused, "that must be used|unused return value of|unused `"},
    {"unused_parens", kUnused, "unnecessary parentheses around"},
    {"unused_braces", kUnused, "unnecessary braces around"},
    {"unused_unsafe", kUnused, "unnecessary `unsafe` block"},
    {"unused_macros", kUnused, "unused macro definition"},
    {"unused_labels", kUnused, "unused label"},
    {"unused_attributes", kUnused, "unused attribute|attribute cannot be used on|has no effect"},
    {"unused_doc_comments", kUnused, "unused doc comment"},
    {"unreachable_code", kUnused, "unreachable expression|unreachable statement|unreachable call"},
    {"unreachable_patterns", kUnused, "unreachable pattern"},
    {"path_statements", kUnused, "path statement with no effect|path statement drops value"},
    {"redundant_semicolons", kUnused, "unnecessary trailing semicolon"},
    {"non_camel_case_types", kStyle, "should have an upper camel case name"},
    {"non_snake_case", kStyle, "should have a snake case name"},
    {"non_upper_case_globals", kStyle, "should have an upper case name"},
    {"deprecated", "warnings", "use of deprecated"},
    {"private_interfaces", "warnings", "is more private than the item"},
    {"private_bounds", "warnings", "is more private than the item"},
    {"non_shorthand_field_patterns", "warnings", "in this pattern is redundant"},
    {"irrefutable_let_patterns", "warnings", "irrefutable"},
    {"invalid_value", "warnings", "does not permit zero-initialization|does not permit being left"},
    {"const_item_mutation", "warnings", "attempting to modify a `const`|reference to a `const`"},
    {"unconditional_recursion", "warnings", "function cannot return without recursing"},
    {"improper_ctypes", "warnings", "which is not FFI-safe|`extern` block uses type"},
    {"unfulfilled_lint_expectations", "warnings", "this lint expectation is unfulfilled"},
    {"unknown_lints", "warnings", "unknown lint"},
    {"while_true", "warnings", "denote infinite loops with"},
    {"missing_docs", "", "missing documentation for"},
    {"missing_debug_implementations", "", "type does not implement `Debug`"},
    {"missing_copy_implementations", "", "type could implement `Copy`"},
    {"unsafe_code", "", "usage of an `unsafe` block|of an `unsafe`"},
    {"unused_qualifications", "", "unnecessary qualification"},
};

// Shorter texts say too little to be matched against.
constexpr std::size_t kShortestLintText = 5;

using LintNames = std::set<std::string, std::less<>>;

// The names in each `deny(…)` and `forbid(…)`.
void add_denied(std::string_view text, LintNames& names) {
  for (const std::string_view level : {"deny(", "forbid("}) {
    for (std::size_t at = text.find(level); at != std::string_view::npos;
         at = text.find(level, at + 1)) {
      const std::string_view list = text.substr(at + level.size());
      for (const auto name : split_words(list.substr(0, list.find(')')), ", \t\n")) {
        names.emplace(name);
      }
    }
  }
}

// An annotation is any part of a message, and may end with the lint's name in brackets.
bool reads_like(const Lint& lint, std::string_view text) {
  return contains(text, lint.name) ||
         std::ranges::any_of(split_words(lint.phrases, "|"), [&](std::string_view phrase) {
           return contains(text, phrase) || contains(phrase, text) ||
                  contains(text, phrase.substr(0, phrase.size() - 1));
         });
}

bool shares_word(std::string_view lint, std::string_view text) {
  return std::ranges::any_of(split_words(lint, "_"), [&](std::string_view word) {
    return word.size() >= kShortestLintText && contains(text, word.substr(0, word.size() - 1));
  });
}

bool is_lint_text(std::string_view text, const LintNames& denied) {
  const auto is_denied = [&](std::string_view name) { return denied.contains(name); };
  for (const Lint& lint : kLints) {
    const bool is_error =
        is_denied(lint.name) || std::ranges::any_of(split_words(lint.groups), is_denied);
    if (is_error && reads_like(lint, text)) return true;
  }
  return std::ranges::any_of(denied, [&](const std::string& name) {
    return std::ranges::count(kLints, name, &Lint::name) == 0 && shares_word(name, text);
  });
}

}  // namespace

void mark_lints(Case& subject, std::span<const std::string> denied_by_flags) {
  LintNames denied(denied_by_flags.begin(), denied_by_flags.end());
  add_denied(subject.program.root.text, denied);
  // An annotation that says next to nothing may stand for any lint that the file asks to deny.
  const bool denies_any = !denied.empty();
  denied.emplace("deny");
  for (Annotation& annotation : subject.annotations) {
    annotation.may_be_lint = annotation.rule.empty() && annotation.code.empty() &&
                             (annotation.text.size() < kShortestLintText
                                  ? denies_any && subject.dialect == Dialect::kRustc
                                  : is_lint_text(annotation.text, denied));
  }
}

}  // namespace fieldspec

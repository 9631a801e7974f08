// What the steps of lowering share. Each step names the file that defines it.
#pragma once

#include <string>
#include <unordered_map>
#include <utility>

#include "oracle/base/world.h"
#include "oracle/lower/editor.h"
#include "oracle/lower/lower.h"
#include "oracle/lower/names.h"
#include "oracle/lower/original.h"
#include "oracle/resolve/def.h"
#include "oracle/specs/hooks.h"
#include "oracle/types/typed.h"

namespace fieldspec::lower {

// What a field's default has become. At least one of the two has a name.
struct LoweredDefault {
  std::string constant = {};
  std::string function = {};  // For where it is evaluated at run time, if that could show.

  // How a literal takes it, after the path to its type.
  [[nodiscard]] bool is_called(bool at_run_time) const {
    return constant.empty() || (at_run_time && !function.empty());
  }
  [[nodiscard]] std::string use(bool at_run_time) const {
    return is_called(at_run_time) ? function + "()" : constant;
  }
};

struct Rewriter {
  Rewriter(World& checked, Purpose purpose, bool reached_bodies)
      : world(checked),
        constructs(checked.context().hooks().constructs),
        is_for_referee(purpose == Purpose::kReferee),
        has_bodies(reached_bodies),
        original(checked),
        names(checked),
        editor(checked.sources) {}

  // The rewriting of `construct` makes the same demands, but may not run as the original does. That
  // leaves the referee something to check. For any other reader it throws Unsupported.
  void behaves_otherwise(Span span, std::string construct) {
    if (!is_for_referee) unsupported(span, construct);
    if (not_runnable.empty()) not_runnable = std::move(construct);
  }

  World& world;
  const Constructs constructs;
  const bool is_for_referee;
  const bool has_bodies;
  const Original original;
  const Names names;
  Editor editor;
  std::unordered_map<const Def*, LoweredDefault> defaults;  // By field.
  // Where each literal that has been changed starts, or its `..` if it has one.
  std::unordered_set<std::uint32_t> changed_literals;
  std::string not_runnable;  // These two are as in Rewritten.
  bool frees_parts = false;
};

// defaults.cpp: moves each default into an associated constant, and fills `defaults`.
void lower_defaults(Rewriter& rewriter);
// derives.cpp: writes out each `#[derive(Default)]` that stable Rust would treat otherwise.
void lower_derives(Rewriter& rewriter);
// literals.cpp: names the fields that take their defaults.
void lower_literals(Rewriter& rewriter);
// gradual/piecemeal.cpp: gives the parts of piecemeal values variables of their own.
void lower_piecemeal(Rewriter& rewriter, const typed::Body& body);

// items.cpp

// The type of a field, as it is written.
Text type_text(const Rewriter& rewriter, const Def& field);
// Adds an impl after the definition of `adt`. It is of `trait`, unless that is empty, and has
// `bounds` beside the type's own. `members` are lines, not yet indented.
void add_impl(Rewriter& rewriter, const Def& adt, std::string_view trait,
              const std::vector<std::string>& bounds, const std::vector<Text>& members);
// Adds a function that builds `variant` from the values of `fields`, in that order. Gives its name.
std::string add_constructor(Rewriter& rewriter, const Def& variant,
                            const std::vector<const Def*>& fields);
// Those that set the level of a lint, one a line.
std::vector<Text> lint_levels(const ast::Attributes& attributes);
// Removes a part of an attribute, and whatever that leaves empty around it.
void remove_meta(Rewriter& rewriter, Span meta);

}  // namespace fieldspec::lower

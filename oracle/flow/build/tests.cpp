// The tests by which a value is matched against one pattern.
#include <algorithm>

#include "oracle/base/limits.h"
#include "oracle/base/world.h"
#include "oracle/flow/build/builder.h"
#include "oracle/resolve/def.h"
#include "oracle/types/match/match.h"
#include "oracle/types/terms.h"

namespace fieldspec::flow::build {
namespace {

bool binds_anything(const Pattern& pattern) {
  return pattern.kind == Pattern::Kind::kBinding ||
         std::ranges::any_of(pattern.parts,
                             [](const Pattern* part) { return binds_anything(*part); });
}

bool is_switchable(const Pattern& pattern) {
  return pattern.kind == Pattern::Kind::kValue && pattern.type->kind <= TyKind::kInt;
}

}  // namespace

// Leaves no current block: control is at each match's block, or at `otherwise`.
std::vector<Builder::Match> Builder::find_matches(const Pattern& pattern, const Place& place,
                                                  Search search, BlockId otherwise) {
  std::vector<Binding> choices;
  test(pattern, place, search, choices, otherwise);
  search_candidates(choices, search, otherwise);
  return std::move(search.matches);
}

// Tries each alternative of each or-pattern in `choices`, leftmost first.
void Builder::search_candidates(std::span<const Binding> choices, Search& search,
                                BlockId otherwise) {
  if (choices.empty()) {
    // Or-patterns side by side multiply, and each way costs blocks and bindings of its own.
    constexpr std::uint64_t kStepsPerCandidate = 1000;
    enforce(kAnalysisStepsLimit, search.matches.size() * kStepsPerCandidate, search.span);
    search.matches.push_back({current(), otherwise, search.bindings});
    return;
  }
  world_.guard_stack(search.span);
  const Binding& choice = choices.front();
  const std::size_t bound = search.bindings.size();
  for (const Pattern* const& alternative : choice.pattern->parts) {
    const bool is_last = &alternative == &choice.pattern->parts.back();
    const BlockId failed = is_last ? otherwise : add_block();
    std::vector<Binding> remaining;
    test(*alternative, choice.place, search, remaining, failed);
    remaining.insert(remaining.end(), choices.begin() + 1, choices.end());
    search_candidates(remaining, search, failed);
    search.bindings.resize(bound);
    resume(failed);
  }
}

// Goes on where the pattern matches, but for the or-patterns that it leaves in `choices`.
void Builder::test(const Pattern& written, const Place& place, Search& search,
                   std::vector<Binding>& choices, BlockId otherwise) {
  world_.guard_stack(written.span);
  ascribe_paths(written, place);
  const Pattern& pattern = expanded(written);
  if (pattern.kind == Pattern::Kind::kOr) {
    if (search.has_guard || binds_anything(pattern)) return choices.push_back({&pattern, place});
    return test_alternatives(pattern, place, search, otherwise);
  }
  if (is_tested(pattern)) test_own(pattern, accessed(place, pattern.span), search.span, otherwise);
  for (std::size_t turn = 0; turn < pattern.parts.size(); ++turn) {
    const std::size_t part = part_in_turn(pattern, turn);
    if (pattern.parts[part]->kind == Pattern::Kind::kWild) continue;
    test(*pattern.parts[part], part_place(pattern, part, place), search, choices, otherwise);
  }
  // In `whole @ Some(part)`, the part is copied before the whole is moved.
  if (pattern.kind == Pattern::Kind::kBinding)
    search.bindings.push_back({&pattern, place, search.span});
}

// The lifetimes that the path of a struct, a variant or a constant names hold for the matched
// place.
void Builder::ascribe_paths(const Pattern& pattern, const Place& place) {
  if (pattern.annotation != nullptr) {
    ascribe(place, pattern.annotation, pattern.span);
    annotate(pattern, {}, pattern.annotation);
  }
  for (const Expr* value : {pattern.low, pattern.high}) {
    if (value == nullptr || !value->annotation.names_arguments() || is_outside(place)) continue;
    Rvalue compared = use(constant(*value));
    compared.type = value->type;
    emit({.kind = Statement::Kind::kAscribe,
          .span = pattern.span,
          .place = place,
          .value = std::move(compared)});
  }
}

// For an or-pattern where it does not matter which alternative matches.
void Builder::test_alternatives(const Pattern& pattern, const Place& place, Search& search,
                                BlockId otherwise) {
  const BlockId matched = add_block();
  std::vector<Binding> no_choices;
  for (const Pattern* alternative : pattern.parts) {
    const BlockId failed = add_block();
    test(*alternative, place, search, no_choices, failed);
    jump(matched);
    resume(failed);
  }
  jump(otherwise);
  resume(matched);
}

const Pattern& Builder::expanded(const Pattern& pattern) {
  return types::without_constant(world_, pattern);
}

// Whether matching reads the place itself, and not only its parts.
bool Builder::is_tested(const Pattern& pattern) {
  switch (pattern.kind) {
    case Pattern::Kind::kFields:
      return pattern.variant != nullptr && pattern.type->def->variants.size() > 1;
    case Pattern::Kind::kSlice:
      return pattern.type->is(TyKind::kSlice) &&
             (pattern.rest == Pattern::kNoRest || pattern.parts.size() > 1);
    case Pattern::Kind::kValue:
    case Pattern::Kind::kRange:
      return true;
    default:
      return false;
  }
}

void Builder::test_own(const Pattern& pattern, const Place& place, Span span, BlockId otherwise) {
  if (pattern.kind == Pattern::Kind::kFields) {
    return continue_if(place, pattern.variant->index, otherwise, span);
  }
  if (pattern.kind == Pattern::Kind::kSlice) return test_length(pattern, place, span, otherwise);
  if (is_switchable(pattern)) return continue_if(place, pattern.low->value, otherwise, span);

  const Operand value = {.place = place, .type = pattern.type, .span = pattern.span};
  if (pattern.kind == Pattern::Kind::kValue) {
    return compare(BinaryOp::kEq, value, constant(*pattern.low), otherwise);
  }
  if (pattern.low != nullptr) compare(BinaryOp::kGe, value, constant(*pattern.low), otherwise);
  if (pattern.high != nullptr) {
    compare(pattern.is_inclusive ? BinaryOp::kLe : BinaryOp::kLt, value, constant(*pattern.high),
            otherwise);
  }
}

void Builder::test_length(const Pattern& pattern, const Place& place, Span span,
                          BlockId otherwise) {
  const Ty usize = types::common(world_).usize;
  Operand length =
      as_temporary({.kind = Rvalue::Kind::kLength, .type = usize, .place = place}, span);
  if (pattern.rest == Pattern::kNoRest) {
    return continue_if(length.place, pattern.parts.size(), otherwise, span);
  }
  compare(BinaryOp::kGe, std::move(length), literal(usize, pattern.parts.size() - 1, span),
          otherwise);
}

void Builder::compare(BinaryOp op, Operand left, Operand right, BlockId otherwise) {
  const Span span = left.span;
  const Operand holds = as_temporary({.kind = Rvalue::Kind::kBinary,
                                      .binary = op,
                                      .type = types::common(world_).boolean,
                                      .operands = {std::move(left), std::move(right)}},
                                     span);
  continue_if(holds.place, 1, otherwise, span);
}

Place Builder::part_place(const Pattern& pattern, std::size_t part, const Place& whole) {
  const Ty type = pattern.parts[part]->type;
  switch (pattern.kind) {
    case Pattern::Kind::kFields:
      return field(whole, pattern.variant, pattern.fields[part], type);
    case Pattern::Kind::kDeref:
      return project(whole, {.type = type});
    case Pattern::Kind::kSlice:
      break;
    default:
      return whole;
  }
  Projection step = {
      .kind = Projection::Kind::kElement, .index = static_cast<std::uint32_t>(part), .type = type};
  const auto to_end = static_cast<std::uint32_t>(pattern.parts.size() - part);
  step.trailing =
      static_cast<std::uint32_t>(pattern.parts.size()) - (pattern.rest == Pattern::kNoRest ? 0 : 1);
  if (part == pattern.rest) {
    step.kind = Projection::Kind::kSubslice;
    step.trailing = to_end - 1;
  } else if (part > pattern.rest) {
    // An array's elements are numbered one way only, so that moves out of them can be compared.
    const bool is_array = pattern.type->is(TyKind::kArray);
    step.from_end = !is_array;
    step.index =
        is_array ? static_cast<std::uint32_t>(pattern.type->args[1]->value) - to_end : to_end;
  }
  return project(whole, step);
}

}  // namespace fieldspec::flow::build

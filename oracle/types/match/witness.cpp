// Maranget's usefulness algorithm, asked of a wildcard. The patterns form a matrix with a column
// for each part of the value that is still to be looked at.
#include "oracle/types/match/witness.h"

#include <algorithm>
#include <deque>

#include "oracle/base/limits.h"
#include "oracle/base/world.h"
#include "oracle/types/match/match.h"

namespace fieldspec::types {
namespace {

using typed::Pattern;

class WitnessSearch {
 public:
  WitnessSearch(World& world, const ParamEnv& env, const Def& place, Span span)
      : world_(world), env_(env), place_(place), span_(span) {}

  std::optional<std::string> find(MatchedPart value, std::span<const Pattern* const> patterns) {
    Rows rows;
    for (const Pattern* pattern : patterns) rows.push_back(prepend(pattern, nullptr));
    const Column column = {value, nullptr};
    const std::optional<Witness> witness = search(rows, &column);
    return witness ? std::optional(witness->back()) : std::nullopt;
  }

 private:
  // Rows and columns are lists that share their tails.
  struct Cell {
    const Pattern* pattern;  // Null for a wildcard. Never a binding.
    const Cell* next;
    bool takes_all;  // It and all after it are wildcards.
  };
  struct Column {
    MatchedPart part;
    const Column* next;
  };
  using Rows = std::vector<const Cell*>;
  using Witness = std::vector<std::string>;  // One for each column, the last column first.

  const Cell* prepend(const Pattern* pattern, const Cell* next) {
    enforce(kAnalysisStepsLimit, ++steps_, span_);
    while (pattern != nullptr && pattern->kind <= Pattern::Kind::kBinding) {
      pattern = pattern->parts.empty() ? nullptr : pattern->parts[0];
    }
    // No pattern tests a `str` itself, so `&_` covers every string.
    if (pattern != nullptr && pattern->kind == Pattern::Kind::kDeref &&
        pattern->parts[0]->type->is(TyKind::kStr)) {
      pattern = nullptr;
    }
    if (pattern != nullptr) pattern = &without_constant(world_, *pattern);
    const bool takes_all = pattern == nullptr && (next == nullptr || next->takes_all);
    return &cells_.emplace_back(Cell{pattern, next, takes_all});
  }

  // Sorts a row by its head, as one row for each alternative.
  void sort_row(const Cell* row, Rows& specific, Rows& wild) {
    if (row->pattern == nullptr) return wild.push_back(row);
    if (row->pattern->kind != Pattern::Kind::kOr) return specific.push_back(row);
    for (const Pattern* part : row->pattern->parts) {
      sort_row(prepend(part, row->next), specific, wild);
    }
  }

  std::optional<Witness> search(const Rows& rows, const Column* column) {
    world_.guard_stack(span_);
    steps_ += rows.size();
    enforce(kAnalysisStepsLimit, steps_, span_);
    if (std::ranges::any_of(rows,
                            [](const Cell* row) { return row == nullptr || row->takes_all; })) {
      return std::nullopt;
    }
    if (column == nullptr) return Witness();

    Rows specific;
    Rows wild;
    for (const Cell* row : rows) sort_row(row, specific, wild);
    std::vector<const Pattern*> heads;
    for (const Cell* row : specific) heads.push_back(row->pattern);
    const Constructors constructors(world_, env_, place_, column->part, heads);
    if (constructors.is_open()) return search_unnamed(wild, *column, "_");

    const std::vector<Interval>& all = constructors.all();
    const std::vector<Rows> takers = rows_by_constructor(constructors, specific);
    // A constructor that no row names is the hardest to cover: only wildcards take it.
    for (std::size_t index = 0; index < all.size(); ++index) {
      if (!takers[index].empty()) continue;
      if (specific.empty() && !rows.empty()) return search_unnamed(wild, *column, "_");
      const Witness blanks(constructors.parts_of(all[index]).size(), "_");
      return search_unnamed(wild, *column, constructors.show(all[index], blanks));
    }
    for (std::size_t index = 0; index < all.size(); ++index) {
      auto witness = search_within(constructors, all[index], takers[index], wild, *column);
      if (witness) return witness;
    }
    return std::nullopt;
  }

  std::vector<Rows> rows_by_constructor(const Constructors& constructors, const Rows& rows) {
    const std::vector<Interval>& all = constructors.all();
    std::vector<Rows> takers(all.size());
    if (all.empty()) return takers;
    for (const Cell* row : rows) {
      const Interval taken = constructors.taken_by(*row->pattern);
      auto index = static_cast<std::size_t>(
          std::ranges::lower_bound(all, taken.low, {}, &Interval::low) - all.begin());
      for (; index < all.size() && all[index].high <= taken.high; ++index, ++steps_) {
        takers[index].push_back(row);
      }
      enforce(kAnalysisStepsLimit, steps_, span_);
    }
    return takers;
  }

  std::optional<Witness> search_unnamed(const Rows& wild, const Column& column, std::string shown) {
    Rows rest;
    for (const Cell* row : wild) rest.push_back(row->next);
    std::optional<Witness> witness = search(rest, column.next);
    if (witness) witness->push_back(std::move(shown));
    return witness;
  }

  // Puts the constructor's parts in place of the first column.
  std::optional<Witness> search_within(const Constructors& constructors, Interval constructor,
                                       const Rows& specific, const Rows& wild,
                                       const Column& column) {
    const std::vector<MatchedPart> parts = constructors.parts_of(constructor);
    std::vector<Column> columns(parts.size());
    const Column* first = column.next;
    for (std::size_t index = parts.size(); index-- > 0; first = &columns[index]) {
      columns[index] = {parts[index], first};
    }
    const std::size_t cell_count = cells_.size();
    Rows rows;
    for (const Cell* row : specific) rows.push_back(open(*row, parts.size()));
    for (const Cell* row : wild) rows.push_back(open(*row, parts.size()));
    std::optional<Witness> witness = search(rows, first);
    cells_.resize(cell_count);
    if (!witness) return witness;

    const Witness shown(witness->rbegin(),
                        witness->rbegin() + static_cast<std::ptrdiff_t>(parts.size()));
    witness->resize(witness->size() - parts.size());
    witness->push_back(constructors.show(constructor, shown));
    return witness;
  }

  const Cell* open(const Cell& row, std::size_t count) {
    std::vector<const Pattern*> parts(count);
    if (const Pattern* head = row.pattern) {
      for (std::size_t part = 0; part < head->parts.size(); ++part) {
        if (part != head->rest)
          parts[Constructors::position(*head, part, count)] = head->parts[part];
      }
    }
    const Cell* opened = row.next;
    while (count-- > 0) opened = prepend(parts[count], opened);
    return opened;
  }

  World& world_;
  const ParamEnv& env_;
  const Def& place_;
  Span span_;
  std::deque<Cell> cells_;
  std::uint64_t steps_ = 0;
};

}  // namespace

std::optional<std::string> uncovered_value(World& world, const ParamEnv& env, const Def& place,
                                           MatchedPart value,
                                           std::span<const Pattern* const> patterns, Span span) {
  return WitnessSearch(world, env, place, span).find(value, patterns);
}

}  // namespace fieldspec::types
